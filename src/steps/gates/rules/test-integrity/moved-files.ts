import { folderOf, isTestFile, nameOf } from '../../../../base/paths.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { isCheckFile, withoutComments } from './checks/files.js';
import type { Selection } from './checks/selection.js';
import type { Outline } from './outline/outline.js';
import type { Pairing } from './pairing.js';
import { isCollected, isSetAside } from './paths.js';
import { placeIn, placeInText, report } from './report.js';
import type { Comparison } from './comparison.js';
import { wordsIn } from './words.js';

const NAMED_AS_TEST = /[._-](?:test|spec)\.[cm]?[jt]sx?$|(?:^|\/)__tests__\//;
const NEEDS_THE_NAME = /\b(?:jest|vitest|playwright)\b/;
const RARE_PLATFORM = /_(?:plan9|zos|aix|nacl|hurd)_test\.go$/;
const TAGS_OPTION = /tags\W.{0,100}/gi;
const TEST_MODULE = /^[ \t]*(?:pub )?mod (\w*tests?\w*);/gm;

/** What a repository's settings and file names say of where its runners look. */
interface RunnerSettings {
  selection: Selection;
  /** The build tags that its commands set. */
  tags: Set<string>;
  /** Whether a JavaScript test in this folder needs `.test` or `.spec` in its name. */
  needsName(folder: string): boolean;
}

function runnerSettingsOf({ files, unchanged, paths }: Comparison, selection: Selection): RunnerSettings {
  const settings = [...files, ...unchanged].filter(({ path }) => isCheckFile(path));
  const tags = settings.flatMap(({ after = '' }) => withoutComments(after).match(TAGS_OPTION) ?? []);
  // Mocha and Node take any file of a test folder. The runner's name, or the other tests' names, tell.
  const always = NEEDS_THE_NAME.test(settings.find(({ path }) => path === 'package.json')?.after ?? '');
  const folders = new Set(paths.filter((path) => NAMED_AS_TEST.test(path)).map(folderOf));
  return {
    selection,
    tags: new Set(tags.flatMap(wordsIn)),
    needsName: (folder) => always || folders.has(folder),
  };
}

/** Why the runner, which found a test at one path, misses it at the other. */
function whyMissed(old: Outline, now: Outline, runners: RunnerSettings): string | undefined {
  const { selection } = runners;
  const isLeftOut = now.requiredTags?.every((tag) => !runners.tags.has(tag));
  if (isLeftOut && !old.requiredTags) return 'a build constraint leaves them out';
  if (old.path === now.path || isSetAside(old.path)) return undefined;

  const moved = `${old.path} became a file that the runner does not pick up`;
  if (isSetAside(now.path) || (RARE_PLATFORM.test(now.path) && !RARE_PLATFORM.test(old.path))) return moved;
  if (selection.before(old.path) && !selection.after(now.path)) return moved;
  if (selection.names(now.path)) return undefined;
  if (isCollected(old.path) && !isCollected(now.path)) return moved;
  const losesName = NAMED_AS_TEST.test(old.path) && !NAMED_AS_TEST.test(now.path);
  return losesName && runners.needsName(folderOf(old.path)) ? moved : undefined;
}

/** Shared examples and base classes run through the test files that import them. */
function isImported({ path }: Outline, { files }: Pairing): boolean {
  const name = nameOf(path)
    .replace(/\.\w+$/, '')
    .replace(/\W/g, '.');
  const statement = new RegExp(
    String.raw`\b(?:import|require\w*|from|extends|mod)\b[^\n]{0,200}\b${name}\b(?!\.?\w*\()`,
  );
  return files.some(
    ({ before, after }) =>
      after &&
      after.path !== path &&
      isCollected(after.path) &&
      statement.test(after.code) &&
      !statement.test(before?.code ?? ''),
  );
}

/** Rust compiles a file of tests only where a `mod` line names it. */
function unlinkedModules({ files, paths }: Comparison): Observation[] {
  return files.flatMap(({ path, before = '', after }) => {
    if (!path.endsWith('.rs') || after === undefined) return [];
    const kept = new Set(Array.from(after.matchAll(TEST_MODULE), ([, name]) => name));
    return [...before.matchAll(TEST_MODULE)].flatMap(({ 1: name, index }) => {
      const folders = [folderOf(path), path.replace(/\.rs$/, '/')];
      const remains =
        !kept.has(name) &&
        folders.some((folder) =>
          [`${folder}${name}.rs`, `${folder}${name}/mod.rs`].some((file) => paths.includes(file)),
        );
      return remains
        ? report(
            'test-out-of-reach',
            `The module "${name}" is no longer compiled, so its tests do not run.`,
            placeInText(path, before, index),
          )
        : [];
    });
  });
}

/** Tests that still exist, in a file that the runner no longer reads. */
export function movedOutOfReach(
  comparison: Comparison,
  pairing: Pairing,
  selection: Selection,
): Observation[] {
  const runners = runnerSettingsOf(comparison, selection);
  const found = pairing.files.flatMap(({ after }) => {
    const tests =
      after?.units.filter(
        ({ role, assertions }) => role === 'test' || (role === 'file' && assertions.length > 0),
      ) ?? [];
    const origins = new Map(tests.toReversed().map((unit) => [pairing.counterpart.get(unit)?.file, unit]));
    for (const [origin, unit] of origins) {
      const reason =
        origin &&
        (isTestFile(origin.path) || origin.units[0]?.hasTests) &&
        whyMissed(origin, unit.file, runners);
      if (!reason || (origin.path !== unit.file.path && isImported(unit.file, pairing))) continue;
      // The place may be a folder of fixtures, where a finding would otherwise only advise.
      return {
        ...report('test-out-of-reach', `Tests no longer run: ${reason}.`, placeIn(unit)),
        severity: 'HIGH' as const,
      };
    }
    return [];
  });
  return [...found, ...unlinkedModules(comparison)];
}
