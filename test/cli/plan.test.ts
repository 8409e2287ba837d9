import { stringify } from 'yaml';
import { FAULTS } from '../../sandbox/github/faults.js';
import { planOf, startWorld, story, task } from '../e2e/world.js';
import { planIn } from '../steps/plan/steps.js';

const start = (options) => startWorld({ workflows: false, ...options });

test('a plan file needs neither an agent nor a clone, and a second run writes nothing', async () => {
  const world = await start({ config: { agent: 'none' } });
  await world.maintainer.request('POST /labels', { name: 'Type::Story' });
  const args = [
    'plan',
    '--epic',
    '1',
    '--json',
    '--from',
    world.planFile(planOf(story('b', undefined, { depends_on: ['a'] }), story('a'))),
  ];
  expect((await world.cli(args)).json).toEqual({
    epic: 1,
    prd: 2,
    tech_spec: 3,
    waves: [[7], [5]],
    created: 7,
  });
  expect(world.labels(world.titled('Story a'))).toEqual(['Type::Story']);

  const writes = world.writes().length;
  expect((await world.cli(args)).json).toMatchObject({ waves: [[7], [5]], created: 0 });
  expect((await world.epicline('plan', '--from', world.planFile())).json.halt.message).toContain(
    'already has a plan that differs',
  );
  expect(world.writes()).toHaveLength(writes);
});

test("a faulty plan, a dry run and a reader's token all leave GitHub untouched", async () => {
  const world = await start();
  const writes = world.writes().length;
  const cases = [
    [
      planOf(story('a', undefined, { depends_on: ['b'] }), story('b', undefined, { depends_on: ['a'] })),
      /a → b → a/,
    ],
    [planOf(story('a', undefined, { depends_on: ['z'] })), /`z`, which is not a Story/],
    [planOf(story('a', [task('a')])), /`a` is used more than once/],
    [
      {
        ...planOf(story('a', undefined, { covers: ['FR1'] })),
        requirements: [{ code: 'FR1' }, { code: 'FR2' }],
      },
      /`FR2` is covered by no Story/,
    ],
    [planOf(story('../a')), /line \d+: .*kebab-case/],
    [planOf(story('a', undefined, { dependson: [] })), /nearest known key is `depends_on`/],
    [planOf(story('a', undefined, { title: '\u0007' })), /title: must not be empty/],
    [
      planOf(
        story('a'),
        ...Array.from({ length: 51 }, (_, index) => story(`s${index}`, undefined, { depends_on: ['a'] })),
      ),
      /`a` blocks more than the 50/,
    ],
    ['features: [', /line 1/],
  ];
  for (const [plan, message] of cases) {
    expect((await planIn(world, { from: world.planFile(plan) })).halt).toMatchObject({
      reason_code: 'bad-plan',
      message: expect.stringMatching(message),
    });
  }
  expect(await world.epicline('plan', '--from', world.planFile('features: []'))).toMatchObject({
    code: 1,
    json: { halt: { reason_code: 'bad-plan' } },
  });
  expect(await world.epicline('plan', '--from', world.planFile(), '--dry-run')).toMatchObject({
    code: 0,
    json: { created: 0 },
  });
  expect(
    (await world.cli(['plan', '--epic', '1', '--from', world.planFile()], { as: world.outsider })).stderr,
  ).toContain('HALT[missing-permission]');
  expect(world.writes()).toHaveLength(writes);
});

test('faults in a plan go back to the planner', async () => {
  const faulty = planOf(story('a', undefined, { depends_on: ['z'] }));
  const turns = [
    { role: 'planner', when: ['which is not a Story of this plan'], answer: planOf(story('mended')) },
    { role: 'planner', answer: faulty },
  ];
  const world = await start({ turns });
  expect((await world.epicline('plan')).code).toBe(0);
  expect(world.titled('Story mended')).toBeDefined();
});

test('an interrupted plan is finished from its stored copy, also one of several comments, without asking again', async () => {
  const noise = () => Array.from({ length: 1500 }, () => crypto.randomUUID()).join(' ');
  const world = await start({ plan: { ...planOf(story('a')), prd: noise(), tech_spec: noise() } });
  world.server.inject(({ body }) => body?.title === 'Feature', FAULTS.killed);
  await world.epicline('plan');
  expect(world.marked('plan').length).toBeGreaterThan(1);
  world.maintainer.push('main', { '.github/epicline.yml': stringify({ agent: 'none' }) });
  expect((await world.epicline('plan')).json).toMatchObject({ created: 2 });
});

test('an Epic with more children and comments than one page holds is read whole', async () => {
  const features = Array.from({ length: 21 }, (_, index) => ({
    key: `f${index}`,
    title: 'Feature',
    stories: [story(`s${index}`)],
  }));
  const world = await start({ plan: { features } });
  for (let index = 0; index < 101; index++) await world.maintainer.comment(world.epic, 'Talk');
  for (let index = 0; index < 101; index++)
    await world.maintainer.request('POST /labels', { name: `label ${index}` });
  await world.planned();
  expect((await world.epicline('status')).json.stories).toHaveLength(21);
  expect((await world.epicline('plan', '--from', world.planFile())).json).toMatchObject({
    created: 0,
    prd: null,
  });
});

test('a config saved as UTF-16 is read from GitHub like any other', async () => {
  const world = await start({
    files: { '.github/epicline.yml': Buffer.from('\ufeffagent: none\r\n', 'utf16le') },
  });
  expect((await world.epicline('plan')).json.halt.message).toContain('says `agent: none`');
});
