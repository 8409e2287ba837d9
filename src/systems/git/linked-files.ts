// Submodules and LFS files: what a commit points to, but does not hold.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Environment } from '../child-process/environment.js';
import type { Git } from './git.js';

/** The server that a clone came from, with the variables that let git sign in to it. */
export interface Upstream {
  url: string;
  env: Environment;
}

// `--checkout` overrides a command that an agent may have planted as the submodule's way to update.
const UPDATE = ['submodule', '--quiet', 'update', '--checkout', '--force'];

const LFS_FILES = ':(attr:filter=lfs)';
const WITH_PATTERNS = { env: { GIT_LITERAL_PATHSPECS: '0' } };

const hasSubmodules = (git: Git) => existsSync(join(git.folder, '.gitmodules'));

async function gitFolder(git: Git): Promise<string> {
  return resolve(git.folder, await git.run(['rev-parse', '--git-common-dir']));
}

async function submodules(git: Git): Promise<{ name: string; path: string }[]> {
  if (!hasSubmodules(git)) return [];
  const entries = await git.query(['config', '-z', '--file', '.gitmodules', '--get-regexp', '\\.path$']);
  const found = [...(entries ?? '').matchAll(/submodule\.([^\0\n]+)\.path\n([^\0]+)/g)];
  return found.map(([, name = '', path = '']) => ({ name, path }));
}

/** Takes each submodule from the source clone where that has it, which needs no network and no token. */
async function borrowSubmodules(checkout: Git, source: Git): Promise<void> {
  const modules = join(await gitFolder(source), 'modules');
  for (const { name, path } of await submodules(checkout)) {
    // The name comes from the change, and must not lead to another repository of this machine.
    const stored = join(modules, name);
    if (!stored.startsWith(`${modules}/`) || !existsSync(stored)) continue;
    const settings = ['-c', 'protocol.file.allow=always', '-c', `submodule.${name}.url=${stored}`];
    await checkout.attempt([...settings, ...UPDATE, '--init', '--', path]);
  }
}

/** Best effort: checks that do not read these files should still run. `missingLinkedFiles` names what failed. */
export async function fetchLinkedFiles(checkout: Git, source: Git, upstream?: Upstream): Promise<void> {
  const hasLfs = (await checkout.run(['ls-files', LFS_FILES], WITH_PATTERNS)) !== '';
  if (!hasLfs && !hasSubmodules(checkout)) return;
  const url = upstream?.url ?? (await source.query(['remote', 'get-url', 'origin']));
  // A scratch clone has no remote. Relative submodule addresses and the LFS server both follow from it.
  const origin = url ? ['-c', `remote.origin.url=${url}`] : [];
  const isScratch = checkout.folder !== source.folder;
  const options = { env: upstream?.env };

  if (hasSubmodules(checkout)) {
    const overHttps = ['-c', 'url.https://github.com/.insteadOf=git@github.com:'];
    if (isScratch) {
      await borrowSubmodules(checkout, source);
      // Points each at its own server again, in case the source clone lacked the commit.
      await checkout.attempt([...origin, 'submodule', '--quiet', 'sync']);
    }
    // One by one, because git stops at the first that it cannot reach.
    for (const { path } of await submodules(checkout))
      await checkout.attempt(
        [...origin, ...overHttps, ...UPDATE, '--init', '--recursive', '--', path],
        options,
      );
  }
  if (hasLfs) {
    // Without the filter, the next commit would hold the files themselves instead of their pointers.
    const { code } = await checkout.attempt(['lfs', 'install', '--local', '--skip-repo']);
    if (code !== 0) return;
    if (isScratch) await checkout.run(['config', 'lfs.storage', join(await gitFolder(source), 'lfs')]);
    await checkout.attempt([...origin, 'lfs', 'fetch', 'origin', 'HEAD'], options);
    await checkout.attempt(['lfs', 'checkout']);
  }
}

/** After the files changed: a submodule that stayed behind would be committed as a change to it. */
export async function alignSubmodules(git: Git): Promise<void> {
  if (hasSubmodules(git)) await git.attempt([...UPDATE, '--recursive']);
}

/** The submodules that are empty, and the LFS files that are only pointers. */
export async function missingLinkedFiles(git: Git): Promise<{ submodules: string[]; lfsFiles: string[] }> {
  const status = hasSubmodules(git) ? await git.query(['submodule', 'status']) : undefined;
  const pointer = '^version https://git-lfs.github.com/spec/v1$';
  const pointers = await git.attempt(['grep', '-lIz', '-e', pointer, '--', LFS_FILES], WITH_PATTERNS);
  return {
    submodules: [...(status ?? '').matchAll(/^-\w+ (.+)$/gm)].map(([, path = '']) => path),
    lfsFiles: pointers.stdout.toString().split('\0').filter(Boolean),
  };
}
