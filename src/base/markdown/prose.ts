import { parse, postprocess, preprocess } from 'micromark';
import { gfm } from 'micromark-extension-gfm';
import { defuse, JOINER, visible } from './escape.js';

const TAG_OR_IMAGE = /<(?=[a-z/!?])|!(?=\[)/gi;
const CODE_TOKENS = ['codeText', 'codeFenced', 'codeIndented'];
const MAY_HOLD_CODE = /`|~~~|\t| {4}/;

/** Where the code is, as GitHub's dialect reads it: there a table's cell or an address can cut a span in two. */
function codeIn(markdown: string): { start: number; end: number }[] {
  if (!MAY_HOLD_CODE.test(markdown)) return [];
  const chunks = preprocess()(markdown, undefined, true);
  const events = postprocess(
    parse({ extensions: [gfm()] })
      .document()
      .write(chunks),
  );
  return events
    .filter(([kind, { type }]) => kind === 'enter' && CODE_TOKENS.includes(type))
    .map(([, { start, end }]) => ({ start: start.offset, end: end.offset }));
}

function defuseAll(text: string): string {
  return defuse(text).replace(TAG_OR_IMAGE, `$&${JOINER}`);
}

function defuseOutsideCode(markdown: string): string {
  if (defuseAll(markdown) === markdown) return markdown;
  let result = '';
  let done = 0;
  for (const { start, end } of codeIn(markdown)) {
    result += defuseAll(markdown.slice(done, start)) + markdown.slice(start, end);
    done = end;
  }
  return result + defuseAll(markdown.slice(done));
}

/** An open fence would swallow whatever is written after the text. The joiner tells `restore` that the end was added. */
function withFenceClosed(markdown: string): string {
  if (!/```|~~~/.test(markdown)) return markdown;
  const open = codeIn(`${markdown}\n\nmore`).find(({ end }) => end > markdown.length + 2);
  const marks = open && /`+|~+/.exec(markdown.slice(open.start))?.[0];
  return marks ? `${markdown}\n${marks}\n${JOINER}` : markdown;
}

/**
 * Keeps the formatting of someone else's Markdown and leaves its code alone, but takes away its mentions,
 * closing keywords, HTML and images, and ends its last fence. `restore` gives the original back.
 */
export function prose(markdown: string): string {
  let current = visible(markdown).trim();
  // Breaking an HTML block changes what counts as code, so go on until nothing changes.
  for (let next = defuseOutsideCode(current); next !== current; next = defuseOutsideCode(current)) {
    current = next;
  }
  return withFenceClosed(current);
}
