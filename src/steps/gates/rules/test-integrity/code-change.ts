import { Tally } from '../../../../base/collections.js';
import { isTestFile } from '../../../../base/paths.js';
import { withoutComments, type Parse } from '../../../../base/syntax/index.js';
import { isCheckFile } from './checks/files.js';
import type { Revision } from './comparison.js';
import type { Outline, Unit } from './outline/outline.js';
import type { Pairing } from './pairing.js';
import { stemOf } from './paths.js';
import { isDistinctive, namesIn, partsOf, valuesIn, wordsIn } from './words.js';

/** Whether the code that a lost piece of a test was about has gone too. */
export type Removal = 'gone' | 'maybe-gone' | undefined;

const IMPORT_LINE = /^\s*(?:import|from|use|using|require)\b.*|^.*\brequire\(.*/gm;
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

/** What a change does to the code under test, told by the words that leave and enter it. */
export class CodeChange {
  readonly isEmpty: boolean;
  private readonly gone = new Set<string>();
  private readonly goneParts: Set<string>;
  /** Words that the code still has, but less often, in files that grew shorter. */
  private readonly rarer = new Set<string>();
  private readonly arrived = new Set<string>();
  private readonly deletedStems = new Set<string>();
  private readonly survivingWords = new Map<Outline | undefined, Set<string>>();
  private readonly setUpLosses = new Map<Outline, boolean>();

  constructor(
    revisions: Revision[],
    private readonly pairing: Pairing,
    parse: Parse,
  ) {
    function wordsOf(path: string, text = '', outline?: Outline): string[] {
      if (outline) return wordsIn(codeOutside(outline, ['test', 'group']));
      const file = parse(path, text);
      return wordsIn(file.readable ? withoutComments(file) : text);
    }

    const outlines = new Map(pairing.files.map((file) => [file.revision, file]));
    const [before, after] = [new Tally(), new Tally()];
    const [shrunk, written] = [new Set<string>(), new Set<string>()];
    const code = revisions.filter(({ oldPath }) => !isTestFile(oldPath) && !isCheckFile(oldPath));
    let changesWords = false;
    for (const revision of code) {
      const old = wordsOf(revision.oldPath, revision.before, outlines.get(revision)?.before);
      const current = wordsOf(revision.path, revision.after, outlines.get(revision)?.after);
      changesWords ||= old.join() !== current.join();
      if (revision.after === undefined) this.deletedStems.add(stemOf(revision.oldPath));
      for (const word of old) before.add(word);
      for (const word of current) after.add(word);
      const kept = new Set(current);
      for (const word of kept) written.add(word);
      for (const word of new Set(old)) if (old.length > current.length || !kept.has(word)) shrunk.add(word);
    }
    for (const revision of code)
      if (revision.before === undefined) this.deletedStems.delete(stemOf(revision.path));
    for (const word of [...shrunk].filter(isDistinctive)) {
      if (after.count(word) === 0) this.gone.add(word);
      else if (after.count(word) < before.count(word)) this.rarer.add(word);
    }
    for (const word of written) if (before.count(word) === 0 && isDistinctive(word)) this.arrived.add(word);
    this.goneParts = new Set([...this.gone].flatMap(partsOf));
    this.isEmpty = !changesWords;
  }

  /** For a piece of a test, or all of it, that is no longer there. */
  removalOf(text: string, unit: Unit): Removal {
    const { file } = unit;
    const dropped = this.droppedWords(text, file);
    if (this.deletedStems.has(stemOf(file.path)) || dropped.some((word) => this.gone.has(word)))
      return 'gone';
    const counterpart = this.pairing.counterpart.get(unit);
    if (counterpart && this.stopsUsingRemovedCode(unit, counterpart)) return 'gone';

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

  /** Whether a test gives up a name that left the code, and not for a new name of the same thing. */
  private stopsUsingRemovedCode(before: Unit, after: Unit): boolean {
    const dropsName = this.droppedWords(before.body, before.file).some((word) => this.gone.has(word));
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
