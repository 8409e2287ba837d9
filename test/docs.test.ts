import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { lintWorkflow } from '../scripts/lint-workflows.js';
import { parseYaml } from '../src/base/yaml/document.js';
import { configSchema } from '../src/domain/config/config.js';
import { HALT_KINDS } from '../src/domain/halt.js';
import { planSchema } from '../src/domain/plan/plan.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  'examples/README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(path, 'utf8');

async function faultsOf(yaml) {
  const { jobs, runs, features } = parse(yaml);
  if (jobs || runs) return lintWorkflow(jobs ? '.github/workflows/a.yml' : 'a/action.yml', yaml);
  return parseYaml(Buffer.from(yaml), features ? planSchema : configSchema).faults ?? [];
}

const anchorsOf = (path) =>
  [...read(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('the halts page lists every code, and no other', () => {
  expect(
    [...read('docs/reference/halts.md').matchAll(/^\| `([a-z-]+)`/gm)].map(([, code]) => code).sort(),
  ).toEqual(Object.keys(HALT_KINDS).sort());
});

test('every YAML example is a valid workflow, action, config or plan', async () => {
  const examples = PAGES.flatMap((path) =>
    [...read(path).matchAll(/```ya?ml\n([^]*?)```/g)].map(([, yaml]) => [path, yaml]),
  );
  const faults = [];
  for (const [path, yaml] of examples)
    faults.push(...(await faultsOf(yaml)).map((fault) => `${path}: ${fault}`));
  expect(faults).toEqual([]);
  expect(examples.length).toBeGreaterThan(5);
});

test('every link between the pages leads to a file and a heading', () => {
  const broken = PAGES.flatMap((path) =>
    [
      ...read(path)
        .replace(/```[^]*?```|`.*?`/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${path}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
