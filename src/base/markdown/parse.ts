import { stripVTControlCharacters } from 'node:util';
import { mendFences } from './fences.js';
import { classifyLines, type Line } from './line-kinds.js';

export type { Line };

/** Takes out what terminals and editors leave where Markdown wants a space, or nothing. */
function withoutStraySigns(raw: string): string {
  // Text that is copied from a terminal may keep its colour codes without their escape character.
  if (/^\[[\d;]+m#/.test(raw)) return raw.replace(/\[[\d;]*m/g, '');
  // eslint-disable-next-line no-control-regex
  if (!/[\x1b\u00a0\u200b-\u200f\u3000\ufeff]/.test(raw)) return raw;
  return stripVTControlCharacters(raw)
    .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    .replace(/^[\s#>*+\d.[\]xX-]{2,24}|^\s/, (marks) => marks.replace(/[\u00a0\u3000]/g, ' '));
}

/** The lines of a Markdown text. Planning files put one fact on each, also inside a paragraph. */
export function parseLines(markdown: string, firstNumber = 1): Line[] {
  const written = markdown.split('\n');
  const cleaned = written.map(withoutStraySigns);
  const lines = written.map((raw, index): Line => ({
    number: firstNumber + index,
    raw,
    text: (cleaned[index] ?? raw).replace(/^[\s>]+/, '').trimEnd(),
    kind: 'blank',
    level: 0,
    depth: 0,
    opens: false,
  }));
  classifyLines(lines, mendFences(cleaned));
  return lines;
}

const CODE_SPAN = /(`[^`]*`)/;
/** Prettier takes the underscores of `web/__tests__/` and `__init__.py` for emphasis, and writes stars. */
const STARRED_NAME = /(?<=[\w.]\/)\*\*([a-z]+)\*\*(?=[/.]\w|\/)|\*\*([a-z]+)\*\*(?=\.pyi?\b|\/[\w./-]*\.\w)/;
/** Two stars between slashes are a glob. */
const GLOB_STARS = /(?<=\/)\*\*(?=\/)/;
const LINK = /\[([^[\]]*)\]\([^()]*\)/;
const MARKUP =
  /\*\*+|~~|<\/?(?:a|b|br|del|details|em|s|span|strong|summary)\b[^<>]*>|<!--[^<>]*-->|\{#[\w-]+\}/;
const FORMATTING = new RegExp(
  [CODE_SPAN.source, `(${GLOB_STARS.source})`, STARRED_NAME.source, LINK.source, MARKUP.source].join('|'),
  'g',
);
/** Underscores and stars that touch a slash or a file's ending belong to a path. */
const EMPHASIS =
  /(`[^`]*`)|(?<![\p{L}\p{N}\\/*_])(\*|__?)(?=[^\s/])(?!\.\w)([^*_`]{1,200})\2(?![\p{L}\p{N}_/]|\.\w)/gu;

/** Takes away links, emphasis and tags, and leaves code spans and paths as they are. It forgives `**a: **`. */
export function unformatted(text: string): string {
  if (!/[*_~<[{\\]/.test(text)) return text.trim();
  return text
    .replace(FORMATTING, (_, ...groups: (string | undefined)[]) => {
      const [code, glob, inPath, leading, label] = groups;
      const name = inPath ?? leading;
      return code ?? glob ?? (name && `__${name}__`) ?? label?.replace(/\*\*|~~/g, '') ?? '';
    })
    .replace(EMPHASIS, '$1$3')
    .replace(/\\([.\-_*#[\]()&<>|])/g, '$1')
    .trim();
}

export function cellsOf({ text }: Line): string[] {
  return text
    .replace(/^\||\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim());
}

/** The lines as they were written, without blank ones at either end. */
export function sourceOf(lines: Line[]): string {
  const first = lines.findIndex(({ raw }) => raw.trim() !== '');
  return lines
    .slice(Math.max(first, 0))
    .map(({ raw }) => raw)
    .join('\n')
    .trimEnd();
}
