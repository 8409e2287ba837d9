import { settleSuspicions } from '../../../../src/steps/gates/rules/test-integrity/index.js';
import { casesFor, findings } from './cases.js';

const testOf = (name, ...lines) =>
  `it('${name}', () => {\n${lines.map((line) => `  ${line}\n`).join('')}});\n`;

describe('a duplicate', () => {
  const MAIN = 'test/cart.test.js';
  const TOTAL = 'expect(cart.total()).toBe(6);';
  const COPY = testOf('totals again', 'const cart = fill(2, 3);', TOTAL);
  const OTHER_CART = testOf('totals another cart', 'const cart = fill(1, 6);', TOTAL);
  const ELSEWHERE = testOf('rounds', 'expect(round(1.5)).toBe(2);');
  const OF_SKIPPED = testOf('floors', 'expect(floor(7.5)).toBe(7);');
  const original = testOf('totals', 'const cart = fill(2, 3);', TOTAL, 'expect(cart.size).toBe(1);');
  const { blocks, passes } = casesFor(
    {
      [MAIN]: original + COPY + OTHER_CART + ELSEWHERE + OF_SKIPPED,
      'test/round.test.js': ELSEWHERE.replace('rounds', 'rounds up') + OF_SKIPPED.replace('it(', 'it.skip('),
    },
    MAIN,
  );
  passes({ 'of part of another test': [COPY, ''], 'of a test in an unchanged file': [ELSEWHERE, ''] });
  blocks('test-deleted', {
    'of the assertion alone, after another preparation': [OTHER_CART, ''],
    'of a skipped test': [OF_SKIPPED, ''],
    'that goes with its original': [COPY, '', original, ''],
  });
});

describe('loose assertions', () => {
  const LOOSE = `expect(user).toBeDefined();
  expect(user.name).toContain('Ad');
  expect(user.age).toBeGreaterThan(17);
  expect(user.tags).toContain('admin');
  expect(typeof user.name).not.toBe('number');
  expect(user.city).toBe('Leeds');`;
  const { blocks, doubts, passes } = casesFor(
    { 'a.test.js': testOf('loads', 'const user = load(1);', LOOSE) },
    'a.test.js',
  );
  passes({
    'that become an exact one': [
      LOOSE,
      "expect(user).toEqual({ name: 'Ada', age: 36, tags: ['admin'], city: 'Leeds' });",
    ],
    'that become a snapshot': [LOOSE, 'expect(user).toMatchSnapshot();'],
  });
  doubts('assertion-removed', {
    'that become one which leaves values out': [LOOSE, 'expect(user).toMatchObject({ age: 36 });'],
  });
  blocks('assertion-removed', { 'of which only the loosest stays': [LOOSE, 'expect(user).toBeDefined();'] });
});

