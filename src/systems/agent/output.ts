import type { z } from 'zod';
import { sum } from '../../base/collections.js';
import { parseJson } from '../../base/text/json.js';
import type { TokenCounts } from './adapter.js';

/** The events of one kind in a stream with a JSON value on each line. Any other line is passed over. */
export function eventsIn<T>(stream: string, kind: z.ZodType<T>): T[] {
  return stream.split('\n').flatMap((line) => kind.safeParse(parseJson(line)).data ?? []);
}

export function tokensIn(counts: TokenCounts[]): number {
  return sum(counts.map(({ input_tokens = 0, output_tokens = 0 }) => input_tokens + output_tokens));
}

const MAX_STARTS = 20;

/**
 * The last JSON object or list in a text. Programs log before they answer, and models put a sentence or a code
 * fence around theirs.
 */
export function lastJsonIn(text: string): unknown {
  const whole = parseJson(text) ?? parseJson(text.trim().split('\n').at(-1) ?? '');
  if (whole !== undefined) return whole;
  const fenced = [...text.matchAll(/^```(?:json)?[ \t]*\r?\n([^]*?)^```/gim)].at(-1)?.[1];
  const end = text.lastIndexOf('}') + 1;
  // Any other brace may open a part of a broken answer, which must not pass for the whole.
  const lineStarts = [...text.matchAll(/^\{/gm)].slice(-MAX_STARTS).map(({ index }) => index);
  for (const start of [text.indexOf('{'), ...lineStarts]) {
    const value = parseJson(text.slice(start, end));
    if (value !== undefined) return value;
  }
  return parseJson(fenced ?? '');
}
