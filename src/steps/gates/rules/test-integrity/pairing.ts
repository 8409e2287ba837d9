import { groupBy, without } from '../../../../base/collections.js';
import { isTestFile } from '../../../../base/paths.js';
import { languageOf } from './languages/index.js';
import { bodyOf, outlineOf, type Outline, type Unit } from './outline.js';
import type { Revision } from './revision.js';
import { normalise } from './syntax/lexemes.js';

export interface TestFile {
  revision: Revision;
  before?: Outline;
  after?: Outline;
}

/** The tests of a change, each linked to what it was or became. */
export interface Pairing {
  files: TestFile[];
  before: Unit[];
  after: Unit[];
  /** Goes both ways. A unit that is new or lost has none. */
  twin: Map<Unit, Unit>;
  fileOf: Map<Outline, TestFile>;
}

function testFileOf(revision: Revision): TestFile[] {
  const { path, oldPath, before, after } = revision;
  // A test file that was renamed to `.bak` is still read as what it was.
  const language = languageOf(path) ?? languageOf(oldPath);
  if (!language) return [];
  const holdsTests = [before, after].some((text) => text && language.holdsTests.test(text));
  if (!holdsTests && !isTestFile(path) && !isTestFile(oldPath)) return [];
  const read = (name: string, text?: string) =>
    text === undefined ? undefined : outlineOf(name, text, languageOf(name) ?? language);
  return [{ revision, before: read(oldPath, before), after: read(path, after) }];
}

const keysOf = ({ assertions }: Unit) =>
  assertions.filter(({ strength }) => strength !== 'incidental').map(({ key }) => key);

/** An assertion that more tests share says nothing about which became which. */
const COMMON = 20;

/** Pairs renamed tests that kept at least half of their assertions. */
function pairByAssertions(lost: Unit[], added: Unit[], twin: Map<Unit, Unit>): void {
  const holders = groupBy(
    added.flatMap((unit) => keysOf(unit).map((key) => ({ key, unit }))),
    ({ key }) => key,
  );
  for (const unit of lost) {
    const keys = keysOf(unit);
    const sharing = keys
      .map((key) => holders.get(key) ?? [])
      .filter(({ length }) => length <= COMMON)
      .flat();
    const [best] =
      [...groupBy(sharing, ({ unit }) => unit)]
        .filter(([other]) => !twin.has(other) && other.role === unit.role)
        .sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
    if (best && without(keys, keysOf(best), String).length * 2 <= keys.length)
      twin.set(unit, best).set(best, unit);
  }
}

export function pairTests(revisions: Revision[]): Pairing {
  const files = revisions.flatMap(testFileOf);
  const fileOf = new Map(
    files.flatMap((file) =>
      [file.before, file.after].flatMap((side) => (side ? [[side, file] as const] : [])),
    ),
  );
  const before = files.flatMap((file) => file.before?.units ?? []);
  const after = files.flatMap((file) => file.after?.units ?? []);
  const twin = new Map<Unit, Unit>();
  const single = (units: Unit[]) => units.filter((unit) => !twin.has(unit));

  const place = ({ file }: Unit) => fileOf.get(file)?.revision.path;
  const plainName = ({ name }: Unit) => name.replace(/[\W_]+/g, '').toLowerCase();
  // From the surest sign of being the same test to the least sure.
  const identities: ((unit: Unit) => unknown[] | false)[] = [
    (unit) => [place(unit), unit.title, keysOf(unit).join()],
    (unit) => [place(unit), unit.title],
    (unit) => unit.role !== 'file' && [normalise(bodyOf(unit).slice(0, 5000))],
    (unit) => unit.role !== 'file' && [place(unit), plainName(unit)],
    (unit) => unit.role !== 'file' && [unit.title],
  ];
  for (const identity of identities) {
    const keyOf = (unit: Unit) => `${unit.role}\0${(identity(unit) || []).join('\0')}`;
    const candidates = groupBy(single(after).reverse(), keyOf);
    for (const unit of single(before)) {
      const other = identity(unit) && candidates.get(keyOf(unit))?.pop();
      if (other) twin.set(unit, other).set(other, unit);
    }
  }
  pairByAssertions(single(before), single(after), twin);
  return { files, before, after, twin, fileOf };
}
