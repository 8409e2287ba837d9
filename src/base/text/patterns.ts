/** The source of a regular expression that matches exactly this text, with or without the `u` flag. */
export function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** Finds a word as `word`, `Word` or `WORD`, alone or as one part of a name, in the singular or the plural. */
export function wholeWords(words: string[]): RegExp {
  const any = (form: (word: string) => string) => `(?:${words.map(form).join('|')})`;
  const lower = any((word) => word);
  const capital = any((word) => word.charAt(0).toUpperCase() + word.slice(1));
  const upper = any((word) => word.toUpperCase());
  return new RegExp(
    `(?:(?<![A-Za-z])${lower}|${capital})s?(?![a-z])|(?<![A-Z])${upper}S?(?![a-z]|[A-Z](?![a-z]))`,
  );
}

/** One pattern that matches wherever any of these does. */
export function anyOf(patterns: RegExp[], flags = ''): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), flags);
}
