import { toString } from 'mdast-util-to-string';
import { blocksOf, withHeadings } from '../../../base/markdown/sections.js';

/** A Markdown document that a prompt may draw on. */
export interface Source {
  /** A path, or a word such as `PRD`. */
  name: string;
  kind: 'plan' | 'rules' | 'skill' | 'reference';
  text: string;
}

export interface Chunk {
  /** The source's name, and the chunk's place in it. */
  id: string;
  source: string;
  /** The headings that it stands under, outermost first. */
  headings: string[];
  /** Its source's kind, then the requirement codes and paths that it mentions. */
  tags: string[];
  tokens: number;
  text: string;
}

const MAX_CHUNK = 2000;
const TAG = /\b(?:N?FR|UX-DR|ADR)-?\d+(?:\.\d+)*\b|(?<=`)[\w@.-]{1,80}(?:\/[\w@.-]{1,80})+\/?(?=`)/g;

/** An estimate, since every model has a tokenizer of its own. Bytes serve other scripts better than characters. */
export function tokensIn(text: string): number {
  return Math.ceil(Buffer.byteLength(text) / 4);
}

/** Cuts at the last blank line that fits, else at a line's end, else at a space. */
function cutDown(section: string): string[] {
  const pieces: string[] = [];
  let rest = section.trim();
  while (rest.length > MAX_CHUNK) {
    const window = rest.slice(0, MAX_CHUNK).replace(/[\ud800-\udbff]$/, '');
    const places = ['\n\n', '\n', ' '].map((gap) => window.lastIndexOf(gap));
    const end = places.find((place) => place > MAX_CHUNK / 4) ?? window.length;
    pieces.push(rest.slice(0, end).trimEnd());
    rest = rest.slice(end).replace(/^(\n+| )/, '');
  }
  return rest ? [...pieces, rest] : pieces;
}

/** A heading with nothing of its own below it stays with the section that follows. */
function splitAtHeadings(markdown: string): { headings: string[]; text: string }[] {
  const starts = [{ headings: [] as string[], offset: 0 }];
  let previousLevel = 0;
  for (const [block, above] of withHeadings(blocksOf(markdown))) {
    if (block.level > 0) {
      const offset = previousLevel > 0 ? starts.pop()?.offset : block.start;
      starts.push({ headings: [...above, block].map(({ node }) => toString(node)), offset: offset ?? 0 });
    }
    previousLevel = block.level;
  }
  return starts.map(({ headings, offset }, index) => ({
    headings,
    text: markdown.slice(offset, starts[index + 1]?.offset),
  }));
}

export function chunksOf({ name, kind, text: markdown }: Source): Chunk[] {
  return splitAtHeadings(markdown)
    .flatMap(({ headings, text }) => cutDown(text).map((piece) => ({ headings, text: piece })))
    .map(({ headings, text }, index) => ({
      id: `${name}#${index + 1}`,
      source: name,
      headings,
      tags: [...new Set([kind, ...(text.match(TAG) ?? [])])],
      tokens: tokensIn(text),
      text,
    }));
}

/** Splits camel case too, and takes each character of a script without spaces as a word. */
function wordsOf(text: string): string[] {
  return (
    text
      .replace(
        /(?<=\p{Ll})(?=\p{Lu})|(?=[\p{sc=Han}\p{sc=Katakana}])|(?<=[\p{sc=Han}\p{sc=Katakana}])/gu,
        ' ',
      )
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  );
}

/** How well each chunk fits the queries, by its id. A chunk that shares no word with them has no score. */
export async function scoresOf(
  chunks: Chunk[],
  queries: { text: string; weight: number }[],
): Promise<Map<string, number>> {
  const { default: MiniSearch } = await import('minisearch');
  const index = new MiniSearch({ fields: ['title', 'tags', 'text'], tokenize: wordsOf });
  index.addAll(
    chunks.map(({ id, source, headings, tags, text }) => ({
      id,
      title: [source, ...headings].join(' '),
      tags: tags.slice(1).join(' '),
      text,
    })),
  );
  const scores = new Map<string, number>();
  for (const { text, weight } of queries) {
    const results = index.search([...new Set(wordsOf(text))].join(' '), {
      boost: { title: 3, tags: 2 },
      prefix: (word) => word.length > 4,
    });
    for (const { id, score, queryTerms } of results) {
      // MiniSearch multiplies by the number of words that matched, which favours prose full of common ones.
      scores.set(String(id), (scores.get(String(id)) ?? 0) + (weight * score) / queryTerms.length);
    }
  }
  return scores;
}
