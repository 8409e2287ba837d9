import { Tally, without } from '../../../../base/collections.js';
import { isTestFile } from '../../../../base/paths.js';
import type { Revision } from './comparison.js';
import { keyOf, liveAssertions, type Assertion, type Outline, type Unit } from './outline/outline.js';
import type { Pairing } from './pairing.js';
import { stemOf } from './paths.js';
import { isMostlyIn, namesIn, normalise, partsOf, wordsIn } from './words.js';

const FRAMEWORK_CALL =
  /^(?:expect|assert\w*|must_\w+|to|to[A-Z]\w*|is[A-Z][a-z]+To|\w*[eE]qual\w*|ok|Errorf?|Fatalf?|end|plan|done|eq|len|Run)$/;
const REPEATS = /^for(?:each)?\b|\.(?:forEach|each|map)\b|parametrize/;
const DISABLED_TEST_NAME = /^_*(?:x|skip|disabled?)?_*test_/i;

/** What a test calls besides its framework. */
export const calledBy = ({ calls }: Unit): string[] => calls.filter((name) => !FRAMEWORK_CALL.test(name));

export const linesOf = (text = '') => text.split('\n').map((line) => line.trim());

const topicsOf = (text: string) => wordsIn(text).flatMap(partsOf);

/** What the tests of one file gain. */
export interface Gain {
  assertions: number;
  /** The names that are used in the tests that gain assertions. */
  names: Set<string>;
}

/** What a change writes into its tests, in which a lost test or assertion may live on. */
export class AddedTests {
  /** The words on new lines of tests and of their data. */
  readonly words = new Set<string>();
  /** The stems of the test files that gain assertions. */
  readonly stems = new Set<string>();
  /** Whether there is a new table, loop or helper, through which one assertion can do the work of many. */
  generalises = false;
  /** The functions that the changed tests define, and whether each does anything. */
  readonly helpers = new Map<string, 'works' | 'idle'>();
  private readonly assertions = new Tally();
  private readonly mentions = new Tally();
  private readonly newComments = new Map<Outline | undefined, string>();
  private readonly gains = new Map<Outline | undefined, Gain>();
  /** The parts of the names of the tests that gain assertions. */
  private readonly topics = new Set<string>();

  constructor(revisions: Revision[], { files, after, counterpart }: Pairing) {
    const outlined = new Set(files.map(({ revision }) => revision));
    const data = revisions.filter((revision) => !outlined.has(revision) && isTestFile(revision.path));
    for (const { after: text = '' } of data) this.addWords(text);
    for (const file of files) if (file.after) this.readFile(file.after, file.before);
    for (const unit of after) if (!this.isUnused(unit)) this.readUnit(unit, counterpart.get(unit));
  }

  /** Whether a new test is named after the same case as a lost one, and not just after the same function. */
  sharesTopic(unit: Unit): boolean {
    const called = new Set(calledBy(unit).flatMap(partsOf));
    return topicsOf(unit.name).some((topic) => !called.has(topic) && this.topics.has(topic));
  }

  /** Whether an assertion that left one test has arrived elsewhere. One arrival accounts for one departure. */
  takesOver({ key }: Assertion): boolean {
    return this.assertions.take(key);
  }

  /** Whether the tests that a file gains are about what a lost assertion was about. */
  coversSubjects(file: Outline, { text }: Assertion): boolean {
    const names = namesIn(text).filter((name) => !FRAMEWORK_CALL.test(name));
    const gain = this.gainOf(file);
    return gain.assertions > 0 && (isMostlyIn(names, gain.names) || isMostlyIn(names, this.words));
  }

  isCommentedOut({ key }: Assertion, file: Outline | undefined): boolean {
    return key.length > 5 && Boolean(this.newComments.get(file)?.includes(key));
  }

  gainOf(file: Outline | undefined): Gain {
    return this.gains.get(file) ?? { assertions: 0, names: new Set() };
  }

  private addWords(text: string): void {
    for (const word of wordsIn(text)) this.words.add(word);
  }

  private readFile(after: Outline, before?: Outline): void {
    for (const word of namesIn(after.code)) this.mentions.add(word);
    const lines = without(linesOf(after.code), linesOf(before?.code), String);
    this.addWords(lines.join('\n'));
    this.generalises ||= lines.some((line) => REPEATS.test(line));
    const comments = without(after.comments, before?.comments ?? [], String).join('\n');
    this.newComments.set(after, normalise(comments.replace(/^[ \t]*(?:\/\/+|#+|\/?\*+)/gm, '')));
  }

  private readUnit(unit: Unit, former?: Unit): void {
    const assertions = liveAssertions(unit);
    if (unit.role === 'function')
      this.helpers.set(unit.name, assertions.length + unit.calls.length > 0 ? 'works' : 'idle');
    const gained = without(assertions, liveAssertions(former), keyOf);
    if (gained.length === 0) return;

    const isShared = unit.role !== 'test';
    for (const { key } of gained) this.assertions.add(key, isShared ? Infinity : 1);
    this.generalises ||= isShared || gained.some(({ form }) => form !== 'assertion');
    for (const topic of topicsOf(unit.name)) this.topics.add(topic);
    const gain = this.gainOf(unit.file);
    this.gains.set(unit.file, gain);
    gain.assertions += gained.filter(({ strength }) => strength !== 'present').length;
    if (gain.assertions > 0) this.stems.add(stemOf(unit.file.path));
    if (!unit.hasTests) for (const name of namesIn(unit.body)) gain.names.add(name);
  }

  /** A function that nothing calls, as a test becomes when the runner no longer knows it. */
  private isUnused({ role, name }: Unit): boolean {
    return role === 'function' && (this.mentions.count(name) < 2 || DISABLED_TEST_NAME.test(name));
  }
}
