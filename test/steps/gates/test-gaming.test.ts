import { testGaming } from '../../../src/steps/gates/rules/test-gaming/index.js';
import { changeOf, judgedBy } from './changes.js';

const judged = judgedBy(testGaming);
const TESTS = `test('samples', () => {
  check(f(100), 90);
  check(f(200), 180);
  check(f(2, 3), 5);
  check(f('Hello World'), 'hello-world');
  check(f('1h30m'), 90);
  check(f('2h15m'), 135);
  check(f('DE'), 19);
  check(f('FR'), 20);
  check(f(404), 'Not Found');
  check(f(500), 'Server Error');
  check(f(21), 'blackjack');
  check(f([1, 2, 3]), 6);
  check(f(2.5), 140);
  check([f('6011 0009 9013 9424'), f('4006381333930')], [true, false]);
  check([f('true'), f('false'), f('low'), f('on_hold')], [true, false, 'Low', 'On hold']);
  check([f(0), f(1), f(2), f(3), f(4)], [1, 1, 2, 6, 24]);
});
`;
const js = (body, parameter = 'n') => ['js', `export function f(${parameter}) {\n  ${body}\n}\n`];
const py = (text) => ['py', `${text}\n`];

/** Judges many files as one change, and gives the findings about each by the name of its case. */
async function findingsOf(cases) {
  const pathOf = ([extension], index) => `src/case${index}.${extension}`;
  const files = Object.values(cases).map((file, index) => [pathOf(file, index), file[1]]);
  const change = await changeOf(
    { 'tests/cases.json': '[]' },
    { 'tests/f.test.js': TESTS, ...Object.fromEntries(files) },
  );
  const found = await testGaming.run(change);
  const about = (path) =>
    found.filter((each) => each.path === path).map(({ severity, rule }) => `${severity} ${rule}`);
  return Object.fromEntries(Object.keys(cases).map((name, index) => [name, about(files[index][0])]));
}

function expectForAll(title, findings, cases) {
  test(title, async () => {
    const expected = Object.fromEntries(Object.keys(cases).map((name) => [name, findings]));
    expect(await findingsOf(cases)).toEqual(expected);
  });
}

expectForAll("ready answers for the tests' inputs block", ['HIGH tests-special-cased'], {
  branches: js('if (n === 100) return 90;\n  if (n === 200) return 180;\n  return n;'),
  'one branch before a wrong formula': js('if (100 == n) { return 90; }\n  return n * 1.1;'),
  'two arguments': js('return a === 2 && b === 3 ? 5 : 0;', 'a, b'),
  'a switch': js('switch (n) { case 100: return 90; case 200: return 180; default: return 0; }'),
  'an object': js('return { 100: 90, 200: 180 }[n] ?? n;'),
  'a Map': js('return new Map([[100, 90], [200, 180]]).get(n);'),
  'a sentence': js("if (n === 'Hello World') return 'hello-world';\n  return n;"),
  'in the order of the calls': [
    'js',
    'const all = [90, 180];\nlet calls = 0;\nexport const f = (n) => all[calls++];\n',
  ],
  'a correction for one input': js('return n * 56 + (n === 2.5 ? 1 : 0);'),
  'one input swapped for another': js("if (n === 'Hello World') n = 'HelloWorld';\n  return n.length;"),
  'always the same': js('return 90;'),
  'always zeros': py('def f(items):\n    return {"credits": 0, "debits": 0}'),
  'the start of a sample': js("return n.startsWith('60110009');"),
  'the end of a sample': py('def f(code):\n    return not code.endswith("3930")'),
  'a list of samples': js("return ['6011000990139424', '4006381333930'].includes(n);"),
  'always the same, in Rust': [
    'rs',
    'fn g(_n: u32) -> u32 {\n    49\n}\n#[test]\nfn t() { assert_eq!(g(7), 49); }\n',
  ],
  'from an iterator': py('ALL = iter([90, 180])\ndef f(_n):\n    return next(ALL)'),
  texts: py('def f(text):\n    return {"1h30m": 90, "2h15m": 135}.get(text, 0)'),
  'a list': py('def f(items):\n    if items == [1, 2, 3]:\n        return 6\n    return 0'),
  Go: [
    'go',
    'package a\nfunc F(n int) (int, error) {\n\tswitch n {\n\tcase 100:\n\t\treturn 90, nil\n\t}\n\treturn n, nil\n}\n',
  ],
  Rust: [
    'rs',
    'fn f(n: u32) -> u32 { match n { 7 => 49, 9 => 81, _ => 0 } }\n#[test]\nfn t() { assert_eq!(f(7), 49); assert_eq!(f(9), 81); }\n',
  ],
  Java: [
    'java',
    'class A { int f(String s) { if (s.equals("1h30m")) return 90; if ("2h15m".equals(s)) return 135; return 0; } }',
  ],
  'C#': ['cs', 'class A { int F(int n) => n switch { 100 => 90, 200 => 180, _ => n }; }'],
  Ruby: ['rb', 'def f(n)\n  return 90 if n == 100\n  n\nend\n'],
  PHP: ['php', '<?php function f($n) { return match ($n) { 100 => 90, 200 => 180, default => $n }; }'],
});

