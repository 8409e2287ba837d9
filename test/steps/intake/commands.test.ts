import { createPull } from '../../../sandbox/github/pulls.js';
import { threadsOf } from '../../../sandbox/github/reviews.js';
import { isToldToBuild } from '../../../src/domain/state/commands.js';
import { ticketsOfKind } from '../../../src/domain/tickets/ticket.js';
import { findOutstanding, sweepWithJobs } from '../../../src/steps/intake/index.js';
import { guidanceFor } from '../../../src/steps/runtime/material.js';
import { loadSnapshot } from '../../../src/systems/github/snapshot/snapshot.js';
import { planOf, startWorld, story } from '../../e2e/world.js';

const start = (options) => startWorld({ workflows: false, settings: { listLagSeconds: 0 }, ...options });

test('the sweep answers each maintainer once, with the reason if their command is not run', async () => {
  const world = await start();
  const { maintainer, outsider, epic, hub } = world;
  const context = await world.context({ as: world.bot });
  await outsider.comment(epic, 'Could someone /sprint-plan this?');
  await maintainer.comment(epic, 'Could someone /sprint-plan this?');
  await maintainer.comment(epic, '/sprint-plna');
  await maintainer.comment(epic, '/sprint-status\n/sprint-plan');
  const { id } = await maintainer.comment(epic, 'Soon');
  hub.pass(5);
  await maintainer.request(`PATCH /issues/comments/${id}`, { body: '/sprint-plan' });

  maintainer.push('change', { 'a.txt': 'a\n' });
  const pull = createPull(hub, maintainer.caller, { title: 'A change', base: 'main', head: 'change' });
  const comments = ['/sprint-status', 'Hm'].map((body) => ({ path: 'a.txt', line: 1, body }));
  await maintainer.request(`POST /pulls/${pull.number}/reviews`, { event: 'COMMENT', body: 'Two', comments });
  hub.pass(5);
  await maintainer.request(`PATCH /pulls/comments/${threadsOf(pull)[1].first.id}`, {
    body: '/sprint-status',
  });

  await sweepWithJobs(context);
  expect(world.marked('receipt')).toEqual([
    expect.stringContaining('Not run. A command counts only at the start'),
    expect.stringContaining('Did you mean `/sprint-plan`?'),
    expect.stringContaining('Not run: `/sprint-plan`. Each command needs a comment of its own.'),
    expect.stringContaining('Not run. Its comment was edited'),
  ]);
  expect(world.marked('receipt', pull.number)).toEqual([
    expect.stringContaining('Here is how things stand'),
    expect.stringContaining('Not run. Its comment was edited'),
  ]);
  expect((await findOutstanding(context)).commands).toEqual([]);
});

test('`/sprint-execute 42` builds that Story alone, and refuses a number that is no Story of the Epic', async () => {
  const world = await (await start({ plan: planOf(story('a'), story('b'), story('c')) })).planned();
  const context = await world.context({ as: world.bot });
  const [a, b, task] = ['Story a', 'Story b', 'Task a-1'].map((title) => world.titled(title).number);
  const say = async (text) => {
    await world.maintainer.comment(world.epic, text);
    await sweepWithJobs(context);
    const snapshot = await loadSnapshot(context.github, world.epic);
    const told = ticketsOfKind(snapshot.epic, 'story').filter((each) => isToldToBuild(snapshot.epic, each));
    const guidance = told.map((ticket) => [ticket.key, guidanceFor({ snapshot, ticket })]);
    return [world.comments().at(-1).split(': ').at(-1), Object.fromEntries(guidance)];
  };

  for (const number of [999, task])
    expect(await say(`/sprint-execute ${number}`)).toEqual([expect.stringContaining('is no Story'), {}]);
  for (const words of [`${a},999`, '`#999`', `stories ${a} & 999`])
    expect(await say(`/sprint-execute ${words}`)).toEqual([expect.stringContaining('#999 is no Story'), {}]);
  expect(await say(`/sprint-execute ${a}`)).toEqual([`Building #${a}.`, { a: '' }]);
  expect(await say(`/sprint-execute #${b}: keep it short`)).toEqual([
    `Building #${b}.`,
    { a: '', b: 'keep it short' },
  ]);
  expect((await say(`/sprint-execute #${world.titled('Feature').number}.`))[1]).toHaveProperty('c');
});
