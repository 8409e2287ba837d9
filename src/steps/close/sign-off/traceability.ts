import { blocks, table } from '../../../base/markdown/blocks.js';
import { inline, restore, truncate } from '../../../base/markdown/escape.js';
import type { Check } from '../../../domain/markers/marker.js';
import { doneElsewhere } from '../../../domain/plan/packed-plans.js';
import { mergedStories } from '../../../domain/state/closing-commands.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { mergedVerdict } from '../../../domain/state/story-evidence.js';
import type { StoryProgress } from '../../../domain/state/story-progress.js';
import { coversOf, requirementsOf } from '../../../domain/tickets/ticket-text.js';
import { ticketsOfKind } from '../../../domain/tickets/ticket.js';
import { criterionRows } from './evidence.js';

const CHECKS: [Check, string][] = [
  ['gate-1', 'gate 1'],
  ['review', 'review'],
  ['gate-2', 'gate 2'],
];

function gateResult(snapshot: Snapshot, merged: StoryProgress): string {
  const having = (wanted: string) =>
    CHECKS.filter(([check]) => (mergedVerdict(snapshot, merged, check)?.verdict ?? 'not-run') === wanted)
      .map(([, name]) => name)
      .join(', ');
  const [passed, failed, missing] = [having('pass'), having('fail'), having('not-run')];
  return [passed && `✅ ${passed}`, failed && `❌ ${failed}`, missing && `⚪ ${missing} not run`]
    .filter(Boolean)
    .join(' ');
}

export interface Traceability {
  rows: string[][];
  /** A row for each criterion of a merged Story. */
  criteria: string[][];
  /** The codes of the requirements that no merged Story covers. */
  uncovered: string[];
}

/** A row for each requirement and Story that covers it, and then for the Stories that name no requirement. */
export function traceability(snapshot: Snapshot): Traceability {
  const merged = mergedStories(snapshot);
  const imported = doneElsewhere(snapshot.epic);
  const stories = ticketsOfKind(snapshot.epic, 'story').map((story) => ({
    story,
    done: merged.find((each) => each.story === story),
    covers: coversOf(story).map((name) => restore(name).toUpperCase()),
  }));
  const requirements = ticketsOfKind(snapshot.epic, 'prd').flatMap(requirementsOf);
  const known = requirements.map((each) => restore(each.code).toUpperCase());
  const cells = ({ story, done }: (typeof stories)[number]) => {
    const name = `#${story.number} ${inline(truncate(story.title, 80))}`;
    if (!done) return [name, '', imported.includes(story) ? '⚪ imported as done' : '⚠️ dropped'];
    return [name, done.pull ? `#${done.pull}` : '', gateResult(snapshot, done)];
  };

  const traced = requirements.map((requirement, index) => {
    const covering = stories.filter(({ covers }) => covers.includes(known[index] ?? ''));
    const name = `**${inline(requirement.code)}**`;
    const full = `${name} ${inline(truncate(requirement.text, 100))}`;
    const rows = covering.map((each, row) => [row === 0 ? full : name, ...cells(each)]);
    return {
      code: requirement.code,
      isMet: covering.some(({ story, done }) => done !== undefined || imported.includes(story)),
      rows: rows.length > 0 ? rows : [[full, '⚠️ no Story', '', '']],
    };
  });
  const others = stories
    .filter(({ covers }) => !covers.some((name) => known.includes(name)))
    .map((each) => [inline(each.covers.join(', ')) || 'none named', ...cells(each)]);
  return {
    rows: [...traced.flatMap(({ rows }) => rows), ...others],
    criteria: merged.flatMap((each) => criterionRows(snapshot, each)),
    uncovered: traced.filter(({ isMet }) => !isMet).map((each) => each.code),
  };
}

/** Fits a table into `room` characters. The rows that call for a look are the last to go. */
function fittedTable(header: string[], rows: string[][], room: number): string {
  const isClean = (row: string[]) => Number(!/⚠️|❌/.test(row.join()));
  let left = room - 300;
  const kept = new Set(
    rows
      .toSorted((a, b) => isClean(a) - isClean(b))
      .filter((row) => (left -= row.join(' | ').length + 5) >= 0),
  );
  return blocks(
    table(
      header,
      rows.filter((row) => kept.has(row)),
    ),
    kept.size < rows.length &&
      `${rows.length - kept.size} more rows do not fit. Each Story's ticket has its results.`,
  );
}

const LEGEND = '✅ names tests that Epicline saw pass with the code and fail without it.';

export function renderTraceability({ rows, criteria }: Traceability, room: number): string {
  const roomForRequirements = criteria.length > 0 ? room / 2 : room;
  const requirements = fittedTable(
    ['Requirement', 'Story', 'Pull request', 'Gate result'],
    rows,
    roomForRequirements,
  );
  if (criteria.length === 0) return requirements;
  const top = blocks(requirements, '### Evidence for each criterion', LEGEND);
  return blocks(top, fittedTable(['Story', 'Criterion', 'Evidence'], criteria, room - top.length));
}
