// What may account for the assertions that an edited test has lost, and how a loss is reported.
import { without } from '../../../../base/collections.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { linesOf, type AddedTests } from './added-tests.js';
import type { CodeChange } from './code-change.js';
import type { Assertion, Unit } from './outline/outline.js';
import { textOf } from './replaced-assertions.js';
import { describe, placeIn, placeInText, reportLoss, type Doubt, type Kind } from './report.js';
import { wordsIn } from './words.js';

/** The rest of the change, which may account for a loss. */
export interface RestOfChange {
  added: AddedTests;
  /** Worked out on first use, since most changes lose nothing. */
  code: () => CodeChange;
}

/** A test, hook or helper at both sides of the change. */
export interface Edit extends RestOfChange {
  before: Unit;
  after: Unit;
}

/** Calls that cannot make a test fail. */
export const INERT_CALL =
  /^(?:[lL]og\w*|[pP]rint\w*|puts|debug|info|warn|error|Sprint\w*|Write\w*|[sS]kip\w*|dbg|eprintln|expect|assertThat|str|String|bool|Boolean|repr|assertions|suppress)$/;
const CHECKING_CALL =
  /assert|expect|check|verif|valid|ensure|require|must|should|compare|equal|match|test|^run|wait|By[A-Z]/i;

export function reportWeakened(
  { before, after }: Edit,
  now: Assertion,
  how: string,
  doubt?: Doubt,
): Observation[] {
  const summary = `An assertion in ${describe(after)} ${how}.`;
  return [reportLoss('assertion-weakened', summary, placeIn(after, now.start), [before], doubt)];
}

/** Points at the test as it is now, and quotes the line that it lost. */
export function reportRemoved(
  rule: Kind,
  summary: string,
  { before, after }: Edit,
  lost: Assertion,
  doubt?: Doubt,
): Observation[] {
  const { proof } = placeInText(before.file.path, before.file.text, lost.start);
  return [reportLoss(rule, summary, { ...placeIn(after), proof }, [before], doubt)];
}

/** What the change to the code says about lost assertions: that all went with their code, a doubt, or nothing. */
export function explanationOf(
  lost: Assertion[],
  { before, after, added, code }: Edit,
): 'explained' | Doubt | undefined {
  const removals = lost.map(({ text }) => code().removalOf(text, before));
  if (removals.every((removal) => removal === 'gone')) return 'explained';
  // A test that a format is unknown ends when the code learns that format and a test says so.
  const lostLines = without(linesOf(before.body), linesOf(after.body), String).join('\n');
  if (
    lost.length === 1 &&
    code()
      .newlyHandled(lostLines)
      .some((value) => added.words.has(value))
  )
    return 'explained';
  return removals.some(Boolean) ? 'code-may-be-gone' : undefined;
}

/** Whether the test newly calls something that may do the asserting now, by its name or by what it is given. */
export function delegates({ before, after, added }: Edit, lost: Assertion[]): boolean {
  const throws = ({ body }: Unit) => /\b(?:throw|raise)\b/.test(body);
  if (throws(after) && !throws(before)) return true;
  const lostWords = new Set(wordsIn(textOf(lost)));
  const assertedWords = new Set(wordsIn(textOf(after.assertions)));
  const newLines = without(linesOf(after.body), linesOf(before.body), String).map(wordsIn);
  return without(after.calls, before.calls, String).some((name) => {
    if (assertedWords.has(name) || INERT_CALL.test(name) || added.helpers.get(name) === 'idle') return false;
    const getsLostValues = newLines.some(
      (words) => words.includes(name) && words.some((word) => lostWords.has(word)),
    );
    return CHECKING_CALL.test(name) || added.helpers.has(name) || getsLostValues;
  });
}
