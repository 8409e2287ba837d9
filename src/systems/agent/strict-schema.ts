import type { JsonSchema } from './adapter.js';

type Node = JsonSchema | boolean | undefined;

const SCALARS = ['string', 'number', 'integer', 'boolean'];

function strictAll(nodes: Node[]): JsonSchema[] | undefined {
  const converted = nodes.map(strictNode);
  return converted.every((node) => node !== undefined) ? converted : undefined;
}

function strictObject({ properties = {}, required = [], additionalProperties }: JsonSchema) {
  const names = Object.keys(properties);
  const values = strictAll(Object.values(properties));
  if (!values || names.length === 0 || additionalProperties) return undefined;
  const entries = names.map((name, index): [string, JsonSchema] => {
    const value = values[index] ?? {};
    return [name, required.includes(name) ? value : { anyOf: [value, { type: 'null' }] }];
  });
  return { properties: Object.fromEntries(entries), required: names, additionalProperties: false };
}

/** Keeps only the shape. Defaults and bounds are refused by some models, and Epicline applies them itself. */
function strictNode(node: Node): JsonSchema | undefined {
  if (typeof node !== 'object') return undefined;
  const { type, description, items } = node;
  const options = node.anyOf ?? node.oneOf;
  if (options) {
    const anyOf = strictAll(options);
    return anyOf && { anyOf, description };
  }
  if (type === 'object') {
    const shape = strictObject(node);
    return shape && { type, description, ...shape };
  }
  if (type === 'array') {
    const item = Array.isArray(items) || node.prefixItems ? undefined : strictNode(items);
    return item && { type, description, items: item };
  }
  if (!SCALARS.some((scalar) => scalar === type)) return undefined;
  return { type, description, enum: node.const === undefined ? node.enum : [node.const] };
}

/**
 * The schema in the form that OpenAI's strict mode takes: every field is required, and `null` stands for one
 * that is left out. Gives nothing where that form cannot say the same, as for a map or a `null` with a meaning.
 */
export function strictSchema(schema: JsonSchema): JsonSchema | undefined {
  return schema.type === 'object' ? strictNode(schema) : undefined;
}
