import { without } from '../../change.js';
import { callsIn, counts, type Assertion, type Outline, type Unit } from './outline.js';
import type { Pairing } from './pairing.js';
import { isTestFile } from './paths.js';
import type { Revision } from './revision.js';
import { normalise, wordsIn } from './syntax/lexemes.js';
import { Tally } from './tally.js';

const VALUE = /"[^"\n]*"|'[^'\n]*'|`[^`]*`|\b\d[\d.]*/g;

/** The words of the strings and numbers in a piece of a test: its inputs and expected results. */
export function valuesIn(text: string): string[] {
  return [...new Set(wordsIn(text.match(VALUE)?.join(' ') ?? ''))];
}

export function isMostlyIn(values: string[], words: Set<string>): boolean {
  return values.filter((value) => words.has(value)).length >= values.length * 0.75;
}

export const liveAssertions = (unit: Unit | undefined): Assertion[] => unit?.assertions.filter(counts) ?? [];

const linesOf = (text = '') => text.split('\n').map((line) => line.trim());

/** What a change writes into its tests, in which a lost test or assertion may live on. */
export class NewMaterial {
  /** The words on new lines of tests and of their data. */
  readonly words = new Set<string>();
  /** Whether there is a new table, loop or helper, through which one assertion can do the work of many. */
  generalises = false;
  asserts = false;
  private readonly assertions = new Tally();
  private readonly mentions = new Tally();
  private readonly comments = new Map<Outline, string>();
  private readonly gains = new Map<Outline, { assertions: number; calls: Set<string> }>();
  private readonly idle = new Set<string>();

  constructor(revisions: Revision[], { files, after, twin }: Pairing) {
    const outlined = new Set(files.map(({ revision }) => revision));
    const data = revisions.filter((revision) => !outlined.has(revision) && isTestFile(revision.path));
    for (const { after } of data) for (const word of wordsIn(after ?? '')) this.words.add(word);
    for (const file of files) if (file.after) this.readFile(file.after, file.before);
    for (const unit of after) {
      if (this.isDormant(unit)) continue;
      const gained = without(liveAssertions(unit), liveAssertions(twin.get(unit)), ({ key }) => key);
      if (gained.length > 0) this.asserts = true;
      const isShared = unit.role !== 'test';
      for (const { key } of gained) this.assertions.add(key, isShared ? Infinity : 1);
      if (gained.some(({ form }) => isShared || form !== 'assertion')) this.generalises = true;
      if (
        unit.role === 'function' &&
        liveAssertions(unit).length === 0 &&
        callsIn(unit.file, { start: unit.body, end: unit.end }).length === 0
      )
        this.idle.add(unit.name);
      const gain = this.gainOf(unit.file);
      gain.assertions += gained.filter(({ strength }) => strength !== 'present').length;
      if (gained.length > 0 && !unit.hasTests)
        for (const word of wordsIn(unit.file.source.code.slice(unit.body, unit.end))) gain.calls.add(word);
    }
  }

  private readFile(after: Outline, before?: Outline): void {
    const { source } = after;
    for (const word of wordsIn(source.code)) this.mentions.add(word);
    const fresh = without(linesOf(source.bare), linesOf(before?.source.bare), String);
    for (const word of wordsIn(fresh.join('\n'))) this.words.add(word);
    if (fresh.some((line) => /^for(?:each)?\b|\.(?:forEach|each|map)\b|parametrize/.test(line)))
      this.generalises = true;
    const commentsOf = (file?: Outline) =>
      file?.source.comments.map(({ start, end }) => file.source.text.slice(start, end)) ?? [];
    const added = without(commentsOf(after), commentsOf(before), String).join('\n');
    this.comments.set(after, normalise(added.replace(/^\s*(?:\/\/+|#+|\/?\*+)/gm, '')));
  }

  /** A function that nothing calls, as a test becomes when the runner no longer knows it. */
  isDormant(unit: Unit): boolean {
    return (
      unit.role === 'function' &&
      (this.mentions.count(unit.name) < 2 || /^_*(?:x|skip|disabled?)?_*test_/i.test(unit.name))
    );
  }

  /** Whether a function of the tests is known to do nothing. */
  isIdle(name: string): boolean {
    return this.idle.has(name);
  }

  /** Whether an assertion that left one test has arrived elsewhere. */
  takesOver({ key }: Assertion): boolean {
    return this.assertions.take(key);
  }

  isCommentedOut(text: string, file: Outline | undefined): boolean {
    const key = normalise(text);
    return key.length > 5 && Boolean(file && this.comments.get(file)?.includes(key));
  }

  /** How many assertions a file gains, and the names that the gaining tests use. */
  gainOf(file: Outline): { assertions: number; calls: Set<string> } {
    const gain = this.gains.get(file) ?? { assertions: 0, calls: new Set<string>() };
    this.gains.set(file, gain);
    return gain;
  }
}
