import { oneLine, truncate } from '../../base/markdown/escape.js';
import { readFrontMatter } from '../../base/markdown/front-matter.js';
import { parseLines, type Line } from '../../base/markdown/parse.js';
import { prose } from '../../base/markdown/prose.js';
import { sectionAt } from '../../base/markdown/sections.js';
import { labelOf, type LabelKind } from '../../domain/story-text/labels.js';

/** The lines below any front matter, numbered as in the whole text. */
export function linesOf(text: string): Line[] {
  const { body, bodyLine } = readFrontMatter(text);
  return parseLines(body, bodyLine);
}

export interface Section {
  head: Line;
  /** Up to the next heading of its level or above. */
  lines: Line[];
}

/** The first section whose heading has this name, or is of this kind in any language. */
export function findSection(text: string, name: RegExp | LabelKind): Section | undefined {
  const lines = linesOf(text);
  const start = lines.findIndex(
    (line) =>
      line.level > 1 && (typeof name === 'string' ? labelOf(line)?.kind === name : name.test(line.text)),
  );
  const head = lines[start];
  return head && { head, lines: sectionAt(lines, start) };
}

/** A horizontal rule at the end of a section counts as part of the gap before the next. */
export function lastLineOf({ head, lines }: Section): Line {
  return lines.findLast(({ kind }) => kind !== 'blank' && kind !== 'rule') ?? head;
}

export function withLinesAfter(text: string, number: number, added: string[]): string {
  return text
    .split('\n')
    .toSpliced(number, 0, ...added)
    .join('\n');
}

export function withLine(text: string, number: number, edit: (line: string) => string): string {
  return text
    .split('\n')
    .map((line, index) => (index + 1 === number ? edit(line) : line))
    .join('\n');
}

/** Adds list items at the end of a section: to its last list, if it ends in one. */
export function withItems(text: string, section: Section, items: string[]): string {
  const last = lastLineOf(section);
  const bullets = items.map((item) => `- ${item}`);
  return withLinesAfter(text, last.number, last.depth > 0 ? bullets : ['', ...bullets]);
}

/** Adds a section of list items: at the end of `parent`, or else of the file. */
export function withSection(
  text: string,
  parent: Section | undefined,
  title: string,
  items: string[],
): string {
  const added = [
    '',
    `${'#'.repeat((parent?.head.level ?? 1) + 1)} ${title}`,
    '',
    ...items.map((item) => `- ${item}`),
  ];
  if (parent) return withLinesAfter(text, lastLineOf(parent).number, added);
  return `${[text.replace(/\n+$/, ''), ...added].join('\n')}\n`;
}

/** Someone else's words as one line, which keeps its code spans and can start no block of its own. */
export function sentence(text: string, length = 600): string {
  const line = truncate(oneLine(text), length)
    .replace(/^(?:[#>+*-]|\[(?=.\])|`(?=``)|~(?=~~))/, '\\$&')
    .replace(/^(\d+)([.)] )/, '$1\\$2');
  return prose(line);
}
