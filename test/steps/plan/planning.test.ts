import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { validatePrd } from '../../../src/steps/plan/index.js';
import { planOf, startWorld, story, task, uses } from '../../e2e/world.js';
import { command, planIn, start } from './steps.js';

const planner = (answer, ...when) => ({ role: 'planner', when, answer });
const finding = {
  criterion: 'metrics',
  severity: 'major',
  quote: 'Needs',
  problem: 'No <b>metric</b>',
  fix: 'Add one',
};

test("an unclear Epic gets questions and no ticket, until a maintainer's answer or override", async () => {
  const missing = [{ aspect: 'scope', question: 'Was gehört nicht dazu?' }];
  const world = await start({
    turns: [
      { role: 'epic-checker', when: ['Keine Monate'], answer: {} },
      { role: 'epic-checker', answer: { missing } },
    ],
  });
  await world.outsider.comment(world.epic, 'Keine Monate');
  expect((await command(world, '/sprint-plan')).halts).toMatchObject([
    { reason_code: 'epic-unclear', message: expect.stringContaining('- Was gehört nicht dazu?') },
  ]);
  expect(world.hub.issues).toHaveLength(1);
  await world.maintainer.comment(world.epic, 'Keine Monate');
  expect((await command(world, '/sprint-resume')).stage).toBe('planned');

  world.epic = await world.maintainer.openIssue({
    title: 'Faster',
    body: 'Make it better',
    labels: ['type::epic'],
  });
  expect((await command(world, '/sprint-plan')).halts[0].message).toContain('Which success criteria');
  expect((await command(world, '/sprint-plan --force')).stage).toBe('planned');
});

test('the planner reads the reference docs, gets its faults back, and repairs once what a reviewer finds', async () => {
  const requirements = [{ code: 'FR1', text: 'Units', evidence: ['src/units.js:1'] }];
  const good = { ...planOf(story('a')), requirements };
  const bad = {
    ...planOf(story('a', undefined, { acceptance: ['```gherkin\nGiven a\nWhenever b\n```'] })),
    requirements: [{ code: 'FR1', evidence: ['src/none.js'] }, { code: 'FR2' }],
  };
  const world = await start({
    files: { 'AGENTS.md': 'Use tabs.' },
    turns: [
      planner({ ...good, prd: 'Needs, measured' }, 'Add one'),
      planner(
        good,
        '`src/none.js`, which is not a file',
        '`FR2` is covered by no Story',
        "line 2: unexpected 'Whenever b'",
      ),
      planner(bad, 'Use tabs.'),
      { role: 'plan-reviewer', answer: { findings: [finding] } },
    ],
  });
  const { summary } = await planIn(world);
  expect(world.hub.issue(2).body).toMatch(
    /Needs, measured[^]*Already built\n\n- \*\*FR1\*\* `src\/units.js:1`/,
  );
  expect(summary).toContain('good on 8 of 9 criteria');
  expect(summary).toContain('already built: `src/units.js:1`');

  const writes = world.writes().length;
  const { data } = await validatePrd(await world.context(), { epic: world.epic }, world.newFolder());
  expect([data.verdict, data.grades.length, world.writes().length]).toEqual(['fail', 8, writes]);
});

test('a minor finding is shown beside the cost, and the planner is not asked again', async () => {
  const world = await start({
    plan: planOf(story('a', [task('one'), task('two')]), story('b')),
    turns: [
      { role: 'planner', when: ['What a reviewer found'], run: 'exit 1' },
      { role: 'plan-reviewer', answer: { findings: [{ ...finding, severity: 'minor' }] } },
    ],
  });
  const { summary, halt } = await planIn(world);
  expect(halt).toBeUndefined();
  expect(summary).toContain('Metrics and counter-metrics, minor:');
  expect(summary).toMatch(/Model calls \| 11 to 35 [^]*Runner minutes \| 66 to 114 \| 36 jobs/);
});

