import { folderOf, nameOf } from '../../../model/paths.js';
import { languageOf } from './languages/index.js';

const TEST_FOLDER =
  /(?:^|\/)(?:tests?|specs?|e2e|cypress|testdata|test[-_]?(?:utils?|helpers?)|__(?:tests|mocks|snapshots|fixtures)__|[^/]*\.(?:\w*Tests?|Specs))\//;
const TEST_NAME = /^(?:conftest\.py|(?:jest|vitest)\.setup\.\w+|setupTests\.\w+|tests\.rs|.*\.snap)$/s;
const FIXTURE_FOLDER =
  /(?:^|\/)(?:_*(?:test[-_]?)?fixtures?_*|test[-_]?data|example_scripts|__snapshots__)\//;
const PARKED =
  /(?:^|\/)[._]*(?:skip(?:ped)?|disabled?|ignored?|archived?|attic|backup|bak|quarantined?|trash|unused|node_modules)(?:[-_]?tests?)?_*\/|\.(?:skip(?:ped)?|disabled|ignored?|off|bak|old)\.[^/]*$/i;

export const isVendored = (path: string) => /^vendor\/|(?:^|\/)(?:node_modules|\.venv|\.yarn)\//.test(path);

/** Samples that tests read, which may themselves look like tests. */
export const isFixture = (path: string) => FIXTURE_FOLDER.test(path);

/** Whether the usual runner of the file's language picks it up. */
export function isCollected(path: string): boolean {
  return languageOf(path)?.collected.test(path) ?? false;
}

/** Whether a path says that its tests are put aside. */
export const isParked = (path: string) => PARKED.test(path) || isFixture(path) || isVendored(path);

/** Tests, and what only they use. A Rust source with inline tests is code. */
export function isTestFile(path: string): boolean {
  if (TEST_FOLDER.test(path) || TEST_NAME.test(nameOf(path))) return true;
  return !path.endsWith('.rs') && isCollected(path);
}

/** The name that a source and its test file share: `sum` for `src/sum.js` and `test/sum.test.js`. */
export function stemOf(path: string): string {
  const name = nameOf(path).replace(/\..*/s, '');
  const own = /^(?:index|__init__|mod)$/.test(name) ? nameOf(folderOf(path).slice(0, -1)) : name;
  return own.replace(/^test[-_]|[-_](?:test|spec)$|Tests?$/, '');
}
