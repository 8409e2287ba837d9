import { z } from 'zod';
import { globMatcher } from '../../../base/globs.js';
import { yamlData } from '../../../base/yaml/parsing.js';
import { hasFile, readManifest, type Ecosystem, type Project, type Purpose } from '../ecosystem.js';

const globs = z.array(z.string());
const packages = z.object({ packages: globs.default([]) }).transform((list) => list.packages);

const manifestSchema = z.object({
  scripts: z.record(z.string(), z.unknown()).default({}),
  packageManager: z.string().catch(''),
  workspaces: z.union([globs, packages]).catch([]),
  main: z.unknown().optional(),
  bin: z.unknown().optional(),
  exports: z.unknown().optional(),
  dependencies: z.unknown().optional(),
  devDependencies: z.unknown().optional(),
});
type Manifest = z.infer<typeof manifestSchema>;

/** The scripts to look for, the likeliest first. */
const SCRIPTS = {
  default: { lint: ['lint'], typecheck: ['typecheck', 'type-check', 'check-types'], test: ['test'] },
  proposal: {
    lint: ['lint', 'check'],
    typecheck: ['typecheck', 'type-check', 'check-types', 'types:check', 'check:types', 'test:types'],
    test: ['test', 'test:ci', 'test:unit', 'test:run'],
  },
};

const LOCKFILES = {
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
};
type Installer = keyof typeof LOCKFILES;
const INSTALLERS: Installer[] = ['npm', 'pnpm', 'yarn', 'bun'];

/** Dependencies that npm refuses, and scripts that call bun. */
const NEEDS_BUN = /"(workspace|catalog):|["\s]bunx? /;
/** A manifest without these only names an entry point of the package around it. */
const HAS_OWN_WORK = /"(scripts|dependencies|devDependencies)"/;
const BUILT_ENTRY = /"(\.\/)?(dist|build|out)\//;

function readPackage(project: Project, path: string): Promise<Manifest> {
  return readManifest(project, path, JSON.parse, manifestSchema);
}

/** The `test` script that `npm init` writes only fails. */
function scriptIn({ scripts }: Manifest, names: string[]): string | undefined {
  return names.find((name) => {
    const script = scripts[name];
    return typeof script === 'string' && script.trim() && !script.includes('no test specified');
  });
}

/** Tells the manifests of a workspace's members. */
async function memberMatcher(project: Project): Promise<(path: string) => boolean> {
  const patterns = project.files.has('pnpm-workspace.yaml')
    ? await readManifest(project, 'pnpm-workspace.yaml', yamlData, packages)
    : (await readPackage(project, 'package.json')).workspaces;
  const matches = globMatcher(patterns.map((pattern) => `${pattern.replace(/\/$/, '')}/package.json`));
  return (path) => path !== 'package.json' && matches(path);
}

async function workspaceMembers(project: Project): Promise<Manifest[]> {
  const paths = [...project.files].filter(await memberMatcher(project));
  return Promise.all(paths.map((path) => readPackage(project, path)));
}

/** `npm ci` refuses a lockfile that lacks a dependency, as happens where another tool edits the manifest. */
async function isLockStale({ read }: Project, manifest: Manifest): Promise<boolean> {
  const lock = await read('package-lock.json');
  const names = [manifest.dependencies, manifest.devDependencies].flatMap((each) => Object.keys(each ?? {}));
  return lock.includes('"packages"') && names.some((name) => !lock.includes(`"${name}"`));
}

