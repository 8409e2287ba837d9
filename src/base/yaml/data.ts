import type { Document } from 'yaml';
import { messageOf } from '../errors.js';

export type Parsed<T> = { value: T; faults?: never } | { faults: string[] };

/** A key with nothing after it, as when its children are commented out, takes its default. It must still be known. */
export function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (value === null || typeof value !== 'object') return value ?? undefined;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutNulls(item)]));
}

/** The document as plain data, or why it has none. */
export function dataOf(document: Document): Parsed<unknown> {
  try {
    return { value: withoutNulls(document.toJS()) };
  } catch (error) {
    const isBomb = error instanceof RangeError || String(error).includes('Excessive alias count');
    const cause = messageOf(error);
    return { faults: [isBomb ? 'its YAML aliases expand too far; write the values out' : cause] };
  }
}
