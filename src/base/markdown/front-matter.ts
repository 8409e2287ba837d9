import matter from 'gray-matter';
import jsYaml from 'js-yaml';
import { messageOf } from '../errors.js';
import { lineAt } from '../text/lines.js';

export interface Fields {
  /** By key, in lower case. Values are text, or lists and maps of text: `02` stays `02`. */
  fields: Map<string, unknown>;
  /** Why the front matter could not be read. */
  fault?: { message: string; line: number };
}

export interface FrontMatter extends Fields {
  /** The YAML, and the offset and the line at which it starts in the file. */
  yaml: string;
  offset: number;
  firstLine: number;
  body: string;
  bodyLine: number;
}

/** A few aliases that repeat each other can stand for billions of values. */
const MAX_VALUES = 100_000;

/** By default gray-matter runs front matter that is marked `---js`. Its YAML is parsed by `readFields`. */
const SPLIT_ONLY = {
  engines: {
    yaml: () => ({}),
    javascript(): never {
      throw new Error('Front matter is never run.');
    },
  },
};

function expandsTooFar(data: unknown): boolean {
  const values = [data];
  for (const value of values) {
    if (value && typeof value === 'object') for (const inner of Object.values(value)) values.push(inner);
    if (values.length > MAX_VALUES) return true;
  }
  return false;
}

function syntaxFault(thrown: unknown, yaml: string, firstLine: number): Fields['fault'] {
  const [cause = ''] = messageOf(thrown).split(/ at line \d+/);
  const lines = yaml.split('\n');
  const index = Math.min(Number(/ at line (\d+)/.exec(messageOf(thrown))?.[1] ?? 1), lines.length) - 1;
  const hasTwoColons = /^[^:]+: +[^"'[{].*:(?: |$)/.test(lines[index] ?? '');
  const mend = hasTwoColons ? '; put quotes around a value that holds a colon' : '';
  return { message: `the front matter is not YAML: ${cause}${mend}`, line: firstLine + index };
}

/** Reads a YAML map with gray-matter's own parser, which is quick enough for thousands of files. */
export function readFields(yaml: string, firstLine: number): Fields {
  const faulty = (message: string, line = firstLine) => ({ fields: new Map(), fault: { message, line } });
  let data: unknown;
  try {
    data = jsYaml.safeLoad(yaml, { schema: jsYaml.FAILSAFE_SCHEMA }) ?? {};
  } catch (thrown) {
    return { fields: new Map(), fault: syntaxFault(thrown, yaml, firstLine) };
  }
  if (!data || typeof data !== 'object' || Array.isArray(data))
    return faulty('the front matter is not a map of keys');
  if (yaml.includes('*') && expandsTooFar(data))
    return faulty('the front matter cannot be read: its YAML aliases expand too far; write the values out');

  const fields = new Map<string, unknown>();
  for (const [key, value] of Object.entries(data)) {
    const name = key.trim().toLowerCase();
    if (fields.has(name))
      return faulty(`the front matter has the key "${name}" twice`, lineOfField({ yaml, firstLine }, name));
    fields.set(name, value ?? '');
  }
  return { fields };
}

/** Blank lines may stand above the front matter. In a text without any, the body is the whole text. */
export function readFrontMatter(text: string): FrontMatter {
  const start = Math.max(text.search(/\S/), 0);
  const line = lineAt(text, start);
  const absent = (message: string): FrontMatter => ({
    fields: new Map(),
    fault: { message, line },
    yaml: '',
    offset: 0,
    firstLine: 1,
    body: text,
    bodyLine: 1,
  });

  const [opening, language = ''] = /^---[ \t]*(\S*)[ \t]*\n/.exec(text.slice(start, start + 80)) ?? [];
  if (!opening) return absent('the file has no front matter; start it with a line of `---`');
  if (!/^(?:ya?ml)?$/.test(language))
    return absent(`the front matter is marked "${language}", but must be YAML`);

  const offset = start + opening.length;
  const split = matter(offset === '---\n'.length ? text : `---\n${text.slice(offset)}`, SPLIT_ONLY);
  const yaml = split.matter.slice(1);
  if (offset + yaml.length >= text.length) return absent('the front matter is not closed with `---`');

  const body = split.content.replace(/^[ \t]+\n/, '');
  const firstLine = line + 1;
  const { fields, fault } = readFields(yaml, firstLine);
  return { fields, fault, yaml, offset, firstLine, body, bodyLine: lineAt(text, text.length - body.length) };
}

/** The line of a key, or of an item in the block list below it. A key that is absent gives line 1. */
export function lineOfField(
  { yaml, firstLine }: Pick<FrontMatter, 'yaml' | 'firstLine'>,
  key: string,
  item?: number,
): number {
  const lines = yaml.split('\n');
  const indent = lines.find((line) => /^\s*[^\s#]/.test(line))?.search(/\S/);
  const keyOf = (line: string) =>
    line.search(/\S/) === indent
      ? /^\s*["']?([^"':#-][^"':]*?)["']?\s*:/.exec(line)?.[1]?.toLowerCase()
      : undefined;
  const start = lines.findIndex((line) => keyOf(line) === key);
  if (start < 0) return 1;

  let itemsSeen = 0;
  for (let at = start + 1; item !== undefined && at < lines.length && !keyOf(lines[at] ?? ''); at++)
    if (/^\s*-(?: |$)/.test(lines[at] ?? '') && itemsSeen++ === item) return firstLine + at;
  return firstLine + start;
}

export function textField({ fields }: Fields, key: string): string {
  const value = fields.get(key);
  return typeof value === 'string' ? value.trim() : '';
}

export function listField({ fields }: Fields, key: string): string[] {
  const value = fields.get(key);
  if (!Array.isArray(value)) return [];
  return value.map((item) => (typeof item === 'string' ? item.trim() : JSON.stringify(item ?? '')));
}
