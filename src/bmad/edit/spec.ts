import { join } from 'node:path';
import { z } from 'zod';
import { blocks, list } from '../../base/markdown/blocks.js';
import { oneLine } from '../../base/markdown/escape.js';
import { parseYaml, type Parsed } from '../../base/yaml/document.js';
import { STORY_TYPES } from '../../domain/tickets/names.js';
import { inventorySchema } from '../../plan-formats/formats/bmad-v7/inventory.js';
import { epicPage, nameOf, slugOf, storyPage } from '../../plan-formats/formats/bmad-v7/pages.js';
import { STATUSES, treeProblems } from '../../plan-formats/formats/bmad-v7/rules.js';
import {
  INVENTORY_PATH,
  numberOf,
  pageOf,
  type EpicFolder,
} from '../../plan-formats/formats/bmad-v7/tree.js';
import { twoDigits } from '../../plan-formats/ids.js';
import { readBytes } from '../../plan-formats/store.js';
import { OVERVIEW_PATH, type NewTree } from './new-tree.js';

const title = z.string().refine(oneLine, 'must not be empty');
const nn = z
  .string()
  .trim()
  .regex(/^\d{1,6}$/, 'must be a number')
  .transform(Number);
const texts = z.union([z.array(z.string()), z.string().transform((text) => [text])]).default([]);
const prose = z.union([z.string(), z.array(z.string()).transform(list)]).optional();
const shared = {
  nn,
  title,
  status: z.enum(STATUSES).default('draft'),
  depends_on: z.array(z.string().trim()).default([]),
};

const storySchema = z.strictObject({
  ...shared,
  type: z.enum(STORY_TYPES),
  user_story: z.string().optional(),
  acceptance_criteria: texts,
  technical_notes: prose,
  coverage: z.record(z.string(), texts).default({}),
});

const specSchema = z.strictObject({
  title: z.string().default(''),
  intent: z.string().default(''),
  inventory: inventorySchema.optional(),
  epics: z
    .array(
      z.strictObject({
        ...shared,
        intent: prose,
        shared_context: prose,
        story_sequence: prose,
        references: prose,
        stories: z.array(storySchema).default([]),
      }),
    )
    .min(1, 'needs at least one epic'),
});

export type Spec = z.infer<typeof specSchema>;

const named = (item: { nn: number; title: string }, fallback: string) =>
  nameOf(item.nn, slugOf(item.title, fallback));

/**
 * Resolves a reference such as `2`, `02-any`, `1.2` or `01-any/02-any` by its numbers alone, because the
 * spec's writer cannot know the slugs.
 */
function storyReference(spec: Spec, from: Spec['epics'][number], reference: string): string {
  const [own, outer] = reference
    .split(/^\d+\.\d+$/.test(reference) ? '.' : '/')
    .reverse()
    .map((part) => Number(numberOf(`${part}-`)));
  const epic = outer === undefined ? from : spec.epics.find((each) => each.nn === outer);
  const story = epic?.stories.find((each) => each.nn === own);
  if (!epic || !story) return reference;
  return epic === from ? named(story, 'story') : `${named(epic, 'epic')}/${named(story, 'story')}`;
}

function foldersOf(spec: Spec): EpicFolder[] {
  return spec.epics.map((epic) => {
    const name = named(epic, 'epic');
    const text = epicPage({
      ...epic,
      number: epic.nn,
      dependsOn: epic.depends_on.map((other) => (numberOf(`${other}-`) ? twoDigits(parseInt(other)) : other)),
      goal: epic.intent,
      context: epic.shared_context,
      sequence: epic.story_sequence,
    });
    const stories = epic.stories
      .toSorted((a, b) => a.nn - b.nn)
      .map((story) =>
        pageOf(
          named(story, 'story'),
          join(name, `${named(story, 'story')}.md`),
          storyPage({
            ...story,
            folder: name,
            dependsOn: story.depends_on.map((reference) => storyReference(spec, epic, reference)),
            userStory: story.user_story,
            criteria: list(
              story.acceptance_criteria.map((each, index) =>
                /^\W*AC\d/.test(each) ? each : `AC${index + 1}: ${each}`,
              ),
            ),
            notes: story.technical_notes,
          }),
        ),
      );
    return {
      name,
      path: name,
      nn: numberOf(name),
      page: pageOf(name, join(name, 'epic.md'), text),
      stories,
      unnumbered: [],
    };
  });
}

/** The tree that a spec file describes, or the faults of the spec. */
export function treeFromSpec(path: string): Parsed<NewTree> {
  const bytes = readBytes(path);
  const parsed = Buffer.isBuffer(bytes)
    ? parseYaml(bytes, specSchema)
    : { faults: [`${path}: ${bytes.cause}`] };
  return parsed.faults ? parsed : treeOfSpec(parsed.value);
}

/** A tree with errors is a fault of its spec. */
export function treeOfSpec(spec: Spec): Parsed<NewTree> {
  const folders = foldersOf(spec);
  const faults = treeProblems(folders, folders, true).map(
    (problem) => `${problem.path}: ${problem.message} (${problem.code})`,
  );
  if (faults.length > 0) return { faults };

  const beside = new Map<string, string>();
  if (spec.inventory) beside.set(INVENTORY_PATH, `${JSON.stringify(spec.inventory, null, 2)}\n`);
  if (spec.title || spec.intent)
    beside.set(OVERVIEW_PATH, `${blocks(`# ${oneLine(spec.title) || 'Initiative'}`, spec.intent.trim())}\n`);
  const pages = folders.flatMap(({ page, stories }) => [...(page ? [page] : []), ...stories]);
  return { value: { pages: new Map(pages.map((page) => [page.path, page.text ?? ''])), beside } };
}
