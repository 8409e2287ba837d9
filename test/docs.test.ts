import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { lintWorkflow } from '../scripts/lint-workflows.js';
import { parseConfig } from '../src/model/config.js';
import { parseYaml } from '../src/model/document.js';
import { HALT_KINDS } from '../src/model/halt.js';
import { planSchema } from '../src/model/plan.js';

const page = (name) => readFileSync(`docs/${name}.md`, 'utf8');
const examples = (name) => [...page(name).matchAll(/```yaml\n([^]*?)```/g)].map(([, yaml]) => yaml);

test('the halts page lists every code, and no other', () => {
  expect([...page('halts').matchAll(/^\| `([a-z-]+)`/gm)].map(([, code]) => code).sort()).toEqual(
    Object.keys(HALT_KINDS).sort(),
  );
});

test.each(readdirSync('actions'))('the actions page names every input and output of %s', (name) => {
  const { inputs, outputs = {} } = parse(readFileSync(`actions/${name}/action.yml`, 'utf8'));
  expect(
    [name, ...Object.keys({ ...inputs, ...outputs })].filter(
      (word) => !page('actions').includes(`\`${word}\``),
    ),
  ).toEqual([]);
});

test('the example workflows, config and plan are valid', async () => {
  const faults = await Promise.all(
    examples('actions').map((yaml) => lintWorkflow('.github/workflows/a.yml', yaml)),
  );
  expect(faults).toEqual([[], []]);
  expect(parseConfig(Buffer.from(examples('config')[0])).checks.test).toBe('npm test');
  expect(parseYaml(Buffer.from(examples('formats')[0]), planSchema).faults).toBeUndefined();
});
