import { blocks, list } from '../../base/markdown/blocks.js';
import { fence } from '../../base/markdown/escape.js';
import { ANSWERS_TRAILER } from '../../domain/tickets/names.js';
import type { Assignment, Objection, BuildRequest, Rework } from './build-request.js';

/** The rules whose findings say only that the checks or the merge failed. The loop sees that for itself. */
const SELF_EVIDENT = ['checks', 'merge-conflict'];

function describeFinding({ file_line, summary, suggested_fix, detail, replacement }: Objection): string {
  const lines = [
    `${file_line} ${summary} ${suggested_fix}`.trim(),
    detail,
    replacement && `The line would then read:\n${fence(replacement)}`,
  ];
  return lines.filter(Boolean).join('\n');
}

export function describeFindings(findings: Objection[]): string {
  return list(findings.map(describeFinding));
}

export function describeRework({ findings, requests, advice = [] }: Rework): string {
  return blocks(
    describeFindings(findings),
    ...requests.map(({ text }) => text),
    advice.length > 0 &&
      `This advice does not block. Follow it too, where it is right and within the Story:\n${describeFindings(advice)}`,
  );
}

/** Whether there is still something to mend when the merge is clean and the checks pass. */
export function needsAgent({ findings, requests }: Rework): boolean {
  return requests.length > 0 || findings.some(({ rule }) => !SELF_EVIDENT.includes(rule));
}

export function reworkAssignment(
  { key, trailers, reworkTier = 'standard' }: BuildRequest,
  rework: Rework,
  conflicts: string[],
): Assignment {
  const { source, findings, requests, merge } = rework;
  const inConflict = conflicts.length > 0;
  return {
    key: `rework: ${source}`,
    name: `the findings of ${source}`,
    heading: `Do now: mend the findings of ${source}`,
    text: blocks(
      inConflict &&
        `${merge} has been merged into the files. Resolve its conflicts so that the work of both sides is kept, and leave no conflict marker, in:\n${list(conflicts)}`,
      describeRework(
        inConflict
          ? { ...rework, findings: findings.filter(({ rule }) => rule !== 'merge-conflict') }
          : rework,
      ),
    ),
    files: [...conflicts, ...findings.map(({ file_line }) => file_line.replace(/:\d+$/, ''))].filter(Boolean),
    tier: reworkTier,
    persona: 'engineer',
    message: {
      subject: inConflict ? `Merge ${merge} into ${key}` : `Mend what ${source} found in ${key}`,
      trailers: { ...trailers, [ANSWERS_TRAILER]: requests.map(({ id }) => id) },
    },
  };
}
