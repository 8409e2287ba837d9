import { resolve } from 'node:path';
import { z } from 'zod';
import { list } from '../../base/markdown/blocks.js';
import { code, oneLine } from '../../base/markdown/escape.js';
import { decode, NOT_TEXT } from '../../base/text/encoding.js';
import { listFaults } from '../../base/yaml/document.js';
import { locateProof } from '../../domain/findings/quote.js';
import { HaltError } from '../../domain/halt.js';
import { codeKey } from '../../plan-formats/codes.js';
import { readRequirements } from '../../plan-formats/formats/bmad-flat/requirements.js';
import { INVENTORY_PATH } from '../../plan-formats/formats/bmad-v7/tree.js';
import type { Requirement } from '../../plan-formats/model.js';
import { problemLine } from '../../plan-formats/problem.js';
import { readBytes } from '../../plan-formats/store.js';
import { parseDocument } from '../../plan-formats/story/document.js';
import { askInClone, MAX_CHARACTERS } from './asking.js';
import { refuse } from './draft.js';
import type { Target } from './edit.js';
import { OVERVIEW_PATH, requireRoom, type NewTree } from './new-tree.js';
import {
  asLine,
  coverageFaults,
  describeRequirements,
  proposedStorySchema,
  text,
  type ProposedStory,
} from './proposed-story.js';
import { treeOfSpec, type Spec } from './spec.js';

const answerSchema = z.object({
  title: text,
  intent: text,
  more_requirements: z
    .array(z.object({ code: z.string().regex(/^[A-Z][A-Z-]{0,15}\d[\d.]{0,8}$/), quote: text }))
    .default([]),
  epics: z
    .array(
      z.object({
        title: text.max(200),
        intent: text,
        shared_context: z.array(text).default([]),
        depends_on: z.array(z.int().positive()).default([]).describe('Epics, counted from 1.'),
        stories: z.array(proposedStorySchema).min(1).max(99),
      }),
    )
    .min(1)
    .max(99),
});
type Answer = z.infer<typeof answerSchema>;

const WRITER = {
  role: 'epic-writer',
  prompt: new URL('./prompts/epic-writer.md', import.meta.url),
  tier: 'high',
  answer: answerSchema,
} as const;

interface Prd {
  path: string;
  text: string;
  /** Those that have a code. They are read by code, so the agent cannot leave one out. */
  requirements: Requirement[];
}

function readPrd(folder: string, path: string): Prd {
  const unusable = (cause: string) =>
    refuse(
      `The PRD ${path} cannot be used: ${cause}.`,
      'Give the path of a Markdown file that says what is required.',
    );
  const bytes = readBytes(resolve(folder, path));
  const content = Buffer.isBuffer(bytes) ? (decode(bytes) ?? unusable(NOT_TEXT)) : unusable(bytes.cause);
  if (!content.trim()) unusable('it is empty');
  if (content.length > MAX_CHARACTERS)
    throw new HaltError(
      'too-large',
      `${path} is longer than an agent can plan at once.`,
      'Split it, and give each part a store of its own.',
    );
  const { requirements, problems } = readRequirements([parseDocument({ path, text: content })], new Set());
  // Of two requirements with one code, only the first would be planned.
  if (problems[0]) refuse(`${problemLine(problems[0])}.`, 'Correct the PRD.');
  return { path, text: content, requirements };
}

function inventoryOf({ requirements }: Prd, { more_requirements }: Answer) {
  return [
    ...requirements.map((each) => ({ code: each.code, text: each.text })),
    ...more_requirements.map((each) => ({ code: each.code, text: oneLine(each.quote) })),
  ];
}

function storyOf(story: ProposedStory, index: number): Spec['epics'][number]['stories'][number] {
  const criteria = story.acceptance_criteria.map((criterion, at) => ({ ...criterion, name: `AC${at + 1}` }));
  const covering = criteria.filter(({ covers }) => covers.length > 0);
  return {
    ...story,
    nn: index + 1,
    status: 'draft',
    user_story: asLine(story.user_story),
    acceptance_criteria: criteria.map(({ name, text: wording }) => `${name}: ${asLine(wording)}`),
    technical_notes: list(story.technical_notes.map(asLine)),
    coverage: Object.fromEntries(covering.map(({ name, covers }) => [name, covers])),
  };
}

function specOf(prd: Prd, answer: Answer): Spec {
  return {
    title: answer.title,
    intent: asLine(answer.intent),
    inventory: { requirements: { prd: inventoryOf(prd, answer) } },
    epics: answer.epics.map((epic, index) => ({
      nn: index + 1,
      title: epic.title,
      status: 'draft',
      depends_on: epic.depends_on.map(String),
      intent: asLine(epic.intent),
      shared_context: list(epic.shared_context.map(asLine)),
      references: list([code(prd.path)]),
      stories: epic.stories.map(storyOf),
    })),
  };
}

function faultsOf(prd: Prd, answer: Answer): string[] {
  const codes = inventoryOf(prd, answer).map((requirement) => requirement.code);
  const keys = codes.map(codeKey);
  const repeated = codes.filter((each, index) => keys.indexOf(codeKey(each)) !== index);
  const invented = answer.more_requirements.filter(({ quote }) => !locateProof(prd.text, quote));
  const criteria = answer.epics
    .flatMap(({ stories }) => stories)
    .flatMap((story) => story.acceptance_criteria);
  return [
    ...(codes.length === 0
      ? ['the PRD gives its requirements no codes, so list them under `more_requirements`']
      : []),
    ...repeated.map((each) => `the code ${each} is taken`),
    ...invented.map((each) => `the quote for ${each.code} is not in the PRD`),
    ...coverageFaults(criteria, codes, codes),
    ...(treeOfSpec(specOf(prd, answer)).faults ?? []),
  ];
}

/** Has an agent break a PRD into a valid tree in which a criterion covers each requirement. Writes nothing. */
export async function treeFromPrd(target: Target, path: string): Promise<NewTree> {
  const prd = readPrd(target.folder, path);
  requireRoom(target, [INVENTORY_PATH, OVERVIEW_PATH]);
  const material = {
    'The PRD': prd.text,
    'Its requirements that have a code': describeRequirements(prd.requirements),
  };
  const answer = await askInClone(target.folder, WRITER, material, (given) => faultsOf(prd, given));
  const tree = treeOfSpec(specOf(prd, answer));
  if (tree.faults) throw new Error(`A checked answer gave a faulty tree: ${listFaults(tree.faults)}`);
  return tree.value;
}
