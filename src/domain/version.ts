import SemVer from 'semver/classes/semver.js';
import compare from 'semver/functions/compare.js';
import valid from 'semver/functions/valid.js';

// A version is kept as the repository spells it, such as `1.2`, `1.2.0rc1` or `1.2.0-SNAPSHOT`.

/** A major number of four digits is a year, and no bump leads to the next date. */
const VERSION =
  /^(\d{1,3}\.\d+(?:\.\d+)?)(?:\.?post\d*|(-[\w.-]+|\.?(?:a|b|rc|dev|pre)[\w.]*))?(?:\+[\w.-]+)?$/i;

export const DEFAULT_TAG_FORM = 'v{version}';

export type Size = 'major' | 'minor' | 'patch';

/** The same version in SemVer's spelling, for comparing. */
function asSemVer(version: string): string | undefined {
  const [, numbers, suffix] = VERSION.exec(version) ?? [];
  if (!numbers) return undefined;
  const core = [...numbers.split('.'), '0'].slice(0, 3).join('.');
  const parts = suffix?.match(/[a-z]+|\d+/gi)?.map((part) => part.replace(/^0+(?=\d)/, ''));
  return valid(parts ? `${core}-${parts.join('.')}` : core) ?? undefined;
}

export const isVersion = (text: string): boolean => asSemVer(text) !== undefined;

export const isPrerelease = (version: string): boolean => VERSION.exec(version)?.[2] !== undefined;

/** Marks work towards a version, and is not itself meant to be published. */
export const isSnapshot = (version: string): boolean => /snapshot|dev(?:elopment)?\d*$/i.test(version);

export function compareVersions(a: string, b: string): number {
  return compare(asSemVer(a) ?? '0.0.0', asSemVer(b) ?? '0.0.0');
}

export function highestVersion(versions: string[]): string | undefined {
  return versions.toSorted((a, b) => compareVersions(b, a))[0];
}

/** Whether a tagged version is of a numbering that the project gave up, which began at `from`. */
export function isAbandoned(version: string, from: string | undefined): boolean {
  return from !== undefined && compareVersions(version, from) >= 0;
}

/** With `short`, a last number of 0 is left off, as in `1.3`. */
export function bumped(version: string, size: Size, short = false): string {
  const next = new SemVer(asSemVer(version) ?? '0.0.0').inc(size).version;
  return short ? next.replace(/\.0$/, '') : next;
}

/** npm and Cargo refuse `1.3`. */
export const withThreeNumbers = (version: string): string => version.replace(/^\d+\.\d+$/, '$&.0');

/** Counts a prerelease on. After a full release, it is the first candidate for the next one of this size. */
export function nextPrerelease(version: string, size: Size): string {
  if (!isPrerelease(version) || isSnapshot(version)) return `${bumped(version, size)}-rc.1`;
  const withoutBuild = version.replace(/\+.*/, '');
  const counted = withoutBuild.replace(/\d+$/, (number) => String(Number(number) + 1));
  return counted === withoutBuild ? `${withoutBuild}.1` : counted;
}

/** `form` is a tag with `{version}` in the place of the version. */
export function tagFor(form: string, version: string): string {
  return form.replace('{version}', version);
}

export function versionOfTag(form: string, tag: string): string | undefined {
  const [prefix = '', suffix = ''] = form.split('{version}');
  if (!tag.startsWith(prefix) || !tag.endsWith(suffix)) return undefined;
  const version = tag.slice(prefix.length, tag.length - suffix.length);
  return isVersion(version) ? version : undefined;
}

/** Splits a tag of any form, such as `v1.2.3` or `core@1.2.3`. */
export function splitTag(tag: string): { prefix: string; version: string } | undefined {
  const [, prefix = '', version = ''] = /^(|.*?[^\d.]|.*?[a-z]\.)(\d+\.\d.*)$/i.exec(tag) ?? [];
  return isVersion(version) ? { prefix, version } : undefined;
}
