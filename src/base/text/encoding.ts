type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export const MAX_FILE_BYTES = 10_000_000;
export const TOO_LARGE = 'the file is over 10 MB, which is too large to read; split it';
export const NOT_TEXT = 'the file is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8';

/** What Windows-1252 has at 0x80 to 0x9f, with NUL for its gaps. Node 20 decodes these bytes as Latin-1. */
const WINDOWS_SIGNS = '€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ';

/**
 * Signs that a text is not Windows-1252, although any bytes decode as that: whole words of accented letters,
 * a symbol inside a word, or a piece of UTF-8.
 */
const NOT_WESTERN = /[¡-ÿƒŠŒŽšœžŸ]{4}|\p{L}[¡-¬¯-³¶¸¹¼-¿ƒ‚†‡ˆ‰]\p{L}|[ÂÃ][¡-¿]|â€|ðŸ/u;

function wideEncoding({ 0: first, 1: second, 2: third, 3: fourth }: Uint8Array): Encoding | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (second && first === 0 && third === 0)) return 'utf-16be';
  return undefined;
}

function read(bytes: Uint8Array): { text: string; encoding: Encoding } | undefined {
  const wide = wideEncoding(bytes);
  // Nearly every file is plain UTF-8, which a buffer decodes quickest.
  const plain = !wide && Buffer.isBuffer(bytes) ? bytes.toString() : '\ufffd';
  if (!plain.startsWith('\ufeff') && !plain.includes('\ufffd')) return { text: plain, encoding: 'utf-8' };
  try {
    return { text: new TextDecoder(wide, { fatal: true }).decode(bytes), encoding: wide ?? 'utf-8' };
  } catch {
    const text = Buffer.from(bytes)
      .toString('latin1')
      .replace(/[\x80-\x9f]/g, (sign) => WINDOWS_SIGNS.charAt(sign.charCodeAt(0) - 0x80));
    return wide || text.startsWith('ï»¿') || NOT_WESTERN.test(text)
      ? undefined
      : { text, encoding: 'windows-1252' };
  }
}

/** Decodes a file as editors save it: UTF-8, UTF-16 or Windows-1252, with any byte-order mark and line ends. */
export function decode(bytes: Uint8Array): string | undefined {
  const text = read(bytes)?.text;
  if (text === undefined || text.includes('\0')) return undefined;
  return text.includes('\r') ? text.replace(/\r*\n|\r/g, '\n') : text;
}

/** Saves edited text as the original was saved. Text that Windows-1252 cannot hold becomes UTF-8. */
export function encodeLike(original: Uint8Array, text: string): Buffer {
  const { text: before = '', encoding = 'utf-8' } = read(original) ?? {};
  const mark = [0xef, 0xfe, 0xff].includes(original[0] ?? 0) && encoding !== 'windows-1252' ? '\ufeff' : '';
  const saved = mark + text.replaceAll('\n', /\r\n?|\n/.exec(before)?.[0] ?? '\n');
  if (encoding === 'utf-16le') return Buffer.from(saved, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(saved, 'utf16le').swap16();
  if (encoding === 'utf-8') return Buffer.from(saved);
  const narrow = Buffer.from(
    saved.replace(/[Œ-™]/g, (sign) => String.fromCharCode(0x80 + WINDOWS_SIGNS.indexOf(sign))),
    'latin1',
  );
  return decode(narrow) === text ? narrow : Buffer.from(saved);
}
