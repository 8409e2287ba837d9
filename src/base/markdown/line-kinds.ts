import MarkdownIt, { type Token } from 'markdown-it';

/** One line of a document, with what the parser made of it. */
export interface Line {
  number: number;
  raw: string;
  /** Without the marks of its heading, list, quote or checkbox. Inline Markdown stays. */
  text: string;
  /** A `mark` only shapes the document: a fence, or the line under a table's head or a heading. */
  kind: 'heading' | 'text' | 'row' | 'code' | 'comment' | 'rule' | 'mark' | 'blank';
  /** A heading's level, and 0 for any other line. */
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

const TABLE_RULE = /^(?=.*\|)(?=.*-)[\s|:-]+$/;
const ITEM_MARKS = /^(?:(?:[-*+]|\d+[.)])(?:\s+|$))+/;
/** A link such as `[x](page)` is no box. Kiro puts a star after the box of optional work. */
const BOX = /^\\?\[ ?([ xX✓✔✅~/-]?)\ufe0f? ?\\?\](?:\\?\*(?=\s))?(?:\s+|$|(?![(:[\]]))/;
const TICK = /[xX✓✔✅]/;

function readBox(line: Line): void {
  const [box, sign = ''] = BOX.exec(line.text) ?? [];
  if (box === undefined) return;
  line.ticked = TICK.test(sign);
  line.text = line.text.slice(box.length);
}

function readItem(line: Line): void {
  const [marks = ''] = ITEM_MARKS.exec(line.text) ?? [];
  line.item ??= /\d[.)]\s*$/.test(marks) ? 'number' : 'bullet';
  line.text = line.text.slice(marks.length);
  if (line.ticked === undefined) readBox(line);
}

/** Reads a line as a list item where Markdown sees none but the writer clearly meant one. */
function readLooseItem(line: Line): void {
  // Right below a label, Markdown starts a list only at 1. A box may lack its bullet, or the space after it.
  const [bullet] = /^(?=\d{1,3}[.)] )|^[-*+•–]? ?(?=\[[ xX]\] )/.exec(line.text) ?? [];
  if (bullet === undefined) return;
  line.text = line.text.slice(bullet.length);
  readItem(line);
  line.depth++;
}

function readParagraph(lines: Line[]): void {
  const tableStart = lines.findIndex(({ text }) => TABLE_RULE.test(text)) - 1;
  for (const [index, line] of lines.entries()) {
    const isRow =
      line.text.startsWith('|') || (tableStart >= 0 && index >= tableStart && line.text.includes('|'));
    line.kind = TABLE_RULE.test(line.text) ? 'mark' : isRow ? 'row' : 'text';
    line.opens = isRow ? index === tableStart : index === 0;
    if (!line.item) readLooseItem(line);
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

function readCode(lines: Line[], isFenced: boolean): void {
  const isClosed = isFenced && lines.length > 1 && /^(?:```|~~~)/.test(lines.at(-1)?.text ?? '');
  for (const [index, line] of lines.entries()) {
    const isFence = isFenced && (index === 0 || (isClosed && index === lines.length - 1));
    line.kind = isFence ? 'mark' : 'code';
    line.opens = index === Number(isFenced) || lines[index - 1]?.text === '';
    if (isFenced && !isClosed) line.unclosed = true;
  }
}

/**
 * Calls `visit` with each block token of a text. Tokens are handed over as each block starts and not kept,
 * because all those of a large file would not fit in memory.
 */
function blockParser(html: boolean): (text: string, visit: (token: Token) => void) => void {
  const markdown = new MarkdownIt('commonmark', { html, maxNesting: 100 }).disable('reference');
  let handOver = () => {};
  markdown.block.ruler.before('code', 'hand-over', () => {
    handOver();
    return false;
  });
  return (text, visit) => {
    const tokens: Token[] = [];
    handOver = () => tokens.splice(0).forEach(visit);
    markdown.block.parse(text, markdown, {}, tokens);
    handOver();
  };
}

const parseBlocks = blockParser(true);
const parseBlocksWithoutHtml = blockParser(false);

/** Sets the kind, level and depth of each line. `texts` are the lines as the parser is to see them. */
export function classifyLines(lines: Line[], texts: string[], parse = parseBlocks, outerDepth = 0): void {
  let depth = outerDepth;
  parse(texts.join('\n'), ({ type, tag, map, content }) => {
    if (type === 'list_item_close') depth--;
    const [start = 0, end = 0] = map ?? [];
    const first = lines[start];
    if (type === 'list_item_open' && first) {
      first.depth = ++depth;
      readItem(first);
    }
    if (!['paragraph_open', 'heading_open', 'fence', 'code_block', 'hr', 'html_block'].includes(type)) return;

    const own = lines.slice(start, end);
    for (const line of own) line.depth = depth;
    if (type === 'paragraph_open') readParagraph(own);
    else if (type === 'heading_open') readHeading(own, Number(tag.slice(1)));
    else if (type === 'fence' || type === 'code_block') readCode(own, type === 'fence');
    else if (type === 'hr') for (const line of own) line.kind = 'rule';
    else if (content.trimStart().startsWith('<!--')) for (const line of own) line.kind = 'comment';
    // A tag such as `<details>` swallows the Markdown below it, up to the next blank line.
    else classifyLines(own, content.split('\n', own.length), parseBlocksWithoutHtml, depth);
  });
}
