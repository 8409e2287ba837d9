import { unformatted, type Line } from '../../../base/markdown/parse.js';
import { labelOf } from '../../../domain/story-text/labels.js';
import { isContent } from '../../../domain/story-text/sections.js';

/** A quote is prose, whatever it holds. */
export const isQuoted = ({ raw }: Line) => /^\s*>/.test(raw);

export interface Fields {
  /** By the lower-case name. */
  values: Map<string, string>;
  /** The lines that belong to no field. */
  rest: Line[];
}

/** Takes out lines such as `**Files:** a, b`. A value may also be the list below its name. */
export function readFields(lines: Line[], names: RegExp): Fields {
  const values = new Map<string, string>();
  const rest: Line[] = [];
  let listing: { name: string; depth: number } | undefined;
  const add = (name: string, value: string) =>
    values.set(name, [values.get(name), value].filter(Boolean).join('\n'));
  for (const line of lines) {
    const label = line.kind === 'text' && !isQuoted(line) ? labelOf(line) : undefined;
    if (listing && isContent(line) && line.depth > listing.depth) {
      add(listing.name, `${line.ticked ? '[x] ' : ''}${line.text}`);
    } else if (label && names.test(label.name)) {
      const name = label.name.toLowerCase();
      add(name, label.rest.replace(/\s*(?:\\|<br ?\/?>)$/, ''));
      listing = label.rest ? undefined : { name, depth: line.depth };
    } else {
      if (line.kind !== 'blank') listing = undefined;
      rest.push(line);
    }
  }
  return { values, rest };
}

export const isNone = (value: string) => /^(?:none|n\/a|[\s–—-]*)\.?$/i.test(value);

/** The items of a value. Commas in a code span divide nothing. */
export function itemsOf(value = ''): string[] {
  return (value.match(/(?:`[^`]*`|[^,;\n])+/g) ?? [])
    .map((item) => /`([^`]+)`/.exec(item)?.[1] ?? unformatted(item))
    .filter((item) => !isNone(item));
}

const RELATION = /\b(parent|blocks|blocked[ -]by)\b\s*:?/i;

/** What follows one of the words in `Parent: …; Blocks: …; Blocked by: …`, or stands in a field of that name. */
export function relationOf({ values }: Fields, name: 'parent' | 'blocks' | 'blocked by'): string {
  const parts = unformatted(values.get('relations') ?? '').split(RELATION);
  const isNamed = (index: number) => parts[index - 1]?.toLowerCase().replace('-', ' ') === name;
  return [values.get(name) ?? '', ...parts.filter((_, index) => index % 2 === 0 && isNamed(index))]
    .map((part) => part.replace(/^\s+|[\s;,|·]{1,9}$/g, ''))
    .filter((part) => !isNone(part))
    .join(', ');
}
