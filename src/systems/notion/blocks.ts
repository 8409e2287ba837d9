import type { BlockObjectRequestWithoutChildren } from '@notionhq/client/build/src/api-endpoints.js';
import type { Nodes, PhrasingContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';

export type Block = Exclude<BlockObjectRequestWithoutChildren, { tab: unknown }>;

interface Run {
  text: { content: string; link?: { url: string } };
  annotations?: Partial<Record<'bold' | 'italic' | 'code', true>>;
}

const MAX_TEXT = 2000;
const MAX_ITEMS = 100;
/** Notion takes 500 KB in a request. */
const MAX_REQUEST_BYTES = 400_000;
const MAX_BLOCK_BYTES = 100_000;

/** Splits a list into parts that Notion takes as one array. */
function portions<T>(items: T[], maxBytes: number): T[][] {
  const parts: T[][] = [];
  let bytes = 0;
  for (const item of items) {
    const size = Buffer.byteLength(JSON.stringify(item));
    const last = parts.at(-1);
    const fits = last && last.length < MAX_ITEMS && bytes + size <= maxBytes;
    if (fits) last.push(item);
    else parts.push([item]);
    bytes = fits ? bytes + size : size;
  }
  return parts;
}

export function firstRequest(blocks: Block[]): Block[] {
  return portions(blocks, MAX_REQUEST_BYTES)[0] ?? [];
}

/** Notion counts UTF-16 units, of which a character has two at most. */
const PIECE = new RegExp(`[^]{1,${MAX_TEXT / 2}}`, 'gu');

export function runs(text: string, annotations?: Run['annotations'], url?: string): Run[] {
  return (text.match(PIECE) ?? []).map((content) => ({
    text: { content, ...(url && { link: { url } }) },
    ...(annotations && { annotations }),
  }));
}

const sourceOf = ({ position }: Nodes, markdown: string) =>
  markdown.slice(position?.start.offset, position?.end.offset);

/** What Notion has no form for, such as HTML, an image or a relative link, stays as it was written. */
function inlineRuns(
  nodes: PhrasingContent[],
  markdown: string,
  style?: Run['annotations'],
  url?: string,
): Run[] {
  return nodes.flatMap((node) => {
    if (node.type === 'text') return runs(node.value, style, url);
    if (node.type === 'break') return runs('\n');
    if (node.type === 'inlineCode') return runs(node.value, { ...style, code: true }, url);
    if (node.type === 'strong') return inlineRuns(node.children, markdown, { ...style, bold: true }, url);
    if (node.type === 'emphasis') return inlineRuns(node.children, markdown, { ...style, italic: true }, url);
    const href = node.type === 'link' && URL.canParse(node.url) ? new URL(node.url).href : '';
    return node.type === 'link' &&
      /^https?:/.test(href) &&
      href.length <= MAX_TEXT &&
      node.children.length > 0
      ? inlineRuns(node.children, markdown, style, href)
      : runs(sourceOf(node, markdown), style, url);
  });
}

/** Notion refuses a language that it does not know. */
const LANGUAGES = ['gherkin', 'json', 'yaml', 'sql', 'mermaid', 'python', 'typescript', 'markdown'] as const;
const GHERKIN = /^\s*(Feature:|Scenario\b[^\n]*:|Given\b[^]*\bthen\b)/i;

/** `depth` counts the lists around a node, and `opens` says that it starts an item of the innermost. */
function blocksOf(node: Nodes, markdown: string, depth = 0, opens?: 'bullet' | 'number'): Block[] {
  const each = (text: Run[], block: (rich_text: Run[]) => Block) =>
    portions(text, MAX_BLOCK_BYTES).map(block);
  const code = (text: string, named?: string) => {
    const language =
      LANGUAGES.find((known) => known === named) ?? (GHERKIN.test(text) ? 'gherkin' : 'plain text');
    return each(runs(text), (rich_text) => ({ code: { rich_text, language } }));
  };
  switch (node.type) {
    case 'root':
    case 'blockquote':
      return node.children.flatMap((child) => blocksOf(child, markdown, depth));
    case 'list':
      return node.children.flatMap((item) =>
        item.children.flatMap((child, at) =>
          blocksOf(child, markdown, depth + 1, at > 0 ? undefined : node.ordered ? 'number' : 'bullet'),
        ),
      );
    case 'code':
      return code(node.value, node.lang?.toLowerCase());
    case 'thematicBreak':
      return [{ divider: {} }];
    case 'heading':
      return each(inlineRuns(node.children, markdown), (rich_text) =>
        node.depth < 3 ? { heading_2: { rich_text } } : { heading_3: { rich_text } },
      );
    case 'paragraph': {
      const source = sourceOf(node, markdown).replaceAll(`\n${'  '.repeat(depth)}`, '\n');
      if (opens && GHERKIN.test(source)) return code(source);
      if (source.startsWith('|')) return code(source, 'markdown');
      const text = inlineRuns(node.children, markdown);
      const [box, tick] = (opens && /^\[([ x])\] /i.exec(text[0]?.text.content ?? '')) ?? [];
      if (box && text[0]) text[0].text.content = text[0].text.content.slice(box.length);
      // One request nests too little for lists in lists, so they are indented instead.
      return each([...runs('\u2003'.repeat(Math.max(0, depth - 1))), ...text], (rich_text) => {
        if (box) return { to_do: { rich_text, checked: tick !== ' ' } };
        if (opens === 'number') return { numbered_list_item: { rich_text } };
        return opens ? { bulleted_list_item: { rich_text } } : { paragraph: { rich_text } };
      });
    }
    default:
      return each(runs(sourceOf(node, markdown)), (rich_text) => ({ paragraph: { rich_text } }));
  }
}

/** Markdown as a flat list of blocks, each within Notion's limits. */
export function toBlocks(markdown: string): Block[] {
  return blocksOf(fromMarkdown(markdown), markdown);
}
