import type { Nodes, Root } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { mendFences } from './fences.js';

/** One line of a document, with what the parser made of it. */
export interface Line {
  number: number;
  raw: string;
  /** Without the marks of its heading, list, quote or checkbox. Inline Markdown stays. */
  text: string;
  /** A `mark` only shapes the document: a fence, or the line under a table's head or a heading. */
  kind: 'heading' | 'text' | 'row' | 'code' | 'comment' | 'rule' | 'mark' | 'blank';
  /** Of a heading, else 0. */
  level: number;
  /** How many list items hold it. */
  depth: number;
  /** It is the first line of its paragraph, table or code block. */
  opens: boolean;
  /** It is the first line of a list item. */
  item?: 'bullet' | 'number';
  ticked?: boolean;
  /** It is code whose fence runs to the end of the document. */
  unclosed?: boolean;
}

/** With the text that the parser sees. */
type Parsing = Line & { mended: string };

// Only blocks are wanted, and emphasis and links are what makes parsing slow.
const INLINE = [
  'attention',
  'autolink',
  'codeText',
  'htmlText',
  'labelStartImage',
  'labelStartLink',
  'labelEnd',
  'definition',
];
/** The parser's time grows with the square of the paragraphs, so it gets about this many lines at once. */
const PIECE = 400;
const FENCE = /^[\s>]*(?:[-*+] +)?(?:```|~~~)/;
const TABLE_RULE = /^(?=.*\|)(?=.*-)[\s|:-]+$/;

function readParagraph(lines: Line[]): void {
  const tableStart = lines.findIndex(({ text }) => TABLE_RULE.test(text)) - 1;
  for (const [index, line] of lines.entries()) {
    const isRow =
      line.text.startsWith('|') || (tableStart >= 0 && index >= tableStart && line.text.includes('|'));
    line.kind = TABLE_RULE.test(line.text) ? 'mark' : isRow ? 'row' : 'text';
    line.opens = isRow ? index === tableStart : index === 0;
    // Right below a label, Markdown starts a list only at 1. Writers go on counting.
    if (!line.item && /^\d{1,3}[.)] /.test(line.text)) {
      readItem(line);
      line.depth++;
    }
    // Without the space Markdown sees no heading, but the writer meant one.
    const [, hashes, title] = /^(#{2,6})(\p{L}.*)/u.exec(line.text) ?? [];
    if (hashes && title) Object.assign(line, { kind: 'heading', level: hashes.length, text: title });
  }
}

function readHeading(lines: Line[], level: number): void {
  const [first, underline] = [lines[0], lines.at(-1)];
  if (!first || !underline) return;
  if (first !== underline) {
    // A sentence with `---` right below it is a heading to Markdown, and a sentence and a rule to its writer.
    const isSentence = lines.length > 2 || /^\*\*.*\*\*.|[.。]$/.test(first.text);
    underline.kind = isSentence ? 'rule' : 'mark';
    if (isSentence) return readParagraph(lines.slice(0, -1));
  }
  const text = first.text.replace(/^#+\s*/, '').replace(/\s#+$/, '');
  Object.assign(first, { kind: 'heading', level, opens: true, text });
}

function readCode(lines: Line[]): void {
  const fenced = FENCE.test(lines[0]?.raw ?? '');
  const closed = lines.length > 1 && FENCE.test(lines.at(-1)?.raw ?? '');
  for (const [index, line] of lines.entries()) {
    const isFence = fenced && (index === 0 || (closed && index === lines.length - 1));
    line.kind = isFence ? 'mark' : 'code';
    line.opens = index === Number(fenced) || lines[index - 1]?.text === '';
    if (fenced && !closed) line.unclosed = true;
  }
}

function readItem(line: Line): void {
  const [marks = '', sign = '', box] =
    /^(?:([-*+]|\d+[.)])(?:\s+|$))+(?:\[([ xX~/-]?)\](?:\s+|$))?/.exec(line.text) ?? [];
  line.item ??= /\d/.test(sign) ? 'number' : 'bullet';
  line.text = line.text.slice(marks.length);
  if (box !== undefined) line.ticked = box.toLowerCase() === 'x';
}

function parse(lines: Parsing[], disabled: string[]): Root {
  return fromMarkdown(lines.map(({ mended }) => mended).join('\n'), {
    extensions: [{ disable: { null: disabled } }],
  });
}

function classify(lines: Parsing[], root: Root, disabled: string[]): void {
  const pending: Nodes[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const own = lines.slice((node.position?.start.line ?? 1) - 1, node.position?.end.line);
    if (node.type === 'paragraph') readParagraph(own);
    else if (node.type === 'heading') readHeading(own, node.depth);
    else if (node.type === 'code') readCode(own);
    else if (node.type === 'thematicBreak') for (const line of own) line.kind = 'rule';
    else if (node.type === 'html') {
      // A tag such as `<details>` swallows the Markdown below it, up to the next blank line.
      if (!node.value.trimStart().startsWith('<!--'))
        classify(own, parse(own, [...disabled, 'htmlFlow']), [...disabled, 'htmlFlow']);
      else for (const line of own) line.kind = 'comment';
    } else if ('children' in node) {
      if (node.type === 'listItem' && own[0]) {
        readItem(own[0]);
        for (const line of own) line.depth++;
      }
      for (const child of node.children.toReversed()) pending.push(child);
    }
  }
}

/** Classifies the lines from `start` to a heading that no block holds, and gives the index of that heading. */
function classifyPiece(lines: Parsing[], start: number): number {
  for (let length = PIECE; ; length *= 2) {
    let end = start + length;
    while (end < lines.length && !/^#{1,6} /.test(lines[end]?.mended ?? '')) end++;
    const piece = lines.slice(start, end + 1);
    const root = parse(piece, INLINE);
    if (end < lines.length && root.children.pop()?.type !== 'heading') continue;
    classify(piece, root, INLINE);
    return end;
  }
}

/** The lines of a Markdown text. Planning files put one fact on each, also inside a paragraph. */
export function parseLines(markdown: string, firstNumber = 1): Line[] {
  const written = markdown.split('\n');
  // Editors leave these signs where Markdown wants a space, or nothing.
  const mended = mendFences(
    written.map((raw) => raw.replace(/^\ufeff/, '').replace(/^([\s#>*+\d.-]{1,12})[\u00a0\u3000]/, '$1 ')),
  );
  const lines = written.map((raw, index): Parsing => ({
    number: firstNumber + index,
    raw,
    mended: mended[index] ?? raw,
    text: raw.replace(/^[\s>]+/, '').trimEnd(),
    kind: 'blank',
    level: 0,
    depth: 0,
    opens: false,
  }));
  for (let start = 0; start < lines.length;) start = classifyPiece(lines, start);
  return lines;
}

/** Takes away links, emphasis and tags, and leaves code spans as they are. Unlike Markdown, it forgives `**a: **`. */
export function unformatted(text: string): string {
  return text
    .replace(
      /(`[^`]*`)|\[([^[\]]*)\]\([^()]*\)|\*\*+|~~|<\/?(?:a|b|br|del|details|em|s|span|strong|summary)\b[^<>]*>|<!--[^<>]*-->|\{#[\w-]+\}/g,
      (_, code?: string, label?: string) => code ?? label?.replace(/\*\*|~~/g, '') ?? '',
    )
    .replace(/(`[^`]*`)|(?<![\p{L}\p{N}\\/*])(\*|__?)(?=\S)([^*_`]{1,200})\2(?![\p{L}\p{N}])/gu, '$1$3')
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
