import { declarationsOf, functionsOf, parseSource } from '../../../src/base/syntax/index.js';

const SAMPLES = [
  [
    'a.js',
    'const MAX = 1; class Cart { total() { return 1; } }\nexports.add = (a) => a + 1;',
    '{ return 1; }',
  ],
  [
    'a.ts',
    'const MAX: number = 1; class Cart { total(): number { return 1; } }\nconst add = <T>(a: T) => a;',
    '{ return 1; }',
  ],
  ['a.tsx', 'const MAX = 1; class Cart { total = () => <b>1</b>; }\nfunction add() {}', '<b>1</b>'],
  ['a.py', 'MAX = 1\nclass Cart:\n  def total(self):\n    return 1\ndef add(a):\n  pass\n', 'return 1'],
  [
    'a.go',
    'package a\nconst MAX = 1\ntype Cart struct{}\nfunc (c *Cart) total() int { return 1 }\nfunc add() {}\n',
    '{ return 1 }',
  ],
  ['a.rs', 'const MAX: u8 = 1; struct Cart; impl Cart { fn total(&self) -> u8 { 1 } } fn add() {}', '{ 1 }'],
  ['A.java', 'class Cart { static int MAX = 1; int total() { return 1; } void add() {} }', '{ return 1; }'],
  ['A.cs', 'class Cart { const int MAX = 1; int total() { return 1; } void add() {} }', '{ return 1; }'],
  ['a.rb', 'MAX = 1\nclass Cart\n  def total\n    1\n  end\nend\ndef add(a)\n  a\nend\n', '1'],
  [
    'a.php',
    '<?php const MAX = 1; class Cart { function total() { return 1; } } function add() {}',
    '{ return 1; }',
  ],
];

test.each(SAMPLES)('%s shows its functions and declared names', async (path, text, body) => {
  const file = await parseSource(path, text);
  expect(file.errors).toEqual([]);
  const declared = declarationsOf(file).map(({ kind, name }) => `${kind} ${name}`);
  expect(declared.sort()).toEqual(['function add', 'function total', 'type Cart', 'value MAX']);
  const [total] = functionsOf(file);
  expect([total.owner, total.name, total.body.text]).toEqual(['Cart', 'total', body]);
});

test('offsets and lines hold after wide characters and CRLF', async () => {
  const text = '// café 😀\r\nfunction outer() {\r\n  const inner = () => "é";\r\n}\r\n';
  const [outer, inner] = functionsOf(await parseSource('a.js', text));
  expect([outer.node.line, outer.node.endLine, outer.isLocal]).toEqual([2, 4, false]);
  expect([text.slice(inner.body.start, inner.body.end), inner.isLocal]).toEqual(['"é"', true]);
});

test('a syntax error is placed, and the rest of the file is still read', async () => {
  const file = await parseSource('a.go', 'package a\nfunc good() {}\nfunc bad( {\n');
  expect(file.errors[0].line).toBe(3);
  expect(functionsOf(file)[0].name).toBe('good');
});

test('deep nesting does not overflow the stack', async () => {
  const file = await parseSource('a.js', `x = ${'['.repeat(20_000)}${']'.repeat(20_000)}`);
  expect(file.root.findAll(({ type }) => type === 'array')).toHaveLength(20_000);
});

test.each([
  ['a.kt', 'fun a() {}', /no parser/],
  ['a.js', ' '.repeat(2_000_001), /2 million/],
])('%s says why it cannot be read', async (path, text, reason) => {
  expect(await parseSource(path, text)).toEqual({
    readable: false,
    path,
    reason: expect.stringMatching(reason),
  });
});
