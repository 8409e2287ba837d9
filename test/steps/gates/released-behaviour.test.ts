import { changesToReleasedBehaviour } from '../../../src/steps/gates/released-behaviour.js';
import { commits, git } from './changes.js';

const testsOf = (...names) => names.map((name) => `test('${name}', () => {\n  check();\n});\n`).join('');
const broken = (proof, file_line) => ({ id: proof, rule: 'behaviour-changed', proof, file_line });

test('only a test that users had before the Epic counts as changed behaviour', async () => {
  const [released, from] = commits(
    { 'fee.test.js': testsOf('rounds', 'moves'), 'tax.test.js': testsOf('taxes') },
    { 'fee.test.js': testsOf('rounds', 'rounds up'), 'new.test.js': testsOf('ships', 'moves') },
  );
  const findings = [
    broken('rounds', 'fee.test.js:1'),
    broken('fees > rounds up', 'fee.test.js:4'),
    broken('ships', 'new.test.js:1'),
    broken('moves', 'new.test.js:4'),
    broken('taxes', 'tax.test.js:1'),
    broken('the test command', ''),
  ];
  const listed = async (commit) =>
    (await changesToReleasedBehaviour({ git, from }, findings, commit)).changed.map(({ test }) => test);
  expect(await listed(released)).toEqual(['rounds', 'moves', 'taxes', 'the test command']);
  expect(await listed(from)).toHaveLength(findings.length);
});
