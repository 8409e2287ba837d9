// Inside the walls the home folder is a throw-away one, whose entries are links to those of the real one. So
// toolchains find their files, and can still make new ones.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

export interface PrivateFolder {
  root: string;
  home: string;
  tmp: string;
}

/** What in a home folder holds credentials, or tends to. */
export const PRIVATE_IN_HOME = [
  ...['.ssh', '.gnupg', '.netrc', '.git-credentials', '.config/git/credentials', '.config/gh', '.env'],
  ...['.aws', '.azure', '.config/gcloud', '.kube', '.docker', '.vault-token', '.password-store'],
  ...[
    '.pypirc',
    '.cargo/credentials',
    '.cargo/credentials.toml',
    '.gem/credentials',
    '.cache/huggingface/token',
  ],
  ...['.bashrc', '.bash_profile', '.profile', '.zshrc', '.zshenv', '.zprofile', '.config/fish'],
  ...['.bash_history', '.zsh_history', '.local/share/keyrings', '.local/state/epicline'],
  ...['.claude', '.claude.json', '.codex', '.gemini', '.copilot', '.config/github-copilot'],
  ...['.config/opencode', '.local/share/opencode', '.local/state/opencode'],
];

/** These are real folders in the copy, because programs add to them. */
const OPEN_IN_HOME = ['.config', '.local', '.local/bin', '.local/share', '.local/state', '.m2', '.dotnet'];

export const realHome = () => process.env.HOME ?? homedir();

function linkEntries(home: string, folder: string): void {
  mkdirSync(join(home, folder), { recursive: true });
  const real = join(realHome(), folder);
  for (const name of existsSync(real) ? readdirSync(real) : []) {
    const path = join(folder, name);
    if (!PRIVATE_IN_HOME.includes(path) && !OPEN_IN_HOME.includes(path))
      symlinkSync(join(real, name), join(home, path));
  }
}

const byCheckout = new Map<string, PrivateFolder>();

function remove(checkout: string, { root }: PrivateFolder): void {
  byCheckout.delete(checkout);
  try {
    rmSync(root, { recursive: true, force: true });
  } catch {
    // Go makes its downloads read-only. The system clears its temporary folder in the end.
  }
}

const removeAll = () => byCheckout.forEach((folder, checkout) => remove(checkout, folder));

function create(checkout: string): PrivateFolder {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'epicline-walls-')));
  const folder = { root, home: join(root, 'home'), tmp: join(root, 'tmp') };
  mkdirSync(folder.tmp);
  // The cache is shared, so that an agent or a browser is not unpacked again for each checkout.
  if (existsSync(realHome())) mkdirSync(join(realHome(), '.cache'), { recursive: true });
  for (const each of ['', ...OPEN_IN_HOME]) linkEntries(folder.home, each);
  if (byCheckout.size === 0) process.off('exit', removeAll).once('exit', removeAll);
  byCheckout.set(checkout, folder);
  return folder;
}

/** It lasts as long as the checkout, so that what the set-up installs there serves the agent and the tests. */
export function privateFolderFor(checkout: string): PrivateFolder {
  for (const [path, folder] of byCheckout) {
    if (!existsSync(path) || !existsSync(folder.root)) remove(path, folder);
  }
  return byCheckout.get(checkout) ?? create(checkout);
}
