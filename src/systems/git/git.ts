import { spawn } from 'node:child_process';
import { exec } from '@actions/exec';
import { HaltError } from '../../domain/halt.js';
import { childEnvironment, type Environment } from '../child-process/environment.js';

interface RunOptions {
  input?: string | Buffer;
  env?: Environment;
}

export interface GitResult {
  code: number;
  stdout: Buffer;
  stderr: string;
}

// An agent can write to `.git`. Without the first two, git would run whatever it planted there.
const SETTINGS = [
  'core.hooksPath=/dev/null',
  'core.fsmonitor=false',
  'core.quotePath=false',
  'commit.gpgSign=false',
  'gc.auto=0',
  'maintenance.auto=false',
].flatMap((setting) => ['-c', setting]);

const NAME = 'github-actions[bot]';
export const EMAIL = '41898282+github-actions[bot]@users.noreply.github.com';

const ENVIRONMENT = {
  GIT_AUTHOR_NAME: NAME,
  GIT_AUTHOR_EMAIL: EMAIL,
  GIT_COMMITTER_NAME: NAME,
  GIT_COMMITTER_EMAIL: EMAIL,
  GIT_TERMINAL_PROMPT: '0',
  // A scratch clone has no remote to download from, and git would fail the checkout.
  GIT_LFS_SKIP_SMUDGE: '1',
  GIT_LITERAL_PATHSPECS: '1',
  GIT_NO_REPLACE_OBJECTS: '1',
  LC_ALL: 'C',
};

/** What git says of an object that a shallow, partial or damaged clone lacks. */
const MISSING_OBJECT =
  /(?:bad (?:tree )?object|unable to (?:read|parse)|could not (?:read|fetch|parse)|missing \w+ object|not a valid object name|invalid (?:object|revision range|symmetric difference)|loose object)\b.*\b[0-9a-f]{40}\b(?!:)|bad object HEAD|not a tree object/i;

export function missingObject(detail: string): HaltError {
  return new HaltError(
    'bad-input',
    `This clone lacks a git object, so it is shallow, partial or damaged: ${detail}`,
    'Run `git fetch --refetch`, with `--unshallow` in a shallow clone, or clone the repository again. In a workflow, check out without `filter` and with `fetch-depth: 0`.',
  );
}

function failureOf([command]: string[], stderr: string): Error {
  return MISSING_OBJECT.test(stderr) ? missingObject(stderr) : new Error(`git ${command} failed: ${stderr}`);
}

/** One local repository. */
export class Git {
  constructor(readonly folder: string) {}

  /** The top of the clone that holds a folder, if one does. */
  static topOf(folder: string): Promise<string | undefined> {
    return new Git(folder).query(['rev-parse', '--show-toplevel']);
  }

  static async open(folder: string): Promise<Git> {
    const top = await Git.topOf(folder);
    if (top !== undefined) return new Git(top);
    throw new HaltError(
      'bad-input',
      `${folder} is not inside a git clone.`,
      'Run this in a clone of the repository. In a workflow, add `actions/checkout` before this step.',
    );
  }

  async attempt(args: string[], { input, env }: RunOptions = {}): Promise<GitResult> {
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    const code = await exec('git', [...SETTINGS, ...args], {
      cwd: this.folder,
      env: childEnvironment({ ...ENVIRONMENT, ...env }),
      input: input === undefined ? undefined : Buffer.from(input),
      silent: true,
      ignoreReturnCode: true,
      listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
    });
    return { code, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString().trim() };
  }

  /** For large output. `exec` searches all that it has read for line ends at each chunk, which is quadratic. */
  async *stream(args: string[], { input, env }: RunOptions = {}): AsyncGenerator<Buffer> {
    const child = spawn('git', [...SETTINGS, ...args], {
      cwd: this.folder,
      env: childEnvironment({ ...ENVIRONMENT, ...env }),
    });
    let stderr = '';
    child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
    child.on('error', (error) => (stderr += error.message));
    const ended = new Promise<number | null>((resolve) => child.on('close', resolve));
    // git may fail before it reads its input, and then its own message is the one to give.
    child.stdin.on('error', () => undefined).end(input);
    yield* child.stdout as AsyncIterable<Buffer>;
    if ((await ended) !== 0) throw failureOf(args, stderr.trim());
  }

  async bytes(args: string[], options?: RunOptions): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for await (const chunk of this.stream(args, options)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  /** The output, less its final newline. */
  async run(args: string[], options?: RunOptions): Promise<string> {
    const { code, stdout, stderr } = await this.attempt(args, options);
    if (code !== 0) throw failureOf(args, stderr);
    return stdout.toString().replace(/\n$/, '');
  }

  /** The output of a command that was given `-z`. */
  async list(args: string[]): Promise<string[]> {
    return (await this.bytes(args)).toString().split('\0').filter(Boolean);
  }

  /** The output, or nothing where the command fails. */
  async query(args: string[]): Promise<string | undefined> {
    const { code, stdout } = await this.attempt(args);
    return code === 0 ? stdout.toString().trim() : undefined;
  }

  findCommit(ref: string): Promise<string | undefined> {
    return this.query(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  }

  async commit(ref: string): Promise<string> {
    const commit = await this.findCommit(ref);
    if (commit) return commit;
    throw new HaltError(
      'bad-input',
      `This clone has no commit \`${ref}\`.`,
      'Check the name, or fetch it first.',
    );
  }

  async isAncestor(ancestor: string, descendant: string): Promise<boolean> {
    return (await this.query(['merge-base', '--is-ancestor', ancestor, descendant])) !== undefined;
  }

  /** Where a shallow clone's history ends, its last commits still name their parents. */
  private async cutOffParents(head: string): Promise<string[]> {
    const ends = await this.query(['rev-list', '--max-parents=0', head, '--']);
    const objects = await this.run(['cat-file', '--batch'], { input: `${ends}\n` });
    const headers = objects.match(/^\w+ commit \d+\ntree \w+\n(?:parent \w+\n)*/gm) ?? [];
    return headers.flatMap((header) => header.match(/(?<=^parent )\w+/gm) ?? []);
  }

  async mergeBase(base: string, head: string): Promise<string> {
    const commit = await this.query(['merge-base', base, head]);
    if (commit) return commit;
    if ((await this.cutOffParents(head)).includes(base)) return base;
    throw new HaltError(
      'bad-input',
      `The commits ${base.slice(0, 7)} and ${head.slice(0, 7)} share no history in this clone.`,
      'Check the base and the head. In a shallow clone, run `git fetch --unshallow`.',
    );
  }

  async readFile(commit: string, path: string): Promise<Buffer | undefined> {
    const { code, stdout, stderr } = await this.attempt(['cat-file', 'blob', `${commit}:${path}`]);
    if (code === 0) return stdout;
    // git says this of a folder too. A file whose contents are missing must not pass for one that does not exist.
    const isUnreadable = /bad file|promisor/.test(stderr);
    if (isUnreadable && /^\d+ blob /.test(await this.run(['ls-tree', '--full-tree', commit, '--', path])))
      throw missingObject(`the contents of ${path}.`);
    return undefined;
  }
}
