// Which files are hidden inside the walls, and which can be written. All others can only be read.
import { existsSync, mkdirSync, readdirSync, realpathSync } from 'node:fs';
import { basename, delimiter, dirname, isAbsolute, join, sep } from 'node:path';
import { Git } from '../git/git.js';
import { declaredSubmodules } from '../git/staging.js';
import { PRIVATE_IN_HOME, realHome } from './home.js';
import { socketTable } from './network.js';

export interface FileAccess {
  /** Folders, beside the checkout and the caches. `~` is the home folder. */
  writable: string[];
  /** The checkout cannot be written. */
  isReadOnly?: boolean;
  /** The file that signs the agent in. It can be read and renewed. */
  login?: string;
}

export type FilesystemRules = Record<'denyRead' | 'allowRead' | 'allowWrite' | 'denyWrite', string[]>;

const CACHES_IN_HOME = [
  ...['.cache', 'Library/Caches', '.npm', '.yarn/berry', '.bun/install', '.local/share/pnpm/store'],
  ...[
    '.cargo/registry',
    '.cargo/git',
    'go/pkg',
    '.m2/repository',
    '.m2/wrapper',
    '.gradle',
    '.nuget/packages',
  ],
];

/** Variables that move a toolchain's folder, each with the caches inside it. */
const CACHES_BY_VARIABLE = {
  XDG_CACHE_HOME: [''],
  COREPACK_HOME: [''],
  PNPM_HOME: ['store'],
  UV_CACHE_DIR: [''],
  CARGO_HOME: ['registry', 'git'],
  GOPATH: ['pkg'],
  GOCACHE: [''],
  GOMODCACHE: [''],
  GRADLE_USER_HOME: [''],
};

/** A database's socket is a service. Any other, such as Docker's, would run commands outside the walls. */
const SERVICE_SOCKETS = ['/run/postgresql', '/run/mysqld', '/run/redis'];
const PROXY_SOCKET = /^(claude-http|srt-)/;

const isInside = (path: string, folder: string) => (path + sep).startsWith(folder + sep);

function existing(paths: string[]): string[] {
  return [...new Set(paths.filter((path) => existsSync(path)).map((path) => realpathSync(path)))];
}

/** A toolchain whose own folder is read-only could not make its cache there, so that is done for it. */
function caches(): string[] {
  const home = realHome();
  const moved = Object.entries(CACHES_BY_VARIABLE).flatMap(([variable, names]) => {
    const folder = process.env[variable] ?? '';
    return isAbsolute(folder) ? names.map((name) => join(folder, name)) : [];
  });
  const usual = CACHES_IN_HOME.map((path) => join(home, path));
  const needed = usual.filter((path) => dirname(path) !== home && existsSync(dirname(path)));
  for (const path of [...moved, ...needed]) {
    try {
      mkdirSync(path, { recursive: true });
    } catch {
      // The toolchain could not have written there either.
    }
  }
  return [...usual, ...moved];
}

/** Epicline runs git in the checkout, outside the walls. Git would obey whatever config it found in these. */
export async function gitFolders(checkout: string): Promise<string[]> {
  const hasSubmodules = existsSync(join(checkout, '.gitmodules'));
  const submodules = hasSubmodules ? await declaredSubmodules(new Git(checkout)) : [];
  const folders = ['', ...submodules].map((path) => join(checkout, path, '.git'));
  // An agent may have written the list, or turned one of its folders into a link.
  const top = realpathSync(checkout);
  return folders.filter((path) => existsSync(path) && isInside(realpathSync(dirname(path)), top));
}

/** The runner's own files hold tokens and the scripts of earlier steps. Tools are installed in folders beside them. */
function runnerFiles(): { hidden: string[]; shown: string[] } {
  const temp = process.env.RUNNER_TEMP;
  if (!temp || !existsSync(temp)) return { hidden: [], shown: [] };
  // An action's Node is `externals/node24/bin/node` in the runner's folder.
  const runner = join(process.execPath, '../../../..');
  const tools = readdirSync(temp, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && !entry.name.startsWith('_'),
  );
  return {
    hidden: [temp, join(runner, '.credentials'), join(runner, '.credentials_rsaparams')],
    shown: tools.map(({ name }) => join(temp, name)),
  };
}

function machineSockets(): string[] {
  const paths = socketTable('unix').map((columns) => columns.slice(7).join(' '));
  const isShown = (path: string) =>
    PROXY_SOCKET.test(basename(path)) || SERVICE_SOCKETS.some((folder) => isInside(path, folder));
  return existing(paths.filter(isAbsolute)).filter((path) => !isShown(path));
}

export async function filesystemRules(
  folder: string,
  { writable, isReadOnly, login }: FileAccess,
): Promise<FilesystemRules> {
  const checkout = realpathSync(folder);
  const home = realHome();
  const onPath = existing((process.env.PATH ?? '').split(delimiter).filter(isAbsolute));
  // The stand-ins for missing package managers install them beside their `bin`, on first use.
  const toolFolders = onPath.map(dirname).filter((path) => basename(path).startsWith('epicline-tools-'));
  const named = writable.map((path) => path.replace(/^~/, () => home));
  const logins = login ? [login] : [];
  const credentials = PRIVATE_IN_HOME.map((path) => join(home, path)).filter((path) => path !== login);
  const runner = runnerFiles();

  const allowWrite = existing([
    ...(isReadOnly ? [] : [checkout]),
    ...named,
    ...caches(),
    ...toolFolders,
    ...logins,
  ]);
  const denyRead = existing(['/run', ...credentials, ...runner.hidden, ...machineSockets()]);
  const mustRead = [checkout, ...onPath, ...runner.shown, ...SERVICE_SOCKETS];
  // A program that is put on PATH would later run outside. The checkout's own folders hold its dependencies.
  const programs = onPath.filter((path) => !isInside(path, checkout));
  const sealed = isReadOnly ? [checkout] : await gitFolders(checkout);
  return {
    allowWrite,
    denyWrite: existing([...sealed, ...programs]).filter((path) =>
      allowWrite.some((open) => isInside(path, open)),
    ),
    denyRead,
    allowRead: existing(mustRead).filter((path) => denyRead.some((hidden) => isInside(path, hidden))),
  };
}
