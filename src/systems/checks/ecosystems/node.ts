import { z } from 'zod';
import { globMatcher } from '../../../base/globs.js';
import { yamlData } from '../../../base/yaml/parsing.js';
import { readManifest, type Ecosystem, type Project } from '../ecosystem.js';

const globs = z.array(z.string());
const packages = z.object({ packages: globs.default([]) }).transform((list) => list.packages);

const manifestSchema = z.object({
  scripts: z.record(z.string(), z.unknown()).default({}),
  packageManager: z.string().catch(''),
  workspaces: z.union([globs, packages]).catch([]),
  dependencies: z.unknown().optional(),
  devDependencies: z.unknown().optional(),
});
type Manifest = z.infer<typeof manifestSchema>;

const SCRIPTS = {
  lint: ['lint'],
  typecheck: ['typecheck', 'type-check', 'check-types'],
  test: ['test'],
};

const LOCKFILES = {
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
};
type Installer = keyof typeof LOCKFILES;
const INSTALLERS: Installer[] = ['npm', 'pnpm', 'yarn'];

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

async function workspaceMembers(project: Project, root: Manifest): Promise<Manifest[]> {
  const patterns = project.files.has('pnpm-workspace.yaml')
    ? await readManifest(project, 'pnpm-workspace.yaml', yamlData, packages)
    : root.workspaces;
  const manifests = patterns.map((pattern) => `${pattern.replace(/\/$/, '')}/package.json`);
  const isMember = globMatcher(manifests);
  const members = [];
  for (const path of project.files) if (isMember(path)) members.push(await readPackage(project, path));
  return members;
}

async function toolOf({ files, read }: Project, manifest: Manifest) {
  const isLocked = (name: Installer) => LOCKFILES[name].some((lockfile) => files.has(lockfile));
  const name =
    INSTALLERS.find((each) => manifest.packageManager.startsWith(`${each}@`)) ??
    INSTALLERS.find(isLocked) ??
    (files.has('pnpm-workspace.yaml') ? 'pnpm' : 'npm');
  const modernYarn =
    name === 'yarn' &&
    (/^yarn@(?!1\.)/.test(manifest.packageManager) || /^__metadata:/m.test(await read('yarn.lock')));
  const frozen =
    name === 'npm' ? 'npm ci' : `${name} install --${modernYarn ? 'immutable' : 'frozen-lockfile'}`;
  const loose = {
    npm: 'npm install --no-package-lock',
    pnpm: 'pnpm install --no-lockfile',
    yarn: modernYarn ? 'yarn install --no-immutable' : 'yarn install --no-lockfile',
  };
  return { name, modernYarn, locked: isLocked(name), install: isLocked(name) ? frozen : loose[name] };
}

export const node: Ecosystem = {
  manifests: ['package.json'],

  async detect(project) {
    const manifest = await readPackage(project, 'package.json');
    const { name, modernYarn, locked, install } = await toolOf(project, manifest);
    // A root with a `test` script is taken to run its members' scripts by itself.
    const members = scriptIn(manifest, SCRIPTS.test) ? [] : await workspaceMembers(project, manifest);
    const inMembers = (script: string) => {
      if (name === 'pnpm') return `pnpm --recursive run ${script}`;
      if (modernYarn) return `yarn workspaces foreach --all run ${script}`;
      // Yarn 1 fails on a member that lacks the script.
      return `npm run ${script} --workspaces --if-present`;
    };
    const command = (names: string[]) => {
      const own = scriptIn(manifest, names);
      if (own) return `${name} run ${own}`;
      const theirs = names.filter((script) => members.some((member) => scriptIn(member, [script])));
      return theirs.map(inMembers).join(' && ') || undefined;
    };
    const needsInstall = locked || members.length > 0 || (manifest.dependencies ?? manifest.devDependencies);
    return {
      setup: needsInstall ? install : undefined,
      lint: command(SCRIPTS.lint),
      typecheck: command(SCRIPTS.typecheck),
      test: command(SCRIPTS.test),
    };
  },
};
