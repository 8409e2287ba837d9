import { isTestFile } from '../../../../base/paths.js';
import { languageOf, loadParser } from '../../../../base/syntax/index.js';
import { linesOf } from './added-tests.js';
import type { Comparison } from './comparison.js';
import { keyOf, liveAssertions, unitsAround, type Outline, type Unit } from './outline/outline.js';
import { outlineOf } from './outline/read.js';
import { isCollected, isSetAside } from './paths.js';
import { normalise } from './words.js';

/** How many unchanged test files are searched, and how many of them parsed. */
const MAX_SEARCHED = 2000;
const MAX_PARSED = 20;

/** The lines that prepare a test's assertions: its own other lines, and those of the hooks that run before it. */
function preparationOf(test: Unit): string[] {
  const groups = unitsAround(test.parent);
  const hooks = test.file.units.filter(
    ({ role, parent }) => role === 'hook' && parent && groups.includes(parent),
  );
  const withoutAssertions = test.assertions.reduce((body, { text }) => body.replace(text, ''), test.body);
  const lines = [withoutAssertions, ...hooks.map(({ body }) => body)].flatMap(linesOf).map(normalise);
  // What is left of a function's head, and a message for a failure, prepare nothing.
  const isEmpty =
    /^(?:\W*|(?:async)?(?:function|func)?\([^()]*\)(?:=>)?\{\}?|do|end|if\{|t\.(?:Error|Fatal|Parallel).*)$/;
  return lines.filter((line) => !isEmpty.test(line));
}

/** Whether each assertion of the test is also made by one of the others, after the same preparation. */
export function copyOf(
  test: Unit,
  testsByAssertion: Map<string, Unit[]>,
): 'exact' | 'but-for-case' | undefined {
  const keys = liveAssertions(test).map(keyOf);
  const holdersOf = (key: string) => testsByAssertion.get(key.toLowerCase()) ?? [];
  if (keys.length === 0 || keys.some((key) => holdersOf(key).length === 0)) return undefined;
  const preparation = preparationOf(test);
  const isRepeated = (spell: (text: string) => string) =>
    keys.every((key) =>
      holdersOf(key).some((other) => {
        const lines = new Set([...preparationOf(other), ...other.assertions.map(keyOf)].map(spell));
        return [key, ...preparation].every((line) => lines.has(spell(line)));
      }),
    );
  if (isRepeated((text) => text)) return 'exact';
  return isRepeated((text) => text.toLowerCase()) ? 'but-for-case' : undefined;
}

/** The tests of these files that run, by each assertion that they make, in lower case. */
export function indexByAssertion(files: Outline[]): Map<string, Unit[]> {
  const index = new Map<string, Unit[]>();
  for (const { units, switches } of files) {
    const switchedOff = new Set(switches.map(({ unit }) => unit));
    const running = units.filter(
      (unit) => unit.role === 'test' && !unitsAround(unit).some((each) => switchedOff.has(each)),
    );
    for (const test of running) {
      for (const assertion of liveAssertions(test)) {
        const key = assertion.key.toLowerCase();
        index.set(key, [...(index.get(key) ?? []).slice(-MAX_PARSED), test]);
      }
    }
  }
  return index;
}

/** The test files that the change leaves alone, and that may hold a copy of one of the deleted tests. */
export async function unchangedLookAlikes(deleted: Unit[], comparison: Comparison): Promise<Outline[]> {
  const keys = deleted.slice(0, 100).flatMap((test) => liveAssertions(test).slice(-1).map(keyOf));
  if (keys.length === 0) return [];
  const changed = new Set(comparison.files.map(({ path }) => path));
  const languages = new Set(deleted.map(({ file }) => languageOf(file.path)));
  const paths = comparison.paths.filter(
    (path) =>
      languages.has(languageOf(path)) &&
      !changed.has(path) &&
      isTestFile(path) &&
      isCollected(path) &&
      !isSetAside(path),
  );
  const texts = [...(await comparison.read(paths.slice(0, MAX_SEARCHED)))].filter(([, text]) => {
    const plain = normalise(text);
    return keys.some((key) => plain.includes(key));
  });
  const parse = await loadParser(texts.map(([path]) => path));
  return texts.slice(0, MAX_PARSED).flatMap(([path, text]) => {
    const file = parse(path, text);
    return file.readable ? outlineOf(file, parse) : [];
  });
}
