import { z } from 'zod';
import { readFrontMatter, textField } from '../../base/markdown/front-matter.js';
import { listFaults } from '../../base/yaml/document.js';
import { Codes } from '../../plan-formats/codes.js';
import { INVENTORY_PATH } from '../../plan-formats/formats/bmad-v7/tree.js';
import type { Requirement } from '../../plan-formats/model.js';
import { describeTree, editWithAgent, requireTree } from './asking.js';
import { findStory, refuse, type Draft } from './draft.js';
import type { Edit } from './edit.js';
import {
  coverageFaults,
  criterionSchema,
  describeRequirements,
  proposedStorySchema,
} from './proposed-story.js';
import { addStory } from './stories.js';
import { withCriteria, withNotes, withUserStory } from './story-text.js';

const answerSchema = z.object({
  extend: z
    .array(
      z.object({
        story: z.string().describe('As `folder/basename`.'),
        new_criteria: z.array(criterionSchema).min(1).max(30),
      }),
    )
    .default([]),
  add: z.array(proposedStorySchema.extend({ epic: z.string().describe('Its folder.') })).default([]),
});
type Answer = z.infer<typeof answerSchema>;

const MENDER = {
  role: 'coverage-mender',
  prompt: new URL('./prompts/coverage-mender.md', import.meta.url),
  tier: 'high',
  answer: answerSchema,
} as const;

/** A new criterion in a story with such a status would count as built. */
const BUILT = ['review', 'done'];

/** As `validate` counts them. */
function uncoveredIn({ epics }: Draft, requirements: Requirement[]): Requirement[] {
  const codes = new Codes(requirements.map(({ code }) => code));
  const mentioned = new Set(
    epics.flatMap(({ stories }) => stories).flatMap(({ text }) => codes.mentionedIn(text)),
  );
  return requirements.filter(({ code }) => !mentioned.has(code));
}

function apply(draft: Draft, { extend, add }: Answer): void {
  for (const { story: reference, new_criteria } of extend) {
    const [, story] = findStory(draft, reference);
    if (BUILT.includes(textField(readFrontMatter(story.text), 'status').toLowerCase()))
      refuse(`${reference} is built already, so add a story instead`, 'Run the command again.');
    story.text = withCriteria(story.text, new_criteria);
  }
  for (const { epic, title, type, depends_on, user_story, acceptance_criteria, technical_notes } of add) {
    const story = addStory(draft, epic, { title, type, dependsOn: depends_on });
    story.text = withNotes(
      withCriteria(withUserStory(story.text, user_story), acceptance_criteria),
      technical_notes,
    );
  }
}

/** Has an agent extend or add stories until each requirement is covered. Returns the codes that were not. */
export async function mendCoverage(edit: Edit, inventory: Requirement[] | undefined): Promise<string[]> {
  requireTree(edit.draft);
  const requirements = inventory ?? edit.requirements();
  if (requirements.length === 0)
    refuse(
      'No requirement is known, so none can be covered.',
      `List them in the store's ${INVENTORY_PATH}, or give --inventory.`,
    );
  const missing = uncoveredIn(edit.draft, requirements);
  if (missing.length === 0) return [];
  const [known, wanted] = [requirements.map(({ code }) => code), missing.map(({ code }) => code)];
  const material = {
    'The requirements that no story covers': describeRequirements(missing),
    'The other requirements': describeRequirements(requirements.filter((each) => !missing.includes(each))),
    'The plan': describeTree(edit.draft),
  };
  await editWithAgent(edit, MENDER, material, (draft, answer) => {
    const criteria = [
      ...answer.extend.flatMap(({ new_criteria }) => new_criteria),
      ...answer.add.flatMap(({ acceptance_criteria }) => acceptance_criteria),
    ];
    const faults = coverageFaults(criteria, known, wanted);
    if (faults.length > 0) refuse(listFaults(faults), 'Run the command again.');
    apply(draft, answer);
  });
  return wanted;
}
