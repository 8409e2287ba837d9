import type { RootContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';

/** A block from `blocksOf` or a line from `parseLines`. Anything but a heading has level 0. */
interface Levelled {
  level: number;
}

/** A top-level block, with its place in the text. */
export interface Block extends Levelled {
  node: RootContent;
  source: string;
  start: number;
  end: number;
}

/** The blocks of a text as GitHub shows them. For what people only meant, use `parseLines`. */
export function blocksOf(markdown: string): Block[] {
  // The parser skips a byte-order mark, and counts from after it.
  const shift = markdown.startsWith('\ufeff') ? 1 : 0;
  return fromMarkdown(markdown).children.map((node) => {
    const start = (node.position?.start.offset ?? 0) + shift;
    const end = (node.position?.end.offset ?? 0) + shift;
    const level = node.type === 'heading' ? node.depth : 0;
    return { node, level, source: markdown.slice(start, end), start, end };
  });
}

/**
 * What stands under the heading at `index`: up to the next heading of its level or above, or else up to the first
 * part for which `ends` is true.
 */
export function sectionAt<T extends Levelled>(
  parts: T[],
  index: number,
  ends?: (part: T, taken: T[]) => boolean,
): T[] {
  const level = parts[index]?.level ?? 0;
  const taken: T[] = [];
  for (let at = index + 1, part = parts[at]; part; part = parts[++at]) {
    if (ends ? ends(part, taken) : part.level > 0 && part.level <= level) break;
    taken.push(part);
  }
  return taken;
}

/** Each part with the headings that it stands under, outermost first, and its index. */
export function* withHeadings<T extends Levelled>(parts: T[]): Generator<[T, T[], number]> {
  let above: T[] = [];
  for (const [index, part] of parts.entries()) {
    if (part.level > 0) above = above.filter(({ level }) => level < part.level);
    yield [part, above, index];
    if (part.level > 0) above = [...above, part];
  }
}
