/** `OrderItems`, `order_item` and "order items" are the same words. A route's parameters are none. */
export function wordsOf(text: string): string[] {
  const words = text
    .replace(/(?<=^|\/)(?::\w+|[{[<][^/\s]*[}\]>])/g, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ')
    .toLowerCase()
    .match(/[a-z\d]+|\p{L}+/gu);
  return (words ?? []).map((word) => word.replace(/ies$/, 'y').replace(/(?<=..)(?:e?s|e)+$/, ''));
}

/** What `_parseLine`, `parse_line` and `ParseLine` share. */
export function nameKey(name: string): string {
  return name.replace(/[_$-]/g, '').toLowerCase();
}

/** As `wordsOf`, with `loader` and `loading` as one word. */
export function stemsOf(text: string): string[] {
  return wordsOf(text).map((word) => word.replace(/(?<=.{4})(?:ing|er)$/, ''));
}

/** These say what kind of thing a name is, and change when it is renamed. */
const GENERIC = new Set(
  stemsOf(
    'get set is has to from on by for with of and use add create make build generate handle run do find load fetch new test should async cmd handler helper util service manager component model impl function func',
  ),
);

/** The words that say what a name is about: `line` and `total` in `getLineTotal`. */
export function subjectOf(name: string): string[] {
  const words = stemsOf(name);
  const subject = words.filter((word) => !GENERIC.has(word));
  return subject.length > 0 ? subject : words;
}
