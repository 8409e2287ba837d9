// The steps that install the programs which checks call, for a repository whose CI does not show them.
import { folderOf, foldersAbove, nameOf } from '../../base/paths.js';
import type { SetupStep } from './ci/actions.js';
import type { Call } from './commands/meaning.js';
import type { Files } from './files.js';

/** The files around the folder in which a program is called. */
interface Surroundings {
  /** The path of the nearest file with one of these names, in the folder or above it. */
  find: (...names: string[]) => string | undefined;
  /** The first group of a pattern, in the nearest files or those beneath the folder whose names match. */
  search: (names: RegExp, pattern: RegExp) => Promise<string | undefined>;
}

interface Toolchain {
  programs: RegExp;
  /** Matches a step that installs it. */
  installedBy: RegExp;
  /** Nothing where the runner's own version will do. */
  step: (around: Surroundings) => SetupStep | undefined | Promise<SetupStep | undefined>;
}

const withPipx = (name: string): Toolchain => ({
  programs: new RegExp(`^${name}$`),
  installedBy: new RegExp(`\\b${name}\\b`),
  step: () => ({ run: `pipx install ${name}` }),
});

function fromVersionFile(uses: string, input: string, names: string[], asdfName: string): Toolchain['step'] {
  return async ({ find, search }) => {
    const isInAsdf = await search(/^\.tool-versions$/, new RegExp(`^(${asdfName}) `, 'm'));
    const file = find(...names) ?? (isInAsdf && find('.tool-versions'));
    return file ? { uses, with: { [input]: file } } : undefined;
  };
}

