import { code, truncate } from '../../../base/markdown/escape.js';
import { CONFIG_PATH, type Config } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import { highestVersion, isAbandoned, isPrerelease, isVersion } from '../../../domain/version.js';
import type { Git } from '../../../systems/git/git.js';
import { Tree } from '../../../systems/git/tree.js';
import { releaseToolOf, type ReleaseTool } from '../../runtime/conventions/release-tools.js';
import { findChangelog } from '../changelog/find.js';
import { withVersion } from '../version/files/index.js';
import type { Files } from '../version/files/version-file.js';
import { withVersionInLines } from '../version/repeated-lines.js';
import { repeatsInListed, repeatsOfLastRelease, type Repeats } from './repeats.js';
import { latestTwo, versionFilesAt, versionsIn, type StatedVersion } from './stated-versions.js';
import { lowestAbandoned, releasesAmong, tagFormOf, type ReleaseTag, type Tag } from './tags.js';

/** How a repository releases. */
export interface ReleaseScheme {
  /** If there is one, Epicline neither bumps nor tags. */
  tool: ReleaseTool | undefined;
  /** Why the next version or its tag cannot be told. */
  doubt: string | undefined;
  tagForm: string;
  /** Newest first. */
  releases: ReleaseTag[];
  /** Where the numbering was started again: the tags from this version up are of the old one. */
  abandonedFrom: string | undefined;
  /** Nothing if neither a tag nor a file states one. */
  current: string | undefined;
  /** Whether its versions leave off a last number of 0, as `1.3` does. */
  isShort: boolean;
  versionFiles: StatedVersion[];
  repeats: Repeats;
  /** Packages that share the version, and are not bumped because others ask for them by number. */
  pinned: string[];
  changelog: string | undefined;
}

export function unknownScheme(doubt: string): HaltError {
  return new HaltError(
    'unknown-release-scheme',
    `Epicline cannot tell how this repository numbers its releases: ${doubt}.`,
    `In ${CONFIG_PATH}, set \`close.bump\` to \`none\` and release by hand. For versions such as 1.2.3, give the tag's form in \`close.tag\` instead, such as \`"name@{version}"\`.`,
  );
}

/** A prerelease counts only while it is the newest release in this history. */
function releasedVersions(releases: ReleaseTag[]): string[] {
  const counts = ({ version, inHistory }: ReleaseTag, index: number) =>
    !isPrerelease(version) || (index === 0 && inHistory);
  return releases.filter(counts).map(({ version }) => version);
}

/** A patch release has three numbers either way, so the latest other one decides. */
function usesTwoNumbers(releases: ReleaseTag[], versionFiles: StatedVersion[]): boolean {
  const example = [...releases, ...versionFiles].find(({ version }) => /^\d+\.\d+(?:\.0)?$/.test(version));
  return releases.length > 0 && example?.version.split('.').length === 2;
}

/** The version on the first line of a file that speaks of one. */
function firstVersionIn(texts: Iterable<string>): string[] {
  const found = [...texts].flatMap((text) => /version\W+v?(\d+\.\d+[\w.+-]*)/i.exec(text)?.[1] ?? []);
  return found.filter(isVersion).slice(0, 1);
}

/** Reads only git objects. `tags` are newest first. */
export async function readScheme(
  git: Git,
  commit: string,
  close: Config['close'],
  tags: Tag[],
): Promise<ReleaseScheme> {
  const tree = Tree.of(git, commit);
  const tool = close.tag ? undefined : await releaseToolOf(tree);
  const { form, doubt: tagDoubt } = close.tag ? { form: close.tag, doubt: undefined } : tagFormOf(tags);
  const releases = tagDoubt ? [] : releasesAmong(tags, form);
  const abandonedFrom = lowestAbandoned(releases);

  const { bumped, pinned } = await versionFilesAt(git, tree, releases);
  const listed = await versionsIn(tree, close['version-files']);
  const versionFiles = [
    ...bumped.filter(({ path }) => !listed.has(path)),
    ...[...listed].map(([path, version]) => ({ path, version })),
  ];
  const odd = versionFiles.find(({ version }) => !isVersion(version));
  const fileDoubt =
    odd &&
    `${odd.path} states the version ${code(truncate(odd.version, 60))}, which is not of the form 1.2.3`;

  const otherListed = close['version-files'].filter((path) => !listed.has(path));
  const texts = await tree.read(otherListed);
  const known = [
    ...versionFiles.map(({ version }) => version).filter(isVersion),
    ...releasedVersions(releases).filter((version) => !isAbandoned(version, abandonedFrom)),
  ];
  const current = highestVersion(known.length > 0 ? known : firstVersionIn(texts.values()));
  const latest = latestTwo(releases);
  const inUse = [current ?? '0.0.0', latest[0]?.version].filter((version) => version !== undefined);

  const repeats = await repeatsOfLastRelease(git, tree, tool ? [] : latest, inUse);
  for (const path of otherListed) repeats.set(path, repeatsInListed(path, texts.get(path), inUse));
  for (const path of pinned) repeats.delete(path);

  return {
    tool,
    doubt: tagDoubt ?? fileDoubt,
    tagForm: form,
    releases,
    abandonedFrom,
    current,
    isShort: usesTwoNumbers(releases, versionFiles),
    versionFiles,
    repeats,
    pinned,
    changelog: await findChangelog(tree, close, releases, versionFiles),
  };
}

/** The files that hold the version, as they are with this one. `old` are the versions that they may hold now. */
export async function filesWithVersion(
  { versionFiles, repeats }: ReleaseScheme,
  files: Files,
  version: string,
  old: string[],
): Promise<Map<string, string>> {
  const written = await withVersion(
    files,
    versionFiles.map(({ path }) => path),
    version,
  );
  for (const [path, lines] of repeats) {
    const text = written.get(path) ?? (await files.read(path));
    if (text !== undefined) written.set(path, withVersionInLines(text, lines, version, old));
  }
  for (const [path, text] of written) if (text === (await files.read(path))) written.delete(path);
  return written;
}
