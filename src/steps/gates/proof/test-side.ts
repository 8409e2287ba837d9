import { posix } from 'node:path';
import {
  folderOf,
  isFixture,
  isLockfile,
  isProduct,
  isProductCode,
  isSource,
  isTestFile,
  nameOf,
} from '../../../base/paths.js';
import type { PathTest } from '../../../base/globs.js';
import type { CheckCommand } from '../../../systems/checks/detect.js';
import type { Change } from '../rule.js';
import { isManifest } from '../rules/dependencies/manifests.js';
import { scriptsIn } from './manifests.js';

const RUNNER_SETTINGS =
  /^(?:(?:jest|vitest|vite|karma|ava|playwright)[.\w-]*\.(?:config|conf|setup|workspace)\.[.\w]+|\.(?:mocharc|taprc|nycrc|c8rc|coveragerc|npmrc|rspec)[.\w]*|\.?pytest\.(?:ini|toml)|tox\.ini|noxfile\.py|sitecustomize\.py|phpunit[.\w]*\.xml(?:\.dist)?|nextest\.toml)$/;
const CARGO_SETTINGS = /(?:^|\/)\.cargo\/config(?:\.toml)?$/;
const TOOL_FOLDER = /(?:^|\/)(?:\.?ci|\.github|scripts?|tools?|tooling|hack|tasks|checks?)\//;
const TOOL_NAME = /(?:^|[._-])(?:checks?|tests?|verify|ci|runtests|runner)(?:[._-]|$)|\.(?:sh|bash|mk)$/i;

/** The files that a program reads without being told to. */
const TASK_FILES: Record<string, string[]> = {
  make: ['Makefile', 'makefile', 'GNUmakefile'],
  just: ['justfile', 'Justfile'],
  rake: ['Rakefile'],
  task: ['Taskfile.yml'],
};
const ENDINGS = ['', '.js', '.cjs', '.mjs', '.ts', '.json', '.py'];
const MAX_DEPTH = 4;
const MAX_DATA_FILES = 20;

const isManifestOrLock = (path: string) => isManifest(path) || isLockfile(path);

export const isTestMaterial = (path: string) =>
  isTestFile(path) || isFixture(path) || RUNNER_SETTINGS.test(nameOf(path)) || CARGO_SETTINGS.test(path);

/** A command may name the product too, as `cc src/a.c test.c` does. */
const isTool = (path: string) =>
  !isProductCode(path) || TOOL_FOLDER.test(path) || TOOL_NAME.test(nameOf(path));

/** The files that a command or a script names. */
function filesNamedIn(text: string, folders: string[], files: Set<string>): string[] {
  const words = [...new Set(text.match(/[\w@./-]+/g))];
  const names = words.flatMap((word) => [
    word,
    word.replaceAll('.', '/'),
    ...(Object.hasOwn(TASK_FILES, word) ? (TASK_FILES[word] ?? []) : []),
  ]);
  const paths = folders.flatMap((folder) => names.map((name) => posix.normalize(folder + name)));
  return paths.flatMap((path) => ENDINGS.map((ending) => path + ending)).filter((path) => files.has(path));
}

/** The scripts that the test commands run at the base, and what those run or read in turn. */
async function filesOfCommands({ before }: Change, commands: CheckCommand[]): Promise<Set<string>> {
  const files = new Set(await before.paths());
  const folders = [...new Set(['', ...commands.flatMap(({ folder }) => (folder ? `${folder}/` : []))])];
  const manifests = await before.read(folders.map((folder) => `${folder}package.json`));
  const commandText = commands.map(({ command }) => command).join('\n');
  const scripts = [...manifests.values()].map((manifest) => scriptsIn(manifest, commandText));

  const reached = new Set<string>();
  let texts = new Map([['', [commandText, ...scripts].join('\n')]]);
  for (let depth = 0; depth < MAX_DEPTH && texts.size > 0; depth++) {
    const named = [...texts].flatMap(([path, text]) =>
      filesNamedIn(text, [folderOf(path), ...folders], files),
    );
    // Data that a script names may be the product's, unless it lies among the tools.
    const isWanted = (path: string) =>
      isTool(path) && (depth === 0 || isSource(path) || TOOL_FOLDER.test(path));
    const found = named.filter(
      (path) => isWanted(path) && !reached.has(path) && nameOf(path) !== 'package.json',
    );
    for (const path of found) reached.add(path);
    texts = await before.read(found.filter((path) => !isTestFile(path)));
  }
  return reached;
}

/** Data outside the test folders that only tests name, such as `expected.csv`. */
async function dataOfTests({ git, from, files }: Change, isOfTests: PathTest): Promise<string[]> {
  const data = files.filter(
    ({ oldPath, status }) =>
      status !== 'added' && isProduct(oldPath) && !isSource(oldPath) && !isOfTests(oldPath),
  );
  const found: string[] = [];
  for (const { oldPath } of data.slice(0, MAX_DATA_FILES)) {
    const { stdout } = await git.attempt(['grep', '-l', '-z', '-F', '-e', nameOf(oldPath), from, '--']);
    const holders = stdout
      .toString()
      .split('\0')
      .map((place) => place.slice(from.length + 1));
    const readers = holders.filter(isSource);
    if (readers.length > 0 && readers.every(isOfTests) && !isManifestOrLock(oldPath)) found.push(oldPath);
  }
  return found;
}

/** Tells the files that judge the product from the product: tests, their data and settings, and what runs them. */
export async function testSideOf(change: Change, commands: CheckCommand[]): Promise<PathTest> {
  const scripts = await filesOfCommands(change, commands);
  const isOfTests = (path: string) => isTestMaterial(path) || (scripts.has(path) && !isManifestOrLock(path));
  const data = new Set(await dataOfTests(change, isOfTests));
  return (path) => isOfTests(path) || data.has(path);
}
