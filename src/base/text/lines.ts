/** The number of the line, from 1, that holds an offset. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The end of a text in at most `length` characters. It starts with a whole line, unless the last is too long. */
export function lastLines(text: string, length: number): string {
  const whole = text.trimEnd();
  return whole.length <= length ? whole : whole.slice(-length).replace(/^.*\n/, '');
}
