import { devops } from '../../../src/steps/gates/rules/devops.js';
import { untrustedIn } from '../../../src/steps/gates/rules/devops/expressions.js';
import { workflowFaults } from '../../../src/steps/gates/rules/devops/workflows.js';
import { judgedBy } from './changes.js';

const judged = judgedBy(devops);
const PATH = '.github/workflows/a.yml';
const CHECKOUT = `actions/checkout@${'a'.repeat(40)}`;
const TITLE = '${{ github.event.issue.title }}';
const HEAD = '${{ github.event.pull_request.head.sha }}';

const workflow = (steps, { on = 'issues', job = '' } = {}) =>
  `on: ${on}\njobs:\n  a:\n    ${job}\n    steps:\n${steps.map((step) => `      - ${step.replaceAll('\n', '\n        ')}\n`).join('')}`;
const faults = (...args) =>
  workflowFaults(workflow(...args)).map(({ severity, rule }) => `${severity} ${rule}`);

test.each([
  'github.event.pull_request.title',
  'github.head_ref || github.ref_name',
  "GitHub.Event['comment']['body']",
  'github.event.commits[0].message',
  "join(github.event.commits.*.author.name, '}}')",
  "format('{0}', github.event.review.body)",
  "github.event_name == 'push' && github.event.head_commit.message || 'none'",
  'toJSON(github.event)',
  'github.event.workflow_run.head_branch',
])('%s is untrusted', (expression) => {
  expect(untrustedIn(`echo \${{${expression}}}`)).toHaveLength(1);
});

test.each([
  'github.event.pull_request.number',
  'github.event.pull_request.head.sha',
  'github.event.pull_request.base.ref',
  "contains(github.event.pull_request.title, 'wip')",
  "github.head_ref == 'main'",
  "github.head_ref && 'pull' || 'push'",
  "'github.head_ref'",
  'inputs.version',
  'steps.github.head_ref',
])('%s is not', (expression) => {
  expect(untrustedIn(`echo \${{ ${expression} }}`)).toEqual([]);
});

test.each([
  ['a folded script', [`run: >\n  echo\n  "${TITLE}"`]],
  ['a quoted key', [`{ "run": 'echo ${TITLE}' }`]],
  ['github-script', [`uses: actions/github-script@${'a'.repeat(40)}\nwith:\n  script: log("${TITLE}")`]],
  ['a variable that is expanded again', [`env:\n  T: ${TITLE}\nrun: echo \${{ env.T }}`]],
  ['an alias', [`name: &script echo ${TITLE}`, 'run: *script']],
])('an injection is found in %s', (_, steps) => {
  expect(faults(steps)).toEqual(['HIGH script-injection']);
});

test('the same text passes in a variable, a name, a condition and a comment', () => {
  expect(
    faults([`name: ${TITLE}\nif: ${TITLE}\nenv:\n  T: ${TITLE}\n# run: ${TITLE}\nrun: echo "$T"`]),
  ).toEqual([]);
});

