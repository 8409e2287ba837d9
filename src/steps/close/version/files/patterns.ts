import type { VersionFile } from './version-file.js';

/** The `write` of a kind of file that no other file repeats. */
export function rewriting(edit: (text: string, version: string) => string): VersionFile['write'] {
  return async (paths, version, files) => {
    const written = new Map<string, string>();
    for (const path of paths) {
      const text = await files.read(path);
      if (text !== undefined) written.set(path, edit(text, version));
    }
    return written;
  };
}

/** A kind of file in which the first match of `value` is the version. */
function statedBy(name: RegExp, value: RegExp): VersionFile {
  return {
    name,
    read: (text) => value.exec(text)?.[0],
    write: rewriting((text, version) => text.replace(value, version)),
  };
}

/** The first line that is neither blank nor a comment, less a leading `v`. */
export const plain = statedBy(
  /^(?:VERSION|VERSION\.txt|version\.txt)$/,
  /(?<=^[ \t\ufeff]*v?)[^\s#v].*?(?=[ \t]*$)/im,
);

export const gradle = statedBy(
  /^(?:gradle\.properties|build\.gradle(?:\.kts)?)$/,
  /(?<=^(?: {0,4}|\t)(?:version|VERSION_NAME)(?: *= *| +)["']?)\d[\w.+-]*(?=["']?[ \t]*$)/m,
);

export const dotnet = statedBy(
  /^(?:Directory\.(?:Build|Version)|Versions?)\.props$|\.[cf]sproj$/,
  /(?<=<(?:Version|VersionPrefix)>)\d[\w.+-]*(?=<\/\w+>(?!\s*<\/PackageReference))/,
);

export const setuptools = statedBy(
  /^setup\.(?:py|cfg)$/,
  /(?<=(?:^|[(,])[ \t]*version *= *["']?)\d[\w.+-]*/m,
);

export const gemspec = statedBy(/\.gemspec$/, /(?<=^[ \t]*\w+\.version\s*=\s*["'])\d[\w.+-]*/m);
