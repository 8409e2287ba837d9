import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { lintWorkflow } from '../../scripts/lint-workflows.js';

const workflows = readdirSync('.github/workflows').map((name) => [
  name,
  parse(readFileSync(`.github/workflows/${name}`, 'utf8')),
]);
const jobs = workflows
  .filter(([, { on }]) => on.workflow_call)
  .flatMap(([name, workflow]) => Object.entries(workflow.jobs).map(([id, job]) => [`${name} ${id}`, job]))
  .filter(([, job]) => job.steps);

const writes = (job) => Object.values(job.permissions).includes('write');
const runsUntrustedCode = (job) =>
  job.steps.some(
    ({ run, uses, with: given }) =>
      run ||
      uses.startsWith('./') ||
      uses.endsWith('setup-agent') ||
      (/plan|story|gate|review|close/.test(uses) && given.phase !== 'publish'),
  );

test.each(jobs)('%s has a timeout, a runner of its kind, and no stored credentials', (_name, job) => {
  expect(job['timeout-minutes']).toBeGreaterThan(0);
  expect(job['runs-on']).toBe(writes(job) ? '${{ inputs.publish-runner }}' : '${{ inputs.runner }}');
  expect(
    job.steps.filter(
      ({ uses, with: given }) =>
        uses?.startsWith('actions/checkout') && given['persist-credentials'] !== false,
    ),
  ).toEqual([]);
});

test.each(jobs.filter(([, job]) => runsUntrustedCode(job)))(
  '%s runs an agent or repository code, so it can write neither GitHub nor a cache',
  (_name, job) => {
    expect([writes(job), job['cache-mode']]).toEqual([false, 'none']);
    expect(JSON.stringify(job)).not.toContain('secrets.app');
  },
);

test("no job that writes or runs a gate's checks has the model key", () => {
  const withKey = jobs.filter(([, job]) => JSON.stringify(job).includes('secrets.agent-key'));
  const runsTheChange = (job) =>
    job.steps.some(({ uses, with: given }) => uses?.endsWith('audit-gate') && given.phase !== 'audits');
  expect(withKey.map(([name]) => name)).toEqual(
    expect.arrayContaining(['gates.yml audits', 'verify.yml review']),
  );
  expect(withKey.filter(([, job]) => writes(job) || runsTheChange(job))).toEqual([]);
});

test('gates.yml asks for no more than its released callers grant', () => {
  const granted = { actions: 'read', contents: 'read', 'pull-requests': 'read', statuses: 'write' };
  const asked = jobs.filter(([name]) => name.startsWith('gates.yml')).map(([, job]) => job.permissions);
  expect(asked).toHaveLength(3);
  for (const permissions of asked) expect(granted).toMatchObject(permissions);
});

describe('the workflow lint', () => {
  const lint = (job) =>
    lintWorkflow('.github/workflows/a.yml', `on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n${job}`);

  test('accepts cache-mode, and no other unknown key', async () => {
    expect(await lint('    cache-mode: none\n    steps: [{ run: a }]')).toEqual([]);
    expect(await lint('    cache-mod: none\n    steps: [{ run: a }]')).toEqual([
      expect.stringContaining('cache-mod'),
    ]);
  });

  test('finds a mistyped input, action or context', async () => {
    expect(await lint('    steps: [{ uses: $/actions/plan, with: { epik: 1 } }]')).toEqual([
      expect.stringContaining('takes no `epik`'),
    ]);
    expect(await lint('    steps: [{ uses: $/actions/plna }]')).toEqual([
      expect.stringContaining('does not exist'),
    ]);
    expect(await lint('    steps: [{ run: "${{ steps.none.outputs.a }}" }]')).toEqual([
      expect.stringContaining('none'),
    ]);
  });
});
