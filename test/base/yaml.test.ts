import fc from 'fast-check';
import { z } from 'zod';
import { decode } from '../../src/base/text/encoding.js';
import { encodeLike } from '../../src/base/text/encoding.js';
import { parseYaml } from '../../src/base/yaml/document.js';

const SAVES = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  (text) => Buffer.from(text.replaceAll('\n', '\r')),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
];

test('any text comes back however it was saved, and an edit is saved the same way', () => {
  const texts = fc.array(fc.string({ unit: 'grapheme' })).map((lines) => `# \n${lines.join('\n')}`);
  fc.assert(
    fc.property(texts, texts, fc.constantFrom(...SAVES), (text, edited, save) => {
      expect(decode(save(text))).toBe(text);
      expect(encodeLike(save(text), edited)).toEqual(save(edited));
    }),
  );
});

test('Windows-1252 is read and kept, until the text needs more', () => {
  const saved = Buffer.from('\x93a\xe7\xe3o\x94 \x96 5\x80', 'latin1');
  expect(decode(saved)).toBe('“ação” – 5€');
  expect([encodeLike(saved, '“ação” – 5€'), encodeLike(saved, 'é 仓')]).toEqual([saved, Buffer.from('é 仓')]);
});

test.each([
  ['Windows-1251', 'cff0e8e2e5f2'],
  ['Windows-1250', '7a6cb36f'],
  ['GBK', 'd1e9cad5b1ead7bc'],
  ['Shift JIS', '8381815b838b'],
  ['UTF-8 with a stray byte', '636166c3a920e9'],
  ['a picture', '89504e470d0a1a0a0000'],
])('%s is refused, not guessed', (_, hex) => {
  expect(parseYaml(Buffer.from(hex, 'hex'), z.unknown()).faults).toEqual([
    expect.stringContaining('save it as UTF-8'),
  ]);
});

test('an unquoted number is the text that was typed, and letter case does not spoil a choice', () => {
  const schema = z.object({
    ids: z.array(z.string()),
    level: z.enum(['high']),
    agent: z.union([z.enum(['none']), z.object({})]),
  });
  expect(parseYaml(Buffer.from('ids: [1.10, 007]\nlevel: High\nagent: NONE'), schema)).toEqual({
    value: { ids: ['1.10', '007'], level: 'high', agent: 'none' },
  });
});

test.each([
  ['over 10 MB', ' '.repeat(10_000_001)],
  [
    'aliases expand too far',
    [...'abcdefgh']
      .map((name, at, names) => `${name}: &${name} [${Array(9).fill(at ? `*${names[at - 1]}` : 'x')}]`)
      .join('\n'),
  ],
  ['aliases expand too far', 'a: &a [*a]'],
  ['line 2: it nests more than 200 levels', `a: 1\nb: ${'['.repeat(20_000)}${']'.repeat(20_000)}`],
  ['line 1: it nests more than 200 levels', `${'- '.repeat(20_000)}x`],
  ['line 1: it nests more than 200 levels', `${'? '.repeat(20_000)}x`],
])('a file is refused: %s', (cause, text) => {
  expect(parseYaml(Buffer.from(text), z.unknown()).faults).toEqual([expect.stringContaining(cause)]);
});

test('a file that is long, or nests as deep as any real one, is read', () => {
  const text = `a: ${'['.repeat(150)}${']'.repeat(150)}\nb:\n${'  - { c: [d] }\n'.repeat(1000)}`;
  expect(parseYaml(Buffer.from(text), z.object({ b: z.array(z.unknown()) })).value.b).toHaveLength(1000);
});