test('a blocking question halts with that question', async () => {
  const open_questions = [{ question: 'Which currency?', blocking: true }];
  const world = await start({ plan: { ...planOf(story('a')), open_questions } });
  expect((await planIn(world)).halt).toMatchObject({
    reason_code: 'open-question',
    message: expect.stringContaining('Which currency?'),
  });
  expect(world.hub.issues).toHaveLength(1);
});

test("a command agent that knows only the planner's role still plans, and the summary says what was skipped", async () => {
  const turns = ['epic-checker', 'plan-reviewer'].map((role) => ({ role, run: 'exit 1' }));
  const { data } = await planIn(await start({ turns }));
  expect(data).toMatchObject({
    created: 5,
    warnings: [expect.stringContaining('No model checked'), expect.stringContaining('not graded')],
  });
});

test('a preview shows the whole plan, can be drafted again, and is created only once it is approved', async () => {
  const world = await start({
    config: { plan: { preview: true } },
    turns: [planner(planOf(story('b')), 'Call it b', 'Story a')],
  });
  expect(await command(world, '/sprint-plan')).toMatchObject({
    stage: 'pending',
    next: expect.stringContaining('/sprint-approve'),
  });
  expect(world.marked('plan')[0]).toContain('> Write a-1.txt');
  await world.outsider.comment(world.epic, '/sprint-approve');
  expect((await command(world, '/sprint-replan Call it b')).stage).toBe('pending');
  expect(world.hub.issues).toHaveLength(1);

  // With no workflow, the command line finds the approval itself.
  await world.maintainer.comment(world.epic, '/sprint-approve');
  expect((await planIn(world)).data.created).toBe(5);
  expect(world.hub.issues.at(-1).title).toBe('Task b-1');
});

test("a person's file needs no approval, and what is their choice is only a warning", async () => {
  const tasks = Array.from({ length: 9 }, (_, index) => task(`t${index}`, { files: ['not/there/yet.js'] }));
  const plan = { ...planOf(story('a', tasks)), requirements: [{ code: 'FR1' }] };
  const world = await start({ plan, config: { agent: 'none', plan: { preview: true } } });
  expect((await planIn(world, { from: world.planFile() })).data).toMatchObject({
    created: 13,
    warnings: [expect.stringContaining('`FR1`'), expect.stringContaining('has 9 Tasks')],
  });
});

test('validate critiques a PRD file with no GitHub, in Markdown and HTML, and believes only real quotes', async () => {
  const turns = [
    { role: 'plan-reviewer', when: ['do not hold the quote'], answer: { findings: [finding] } },
    { role: 'plan-reviewer', answer: { findings: [{ ...finding, quote: 'Invented' }] } },
  ];
  const world = await start({ turns });
  const cwd = await world.clone();
  writeFileSync(join(cwd, 'prd.md'), Buffer.from('\ufeff# PRD\r\nNeeds', 'utf16le'));
  const calls = world.server.calls.length;
  const { code, json } = await world.cli(
    ['plan', '--mode', 'validate', '--from', 'prd.md', '--out', 'out', '--json'],
    { cwd, env: { GITHUB_TOKEN: '' } },
  );
  expect([code, json.verdict, json.findings, json.grades.length]).toEqual([1, 'fail', [finding], 6]);
  expect(readFileSync(json.report, 'utf8')).toContain('| Metrics and counter-metrics | poor |');
  expect(readFileSync(json.html_report, 'utf8')).toContain('No &lt;b&gt;metric');
  expect(world.server.calls).toHaveLength(calls);
});

test('the action validates a PRD file with a read-only token, and fails on a major finding', async () => {
  const turns = [{ role: 'plan-reviewer', answer: { findings: [finding] } }];
  const world = await startWorld({ turns, files: { 'prd.md': 'Needs' } });
  const job = await world.runJob(
    { contents: 'read' },
    { uses: 'actions/checkout@v7' },
    { id: 'prd', uses: uses('actions/plan'), with: { mode: 'validate', from: 'prd.md' } },
    {
      if: 'always()',
      run: 'echo "$(< "$HTML")"',
      env: { HTML: '${{ steps.prd.outputs.html-report-file }}' },
    },
  );
  expect([job.result, job.log]).toEqual(['failure', expect.stringContaining('<td>poor</td>')]);
});
