import { stringify } from 'yaml';
import { foldersAbove } from '../../../src/base/paths.js';

/** A commit's files, in memory. An object is written as JSON or YAML, by the file's name. */
export function filesOf(contents) {
  const textOf = (path, content = '') =>
    typeof content === 'string' ? content : (path.endsWith('.json') ? JSON.stringify : stringify)(content);
  const paths = Object.keys(contents);
  return {
    paths: new Set(paths),
    folders: new Set(paths.flatMap(foldersAbove)),
    isExecutable: (path) => textOf(path, contents[path]).startsWith('#!'),
    read: (path) => Promise.resolve(textOf(path, contents[path])),
  };
}
