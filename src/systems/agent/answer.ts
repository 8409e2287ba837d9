import { z } from 'zod';
import { describeIssue, type Parsed } from '../../base/yaml/document.js';
import type { JsonSchema } from './adapter.js';

export function answerSchema(answer: z.ZodType): JsonSchema {
  // Claude Code refuses a schema that names its draft.
  return { ...z.toJSONSchema(answer, { io: 'input' }), $schema: undefined };
}

function withoutNullFields(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNullFields);
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).filter(([, item]) => item !== null);
  return Object.fromEntries(fields.map(([name, item]) => [name, withoutNullFields(item)]));
}

/** `null` counts as a field left out: a strict schema has no other way to say so, and models do it unasked. */
export function parseAnswer<T>(
  given: unknown,
  answer: z.ZodType<T>,
  check?: (answer: T) => string[],
): Parsed<T> {
  if (given === undefined) return { faults: ['the answer was not JSON'] };
  const exact = answer.safeParse(given);
  const parsed = exact.success ? exact : answer.safeParse(withoutNullFields(given));
  if (!parsed.success) return { faults: parsed.error.issues.map(describeIssue) };
  const faults = check?.(parsed.data) ?? [];
  return faults.length > 0 ? { faults } : { value: parsed.data };
}
