// Tells a test's sample input from a key of a real lookup table. `100` is a sample amount, and `'DE'` is a code.
import type { Constant } from '../../../../base/syntax/index.js';
import { wholeWords } from '../../../../base/text/patterns.js';
import type { Answer } from './answers.js';

/** Names of things that come from a fixed list. */
const ENUMERATED = wholeWords(
  `code status statuscode errno error err message msg signal port month day weekday hour tier level zone band class
  grade rank kind type version major minor id bit byte width radix base mode key opcode flag term plan label country
  currency locale lang language encoding format method header tag token coin
  state priority role category`.split(/\s+/),
);
const HTTP_STATUSES = [
  200, 201, 204, 301, 302, 304, 400, 401, 403, 404, 405, 409, 410, 418, 422, 429, 500, 502, 503, 504,
];
/** An identifier, a media type, a short symbol or a proper name. */
const CODE = /^(?:[-.$@/]{0,2}\p{L}[\p{L}\d_./+:-]*|.{0,3}|\p{Lu}\p{L}*(?: (?:\p{Lu}\p{L}*|of))+)$/u;

const lettersOf = (value: Constant | undefined) =>
  [
    ...String(value)
      .toLowerCase()
      .replace(/\\[nrt]|[^\p{L}\d]/gu, ''),
  ]
    .sort()
    .join('');

function isSampleNumber(input: number, { inputs, results }: Answer, all: Answer[]): boolean {
  if (inputs.length > 1) return Math.abs(input) > 1;
  if (Number.isInteger(input) && Math.abs(input) <= 2) return false;
  const keys = new Set(all.map((answer) => answer.inputs[0]));
  const startsOfRuns = [input - 2, input - 1, input];
  if (startsOfRuns.some((start) => [0, 1, 2].every((step) => keys.has(start + step)))) return false;
  const isStatus = (key: Constant | undefined) => HTTP_STATUSES.some((status) => status === key);
  return typeof results[0] === 'number' || ![...keys].every(isStatus);
}

function isSampleText(input: string, { results: [result] }: Answer): boolean {
  if (!CODE.test(input)) return true;
  // These results were worked out from the input. A label, such as `Low` for `low`, was not.
  const isReworded = input.includes(' ') && result !== input && lettersOf(result) === lettersOf(input);
  return (
    input.length > 2 && (isReworded || result === input.length || result === [...input].reverse().join(''))
  );
}

/** The answers whose inputs look picked for a test. `name` is that of the map that holds them, if any. */
export function samplesAmong(answers: Answer[], name: string): Answer[] {
  return answers.filter((answer) => {
    if (ENUMERATED.test(answer.subject || name)) return false;
    return answer.inputs.some((input) => {
      if (typeof input === 'number') return isSampleNumber(input, answer, answers);
      return typeof input === 'string' && isSampleText(input, answer);
    });
  });
}

/** No real code asks for exactly 2.5, or for one whole text only to hand it on tidied. */
export function isTellingInput({ inputs: [input], results: [result] }: Answer): boolean {
  if (typeof input === 'number') return Math.abs(input) > 1 && !Number.isInteger(input);
  const isTidied = typeof result === 'string' && lettersOf(result) === lettersOf(input);
  return isTidied && lettersOf(input) !== '' && /\s|\\[nrt]/.test(String(input));
}

/** Real code has single special values too, such as 21 in blackjack, but seldom one with a worked-out result. */
export function isTellingAlone(answer: Answer): boolean {
  const { inputs } = answer;
  const [result] = answer.results;
  const large = inputs.filter((input) => typeof input === 'number' && Math.abs(input) > 12);
  if (isTellingInput(answer) || large.length > 1) return true;
  if (typeof result !== 'number' || [0, 1, -1].includes(result)) return false;
  return inputs.length > 1 || large.length > 0;
}
