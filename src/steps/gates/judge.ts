import { agentFor } from '../../domain/config/agent-choice.js';
import { waiverOf, type Decision } from '../../domain/findings/decisions.js';
import {
  blocking,
  bySeverity,
  FAILED_CHECKS,
  toFindings,
  type FailOn,
  type Finding,
  type Observation,
} from '../../domain/findings/finding.js';
import { BEHAVIOUR_CHANGED, type ProofEvidence, type VerdictEvidence } from '../../domain/findings/proof.js';
import { maskObservations } from '../../domain/findings/secrets.js';
import type { Gate } from '../../domain/state/attempt.js';
import { textOf } from '../../systems/git/patch.js';
import { RED_GREEN, type Item } from './due-audits.js';
import { changesToReleasedBehaviour } from './released-behaviour.js';
import { crashed, CRASHED, notRun, type Result, type Results } from './results.js';
import type { Change } from './rule.js';
import { settleSuspicions, type OutcomeOf } from './rules/test-integrity/settle.js';

/** One gate's look at one change. */
export interface GateInput {
  gate: Gate;
  change: Change;
  auditPlan: Item[];
  failOn: FailOn;
  /** Asked only when something blocks, since it may cost a request. */
  decisions: () => Promise<Decision[]>;
  /** A review follows that is given `GateResult.proof`, and so can accept a changed behaviour. */
  reviewFollows?: boolean;
  /** For an Epic's Story: the head of the branch that the Epic will merge into. */
  released?: string;
}

export interface Audit {
  name: string;
  status: 'pass' | 'fail' | 'not-run';
  /** Why it ran, or why it did not. */
  reason: string;
  /** For a model audit: how many findings quoted code that is not there. */
  dropped?: number;
}

export interface GateResult {
  gate: Gate;
  verdict: 'pass' | 'fail';
  findings: Finding[];
  /** The findings at or above `fail-on` that nobody has waived. */
  blocking: Finding[];
  audits: Audit[];
  /** The model audits that read the whole change. */
  audited: string[];
  /** For the review. */
  proof: ProofEvidence;
  /** What the proof found, in a sentence for each experiment. */
  proofReport: string[];
  forSignOff: VerdictEvidence;
}

/** Nobody can vouch for code that was not shown to work, or for an audit that did not happen. */
export function isWaivable({ rule }: Finding): boolean {
  return rule !== FAILED_CHECKS && rule !== CRASHED;
}

/** A quote may be one line of a key, which only the rest of its file gives away. */
function surroundings({ files }: Change, observations: Observation[]): string[] {
  const quoted = new Set(
    observations.filter(({ proof = '' }) => /[\w+/]{32}/.test(proof)).map(({ path }) => path),
  );
  return files
    .filter(({ path }) => quoted.has(path))
    .flatMap(({ added, removed }) => [textOf(added), textOf(removed)]);
}

/** What a rule only suspects of a lost test is settled by how that test fared on the new code. */
function settled(results: Results): Results {
  const oldTests = results.get(RED_GREEN)?.proof?.oldTests ?? [];
  const outcomeOf: OutcomeOf = (path, name) => {
    const cases = oldTests.filter((test) => test.path === path && test.name === name);
    if (cases.length === 0) return undefined;
    return cases.every(({ passed }) => passed) ? 'passed' : 'failed';
  };
  return new Map(
    [...results].map(([name, result]) => [
      name,
      { ...result, observations: settleSuspicions(result.observations, outcomeOf) },
    ]),
  );
}

async function findingsOf(
  { gate, change, failOn, decisions }: GateInput,
  given: Results,
): Promise<Finding[]> {
  const results = settled(given);
  const observations = [...results.values()].flatMap((result) => result.observations);
  const masked = await maskObservations(observations, surroundings(change, observations));
  const findings = [...results].flatMap(([name, result]) =>
    toFindings(masked.splice(0, result.observations.length), name, `gate-${gate}`),
  );
  const decided = blocking(findings, failOn).some(isWaivable) ? await decisions() : [];
  return findings.map((finding) => {
    const waiver = isWaivable(finding) && waiverOf(finding, decided);
    return waiver
      ? { ...finding, waiver: { by: waiver.by, decision: waiver.decision, reason: waiver.reason } }
      : finding;
  });
}

function auditOf({ name, why }: Item, result: Result, hasFailed: boolean): Audit {
  if (result.notRun !== undefined && !hasFailed) return { name, status: 'not-run', reason: result.notRun };
  const reason = result.note ? `${why}; ${result.note}` : why;
  return { name, status: hasFailed ? 'fail' : 'pass', reason, dropped: result.dropped };
}

/** Whether an old test may fail is a question of intent, which a reviewer can answer and a gate cannot. */
function splitBlockers({ change, failOn, reviewFollows }: GateInput, findings: Finding[]) {
  const hasReviewer = reviewFollows && agentFor(change.config, 'reviewer') !== 'none';
  const all = blocking(findings, failOn);
  const forReview = hasReviewer ? all.filter(({ rule }) => rule === BEHAVIOUR_CHANGED) : [];
  return { blockers: all.filter((finding) => !forReview.includes(finding)), forReview };
}

/** An audit that is due and has no result counts as a crash, unless the gate fails anyway. */
export async function judge(gateInput: GateInput, given: Results): Promise<GateResult> {
  const { gate, auditPlan } = gateInput;
  const results: Results = new Map();
  for (const { name, due, why } of auditPlan) {
    const result = due ? given.get(name) : notRun(why);
    if (result) results.set(name, result);
  }
  const all = await findingsOf(gateInput, results);
  const missing = auditPlan.filter(({ name }) => !results.has(name));
  if (missing.length > 0) {
    const isBlocked = splitBlockers(gateInput, all).blockers.length > 0;
    for (const { name } of missing)
      results.set(
        name,
        isBlocked ? notRun('the gate has already failed') : crashed(name, 'its job gave no result.'),
      );
    if (!isBlocked) return judge(gateInput, results);
  }

  const findings = bySeverity(all);
  const { blockers, forReview } = splitBlockers(gateInput, findings);
  const proof = results.get(RED_GREEN)?.proof;
  const audits = auditPlan.flatMap((item) => {
    const result = results.get(item.name);
    return result
      ? auditOf(
          item,
          result,
          blockers.some(({ type }) => type === item.name),
        )
      : [];
  });
  const audited = auditPlan.flatMap((item) => {
    const { notRun: reason, observations = [] } = results.get(item.name) ?? {};
    const isWhole = reason === undefined && observations.every(({ rule }) => rule === item.name);
    return item.kind === 'model' && !item.modelAudit.standard && isWhole ? item.name : [];
  });
  return {
    gate,
    verdict: blockers.length > 0 ? 'fail' : 'pass',
    findings,
    blocking: blockers,
    audits,
    audited,
    proof: { changed: forReview, tests: proof?.tests ?? [] },
    proofReport: proof?.report ?? [],
    forSignOff: await changesToReleasedBehaviour(gateInput.change, findings, gateInput.released),
  };
}

/** The verdict on these results alone, for a job that runs only part of the gate. */
export function judgePart(gateInput: GateInput, results: Results): Promise<GateResult> {
  return judge(
    { ...gateInput, auditPlan: gateInput.auditPlan.filter(({ name }) => results.has(name)) },
    results,
  );
}
