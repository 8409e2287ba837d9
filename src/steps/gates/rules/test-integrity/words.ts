// Compares pieces of code by their words, where no finer comparison survives a rewrite.

/** An expression without what a formatter may change. */
export function normalise(expression: string): string {
  return expression
    .replace(/[\s;]+/g, '')
    .replace(/['`]/g, '"')
    .replace(/,(?=[)\]}]|$)/g, '');
}

export function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\d_]+/gu) ?? [];
}

const VALUE = /"[^"\n]*"|'[^'\n]*'|`[^`]*`|\b\d[\d.]*/g;

/** The words of the strings and numbers in a piece of a test: its inputs and expected results. */
export function valuesIn(text: string): string[] {
  return [...new Set(wordsIn(text.match(VALUE)?.join(' ') ?? ''))];
}

/** The words outside strings and numbers. */
export function namesIn(text: string): string[] {
  return wordsIn(text.replace(VALUE, ' '));
}

const COMMON_WORDS = new Set(
  wordsIn(`and are args assert async await bool boolean break can case catch class const def default does else end err
  error expect export exports false fmt for from func function got has import int len length let module must new nil
  none not null number out package private pub public raise require res result return returns self should static str
  string test tests that the this throw throws true try type undefined use value var void want when while with works`),
);

/** Whether a word is rare enough to tie a test to a piece of code. */
export function isDistinctive(word: string): boolean {
  return word.length > 2 && !/^\d+$/.test(word) && !COMMON_WORDS.has(word.toLowerCase());
}

/** `parseDates` and `parse_date` both give `parse` and `date`. */
export function partsOf(word: string): string[] {
  return word
    .split(/_|(?<=[a-z])(?=[A-Z])/)
    .filter(isDistinctive)
    .map((part) => part.toLowerCase().replace(/(?:s|ed|ing)$/, ''));
}

export function isMostlyIn(words: string[], others: Set<string>, share = 0.75): boolean {
  return words.filter((word) => others.has(word)).length >= words.length * share;
}
