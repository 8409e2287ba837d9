import { code, inline, oneLine } from './escape.js';

const SPAN = /(?<!`)`([^`]+)`(?!`)/;

/** As `inline`, for a sentence by a person or a model, whose names in backticks still show as code. */
export function inlineWithCode(text: string): string {
  return oneLine(text)
    .split(SPAN)
    .map((part, index) => (index % 2 ? code(part) : part.replace(/\S(.*\S)?/, inline)))
    .join('');
}
