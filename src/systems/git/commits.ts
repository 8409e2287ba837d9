import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { code, plain, restore } from '../../base/markdown/escape.js';
import { HaltError } from '../../domain/halt.js';
import { withScratchFolder } from '../child-process/scratch.js';
import type { Git } from './git.js';

export interface Message {
  subject: string;
  /** What it is in the terms of Conventional Commits, such as `feat`. See `inStyle`. */
  type?: string;
  /** One line between the subject and the trailers. */
  body?: string;
  /** A list gives a trailer for each of its values. */
  trailers: Record<string, string | number | string[]>;
}

/** The subject and each value are cut down to one line, so neither a title nor a path can pass for a trailer. */
export function formatMessage({ subject, body, trailers }: Message): string {
  const lines = Object.entries(trailers).flatMap(([name, values]) =>
    [values].flat().map((value) => `${name}: ${plain(String(value))}`),
  );
  return `${plain(subject)}\n\n${body ? `${plain(body)}\n\n` : ''}${lines.join('\n')}\n`;
}

export function commitTree(git: Git, tree: string, parents: string[], message: Message, date?: string) {
  return git.run(['commit-tree', tree, ...parents.flatMap((parent) => ['-p', parent])], {
    input: formatMessage(message),
    env: date ? { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } : {},
  });
}

/** The commit takes its date from its parents, so that a repeated step makes the very same commit. */
async function repeatableCommit(
  git: Git,
  tree: string,
  parents: string[],
  message: Message,
): Promise<string> {
  const times = await git.run(['log', '--no-walk', '--no-show-signature', '--format=%ct', ...parents, '--']);
  return commitTree(git, tree, parents, message, `@${Math.max(...times.split('\n').map(Number))} +0000`);
}

/** Merges without a working tree, so nothing of the repository is run. Files that conflict hold git's markers. */
export async function mergeTrees(git: Git, into: string, from: string) {
  const result = await git.attempt([
    'merge-tree',
    '--write-tree',
    '--name-only',
    '--no-messages',
    '-z',
    into,
    from,
  ]);
  const [tree, ...conflicts] = result.stdout.toString().split('\0').filter(Boolean);
  if (tree === undefined)
    throw new Error(`git merge-tree failed (it needs git 2.38 or later): ${result.stderr}`);
  return { tree, conflicts, clean: result.code === 0 };
}

/** A commit with the message of `original`, and another tree and parent. */
export async function recommit(git: Git, original: string, tree: string, parent: string): Promise<string> {
  const message = await git.run(['log', '--no-walk', '--no-show-signature', '--format=%B', original, '--']);
  return git.run(['commit-tree', tree, '-p', parent], { input: `${message}\n` });
}

/** Makes the commits that `head` has beyond `base` again on top of it. Gives nothing if one of them conflicts. */
export async function replayCommits(git: Git, base: string, head: string): Promise<string | undefined> {
  let tip = base;
  for (const { id } of await commitsBetween(git, base, head)) {
    const { tree, clean } = await mergeTrees(git, base, id);
    if (!clean) return undefined;
    tip = await recommit(git, id, tree, tip);
  }
  return tip;
}

export async function mergeCommits(git: Git, into: string, from: string, message: Message): Promise<string> {
  const { tree, conflicts, clean } = await mergeTrees(git, into, from);
  if (clean) return repeatableCommit(git, tree, [into, from], message);
  throw mergeConflict(`"${message.subject}" has conflicts in ${conflicts.map(code).join(', ')}.`);
}

const EXECUTABLE = '100755';

/** New contents, by path. */
export type Edits = Map<string, string | Uint8Array>;

/** A tree or a commit's tree with new contents for some paths. No working tree is touched. */
export function treeWith(git: Git, tree: string, files: Edits): Promise<string> {
  return withScratchFolder(async (folder) => {
    const env = { GIT_INDEX_FILE: join(folder, 'index') };
    const file = join(folder, 'content');
    await git.run(['read-tree', tree], { env });
    const executables = (await git.list(['ls-tree', '-r', '-z', '--full-tree', tree]))
      .filter((entry) => entry.startsWith(EXECUTABLE))
      .map((entry) => entry.slice(entry.indexOf('\t') + 1));
    for (const [path, content] of files) {
      await writeFile(file, content);
      const blob = await git.run(['hash-object', '-w', '--no-filters', file]);
      const mode = executables.includes(path) ? EXECUTABLE : '100644';
      await git.run(['update-index', '--add', '--cacheinfo', mode, blob, path], { env });
    }
    return git.run(['write-tree'], { env });
  });
}

