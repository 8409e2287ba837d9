import matter from 'gray-matter';
import jsYaml from 'js-yaml';
import { lineAt } from '../text/lines.js';
import { dataOf } from '../yaml/data.js';
import { yamlDocument } from '../yaml/parsing.js';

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

/** By default gray-matter runs front matter that is marked `---js`. Its YAML is parsed by `readFields`. */
const SPLIT_ONLY = {
  engines: {
    yaml: () => ({}),
    javascript(): never {
      throw new Error('Front matter is never run.');
    },
  },
};

type Reading = { data: unknown; fault?: never } | { data?: never; fault: Fields['fault'] };

/** gray-matter's own parser is quick enough for thousands of files. It gives nothing for a text that it refuses. */
function readQuickly(yaml: string): Reading | undefined {
  // It sets no limit on aliases, and a few that repeat each other can stand for billions of values.
  if (yaml.includes('&') && yaml.includes('*')) return undefined;
  try {
    return { data: jsYaml.safeLoad(yaml, { schema: jsYaml.FAILSAFE_SCHEMA }) };
  } catch {
    return undefined;
  }
}

/** The slower parser accepts more, such as tags that it does not know, and says better what is wrong. */
function readThoroughly(yaml: string, firstLine: number): Reading {
  const document = yamlDocument(yaml, { schema: 'failsafe', prettyErrors: false, logLevel: 'error' });
  const [syntaxError] = document.errors;
  if (syntaxError) {
    const mend =
      syntaxError.code === 'BLOCK_AS_IMPLICIT_KEY' ? '; put quotes around a value that holds a colon' : '';
    const line = firstLine - 1 + lineAt(yaml, syntaxError.pos[0]);
    return { fault: { message: `the front matter is not YAML: ${syntaxError.message}${mend}`, line } };
  }
  const parsed = dataOf(document);
  return parsed.faults
    ? { fault: { message: `the front matter cannot be read: ${parsed.faults.join()}`, line: firstLine } }
    : { data: parsed.value };
}

/** Reads a YAML map that starts at `firstLine` of its file. */
export function readFields(yaml: string, firstLine: number): Fields {
  const faulty = (message: string, line = firstLine) => ({ fields: new Map(), fault: { message, line } });
  const reading = readQuickly(yaml) ?? readThoroughly(yaml, firstLine);
  if (reading.fault) return { fields: new Map(), fault: reading.fault };
  const data = reading.data ?? {};
  if (typeof data !== 'object' || Array.isArray(data)) return faulty('the front matter is not a map of keys');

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
  return value
    .map((item: unknown) => item ?? '')
    .map((item) => (typeof item === 'string' ? item.trim() : JSON.stringify(item)));
}
