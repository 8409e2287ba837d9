import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';

import { join } from 'node:path';
import { promisify } from 'node:util';
import { logCalls } from './call-log.js';
import { Client } from './client.js';
import { ALL_WRITE, USERS, type Permissions, type User } from './github/accounts.js';
import { Hub } from './github/hub.js';
import { GIT_ENVIRONMENT } from './github/repository.js';
import { Server } from './github/server.js';
import { Machine, type MachineOptions } from './machine.js';
import { Runner } from './runner/runner.js';
import { nextDue, type Schedule } from './runner/schedules.js';
import { copySuite, suiteIn, temporaryFolder, type Suite } from './suite.js';
import type { Settings } from './github/records.js';

/** The name under which workflows in the sandbox find Epicline. */
export const SUITE = 'example/epicline@v0';

const STRICT = {
  rateLimits: true,
  listLagSeconds: 3,
  secondsPerWrite: 1,
  protectDefaultBranch: true,
  actionsMayOpenPulls: true,
};

export interface SandboxOptions {
  workflows?: boolean;
  secrets?: Record<string, string>;
  /** Overrides the strict defaults. */
  settings?: Partial<Settings>;
  machine?: MachineOptions;
}

interface CliOptions {
  cwd?: string;
  as?: Client;
  env?: NodeJS.ProcessEnv;
}

/** The same for every sandbox, so made once. */
let initFiles: Record<string, string> | undefined;

/** A simulated GitHub with one repository, and a runner for its workflows. */
export class Sandbox {
  readonly folder = temporaryFolder('sandbox');
  readonly hub: Hub;
  readonly server: Server;
  readonly suite: Suite;
  readonly machine: Machine;
  readonly runner?: Runner;

  readonly admin: Client;
  readonly maintainer: Client;
  readonly triager: Client;
  readonly outsider: Client;
  readonly bot: Client;

  static async start(options: SandboxOptions = {}) {
    const sandbox = new Sandbox(options);
    await sandbox.server.listen();
    return sandbox;
  }

  private constructor({ workflows = true, secrets = {}, settings, machine }: SandboxOptions) {
    const { folder } = this;
    const hub = new Hub(join(folder, 'repository.git'), {
      ...STRICT,
      secretNames: Object.keys(secrets),
      ...settings,
    });
    this.hub = hub;
    this.server = new Server(hub);

    const shared = process.env.EPICLINE_SANDBOX_SUITE ?? copySuite(folder);
    this.suite = hub.suite = { name: SUITE, folder: suiteIn(shared) };
    this.machine = new Machine(join(folder, 'machine'), { cache: join(shared, 'compiled'), ...machine });
    if (workflows) this.runner = new Runner(hub, join(folder, 'jobs'), this.suite, this.machine, secrets);

    this.admin = this.signIn(USERS.admin);
    this.maintainer = this.signIn(USERS.maintainer);
    this.triager = this.signIn(USERS.triager);
    this.outsider = this.signIn(USERS.outsider);
    this.bot = this.signIn(USERS.actions, ALL_WRITE);
  }

  signIn(user: User, permissions?: Permissions) {
    return new Client(this.hub, this.hub.signIn(user, permissions));
  }

  get addresses() {
    const { url, fullName } = this.hub;
    return {
      api_url: `${url}/api/v3`,
      graphql_url: `${url}/api/graphql`,
      server_url: url,
      repository: fullName,
    };
  }

  /** The jobs that ran, in the order in which their runs began. */
  get jobs() {
    return this.hub.runs.flatMap((run) => run.jobs).filter(({ result }) => result !== 'skipped');
  }

  newFolder() {
    return mkdtempSync(join(this.folder, 'folder-'));
  }

  /** The files that `epicline init` writes, by path. */
  async initFiles() {
    if (initFiles) return initFiles;
    const cwd = this.newFolder();
    const { json } = await this.cli(['init', '--from', SUITE, '--json'], { cwd });
    const { written } = json as { written: string[] };
    initFiles = Object.fromEntries(written.map((path) => [path, readFileSync(join(cwd, path), 'utf8')]));
    return initFiles;
  }

  async clone(folder = this.newFolder()) {
    const env = GIT_ENVIRONMENT;
    await promisify(execFile)(
      'git',
      ['clone', '--quiet', '--no-hardlinks', this.hub.repository.folder, folder],
      { env },
    );
    await promisify(execFile)(
      'git',
      ['remote', 'set-url', 'origin', `${this.hub.url}/${this.hub.fullName}.git`],
      { env, cwd: folder },
    );
    return folder;
  }

  /** The variables that point `epicline` at the sandbox. `as` is the Client whose token it gets. */
  variables(as = this.maintainer) {
    const addresses = Object.entries(this.addresses).map(
      ([name, value]) => [`GITHUB_${name.toUpperCase()}`, value] as const,
    );
    return { ...Object.fromEntries(addresses), GITHUB_TOKEN: as.token };
  }

  /** Runs the built `epicline` command against the sandbox. */
  async cli(args: string[], { cwd = this.folder, as = this.maintainer, env }: CliOptions = {}) {
    const all = { ...this.machine.environment(this.newFolder()), ...this.variables(as), ...env };
    const started = this.machine.startNode(join(this.suite.folder, 'dist/cli.js'), args, { cwd, env: all });
    as.caller.job = { kill: () => started.kill('SIGKILL') };
    const { code, stdout, stderr } = await started.ended;
    return {
      code,
      stdout,
      stderr,
      json: args.includes('--json') && stdout ? (JSON.parse(stdout) as unknown) : undefined,
    };
  }

  #checkProblems() {
    const problems = this.hub.problems.splice(0);
    if (problems.length > 0)
      throw new Error(`The sandbox was asked for what it cannot do:\n${problems.join('\n')}`);
  }

  /** Waits until every workflow run has ended. */
  async settle() {
    await this.runner?.settle();
    this.#checkProblems();
  }

  #fire({ path, cron }: Schedule) {
    this.hub.announce('schedule', this.maintainer.caller, { workflow: path, schedule: cron });
    return this.settle();
  }

  /** Lets time pass, and then the most frequent schedule fire once. A daily one is waited for. */
  async sweep(minutes = 60) {
    const { hub } = this;
    hub.pass(minutes * 60);
    const [schedule] = this.runner?.schedules() ?? [];
    if (!schedule) return this.settle();
    if (schedule.isDaily) hub.pass((nextDue(schedule, hub.time) - hub.time) / 1000);
    return this.#fire(schedule);
  }

  /** Lets time pass, and each enabled schedule fire whenever it is due. */
  async wait(hours: number) {
    const { hub } = this;
    const end = hub.time + hours * 3_600_000;
    for (;;) {
      const now = hub.time;
      const [next] = (this.runner?.schedules() ?? [])
        .map((schedule) => ({ schedule, due: nextDue(schedule, now) }))
        .sort((a, b) => a.due - b.due);
      hub.pass(Math.max(0, Math.min(next?.due ?? end, end) - now) / 1000);
      if (!next || next.due > end) return;
      await this.#fire(next.schedule);
    }
  }

  async close() {
    await this.runner?.stop();
    await this.server.close();
    logCalls(this.server);
    await rm(this.folder, { recursive: true, force: true, maxRetries: 5 });
    this.#checkProblems();
  }
}
