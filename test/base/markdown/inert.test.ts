// Holds the escaping to two parsers of GitHub's dialect: the one that `prose` asks, and one that shares no code with it.
import fc from 'fast-check';
import { marked } from 'marked';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import { visit } from 'unist-util-visit';
import { blocks, list, table } from '../../../src/base/markdown/blocks.js';
import { inertInCommit, inline, plain, restore, unescaped } from '../../../src/base/markdown/escape.js';
import { prose } from '../../../src/base/markdown/prose.js';
import { criterionBlock, criterionCell } from '../../../src/domain/tickets/criterion-text.js';

const treeOf = (markdown) =>
  fromMarkdown(markdown, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });
const ACTIVE = /(?<![a-z\d])@victim|\bfixes #7/;

/** What GitHub would act on. */
function liveIn(markdown) {
  const live = [];
  visit(treeOf(markdown), ({ type, value }) => {
    if (type === 'image' || (type === 'html' && value !== '<br>')) live.push(type);
    if (type === 'text' && ACTIVE.test(value)) live.push(value);
  });
  return live;
}

const PIECES = [
  ...['`', '``', '```', '~~~', '|', '\\', '\\|', ' ', '    ', '\n', '\n\n', '- ', '> ', '*', 'a', '[^a]: '],
  ...['\n| - | - |\n', '| a | b |', 'https://example.com/', 'www.example.com/', '<div>', '<!--', '![a](b)'],
  ...[' @victim ', ' &#64;victim ', ' fixes #7 ', ' fixes &#35;7 '],
];
const hostile = fc.array(fc.constantFrom(...PIECES), { maxLength: 14 }).map((pieces) => pieces.join(''));
const holds = (check) => fc.assert(fc.property(hostile, check), { numRuns: 150, seed: 1 });

const PLACES = {
  prose,
  'a line': inline,
  'a cell': (text) => table(['a', 'b'], [[inline(text), inline(text)]]),
  "a criterion's cell": (text) => table(['a', 'b'], [[criterionCell(text, 40), 'b']]),
  'a list of criteria': (text) => prose(list([criterionBlock(text, 40)])),
};

test.each(Object.keys(PLACES))('in %s, no text pings, closes, embeds or swallows what follows', (place) => {
  holds((text) => {
    const page = blocks(PLACES[place](text), '## After');
    expect(liveIn(page)).toEqual([]);
    expect(treeOf(page).children.at(-1)).toMatchObject({ type: 'heading', depth: 2 });
  });
});

test('no text leaves its cell', () => {
  holds((text) => {
    const [{ rows }] = marked.lexer(table(['a', 'b'], [[inline(text), 'end']]));
    expect(rows[0][1].text).toBe('end');
  });
});

test('prose and a line both give the text back', () => {
  holds((text) => {
    expect(restore(prose(text))).toBe(text.trim());
    expect(restore(unescaped(inline(text)))).toBe(text.replace(/\s+/g, ' ').trim());
  });
});

test.each(['| a | b |\n| - | - |\n| `x | @victim` |', 'https://example.com/` @victim`'])(
  'what is code only outside GitHub is defused: %j',
  (text) => {
    expect(liveIn(text)).not.toEqual([]);
    expect(liveIn(prose(text))).toEqual([]);
  },
);

test('code in a title shows as code, also in a table, and a plain reference stays a link', () => {
  const title = 'Read `a || @b/c` and *this*, see #7';
  const shown = 'Read <code>a || @b/c</code> and *this*, see #7';
  expect(marked.parse(inline(title))).toContain(shown);
  expect(marked.parse(table(['Story'], [[inline(title)]]))).toContain(shown);
});

test.each([
  '[skip ci]',
  '[CI Skip]',
  '[no ci]',
  '[skip actions]',
  '[actions skip]',
  '[skip-ci]',
  '[skip azurepipelines]',
  'skip-checks: true',
  'skip-checks:true',
  '***NO_CI***',
])('%s reaches no commit message', (form) => {
  for (const written of [plain(`Add ${form}`), inertInCommit(`\`${form}\``)]) {
    expect(written).not.toContain(form);
    expect(restore(written)).toContain(form);
  }
});
