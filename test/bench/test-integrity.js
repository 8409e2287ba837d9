// The rule at its dearest: every file of the change is a test file, and each is edited.
import { judgeTests } from '../../src/steps/gates/rules/test-integrity/judge.js';

const FILES = 5000;
const TESTS_A_FILE = 10;
const STYLES = [
  [
    (id) => `test/m${id}.test.js`,
    (name, sum) => `it('${name}', () => {\n  const sum = ${name}(1, 2);\n  expect(sum).toBe(${sum});\n});\n`,
  ],
  [
    (id) => `tests/test_m${id}.py`,
    (name, sum) => `def test_${name}():\n    sum = ${name}(1, 2)\n    assert sum == ${sum}\n\n`,
  ],
  [
    (id) => `m${id}_test.go`,
    (name, sum) =>
      `func Test_${name}(t *testing.T) {\n\tsum := ${name}(1, 2)\n\trequire.Equal(t, ${sum}, sum)\n}\n`,
  ],
];

function comparison(count) {
  const files = Array.from({ length: count }, (_, id) => {
    const [pathOf, testOf] = STYLES[id % STYLES.length];
    const text = (sum) =>
      Array.from({ length: TESTS_A_FILE }, (_, test) => testOf(`add${id}x${test}`, sum)).join('');
    return { path: pathOf(id), oldPath: pathOf(id), before: text(3), after: text(4) };
  });
  return { files, unchanged: [], paths: files.map(({ path }) => path) };
}

export default async function () {
  const seconds = async (count) => {
    const input = comparison(count);
    const start = process.cpuUsage();
    await judgeTests(input);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6;
  };
  const [half, whole] = [await seconds(FILES / 2), await seconds(FILES)];
  return [
    {
      measure: 'test integrity, 5,000 edited test files of 200,000 lines: processor time',
      value: `${whole.toFixed(1)} s`,
      target: 'under 20 s',
      ok: whole < 20,
    },
    {
      measure: 'test integrity: time for twice the files',
      value: `${(whole / half).toFixed(1)} ×`,
      target: 'under 3 ×',
      ok: whole / half < 3,
    },
  ];
}
