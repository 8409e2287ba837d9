import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';
import { defuse, JOINER, visible } from './escape.js';

const TAG_OR_IMAGE = /<(?=[a-z/!?])|!(?=\[)/gi;

function defuseOutsideCode(markdown: string): string {
  const defuseAll = (part: string) => defuse(part).replace(TAG_OR_IMAGE, `$&${JOINER}`);
  let result = '';
  let done = 0;
  visit(fromMarkdown(markdown), ['code', 'inlineCode'], ({ position }) => {
    const { offset: start = done } = position?.start ?? {};
    const { offset: end = start } = position?.end ?? {};
    result += defuseAll(markdown.slice(done, start)) + markdown.slice(start, end);
    done = end;
  });
  return result + defuseAll(markdown.slice(done));
}

/**
 * Keeps the formatting of someone else's Markdown and leaves its code alone, but takes away its mentions,
 * closing keywords, HTML and images. `restore` gives the original back.
 */
export function prose(markdown: string): string {
  let current = visible(markdown).trim();
  // Breaking an HTML block changes what counts as code, so go on until nothing changes.
  for (let next = defuseOutsideCode(current); next !== current; next = defuseOutsideCode(current)) {
    current = next;
  }
  return current;
}
