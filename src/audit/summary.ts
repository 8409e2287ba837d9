import { blocks, table } from '../markdown/blocks.js';
import { renderFindings, VERDICTS } from '../step/outcome.js';
import type { GateResult } from './gate.js';

export function renderGate({ gate, verdict, findings, audits }: GateResult, commit: string): string {
  const rows = audits.map(({ name, status, reason }) => [
    name,
    `${VERDICTS[status]}${reason ? `: ${reason}` : ''}`,
  ]);
  return blocks(
    `## Gate ${gate} ${VERDICTS[verdict]}`,
    `Commit ${commit.slice(0, 7)}`,
    renderFindings(findings),
    table(['Audit', 'Result'], rows),
  );
}