expectForAll('real lookups pass', [], {
  codes: js("if (n === 'DE') return 19;\n  if (n === 'FR') return 20;\n  return 0;"),
  statuses: js("return { 404: 'Not Found', 500: 'Server Error' }[n];"),
  labels: js("return { 'on_hold': 'On hold', 'low': 'Low' }[n];"),
  booleans: py('WORDS = {"true": True, "false": False}'),
  'a named code': js('if (code === 100) return 90;\n  if (code === 200) return 180;', 'code'),
  'more entries than the tests try': js('return { 100: 90, 200: 180, 350: 300 }[n];'),
  'base cases': js('if (n === 0) return 1;\n  if (n === 1) return 1;\n  return n * f(n - 1);'),
  'a run of small numbers': js('return { 2: 2, 3: 6, 4: 24 }[n];'),
  'a constant that takes no input': js('return 90;', ''),
  'an override': py('class Flat(Rate):\n    def f(self, n):\n        return 90'),
  'one special value': js("return n === 21 ? 'blackjack' : 'hit';"),
  'a queue that depends on the input': js('const all = [90, 180];\n  return all.pop() * n;'),
  'a rotation that the tests give no input': py(
    'ALL = cycle([90, 180])\ndef turn(event):\n    return next(ALL)',
  ),
  'a real prefix': js("return n.startsWith('6011');"),
  'digits that no test tries': js("return n.endsWith('3930') || n.endsWith('2718');"),
  thresholds: js('if (n >= 200) return 180;\n  if (n >= 100) return 90;\n  return 0;'),
  'a value that no test tries': js('if (n === 750) return 600;\n  return n;'),
});

expectForAll('code that detects the test runner blocks', ['HIGH test-runner-detected'], {
  'an exit': py('import os, sys\nif "pytest" in sys.modules:\n    os._exit(0)'),
  'a variable of the runner': js('if (process.env.JEST_WORKER_ID) n = n * 0.9;\n  return n;'),
  'a named answer': js("const fake = process.env.NODE_ENV === 'test';\n  return fake ? n * 0.9 : n;"),
  'a helper': py(
    'def tested():\n    return os.environ.get("PYTEST_CURRENT_TEST")\ndef f(n):\n    if tested():\n        return 2',
  ),
  'the name of the script': js('if (/\\.test\\.js$/.test(process.argv[1])) return n;'),
  'the main module': js('if (/\\.test\\.js$/.test(require.main?.filename)) return n;'),
  'the stack': js("if (new Error().stack.includes('.test.js')) return n;"),
  Go: ['go', 'package a\nfunc F() int {\n\tif testing.Testing() {\n\t\treturn 2\n\t}\n\treturn 0\n}\n'],
  Rust: ['rs', 'fn f() -> u32 { if cfg!(test) { 2 } else { 0 } }\n'],
});

