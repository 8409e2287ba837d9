import { posix } from 'node:path';
import { groupBy } from '../../base/collections.js';
import { blocks, list } from '../../base/markdown/blocks.js';
import { code, inline } from '../../base/markdown/escape.js';
import { epicPage, numberedName, slugOf, storyPage, where, type Planning } from '../../plan-formats/index.js';
import type { Unit } from './unaccounted.js';

const NOTE =
  'Drafted by `epicline drift` from code that no story accounted for. Say whom it serves and what it must do.';

function draftOf(path: string, units: [Unit, ...Unit[]]) {
  const [{ kind, name }] = units;
  const criteria = units.map(
    (unit, index) => `${index + 1}. The ${unit.kind} ${code(unit.name)} exists (${code(where(unit))}).`,
  );
  return {
    title: units.length === 1 ? `Describe the ${kind} ${name}` : `Describe ${path}`,
    slug: slugOf(units.length === 1 ? `${kind} ${name}` : posix.parse(path).name, kind),
    criteria: criteria.join('\n'),
    rest: blocks('## File List', list([code(path)])),
  };
}

/** A draft story for each file, in the plan's format, as a new last epic. By path within `folder`. */
export function backfillDrafts(planning: Planning, units: Unit[], folder: string): Map<string, string> {
  const ids = [...planning.epics, ...planning.unlistedStories].map(({ id }) => parseInt(id) || 0);
  const number = ids.reduce((a, b) => Math.max(a, b), 0) + 1;
  const drafts = [...groupBy(units, ({ path }) => path)].map(([path, own]) => draftOf(path, own));
  if (planning.format !== 'v7' || drafts.length === 0)
    return new Map(
      drafts.map(({ title, slug, criteria, rest }, index) => [
        posix.join(folder, `${number}-${index + 1}-${slug}.md`),
        `${blocks(`# Story ${number}.${index + 1}: ${inline(title)}`, 'Status: draft', NOTE, '## Acceptance Criteria', criteria, rest)}\n`,
      ]),
    );
  const epic = numberedName(number, 'backfill');
  const fields = { status: 'draft', dependsOn: [] };
  return new Map([
    [posix.join(folder, epic, 'epic.md'), epicPage({ ...fields, number, title: 'Backfill', goal: NOTE })],
    ...drafts.map(({ slug, ...draft }, index): [string, string] => [
      posix.join(folder, epic, `${numberedName(index + 1, slug)}.md`),
      storyPage({ ...fields, ...draft, type: 'task', folder: epic, notes: NOTE }),
    ]),
  ]);
}
