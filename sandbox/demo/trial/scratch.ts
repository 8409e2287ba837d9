// The scratch repository of a trial, on whichever GitHub the environment names.
import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PROJECT } from '../../project.js';
import { Refused, RestClient } from '../../rest-client.js';
import { BadUsage } from '../rehearsal.js';

export interface Run {
  id: number;
  name: string;
  display_title: string;
  event: string;
  status: string;
  conclusion: string | null;
  html_url: string;
  actor: { login: string };
}

export interface ScratchOptions {
  /** `OWNER/SCRATCH` */
  repository: string;
  /** Holds the token and GitHub's addresses. git and `epicline` get it too. */
  env: NodeJS.ProcessEnv;
  /** An empty folder, which becomes a clone. */
  folder: string;
  pollSeconds: number;
}

const UNFINISHED = ['requested', 'pending', 'queued', 'waiting', 'in_progress'];
/** Run lists lag, so the workflows count as finished only after this many looks in a row show nothing new. */
const QUIET_LOOKS = 4;
/** How many looks an event gets to start its run. */
const LOOKS_FOR_A_START = 36;
const MAX_WAIT_MINUTES = 60;
const READ_TRIES = 4;

function addressesIn({ GITHUB_API_URL: api, GITHUB_SERVER_URL: server }: NodeJS.ProcessEnv) {
  if (!api && !server) return { api: 'https://api.github.com', server: 'https://github.com' };
  if (api && server && URL.canParse(api) && URL.canParse(server))
    return { api: api.replace(/\/+$/, ''), server: server.replace(/\/+$/, '') };
  throw new BadUsage('Set both GITHUB_API_URL and GITHUB_SERVER_URL to URLs, or neither for github.com.');
}

export class Scratch {
  readonly url: string;
  readonly maintainer: RestClient;
  /** How often the Epic stood still until a sweep was started by hand. */
  sweeps = 0;
  #defaultBranch = 'main';
  /** The newest run at the end of the last wait. Absent before the first, which follows no command. */
  #settledAt?: number;
  readonly #env: NodeJS.ProcessEnv;

  constructor(private readonly options: ScratchOptions) {
    const { repository, env } = options;
    const token = env.GH_TOKEN || env.GITHUB_TOKEN;
    if (!token) throw new BadUsage('A trial needs a token. Set GH_TOKEN to that of `gh auth token`.');
    const { api, server } = addressesIn(env);
    this.url = `${server}/${repository}`;
    this.maintainer = new RestClient(token, () => `${api}/repos/${repository}`);
    this.#env = { ...env, GH_TOKEN: token, GITHUB_TOKEN: token, GITHUB_REPOSITORY: repository };
  }

  /** A read that outlasts a dropped connection or a server's fault. */
  async read<Answer>(path: string, tries = READ_TRIES): Promise<Answer> {
    try {
      return await this.maintainer.request<Answer>(`GET ${path}`);
    } catch (error) {
      if (tries === 1 || (error instanceof Refused && error.status < 500)) throw error;
      await this.pause();
      return this.read(path, tries - 1);
    }
  }

  pause() {
    return sleep(this.options.pollSeconds * 1000);
  }

  #execute(program: string, args: string[], env?: NodeJS.ProcessEnv) {
    const options = { cwd: this.options.folder, env: { ...this.#env, ...env }, maxBuffer: 2 ** 26 };
    return new Promise<{ failed: boolean; stdout: string; stderr: string }>((resolve) =>
      execFile(program, args, options, (error, stdout, stderr) =>
        resolve({ failed: error !== null, stdout, stderr: stderr || (error?.message ?? '') }),
      ),
    );
  }

  /** The token travels in the environment, and is stored nowhere. */
  async #git(...args: string[]) {
    const settings = Object.entries({
      [`http.${new URL(this.url).origin}/.extraheader`]: `Authorization: Basic ${btoa(`x-access-token:${this.maintainer.token}`)}`,
      'credential.helper': '',
      'core.hooksPath': '/dev/null',
      'commit.gpgSign': 'false',
      'user.name': 'Epicline trial',
      'user.email': 'trial@example.com',
    });
    const env: NodeJS.ProcessEnv = { GIT_TERMINAL_PROMPT: '0', GIT_CONFIG_COUNT: String(settings.length) };
    for (const [index, [key, value]] of settings.entries())
      Object.assign(env, { [`GIT_CONFIG_KEY_${index}`]: key, [`GIT_CONFIG_VALUE_${index}`]: value });
    const { failed, stdout, stderr } = await this.#execute('git', args, env);
    if (!failed) return stdout;
    throw new BadUsage(
      `git ${args[0]} failed: ${stderr.trim()}\nThe token needs the scopes \`repo\` and \`workflow\`: \`gh auth refresh --scopes workflow\` adds the second.`,
    );
  }

