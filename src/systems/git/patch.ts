import { isUtf8 } from 'node:buffer';
import { decodePath } from './decoding.js';

export interface Line {
  number: number;
  text: string;
}

const HEADER = Buffer.from('\ndiff --git ');
/** Shorter than any credential, and longer than what random bytes often give. */
const SHORTEST_STRING = 20;

/** Cuts git's output into one patch for each file as it arrives, so that only one is held at a time. */
export async function* patchesIn(output: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let parts: Buffer[] = [];
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of output) {
    rest = Buffer.concat([rest, chunk]);
    for (let end = rest.indexOf(HEADER); end >= 0; end = rest.indexOf(HEADER)) {
      yield Buffer.concat([...parts, rest.subarray(0, end)]);
      parts = [];
      rest = rest.subarray(end + 1);
    }
    // A header may straddle two chunks.
    const settled = Math.max(0, rest.length - HEADER.length);
    parts.push(rest.subarray(0, settled));
    rest = rest.subarray(settled);
  }
  if (rest.length > 0) yield Buffer.concat([...parts, rest.subarray(0, -1)]);
}

/**
 * Git takes one NUL for a binary file, which would let a change hide text. This needs more, and counts UTF-16
 * as text.
 */
export function isBinary(patch: Buffer): boolean {
  if (!patch.includes(0)) return false;
  const body = patch.subarray(patch.indexOf('\n@@ ') + 1);
  let [nuls, controls] = [0, 0];
  for (let at = 0; at < body.length; at++) {
    const byte = body[at] ?? 0;
    if (byte === 0) nuls++;
    else if (byte < 9 || (byte > 13 && byte < 27)) controls++;
  }
  return nuls > body.length * 0.6 || controls > (body.length - nuls) * 0.01;
}

/** The runs of printable characters on the added and the removed lines of a binary patch. */
export function stringsIn(patch: Buffer): { added: string[]; removed: string[] } {
  const strings = { added: [] as string[], removed: [] as string[] };
  let side: string[] | undefined;
  let start = patch.indexOf('\n@@ ');
  for (let at = start; at <= patch.length; at++) {
    const byte = patch[at] ?? 0;
    if (byte >= 0x20 && byte < 0x7f) continue;
    if (at - start >= SHORTEST_STRING) side?.push(patch.toString('latin1', start, at));
    if (byte === 0x0a) {
      const sign = patch[++at];
      side = sign === 0x2b ? strings.added : sign === 0x2d ? strings.removed : undefined;
    }
    start = at + 1;
  }
  return strings;
}

/** Whatever the encoding, the ASCII in it comes through, and that is what rules look for. */
export function patchText(patch: Buffer): string {
  // The header is decoded apart, because a file's name and its contents may differ in their encoding.
  const firstHunk = patch.indexOf('\n@@ ');
  const headerEnd = firstHunk < 0 ? patch.length : firstHunk;
  const body = patch.subarray(headerEnd);
  const text = decodePath(patch.subarray(0, headerEnd)) + body.toString(isUtf8(body) ? 'utf8' : 'latin1');
  return text.includes('\0') ? text.replaceAll('\0', '') : text;
}

export function textOf(lines: Line[]): string {
  return lines.map(({ text }) => text).join('\n');
}

export function numberedLines(content: string): Line[] {
  return content.split(/\r?\n/).map((text, index) => ({ number: index + 1, text }));
}

export function linesOf(patch: string): { added: Line[]; removed: Line[] } {
  const added: Line[] = [];
  const removed: Line[] = [];
  const lineAt = (number: number, line: string): Line => {
    const text = line.slice(1, line.endsWith('\r') ? -1 : undefined);
    return { number, text: number === 1 ? text.replace(/^(?:\uFEFF|\xff\xfe|\xfe\xff)/, '') : text };
  };
  let position: { old: number; new: number } | undefined;
  for (const line of patch.split('\n')) {
    const hunk = line.startsWith('@@') && /^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(line);
    if (hunk) position = { old: Number(hunk[1]), new: Number(hunk[2]) };
    else if (!position || line.startsWith('diff --git ')) position = undefined;
    else if (line.startsWith('+')) added.push(lineAt(position.new++, line));
    else if (line.startsWith('-')) removed.push(lineAt(position.old++, line));
    else if (!line.startsWith('\\')) position = { old: position.old + 1, new: position.new + 1 };
  }
  return { added, removed };
}
