import type { VersionFile } from './version-file.js';

/** A kind of file in which the first match of `value` is the version. */
function statedBy(name: RegExp, value: RegExp): VersionFile {
  return {
    name,
    read: (text) => value.exec(text)?.[0],
    async write(paths, version, files) {
      const written = new Map<string, string>();
      for (const path of paths) {
        const text = await files.read(path);
        if (text !== undefined) written.set(path, text.replace(value, version));
      }
      return written;
    },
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
  /^Directory\.Build\.props$|\.[cf]sproj$/,
  /(?<=<(?:Version|VersionPrefix)>)\d[\w.+-]*(?=<\/\w+>(?!\s*<\/PackageReference))/,
);

export const setuptools = statedBy(
  /^setup\.(?:py|cfg)$/,
  /(?<=(?:^|[(,])[ \t]*version *= *["']?)\d[\w.+-]*/m,
);

export const gemspec = statedBy(/\.gemspec$/, /(?<=^[ \t]*\w+\.version\s*=\s*["'])\d[\w.+-]*/m);

/** Such as `__version__ = "1.2.3"` or `export const VERSION: string = '1.2.3'`. */
export const constant: VersionFile = {
  ...statedBy(
    /^(?:_*version_*\.(?:[cm]?[jt]s|py|rb|go|rs|php|java|kt|cs|swift)|__(?:init|about)__\.py)$/i,
    /(?<=^[ \t]*(?:[\w&]+ +|(?:module\.)?exports\.){0,5}(?:(?:__version__|(?:app_?)?version)(?::? *[\w&]+)? *:?= *|export default +|(?:(?:module\.exports *=|export default) *\{ *)?version: *|module\.exports *= *)["'`]v?)\d[\w.+-]*(?=["'`])/im,
  ),
  isConstant: true,
};
