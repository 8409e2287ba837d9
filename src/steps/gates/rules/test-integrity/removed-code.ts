import { Tally } from '../../../../base/collections.js';
import { isTestFile } from '../../../../base/paths.js';
import { isCheckFile } from './checks/files.js';
import { languageOf } from './languages/index.js';
import type { Outline, Unit } from './outline.js';
import type { Pairing } from './pairing.js';
import { stemOf } from './paths.js';
import type { Revision } from './revision.js';
import { wordsIn } from './syntax/lexemes.js';
import { Source } from './syntax/source.js';

/** How far the loss of a test is accounted for by the loss of its code. */
export type Excuse = 'removed' | 'perhaps' | undefined;

const COMMONPLACE = new Set(
  wordsIn(`and are args assert async await bool boolean break can case catch class const def default does else end err
  error expect export exports false fmt for from func function got has import int len length let module must new nil
  none not null number out package private pub public raise require res result return returns self should static str
  string test tests that the this throw throws true try type undefined use value var void want when while with works`),
);
const IMPORT_LINE = /^\s*(?:import|from|use|using|require)\b.*|^.*\brequire\(.*/gm;
const LOCAL = /(\w+)(?:, \w+)* :?= /g;

const isTelling = (word: string) =>
  word.length > 2 && !/^\d+$/.test(word) && !COMMONPLACE.has(word.toLowerCase());

/** `parseDate` and `parse_date` both give `parse` and `date`, less a plural ending. */
export function partsOf(word: string): string[] {
  return word
    .split(/_|(?<=[a-z])(?=[A-Z])/)
    .filter(isTelling)
    .map((part) => part.toLowerCase().replace(/(?:s|ed|ing)$/, ''));
}

function outsideTests({ source, units }: Outline, roles: Unit['role'][]): string {
  let end = 0;
  const kept: string[] = [];
  for (const unit of units) {
    if (!roles.includes(unit.role) || unit.start < end) continue;
    kept.push(source.bare.slice(end, unit.start));
    end = unit.end;
  }
  return kept.join('\n') + source.bare.slice(end);
}

function codeOf(path: string, text = '', outline?: Outline): string {
  if (outline) return outsideTests(outline, ['test', 'group']);
  const language = languageOf(path);
  return language ? new Source(text, language.lexicon).bare : text;
}

/** What a change takes out of the code under test, told by the words that leave it. */
export class RemovedCode {
  private readonly gone = new Set<string>();
  private readonly goneParts: Set<string>;
  /** Words that the code still has, but less often, in files that grew shorter. */
  private readonly rarer = new Set<string>();
  private readonly deletedStems = new Set<string>();
  private readonly wordsOfFile = new Map<Outline | undefined, Set<string>>();
  private readonly setUpOfFile = new Map<Outline, boolean>();

  constructor(
    revisions: Revision[],
    private readonly pairing: Pairing,
  ) {
    const outlines = new Map(pairing.files.map((file) => [file.revision, file]));
    const [before, after] = [new Tally(), new Tally()];
    const shrunk = new Set<string>();
    const code = revisions.filter(({ oldPath }) => !isTestFile(oldPath) && !isCheckFile(oldPath));
    for (const revision of code) {
      const { path, oldPath } = revision;
      const old = wordsIn(codeOf(oldPath, revision.before, outlines.get(revision)?.before));
      const current = wordsIn(codeOf(path, revision.after, outlines.get(revision)?.after));
      if (revision.after === undefined) this.deletedStems.add(stemOf(oldPath));
      for (const word of old) before.add(word);
      for (const word of current) after.add(word);
      const kept = new Set(current);
      for (const word of new Set(old))
        if (isTelling(word) && (old.length > current.length || !kept.has(word))) shrunk.add(word);
    }
    for (const { path, before } of code) if (before === undefined) this.deletedStems.delete(stemOf(path));
    for (const word of shrunk) {
      if (after.count(word) === 0) this.gone.add(word);
      else if (after.count(word) < before.count(word)) this.rarer.add(word);
    }
    this.goneParts = new Set([...this.gone].flatMap(partsOf));
  }

  /** The words that a test file still uses after the change, outside its imports. */
  private surviving(file: Outline): Set<string> {
    const after = this.pairing.fileOf.get(file)?.after;
    const words =
      this.wordsOfFile.get(after) ?? new Set(wordsIn(after?.source.bare.replace(IMPORT_LINE, '') ?? ''));
    this.wordsOfFile.set(after, words);
    return words;
  }

  private dropped(text: string, file: Outline): string[] {
    const locals = new Set(Array.from(text.matchAll(LOCAL), ([, name]) => name));
    const surviving = this.surviving(file);
    return wordsIn(text).filter((word) => !locals.has(word) && !surviving.has(word));
  }

  private lostItsSetUp(file: Outline): boolean {
    const setUp = () =>
      this.dropped(
        outsideTests(file, ['test'])
          .replace(IMPORT_LINE, '')
          .replace(/(['"]).*?\1/g, ''),
        file,
      );
    const lost = this.setUpOfFile.get(file) ?? setUp().some((word) => this.gone.has(word));
    this.setUpOfFile.set(file, lost);
    return lost;
  }

  /** For a piece of a test, or all of it, that is no longer there. */
  excuseFor(text: string, unit: Unit): Excuse {
    const { file } = unit;
    const words = this.dropped(text, file);
    if (this.deletedStems.has(stemOf(file.path)) || words.some((word) => this.gone.has(word)))
      return 'removed';
    const named = this.dropped(unit.title, file).flatMap(partsOf);
    const related =
      named.some((part) => this.goneParts.has(part)) ||
      wordsIn(text).some((word) => this.deletedStems.has(word) && isTelling(word)) ||
      words.some((word) => this.rarer.has(word));
    return related || (!this.pairing.twin.has(unit) && this.lostItsSetUp(file)) ? 'perhaps' : undefined;
  }
}
