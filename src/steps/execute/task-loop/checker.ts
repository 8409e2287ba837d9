import type { CheckCommands } from '../../../systems/checks/detect.js';
import { runChecks, type CheckFailure } from '../../../systems/checks/run.js';
import { ignoreUntracked, restoreTree } from '../../../systems/git/checkout.js';
import { treeOf } from '../../../systems/git/commits.js';
import type { Git } from '../../../systems/git/git.js';
import type { Context } from '../../runtime/context.js';

/** Runs the checks on trees of one checkout, and leaves nothing behind of what they wrote. */
export class Checker {
  private prepared = false;
  private readonly results = new Map<string, CheckFailure | undefined>();

  constructor(
    private readonly checkout: Git,
    private readonly checks: CheckCommands,
    private readonly context: Pick<Context, 'checksEnv' | 'log'>,
  ) {}

  /** Installs the dependencies, so that the agent can run the checks. A failure shows in the checks later. */
  async prepare(): Promise<void> {
    const { checkout, checks, context } = this;
    const commands = checks.commands.filter(({ name }) => name === 'setup');
    if (this.prepared) return;
    this.prepared = true;
    await runChecks({ ...checks, commands }, checkout.folder, context.checksEnv);
    await ignoreUntracked(checkout);
  }

  /** The checkout must show this tree. */
  async run(tree: string): Promise<CheckFailure | undefined> {
    const failure = await runChecks(this.checks, this.checkout.folder, this.context.checksEnv);
    await restoreTree(this.checkout, tree);
    if (failure) this.context.log(`${failure.summary}\n${failure.output}`);
    this.results.set(tree, failure);
    return failure;
  }

  /** How the same check fails on an earlier commit, if it does. Afterwards the checkout shows `tree` again. */
  async earlier(failure: CheckFailure, commit: string, tree: string): Promise<CheckFailure | undefined> {
    const base = await treeOf(this.checkout, commit);
    if (!this.results.has(base)) {
      this.context.log(`Running the checks on ${commit.slice(0, 7)}, to see whether they failed before`);
      await restoreTree(this.checkout, base);
      await this.run(base);
      await restoreTree(this.checkout, tree);
    }
    const before = this.results.get(base);
    return before?.check === failure.check ? before : undefined;
  }
}

/** Timings and counts differ from run to run. */
export function failsAlike(a: CheckFailure, b: CheckFailure): boolean {
  const gist = ({ output }: CheckFailure) => output.replace(/[\d.]+/g, '');
  return gist(a) === gist(b);
}