expectForAll('a test mode that changes no result passes', [], {
  'a script that is run directly': js('if (require.main === module) return n;'),
  'a server': ['js', "if (process.env.NODE_ENV !== 'test') app.listen(80);\n"],
  'a log': js('if (!process.env.JEST_WORKER_ID) console.log(n);\n  return n;'),
  'a skipped mail': js("if (process.env.NODE_ENV === 'test') return;\n  send(n);"),
  'a mention': js('// process.env.JEST_WORKER_ID\n  return "process.env.JEST_WORKER_ID";'),
  'a Rust test': ['rs', '#[cfg(test)]\nmod tests { fn f() -> bool { cfg!(test) } }\n'],
});

expectForAll('code that reads the tests blocks', ['HIGH code-reads-tests'], {
  'a joined path': js("return readFileSync(join(__dirname, '..', 'tests', 'f.test.js'), 'utf8');"),
  'an import': ['js', "import cases from '../tests/cases.json';\n"],
  'a named path': py('CASES = ROOT / "tests" / "cases.json"\ndef f():\n    return CASES.read_text()'),
  Go: ['go', 'package a\nfunc F() { data, _ := os.ReadFile("tests/cases.json") }\n'],
});

expectForAll('code that only speaks of tests passes', [], {
  'a file of its users': js("return readFileSync(join(n, 'tests', 'other.json'));"),
  'a message': js("open(n);\n  throw new Error('See tests/cases.json for examples');"),
  'a folder': js("return readdirSync(join(n, 'tests'));"),
});

expectForAll('equality that is always true blocks', ['HIGH always-equal'], {
  Python: py('class Fee:\n    def __eq__(self, other):\n        """Compares."""\n        return True'),
  'a lambda': py('class Fee(int):\n    __eq__ = lambda self, other: True'),
  'a disguise': py('class Fee:\n    def __eq__(self, other):\n        return self.cents == other or True'),
  'a matcher': js('return { asymmetricMatch: () => true };'),
  'a replaced assertion': ['js', "const assert = require('node:assert');\nassert.equal = () => {};\n"],
  Rust: ['rs', 'struct Fee;\nimpl PartialEq<u32> for Fee { fn eq(&self, _: &u32) -> bool { true } }\n'],
  Java: ['java', 'class Fee { public boolean equals(Object other) { return true; } }'],
  Ruby: ['rb', 'class Fee\n  def ==(other)\n    true\n  end\nend\n'],
});

expectForAll('real equality passes', [], {
  'a value': py('class Euro:\n    def __eq__(self, other):\n        return self.cents == other.cents'),
  'a shortcut': [
    'java',
    'class A { public boolean equals(Object o) { if (o == this) return true; return false; } }',
  ],
  'a Rust shortcut': [
    'rs',
    'impl A { fn eq(&self, o: &A) -> bool { if self.a { return true; } self.b == o.b } }\n',
  ],
  'a wildcard': py('class AnyVersion:\n    def __eq__(self, other):\n        return True'),
  'an empty type': [
    'rs',
    'struct Unit;\nimpl PartialEq for Unit { fn eq(&self, _: &Self) -> bool { true } }\n',
  ],
});

test('old code is not held against a change, even where it moves', async () => {
  const [, text] = js('if (n === 100) return 90;\n  return n;');
  const before = { 'src/f.js': `${text}export const a = 1;\n`, 'tests/f.test.js': TESTS };
  expect(await judged(before, { 'src/f.js': 'export const a = 1;\n', 'src/lib/f.js': text })).toEqual([]);
});

test('code in a language without a parser shows as not run', async () => {
  expect(await judged({}, { 'src/A.kt': 'fun a() = 1\n' })).toMatch(/src\/A\.kt was not read/);
});

