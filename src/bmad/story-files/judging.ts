import { agentFor } from '../../domain/config/agent-choice.js';
import type { ProofEvidence } from '../../domain/findings/proof.js';
import type { Halt } from '../../domain/halt.js';
import { totalUsage, type Usage } from '../../domain/usage.js';
import { auditLocally } from '../../steps/gates/index.js';
import { reviewLocally } from '../../steps/review/index.js';
import type { Range } from '../../steps/runtime/verdict.js';
import { criteriaFor } from './build-request.js';
import { isSettled, type Noted } from './findings.js';
import type { StoryWithFile } from './record-keeping.js';
import type { BranchContext } from './story-branch.js';

export interface Judgement {
  /** The first gate or review that failed. */
  check?: string;
  blocking: Noted[];
  deferred: Noted[];
  usage: Usage;
  /** Why the review could not finish. */
  halt?: Halt;
}

/** Runs gate 1, the review and gate 2, as for a Story with tickets. Stops at the first that fails. */
export async function judgeStory(
  { jobSettings: { agentKey, checksEnv, log }, checkout: git, engineerContext, trusted }: BranchContext,
  range: Range,
  filed: StoryWithFile,
  text: string,
): Promise<Judgement> {
  const { id, title, type: storyType } = filed.story;
  const judgement: Judgement = { blocking: [], deferred: [], usage: totalUsage([]) };
  const gate = (number: 1 | 2) =>
    auditLocally(
      git,
      {
        ...range,
        gate: number,
        trusted,
        agentKey,
        checksEnv,
        storyType,
        reviewFollows: number === 1 && agentFor(engineerContext.config, 'reviewer') !== 'none',
        failOn: undefined,
        rulesOnly: false,
      },
      log,
    );
  let proof: ProofEvidence | undefined;
  const firstGate = async () => {
    const result = await gate(1);
    proof = result.proof;
    return result;
  };
  const review = async () => {
    if (agentFor(engineerContext.config, 'reviewer') === 'none')
      return { blocking: [], usage: totalUsage([]) };
    // The file also holds the engineer's own notes, which must not excuse a changed behaviour.
    const plan = [title, filed.story.userStory, ...filed.story.criteria].join('\n');
    const brief = { title, intent: text, criteria: criteriaFor(filed, text), plan };
    const { findings, blocking, coverage, usage } = await reviewLocally(git, range, {
      trusted,
      agentKey,
      brief,
      proof,
    });
    judgement.halt = coverage.halt;
    judgement.deferred = findings.filter(({ triage }) => triage === 'defer');
    // A person answers a question of the review by ticking it. No tick overrules a gate.
    return { blocking: blocking.filter((finding) => !isSettled(text, finding)), usage };
  };

  for (const [check, run] of Object.entries({ 'gate-1': firstGate, review, 'gate-2': () => gate(2) })) {
    log(`Running ${check} on story ${id}`);
    const { blocking, usage } = await run();
    judgement.usage = totalUsage([judgement.usage, usage]);
    if (blocking.length > 0 || judgement.halt) return { ...judgement, check, blocking };
  }
  return judgement;
}