/** A tree without some of its files. `entries` are put in their place, each as `git ls-tree` prints it. */
export async function treeWithout(
  git: Git,
  tree: string,
  paths: string[],
  entries: string[] = [],
): Promise<string> {
  if (paths.length === 0) return tree;
  return withScratchFolder(async (folder) => {
    const env = { GIT_INDEX_FILE: join(folder, 'index') };
    await git.run(['read-tree', tree], { env });
    await git.run(['update-index', '--force-remove', '-z', '--stdin'], { env, input: paths.join('\0') });
    if (entries.length > 0)
      await git.run(['update-index', '-z', '--index-info'], { env, input: `${entries.join('\0')}\0` });
    return git.run(['write-tree'], { env });
  });
}

/** A commit's tree, with some paths as the commit `source` has or lacks them. */
export async function treeWithFilesOf(
  git: Git,
  commit: string,
  source: string,
  paths: string[],
): Promise<string> {
  const wanted = new Set(paths);
  const entries = await git.list(['ls-tree', '-r', '-z', '--full-tree', source]);
  const taken = entries.filter((entry) => wanted.has(entry.slice(entry.indexOf('\t') + 1)));
  return treeWithout(git, `${commit}^{tree}`, paths, taken);
}

/** Commits new contents for some paths, without a working tree. */
export async function commitFiles(git: Git, parent: string, files: Edits, message: Message): Promise<string> {
  return repeatableCommit(git, await treeWith(git, parent, files), [parent], message);
}

export interface Commit {
  id: string;
  parents: string[];
  subject: string;
  trailers: [name: string, value: string][];
}

/** The commits that `head` has and `base` lacks, each after its parents. */
export async function commitsBetween(git: Git, base: string | string[], head: string): Promise<Commit[]> {
  const records = await git.list([
    'log',
    '-z',
    '--no-show-signature',
    '--reverse',
    '--topo-order',
    '--format=%H %P%n%s%n%(trailers:only,unfold)',
    head,
    '--not',
    ...[base].flat(),
    '--',
  ]);
  return records.map((record) => {
    const [ids = '', subject = '', ...lines] = restore(record).split('\n');
    const [id = '', ...parents] = ids.trim().split(' ');
    const trailers = lines.flatMap((line): Commit['trailers'] => {
      const [, name, value] = /^([^:]+): (.+)$/.exec(line) ?? [];
      return name && value ? [[name, value]] : [];
    });
    return { id, parents, subject, trailers };
  });
}

/** Git ignores the letter case of a trailer's name. */
export function valuesOf(commits: Commit[], trailer: string): string[] {
  return commits
    .flatMap(({ trailers }) => trailers)
    .flatMap(([name, value]) => (name.toLowerCase() === trailer.toLowerCase() ? [value] : []));
}

/** The values of one trailer on the commits that `head` has and `base` lacks, newest first. */
export async function trailerValues(
  git: Git,
  trailer: string,
  base: string,
  head: string,
): Promise<string[]> {
  return valuesOf((await commitsBetween(git, base, head)).reverse(), trailer);
}

export function treeOf(git: Git, commit: string): Promise<string> {
  return git.run(['rev-parse', `${commit}^{tree}`]);
}

export async function messagesBetween(git: Git, base: string, head: string) {
  const log = await git.list(['log', '-z', '--no-show-signature', '--format=%H%B', `${base}..${head}`, '--']);
  return log.map((commit) => ({ id: commit.slice(0, 40), message: commit.slice(40) }));
}

/** The files that these commits changed. A merge changes none of its own. */
export async function pathsOf(git: Git, commits: Commit[]): Promise<string[]> {
  const input = commits.map(({ id }) => `${id}\n`).join('');
  if (!input) return [];
  const output = await git.run(['diff-tree', '--stdin', '-r', '-z', '--name-only', '--no-commit-id'], {
    input,
  });
  return [...new Set(output.split('\0').filter(Boolean))].sort();
}

export function mergeConflict(cause: string): HaltError {
  return new HaltError(
    'merge-conflict',
    cause,
    "In a clone, check out this ticket's branch, `git merge` the branch that it goes into, resolve the conflicts and push.",
  );
}
