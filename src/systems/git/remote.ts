import { HaltError } from '../../domain/halt.js';
import type { Environment } from '../child-process/environment.js';
import type { Git, GitResult } from './git.js';

/** Branch names with the commit that each should move to. `null` deletes the branch. */
export type BranchUpdates = Record<string, string | null>;

export function deletions(branches: string[]): BranchUpdates {
  return Object.fromEntries(branches.map((branch) => [branch, null]));
}

/** The `about` of a push that GitHub refused because of its workflow files. */
export const ABOUT_WORKFLOWS = 'workflows';

/** Push errors that read like a ruleset's refusal, although the same push may pass a moment later. */
const SERVER_FAULT = /due to timeout|Internal Server Error|fatal error in commit_refs/i;

function refusal(stderr: string): HaltError {
  if (
    /returned error: 40[134]|Authentication failed|could not read Username|Repository not found/i.test(stderr)
  ) {
    return new HaltError(
      'missing-permission',
      `GitHub refused the token for git: ${stderr}`,
      'Grant `contents: write` to a job that pushes, and `contents: read` to any other.',
    );
  }
  if (/workflow/.test(stderr) && /refusing to allow/.test(stderr)) {
    return new HaltError(
      'push-refused',
      'GitHub does not let this token push a change to `.github/workflows`.',
      'Merge the base branch into the branch of the Epic or issue yourself.',
      ABOUT_WORKFLOWS,
    );
  }
  if (/exists; cannot create|directory.file conflict/.test(stderr)) {
    return new HaltError(
      'push-refused',
      `Another branch is in the way of Epicline's: ${stderr}`,
      'Rename or delete the branch that is called just `epic`, `story` or `epicline`.',
    );
  }
  if (/\[rejected\]|cannot lock ref/.test(stderr)) {
    return new HaltError(
      'github-unavailable',
      `A branch moved while it was being pushed: ${stderr}`,
      'Try again.',
    );
  }
  if (/\[remote rejected\]/.test(stderr) && !SERVER_FAULT.test(stderr)) {
    return new HaltError(
      'push-refused',
      `GitHub refused a push: ${stderr}`,
      'Exempt `epic/**/*`, `story/**/*` and `epicline/**/*` from the branch rule that it names.',
    );
  }
  return new HaltError('github-unavailable', `git could not talk to GitHub: ${stderr}`, 'Try again later.');
}

/** The repository on GitHub, as git sees it. Nothing here can force a push or move a local branch. */
export class Remote {
  readonly env: Environment;
  private readonly present = new Set<string>();
  private wholeHistory: Promise<unknown> | undefined;

  constructor(
    private readonly git: Git,
    readonly url: string,
    token: string,
  ) {
    // The token stays out of arguments and files, where other processes could read it. The empty value
    // drops a header that `actions/checkout` may have stored, since GitHub refuses two.
    const header = `http.${new URL(url).origin}/.extraheader`;
    this.env = {
      GIT_CONFIG_COUNT: '3',
      GIT_CONFIG_KEY_0: header,
      GIT_CONFIG_VALUE_0: '',
      GIT_CONFIG_KEY_1: header,
      GIT_CONFIG_VALUE_1: `Authorization: Basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
      GIT_CONFIG_KEY_2: 'credential.helper',
      GIT_CONFIG_VALUE_2: '',
    };
  }

  /** Fetching and pushing fixed commits can both be repeated safely. */
  private async call(args: string[], tries = 3): Promise<GitResult> {
    const result = await this.git.attempt(args, { env: this.env });
    if (result.code === 0) return result;
    const error = refusal(result.stderr);
    if (error.code === 'github-unavailable' && tries > 1) return this.call(args, tries - 1);
    throw error;
  }

  private download(...args: string[]): Promise<GitResult> {
    return this.call([
      'fetch',
      '--quiet',
      '--no-tags',
      '--no-write-fetch-head',
      '--no-recurse-submodules',
      ...args,
    ]);
  }

  private async unshallow(commits: string[]): Promise<void> {
    if ((await this.git.run(['rev-parse', '--is-shallow-repository'])) === 'true')
      await this.download('--unshallow', this.url, ...commits);
  }

  /** Makes sure that the clone has these commits with their history. */
  async fetch(...wanted: (string | undefined)[]): Promise<void> {
    const commits = [...new Set(wanted)].filter((commit) => commit !== undefined);
    if (commits.length > 0 && commits.every((commit) => this.present.has(commit))) return;
    this.wholeHistory ??= this.unshallow(commits).catch((error: unknown) => {
      this.wholeHistory = undefined;
      throw error;
    });
    await this.wholeHistory;
    if (commits.length === 0) return;
    if ((await this.git.query(['rev-list', '--no-walk', ...commits, '--'])) === undefined)
      await this.download(this.url, ...commits);
    for (const commit of commits) this.present.add(commit);
  }

  /** All branches move, or none. */
  async push(updates: BranchUpdates): Promise<void> {
    const refspecs = Object.entries(updates).map(
      ([branch, commit]) => `${commit ?? ''}:refs/heads/${branch}`,
    );
    if (refspecs.length === 0) return;
    await this.call(['push', '--quiet', '--atomic', '--no-follow-tags', this.url, ...refspecs]);
  }

  /** Fails as a push would if the token may not push, and changes nothing. */
  async checkPushAccess(branch: string, commit: string): Promise<void> {
    await this.call(['push', '--quiet', '--dry-run', this.url, `${commit}:refs/heads/${branch}`]);
  }

  /** The commit of each ref that matches a pattern, by full name. An annotated tag gives its commit. */
  async refs(...patterns: string[]): Promise<Map<string, string>> {
    const { stdout } = await this.call(['ls-remote', this.url, ...patterns]);
    const lines = [...stdout.toString().matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)];
    return new Map(lines.map(([, commit = '', name = '']) => [name, commit]));
  }

  async tags(): Promise<Map<string, string>> {
    const refs = [...(await this.refs('refs/tags/*'))];
    return new Map(refs.map(([name, commit]) => [name.slice('refs/tags/'.length), commit]));
  }
}
