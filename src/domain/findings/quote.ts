import { oneLine } from '../../base/markdown/escape.js';

/** The first line of a quote that holds anything, with its white space made uniform. */
export function quotedLine(quote: string): string {
  return oneLine(quote.trim().split('\n', 1)[0] ?? '');
}

/** Models miscount lines, so the quote decides: gives the line nearest to the claimed one that holds it. */
export function locate(content: string, quote: string, claimed: number): number | undefined {
  const wanted = quotedLine(quote);
  if (!wanted) return undefined;
  return content
    .split('\n')
    .flatMap((text, index) => (oneLine(text).includes(wanted) ? [index + 1] : []))
    .sort((a, b) => Math.abs(a - claimed) - Math.abs(b - claimed))[0];
}

/** As `locate`, but every line of the quote must be there, and bare punctuation proves nothing. */
export function locateWhole(content: string, quote: string, claimed = 1): number | undefined {
  const lines = quote.split('\n').filter((line) => line.trim());
  const holds = /[\p{L}\p{N}]/u.test(lines[0] ?? '') && lines.every((line) => locate(content, line, claimed));
  return holds ? locate(content, quote, claimed) : undefined;
}
