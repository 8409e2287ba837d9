import { atMost, blocks, count, list, table } from '../../../base/markdown/blocks.js';
import { code, codeCell, inline, truncate } from '../../../base/markdown/escape.js';
import {
  isBlocking,
  isDeferred,
  isDismissed,
  isOpen,
  isWaived,
  type ReviewRecord,
  type Tracked,
} from '../../../domain/findings/review-record.js';
import { DECISIONS } from '../../../domain/findings/triage-command.js';
import { VERDICTS } from '../../runtime/outcome.js';

/** With the record, the walkthrough and the coverage, this keeps a summary inside one body. */
const MAX_ROWS_LENGTH = 14_000;
const MAX_REFUTED = 10;

export function blockersIn({ findings, failOn, overflow }: ReviewRecord): number {
  return findings.filter((finding) => isBlocking(finding, failOn)).length + overflow;
}

/** What has become of a finding, in a few words of Markdown. */
export function stateOf(finding: Tracked): string {
  const { fixed, refuted, intended, decided, triage, filed } = finding;
  const filing = filed && isDeferred(finding) ? ` (#${filed})` : '';
  if (refuted) return `refuted by ${code(refuted.file_line)}: ${inline(refuted.reason)}`;
  if (fixed) return `fixed in ${fixed.slice(0, 7)}`;
  if (intended) return `intended: “${inline(intended)}”`;
  if (!decided) return `${triage === 'defer' ? 'defer: it was there before' : triage}${filing}`;
  const reason = decided.reason && `: ${inline(truncate(decided.reason, 200))}`;
  return `${decided.decision} by ${code(decided.by)}${reason}${filing}`;
}

function tally({ findings, overflow }: ReviewRecord): string {
  const open = findings.filter((finding) => isOpen(finding) && !isDeferred(finding));
  const standing = findings.filter(({ fixed }) => !fixed);
  const refuted = findings.filter((finding) => finding.refuted).length;
  const counts = {
    'Decision needed': open.filter(({ triage }) => triage === 'decision-needed').length,
    Patch: open.filter(({ triage }) => triage !== 'decision-needed').length + overflow,
    Deferred: findings.filter(isDeferred).length,
    "Won't fix": standing.filter((finding) => isWaived(finding) && finding.decided?.decision === 'wontfix')
      .length,
    Dismissed: standing.filter(isDismissed).length + refuted,
    Fixed: findings.length - standing.length - refuted,
  };
  return table(Object.keys(counts), [Object.values(counts).map(String)]);
}

function rowsFor({ findings, failOn }: ReviewRecord, threaded: Set<string>): string[][] {
  return findings
    .filter((finding) => !isDismissed(finding) && !finding.refuted)
    .map((finding) => {
      const { id, severity, file_line, deleted, summary, detail, suggested_fix } = finding;
      // What has no thread of its own is told here in full.
      const isTold = !threaded.has(id) && isOpen(finding);
      const fix = isTold && suggested_fix ? ` **Fix:** ${inline(suggested_fix)}` : '';
      return [
        code(id),
        isBlocking(finding, failOn) ? `**${severity}**, blocks` : severity,
        `${file_line && codeCell(file_line)}${deleted ? ' (deleted)' : ''}`,
        inline(isTold ? `${summary} ${detail}` : summary) + fix,
        inline(finding.reviewer),
        stateOf(finding),
      ];
    });
}

/** One line of Markdown for each finding that the refuter dismissed. The refuter is a model too, and may be wrong. */
export function refutedLines(findings: Tracked[]): string[] {
  return findings
    .filter(({ refuted }) => refuted)
    .map((finding) => {
      const { severity, file_line, summary } = finding;
      return `**${severity}** ${file_line && code(file_line)} ${inline(summary)}\\\n${stateOf(finding)}`;
    });
}

function foldedRefutations(findings: Tracked[]): string | false {
  const lines = refutedLines(findings);
  const title = `A second model dismissed ${count(lines.length, 'blocking finding')}`;
  return (
    lines.length > 0 &&
    blocks(`<details><summary>${title}</summary>`, list(atMost(MAX_REFUTED, lines)), '</details>')
  );
}

/** The verdict and the findings. `threaded` holds the ids of those that have an inline comment. */
export function renderScorecard(record: ReviewRecord, threaded = new Set<string>()): string {
  const { head, complete, findings, overflow } = record;
  const rows = rowsFor(record, threaded);
  let length = 0;
  const shown = rows.filter((row) => (length += row.join(' | ').length) <= MAX_ROWS_LENGTH);
  const hidden = rows.length - shown.length + overflow;
  return blocks(
    `## Review ${complete ? VERDICTS[blockersIn(record) > 0 ? 'fail' : 'pass'] : '⚠️ incomplete'}`,
    `A model wrote this review of ${head.slice(0, 7)}. Code checked that each finding quotes a real line.`,
    findings.length > 0 && tally(record),
    table(['Id', 'Severity', 'Where', 'Finding', 'From', 'State'], shown),
    hidden > 0 && `The findings file has ${count(hidden, 'more finding')}.`,
    foldedRefutations(findings),
    findings.some(isOpen) &&
      `To decide, comment \`/sprint-triage <id> ${DECISIONS.join('|')} [reason]\`. A reply in a finding's thread needs no id.`,
  );
}
