// `/sprint-triage` and `/sprint-code-review`, answered in this process.
import { sweepWithJobs } from '../../../src/steps/intake/index.js';
import { fixFindings } from '../../../src/steps/review/fix.js';
import { loadDecisions } from '../../../src/steps/runtime/decisions.js';
import { claim, lines, openPullRequest, says } from './pull-request.js';

async function reviewed(amount, options = {}) {
  const world = await openPullRequest({ change: { 'a.js': lines(amount) }, ...options });
  const found = says(
    'reviewer',
    ...Array.from({ length: amount }, (_, index) => claim('a.js', `line${index + 1}()`)),
  );
  world.script(found);
  return { world, found, ids: (await world.review()).data.findings.map(({ id }) => id) };
}

test('decisions update the scorecard, the threads and the status, and a dismissed finding does not come back', async () => {
  const { world, found, ids } = await reviewed(4);
  world.asked();
  await world.say(`/sprint-triage ${ids[0]} ${ids[1]} defer after the launch`);
  await world.say(`/sprint-triage ${ids[2]} skip`);
  await world.say('/sprint-triage dismiss', { thread: world.threads()[3] });
  expect(world.summary()).toContain('| 0 | 1 | 2 | 0 | 1 | 0 |');
  expect(world.threads().map(({ resolved }) => resolved)).toEqual([true, true, undefined, true]);
  expect(world.status()).toBe('failure');

  await world.say(`/sprint-triage ${ids[2]} wontfix`);
  await world.say(`/sprint-triage ${ids[0]} defer again`);
  expect([world.status(), world.asked()]).toEqual(['success', []]);
  expect(world.summary()).toMatch(/### Walkthrough[^]*Review ✅ passed[^]*### Coverage/);
  expect(world.comments(world.titled('Deferred review findings').number)).toEqual([
    expect.stringMatching(/a.js:1.*after the launch\n.*a.js:2/),
  ]);

  world.push({ 'a.js': `above();\n${lines(4)}` });
  const reworded = claim('a.js', 'ine4', { summary: 'In other words' });
  world.script(says('reviewer', ...found.answer.findings.slice(0, 3), reworded));
  const { data } = await world.review();
  expect([data.verdict, data.findings.map(({ id }) => id), world.threads().length]).toEqual([
    'pass',
    ids.slice(0, 3),
    4,
  ]);

  world.push({ 'a.js': lines(4).replace('line4();', 'line4(); worse();') });
  expect((await world.review()).data.blocking).toMatchObject([{ file_line: 'a.js:4' }]);
});

test('a command that cannot be carried out says why, and decides nothing', async () => {
  const { world, ids } = await reviewed(1);
  const reply = async (...given) => (await world.say(...given)).reply;
  expect(await reply(`/sprint-triage ${ids[0]} dismiss`, { by: world.outsider })).toMatch(
    /Only people with write access/,
  );
  expect(await reply(`/sprint-triage ${ids[0]} F-abcdef dismiss why`)).toMatch(/no finding `F-abcdef`/);
  expect(await reply(`/sprint-triage ${ids[0]} ignore`)).toMatch(/`ignore` is neither.*wontfix/);
  expect(await reply(`/sprint-triage ${ids[0]} fix`, { scope: 'review' })).toMatch(
    /Only the workflow `sdlc.yml`/,
  );
  expect(await reply('/sprint-execute')).toMatch(/belongs to no Epic/);
  world.issue.pull.headOwner = 'outsider';
  expect(await reply(`/sprint-triage ${ids[0]} fix`)).toMatch(/fork/);
  expect((await world.review()).data.blocking).toHaveLength(1);
  expect(world.summary()).toMatch(/\| patch \|$/m);
});

test("with no intake, a maintainer's own unedited comment is the decision, and a gate's waiver needs a reason", async () => {
  const { world, ids } = await reviewed(1);
  const { number } = world.issue;
  await world.outsider.comment(number, '/sprint-triage F-aaaaaa wontfix trust me');
  await world.bot.comment(number, '/sprint-triage F-bbbbbb wontfix echoed');
  const edited = await world.maintainer.comment(number, 'Hello');
  await world.maintainer.request(`PATCH /issues/comments/${edited.id}`, {
    body: '/sprint-triage F-cccccc wontfix later',
  });
  await world.maintainer.comment(number, '/sprint-triage F-dddddd wontfix');
  await world.maintainer.comment(number, '/sprint-triage F-eeeeee wontfix a test key');
  await world.maintainer.request(`POST /pulls/${number}/comments/${world.threads()[0].id}/replies`, {
    body: '/sprint-triage reject',
  });

  const as = world.signIn(world.bot.caller.user, { contents: 'read', 'pull-requests': 'read' });
  expect(
    await loadDecisions({ context: await world.context({ as }), check: 'gate-3' }, number),
  ).toMatchObject([{ id: 'F-eeeeee', by: 'maintainer', reason: 'a test key' }]);
  expect((await world.review()).data).toMatchObject({
    verdict: 'pass',
    findings: [],
    tracked: [{ id: ids[0] }],
  });
});

test('`/sprint-code-review <area>` has all read again with that in mind, also by the specialist that it names', async () => {
  const { world } = await reviewed(1);
  const { data, reply } = await world.say('/sprint-code-review security of the upload');
  expect(reply).toContain('with a close look at `security of the upload`');
  world.asked();
  await world.review({ full: data.job.full, source: data.job.source });
  expect(world.asked()).toEqual(expect.arrayContaining(['reviewer', 'security-reviewer']));
});

test('the sweep takes up commands on pull requests and in threads, once', async () => {
  const { world } = await reviewed(1);
  const { number } = world.issue;
  await world.maintainer.comment(number, '/sprint-code-review full');
  await world.maintainer.request(`POST /pulls/${number}/comments/${world.threads()[0].id}/replies`, {
    body: '/sprint-triage fix',
  });
  const sweep = async () => (await sweepWithJobs(await world.context({ as: world.bot }))).jobs;
  expect(await sweep()).toEqual([
    { job: 'review', ticket: number, full: true },
    { job: 'fix', ticket: number },
  ]);
  expect(await sweep()).toEqual([]);
});

test('a fix that touches a protected path is not pushed, and the pull request says why', async () => {
  const turns = [
    {
      role: 'engineer',
      write: { '.github/epicline.yml': 'agent: none' },
      answer: { status: 'done', summary: 'Done' },
    },
  ];
  const { world, ids } = await reviewed(1, { turns });
  const { head } = world.issue.pull;
  await world.say(`/sprint-triage ${ids[0]} fix`);
  await fixFindings(await world.context({ as: world.bot }), { name: 'all' }, world.issue.number);
  expect([world.issue.pull.head, world.halts()]).toEqual([head, ['protected-path']]);
});
