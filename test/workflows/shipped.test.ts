import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { covers } from '../../sandbox/github/accounts.js';
import { lintWorkflow } from '../../scripts/lint-workflows.js';

const workflows = readdirSync('.github/workflows').map((name) => [
  name,
  parse(readFileSync(`.github/workflows/${name}`, 'utf8')),
]);
const jobs = workflows
  .filter(([, { on }]) => on.workflow_call)
  .flatMap(([name, workflow]) => Object.entries(workflow.jobs).map(([id, job]) => [`${name} ${id}`, job]))
  .filter(([, job]) => job.steps);

const publishes = ({ phase }) => phase === 'publish';
const always = () => true;

/** When a step runs neither an agent nor the repository's code. Any step that is not listed counts as doing so. */
const HARMLESS = new Map([
  ['actions/checkout', always],
  ['actions/create-github-app-token', always],
  // Outside the checkout, an artifact can replace no file that git or a later step would run.
  ['actions/download-artifact', ({ path }) => path?.startsWith('${{ runner.temp }}/epicline-')],
  ['actions/upload-artifact', always],
  ['$/actions/advance', always],
  ['$/actions/intake', always],
  ['$/actions/audit-gate', publishes],
  ['$/actions/close-epic', publishes],
  ['$/actions/execute-story', publishes],
  ['$/actions/investigate', publishes],
  ['$/actions/plan', publishes],
  ['$/actions/review-pr', publishes],
]);

const runsUntrustedCode = ({ steps, container, services }) =>
  Boolean(container ?? services) ||
  steps.some(({ uses, with: given = {} }) => !HARMLESS.get(uses?.split('@')[0])?.(given));

/** A job that names no permissions gets all that its caller has. */
const writes = ({ permissions }) =>
  typeof permissions !== 'object' || Object.values(permissions).includes('write');

test.each([
  { run: 'npm test' },
  { uses: './.github/actions/epicline-setup' },
  { uses: 'someone/else@v1', with: { phase: 'publish' } },
  { uses: '$/actions/new', with: { phase: 'publish' } },
  { uses: '$/actions/setup-agent' },
  { uses: '$/actions/validate-initiative' },
  { uses: '$/actions/investigate' },
  { uses: '$/actions/review-pr', with: { phase: '${{ inputs.phase }}' } },
  { uses: 'actions/download-artifact@v8' },
])('the step %j counts as running untrusted code', (step) => {
  expect(runsUntrustedCode({ steps: [{ uses: '$/actions/intake' }, step] })).toBe(true);
});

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
    const secrets = JSON.stringify(job).match(/\bsecrets\b[.\w-]*/g) ?? [];
    expect(['secrets.agent-key', 'secrets.checks-env']).toEqual(expect.arrayContaining(secrets));
  },
);

test.each(jobs.filter(([, job]) => writes(job)))(
  '%s writes, so it checks out only the default branch',
  (_name, job) => {
    const checkouts = job.steps.filter(({ uses }) => uses?.startsWith('actions/checkout'));
    expect(
      checkouts.filter((step) => step.with.ref !== '${{ github.event.repository.default_branch }}'),
    ).toEqual([]);
  },
);

test("every App token names its permissions, or it would get all of the App's", () => {
  const minted = jobs.flatMap(([, job]) => job.steps).filter(({ uses }) => uses?.includes('app-token'));
  expect(minted.length).toBeGreaterThan(0);
  for (const step of minted) expect(Object.keys(step.with).join()).toContain('permission-');
});

test("no job that writes or runs a gate's checks has the model key", () => {
  const withKey = jobs.filter(([, job]) => JSON.stringify(job).includes('secrets.agent-key'));
  const runsTheChange = (job) =>
    job.steps.some(({ uses, with: given }) => uses?.endsWith('audit-gate') && given.phase !== 'audits');
  expect(withKey.map(([name]) => name)).toEqual(
    expect.arrayContaining(['gates.yml audits', 'verify.yml review']),
  );
  expect(withKey.filter(([, job]) => writes(job) || runsTheChange(job))).toEqual([]);
});

/** What makes GitHub refuse the whole run, even if the job would be skipped. */
function excess(file, granted) {
  return Object.entries(new Map(workflows).get(file).jobs).flatMap(([id, { permissions, uses }]) => [
    ...Object.entries(permissions)
      .filter(([scope, level]) => !covers(granted[scope], level))
      .map(([scope]) => `${file} ${id} ${scope}`),
    // A workflow from anywhere else is not found, so no job escapes the tests above.
    ...(uses ? excess(uses.replace('$/.github/workflows/', ''), permissions) : []),
  ]);
}

test.each([
  [
    'sdlc.yml',
    { actions: 'write', contents: 'write', issues: 'write', 'pull-requests': 'write', statuses: 'write' },
  ],
  ['gates.yml', { actions: 'read', contents: 'read', 'pull-requests': 'read', statuses: 'write' }],
  ['review.yml', { contents: 'read', 'pull-requests': 'write', statuses: 'write' }],
  ['validate.yml', { contents: 'read' }],
])('no job in or below %s asks for more than its released callers grant', (file, granted) => {
  expect(excess(file, granted)).toEqual([]);
  expect(excess(file, { ...granted, contents: 'none' })).not.toEqual([]);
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

  test('finds an outside action that is not pinned by commit', async () => {
    expect(await lint('    steps: [{ uses: actions/checkout@v7 }]')).toEqual([
      expect.stringContaining('not pinned'),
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
