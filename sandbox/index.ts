import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';

import { join } from 'node:path';
import { promisify } from 'node:util';
import { logCalls } from './call-log.js';
import { Client } from './client.js';
import { ALL_WRITE, USERS } from './github/accounts.js';
import { Hub } from './github/hub.js';
import { GIT_ENVIRONMENT } from './github/repository.js';
import { Server } from './github/server.js';
import { Machine } from './machine.js';
import { NODE, NODE_FLAGS } from './project.js';
import { Runner } from './runner/runner.js';
import { copySuite, suiteIn, temporaryFolder } from './suite.js';

/** The name under which workflows in the sandbox find Epicline. */
export const SUITE = 'example/epicline@v0';

const STRICT = {
  rateLimits: true,
  listLagSeconds: 3,
  secondsPerWrite: 1,
  protectDefaultBranch: true,
  actionsMayOpenPulls: true,
};

/** The same for every sandbox, so made once. */
let initFiles;

/** A simulated GitHub with one repository, and a runner for its workflows. */
export class Sandbox {
  /** `settings` overrides STRICT, and `machine` gives a Machine's options. */
  static async start({ workflows = true, secrets = {}, settings, machine } = {}) {
    const sandbox = new Sandbox();
    const folder = temporaryFolder('sandbox');
    const hub = new Hub(join(folder, 'repository.git'), {
      ...STRICT,
      secretNames: Object.keys(secrets),
      ...settings,
    });
    const server = new Server(hub);
    await server.listen();

    const shared = process.env.EPICLINE_SANDBOX_SUITE ?? copySuite(folder);
    const suite = { name: SUITE, folder: suiteIn(shared) };

    Object.assign(sandbox, {
      folder,
      hub,
      server,
      suite,
      machine: new Machine(join(folder, 'machine'), { cache: join(shared, 'compiled'), ...machine }),
    });
    for (const name of ['admin', 'maintainer', 'triager', 'outsider'])
      sandbox[name] = sandbox.signIn(USERS[name]);
    sandbox.bot = sandbox.signIn(USERS.actions, ALL_WRITE);
    if (workflows)
      sandbox.runner = new Runner({
        hub,
        suite,
        secrets,
        machine: sandbox.machine,
        folder: join(folder, 'jobs'),
      });
    return sandbox;
  }

  signIn(user, permissions) {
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
    initFiles = Object.fromEntries(json.written.map((path) => [path, readFileSync(join(cwd, path), 'utf8')]));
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
    const addresses = Object.entries(this.addresses).map(([name, value]) => [
      `GITHUB_${name.toUpperCase()}`,
      value,
    ]);
    return { ...Object.fromEntries(addresses), GITHUB_TOKEN: as.token };
  }

  /** Runs the built `epicline` command against the sandbox. */
  async cli(args, { cwd = this.folder, as = this.maintainer, env } = {}) {
    const all = { ...this.machine.environment(this.newFolder()), ...this.variables(as), ...env };
    const running = promisify(execFile)(
      NODE,
      [...NODE_FLAGS, join(this.suite.folder, 'dist/cli.js'), ...args],
      {
        cwd,
        env: all,
        maxBuffer: 2 ** 28,
      },
    );
    as.caller.job = { kill: () => running.child.kill('SIGKILL') };
    const { code = 0, stdout, stderr } = await running.catch((error) => error);
    return { code, stdout, stderr, json: args.includes('--json') && stdout ? JSON.parse(stdout) : undefined };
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

  /** Lets time pass, and then the schedule fire. */
  sweep(minutes = 60) {
    this.hub.pass(minutes * 60);
    this.hub.announce('schedule', this.maintainer.caller, {});
    return this.settle();
  }

  async close() {
    await this.runner?.stop();
    await this.server.close();
    logCalls(this.server);
    await rm(this.folder, { recursive: true, force: true, maxRetries: 5 });
    this.#checkProblems();
  }
}
