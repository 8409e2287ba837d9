import { count } from '../../../../base/markdown/blocks.js';
import { folderOf, foldersAbove, isFixture, nameOf } from '../../../../base/paths.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import type { ChangedFile } from '../../../../systems/git/diff.js';
import type { Change } from '../../rule.js';

interface Candidate {
  /** With its final slash. */
  folder: string;
  files: ChangedFile[];
  /** The paths of its new files, from the folder down. */
  inside: string[];
}

interface Kind {
  rule: 'dependency-folder' | 'build-folder';
  name: RegExp;
  /** For a name that people also give to their own source: what shows that a tool wrote the folder. */
  holds?: RegExp;
}

const COMPILED = String.raw`\.(?:class|jar|war|o|a|so|dylib|dll|exe|pdb|wasm|pyc|whl|egg|tar\.gz|tsbuildinfo|(?:js|css)\.map|min\.(?:js|css))$`;
const BUNDLED = String.raw`(?:^|[/.-])(?:bundle|chunk)[\w.-]*\.(?:js|css)$|[.-](?=[a-z]*\d)\w{8,}\.(?:js|css)$|^(?:index|main|app|out|output)\.(?:[cm]?js|css|html)$`;

const KINDS: Kind[] = [
  { rule: 'dependency-folder', name: /^(?:node_modules|bower_components|jspm_packages|\.pnpm-store)$/ },
  { rule: 'dependency-folder', name: /^(?:\.venv|site-packages|\.tox|\.nox|\.eggs|\.terraform|Pods)$/ },
  {
    rule: 'dependency-folder',
    name: /^(?:\.?env|venv)[\w.-]*$/,
    holds: /^pyvenv\.cfg$|site-packages\/|^(?:bin|Scripts)\/activate/,
  },
  {
    rule: 'dependency-folder',
    name: /^vendor$/,
    holds: /^(?:modules\.txt|autoload\.php|bundle\/|\w+\.(?:com|org|in|io)\/)|\.cargo-checksum\.json$/,
  },
  {
    rule: 'build-folder',
    name: /^(?:__pycache__|\.(?:mypy|pytest|ruff)_cache|[\w.-]+\.egg-info|htmlcov|\.nyc_output)$/,
  },
  { rule: 'build-folder', name: /^\.(?:next|nuxt|svelte-kit|parcel-cache|turbo|gradle)$/ },
  {
    rule: 'build-folder',
    name: /^dist$/,
    holds: new RegExp(String.raw`${COMPILED}|\.(?:[cm]?js|css|html|d\.ts|zip|tgz)$|^[^.]+$`),
  },
  {
    rule: 'build-folder',
    name: /^(?:_?build|out)$/,
    holds: new RegExp(
      String.raw`${COMPILED}|${BUNDLED}|^(?:lib[\w.-]*/.*\.py$|CMakeCache\.txt|classes/|static/js/|html/)`,
    ),
  },
  {
    rule: 'build-folder',
    name: /^target$/,
    holds: new RegExp(String.raw`${COMPILED}|^(?:debug/|release/|classes/|surefire-reports/|CACHEDIR\.TAG)`),
  },
  { rule: 'build-folder', name: /^(?:bin|obj)$/, holds: /^(?:Debug\/|Release\/|project\.assets\.json$)/ },
  {
    rule: 'build-folder',
    name: /^coverage$/,
    holds: /^(?:lcov|clover\.xml|coverage[\w-]*\.(?:json|xml)|cobertura|index\.html$|tmp\/coverage-)/,
  },
];

/** What lies inside one of these came with it. */
const HOLDS_PACKAGES = /(?:^|\/)(?:node_modules|_?vendor(?:ed)?|third[-_]?party|site-packages|dist)\/$/;
/** A test of a resolver or a bundler brings a few hand-made packages. An installed tree has far more files. */
const MAX_HAND_MADE = 50;

const parentOf = (folder: string) => folderOf(folder.slice(0, -1));

function kindsOf(folder: string): Kind[] {
  const name = nameOf(folder.slice(0, -1));
  return KINDS.filter((kind) => kind.name.test(name));
}

