import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Refuses what GitHub refuses in a push. The server says who is pushing through these variables. */
const PRE_RECEIVE = `#!/bin/sh
zero=0000000000000000000000000000000000000000
while read old new ref; do
  case "$ref" in refs/pull/*) echo "deny updating a hidden ref" >&2; exit 1;; esac
  if [ "$ref" = "$PROTECTED_REF" ]; then
    echo "GH013: Repository rule violations found for $ref. Changes must be made through a pull request." >&2; exit 1
  fi
  [ "$new" = $zero ] || [ -n "$MAY_PUSH_WORKFLOWS" ] && continue
  file=$( { git rev-list "$new" --not --all | git diff-tree --stdin -m -r --no-commit-id --name-only -- .github/workflows
            [ "$old" = $zero ] || git diff-tree -r --name-only "$old" "$new" -- .github/workflows; } | head -n 1)
  # A new ref's workflows must be those that some branch has at its head now.
  if [ "$old" = $zero ] && workflows=$(git rev-parse --quiet --verify "$new:.github/workflows"); then
    known=$(git for-each-ref --format='%(objectname):.github/workflows' refs/heads | git cat-file --batch-check)
    case "$known" in *"$workflows"*) ;; *) file=.github/workflows;; esac
  fi
  if [ -n "$file" ]; then
    echo "refusing to allow a GitHub App to create or update workflow $file without workflows permission" >&2; exit 1
  fi
done
`;

const CONFIG = `[core]
\tfsync = none
[http]
\treceivepack
[uploadpack]
\tallowAnySHA1InWant
[receive]
\tfsckObjects
\tautogc = false
`;

export const GIT_ENVIRONMENT = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'maintainer',
  GIT_AUTHOR_EMAIL: 'maintainer@example.com',
  GIT_COMMITTER_NAME: 'maintainer',
  GIT_COMMITTER_EMAIL: 'maintainer@example.com',
};

const READS = ['cat-file', 'ls-tree', 'merge-base', 'rev-parse'];
const NAMES_OBJECT = /^(-|blob$|[0-9a-f]{40})/;

/** Contents by path. `null` deletes a file. */
export type Files = Record<string, string | Buffer | null>;

interface GitOptions {
  input?: string | Buffer;
  env?: NodeJS.ProcessEnv;
}

/** The real bare repository behind the simulated GitHub. */
export class Repository {
  #answers = new Map<string, unknown>();
  /** Answers that hold until a ref moves. */
  #recentAnswers = new Map<string, string>();

  constructor(readonly folder: string) {
    mkdirSync(join(folder, 'hooks'), { recursive: true });
    this.git(['init', '--quiet', '--bare', '--template=', '--initial-branch=main']);
    appendFileSync(join(folder, 'config'), CONFIG);
    writeFileSync(join(folder, 'hooks/pre-receive'), PRE_RECEIVE);
    chmodSync(join(folder, 'hooks/pre-receive'), 0o755);
  }

  bytes(args: string[], { input, env }: GitOptions = {}) {
    if (!READS.includes(args[0])) this.#recentAnswers.clear();
    return execFileSync('git', args, {
      cwd: this.folder,
      env: { ...GIT_ENVIRONMENT, ...env },
      input,
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    });
  }

  git(args: string[], options?: GitOptions) {
    return this.bytes(args, options).toString().trimEnd();
  }

  /** For a question about fixed commits, whose answer cannot change. */
  remembered<T>(key: string, ask: () => T) {
    if (!this.#answers.has(key)) this.#answers.set(key, ask());
    return this.#answers.get(key) as T;
  }

  /** The output, or nothing where git fails. */
  query(args: string[]) {
    const key = args.join('\0');
    const isFixed = args.slice(1).every((arg) => NAMES_OBJECT.test(arg));
    try {
      if (!READS.includes(args[0])) return this.git(args);
      if (isFixed) return this.remembered(key, () => this.git(args));
      if (!this.#recentAnswers.has(key)) this.#recentAnswers.set(key, this.git(args));
      return this.#recentAnswers.get(key);
    } catch {
      return undefined;
    }
  }

  readRefs() {
    const lines = this.git(['for-each-ref', '--format=%(refname) %(objectname)']).split('\n').filter(Boolean);
    return new Map(lines.map((line) => line.split(' ') as [string, string]));
  }

  resolve(ref: string) {
    return this.query(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  }

  isAncestor(ancestor: string, descendant: string) {
    return this.query(['merge-base', '--is-ancestor', ancestor, descendant]) !== undefined;
  }

  read(ref: string, path: string) {
    return this.query(['cat-file', 'blob', `${ref}:${path}`]);
  }

  commitTree(tree: string, parents: string[], message: string) {
    return this.git(['commit-tree', tree, ...parents.flatMap((parent) => ['-p', parent])], {
      input: message,
    });
  }

  /** Nothing if the two conflict. */
  merge(base: string, head: string, message: string, { squash = false } = {}) {
    const tree = this.query(['merge-tree', '--write-tree', base, head]);
    return tree && this.commitTree(tree, squash ? [base] : [base, head], message);
  }

  /** Writes blobs with one process, and gives their ids. */
  #store(contents: (string | Buffer)[]) {
    const input = contents.flatMap((content, index) => [
      `blob\nmark :${index + 1}\ndata ${Buffer.byteLength(content)}\n`,
      content,
      `\nget-mark :${index + 1}\n`,
    ]);
    return this.git(['fast-import', '--quiet'], {
      input: Buffer.concat(input.map((part) => Buffer.from(part))),
    }).split('\n');
  }

  /** A commit that sets these files. `null` deletes one. No ref moves. */
  commitFiles(parent: string | undefined, files: Files, message: string) {
    const env = { GIT_INDEX_FILE: join(this.folder, 'scratch-index') };
    this.git(['read-tree', parent ?? '--empty'], { env });
    const ids = this.#store(Object.values(files).filter((content) => content !== null));
    const entries = Object.entries(files).map(([path, content]) =>
      content === null ? `0 ${'0'.repeat(40)}\t${path}\0` : `100644 ${ids.shift()}\t${path}\0`,
    );
    this.git(['update-index', '-z', '--index-info'], { env, input: entries.join('') });
    const tree = this.git(['write-tree'], { env });
    rmSync(env.GIT_INDEX_FILE);
    return this.commitTree(tree, parent ? [parent] : [], message);
  }
}