  /** Runs this clone's `epicline` with `--json` among the arguments. */
  async cli(args: string[]) {
    const { stdout, stderr } = await this.#execute(process.execPath, [join(PROJECT, 'dist/cli.js'), ...args]);
    const json = JSON.parse(stdout || '{}') as { error?: unknown; halt?: unknown };
    if (!stdout || json.error || json.halt)
      throw new Error(`\`epicline ${args[0]}\` failed: ${stderr.trim()}`);
    return { json };
  }

  async requireEmpty() {
    const { default_branch } = await this.read<{ default_branch: string }>('').catch((error: Error) => {
      throw new BadUsage(
        `${this.url} cannot be read (${error.message}). Check the token, or create it with \`gh repo create ${this.options.repository} --public\`.`,
      );
    });
    this.#defaultBranch = default_branch;
    const hasCommits = (await this.#git('ls-remote', `${this.url}.git`)).trim() !== '';
    if (hasCommits || (await this.read<unknown[]>('/issues?state=all&per_page=1')).length > 0)
      throw new BadUsage(
        `${this.url} is not empty: it has ${hasCommits ? 'commits' : 'issues'}. Nothing was changed. Give a new repository, made without a README.`,
      );
  }

  write(files: Record<string, string | Buffer>) {
    for (const [path, content] of Object.entries(files)) {
      const target = join(this.options.folder, path);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, content);
    }
  }

  /** Pushes all that the folder holds, as the first commit. */
  async push() {
    await this.#git('init', '--quiet', `--initial-branch=${this.#defaultBranch}`);
    await this.#git('add', '--all', '--force');
    await this.#git('commit', '--quiet', '--message', 'Start the library');
    await this.#git('push', '--quiet', `${this.url}.git`, `HEAD:refs/heads/${this.#defaultBranch}`);
  }

  /** Newest first. */
  async runs(maxPages = Infinity) {
    const runs: Run[] = [];
    for (let page = 1; page <= maxPages && runs.length === (page - 1) * 100; page++) {
      const answer = await this.read<{ workflow_runs: Run[] }>(`/actions/runs?per_page=100&page=${page}`);
      runs.push(...answer.workflow_runs);
    }
    return runs;
  }

  /** Waits until the runs that the last action started have ended, with all that they started in turn. */
  async settle() {
    const deadline = Date.now() + MAX_WAIT_MINUTES * 60_000;
    let [newest, quietLooks] = [this.#settledAt ?? 0, 0];
    while (quietLooks < (newest === this.#settledAt ? LOOKS_FOR_A_START : QUIET_LOOKS)) {
      if (Date.now() > deadline)
        throw new Error(`The runs at ${this.url}/actions did not end within ${MAX_WAIT_MINUTES} minutes.`);
      await this.pause();
      const runs = await this.runs(1);
      const refused = runs.find(({ conclusion }) => conclusion === 'startup_failure');
      if (refused) throw new Error(`GitHub refused to start ${refused.html_url}. That page says why.`);
      const isQuiet =
        (runs.at(0)?.id ?? 0) === newest && !runs.some(({ status }) => UNFINISHED.includes(status));
      quietLooks = isQuiet ? quietLooks + 1 : 0;
      newest = runs.at(0)?.id ?? 0;
    }
    this.#settledAt = newest;
  }

  /** Starts a sweep by hand, since a schedule can be hours late. */
  async sweep() {
    this.sweeps++;
    await this.maintainer.request('POST /actions/workflows/epicline.yml/dispatches', {
      ref: this.#defaultBranch,
    });
  }
}
