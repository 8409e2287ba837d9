import { z } from 'zod';
import { readFrontMatter } from '../../base/markdown/front-matter.js';
import { listFaults } from '../../base/yaml/document.js';
import { Codes } from '../../plan-formats/codes.js';
import { readDetails } from '../../plan-formats/story/details.js';
import { describeTree, editWithAgent, requireTree } from './asking.js';
import { findStory, refuse } from './draft.js';
import type { Edit } from './edit.js';
import { asLine, coverageFaults, criterionSchema, describeRequirements, text } from './proposed-story.js';
import { bodyLines, withCriteria, withNotes, withUserStory } from './story-text.js';

const answerSchema = z.object({
  summary: text.describe('What you changed and why, or why nothing needs to change.'),
  rewordings: z
    .array(z.object({ old: text.describe('Words from one line, copied exactly.'), new: text }))
    .default([]),
  user_story: z.string().trim().max(2000).default('').describe('Only if the story has none.'),
  new_criteria: z.array(criterionSchema).max(30).default([]),
  new_notes: z.array(text).default([]),
});
export type Refinement = z.infer<typeof answerSchema>;

const REFINER = {
  role: 'story-refiner',
  prompt: new URL('./prompts/story-refiner.md', import.meta.url),
  tier: 'high',
  answer: answerSchema,
} as const;

const refuseAnswer = (fault: string) => refuse(fault, 'Run the command again.');

function reworded(story: string, { old, new: wording }: Refinement['rewordings'][number]): string {
  const { body } = readFrontMatter(story);
  const times = body.split(old).length - 1;
  if (times !== 1 || old.includes('\n'))
    refuseAnswer(
      `${JSON.stringify(old)} must stand once in the story, within one line and below the front matter`,
    );
  return story.slice(0, -body.length) + body.replace(old, () => asLine(wording));
}

/** What no rewording may change. */
function outlineOf(story: string, codes: Codes): string {
  const lines = bodyLines(story);
  const { criteria, coverage, covers } = readDetails(lines, codes);
  const shapes = lines.map(({ kind, raw, item, ticked }) => (kind === 'text' ? [item, ticked] : raw));
  return JSON.stringify([shapes, criteria.length, coverage, covers.toSorted()]);
}

function refined(story: string, answer: Refinement, known: string[]): string {
  const codes = new Codes(known);
  const edited = answer.rewordings.reduce(reworded, story);
  if (outlineOf(edited, codes) !== outlineOf(story, codes))
    refuseAnswer(
      'a rewording may change only prose, and no heading, table, code, checkbox, requirement code or number of criteria',
    );
  const { userStory, covers, criteria } = readDetails(bodyLines(story), codes);
  const faults = coverageFaults(answer.new_criteria, [...known, ...covers], []);
  if (userStory && answer.user_story) faults.push('the story has a user story already, so reword that');
  if (criteria.length + answer.new_criteria.length === 0) faults.push('the story needs acceptance criteria');
  if (faults.length > 0) refuseAnswer(listFaults(faults));
  return withNotes(
    withCriteria(withUserStory(edited, answer.user_story), answer.new_criteria),
    answer.new_notes,
  );
}

/** Has an agent sharpen one story of the draft. It can reword and add, but remove no line. */
export async function refineStory(
  edit: Edit,
  reference: string,
  request: string | undefined,
): Promise<Refinement> {
  requireTree(edit.draft);
  const [epic, story] = findStory(edit.draft, reference);
  const requirements = edit.requirements();
  const material = {
    'The request': request,
    [`The story to refine, ${epic.name}/${story.name}`]: story.text,
    'Its epic, with the other stories': describeTree({
      epics: [{ ...epic, stories: epic.stories.filter((other) => other !== story) }],
    }),
    Requirements: describeRequirements(requirements),
  };
  const known = requirements.map(({ code }) => code);
  return editWithAgent(edit, REFINER, material, (draft, answer) => {
    const [, own] = findStory(draft, reference);
    own.text = refined(own.text, answer, known);
  });
}
