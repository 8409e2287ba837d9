import type { Advice } from '../../domain/findings/advice.js';
import { dueAudits } from './due-audits.js';
import type { GateInput, GateResult } from './judge.js';

/** The gate's open findings that do not block. A rule's fix is the same sentence every time, so it is no clear one. */
export function adviceOf({ auditPlan }: GateInput, { findings, blocking, proof }: GateResult): Advice[] {
  const modelAudits = dueAudits(auditPlan, 'model').map(({ name }) => name);
  return findings
    .filter((finding) => !finding.waiver && !blocking.includes(finding) && !proof.changed.includes(finding))
    .map((finding) => ({
      ...finding,
      hasClearFix: modelAudits.includes(finding.rule) && Boolean(finding.file_line && finding.suggested_fix),
    }));
}
