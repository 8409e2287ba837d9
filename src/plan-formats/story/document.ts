import { readFrontMatter, type FrontMatter } from '../../base/markdown/front-matter.js';
import { parseLines, type Line } from '../../base/markdown/parse.js';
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
