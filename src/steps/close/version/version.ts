import type { ReleaseType } from 'semver';
import SemVer from 'semver/classes/semver.js';
import rsort from 'semver/functions/rsort.js';
import valid from 'semver/functions/valid.js';
import { code, truncate } from '../../../base/markdown/escape.js';
import { HaltError } from '../../../domain/halt.js';
import { versionOfTag } from '../../../domain/state/release.js';
import { cargo } from './files/cargo.js';
import { npm } from './files/npm.js';
import { plain } from './files/plain.js';
import { python } from './files/python.js';
import type { Files, VersionFile } from './files/version-file.js';

const VERSION_FILES: VersionFile[] = [npm, python, cargo, plain];

/** SemVer, and Python's spellings of it: `1.2`, `1.2.0rc1`, `1.2.0.dev3`, `1.2.0.post1`. */
const VERSION = /^v?(\d+(?:\.\d+){0,2})(?:(\.?post\d*)|(-[\w.-]+|\.?(?:a|b|rc|dev)[\w.]*))?(?:\+[\w.-]+)?$/i;

function parseVersion(path: string, text: string): string {
  const [, numbers, , prerelease] = VERSION.exec(text.trim()) ?? [];
  const core = numbers && [...numbers.split('.'), '0', '0'].slice(0, 3).join('.');
  const version = core && valid(prerelease ? `${core}-0` : core);
  if (version) return version;
  throw new HaltError(
    'bad-input',
    `${path} states the version ${code(truncate(text, 60))}, which is not of the form 1.2.3.`,
    "Correct it on the Epic's branch, or close with the bump `none` and release with your own tool.",
  );
}

async function inUse(files: Files) {
  const found = [];
  for (const kind of VERSION_FILES) {
    const text = await files.read(kind.path);
    const stated = text && kind.read(text);
    if (text && stated) found.push({ kind, text, stated });
  }
  return found;
}

export async function statedVersions(files: Files): Promise<string[]> {
  return (await inUse(files)).map(({ kind, stated }) => parseVersion(kind.path, stated));
}

/** The version files of a project as they are with this version, by path. */
export async function withVersion(files: Files, version: string): Promise<Map<string, string>> {
  const written = await Promise.all(
    (await inUse(files)).map(({ kind, text }) => kind.write(text, version, files)),
  );
  return new Map(written.flatMap((each) => [...each]));
}

/** The highest version that a file or a release tag states. Tags without a `v` may be dates, so they count last. */
export function currentVersion(stated: string[], tags: string[]): string {
  const known = [...stated, ...tags.flatMap((tag) => versionOfTag(tag) ?? [])];
  const versions = known.length > 0 ? known : tags.flatMap((tag) => versionOfTag(`v${tag}`) ?? []);
  return rsort(versions)[0] ?? '0.0.0';
}

export function nextVersion(current: string, bump: ReleaseType, taken: string[]): string {
  const next = new SemVer(current);
  do next.inc(bump);
  while (taken.includes(next.version));
  return next.version;
}
