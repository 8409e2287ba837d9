import { isUtf8 } from 'node:buffer';

/** A name that is not UTF-8 has its high bytes spelled as `%XX`, so that two such names never become one. */
export function decodePath(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/[\x80-\xff%]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
}

const ESCAPED: Record<string, string> = { t: '\t', n: '\n', r: '\r' };

/** Undoes the quoting that git gives an unusual name in a diff, such as `"caf\303\251.js"`. */
export function unquotePath(written: string): string {
  const bytes = Buffer.from(written.replace(/^"(.*)"$/, '$1'))
    .toString('latin1')
    .replace(/\\(?:([0-3][0-7]{2})|([tnr"\\]))/g, (_, octal: string | undefined, letter: string) =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPED[letter] ?? letter),
    );
  return decodePath(Buffer.from(bytes, 'latin1'));
}

function isUtf16(bytes: Buffer): boolean {
  return (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff);
}

/** A file's text without its byte order mark: UTF-16 where a mark says so, else UTF-8, else Latin-1. */
export function decodeText(bytes: Buffer): string {
  if (!isUtf16(bytes))
    return isUtf8(bytes) ? bytes.toString().replace(/^\uFEFF/, '') : bytes.toString('latin1');
  const units = Buffer.from(bytes.subarray(2, bytes.length - (bytes.length % 2)));
  return (bytes[0] === 0xfe ? units.swap16() : units).toString('utf16le');
}

/** The fields of the output of a command that was given `-z`. */
export function* fieldsOf(output: Buffer): Generator<Buffer, undefined> {
  for (let start = 0, end; (end = output.indexOf(0, start)) >= 0; start = end + 1)
    yield output.subarray(start, end);
}