async function toolOf(project: Project, manifest: Manifest, purpose: Purpose) {
  const { files, read } = project;
  const isLocked = (name: Installer) => LOCKFILES[name].some((lockfile) => files.has(lockfile));
  const chosen =
    INSTALLERS.find((each) => manifest.packageManager.startsWith(`${each}@`)) ??
    INSTALLERS.find(isLocked) ??
    (files.has('pnpm-workspace.yaml') ? 'pnpm' : 'npm');
  const keepsNpm =
    chosen === 'bun' &&
    purpose === 'default' &&
    !NEEDS_BUN.test(JSON.stringify([manifest, await workspaceMembers(project)]));
  const name = keepsNpm ? 'npm' : chosen;
  const modernYarn =
    name === 'yarn' &&
    (/^yarn@(?!1\.)/.test(manifest.packageManager) || /^__metadata:/m.test(await read('yarn.lock')));
  const withNpm =
    name === 'npm' && (await isLockStale(project, manifest)) ? 'npm install --no-save' : 'npm ci';
  const frozen =
    name === 'npm' ? withNpm : `${name} install --${modernYarn ? 'immutable' : 'frozen-lockfile'}`;
  const loose = {
    npm: 'npm install --no-package-lock',
    pnpm: 'pnpm install --no-lockfile',
    yarn: modernYarn ? 'yarn install --no-immutable' : 'yarn install --no-lockfile',
    bun: 'bun install --no-save',
  };
  return { name, modernYarn, locked: isLocked(name), install: isLocked(name) ? frozen : loose[name] };
}

/** The options that make a test script run once, where it would otherwise wait for changes. */
function runOnce({ scripts, devDependencies }: Manifest): string | undefined {
  const script = String(scripts.test);
  if (/^jest\b.*--watch/.test(script)) return '--watch=false --watchAll=false';
  if (script !== 'ng test') return undefined;
  return /"karma"/.test(JSON.stringify(devDependencies))
    ? '--watch=false --browsers=ChromeHeadless'
    : '--watch=false';
}

export const node: Ecosystem = {
  manifests: /^package\.json$/,
  programs: /^(npm|npx|pnpm|pnpx|yarn|bunx?|node|turbo|nx|lerna|jest|vitest|mocha|eslint|biome|tsc)$/,

  async includes(project, subfolder) {
    const path = `${subfolder}package.json`;
    return !HAS_OWN_WORK.test(await project.read(path)) || (await memberMatcher(project))(path);
  },

  async detect(project, purpose) {
    const scripts = SCRIPTS[purpose];
    const manifest = await readPackage(project, 'package.json');
    const { name, modernYarn, locked, install } = await toolOf(project, manifest, purpose);
    // A root with a `test` script is taken to run its members' scripts by itself.
    const members = scriptIn(manifest, scripts.test) ? [] : await workspaceMembers(project);
    const inMembers = (script: string) => {
      if (name === 'pnpm') return `pnpm --recursive run ${script}`;
      if (name === 'bun') return `bun run --filter '*' ${script}`;
      if (modernYarn) return `yarn workspaces foreach --all run ${script}`;
      // Yarn 1 fails on a member that lacks the script.
      return `npm run ${script} --workspaces --if-present`;
    };
    const command = (names: string[]) => {
      const own = scriptIn(manifest, names);
      if (own) return `${name} run ${own}`;
      const isRun = (script: string) => (member: Manifest) =>
        scriptIn(member, purpose === 'default' ? [script] : names) === script;
      return (
        names
          .filter((script) => members.some(isRun(script)))
          .map(inMembers)
          .join(' && ') || undefined
      );
    };
    const needsInstall = locked || members.length > 0 || (manifest.dependencies ?? manifest.devDependencies);
    const commands = {
      setup: needsInstall ? install : undefined,
      lint: command(scripts.lint),
      typecheck: command(scripts.typecheck),
      test: command(scripts.test),
    };
    if (purpose === 'default') return commands;

    const options = runOnce(manifest);
    if (options) commands.test = `${name} run test ${name === 'npm' ? '-- ' : ''}${options}`;
    if (name === 'bun' && hasFile(project, /\.(test|spec)\.[jt]sx?$/)) commands.test ??= 'bun test';
    const entries = [manifest, ...(await workspaceMembers(project))].map(({ main, bin, exports }) => [
      main,
      bin,
      exports,
    ]);
    const buildChecksTypes = project.files.has('tsconfig.json') && !commands.typecheck;
    const needsBuild = BUILT_ENTRY.test(JSON.stringify(entries)) || buildChecksTypes || !commands.test;
    const build = needsBuild ? command(['build']) : undefined;
    const hasCompiler = JSON.stringify(manifest.devDependencies ?? {}).includes('"typescript"');
    if (buildChecksTypes && hasCompiler && !build && !commands.test) commands.typecheck = 'npx tsc --noEmit';
    return { ...commands, build };
  },
};
