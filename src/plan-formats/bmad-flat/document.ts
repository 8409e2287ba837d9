import { parseLines, type Line } from '../../base/markdown/parse.js';
import { readFrontMatter, type FrontMatter } from '../front-matter.js';
import type { Source } from '../model.js';

export interface Document extends Source {
  front: FrontMatter;
  /** Those below the front matter. */
  lines: Line[];
}

export function parseDocument(source: Source): Document {
  const front = readFrontMatter(source.text);
  // A document may also open with a rule, and have another further down.
  const isRule = front.fields.size === 0 && /^#{1,6} /m.test(front.yaml);
  return {
    ...source,
    front,
    lines: isRule ? parseLines(source.text) : parseLines(front.body, front.bodyLine),
  };
}

/** Calls `visit` with each line and the headings that it stands under, outermost first. */
export function underHeadings(
  lines: Line[],
  visit: (line: Line, above: Line[], index: number) => void,
): void {
  let above: Line[] = [];
  for (const [index, line] of lines.entries()) {
    if (line.kind === 'heading') above = above.filter(({ level }) => level < line.level);
    visit(line, above, index);
    if (line.kind === 'heading') above = [...above, line];
  }
}
