// GitHub's runners have no pnpm, bun, uv or Poetry, and only Yarn 1. Where the checks call one that is missing,
// a small script of that name is put on PATH. Being a real program, it also serves scripts and the agent.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { childEnvironment, isOnPath } from '../child-process/environment.js';
import { runInside, type Walls } from '../isolation/walls.js';
import { quote } from './check.js';
import type { CheckCommand } from './detect.js';

/** The body of a script that installs a package into `folder` when it is first called, and runs `program`. */
type Launcher = (program: string, folder: string) => string;

function installing(path: string, install: string): string {
  return `[ -x ${quote(path)} ] || { ${install}; } >&2 || exit 127\nexec ${quote(path)} "$@"`;
}

function fromNpm(name: string): Launcher {
  return (program, folder) =>
    installing(
      join(folder, 'node_modules/.bin', program),
      `npm install --silent --no-save --prefix ${quote(folder)} ${name}`,
    );
}

function fromPip(name: string): Launcher {
  return (program, folder) =>
    installing(
      join(folder, 'bin', program),
      `python3 -m venv ${quote(folder)} && ${quote(folder)}/bin/pip install --quiet ${name}`,
    );
}

/** Corepack runs the version that `packageManager` pins. Node has not shipped it since version 25. */
const fromCorepack: Launcher = (program, folder) => {
  // The agent has a home of its own, and must find the copy that the set-up downloaded.
  const caches = process.env.XDG_CACHE_HOME ?? join(process.env.HOME ?? homedir(), '.cache');
  const home = process.env.COREPACK_HOME ?? join(caches, 'node/corepack');
  return [
    `export COREPACK_HOME=${quote(home)} COREPACK_ENABLE_AUTO_PIN=0 COREPACK_ENABLE_DOWNLOAD_PROMPT=0`,
    `set -- ${program} "$@"`,
    'command -v corepack >/dev/null && exec corepack "$@"',
    fromNpm('corepack')('corepack', folder),
  ].join('\n');
};

const MANAGERS = [
  { programs: ['pnpm'], launcher: fromCorepack },
  { programs: ['yarn'], launcher: fromCorepack },
  { programs: ['bun', 'bunx'], launcher: fromNpm('bun') },
  { programs: ['uv', 'uvx'], launcher: fromPip('uv') },
  { programs: ['poetry'], launcher: fromPip('poetry') },
  { programs: ['pdm'], launcher: fromPip('pdm') },
  { programs: ['pipenv'], launcher: fromPip('pipenv') },
];

let toolsFolder: string | undefined;

/** The folder lasts as long as this process. Its `bin` comes first on the PATH that every child inherits. */
function openToolsFolder(): string {
  if (!toolsFolder) {
    const folder = mkdtempSync(join(tmpdir(), 'epicline-tools-'));
    process.once('exit', () => {
      rmSync(folder, { recursive: true, force: true });
      toolsFolder = undefined;
    });
    mkdirSync(join(folder, 'bin'));
    toolsFolder = folder;
  }
  const bin = join(toolsFolder, 'bin');
  const path = process.env.PATH ?? '';
  if (!path.split(delimiter).includes(bin)) process.env.PATH = bin + delimiter + path;
  return toolsFolder;
}

async function isUsable(program: string, folder: string, walls?: Walls): Promise<boolean> {
  if (!isOnPath(program)) return false;
  if (program !== 'yarn') return true;
  // Yarn 1 refuses a project that pins a later Yarn.
  const options = { cwd: folder, env: childEnvironment(), timeoutMinutes: 1 };
  return !(await runInside(walls, ['yarn', '--version'], options)).failure;
}

/** Call it just before the command runs, since an earlier command may install the package manager itself. */
export async function providePackageManagers(
  { command, folder = '' }: CheckCommand,
  checkout: string,
  walls?: Walls,
) {
  for (const { programs, launcher } of MANAGERS) {
    const [name = ''] = programs;
    const isCalled = new RegExp(`(^|[\\s;&|(])(${programs.join('|')})(\\s|$)`).test(command);
    const installsIt = new RegExp(`\\b(install|add|i|enable)\\s[^;&|\\n]*\\b${name}\\b`).test(command);
    if (
      !isCalled ||
      installsIt ||
      (await isUsable(name, join(checkout, folder), walls && { ...walls, isReadOnly: true }))
    )
      continue;

    const tools = openToolsFolder();
    for (const program of programs) {
      const script = `#!/bin/sh\n${launcher(program, join(tools, name))}\n`;
      writeFileSync(join(tools, 'bin', program), script, { mode: 0o755 });
    }
  }
}
