// `/sprint-triage` and `/sprint-code-review`, answered in this process.
import { sweepWithJobs } from '../../../src/steps/intake/index.js';
import { fixFindings } from '../../../src/steps/review/fix.js';
import { loadDecisions } from '../../../src/steps/runtime/decisions.js';
import { claim, lines, openDesk, says } from './desk.js';

async function reviewed(amount, options = {}) {
  const desk = await openDesk({ change: { 'a.js': lines(amount) }, ...options });
  const found = says(
    'reviewer',
    ...Array.from({ length: amount }, (_, index) => claim('a.js', `line${index + 1}()`)),
  );
  desk.script(found);
  return { desk, found, ids: (await desk.review()).data.findings.map(({ id }) => id) };
}

test('decisions update the scorecard, the threads and the status, and a dismissed finding does not come back', async () => {
  const { desk, found, ids } = await reviewed(4);
  desk.asked();
  await desk.say(`/sprint-triage ${ids[0]} ${ids[1]} defer after the launch`);
  await desk.say(`/sprint-triage ${ids[2]} skip`);
  await desk.say('/sprint-triage dismiss', { thread: desk.threads()[3] });
  expect(desk.summary()).toContain('| 0 | 1 | 2 | 0 | 1 | 0 |');
  expect(desk.threads().map(({ resolved }) => resolved)).toEqual([true, true, undefined, true]);
  expect(desk.status()).toBe('failure');

  await desk.say(`/sprint-triage ${ids[2]} wontfix`);
  await desk.say(`/sprint-triage ${ids[0]} defer again`);
  expect([desk.status(), desk.asked()]).toEqual(['success', []]);
  expect(desk.summary()).toMatch(/### Walkthrough[^]*Review ✅ passed[^]*### Coverage/);
  expect(desk.comments(desk.titled('Deferred review findings').number)).toEqual([
    expect.stringMatching(/a.js:1.*after the launch\n.*a.js:2/),
  ]);

  desk.push({ 'a.js': `above();\n${lines(4)}` });
  const reworded = claim('a.js', 'ine4', { summary: 'In other words' });
  desk.script(says('reviewer', ...found.answer.findings.slice(0, 3), reworded));
  const { data } = await desk.review();
  expect([data.verdict, data.findings.map(({ id }) => id), desk.threads().length]).toEqual([
    'pass',
    ids.slice(0, 3),
    4,
  ]);

  desk.push({ 'a.js': lines(4).replace('line4();', 'line4(); worse();') });
  expect((await desk.review()).data.blocking).toMatchObject([{ file_line: 'a.js:4' }]);
});

test('a command that cannot be carried out says why, and decides nothing', async () => {
  const { desk, ids } = await reviewed(1);
  const reply = async (...given) => (await desk.say(...given)).reply;
  expect(await reply(`/sprint-triage ${ids[0]} dismiss`, { by: desk.outsider })).toMatch(
    /Only people with write access/,
  );
  expect(await reply(`/sprint-triage ${ids[0]} F-abcdef dismiss why`)).toMatch(/no finding `F-abcdef`/);
  expect(await reply(`/sprint-triage ${ids[0]} ignore`)).toMatch(/`ignore` is neither.*wontfix/);
  expect(await reply(`/sprint-triage ${ids[0]} fix`, { scope: 'review' })).toMatch(
    /Only the workflow `sdlc.yml`/,
  );
  expect(await reply('/sprint-execute')).toMatch(/belongs to no Epic/);
  desk.issue.pull.headOwner = 'outsider';
  expect(await reply(`/sprint-triage ${ids[0]} fix`)).toMatch(/fork/);
  expect((await desk.review()).data.blocking).toHaveLength(1);
  expect(desk.summary()).toMatch(/\| patch \|$/m);
});

test("with no intake, a maintainer's own unedited comment is the decision, and a gate's waiver needs a reason", async () => {
  const { desk, ids } = await reviewed(1);
  const { number } = desk.issue;
  await desk.outsider.comment(number, '/sprint-triage F-aaaaaa wontfix trust me');
  await desk.bot.comment(number, '/sprint-triage F-bbbbbb wontfix echoed');
  const edited = await desk.maintainer.comment(number, 'Hello');
  await desk.maintainer.request(`PATCH /issues/comments/${edited.id}`, {
    body: '/sprint-triage F-cccccc wontfix later',
  });
  await desk.maintainer.comment(number, '/sprint-triage F-dddddd wontfix');
  await desk.maintainer.comment(number, '/sprint-triage F-eeeeee wontfix a test key');
  await desk.maintainer.request(`POST /pulls/${number}/comments/${desk.threads()[0].id}/replies`, {
    body: '/sprint-triage reject',
  });

  const as = desk.signIn(desk.bot.caller.user, { contents: 'read', 'pull-requests': 'read' });
  expect(await loadDecisions({ context: await desk.context({ as }), check: 'gate-3' }, number)).toMatchObject(
    [{ id: 'F-eeeeee', by: 'maintainer', reason: 'a test key' }],
  );
  expect((await desk.review()).data).toMatchObject({
    verdict: 'pass',
    findings: [],
    tracked: [{ id: ids[0] }],
  });
});

test('the sweep takes up commands on pull requests and in threads, once', async () => {
  const { desk } = await reviewed(1);
  const { number } = desk.issue;
  await desk.maintainer.comment(number, '/sprint-code-review full');
  await desk.maintainer.request(`POST /pulls/${number}/comments/${desk.threads()[0].id}/replies`, {
    body: '/sprint-triage fix',
  });
  const sweep = async () => (await sweepWithJobs(await desk.context({ as: desk.bot }))).jobs;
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
  const { desk, ids } = await reviewed(1, { turns });
  const { head } = desk.issue.pull;
  await desk.say(`/sprint-triage ${ids[0]} fix`);
  await fixFindings(await desk.context({ as: desk.bot }), { name: 'all' }, desk.issue.number);
  expect([desk.issue.pull.head, desk.halts()]).toEqual([head, ['protected-path']]);
});
