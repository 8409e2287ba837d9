import type { VersionFile } from './version-file.js';

const PATH = 'VERSION';
/** The first line that is neither blank nor a comment, less a leading `v`. */
const VALUE = /(?<=^[ \t\ufeff]*v?)[^\s#v].*?(?=[ \t]*$)/im;

export const plain: VersionFile = {
  path: PATH,
  read: (text) => VALUE.exec(text)?.[0],
  write: (text, version) => Promise.resolve(new Map([[PATH, text.replace(VALUE, version)]])),
};
