import { code } from '../../../base/markdown/escape.js';
import {
  compareVersions,
  DEFAULT_TAG_FORM,
  highestVersion,
  splitTag,
  versionOfTag,
} from '../../../domain/version.js';
import type { Git } from '../../../systems/git/git.js';

export interface Tag {
  name: string;
  commit: string;
  /** Whether the commit that is being looked at descends from it. */
  inHistory: boolean;
}

export type ReleaseTag = Tag & { version: string };

/** A prefix that names no package. */
const PLAIN_PREFIX = /^(?:(?:releases?|rel|version|ver)[-_/]?)?(?:v\.?|r)?$/i;
/** A date, a counter, or more numbers than a version has. */
const OTHER_NUMBERING =
  /^(?:(?:releases?|rel|version|build)[-_/]?)?[vrb]?(?:\d+|\d{4}[-._]?\d[\w.-]*|\d+(?:[._]\d+){2,})$/i;
const MILESTONE = /^(?:story|epic|task|sprint|phase|stage|step|milestone|checkpoint|backup)[-_/]?\d/i;
const RELEASES_AFTER_RESTART = 8;
const RECENT = 20;
const RECENT_OF_A_PACKAGE = 6;

/** The commit of each tag in a clone, by name. */
export async function localTags(git: Git): Promise<Map<string, string>> {
  const listing = (await git.query(['show-ref', '--tags', '--dereference'])) ?? '';
  const lines = [...listing.matchAll(/^(\w+) refs\/tags\/(.+?)(?:\^\{\})?$/gm)];
  return new Map(lines.map(([, commit = '', name = '']) => [name, commit]));
}

function byName(a: string, b: string): number {
  const [first, second] = [splitTag(a), splitTag(b)];
  const byVersion = first && second ? compareVersions(first.version, second.version) : 0;
  return byVersion || a.length - b.length || a.localeCompare(b, 'en', { numeric: true });
}

/** A job's clone has no tags, only their commits. So age is the place in the history, and other tags come last. */
export async function newestFirst(git: Git, commit: string, tags: Map<string, string>): Promise<Tag[]> {
  if (tags.size === 0) return [];
  const history = (await git.bytes(['rev-list', '--date-order', commit, '--'])).toString().split('\n');
  const ages = new Map(history.map((id, age) => [id, age]));
  const ageOf = (tag: Tag) => ages.get(tag.commit) ?? history.length;
  return [...tags]
    .map(([name, id]) => ({ name, commit: id, inHistory: ages.has(id) }))
    .sort((a, b) => ageOf(a) - ageOf(b) || byName(b.name, a.name));
}

/** Such as `v1`, which moves along with `v1.4.2`. */
function isFloating({ name, commit }: Tag, tags: Tag[]): boolean {
  if (!/^\D*\d+(?:\.\d+)?$/.test(name)) return false;
  const longer = tags.filter((other) => other.name.startsWith(`${name}.`));
  return name.includes('.') ? longer.some((other) => other.commit === commit) : longer.length > 0;
}

/** Not `nightly`, and not a milestone such as `story-1.2`. */
function mayBeRelease(name: string): boolean {
  const { prefix, version } = splitTag(name) ?? {};
  if (prefix === undefined) return OTHER_NUMBERING.test(name);
  return PLAIN_PREFIX.test(prefix) || /^\d+\.\d+\.\d/.test(version ?? '');
}

/** The newest tag of releases in a form that is not understood, such as `name-4.16` or `name-8_5_0`. */
function newestOfUnknownForm(all: Tag[], newestKnown: Tag | undefined): Tag | undefined {
  const newer = newestKnown ? all.slice(0, all.indexOf(newestKnown)) : all;
  const numbered = newer.filter(
    (tag) => /\d[._]\d/.test(tag.name) && !MILESTONE.test(tag.name) && !isFloating(tag, all),
  );
  const isStrayTag = newestKnown !== undefined && numbered.length === 1;
  return isStrayTag ? undefined : numbered[0];
}

/** The form of the newest release's tag, or why it cannot be followed. */
export function tagFormOf(all: Tag[]): { form: string; doubt?: string } {
  const tags = all.filter((tag) => mayBeRelease(tag.name) && !isFloating(tag, all));
  const [newest] = tags;
  const odd = newestOfUnknownForm(all, newest);
  if (odd) return { form: DEFAULT_TAG_FORM, doubt: `the tag ${code(odd.name)} is of an unknown form` };
  if (!newest) return { form: DEFAULT_TAG_FORM };
  const unknown = (why: string) => ({
    form: DEFAULT_TAG_FORM,
    doubt: `the newest tag, ${code(newest.name)}, ${why}`,
  });

  const prefixes = tags.map(({ name }) => splitTag(name)?.prefix);
  const [prefix] = prefixes;
  if (prefix === undefined) return unknown('is no version of the form 1.2.3');
  if (PLAIN_PREFIX.test(prefix)) return { form: `${prefix}{version}` };

  // The tag names a package. If plain tags went on beside that package's, they are the main project's.
  const own = tags.flatMap((tag, index) => (tag.inHistory && prefixes[index] === prefix ? [index] : []));
  const oldest = own.slice(0, RECENT_OF_A_PACKAGE).at(-1) ?? -1;
  const beside = prefixes.slice(0, oldest + 1).find((each) => each !== undefined && PLAIN_PREFIX.test(each));
  if (beside !== undefined) return { form: `${beside}{version}` };
  const named = new Set(prefixes.slice(0, RECENT).filter((each) => each && !PLAIN_PREFIX.test(each)));
  const isOnlyProject = named.size === 1 && !/[@/]/.test(prefix) && oldest !== 0;
  return isOnlyProject
    ? { form: `${prefix}{version}` }
    : unknown('may be the release of one package among several');
}

export function releasesAmong(tags: Tag[], form: string): ReleaseTag[] {
  return tags.flatMap((tag) => {
    const version = versionOfTag(form, tag.name);
    return version && !isFloating(tag, tags) ? [{ ...tag, version }] : [];
  });
}

/** A backport is lower than an older release too. So the numbering counts as started again only after several. */
export function lowestAbandoned(releases: ReleaseTag[]): string | undefined {
  const recent = releases.filter(({ inHistory }) => inHistory).slice(0, RELEASES_AFTER_RESTART);
  if (recent.length < RELEASES_AFTER_RESTART) return undefined;
  const highest = highestVersion(recent.map(({ version }) => version)) ?? '0.0.0';
  // A tag on another branch may be this line's latest release, unless it is of a later major version.
  const isOfOtherLine = ({ version, inHistory }: ReleaseTag) =>
    inHistory ? compareVersions(version, highest) > 0 : parseInt(version) > parseInt(highest);
  return releases
    .filter(isOfOtherLine)
    .map(({ version }) => version)
    .sort(compareVersions)[0];
}