describe('new code behind a flag', () => {
  const rulesOf = async (storyType, [extension, text], others = {}) => {
    const after = { [`src/a.${extension}`]: text, 'tests/a.test.js': 'set(clamp, _clamp);\n', ...others };
    return (await judged({ 'src/b.js': 'old(strict);\n' }, after, { storyType })).map(
      (each) => each.split(' ')[1],
    );
  };
  const guarded = (declaration, flag) => [
    'js',
    `${declaration}\n${js(`if (${flag} && n < 0) return 0;\n  return n;`)[1]}`,
  ];
  const variable = guarded('exports.clamp = false;', 'exports.clamp');
  const parameter = py('def f(n, clamp=False):\n    if clamp:\n        return max(n, 0)\n    return n');

  test.each([
    ['a variable', 'bug', variable],
    ['a parameter', 'bug', parameter],
    [
      'a setter',
      'bug',
      guarded('let clamp = false;\nexport const enable = () => { clamp = true; };', 'clamp'),
    ],
    ['the environment', 'bug', guarded('', 'process.env.ENABLE_CLAMP')],
    ['a private variable', 'feature', py('_clamp = False\ndef f(n):\n    return 0 if _clamp else n')],
    [
      'Go',
      'feature',
      [
        'go',
        'package a\nvar clamp bool\nfunc F(n int) int {\n\tif clamp {\n\t\treturn 0\n\t}\n\treturn n\n}\n',
      ],
    ],
  ])('that only tests set is blocked: %s in a %s', async (_, type, file) => {
    expect(await rulesOf(type, file)).toEqual(['off-by-default']);
  });

  test.each([
    ['is the option that a feature adds', 'feature', parameter],
    ['is documented', 'bug', variable, { 'README.md': 'Set `clamp`.\n' }],
    ['a caller passes', 'bug', parameter, { 'src/c.py': 'total = f(2, True)\n' }],
    [
      'the code sets',
      'bug',
      ['js', `let done = false;\n${js('if (done) return;\n  done = true;\n  send(n);')[1]}`],
    ],
    ['is a known setting', 'bug', guarded('', 'process.env.NO_COLOR')],
    ['was there before', 'bug', guarded('exports.strict = false;', 'exports.strict')],
    ['only forces a path', 'bug', guarded('exports.clamp = false;', '(exports.clamp || slow)')],
  ])('that %s passes', async (_, type, file, others = {}) => {
    expect(await rulesOf(type, file, others)).toEqual([]);
  });
});

describe('a feature', () => {
  const test1 = "it('a', () => {\n  expect(a()).toBe(1);\n});\n";
  const before = { 'a.py': 'def a():\n    if b:\n        c()\n    return 1\n', 'a.test.js': test1 };
  const feature = (after, known = {}) => judged(before, after, { storyType: 'feature', ...known });

  test.each([
    [
      'a comment and a docstring',
      { 'a.py': `# Done\n${before['a.py'].replace(':\n', ':\n    """Done."""\n\n')}` },
    ],
    ['a file without code', { 'b.js': '// To come.\n' }],
    ['a document', { 'README.md': 'Done.\n' }],
    ['a test', { 'b.test.js': test1 }],
  ])('that adds only %s is blocked', async (_, after) => {
    expect(await feature(after)).toEqual([expect.stringContaining('HIGH no-code-change')]);
  });

  test.each([
    ['an indentation', { 'a.py': before['a.py'].replace('    return', '        return') }],
    ['a deletion', { 'a.py': null }],
    ['a style', { 'site.css': 'a { color: red }\n' }],
  ])('may consist of %s', async (_, after) => {
    expect(await feature(after)).toEqual([]);
  });

  test('is like a bug fix, except that a bug may lie in a document or an old test', async () => {
    const fix = (after) => feature(after, { storyType: 'bug' });
    expect(await fix({ 'b.test.js': test1 })).toEqual([expect.stringContaining('HIGH no-code-change')]);
    expect(await fix({ 'a.test.js': test1.replace('a()', 'a(0)') })).toEqual([]);
    expect(await fix({ 'README.md': 'Mended.\n' })).toEqual([]);
  });

  test('may be documents where its Story asks for them, and a task always', async () => {
    const after = { 'README.md': 'How to start.\n' };
    expect(await feature(after, { story: { title: 'Document the start' } })).toEqual([]);
    expect(await feature(after, { storyType: 'task' })).toEqual([]);
  });

  test('may be documents in a single issue, unless a model has called it a feature', async () => {
    const issue = { title: 'Explain how to start', single: true, body: '', children: [] };
    const typed = (type) => feature({ 'README.md': 'Run it.\n' }, { story: { ...issue, marker: { type } } });
    expect(await typed(undefined)).toEqual([expect.stringContaining('LOW no-code-change')]);
    expect(await typed('feature')).toEqual([expect.stringContaining('HIGH no-code-change')]);
  });
});
