import { code } from '../../base/markdown/escape.js';
import { decode, encodeLike, NOT_TEXT } from '../../base/text/encoding.js';
import { HaltError } from '../../domain/halt.js';

/** Gives a file's bytes, or nothing if there is no such file. */
export type Reader = (path: string) => Promise<Uint8Array | undefined>;

export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

export async function readText(read: Reader, path: string): Promise<string> {
  const bytes = await read(path);
  const text = bytes ? decode(bytes) : '';
  if (text !== undefined) return text;
  throw new HaltError('bad-input', `${code(path)} cannot be edited: ${NOT_TEXT}.`, 'Correct the file.');
}

/** The new bytes of each file that its edit changes, in the file's own encoding and line ends. A missing one is empty. */
export async function edited(
  read: Reader,
  edits: [path: string, edit: (text: string) => string][],
): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  for (const [path, edit] of edits) {
    const before = await readText(read, path);
    const after = edit(before);
    if (after !== before) files.set(path, encodeLike((await read(path)) ?? new Uint8Array(), after));
  }
  return files;
}