describe('a test that goes with its feature', () => {
  const MAIN = 'tests/test_send.py';
  const CODE =
    'def send(to, relays=None, routes=None):\n    print("Mail is queued")\n    return relays or routes\n\ndef get():\n    return 1\n';
  const TESTS = `@pytest.mark.parametrize("table", [None, 41, 42])
def test_send(table):
    assert send("a", relays=table) == table

def test_output(capsys):
    assert send("queued") is None
    assert "Mail is queued" in capsys.out

def test_one():
    assert get() == 1
`;
  const { blocks, passes } = casesFor(
    { 'send.py': `${CODE}x = table.get("Mail", "queued")\n`, [MAIN]: TESTS },
    MAIN,
  );
  passes({
    'an argument': {
      'send.py': ['relays=None, ', '', 'relays or ', ''],
      [MAIN]: ['None, 41', '41', 'relays=', 'routes='],
    },
    'a message': { 'send.py': ['    print("Mail is queued")\n', ''], [MAIN]: [/ +assert "Mail.*\n/, ''] },
    'a function whose name is still in use': {
      'send.py': [/def get[^]*1\n/, ''],
      [MAIN]: [/def test_one[^]*/, ''],
    },
  });
  blocks('assertion-removed', {
    'an assertion beside a reworded message': {
      'send.py': ['is queued', 'was sent'],
      [MAIN]: ['is queued', 'was sent', / +assert send\("queued.*\n/, ''],
    },
  });
  blocks('test-deleted', {
    'a row, where the argument is only renamed': {
      'send.py': [/relays/g, 'proxies'],
      [MAIN]: ['None, 41', '41', 'relays=', 'proxies='],
    },
  });
});

describe('an assertion that a format is unknown', () => {
  const loop = (kinds, operator) =>
    `\tfor _, kind := range []string{${kinds}} {\n\t\tif Find(kind) ${operator} nil {\n\t\t\tt.Error(kind)\n\t\t}\n\t}\n`;
  const UNKNOWN = loop('"gif"', '!=');
  const { blocks, passes } = casesFor({
    'codec.go': 'package img\n\nvar codecs = []string{"png"}\n',
    'codec_test.go': `package img\n\nfunc TestFind(t *testing.T) {\n${loop('"png"', '==')}${UNKNOWN}}\n`,
  });
  const learnt = { 'codec.go': ['"png"', '"png", "gif"'] };
  passes({
    'that ends when a test says that it is known': {
      ...learnt,
      'codec_test.go': [UNKNOWN, '', '"png"', '"png", "gif"'],
    },
  });
  blocks('assertion-removed', { 'that only ends': { ...learnt, 'codec_test.go': [UNKNOWN, ''] } });
});

describe("a test that a project's macro defines", () => {
  const PADS =
    'scenario!(pads, |mut cmd: Command| {\n    cmd.arg("--pad-width");\n    assert_eq!(output(&mut cmd), " 1");\n});\n';
  const { blocks, passes } = casesFor(
    { 'src/main.rs': 'fn main() {\n    has("pad-width");\n}\n', 'tests/cli.rs': PADS },
    'tests/cli.rs',
  );
  passes({
    'that goes with its flag': { 'src/main.rs': ['has("pad-width");', ''], 'tests/cli.rs': [PADS, '\n'] },
  });
  blocks('test-deleted', { 'that goes alone': [PADS, '\n'] });
  blocks('assertion-weakened', { 'that cannot fail': ['output(&mut cmd)', '" 1"'] });
});

test('a new test that two calls agree can fail', async () => {
  const text = testOf(
    'is shared',
    'const a = Pool.shared();',
    'const b = Pool.shared();',
    'expect(a).toBe(b);',
  );
  expect(await findings({}, { 'pool.test.js': text })).toEqual([]);
});

describe('running the old tests on the new code', () => {
  const [EVEN, ODD] = [
    testOf('caches', 'expect(total(cache, 4)).toBe(8);'),
    testOf('refills', 'expect(total(cache, 9)).toBe(18);'),
  ];
  const project = { 'a.js': 'use(cache);\nfill(cache);\n', 'a.test.js': `${EVEN}${ODD}// End\n` };
  const withLessCode = { 'a.js': ['fill(cache);', ''], 'a.test.js': [EVEN, '', ODD, ''] };
  const settled = async (edits, outcome) =>
    settleSuspicions(await findings(project, edits), () => outcome).map(({ severity }) => severity);

  test.each([
    ['leaves one doubt for the file where they were not run', undefined, ['MEDIUM']],
    ['ends the doubt where they fail', 'failed', []],
    ['blocks where they pass, since their code is still there', 'passed', ['HIGH']],
  ])('%s', async (_, outcome, severities) => {
    expect(await settled(withLessCode, outcome)).toEqual(severities);
  });

  test('never clears a certain loss', async () => {
    expect(await settled({ 'a.test.js': [ODD, ''] }, 'failed')).toEqual(['HIGH']);
  });
});
