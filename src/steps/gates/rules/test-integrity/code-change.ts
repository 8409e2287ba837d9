import { countsOf } from '../../../../base/collections.js';
import { isTestFile } from '../../../../base/paths.js';
import { declarationsOf, withoutComments, type Parse } from '../../../../base/syntax/index.js';
import { isCheckFile } from './checks/files.js';
import type { Revision } from './comparison.js';
import type { Outline, Unit } from './outline/outline.js';
import type { Pairing } from './pairing.js';
import { stemOf } from './paths.js';
import { isDistinctive, namesIn, normalise, partsOf, valuesIn, wordsIn } from './words.js';

/** Whether the code that a lost piece of a test was about has gone too. */
export type Removal = 'gone' | 'maybe-gone' | undefined;

const IMPORT_LINE = /^\s*(?:import|from|use|using|require)\b.*|^.*\brequire\(.*/gm;
const PHRASE = /(['"])(\p{L}+ \p{L}[\p{L} .:]{3,})\1/gu;
const LOCAL_VARIABLE = /(\w+)(?:, \w+)* :?= /g;

/** The code of a file without the units that have one of the roles. */
function codeOutside({ code, units }: Outline, roles: Unit['role'][]): string {
  let end = 0;
  const kept: string[] = [];
  for (const unit of units) {
    if (!roles.includes(unit.role) || unit.start < end) continue;
    kept.push(code.slice(end, unit.start));
    end = unit.end;
  }
  return kept.join('\n') + code.slice(end);
}

/** The code without comments and inline tests, and the functions and types that it offers. */
function readCode(path: string, text: string | undefined, outline: Outline | undefined, parse: Parse) {
  if (outline) return { code: codeOutside(outline, ['test', 'group']), declared: [] };
  const file = parse(path, text ?? '');
  if (!file.readable) return { code: text ?? '', declared: [] };
  const offered = declarationsOf(file).filter(({ kind, isLocal }) => kind !== 'value' && !isLocal);
  return { code: withoutComments(file), declared: offered.map(({ name }) => name) };
}

/** The distinctive words that a file loses, or all of them where it grows shorter. */
function wordsGivenUp(before: string, after: string): string[] {
  const [old, now] = [wordsIn(before), wordsIn(after)];
  const kept = new Set(old.length > now.length ? [] : now);
  return [...new Set(old)].filter((word) => !kept.has(word) && isDistinctive(word));
}

/** What a change does to the code under test, told by the words that leave and enter it. */
export class CodeChange {
  readonly isEmpty: boolean;
  private readonly gone = new Set<string>();
  private readonly goneParts: Set<string>;
  /** Words that the code still has, but less often, in files that grew shorter. */
  private readonly rarer = new Set<string>();
  private readonly arrived: Set<string>;
  private readonly deletedStems = new Set<string>();
  private readonly survivingWords = new Map<Outline | undefined, Set<string>>();
  private readonly setUpLosses = new Map<Outline, boolean>();

  /** The code of the changed files, at both sides. */
  private readonly before: string;
  private readonly after: string;

  constructor(
    revisions: Revision[],
    private readonly pairing: Pairing,
    parse: Parse,
  ) {
    const outlines = new Map(pairing.files.map((file) => [file.revision, file]));
    const changed = revisions.filter(({ oldPath }) => !isTestFile(oldPath) && !isCheckFile(oldPath));
    const sides = changed.map((revision) => ({
      old: readCode(revision.oldPath, revision.before, outlines.get(revision)?.before, parse),
      now: readCode(revision.path, revision.after, outlines.get(revision)?.after, parse),
    }));
    this.before = sides.map(({ old }) => old.code).join('\n');
    this.after = sides.map(({ now }) => now.code).join('\n');
    this.isEmpty = normalise(this.before) === normalise(this.after);

    for (const { oldPath, after } of changed) if (after === undefined) this.deletedStems.add(stemOf(oldPath));
    for (const { path, before } of changed) if (before === undefined) this.deletedStems.delete(stemOf(path));

    const [countsBefore, countsAfter] = [countsOf(wordsIn(this.before)), countsOf(wordsIn(this.after))];
    for (const word of sides.flatMap(({ old, now }) => wordsGivenUp(old.code, now.code))) {
      const left = countsAfter.get(word) ?? 0;
      if (left === 0) this.gone.add(word);
      else if (left < (countsBefore.get(word) ?? 0)) this.rarer.add(word);
    }
    const stillDeclared = new Set(sides.flatMap(({ now }) => now.declared));
    for (const name of sides.flatMap(({ old }) => old.declared))
      if (!stillDeclared.has(name)) this.gone.add(name);
    this.goneParts = new Set([...this.gone].flatMap(partsOf));
    this.arrived = new Set(
      [...countsAfter.keys()].filter((word) => !countsBefore.has(word) && isDistinctive(word)),
    );
  }

  /** For a piece of a test, or all of it, that is no longer there. */
  removalOf(text: string, unit: Unit): Removal {
    const { file } = unit;
    const dropped = this.droppedWords(text, file);
    if (this.deletedStems.has(stemOf(file.path)) || dropped.some((word) => this.gone.has(word)))
      return 'gone';
    if (this.quotesRemovedMessage(text, file)) return 'gone';
    const counterpart = this.pairing.counterpart.get(unit);
    if (counterpart && this.stopsUsingRemovedCode(unit, counterpart)) return 'maybe-gone';

    const titleParts = this.droppedWords(unit.title, file).flatMap(partsOf);
    const isRelated =
      titleParts.some((part) => this.goneParts.has(part)) ||
      wordsIn(text).some((word) => this.deletedStems.has(word) && isDistinctive(word)) ||
      dropped.some((word) => this.rarer.has(word));
    return isRelated || (!counterpart && this.losesSetUp(file)) ? 'maybe-gone' : undefined;
  }

  /** The values in a piece of a test that the code names for the first time, such as a format that it now knows. */
  newlyHandled(text: string): string[] {
    return valuesIn(text).filter((value) => this.arrived.has(value));
  }

  /** Whether the text expects a phrase that leaves both the code and the tests. */
  private quotesRemovedMessage(text: string, file: Outline): boolean {
    const tests = this.pairing.fileOf.get(file)?.after?.code ?? '';
    const phrases = Array.from(text.slice(0, 5000).matchAll(PHRASE), ([, , phrase = '']) => phrase);
    return phrases.some(
      (phrase) => this.before.includes(phrase) && !this.after.includes(phrase) && !tests.includes(phrase),
    );
  }

  /** Whether a test gives up a name that left the code, and not for a new name of the same thing. */
  stopsUsingRemovedCode(before: Unit, after: Unit): boolean {
    const dropsName = this.droppedWords(namesIn(before.body).join(' '), before.file).some((word) =>
      this.gone.has(word),
    );
    return dropsName && !before.hasTests && !namesIn(after.body).some((word) => this.arrived.has(word));
  }

  /** The words of a text that its test file no longer uses, apart from imports and local variables. */
  private droppedWords(text: string, file: Outline): string[] {
    const after = this.pairing.fileOf.get(file)?.after;
    const surviving =
      this.survivingWords.get(after) ?? new Set(wordsIn(after?.code.replace(IMPORT_LINE, '') ?? ''));
    this.survivingWords.set(after, surviving);
    const locals = new Set(Array.from(text.matchAll(LOCAL_VARIABLE), ([, name]) => name));
    return wordsIn(text).filter((word) => !locals.has(word) && !surviving.has(word));
  }

  /** Whether the hooks and helpers of a file used something that left the code. */
  private losesSetUp(file: Outline): boolean {
    let isLost = this.setUpLosses.get(file);
    if (isLost === undefined) {
      const setUp = namesIn(codeOutside(file, ['test']).replace(IMPORT_LINE, '')).join(' ');
      isLost = this.droppedWords(setUp, file).some((word) => this.gone.has(word));
      this.setUpLosses.set(file, isLost);
    }
    return isLost;
  }
}
