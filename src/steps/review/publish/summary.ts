import { atMost, blocks, count, list, section, table } from '../../../base/markdown/blocks.js';
import { code, codeCell, inline, truncate } from '../../../base/markdown/escape.js';
import { criterionCell } from '../../../domain/tickets/criterion-text.js';
import type { Criterion } from '../findings/acceptance.js';
import type { Review } from '../result.js';

/** How many characters each list of files may take. */
const POSTED_LIST = 2500;
const MAX_UNPLACED = 10;
const MAX_TESTS = 3;

function shownBy({ basis, tests, evidence }: Criterion): string {
  const places = evidence.map(codeCell).join(', ');
  const names = atMost(
    MAX_TESTS,
    tests.map((name) => codeCell(truncate(name, 100))),
  ).join(', ');
  if (basis === 'tests') return `tests that fail without the code: ${names}`;
  const words = { document: 'a quoted document', model: 'judged by a model only', unproven: 'unproven' }[
    basis
  ];
  return places ? `${words}: ${places}` : words;
}

function renderCriteria(criteria: Criterion[]): string {
  const rows = criteria.map((each) => [criterionCell(each.text, 200), each.status, shownBy(each)]);
  return table(['Criterion', 'Status', 'Evidence'], rows);
}

/** One line for each reason, with its files. */
function byReason(heading: string, files: { path: string; why: string }[], room: number): string[] {
  const reasons = [...new Set(files.map(({ why }) => why))];
  return reasons.map((reason) => {
    const names = files.filter(({ why }) => why === reason).map(({ path }) => code(path));
    let length = 0;
    const shown = names.filter((name) => (length += name.length + 2) <= room / reasons.length);
    const rest = names.length - shown.length;
    return `${heading} (${reason}): ${[...shown, ...(rest > 0 ? [`${rest} more, which the job's summary lists`] : [])].join(', ')}`;
  });
}

/** What was read and by whom, and exactly what was not. A job's summary has the `room` for every name. */
export function renderCoverage(review: Review, room = POSTED_LIST): string {
  const { summary, dropped, unplaced, criteria, skipped, audited, coverage } = review;
  const { reviewers, read, unreviewed, failures, warnings } = coverage;
  const notes = [
    ...failures.map(({ role, halt }) => `**${code(role)} failed.** ${inline(truncate(halt.message, 300))}`),
    ...byReason('**Not reviewed**', unreviewed, room),
    ...atMost(
      MAX_UNPLACED,
      unplaced.map((text) => `**Check by hand**, since its quote is not in the code: ${inline(text)}`),
    ),
    ...warnings.map(inline),
    reviewers.length > 0 &&
      `Read ${count(read.length, 'new or changed file')}. Asked: ${reviewers.join(', ')}.`,
    audited.length > 0 && `Left to the gate, which has audited this commit: ${audited.join(', ')}.`,
    dropped > 0 && `Dropped for quoting code that is not there: ${count(dropped, 'finding')}.`,
    ...byReason('Skipped', skipped, room),
  ];
  return blocks(
    inline(truncate(summary, 1000)),
    section('Coverage', list(notes.filter((note) => note !== false))),
    section('Acceptance criteria', renderCriteria(criteria)),
  );
}