const MAX_SEARCHED = 10;
const PNPM_OF_LOCKFILE: Record<string, string> = { 5: '7', 6: '8', 9: '10' };
const JAVA_VERSION =
  /(?:<(?:java\.version|maven\.compiler\.(?:release|source)|release)>|JavaLanguageVersion\.of\(|jvmToolchain\(|JavaVersion\.VERSION_|sourceCompatibility = ['"]?)(\d\d)\b/;

export const TOOLCHAINS: Toolchain[] = [
  {
    programs: /^pnpm$/,
    installedBy: /\bpnpm\b|corepack/,
    async step({ find, search }) {
      const uses = 'pnpm/action-setup@v4';
      const manifest = find('pnpm-lock.yaml', 'pnpm-workspace.yaml')?.replace(/[^/]+$/, 'package.json');
      if (await search(/^package\.json$/, /"packageManager":\s*"(pnpm)@/))
        return manifest?.includes('/') ? { uses, with: { package_json_file: manifest } } : { uses };
      const format = await search(/^pnpm-lock\.yaml$/, /^lockfileVersion: '?(\d+)/m);
      return { uses, with: { version: PNPM_OF_LOCKFILE[format ?? ''] ?? 'latest' } };
    },
  },
  {
    programs: /^(node|npm|npx|pnpm|yarn)$/,
    installedBy: /setup-node|volta/,
    step: fromVersionFile(
      'actions/setup-node@v6',
      'node-version-file',
      ['.nvmrc', '.node-version'],
      'node|nodejs',
    ),
  },
  {
    programs: /^bunx?$/,
    installedBy: /\bbun\b/,
    async step(around) {
      const uses = 'oven-sh/setup-bun@v2';
      return (await fromVersionFile(uses, 'bun-version-file', ['.bun-version'], 'bun')(around)) ?? { uses };
    },
  },
  {
    programs: /^(python|pip|poetry|pdm|pipenv|tox|nox)$/,
    installedBy: /setup-python|setup-uv|setup-pdm|conda|mamba/,
    step: fromVersionFile('actions/setup-python@v6', 'python-version-file', ['.python-version'], 'python'),
  },
  { programs: /^uvx?$/, installedBy: /\buv\b/, step: () => ({ uses: 'astral-sh/setup-uv@v7' }) },
  ...['poetry', 'pdm', 'pipenv', 'hatch', 'tox', 'nox', 'pre-commit'].map(withPipx),
  {
    programs: /^(go|gofmt)$/,
    installedBy: /setup-go/,
    step: ({ find }) => ({
      uses: 'actions/setup-go@v6',
      with: { 'go-version-file': find('go.mod') ?? 'go.mod' },
    }),
  },
  {
    programs: /^(java|mvnw?|gradlew?)$/,
    installedBy: /setup-(java|graalvm)/,
    async step({ search }) {
      const pinned = await search(/^\.(java-version|sdkmanrc|tool-versions)$/, /^(?:java[= ][a-z-]*)?(\d+)/m);
      const targeted = Number(await search(/^(pom\.xml|build\.gradle(\.kts)?)$/, JAVA_VERSION));
      // Today's build tools need 17, which also compiles for the older ones.
      const version = pinned ?? String(targeted > 17 ? targeted : 17);
      return { uses: 'actions/setup-java@v5', with: { distribution: 'temurin', 'java-version': version } };
    },
  },
  {
    programs: /^(bundle|rails)$/,
    installedBy: /setup-ruby|\bbundler\b/,
    async step({ search }) {
      const version = await search(
        /^(\.ruby-version|\.tool-versions|Gemfile)$/,
        /^(?:ruby[ -]["']?)?(\d+\.\d+[\d.]*)/m,
      );
      return { uses: 'ruby/setup-ruby@v1', with: { 'ruby-version': version ?? 'ruby' } };
    },
  },
  {
    programs: /^dotnet$/,
    installedBy: /setup-dotnet/,
    async step({ find, search }) {
      const uses = 'actions/setup-dotnet@v5';
      if (await search(/^global\.json$/, /"(version)"/))
        return { uses, with: { 'global-json-file': find('global.json') ?? '' } };
      const version = await search(/\.(\w+proj|props)$/, /<TargetFrameworks?>[^<]*\bnet(\d+\.\d)/);
      return version ? { uses, with: { 'dotnet-version': `${version}.x` } } : undefined;
    },
  },
  {
    programs: /^(php|composer)$/,
    installedBy: /setup-php/,
    async step({ search }) {
      const version = await search(
        /^(\.php-version|composer\.json)$/,
        /(?:^|"php":\s*"[\^~>= ]*)(8\.[3-9]|9\.\d)/,
      );
      return version ? { uses: 'shivammathur/setup-php@v2', with: { 'php-version': version } } : undefined;
    },
  },
  { programs: /^just$/, installedBy: /\bjust\b/, step: () => ({ run: 'pipx install rust-just' }) },
  { programs: /^deno$/, installedBy: /\bdeno\b/, step: () => ({ uses: 'denoland/setup-deno@v2' }) },
  { programs: /^(mix|elixir)$/, installedBy: /setup-(beam|elixir)/, step: () => undefined },
  { programs: /^(flutter|dart)$/, installedBy: /flutter|setup-dart/, step: () => undefined },
];

/** These install whatever a file of the repository lists. */
export const INSTALLS_ANYTHING = /mise-action|asdf-vm|\bnix\b|devbox/;

const INSTALLERS = /^(pip|pipx|uv|npm|corepack|go|cargo|gem|apt|apt-get|brew|dotnet|composer)$/;

function surroundingsOf(files: Files, folder: string): Surroundings {
  const above = foldersAbove(`${folder}.`);
  const inFolder = (each: string) => [...files.paths].filter((path) => folderOf(path) === each);
  const around = above.flatMap(inFolder);
  const beneath = [...files.paths].filter((path) => path.startsWith(folder) && folderOf(path) !== folder);
  return {
    find: (...names) => around.find((path) => names.includes(nameOf(path))),
    async search(names, pattern) {
      const paths = [...around, ...beneath].filter((path) => names.test(nameOf(path)));
      for (const path of paths.slice(0, MAX_SEARCHED)) {
        const [, found] = pattern.exec(await files.read(path)) ?? [];
        if (found) return found;
      }
      return undefined;
    },
  };
}

/** The programs that the shell itself must find for a call. The others are found by their launcher. */
export function programsOnPath({ launchers, program }: Call): string[] {
  const chain = [...launchers, program];
  const firstLauncher = chain.findIndex(
    (name) => !/^(sudo|env|time|timeout|exec|nice|xvfb-run|bash|sh)$/.test(name),
  );
  return firstLauncher === -1 ? chain : chain.slice(0, firstLauncher + 1);
}

/** The commands that install something, as one text in which to look for a tool's name. */
export function installsIn(calls: Call[]): string {
  const installs = calls.filter(
    ({ role, program }) => /^(setup|machine)$/.test(role) && INSTALLERS.test(program),
  );
  return installs
    .map(({ program, args }) => `${program === 'corepack' ? program : ''} ${args.join(' ')}`)
    .join('\n');
}

/** The steps that the calls need, beyond those that are there already. */
export async function toolchainSteps(calls: Call[], steps: SetupStep[], files: Files): Promise<SetupStep[]> {
  const installed = [
    ...steps.map(({ uses = '', run = '', with: inputs }) => `${uses} ${run} ${inputs?.tool ?? ''}`),
    installsIn(calls),
  ].join('\n');
  if (INSTALLS_ANYTHING.test(installed)) return [];
  const added: SetupStep[] = [];
  for (const { programs, installedBy, step } of TOOLCHAINS) {
    const call = calls.find((each) => programsOnPath(each).some((name) => programs.test(name)));
    const made = call && !installedBy.test(installed) && (await step(surroundingsOf(files, call.folder)));
    if (made) added.push(made);
  }
  return added;
}
