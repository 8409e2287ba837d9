// The comments and literals that several languages share. Each runs in linear time on text that never closes it.

export const SLASH_COMMENT = /(?<comment>(?<!https?:)\/\/[^\n]*|\/\*[^]*?(?:\*\/|(?![^])))/;
export const DOUBLE_QUOTED = /(?<!\\)"[^"\\\n]*(?:\\[^][^"\\\n]*)*"/;
export const SINGLE_QUOTED = /(?<!\\)'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/;
export const TRIPLE_QUOTED = /"""[^]*?(?:(?<!(?<!\\)\\)"""|(?![^]))/;
export const CHARACTER = /'(?:[^'\\\n]|\\[^\n][^'\n]{0,8})'/;
export const SLASHED_PATTERN =
  /\/(?<=(?:[=(,:;!&|?{[~]|=>|\b(?:return|match|when)|^)[ \t]{0,40}\/)(?![*/>])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,400}\//;

/** The text of a literal, or an expression as it stands. */
export function unquote(expression: string): string {
  return /^(['"`])([^]*)\1$/.exec(expression)?.[2] ?? expression;
}

/** An expression less what a formatter may change. */
export function normalise(expression: string): string {
  return expression
    .replace(/[\s;]+/g, '')
    .replace(/['`]/g, '"')
    .replace(/,(?=[)\]}]|$)/g, '');
}

export function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\d_$]+/gu) ?? [];
}
