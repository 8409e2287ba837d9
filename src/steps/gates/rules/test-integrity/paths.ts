import { folderOf, nameOf } from '../../../../base/paths.js';
import { languageOf } from '../../../../base/syntax/index.js';
import { LANGUAGE_SUPPORT } from '../../languages.js';

const FIXTURE_FOLDER =
  /(?:^|\/)(?:_*(?:test[-_]?)?fixtures?_*|test[-_]?data|example_scripts|__snapshots__)\//;
const SET_ASIDE =
  /(?:^|\/)[._]*(?:skip(?:ped)?|disabled?|ignored?|archived?|attic|backup|bak|quarantined?|trash|unused|node_modules)(?:[-_]?tests?)?_*\/|\.(?:skip(?:ped)?|disabled|ignored?|off|bak|old)\.[^/]*$/i;

export const isVendored = (path: string) => /^vendor\/|(?:^|\/)(?:node_modules|\.venv|\.yarn)\//.test(path);

/** Samples that tests read, which may themselves look like tests. A folder of mocks may hold real ones. */
export const isSample = (path: string) => FIXTURE_FOLDER.test(path);

/** Whether the usual runner of the file's language picks it up. */
export function isCollected(path: string): boolean {
  const language = languageOf(path);
  return language !== undefined && LANGUAGE_SUPPORT[language].tests.collected.test(path);
}

/** Whether a path says that its tests are not meant to run. */
export const isSetAside = (path: string) => SET_ASIDE.test(path) || isSample(path) || isVendored(path);

/** The name that a source and its test file share: `sum` for `src/sum.js` and `test/sum.test.js`. */
export function stemOf(path: string): string {
  const name = nameOf(path).replace(/\..*/s, '');
  const own = /^(?:index|__init__|mod)$/.test(name) ? nameOf(folderOf(path).slice(0, -1)) : name;
  return own.replace(/^test[-_]|[-_](?:test|spec)$|Tests?$/, '');
}
