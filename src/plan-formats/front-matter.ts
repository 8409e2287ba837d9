import { isMap, isNode, isScalar, isSeq, LineCounter } from 'yaml';
import { lineAt } from '../base/text/lines.js';
import { dataOf } from '../base/yaml/data.js';
import { yamlDocument } from '../base/yaml/parsing.js';

export interface Field {
  /** Text, or lists and maps of text: `02` stays `02`. */
  value: unknown;
  line: number;
  /** The line of each item of a list, unless all are on the key's. */
  itemLines?: number[];
}

export interface FrontMatter {
  /** By key, in lower case. */
  fields: Map<string, Field>;
  /** The YAML, and where it starts in the file. */
  yaml: string;
  offset: number;
  body: string;
  bodyLine: number;
  /** Why there are no fields. */
  fault?: { message: string; line: number };
}

const ITEM = String.raw`(?:"[\w./-]+"|\w[\w./-]*)`;
const LETTERS = String.raw`A-Za-z\d\xc0-\u167f\u1e00-\u1fff\u3041-\ud7a3`;
const SCALAR = String.raw`"([^"\\\n]*)"|'([^'\n]*)'|([${LETTERS}][${LETTERS} ./()_-]*)`;
const SIMPLE_LINE = new RegExp(
  String.raw`(?:([a-z_]+): (?:${SCALAR}|\[(${ITEM}(?:, ?${ITEM})*)?\]))?(?:\n|$)`,
  'y',
);

/** Reads front matter of one plain value or list on each line, as nearly all is, many times faster than the parser. */
export function simpleFields(yaml: string, firstLine: number): Map<string, Field> | undefined {
  const fields = new Map<string, Field>();
  SIMPLE_LINE.lastIndex = 0;
  for (let line = firstLine; SIMPLE_LINE.lastIndex < yaml.length; line++) {
    const match: Partial<string[]> | null = SIMPLE_LINE.exec(yaml);
    if (!match) return undefined;
    const key = match[1];
    if (key === undefined) continue;
    if (fields.has(key)) return undefined;
    const value = match[2] ?? match[3] ?? match[4]?.trimEnd() ?? match[5]?.match(/[^", ]+/g) ?? [];
    fields.set(key, { value, line });
  }
  return fields;
}

export function parsedFields(yaml: string, firstLine: number): Pick<FrontMatter, 'fields' | 'fault'> {
  const lineCounter = new LineCounter();
  const document = yamlDocument(yaml, {
    schema: 'failsafe',
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
  });
  const lineAt = (offset: number) => firstLine - 1 + lineCounter.linePos(offset).line;
  const lineOf = (node: unknown) => lineAt((isNode(node) && node.range?.[0]) || 0);
  const fields = new Map<string, Field>();
  const faulty = (message: string, line = firstLine) => ({ fields: new Map(), fault: { message, line } });

  const [syntaxError] = document.errors;
  if (syntaxError) {
    const mend =
      syntaxError.code === 'BLOCK_AS_IMPLICIT_KEY' ? '; put quotes around a value that holds a colon' : '';
    return faulty(`the front matter is not YAML: ${syntaxError.message}${mend}`, lineAt(syntaxError.pos[0]));
  }
  const { faults } = dataOf(document);
  if (faults) return faulty(`the front matter cannot be read: ${faults.join()}`);
  if (!isMap(document.contents))
    return document.contents ? faulty('the front matter is not a map of keys') : { fields };
  for (const { key, value } of document.contents.items) {
    const name = String(isScalar(key) ? key.value : key)
      .trim()
      .toLowerCase();
    if (fields.has(name)) return faulty(`the front matter has the key "${name}" twice`, lineOf(key));
    fields.set(name, {
      value: value?.toJS(document) ?? '',
      line: lineOf(key),
      ...(isSeq(value) && { itemLines: value.items.map(lineOf) }),
    });
  }
  return { fields };
}

export function readFrontMatter(text: string): FrontMatter {
  const start = Math.max(text.search(/\S/), 0);
  const line = lineAt(text, start);
  const absent = (message: string): FrontMatter => ({
    fields: new Map(),
    yaml: '',
    offset: 0,
    body: text,
    bodyLine: 1,
    fault: { message, line },
  });

  const [opening, language] = /^---[ \t]*(\S*)[ \t]*\n/.exec(text.slice(start, start + 80)) ?? [];
  if (!opening) return absent('the file has no front matter; start it with a line of `---`');
  if (!/^(?:ya?ml)?$/.test(language ?? ''))
    return absent(`the front matter is marked "${language}", but must be YAML`);
  const offset = start + opening.length;
  const end = text.indexOf('\n---', offset - 1);
  if (end < 0) return absent('the front matter is not closed with `---`');

  const yaml = text.slice(offset, end);
  const body = text.slice(end + 4).replace(/^[ \t]*\n/, '');
  const bodyLine = lineAt(text, text.length - body.length);
  const fields = simpleFields(yaml, line + 1);
  return fields
    ? { fields, yaml, offset, body, bodyLine }
    : { ...parsedFields(yaml, line + 1), yaml, offset, body, bodyLine };
}

export function textField({ fields }: Pick<FrontMatter, 'fields'>, key: string): string {
  const value = fields.get(key)?.value;
  return typeof value === 'string' ? value.trim() : '';
}

export function listField({ fields }: Pick<FrontMatter, 'fields'>, key: string): string[] {
  const value = fields.get(key)?.value;
  return Array.isArray(value)
    ? value.map((item) => (typeof item === 'string' ? item.trim() : JSON.stringify(item)))
    : [];
}
