import { folderOf, isChangelog, nameOf } from '../../../base/paths.js';
import type { Config } from '../../../domain/config/config.js';
import { compareVersions, isPrerelease } from '../../../domain/version.js';
import type { Tree } from '../../../systems/git/tree.js';
import { sectionsOf } from './sections.js';

export const DEFAULT_CHANGELOG = 'CHANGELOG.md';

/** In the order of preference. */
const NAMES = [/^change[-_]?log/i, /^changes/i, /^history/i, /^news/i, /^release/i];
/** A changelog that has missed this many releases is no longer kept. */
const MISSED_RELEASES = 6;

function isKept(path: string, text: string, released: string[]): boolean {
  // A link to the real file, a page that includes it, or a pointer to GitHub's releases.
  const sections = sectionsOf(path, text);
  if (sections.length === 0)
    return (
      folderOf(path) === '' &&
      /^change|^history/i.test(path) &&
      !/\/releases|^\S+\.\w+$|include::/.test(text.trim())
    );
  const recent = released.slice(0, MISSED_RELEASES);
  const isMentioned = (version: string) =>
    sections.some(
      (section) => section.version && compareVersions(section.version, version) >= 0 && !section.isUnreleased,
    );
  return (
    recent.length < MISSED_RELEASES ||
    recent.some(isMentioned) ||
    sections.every(({ isUnreleased }) => isUnreleased)
  );
}

/** The file that gets an entry. A repository that has released without one has chosen to have none. */
export async function findChangelog(
  tree: Tree,
  { changelog }: Config['close'],
  releases: { version: string }[],
  versionFiles: { path: string }[],
): Promise<string | undefined> {
  if (changelog !== undefined) return changelog || undefined;
  // Where several packages each have one, none speaks for the project.
  const all = (await tree.paths()).filter(isChangelog);
  const ofPackages = all
    .map(folderOf)
    .filter((folder) => folder && versionFiles.some(({ path }) => folderOf(path) === folder));
  const folders = [
    '',
    'docs/',
    'doc/',
    '.github/',
    'docs/source/',
    ...(ofPackages.length === 1 ? ofPackages : []),
  ];
  const rank = (path: string) =>
    folders.indexOf(folderOf(path)) * NAMES.length + NAMES.findIndex((name) => name.test(nameOf(path)));
  const paths = all.filter((path) => folders.includes(folderOf(path)));
  const texts = await tree.read(paths.sort((a, b) => rank(a) - rank(b)));

  const released = releases.map(({ version }) => version).filter((version) => !isPrerelease(version));
  const kept = [...texts].find(([path, text]) => isKept(path, text, released));
  return kept?.[0] ?? (releases.length === 0 ? DEFAULT_CHANGELOG : undefined);
}
