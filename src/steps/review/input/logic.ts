const COMMENT = /^\s*(\/\/|\/\*|\*(\s|\/|$)|#(\s|#|$)|--\s|<!--|"""|''')/;

export function isComment(line: string): boolean {
  return COMMENT.test(line);
}

/** Neither a comment, nor a line of nothing but brackets. */
export function isLogic(line: string): boolean {
  return /[\p{L}\d]/u.test(line) && !isComment(line);
}