describe("a pull request's code", () => {
  const checkout = `uses: ${CHECKOUT}\nwith:\n  ref: ${HEAD}`;

  test.each([
    ['pull_request_target', checkout],
    [
      '[push, pull_request_target]',
      `uses: ${CHECKOUT}\nwith:\n  ref: refs/pull/\${{ github.event.number }}/merge`,
    ],
    [
      '{ workflow_run: { workflows: [a] } }',
      `uses: ${CHECKOUT}\nwith:\n  ref: \${{ github.event.workflow_run.head_sha }}`,
    ],
    ['issue_comment', 'run: gh pr checkout "$NUMBER"'],
    [
      'pull_request_target',
      `env:\n  SHA: ${HEAD}\nrun: |\n  git fetch origin "$SHA"\n  git checkout FETCH_HEAD`,
    ],
  ])('blocks under %s', (on, step) => {
    expect(faults([step], { on })).toEqual(['HIGH privileged-checkout']);
  });

  test('passes under pull_request, as does the base under pull_request_target', () => {
    expect(faults([checkout], { on: 'pull_request' })).toEqual([]);
    expect(
      faults([`uses: ${CHECKOUT}`, `run: git merge-base HEAD ${HEAD}`], { on: 'pull_request_target' }),
    ).toEqual([]);
  });

  test('is advice behind a condition that keeps strangers out', () => {
    const job = 'if: github.event.pull_request.head.repo.full_name == github.repository';
    expect(faults([checkout], { on: 'pull_request_target', job })).toEqual(['MEDIUM privileged-checkout']);
  });

  test.each([
    "contains(github.event.pull_request.labels.*.name, 'safe')",
    'github.event.pull_request.merged || true',
  ])('still blocks behind %s', (condition) => {
    expect(faults([checkout], { on: 'pull_request_target', job: `if: ${condition}` })).toEqual([
      'HIGH privileged-checkout',
    ]);
  });

  test('blocks when only the trigger changes', async () => {
    const [before, after] = ['pull_request', 'pull_request_target'].map((on) => ({
      [PATH]: workflow([checkout], { on }),
    }));
    expect(await judged(before, after)).toEqual([`HIGH privileged-checkout ${PATH}:8`]);
  });
});

test('broad permissions and what is not pinned are advice', () => {
  const steps = [
    'uses: a/b@v1',
    'uses: a/c@main',
    'uses: docker://alpine',
    'uses: ./own',
    `uses: ${CHECKOUT}`,
  ];
  expect(faults(steps, { job: 'permissions: write-all' })).toEqual([
    'MEDIUM broad-permissions',
    'LOW unpinned-action',
    'MEDIUM unpinned-action',
    'MEDIUM unpinned-image',
  ]);
});

test('only a new fault is reported, at its own line', async () => {
  const old = [`run: echo ${TITLE}`, 'uses: a/b@v1'];
  const after = workflow([`run: |\n  true\n  log ${TITLE}`, old[0], 'uses: a/b@v2']);
  expect(await judged({ [PATH]: workflow(old) }, { [PATH]: after })).toEqual([
    `HIGH script-injection ${PATH}:8`,
  ]);
});

test('a fault may move to another workflow, but not from a doc into one', async () => {
  const text = workflow([`run: echo ${TITLE}`]);
  expect(await judged({ [PATH]: text }, { [PATH]: null, '.github/workflows/b.yaml': text })).toEqual([]);
  expect(await judged({ 'docs/a.yml': text }, { 'docs/a.yml': null, [PATH]: text })).toEqual([
    `HIGH script-injection ${PATH}:6`,
  ]);
});

test('a composite action is read, and a workflow that is not valid YAML is reported', async () => {
  const files = { [PATH]: 'on: [push\n', 'tools/action.yml': `runs:\n  steps:\n    - run: echo ${TITLE}\n` };
  expect(await judged({}, files)).toEqual([
    `MEDIUM unreadable-workflow ${PATH}:2`,
    'HIGH script-injection tools/action.yml:3',
  ]);
});

test('a workflow that nests without end is reported, and does not bring the gate down', async () => {
  const text = `on: push\nenv: ${'{ a: '.repeat(20_000)}`;
  expect(await judged({}, { [PATH]: text })).toEqual([`MEDIUM unreadable-workflow ${PATH}:2`]);
});

test('containers that run as root or have no version are advice', async () => {
  const files = {
    Dockerfile: 'FROM node:latest\r\nUSER root\r\n',
    'a.dockerfile': 'FROM node:22\n',
    'compose.yml': 'services:\n  a:\n    image: redis\n    privileged: true\n',
    'good/Dockerfile': 'FROM node:22 AS base\nUSER root\nUSER node\nFROM base\n',
    'site.yml': 'image: logo.png\nuser: root\n',
  };
  expect(await judged({}, files)).toEqual([
    'MEDIUM unpinned-image Dockerfile:1',
    'MEDIUM root-container Dockerfile:2',
    'LOW root-container a.dockerfile:1',
    'MEDIUM unpinned-image compose.yml:3',
    'MEDIUM root-container compose.yml:4',
  ]);
});
