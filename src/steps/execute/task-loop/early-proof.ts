// Gate 1's proof, run while the agent is still at work. A hollow test then costs one more call, not a round of rework.
import { messageOf } from '../../../base/errors.js';
import { list } from '../../../base/markdown/blocks.js';
import { isTestFile } from '../../../base/paths.js';
import { reaches, type Observation } from '../../../domain/findings/finding.js';
import { BEHAVIOUR_CHANGED } from '../../../domain/findings/proof.js';
import { maskObservations } from '../../../domain/findings/secrets.js';
import { restoreTree } from '../../../systems/git/checkout.js';
import { openChange, proofWithoutRuns, runExperiments } from '../../gates/index.js';
import type { Assignment, BuildRequest } from '../build-request.js';
import type { BuildContext } from '../engineer/context.js';
import type { Start } from './proving.js';

const MAX_SHOWN = 10;
const KEEP_OR_RESTORE =
  'If the ticket asks for this change, keep it and answer `done`, for a reviewer to check; otherwise restore the old behaviour.';

interface Objection {
  /** For the agent: each fault with its output and its mend. */
  feedback: string;
  /** For people: only what was wrong. */
  summary: string;
}

function describeFault({ summary, path, detail, fix, rule }: Observation): string {
  const mend = rule === BEHAVIOUR_CHANGED ? KEEP_OR_RESTORE : fix;
  return [summary, path && `In ${path}.`, detail, mend].filter(Boolean).join('\n');
}

function objectionTo(faults: Observation[]): Objection {
  return {
    feedback: list(faults.slice(0, MAX_SHOWN).map(describeFault)),
    summary: faults.map(({ summary }) => summary).join(' '),
  };
}

/** Tells the agent of each fault once. What it then leaves is for the gate and the review. */
export class EarlyProof {
  private readonly provedAssignments = new Set<Assignment>();
  private readonly faultless = new Set<Assignment>();
  private readonly changesTold = new Set<string | undefined>();

  constructor(
    private readonly buildContext: BuildContext,
    private readonly request: BuildRequest,
  ) {}

  /** What the proof holds against a tree whose checks have passed. */
  async objection(assignment: Assignment, start: Start, tree: string): Promise<Objection | undefined> {
    const { config, context } = this.buildContext;
    const isOff = !this.request.storyType || config.gates.skip.includes('red-green');
    if (isOff || start.conflicts.length > 0 || this.provedAssignments.has(assignment)) return undefined;
    this.provedAssignments.add(assignment);
    try {
      const faults = (await this.prove(assignment, start, tree)).filter((fault) =>
        this.isWorthTelling(fault),
      );
      for (const { rule, proof } of faults) if (rule === BEHAVIOUR_CHANGED) this.changesTold.add(proof);
      return faults.length > 0 ? objectionTo(await maskObservations(faults, [])) : undefined;
    } catch (error) {
      context.log(`The proof could not be run here, and is left to gate 1: ${messageOf(error)}`);
      return undefined;
    }
  }

  private isWorthTelling({ severity, rule, proof }: Observation): boolean {
    if (!reaches(severity, this.buildContext.config.gates['fail-on'])) return false;
    // By the time of a rework, the review has said which changes of behaviour it accepts.
    return rule !== BEHAVIOUR_CHANGED || (!this.request.rework && !this.changesTold.has(proof));
  }

  /** An assignment may leave its tests to a later one. So the last answers for the whole Story, if a doubt is left. */
  private async prove(assignment: Assignment, start: Start, tree: string): Promise<Observation[]> {
    const { tasks, base } = this.request;
    if ((tasks.at(-1) ?? assignment) !== assignment) {
      const faults = await this.faultsBetween(start.parent, tree, { needsTests: true });
      if (faults?.length === 0) this.faultless.add(assignment);
      return (faults ?? []).filter(({ rule }) => rule !== 'no-new-test');
    }
    const areOthersProved = tasks.length > 1 && this.faultless.size === tasks.length - 1;
    if (areOthersProved && (await this.faultsBetween(start.parent, tree))?.length === 0) return [];
    const storyStart = await this.buildContext.checkout.mergeBase(base, start.parent);
    return (await this.faultsBetween(storyStart, tree)) ?? [];
  }

  /** With `needsTests`, a change to code that brings no tests is not judged. */
  private async faultsBetween(from: string, tree: string, { needsTests = false } = {}) {
    const { checkout, config, checks, context } = this.buildContext;
    const change = { ...(await openChange(checkout, from, tree, config)), storyType: this.request.storyType };
    if (proofWithoutRuns(change)) return [];
    const hasTests = change.files.some(({ path }) => isTestFile(path) || path.endsWith('.rs'));
    if (needsTests && !hasTests) return undefined;

    const place = { checkout, checks, secrets: context.checksEnv, log: context.log, isEarly: true };
    try {
      return (await runExperiments(change, place)).observations;
    } finally {
      await restoreTree(checkout, tree);
    }
  }
}
