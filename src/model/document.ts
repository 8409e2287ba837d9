import { closest, distance } from 'fastest-levenshtein';
import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document } from 'yaml';
import { z } from 'zod';

/** Decodes a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, any line ends. */
export function decode(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  const encoding =
    first === 0xff && second === 0xfe ? 'utf-16le' : first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes('\0') ? undefined : text.replace(/\r\n?/g, '\n');
  } catch {
    return undefined;
  }
}

export type Parsed<T> = { value: T; faults?: never } | { faults: string[] };

export function describeIssue({ path, message }: z.core.$ZodIssue): string {
  return path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message;
}

const jsonSchemaNode = z.looseObject({
  properties: z.record(z.string(), z.unknown()).optional(),
  items: z.unknown().optional(),
  anyOf: z.array(z.unknown()).optional(),
});

function knownKeys(jsonSchema: unknown, path: PropertyKey[]): string[] {
  const node = jsonSchemaNode.safeParse(jsonSchema).data;
  if (node?.anyOf) return node.anyOf.flatMap((option) => knownKeys(option, path));
  const [step, ...rest] = path;
  if (step === undefined) return Object.keys(node?.properties ?? {});
  return knownKeys(typeof step === 'number' ? node?.items : node?.properties?.[String(step)], rest);
}

function offsetOf(document: Document, path: PropertyKey[]): number {
  if (path.length === 0) return 0;
  const parent: unknown = document.getIn(path.slice(0, -1), true);
  const node: unknown = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
    : document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}

function unknownKey(schema: z.ZodType, path: PropertyKey[], key: string): string {
  const known = knownKeys(z.toJSONSchema(schema, { io: 'input' }), path);
  const nearest = closest(key.toLowerCase(), known);
  const others = distance(key.toLowerCase(), nearest) > 3 ? ` (all: ${known.join(', ')})` : '';
  return `unknown key \`${z.core.toDotPath([...path, key])}\`; the nearest known key is \`${nearest}\`${others}`;
}

/** A key with nothing after it, as when its children are commented out, takes its default. It must still be known. */
function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (value === null || typeof value !== 'object') return value ?? undefined;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutNulls(item)]));
}

/** Reads a YAML or JSON file that a person wrote. Each fault names its line. */
export function parseYaml<T>(bytes: Uint8Array, schema: z.ZodType<T>): Parsed<T> {
  const text = decode(bytes);
  if (text === undefined) return { faults: ['the file is not UTF-8 or UTF-16 text; save it as UTF-8'] };

  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const at = (offset: number, fault: string) => `line ${lineCounter.linePos(offset).line}: ${fault}`;
  const [syntaxError] = document.errors;
  if (syntaxError) return { faults: [at(syntaxError.pos[0], syntaxError.message)] };

  let data: unknown;
  try {
    data = withoutNulls(document.toJS());
  } catch (error) {
    return { faults: [String(error)] };
  }
  const result = schema.safeParse(data ?? {});
  if (result.success) return { value: result.data };
  return {
    faults: result.error.issues.flatMap((issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) =>
            at(offsetOf(document, [...issue.path, key]), unknownKey(schema, issue.path, key)),
          )
        : at(offsetOf(document, issue.path), describeIssue(issue)),
    ),
  };
}

export function listFaults(faults: string[]): string {
  const more = faults.length > 10 ? [`and ${faults.length - 10} more`] : [];
  return [...faults.slice(0, 10), ...more].join('; ');
}
