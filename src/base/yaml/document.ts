import { closest, distance } from 'fastest-levenshtein';
import { isMap, isNode, isScalar, LineCounter, type Document, type Scalar } from 'yaml';
import { z } from 'zod';
import { atMost } from '../markdown/blocks.js';
import { decode, MAX_FILE_BYTES, NOT_TEXT, TOO_LARGE } from '../text/encoding.js';
import { dataOf, withoutNulls, type Parsed } from './data.js';
import { yamlDocument } from './parsing.js';

export type { Parsed };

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

/** The value that the writer meant: `title: 2024` is text, `parallel: "4"` is a number, and `High` is `high`. */
function meantBy(issue: z.core.$ZodIssue, { source = '', value }: Scalar): unknown {
  if (issue.code === 'invalid_value')
    return issue.values.find((each) => String(each).toLowerCase() === source.trim().toLowerCase());
  if (issue.code !== 'invalid_type') return undefined;
  if (issue.expected === 'number' && /^\d+$/.test(source)) return Number(source);
  return issue.expected === 'string' && typeof value === 'number' ? source : undefined;
}

/** Corrects the invalid values whose meaning is clear. Returns whether it corrected any. */
function forgive(document: Document, issues: z.core.$ZodIssue[], base: PropertyKey[] = []): boolean {
  const forgiven = issues.filter((issue) => {
    const path = [...base, ...issue.path];
    if (issue.code === 'invalid_union') return issue.errors.some((option) => forgive(document, option, path));
    const node: unknown = document.getIn(path, true);
    if (!isScalar(node) || node.value === null) return false;
    const meant = meantBy(issue, node);
    if (meant !== undefined) node.value = meant;
    return meant !== undefined;
  });
  return forgiven.length > 0;
}

/** A hint about what pasting from a web page leaves in a text, which the parser's own message does not mention. */
function pastingFault(text: string): string {
  if (/^\s*```/.test(text)) return '; remove the ``` lines around the content';
  return /^\u00a0|:\u00a0/m.test(text) ? '; replace the no-break spaces with plain ones' : '';
}

/** Reads a YAML or JSON file that a person wrote. Each fault names its line. */
export function parseYaml<T>(bytes: Uint8Array, schema: z.ZodType<T>): Parsed<T> {
  if (bytes.length > MAX_FILE_BYTES) return { faults: [TOO_LARGE] };
  const text = decode(bytes);
  if (text === undefined) return { faults: [NOT_TEXT] };

  const lineCounter = new LineCounter();
  const document = yamlDocument(text, { lineCounter, prettyErrors: false });
  const at = (offset: number, fault: string) => `line ${lineCounter.linePos(offset).line}: ${fault}`;
  const [syntaxError] = document.errors;
  if (syntaxError) return { faults: [at(syntaxError.pos[0], syntaxError.message + pastingFault(text))] };

  const data = dataOf(document);
  if (data.faults) return data;
  let result = schema.safeParse(data.value ?? {});
  if (!result.success && forgive(document, result.error.issues))
    result = schema.safeParse(withoutNulls(document.toJS()));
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
  return atMost(10, faults).join('; ');
}
