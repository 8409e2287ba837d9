import { blocks, table } from '../../../base/markdown/blocks.js';
import { codeCell, inline, restore, truncate } from '../../../base/markdown/escape.js';
import { isTestFile } from '../../../base/paths.js';
import type { Check } from '../../../domain/markers/marker.js';
import { doneElsewhere } from '../../../domain/plan/packed-plans.js';
import { mergedStories } from '../../../domain/state/closing-commands.js';
import { hasLanded, type Snapshot } from '../../../domain/state/snapshot.js';
import type { StoryProgress } from '../../../domain/state/story-progress.js';
import { coversOf, requirementsOf } from '../../../domain/tickets/ticket-text.js';
import { entriesFor, ticketsOfKind } from '../../../domain/tickets/ticket.js';
import type { Git } from '../../../systems/git/git.js';

const MAX_TESTS = 3;
const CHECKS: [Check, string][] = [
  ['gate-1', 'gate 1'],
  ['review', 'review'],
  ['gate-2', 'gate 2'],
];

function mergeOf(snapshot: Snapshot, { story, pull }: StoryProgress): string | undefined {
  return (
    entriesFor(story, 'verdict').findLast(({ merge }) => hasLanded(snapshot, merge))?.merge ??
    snapshot.pulls.find(({ number }) => number === pull)?.mergeCommit
  );
}

/** The test files that each merged Story added or changed, by the Story's number. It asks git, not the agent. */
export async function testEvidence(git: Git, snapshot: Snapshot): Promise<Map<number, string[]>> {
  const merges = mergedStories(snapshot).flatMap((each) => {
    const commit = mergeOf(snapshot, each);
    return commit ? [{ story: each.story.number, commit }] : [];
  });
  if (merges.length === 0) return new Map();
  const options = [
    '--no-walk',
    '--ignore-missing',
    '--diff-merges=first-parent',
    '--diff-filter=d',
    '--no-renames',
  ];
  const log = await git.run(
    ['log', ...options, '--no-show-signature', '--name-only', '-z', '--format=/%H', '--stdin'],
    { input: merges.map(({ commit }) => `${commit}\n`).join('') },
  );
  // No path starts with a slash, so that marks where a commit begins.
  const changed = new Map(
    `\0${log}`.split('\0/').map((part) => [
      part.slice(0, 40),
      part
        .slice(40)
        .replace(/^\0\n?/, '')
        .split('\0'),
    ]),
  );
  return new Map(merges.map(({ story, commit }) => [story, changed.get(commit)?.filter(isTestFile) ?? []]));
}

/** Only results on the head that merged count. A Story that a person merged by hand may have none. */
function gateResult(snapshot: Snapshot, { story, pull }: StoryProgress): string {
  const verdicts = entriesFor(story, 'verdict');
  const head =
    verdicts.findLast(({ merge }) => hasLanded(snapshot, merge))?.head ??
    snapshot.pulls.find(({ number }) => number === pull)?.head;
  const having = (wanted: string) =>
    CHECKS.filter(([check]) => {
      const found = verdicts.findLast((entry) => entry.check === check && entry.head === head);
      return (found?.verdict ?? 'not-run') === wanted;
    })
      .map(([, name]) => name)
      .join(', ');
  const [passed, failed, missing] = [having('pass'), having('fail'), having('not-run')];
  return [passed && `✅ ${passed}`, failed && `❌ ${failed}`, missing && `⚪ ${missing} not run`]
    .filter(Boolean)
    .join(' ');
}

function testsCell(paths: string[]): string {
  const shown = paths.slice(0, MAX_TESTS).map((path) => codeCell(truncate(path, 100)));
  const more = paths.length > MAX_TESTS ? ` and ${paths.length - MAX_TESTS} more` : '';
  return paths.length > 0 ? shown.join(', ') + more : 'no test changed';
}

export interface Traceability {
  rows: string[][];
  /** The codes of the requirements that no merged Story covers. */
  uncovered: string[];
}

/** A row for each requirement and Story that covers it, and then for the Stories that name no requirement. */
export function traceability(snapshot: Snapshot, tests: Map<number, string[]>): Traceability {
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
    if (!done) return [name, '', '', imported.includes(story) ? '⚪ imported as done' : '⚠️ dropped'];
    const evidence = testsCell(tests.get(story.number) ?? []);
    return [name, done.pull ? `#${done.pull}` : '', evidence, gateResult(snapshot, done)];
  };

  const traced = requirements.map((requirement, index) => {
    const covering = stories.filter(({ covers }) => covers.includes(known[index] ?? ''));
    const name = `**${inline(requirement.code)}**`;
    const full = `${name} ${inline(truncate(requirement.text, 100))}`;
    const rows = covering.map((each, row) => [row === 0 ? full : name, ...cells(each)]);
    return {
      code: requirement.code,
      isMet: covering.some(({ story, done }) => done !== undefined || imported.includes(story)),
      rows: rows.length > 0 ? rows : [[full, '⚠️ no Story', '', '', '']],
    };
  });
  const others = stories
    .filter(({ covers }) => !covers.some((name) => known.includes(name)))
    .map((each) => [inline(each.covers.join(', ')) || 'none named', ...cells(each)]);
  return {
    rows: [...traced.flatMap(({ rows }) => rows), ...others],
    uncovered: traced.filter(({ isMet }) => !isMet).map((each) => each.code),
  };
}

/** Fits the table into `room` characters. The rows that call for a look are the last to go. */
export function renderTraceability({ rows }: Traceability, room: number): string {
  const isClean = (row: string[]) => Number(!/⚠️|❌/.test(row.join()));
  let left = room - 300;
  const kept = new Set(
    rows
      .toSorted((a, b) => isClean(a) - isClean(b))
      .filter((row) => (left -= row.join(' | ').length + 5) >= 0),
  );
  return blocks(
    table(
      ['Requirement', 'Story', 'Pull request', 'Test evidence', 'Gate result'],
      rows.filter((row) => kept.has(row)),
    ),
    kept.size < rows.length &&
      `${rows.length - kept.size} more rows do not fit. Each Story's ticket has its results.`,
  );
}