function candidatesIn(files: ChangedFile[]): Candidate[] {
  const byFolder = new Map<string, Candidate | undefined>();
  for (const file of files.filter(
    ({ status, path }) => status === 'added' && !/\.(?:gitkeep|gitignore|keep)$/.test(path),
  )) {
    // A link that stands for a folder, as one to another checkout's packages does, counts as that folder.
    for (const folder of foldersAbove(file.kind === 'link' ? `${file.path}/` : file.path).reverse()) {
      if (!byFolder.has(folder))
        byFolder.set(folder, kindsOf(folder).length > 0 ? { folder, files: [], inside: [] } : undefined);
      byFolder.get(folder)?.files.push(file);
      byFolder.get(folder)?.inside.push(file.path.slice(folder.length));
    }
  }
  return [...byFolder.values()].filter((candidate) => candidate !== undefined);
}

/** `packages/b/dist/` follows the habit of `packages/a/dist/`. */
function amongSiblings(folder: string): string {
  return folder.replace(/(?<=\/)[^/]+(?=\/[^/]+\/$)/, '*');
}

function isTestMaterial({ folder, files }: Candidate): boolean {
  const parent = parentOf(folder);
  if (/cache|\.nyc_output/.test(folder.slice(parent.length))) return false;
  return (
    isFixture(parent) ||
    (/(?:^|\/)(?:tests?|__tests__|spec|e2e)\//.test(parent) && files.length <= MAX_HAND_MADE)
  );
}

const withoutExtension = (path: string) => path.replace(/\.\w+$/, '');

function isToolMade(folder: string, inside: string[], holds: RegExp, sources: Set<string>): boolean {
  if (folder === 'dist/' || folder === 'vendor/') return true;
  if (/(?:^|\/)(?:src|internal|pkg|cmd|scripts|commands)\/[^/]+\/$/.test(folder)) return false;
  const isCompiledFrom = (path: string) =>
    /\.[cm]?js$/.test(path) && sources.has(withoutExtension(`${parentOf(folder)}src/${path}`));
  return inside.some(
    (path) => holds.test(path) || (/(?:^|\/)(?:build|out)\/$/.test(folder) && isCompiledFrom(path)),
  );
}

/** The usual templates ignore `bin` and `env`, also in projects that keep their own source there. */
function isIgnored(folder: string, ignoreFiles: Map<string, string>): boolean {
  if (/(?:bin|env)\/$/.test(folder)) return false;
  const parent = parentOf(folder);
  const name = folder.slice(parent.length, -1);
  return (ignoreFiles.get(`${parent}.gitignore`) ?? '')
    .split('\n')
    .some((line) => line.trim().replace(/^\/|\/\*?$/g, '') === name);
}

export async function committedFolders({ files, before }: Change): Promise<Observation[]> {
  const candidates = candidatesIn(files).filter((candidate) => !isTestMaterial(candidate));
  if (candidates.length === 0) return [];
  const old = await before.paths();
  // What a committed folder was moved to is committed too.
  const moved = files.filter(
    ({ path, oldPath }) =>
      kindsOf(folderOf(oldPath)).length > 0 && nameOf(path) === nameOf(oldPath) && path !== oldPath,
  );
  const folders = new Set(
    [...old, ...moved.map(({ path }) => path)]
      .filter((path) => !/\.git(?:keep|ignore)$/.test(path))
      .map(folderOf),
  );
  const committed = new Set([...folders].flatMap(foldersAbove));
  const habits = new Set([...committed].map(amongSiblings));
  const fresh = candidates.filter(
    ({ folder }) =>
      !habits.has(amongSiblings(folder)) &&
      !foldersAbove(folder).some((above) => committed.has(above) && HOLDS_PACKAGES.test(above)),
  );
  // An ignore file can only speak against a folder, and only the one that was there before.
  const ignoreFiles = await before.read(fresh.map(({ folder }) => `${parentOf(folder)}.gitignore`));

  const sources = new Set([...old, ...files.map(({ path }) => path)].map(withoutExtension));
  const reported = new Set<string>();
  return fresh.flatMap(({ folder, files: added, inside }): Observation[] => {
    if (foldersAbove(folder).some((above) => reported.has(above))) return [];
    const kind = kindsOf(folder).find(
      ({ holds }) => !holds || isIgnored(folder, ignoreFiles) || isToolMade(folder, inside, holds, sources),
    );
    if (!kind) return [];
    reported.add(folder);
    const name = folder.slice(0, -1);
    return [
      {
        rule: kind.rule,
        severity: 'HIGH',
        path: added[0]?.path,
        proof: folder,
        context: added.map(({ id }) => id).join(),
        summary: `The folder ${name} is newly committed.`,
        detail: `It adds ${count(added.length, 'file')}.`,
        fix: 'Remove it from the commit and add it to .gitignore.',
      },
    ];
  });
}
