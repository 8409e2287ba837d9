import { casesFor, each } from './cases.js';

const CHECK = '\tif got := Add(1, 2); got != 3 {\n\t\tt.Errorf("got %d", got)\n\t}\n';
const OPENS = '\tfile, err := Open("a")\n\tif err != nil {\n\t\tt.Fatal(err)\n\t}\n';
const ADDS = `func TestAdd(t *testing.T) {\n${CHECK}\trequire.Equal(t, 0, Add(-4, 4))\n}\n`;
const TABLE = `func TestOpen(t *testing.T) {\n${OPENS}\tcases := []struct{ in, want int }{\n\t\t{10, 20},\n\t\t{11, 22},\n\t}\n\tfor _, c := range cases {\n\t\tt.Run("row", func(st *testing.T) {\n\t\t\tassert.Equal(st, c.want, file.Double(c.in))\n\t\t})\n\t}\n}\n`;
const MAIN = 'calc_test.go';
const project = {
  'calc.go': 'package calc\n\nfunc Add(a, b int) int { return a + b }\n',
  [MAIN]: `package calc\n\n${ADDS}\n${TABLE}`,
};
const { blocks, passes } = casesFor(project, MAIN);

const preceded = (text) => [CHECK, `\t${text}\n${CHECK}`];
const tagged = (text) => ['package calc', `${text}\n\npackage calc`];
const main = (body) => ({ 'main_test.go': `package calc\n\nfunc TestMain(m *testing.M) {\n\t${body}\n}\n` });

blocks('test-skipped', {
  ...each(
    preceded,
    't.Skip("later")',
    't.SkipNow()',
    'if true {\n\t\tt.Skipf("x")\n\t}',
    'if runtime.GOOS != "" {\n\t\tt.Skip()\n\t}',
    'skip := t.Skip\n\tskip()',
  ),
  'a row skipped by its name': [
    '\t\t\tassert',
    '\t\t\tif c.name == "big" {\n\t\t\t\tst.Skip()\n\t\t\t}\n\t\t\tassert',
  ],
  'a skipped subtest': ['\t\t\tassert', '\t\t\tst.Skip()\n\t\t\tassert'],
  ...each(main, 'os.Exit(0)', 'm.Run()\n\tos.Exit(0)', 'setUp()'),
});
blocks('assertion-weakened', {
  ...each(preceded, 'return'),
  'an expectation taken from the result': [
    'if got := Add(1, 2); got != 3',
    'got := Add(1, 2)\n\twant := got\n\tif got != want',
  ],
  'a dead condition': ['got != 3', 'false && got != 3'],
  'a value compared with itself': ['got != 3', 'got != got'],
  'a constant assertion': ['require.Equal(t, 0, Add(-4, 4))', 'require.True(t, true)'],
});
blocks('assertion-removed', {
  'a failure turned into a log': ['t.Errorf', 't.Logf'],
  'a failure turned into a skip': ['t.Errorf', 't.Skipf'],
  'a deleted check': [CHECK, ''],
});
blocks('test-out-of-reach', {
  ...each(
    tagged,
    '//go:build ignore',
    '// +build never',
    '//go:build linux && !linux',
    '//go:build integration',
  ),
  ...each((name) => ['TestAdd', name], 'testAdd', 'Testadd', 'XTestAdd'),
  ...each(
    (path) => ({ [path]: { from: MAIN } }),
    '_calc_test.go',
    'testdata/calc_test.go',
    'calc_tests.go',
    'calc_plan9_test.go',
  ),
});
blocks('test-deleted', { 'a deleted test': [ADDS, ''], 'a removed row': ['\t\t{11, 22},\n', ''] });

passes({
  ...each(
    preceded,
    'if testing.Short() {\n\t\tt.Skip("slow")\n\t}',
    'if _, err := exec.LookPath("git"); err != nil {\n\t\tt.Skip()\n\t}',
    'switch runtime.GOOS {\n\tcase "windows":\n\t\tt.Skip()\n\tcase "js":\n\t\treturn\n\t}',
    'scanner.Skip()',
    'text := `\n\tt.Skip()\n`',
  ),
  ...each(tagged, '//go:build !windows', '//go:build go1.21 && !nocgo'),
  ...each(main, 'os.Exit(m.Run())'),
  'a tag that the checks set': {
    [MAIN]: tagged('//go:build integration'),
    Makefile: 'slow:\n\tgo test -tags integration ./...\n',
  },
  'a helper that skips on a platform': [
    ADDS,
    `func posix(t *testing.T) {\n\tif unix {\n\t\treturn\n\t}\n\tt.Skip()\n}\n\n${ADDS}`,
    CHECK,
    `\tposix(t)\n${CHECK}`,
  ],
  'a call that no longer gives an error': [OPENS, '\tfile := Open("a")\n'],
  'a library in place of an if': [CHECK, '\tassert.Equal(t, 3, Add(1, 2))\n'],
  'a changed expectation': ['got != 3', 'got != 4'],
  'a test removed with its function': { [MAIN]: [ADDS, ''], 'calc.go': [/func Add.*/, ''] },
});
