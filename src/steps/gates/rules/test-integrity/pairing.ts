import { groupBy, without } from '../../../../base/collections.js';
import type { Outline, Unit } from './outline/outline.js';
import type { TestFile } from './test-files.js';
import { normalise } from './words.js';

/** The tests of a change, each linked to what it was or became. */
export interface Pairing {
  files: TestFile[];
  before: Unit[];
  after: Unit[];
  /** Goes both ways. A unit that is new or lost has none. */
  counterpart: Map<Unit, Unit>;
  fileOf: Map<Outline, TestFile>;
}

/** An assertion that more tests share says nothing about which became which. */
const MAX_SHARERS = 20;

/** Equal for bodies that differ only in layout. */
export const fingerprintOf = ({ body }: Unit) => normalise(body.slice(0, 5000));

const keysOf = ({ assertions }: Unit) =>
  assertions.filter(({ strength }) => strength !== 'incidental').map(({ key }) => key);

/** Pairs renamed tests that kept at least half of their assertions. */
function pairByAssertions(lost: Unit[], added: Unit[], counterpart: Map<Unit, Unit>): void {
  const uses = added.flatMap((unit) => keysOf(unit).map((key) => ({ key, unit })));
  const usesByKey = groupBy(uses, ({ key }) => key);
  for (const unit of lost) {
    const keys = keysOf(unit);
    const shared = keys.map((key) => usesByKey.get(key) ?? []).filter(({ length }) => length <= MAX_SHARERS);
    const candidates = [...groupBy(shared.flat(), (use) => use.unit)]
      .filter(([other]) => !counterpart.has(other) && other.role === unit.role)
      .sort(([, first], [, second]) => second.length - first.length);
    const best = candidates[0]?.[0];
    if (best && without(keys, keysOf(best), String).length * 2 <= keys.length) {
      counterpart.set(unit, best).set(best, unit);
    }
  }
}

export function pairTests(files: TestFile[]): Pairing {
  const fileOf = new Map<Outline, TestFile>();
  for (const file of files) {
    for (const side of [file.before, file.after]) if (side) fileOf.set(side, file);
  }
  const before = files.flatMap((file) => file.before?.units ?? []);
  const after = files.flatMap((file) => file.after?.units ?? []);
  const counterpart = new Map<Unit, Unit>();
  const unpaired = (units: Unit[]) => units.filter((unit) => !counterpart.has(unit));

  const pathOf = ({ file }: Unit) => fileOf.get(file)?.revision.path;
  const plainName = ({ name }: Unit) => name.replace(/[\W_]+/g, '').toLowerCase();
  // From the surest sign of being the same test to the least sure.
  const identities: ((unit: Unit) => unknown[] | false)[] = [
    (unit) => [pathOf(unit), unit.title, keysOf(unit).join()],
    (unit) => [pathOf(unit), unit.title],
    (unit) => unit.role !== 'file' && [fingerprintOf(unit)],
    (unit) => unit.role !== 'file' && [pathOf(unit), plainName(unit)],
    (unit) => unit.role !== 'file' && [unit.title],
  ];
  for (const identityOf of identities) {
    const keyOf = (unit: Unit) => {
      const identity = identityOf(unit);
      return identity && [unit.role, ...identity].join('\0');
    };
    const candidates = groupBy(unpaired(after).reverse(), keyOf);
    for (const unit of unpaired(before)) {
      const key = keyOf(unit);
      const other = key && candidates.get(key)?.pop();
      if (other) counterpart.set(unit, other).set(other, unit);
    }
  }
  pairByAssertions(unpaired(before), unpaired(after), counterpart);
  return { files, before, after, counterpart, fileOf };
}
