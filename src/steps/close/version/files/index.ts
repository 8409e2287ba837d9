import { groupBy } from '../../../../base/collections.js';
import { nameOf } from '../../../../base/paths.js';
import { cargo } from './cargo.js';
import { constant } from './constant.js';
import { maven } from './maven.js';
import { npm } from './npm.js';
import { dotnet, gemspec, gradle, plain, setuptools } from './patterns.js';
import { python } from './python.js';
import type { Files, VersionFile } from './version-file.js';

const VERSION_FILES: VersionFile[] = [
  npm,
  python,
  cargo,
  maven,
  gradle,
  dotnet,
  setuptools,
  gemspec,
  plain,
  constant,
];

export function kindOf(path: string): VersionFile | undefined {
  return VERSION_FILES.find(({ name }) => name.test(nameOf(path)));
}

/** These version files, and those that repeat their version, as they are with this version. */
export async function withVersion(
  files: Files,
  paths: string[],
  version: string,
): Promise<Map<string, string>> {
  const written = new Map<string, string>();
  for (const [kind, group] of groupBy(paths, kindOf)) {
    for (const [path, text] of (await kind?.write(group, version, files)) ?? []) written.set(path, text);
  }
  return written;
}
