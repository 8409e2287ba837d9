import { lstat } from 'node:fs/promises';
import { join } from 'node:path';
import { fence } from '../../../base/markdown/escape.js';
import { isLockfile } from '../../../base/paths.js';
import { HaltError } from '../../../domain/halt.js';
import type { CheckCommands } from '../../../systems/checks/detect.js';
import { runChecks, type CheckFailure } from '../../../systems/checks/run.js';
import { ignoreUntracked, restoreTree } from '../../../systems/git/checkout.js';
import { treeOf } from '../../../systems/git/commits.js';
import { changedPaths } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { isManifest } from '../../gates/index.js';
import type { Context } from '../../runtime/context.js';
import { missingConfig } from '../engineer/answer.js';

const OUTPUT_SHOWN = 2500;

/** For a halt's message. */
export function withOutput({ summary, output }: CheckFailure): string {
  const end = output.trim().slice(-OUTPUT_SHOWN);
  return end ? `${summary}\n\n${fence(end)}` : summary;
}

function mendFor({ lacksFiles, check }: CheckFailure): string {
  const fix = 'Push a fix to the branch that this work starts from';
  if (lacksFiles)
    return 'Fetch the missing files in `.github/actions/epicline-setup`, if the check reads them.';
  if (check === 'setup') return `${fix}, or correct \`checks.setup\`. No agent is asked until it passes.`;
  return `${fix}, or ask the agent for one: \`/sprint-resume mend the failing check first\`.`;
}

function baseFails(failure: CheckFailure, commit: string): HaltError {
  const cause = `A check already fails on ${commit.slice(0, 7)}, without the agent's work.`;
  if (failure.missing)
    return missingConfig(`${cause} A program that it needs is not installed. ${withOutput(failure)}`);
  return new HaltError('base-failing', `${cause} ${withOutput(failure)}`, mendFor(failure));
}

/**
 * Runs the checks on trees of one checkout, and leaves nothing behind of what they wrote. The set-up runs once,
 * and again when a manifest changes.
 */
export class Checker {
  /** The tree of the last `filesWritten`, until its result is used. */
  private justChecked: string | undefined;
  private prepared = false;
  /** The tree on which the set-up last ran, if it passed. */
  private setUpOn: string | undefined;
  private readonly results = new Map<string, CheckFailure | undefined>();

  constructor(
    private readonly checkout: Git,
    private readonly checks: CheckCommands,
    private readonly context: Pick<Context, 'checksEnv' | 'log'>,
  ) {}

  private async setUp(tree: string): Promise<CheckFailure | undefined> {
    const { checkout, checks, context } = this;
    const commands = checks.commands.filter(({ name }) => name === 'setup');
    const failure = await runChecks({ ...checks, commands }, checkout.folder, context.checksEnv);
    await ignoreUntracked(checkout);
    this.setUpOn = failure ? undefined : tree;
    return failure;
  }

  private async isSetUpFor(tree: string): Promise<boolean> {
    if (this.setUpOn === undefined) return false;
    const changed = await changedPaths(this.checkout, this.setUpOn, tree);
    return !changed.some((path) => isManifest(path) || isLockfile(path));
  }

  private runAfterSetUp(): Promise<CheckFailure | undefined> {
    const { checkout, checks, context } = this;
    const commands = checks.commands.filter(({ name }) => name !== 'setup');
    return runChecks({ ...checks, commands }, checkout.folder, context.checksEnv);
  }

  private async check(tree: string): Promise<CheckFailure | undefined> {
    if (await this.isSetUpFor(tree)) {
      const failure = await this.runAfterSetUp();
      const hasSetUp = this.checks.commands.some(({ name }) => name === 'setup');
      if (!failure?.exited || !hasSetUp) return failure;
      // A set-up may also build or generate code. The agent is not blamed for what an older one left behind.
      await restoreTree(this.checkout, tree);
    }
    return (await this.setUp(tree)) ?? this.runAfterSetUp();
  }

  /**
   * Installs the dependencies, so that the agent can run the checks. Halts before any agent is paid if that
   * fails, unless it works on `baseline`: then the Story's own commits broke it, and the agent must mend them.
   */
  async prepare(baseline: string): Promise<void> {
    if (this.prepared) return;
    this.prepared = true;
    const head = await treeOf(this.checkout, 'HEAD');
    let failure = await this.setUp(head);
    if (!failure) return;
    const base = await treeOf(this.checkout, baseline);
    if (head !== base) {
      await restoreTree(this.checkout, base);
      failure = await this.setUp(base);
      await restoreTree(this.checkout, head);
    }
    if (failure) throw baseFails(failure, baseline);
  }

  /** The checkout must show this tree. */
  async run(tree: string): Promise<CheckFailure | undefined> {
    const hasPassed = this.results.has(tree) && !this.results.get(tree);
    const failure = hasPassed ? undefined : await this.check(tree);
    await restoreTree(this.checkout, tree);
    if (failure) this.context.log(`${failure.summary}\n${failure.output}`);
    this.results.set(tree, failure);
    return failure;
  }

  /** Halts if the checks fail on an earlier commit. Afterwards the checkout shows `tree` again. */
  async requireGreen(commit: string, tree: string): Promise<void> {
    const base = await treeOf(this.checkout, commit);
    if (!this.results.has(base)) {
      this.context.log(`Running the checks on ${commit.slice(0, 7)}, to see whether they failed before`);
      await restoreTree(this.checkout, base);
      await this.run(base);
      await restoreTree(this.checkout, tree);
    }
    const failure = this.results.get(base);
    if (failure) throw baseFails(failure, commit);
  }

  /** Runs the checks on a tree that the checkout shows, and gives those of the paths that they write. */
  async filesWritten(tree: string, paths: string[]): Promise<string[]> {
    const timeOf = (path: string) =>
      lstat(join(this.checkout.folder, path), { bigint: true }).then(
        ({ mtimeNs }) => mtimeNs,
        () => undefined,
      );
    const before = await Promise.all(paths.map(timeOf));
    const failure = await this.check(tree);
    const after = await Promise.all(paths.map(timeOf));
    await restoreTree(this.checkout, tree);
    this.results.set(tree, failure);
    this.justChecked = tree;
    return paths.filter((_, index) => after[index] !== undefined && after[index] !== before[index]);
  }

  /** As `run`, but uses the result of a `filesWritten` that came just before. */
  async resultOn(tree: string): Promise<CheckFailure | undefined> {
    const isKnown = this.justChecked === tree;
    this.justChecked = undefined;
    if (!isKnown) return this.run(tree);
    const failure = this.results.get(tree);
    if (failure) this.context.log(`${failure.summary}\n${failure.output}`);
    return failure;
  }
}
