import { realpath, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { digest } from '../../../base/text/digest.js';
import type { CheckCommand } from '../../../systems/checks/detect.js';
import { runChecks, type CheckFailure } from '../../../systems/checks/run.js';
import { isLoadError } from '../../../systems/checks/test-results/load-errors.js';
import { runTests, type TestRun } from '../../../systems/checks/test-results/run-tests.js';
import {
  emptyReport,
  type Selection,
  type TestResult,
} from '../../../systems/checks/test-results/test-runner.js';
import type { Environment } from '../../../systems/child-process/environment.js';
import type { Git } from '../../../systems/git/git.js';
import type { ChecksContext } from '../checks-context.js';
import type { Change } from '../rule.js';

/** A checkout that shows the change, is set up and built, and may be edited. */
export interface ProofCheckout extends Pick<ChecksContext, 'checks' | 'secrets' | 'log'> {
  checkout: Git;
  /** How long the checks' own test run took. It may have compiled what later runs find in a cache. */
  testMs?: number;
  /** An agent's work goes on in the checkout, and a gate follows. So nothing built from edited code may stay. */
  isEarly?: boolean;
}

/** One state of the repository to test: a tree, and other texts for some of its files. */
export interface Variant {
  tree: string;
  texts?: Map<string, string>;
}

/** The runners leave out the other tests of `all` where they can. */
export interface Narrowing {
  only: TestResult[];
  all: TestResult[];
}

const BUDGET = { testRuns: 5, extraMs: 10_000 };
/** Emptied code may loop for ever. */
const TIMEOUT = { testRuns: 3, extraMs: 20_000 };

export const idOf = ({ suite, path, name }: TestResult): string => JSON.stringify([suite, path, name]);

/** Runs the tests on variants of one change, in one checkout, and keeps the time. */
export class VariantRunner {
  /** Whether the set-up runs before every run, because it may be what builds the code. */
  repeatsSetup = false;
  private askRunners = true;
  private testMs: number | undefined;
  private readonly started = Date.now();
  private readonly runs = new Map<string, TestRun>();

  constructor(
    private readonly change: Change,
    private readonly place: ProofCheckout,
    private readonly env: Environment,
  ) {}

  get hasSetup(): boolean {
    return this.named('setup').length > 0;
  }

  get budgetSeconds(): number {
    const minutes = this.change.config.gates['proof-minutes'];
    return minutes ? minutes * 60 : (BUDGET.testRuns * (this.testMs ?? 0) + BUDGET.extraMs) / 1000;
  }

  get hasTimeLeft(): boolean {
    return Date.now() - this.started < this.budgetSeconds * 1000;
  }

  /** The run that all others are compared with. The checkout shows the change, and is set up and built. */
  async runUnchanged(): Promise<TestRun> {
    const asked = await this.runTests();
    if (!asked.failure || asked.tests.some(({ status }) => status === 'failed')) return asked;
    // The checks have passed, so it may be the request for a report that the command cannot bear.
    this.askRunners = false;
    return this.runTests();
  }

  /** Gives the earlier result if the same has been run before. */
  async run(variant: Variant, narrowed?: Narrowing): Promise<TestRun> {
    const key = digest(
      JSON.stringify([variant.tree, [...(variant.texts ?? [])], narrowed?.only.map(idOf), this.repeatsSetup]),
    );
    const run = this.runs.get(key) ?? (await this.runAgain(variant, narrowed));
    this.runs.set(key, run);
    return run;
  }

  async runAgain(variant: Variant, narrowed?: Narrowing): Promise<TestRun> {
    await this.show(variant);
    const failure = await this.build();
    if (failure) return { ...emptyReport(), unloadable: [{ error: failure.output }], failure };
    return this.runTests(narrowed && (await this.selectionOf(narrowed.only, narrowed.all)));
  }

  /** Puts the change's own files back. */
  async finish(): Promise<void> {
    await this.show({ tree: this.change.to });
    if (this.place.isEarly) await this.build();
  }

  private named(...names: string[]): CheckCommand[] {
    return this.place.checks.commands.filter(({ name }) => names.includes(name));
  }

  private runCommand(command: CheckCommand, timeoutMs?: number): Promise<CheckFailure | undefined> {
    const { checks, secrets } = this.place;
    const timeoutMinutes = timeoutMs ? timeoutMs / 60_000 : checks.timeoutMinutes;
    const env = { ...checks.env, ...this.env };
    return runChecks(
      { ...checks, commands: [command], env, timeoutMinutes },
      this.place.checkout.folder,
      secrets,
      { expectsFailure: true },
    );
  }

  /** A set-up may fail because it needs the new code. The tests then run on what is installed already. */
  private async build(): Promise<CheckFailure | undefined> {
    for (const command of this.repeatsSetup
      ? this.named('setup', 'build', 'typecheck')
      : this.named('build')) {
      const failure = await this.runCommand(command);
      if (!failure || command.name === 'typecheck') continue;
      if (command.name === 'build' || isLoadError(failure.output)) return failure;
    }
    return undefined;
  }

  private async runTests(selection?: Selection): Promise<TestRun> {
    const { change, askRunners, testMs } = this;
    const { checkout, secrets } = this.place;
    const timeoutMs = testMs && TIMEOUT.testRuns * testMs + TIMEOUT.extraMs;
    const started = Date.now();
    const run = await runTests({
      checkout,
      commands: this.named('test'),
      runCommand: (command) => this.runCommand(command, timeoutMs),
      paths: [...(await change.after.paths()), ...(await change.before.paths())],
      junitGlob: change.config.checks.report,
      selection,
      askRunners,
      secrets: Object.values(secrets),
    });
    if (!run.failure || run.tests.length > 0)
      this.testMs ??= Math.max(Date.now() - started, this.place.testMs ?? 0);
    return run;
  }

  private async selectionOf(tests: TestResult[], all: TestResult[]): Promise<Selection> {
    const top = await realpath(this.place.checkout.folder);
    const filesOf = (some: TestResult[]) =>
      new Set(some.flatMap(({ path }) => (path ? join(top, path) : [])));
    const files = filesOf(tests);
    return { tests, files: [...files], otherFiles: [...filesOf(all)].filter((path) => !files.has(path)) };
  }

  private async show(variant: Variant): Promise<void> {
    const { checkout } = this.place;
    await checkout.run(['read-tree', '--reset', '-u', variant.tree]);
    for (const [path, text] of variant.texts ?? []) await writeFile(join(checkout.folder, path), text);
    // Python takes a file for unchanged if it has the same size and was written in the same second.
    const paths = this.change.files.map(({ path }) => path);
    for (const folder of new Set(paths.filter((path) => path.endsWith('.py')).map(dirname)))
      await rm(join(checkout.folder, folder, '__pycache__'), { recursive: true, force: true });
  }
}
