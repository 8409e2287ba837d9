import { blocks, count, list, section, table } from '../../base/markdown/blocks.js';
import { code, codeCell, inline, truncate } from '../../base/markdown/escape.js';
import { FAILED_CHECKS, type Finding } from '../../domain/findings/finding.js';
import { VERDICTS } from '../runtime/outcome.js';
import { isWaivable, type Audit, type GateResult } from './judge.js';

const FIX_FIRST = 5;
const MAX_ROWS = 50;

const placeCell = ({ file_line }: Finding) => file_line && codeCell(file_line);

function fixFirst(findings: Finding[]): string {
  return findings
    .map(({ severity, summary, detail, file_line, suggested_fix, id, rule }, index) =>
      [
        `${index + 1}. **${inline(summary)}** ${rule === FAILED_CHECKS ? '' : inline(truncate(detail, 300))}`.trim(),
        inline(suggested_fix),
        [severity, file_line && code(file_line), code(id)].filter(Boolean).join(' · '),
      ]
        .filter(Boolean)
        .join('\\\n   '),
    )
    .join('\n');
}

function rows(findings: Finding[], lastHeading: string, last: (finding: Finding) => string): string {
  const cells = findings
    .slice(0, MAX_ROWS)
    .map((finding) => [
      finding.severity,
      placeCell(finding),
      inline(finding.summary),
      inline(last(finding)),
      code(finding.id),
    ]);
  return blocks(
    table(['Severity', 'Where', 'Finding', lastHeading, 'Id'], cells),
    findings.length > MAX_ROWS && `${findings.length - MAX_ROWS} more are in the findings file.`,
  );
}

export function explanationOf({ reason, dropped }: Audit): string {
  return dropped
    ? `${reason}; ${count(dropped, 'finding')} dropped for quoting code that is not there`
    : reason;
}

function auditTable(audits: Audit[]): string {
  return table(
    ['Audit', 'Result', 'Why'],
    audits.map((audit) => [audit.name, VERDICTS[audit.status], inline(explanationOf(audit))]),
  );
}

/** What the runs showed, before anything else. Under it, the findings that the gate leaves to the review. */
function proofSection({ proofReport, proof }: GateResult): string {
  const forReview =
    proof.changed.length > 0 ? ['The review decides whether the ticket asks for what changed.'] : [];
  return section('Proof', list([...proofReport, ...forReview].map(inline)));
}

export function renderGate(result: GateResult, commit: string): string {
  const { gate, verdict, findings, blocking, audits } = result;
  const blockers = new Set(blocking);
  const waived = findings.filter(({ waiver }) => waiver);
  const advice = findings.filter((finding) => !finding.waiver && !blockers.has(finding));
  const fix = ({ suggested_fix }: Finding) => suggested_fix;
  const tally = [
    blocking.length > 0 ? `${count(blocking.length, 'thing')} to fix` : 'nothing to fix',
    advice.length > 0 && `${advice.length} to consider`,
    waived.length > 0 && `${waived.length} waived`,
  ];
  const waivable = blocking.find(isWaivable);
  return blocks(
    `## Gate ${gate} ${VERDICTS[verdict]}`,
    `Commit ${commit.slice(0, 7)}: ${tally.filter(Boolean).join(', ')}.`,
    proofSection(result),
    result.proofReport.length > 0 && blocking.length > 0 && '### To fix',
    fixFirst(blocking.slice(0, FIX_FIRST)),
    waivable &&
      `A maintainer can waive a finding with a comment: \`/sprint-triage ${waivable.id} wontfix <reason>\`.`,
    section('Also blocking', rows(blocking.slice(FIX_FIRST), 'Fix', fix)),
    section('To consider', rows(advice, 'Fix', fix)),
    section(
      'Waived',
      rows(waived, 'Decision', ({ waiver }) => `${waiver?.decision} by ${waiver?.by}: ${waiver?.reason}`),
    ),
    section('Audits', auditTable(audits)),
  );
}

/** For a job that runs only part of a gate. The verdict is the publisher's to give. */
export function renderPart(result: GateResult, commit: string): string {
  const { blocking, audits } = result;
  return blocks(
    `Commit ${commit.slice(0, 7)}${audits.length === 0 ? ' needs nothing of this job.' : ''}`,
    fixFirst(blocking.slice(0, FIX_FIRST)),
    proofSection(result),
    auditTable(audits),
  );
}
