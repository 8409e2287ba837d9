// Turns the files that an agent left into a tree. A plain `git add` would lose some and invent others.
import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { code } from '../../base/markdown/escape.js';
import { HaltError } from '../../domain/halt.js';
import { Git } from './git.js';

const SUBMODULE = '160000';

export function uncommittable(
  cause: string,
  mend = 'Tell the agent what to do instead: `/sprint-resume <guidance>`.',
): HaltError {
  return new HaltError('uncommittable-work', cause, mend);
}

export async function declaredSubmodules(git: Git): Promise<string[]> {
  const entries = await git.query(['config', '-z', '--file', '.gitmodules', '--get-regexp', '\\.path$']);
  return (entries ?? '').split('\0').flatMap((entry) => entry.split('\n')[1] ?? []);
}

/** Git would store a folder with its own `.git` as a link to a commit that exists nowhere else. */
async function dissolveNestedRepositories(git: Git): Promise<void> {
  const untracked = await git.list(['ls-files', '-z', '--others', '--exclude-standard']);
  const folders = untracked.filter((path) => path.endsWith('/')).map((path) => path.slice(0, -1));
  if (folders.length === 0) return;
  const submodules = await declaredSubmodules(git);
  const nested = folders.filter(
    (path) => !submodules.includes(path) && existsSync(join(git.folder, path, '.git')),
  );
  for (const path of nested) await rm(join(git.folder, path, '.git'), { recursive: true, force: true });
  if (nested.length > 0) await dissolveNestedRepositories(git);
}

/** Epicline pushes only this repository, so what was changed inside a submodule would be lost. */
async function requireIntactSubmodules(git: Git, base: string): Promise<void> {
  if (!existsSync(join(git.folder, '.gitmodules'))) return;
  for (const entry of await git.list(['ls-files', '-z', '--stage'])) {
    if (!entry.startsWith(SUBMODULE)) continue;
    const path = entry.slice(entry.indexOf('\t') + 1);
    const module = new Git(join(git.folder, path));
    const names = await readdir(module.folder).catch((): string[] => []);
    if (names.length === 0) continue;
    const start = await git.query(['rev-parse', '--verify', '--quiet', `${base}:${path}`]);
    const unpublished = ['rev-list', '-1', 'HEAD', '--not', '--remotes', '--tags', ...(start ? [start] : [])];
    const isIntact =
      names.includes('.git') &&
      !(await module.query(['status', '--porcelain'])) &&
      !(await module.query(unpublished));
    if (!isIntact) {
      throw uncommittable(
        `The agent changed files inside the submodule ${code(path)}, and Epicline cannot push to that repository.`,
        "Make that change in the submodule's own repository, and take it out of the Task.",
      );
    }
  }
}

/** A file that was stored against `.gitattributes`, such as with the wrong line ends, looks changed though it is not. */
async function unstageNormalised(git: Git, base: string): Promise<void> {
  const isAttributes = (path: string) => /(?:^|\/)\.gitattributes$/.test(path);
  const fields = await git.list(['diff-index', '--cached', '--raw', '--no-renames', '-z', base]);
  if (fields.some(isAttributes) || !(await git.list(['ls-files', '-z'])).some(isAttributes)) return;
  for (let at = 0; at < fields.length; at += 2) {
    const [, mode = '', old = '', now, status] = (fields[at] ?? '').split(' ');
    const path = fields[at + 1] ?? '';
    if (status !== 'M' || !mode.startsWith('100')) continue;
    const input = await git.bytes(['cat-file', 'blob', old]);
    if (input.length > 0 && now === (await git.run(['hash-object', '--stdin', `--path=${path}`], { input })))
      await git.run(['update-index', '--cacheinfo', mode, old, path]);
  }
}

/** The tree of the files as they are now, which started as `base`. `forced` are taken even if git ignores them. */
export async function stageFiles(git: Git, base: string, forced: string[] = []): Promise<string> {
  await dissolveNestedRepositories(git);
  const added = await git.attempt(['add', '--all']);
  // Git only warns of a folder that it cannot read.
  if (added.code !== 0 || added.stderr.includes('could not open directory'))
    throw uncommittable(
      `Git cannot take the files that the agent left: ${code(added.stderr.slice(0, 1000))}`,
    );
  if (forced.length > 0)
    await git.attempt(['update-index', '--add', '--remove', '-z', '--stdin'], { input: forced.join('\0') });
  await requireIntactSubmodules(git, base);
  await unstageNormalised(git, base);
  return git.run(['write-tree']);
}

/** The paths among these that git ignores, with the file that says so. */
export async function ignoredAmong(git: Git, paths: string[]): Promise<Map<string, string>> {
  const ignored = new Map<string, string>();
  const present = paths.filter((path) => !path.startsWith('..') && existsSync(join(git.folder, path)));
  if (present.length === 0) return ignored;
  const options = { input: present.join('\0'), env: { GIT_LITERAL_PATHSPECS: '0' } };
  const { stdout } = await git.attempt(['check-ignore', '--verbose', '-z', '--stdin'], options);
  for (const [, source = '', pattern = '', path = ''] of stdout
    .toString()
    .matchAll(/([^\0]*)\0\d+\0([^\0]*)\0([^\0]*)\0/g))
    if (!pattern.startsWith('!')) ignored.set(path, source);
  return ignored;
}
