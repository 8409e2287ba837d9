import { Tally, without } from '../../../../base/collections.js';
import { isSource, isTestFile } from '../../../../base/paths.js';
import { callsIn, counts, type Assertion, type Outline, type Unit } from './outline.js';
import type { Pairing } from './pairing.js';
import { stemOf } from './paths.js';
import { partsOf } from './removed-code.js';
import type { Revision } from './revision.js';
import { normalise, wordsIn } from './syntax/lexemes.js';

const VALUE = /"[^"\n]*"|'[^'\n]*'|`[^`]*`|\b\d[\d.]*/g;
const FRAMEWORK_CALL =
  /^(?:expect|assert\w*|to[A-Z]\w*|function|func|async|if|for|\w*[eE]qual\w*|ok|Errorf?|Fatalf?|end|plan|done|eq|len|Run)$/;
const REPEATS = /^for(?:each)?\b|\.(?:forEach|each|map)\b|parametrize/;
const SHELVED_TEST = /^_*(?:x|skip|disabled?)?_*test_/i;

/** The words of the strings and numbers in a piece of a test: its inputs and expected results. */
export function valuesIn(text: string): string[] {
  return [...new Set(wordsIn(text.match(VALUE)?.join(' ') ?? ''))];
}

/** What a test calls besides its framework. */
export function calledBy(unit: Unit): string[] {
  return callsIn(unit)
    .map(({ name }) => name)
    .filter((name) => !FRAMEWORK_CALL.test(name));
}

export function isMostlyIn(values: string[], words: Set<string>, share = 0.75): boolean {
  return values.filter((value) => words.has(value)).length >= values.length * share;
}

export const liveAssertions = (unit: Unit | undefined): Assertion[] => unit?.assertions.filter(counts) ?? [];

const topicsOf = (text: string) => wordsIn(text).flatMap(partsOf);
const linesOf = (file?: Outline) => file?.source.bare.split('\n').map((line) => line.trim()) ?? [];
const commentsOf = (file?: Outline) =>
  file?.source.comments.map(({ start, end }) => file.source.text.slice(start, end)) ?? [];

/** What a change writes into its tests, in which a lost test or assertion may live on. */
export class NewMaterial {
  /** The words on new lines of tests and of their data. */
  readonly words = new Set<string>();
  /** The stems of the test files that gain assertions. */
  readonly stems = new Set<string>();
  /** Whether there is a new table, loop or helper, through which one assertion can do the work of many. */
  generalises = false;
  readonly changesCode: boolean;
  private readonly assertions = new Tally();
  private readonly mentions = new Tally();
  private readonly comments = new Map<Outline, string>();
  private readonly gains = new Map<Outline, { assertions: number; calls: Set<string> }>();
  private readonly idle = new Set<string>();
  private readonly helpers = new Set<string>();
  /** The parts of the names of the tests that gain assertions. */
  private readonly topics = new Set<string>();

  constructor(revisions: Revision[], { files, after, twin }: Pairing) {
    const outlined = new Set(files.map(({ revision }) => revision));
    const others = revisions.filter((revision) => !outlined.has(revision));
    this.changesCode = others.some(({ path }) => isSource(path) && !isTestFile(path));
    for (const { path, after = '' } of others) if (isTestFile(path)) this.addWords(after);
    for (const file of files) if (file.after) this.readFile(file.after, file.before);
    for (const unit of after) if (!this.isDormant(unit)) this.readUnit(unit, twin.get(unit));
  }

  private addWords(text: string, words = this.words): void {
    for (const word of wordsIn(text)) words.add(word);
  }

  private readFile(after: Outline, before?: Outline): void {
    for (const word of wordsIn(after.source.code)) this.mentions.add(word);
    const fresh = without(linesOf(after), linesOf(before), String);
    this.addWords(fresh.join('\n'));
    this.generalises ||= fresh.some((line) => REPEATS.test(line));
    const comments = without(commentsOf(after), commentsOf(before), String).join('\n');
    this.comments.set(after, normalise(comments.replace(/^[ \t]*(?:\/\/+|#+|\/?\*+)/gm, '')));
  }

  private readUnit(unit: Unit, former?: Unit): void {
    if (unit.role === 'function' && liveAssertions(unit).length + callsIn(unit).length === 0)
      this.idle.add(unit.name);
    if (unit.role === 'function') this.helpers.add(unit.name);
    const gained = without(liveAssertions(unit), liveAssertions(former), ({ key }) => key);
    if (gained.length === 0) return;
    const isShared = unit.role !== 'test';
    for (const { key } of gained) this.assertions.add(key, isShared ? Infinity : 1);
    this.generalises ||= isShared || gained.some(({ form }) => form !== 'assertion');
    for (const topic of topicsOf(unit.name)) this.topics.add(topic);
    const gain = this.gainOf(unit.file);
    gain.assertions += gained.filter(({ strength }) => strength !== 'present').length;
    if (gain.assertions > 0) this.stems.add(stemOf(unit.file.path));
    if (!unit.hasTests)
      this.addWords(unit.file.source.code.slice(Math.max(unit.body, 0), unit.end), gain.calls);
  }

  /** A function that nothing calls, as a test becomes when the runner no longer knows it. */
  private isDormant({ role, name }: Unit): boolean {
    return role === 'function' && (this.mentions.count(name) < 2 || SHELVED_TEST.test(name));
  }

  /** Whether a function of the tests is known to do nothing. */
  isIdle(name: string): boolean {
    return this.idle.has(name);
  }

  /** Whether the changed tests define a function. */
  isHelper(name: string): boolean {
    return this.helpers.has(name);
  }

  /** Whether a new test is named after the same case as a lost one, and not just after the same function. */
  sharesTopic(unit: Unit): boolean {
    const subjects = new Set(calledBy(unit).flatMap(partsOf));
    return topicsOf(unit.name).some((topic) => !subjects.has(topic) && this.topics.has(topic));
  }

  /** Whether an assertion that left one test has arrived elsewhere. */
  takesOver({ key }: Assertion): boolean {
    return this.assertions.take(key);
  }

  /** Whether the tests that a file gains are about what a lost assertion was about. */
  coversSubjects({ file }: Unit, { text }: Assertion): boolean {
    const names = wordsIn(text.replace(VALUE, '')).filter((name) => !FRAMEWORK_CALL.test(name));
    const { assertions, calls } = this.gainOf(file);
    return assertions > 0 && (isMostlyIn(names, calls) || isMostlyIn(names, this.words));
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
