import type { CheckFailure } from '../checks/run.js';
import { mergeCommits } from '../git/commits.js';
import type { Git } from '../git/git.js';
import type { Gate } from '../model/attempt.js';
import {
  blocking,
  bySeverity,
  toFindings,
  type FailOn,
  type Finding,
  type Observation,
} from '../model/finding.js';
import { openChange } from './change.js';
import type { Change, Rule } from './rule.js';
import { RULES } from './rules/index.js';

export interface Audit {
  name: string;
  status: 'pass' | 'fail' | 'not-run';
  /** Why it did not run. */
  reason?: string;
}

export interface GateResult {
  gate: Gate;
  verdict: 'pass' | 'fail';
  findings: Finding[];
  /** The findings at or above `fail-on`. */
  blocking: Finding[];
  audits: Audit[];
}

export type ChecksResult = 'passed' | CheckFailure | { notRun: string };

type Result = Observation[] | { notRun: string };

/** What a gate looks at. Gate 2 tests the merge of head into base. The others test the head. */
export async function spanOf(git: Git, gate: Gate, base: string, head: string, merge?: string) {
  if (gate !== 2) return { from: await git.mergeBase(base, head), to: head };
  return {
    from: base,
    to: merge ?? (await mergeCommits(git, base, head, { subject: 'Merge for gate 2', trailers: {} })),
  };
}

function checksAudit(checks: ChecksResult): Result {
  if (checks === 'passed') return [];
  if ('notRun' in checks) return checks;
  // CRITICAL, so that no `fail-on` lets failing checks through.
  return [{ rule: 'checks', severity: 'CRITICAL', summary: checks.summary, fix: 'Make the checks pass.' }];
}

/** A rule that crashes has proved nothing, so it fails the gate. */
async function runRule(rule: Rule, change: Change): Promise<Result> {
  try {
    return await rule.run(change);
  } catch (error) {
    const summary = `The ${rule.name} audit crashed: ${String(error)}`;
    return [
      {
        rule: 'audit-crashed',
        severity: 'CRITICAL',
        summary,
        fix: 'Run the gate again, and report this if it recurs.',
      },
    ];
  }
}

export async function judge(
  gate: Gate,
  subject: Omit<Change, 'files' | 'before' | 'after' | 'config'>,
  checks: ChecksResult,
  failOn: FailOn,
): Promise<GateResult> {
  const change = { ...subject, ...(await openChange(subject.git, subject.from, subject.to)) };
  const results = new Map([['checks', checksAudit(checks)]]);
  for (const rule of RULES.filter(({ gates }) => gates.includes(gate)))
    results.set(rule.name, await runRule(rule, change));

  const audited = [...results].map(([name, result]): { audit: Audit; findings: Finding[] } => {
    if ('notRun' in result)
      return { audit: { name, status: 'not-run', reason: result.notRun }, findings: [] };
    const findings = toFindings(result, name, `gate-${gate}`);
    return { audit: { name, status: blocking(findings, failOn).length > 0 ? 'fail' : 'pass' }, findings };
  });
  const findings = bySeverity(audited.flatMap((each) => each.findings));
  const blockers = blocking(findings, failOn);
  const audits = audited.map(({ audit }) => audit);
  return { gate, verdict: blockers.length > 0 ? 'fail' : 'pass', findings, blocking: blockers, audits };
}
