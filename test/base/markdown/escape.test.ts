import { marked } from 'marked';
import { code, codeCell, fence, inline, plain, restore } from '../../../src/base/markdown/escape.js';
import { graph } from '../../../src/base/markdown/mermaid.js';
import { prose } from '../../../src/base/markdown/prose.js';

const textOf = (markdown) => marked.lexer(markdown).map(({ type }) => type);

test.each([
  '*a* _b_ ` c [d](e) ![f](g) <b> &amp; ~~h~~ | $x$ \\',
  '# heading',
  '- item',
  '1. item',
  '---',
  '> quote',
])('%s shows as the very same characters', (text) => {
  const html = marked.parse(inline(text)).trim();
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  expect(html).toBe(`<p>${escaped}</p>`);
});

test.each([
  '@maintainer',
  'cc @org/team',
  '&#64;maintainer',
  'Fixes #1',
  'closes: o/r#2',
  'resolved https://github.com/o/r/issues/3',
  'fix GH-4',
  '<!-- hidden',
  '![](x)',
])('%s is defused in prose, and comes back whole', (text) => {
  expect(prose(text)).not.toContain(text);
  expect(restore(prose(text))).toBe(text);
});

test('prose leaves code, addresses and ordinary words alone', () => {
  const text =
    'Mail a@example.com to fix the `@actions/core` <3 bug, see #12.\n\n```java\n@Override List<T> // fixes #1\n```';
  expect(prose(text)).toBe(text);
});

test('text that only looked like code inside HTML is defused too', () => {
  expect(prose('<div>\n```\n</div>\n\n```\n@maintainer\n```')).not.toContain('@maintainer');
});

test('a plain line has no line break, control character or direction override', () => {
  expect(plain('a\r\nb\u001b[2J\u202e c')).toBe('a b[2J c');
});

test('text cannot close its own fence or code span', () => {
  expect(textOf(fence('```\n# out\n````'))).toEqual(['code']);
  expect(marked.parseInline(code('`a`` b'))).toBe('<code>`a`` b</code>');
});

test('a graph label holds no Mermaid syntax', () => {
  const lines = graph([{ id: 'end', label: 'a"]\nclick n0 --> `x`', after: ['missing'] }]).split('\n');
  expect(lines[2]).toBe('n0["a#34;#93; click n0 #45;#45;#62; x"]:::grey');
  expect(lines[3]).toMatch(/^classDef/);
});

test.each(['a|b', 'a\\|b', '`|`', 'a\\'])('%s stays whole in a table cell', (text) => {
  const [{ rows }] = marked.lexer(`| a | b |\n| - | - |\n| ${codeCell(text)} | end |`);
  const shown = rows[0].map(({ tokens }) => tokens.map((token) => token.text).join(''));
  expect(shown).toEqual([text, 'end']);
});
