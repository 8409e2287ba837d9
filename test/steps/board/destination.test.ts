import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { catchUp } from '../../../src/steps/intake/index.js';
import { planOf, startWorld, story, task } from '../../e2e/world.js';
import { planIn, snapshotOf, start } from '../plan/steps.js';
import { startNotion } from './notion.js';

const GHERKIN = 'Scenario: Save\n  Given a <basket>\n  Then it is kept';
const plan = planOf(
  story('b', [task('b-1', { subtasks: ['Migrate'] })], {
    type: 'bug',
    depends_on: ['a'],
    acceptance: [`\`\`\`gherkin\n${GHERKIN}\n\`\`\``, 'Given a user, when they pay, then it ships'],
    labels: ['api'],
    assignee: 'maintainer',
    milestone: 'v1',
  }),
  story('a'),
);
const [later] = plan.features[0].stories;
const storedPlans = (world) => world.marked('plan').length;

test('the command sends a plan file to Notion, goes on after a kill, and then writes nothing', async () => {
  const [world, notion] = [await start({ config: { agent: 'none' } }), await startNotion()];
  const args = [
    'plan',
    '--epic',
    '1',
    '--json',
    '--from',
    world.planFile(planOf(later, story('a', undefined, { status: 'done' }))),
    '--destination',
    'notion',
  ];
  const run = (...more) =>
    world.cli([...args, '--notion-page', notion.space.home.url, ...more], {
      env: { NOTION_API_URL: notion.url, NOTION_TOKEN: notion.token },
    });
  const onGitHub = world.writes().length;
  expect((await run('--dry-run')).json.summary).toContain('would hold 2 Stories');
  expect(notion.calls).toEqual([]);

  notion.fault = (carryOut, { name }) => {
    const answer = carryOut();
    if (name !== 'POST /pages' || !notion.page('Story a') || notion.page('Story b')) return answer;
    return void world.maintainer.caller.job.kill();
  };
  expect((await run()).json).toBeUndefined();
  expect((await run()).json.notion).toMatchObject({ created: 1, url: notion.space.all('database')[0].url });
  expect(notion.state()).toMatchObject({ databases: 1, boards: 1 });
  expect(notion.state().rows.map(({ Type }) => Type)).toEqual([
    'Document',
    'Document',
    'Feature',
    'Story',
    'Story',
  ]);
  expect(notion.row('Story a')).toMatchObject({ Status: 'Done', Blocks: ['Story b'] });
  expect(notion.row('Story b')).toMatchObject({
    Status: 'Not started',
    Category: 'bug',
    Labels: ['api'],
    Assignee: 'maintainer',
    Milestone: 'v1',
    Epic: `#1 ${world.hub.issue(1).title}`,
    Parent: ['Feature'],
    body: [
      'heading_3: Acceptance criteria',
      `gherkin: ${GHERKIN}`,
      'gherkin: Given a user, when they pay, then it ships',
      'heading_2: Task 1: Task b-1',
      'paragraph: Write b-1.txt',
      'heading_3: Subtasks',
      'to_do: Migrate',
    ],
  });

  const writes = notion.writes().length;
  expect((await run()).code).toBe(0);
  expect([notion.writes().length, world.writes().length]).toEqual([writes, onGitHub]);
});

test("the planner's plan outlasts a refusal, and can become tickets later", async () => {
  const [world, notion] = [await start({ plan }), await startNotion()];
  const request = { notionPage: notion.space.home.id, notionToken: notion.token };
  const haltOf = async (change) => (await planIn(world, { ...request, ...change })).halt;
  expect((await haltOf({ notionToken: undefined })).reason_code).toBe('missing-token');
  expect((await haltOf({ destination: 'notion', notionPage: undefined })).message).toBe(
    'No Notion page is named.',
  );
  expect(storedPlans(world)).toBe(0);
  expect((await haltOf({ notionPage: 'a'.repeat(32) })).required_action).toContain('stored on the Epic');

  expect((await planIn(world, request)).data.notion.created).toBe(5);
  const writes = [notion.writes().length, world.writes().length];
  expect((await planIn(world, request)).data.notion.created).toBe(0);
  expect([notion.writes().length, world.writes().length]).toEqual(writes);
  expect([storedPlans(world), world.hub.issues.length]).toEqual([1, 1]);

  world.maintainer.push('main', { '.github/epicline.yml': 'agent: none' });
  expect((await planIn(world)).data).toMatchObject({ created: 7, waves: [[7], [5]] });
  expect((await planIn(world, request)).data.notion).toMatchObject({ created: 0, dropped: [] });
});

test('a preview holds Notion back until its approval, and so does a replan', async () => {
  const notion = await startNotion();
  const config = { plan: { preview: true, destination: 'notion', 'notion-page': notion.space.home.id } };
  const world = await start({ plan, config });
  const run = async () => (await planIn(world, { notionToken: notion.token })).data;
  expect((await run()).pending).toContain('/sprint-approve');
  expect(notion.calls).toEqual([]);
  await world.command('/sprint-approve');
  expect((await run()).notion.created).toBe(5);

  await world.command('/sprint-replan Keep the basket for a month');
  await catchUp(await world.context(), await snapshotOf(world));
  expect((await run()).pending).toContain('/sprint-approve');
  await world.command('/sprint-approve');
  expect((await run()).notion.created).toBe(0);
  expect([storedPlans(world), world.marked('exported').length, world.hub.issues.length]).toEqual([2, 1, 1]);
});

test('/sprint-plan goes to Notion by config, and only the publisher has the token', async () => {
  const notion = await startNotion();
  const world = await startWorld({
    plan,
    config: { plan: { destination: 'notion', 'notion-page': notion.space.home.url } },
    secrets: { EPICLINE_NOTION_TOKEN: notion.token },
    machine: { env: { NOTION_API_URL: notion.url } },
  });
  await world.command('/sprint-plan');
  expect(world.halts()).toEqual([]);
  expect([notion.state().rows.length, world.hub.issues.length]).toEqual([5, 1]);
  expect(world.marked('exported')).toEqual([expect.stringContaining(notion.space.all('database')[0].url)]);
  expect(world.marked('status')[0]).toContain('The plan is in Notion');
  expect(world.jobsNamed('work')).toHaveLength(1);
  const { jobs } = parse(readFileSync('.github/workflows/step.yml', 'utf8'));
  expect(Object.keys(jobs).filter((name) => JSON.stringify(jobs[name]).includes('notion-token'))).toEqual([
    'publish-plan',
  ]);
});
