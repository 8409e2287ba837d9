import { code } from '../../../base/markdown/escape.js';
import { HaltError } from '../../../domain/halt.js';
import { declaredBy } from '../../../domain/plan/declared-paths.js';
import type { Material } from '../../../systems/agent/prompt.js';
import type { CheckFailure } from '../../../systems/checks/run.js';
import { mergeConflict } from '../../../systems/git/commits.js';
import { changedPaths } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { Tree } from '../../../systems/git/tree.js';
import type { Assignment, Brief } from '../build-request.js';
import type { Answer } from '../engineer/answer.js';
import { withOutput, type Checker } from './checker.js';
import { requirePlannedPackages } from './dependencies.js';
import { faultsAsProof, findEvidence, listedPaths, type Checked, type Evidence } from './evidence.js';

/** Where an assignment begins. */
export interface Start {
  parent: string;
  /** The files that the agent finds. */
  tree: string;
  /** A check that fails on this commit too is not the agent's doing. */
  baseline: string;
  /** The files that a merge left in conflict. */
  conflicts: string[];
}

export interface Proven {
  tree: string;
  summary: string;
  /** What the agent proposes for the commit, and for the release notes. */
  subject?: string;
  releaseNote?: string;
  changed: string[];
  /** The files that the agent said it changed. */
  claims: string[];
  evidence: Evidence[];
  /** The new files that were not taken for the agent's work. */
  leftOut: string[];
}

interface Rejection {
  reason: string;
  feedback: Material;
  /** What to stop with, if this was the last try. */
  halt: (tries: number) => HaltError;
}

const MAX_CLAIMS = 200;
const CONFLICT_MARKER = /^(<{7}|>{7})( |\r?$)/m;

export function checksFeedback({ summary, output }: CheckFailure): Material {
  return { 'The checks fail on the files as they are now': `${summary}\n${output}` };
}

function reject(reason: string, halt: HaltError): Rejection {
  return { reason, feedback: { 'Why your last answer was not accepted': reason }, halt: () => halt };
}

function noChange(cause: string): HaltError {
  return new HaltError('no-change', cause, 'Make the ticket clearer, or close the Task if it is not needed.');
}

function unresolved(paths: string[]): HaltError {
  return mergeConflict(`The agent did not resolve the conflicts in ${paths.map(code).join(', ')}.`);
}

/** Judges the tries at one assignment. What another try cannot mend is thrown as a halt. */
export class Proving {
  private changed: string[] = [];
  private claims: string[] = [];

  constructor(
    private readonly given: {
      checkout: Git;
      checker: Checker;
      brief: Brief;
      assignment: Assignment;
      start: Start;
    },
  ) {}

  async judge(tree: string, answer: Answer): Promise<Omit<Proven, 'leftOut'> | Rejection> {
    const { checkout, start } = this.given;
    const evidence = await findEvidence(checkout, tree, answer);
    const isChanged = tree !== start.tree;
    const rejection =
      (isChanged ? await this.judgeChange(tree, answer) : this.judgeUnchanged(answer, evidence)) ??
      (await this.judgeChecks(tree));
    const [changed, claims] = isChanged ? [this.changed, this.claims] : [[], []];
    const { summary, subject, release_note: releaseNote } = answer;
    return rejection ?? { tree, summary, subject, releaseNote, changed, claims, evidence: evidence.found };
  }

  private judgeUnchanged({ status, summary }: Answer, evidence: Checked): Rejection | undefined {
    const { assignment, start } = this.given;
    if (start.conflicts.length > 0) throw unresolved(start.conflicts);
    if (status !== 'exists')
      throw noChange(
        `The agent reported ${assignment.name} as done, but changed nothing. It said: ${summary}`,
      );
    const faults = faultsAsProof(evidence, assignment.files);
    if (faults.length === 0) return undefined;
    const reason = `The claim that ${assignment.name} needs no change is not proved. ${faults.join(' ')}`;
    return reject(reason, noChange(`${reason} The agent said: ${summary}`));
  }

  /** Must come before the checks, whose set-up would install a package. */
  requirePlannedPackages(tree: string): Promise<void> {
    const { checkout, start, brief, assignment } = this.given;
    const parents = start.conflicts.length > 0 ? [start.parent, start.baseline] : [start.tree];
    return requirePlannedPackages(checkout, { parents, tree }, brief, assignment);
  }

  /** For an answer that is not judged, because the agent is asked about its files first. */
  noteClaims({ files = [] }: Answer): void {
    this.claims.push(...listedPaths(this.given.checkout, files));
  }

  private async judgeChange(tree: string, { files = [] }: Answer): Promise<Rejection | undefined> {
    const { checkout, start } = this.given;
    await this.requirePlannedPackages(tree);
    this.changed = await changedPaths(checkout, start.tree, tree);
    const isChanged = (claim: string) => this.changed.some(declaredBy([claim]));
    const claimed = listedPaths(checkout, files);
    // An agent on its second try lists only what it changed in that one.
    this.claims = [...new Set([...this.claims.filter(isChanged), ...claimed])].slice(0, MAX_CLAIMS);

    const texts = await Tree.of(checkout, tree).read(start.conflicts);
    const marked = start.conflicts.filter((path) => CONFLICT_MARKER.test(texts.get(path) ?? ''));
    if (marked.length === 0) return undefined;
    return reject(`Conflict markers are left in ${marked.map(code).join(', ')}.`, unresolved(marked));
  }

  private async judgeChecks(tree: string): Promise<Rejection | undefined> {
    const { checker, assignment, start } = this.given;
    const failure = await checker.resultOn(tree);
    if (!failure) return undefined;
    // The work had its one chance to mend a red base, as a project's first test does.
    await checker.requireGreen(start.baseline, tree);
    const halt = (tries: number) =>
      new HaltError(
        'checks-failed',
        `The checks failed ${tries} times in a row on ${assignment.name}. ${withOutput(failure)}`,
        'Correct the Task, or tell the agent what to try: `/sprint-resume <guidance>`.',
      );
    const reason = `${failure.summary} ${failure.output.trim().slice(-300)}`;
    return { reason, feedback: checksFeedback(failure), halt };
  }
}
