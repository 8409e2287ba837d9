import { join } from 'node:path';
import { FAULTS } from '../../../sandbox/github/faults.js';
import { createPull } from '../../../sandbox/github/pulls.js';
import { UNDECIDED } from '../../../sandbox/sample/quiet/investigate.js';
import { MAX_BODY, readMarker, withMarker } from '../../../src/domain/markers/marker.js';
import { activeHalt } from '../../../src/domain/state/commands.js';
import { ticketsOfKind } from '../../../src/domain/tickets/ticket.js';
import { catchUp, fromComment, recordCommand, sweep } from '../../../src/steps/intake/index.js';
import { fitted, withRun } from '../../../src/steps/investigate/follow-up.js';
import { investigate } from '../../../src/steps/investigate/index.js';
import { writeHandOff } from '../../../src/steps/runtime/hand-off.js';
import { loadSnapshot } from '../../../src/systems/github/snapshot/snapshot.js';
import { recordingAgent } from '../execute/repository.js';
import { planIn, start } from '../plan/steps.js';

const CODE = 'function total(items) {\n  return items.length - 1;\n}\n';
const says = (answer, ...when) => ({ role: 'investigator', when, answer: { ...UNDECIDED, ...answer } });
const inFile = (quote, ref = 'total.js') => ({ kind: 'file', ref, line: 9, quote });
const confirmed = (text, ...citations) => ({ grade: 'Confirmed', text, citations });
const guess = (claim, status = 'open') => ({
  claim,
  status,
  refutation: `Looked for a case against: ${claim}`,
});

async function openBug(...turns) {
  const { agent, prompts } = recordingAgent();
  const world = await start({
    turns,
    config: { agent },
    files: { 'total.js': CODE },
    settings: { listLagSeconds: 0 },
  });
  const bug = await world.outsider.openIssue({ title: 'Wrong total', body: 'Three items count as two.' });
  const context = await world.context();
  return Object.assign(world, {
    bug,
    prompts,
    ask: (source, more = {}, phase = { name: 'all' }) =>
      investigate(context, phase, { issue: bug, source, ...more }),
    /** Publishes what a work job claims, with no agent. */
    async publish(source, answer, commit = world.hub.branch('main')) {
      const folder = join(world.newFolder(), 'hand-off');
      const digest = await writeHandOff(folder, 'investigate', {
        result: { commit, answer: { ...UNDECIDED, ...answer } },
      });
      return world.ask(source, {}, { name: 'publish', folder, digest });
    },
  });
}

test('the publisher keeps a finding Confirmed only if every citation holds, and the text stays text', async () => {
  const world = await openBug();
  const head = world.hub.branch('main');
  const elsewhere = world.maintainer.push('other', { 'other.js': 'other' }, 'Elsewhere');
  await world.outsider.comment(world.bug, 'It is the cache');
  const ticket = (quote, ref = `#${world.bug}`) => ({ kind: 'ticket', ref, quote });
  const token = `ghp_${'a1B2c3'.repeat(6)}`;
  const findings = [
    confirmed('Off by one', inFile('items.length - 1', './total.js')),
    confirmed('Reported, and old', ticket('count as two'), {
      kind: 'commit',
      ref: head.slice(0, 7),
      quote: 'Start the library',
    }),
    confirmed('One of two', inFile('items.length - 1'), inFile('cache.get(items)')),
    confirmed('Half a quote', inFile('function total(items) {\n  invented();')),
    confirmed('Only a brace', inFile('}')),
    confirmed('No such file', inFile('total', '../total.js')),
    confirmed("A stranger's word", ticket('It is the cache')),
    confirmed('No such ticket', ticket('count as two', '999')),
    confirmed('Another branch', { kind: 'commit', ref: elsewhere, quote: 'Elsewhere' }),
    confirmed(`Ask @maintainer, it fixes #1 --> <img src=x> ${token}`),
  ];
  await world.publish('one', { findings, confidence: 'high' });

  const [body] = world.marked('case', world.bug);
  const { account } = readMarker('case', body).runs[0];
  expect(account.findings.map(({ grade }) => grade)).toEqual([
    'Confirmed',
    'Confirmed',
    ...Array(8).fill('Hypothesized'),
  ]);
  expect(account.confidence).toBe('medium');
  expect(body).toContain(`/blob/${head}/total.js#L2)`);
  expect(body).toContain('(downgraded from Confirmed: a citation failed): One of two');
  expect(body).toContain('Not found in file `total.js`: `cache.get(items)`');
  expect(body).not.toMatch(new RegExp(`@maintainer|fixes #1|[^\\\\]<img|${token}`));

  const { halt } = await world.publish('two', {}, elsewhere);
  expect([halt.reason_code, world.marked('case', world.bug)]).toEqual(['bad-hand-off', [body]]);
});

test('a later run adds a dated follow-up to the same comment, keeps every hypothesis, and happens once', async () => {
  const world = await openBug(
    says(
      {
        revisited: [{ id: 'H2', status: 'refuted', refutation: 'There is no cache' }],
        hypotheses: [guess('Rounding')],
        conclusion: 'Second',
      },
      'H2, open',
      'And the cache?',
    ),
    says({ hypotheses: [guess('Off by one'), guess('A stale cache')], conclusion: 'First' }),
  );
  world.server.inject(({ write }) => write, FAULTS.lostAnswer);
  await world.ask('one');
  world.hub.pass(3 * 86_400);
  await world.ask('two', { question: 'And the cache?' });
  await world.ask('two');

  const [body, ...others] = world.comments(world.bug);
  const { runs, hypotheses } = readMarker('case', body);
  expect([others, world.prompts().length]).toEqual([[], 2]);
  expect(hypotheses.map(({ id, claim, status }) => [id, claim, status])).toEqual([
    ['H1', 'Off by one', 'open'],
    ['H2', 'A stale cache', 'refuted'],
    ['H3', 'Rounding', 'open'],
  ]);
  expect(Date.parse(runs[1].at) - Date.parse(runs[0].at)).toBeGreaterThan(2 * 86_400_000);
  expect(body).toMatch(
    new RegExp(
      `### Conclusion\n\nSecond[^]*at the time\\*\\*\n\nFirst[^]*### Follow-up, ${runs[1].at.slice(0, 10)}`,
    ),
  );
});

test('a full comment gives up old accounts and says so, and then halts rather than lose a hypothesis', async () => {
  const world = await openBug();
  const long = (index, length) => `${index} `.padEnd(length, 'x');
  const answer = (run) => ({
    findings: Array.from({ length: 10 }, (_, index) => ({
      grade: 'Deduced',
      text: long(index, 500),
      citations: [],
    })),
    hypotheses: Array.from({ length: 6 }, (_, index) => ({
      ...guess(long(`${run}.${index}`, 300)),
      refutation: long(index, 500),
    })),
    conclusion: `Conclusion ${run}`,
  });
  let outcome;
  let posted = 0;
  while (!(outcome = await world.publish(`run-${posted}`, answer(posted))).halt && posted < 10) posted++;

  const [body] = world.marked('case', world.bug);
  expect(body.length).toBeLessThanOrEqual(MAX_BODY);
  expect(readMarker('case', body).hypotheses).toHaveLength(6 * posted);
  expect(body).toContain('Left out to keep this comment');
  expect(body).toContain(`### Conclusion\n\nConclusion ${posted - 1}`);
  expect(outcome).toMatchObject({
    halt: { reason_code: 'too-large' },
    summary: expect.stringContaining(`Conclusion ${posted}`),
  });
});

test('a hypothesis that is raised again keeps its id, and only as many accounts are dropped as must be', () => {
  const run = (file, source, claim) =>
    withRun(
      file,
      { source },
      {
        ...UNDECIDED,
        question: '',
        revisited: [],
        hypotheses: [guess(claim, source === 'c' ? 'refuted' : 'open')],
      },
    );
  const file = run(run(run({ runs: [], hypotheses: [] }, 'a', 'A race'), 'b', 'A typo'), 'c', 'a  RACE');
  expect(file.hypotheses).toMatchObject([{ id: 'H1', claim: 'A race', status: 'refuted' }, { id: 'H2' }]);
  const { runs } = fitted(file, (each) => each.runs.filter(({ account }) => account).length <= 2);
  expect(runs.map(({ account }) => Boolean(account))).toEqual([false, true, true]);
});

test('on a halted Story the agent reads the halt, the notes and the branch, changes nothing, and the halt stays', async () => {
  const findings = [confirmed('On the branch', inFile('half done', 'a-1.txt'))];
  const world = await openBug({ ...says({ findings }, 'Why?'), write: { 'a-1.txt': 'mended' } });
  await planIn(world, { from: world.planFile() });
  const { number } = world.titled('Story a');
  const branch = `story/epic-${world.epic}/a`;
  const head = world.maintainer.push(branch, {
    'a-1.txt': 'half done\n',
    '.github/epicline/agent.mjs': 'process.exit(1)',
  });
  const halt = { reason_code: 'checks-failed', step_id: 'execute', message: 'Red', required_action: 'Look' };
  await world.bot.comment(number, withMarker('halt', { ticket: number, halt }, 'The tests are red'));
  await world.bot.comment(number, withMarker('report', { ticket: number, entries: [] }, 'One Task built'));
  await world.bot.comment(
    number,
    withMarker('friction', { ticket: number, notes: [] }, 'The port was taken'),
  );

  const { data } = await world.ask('one', { issue: number, question: 'Why?' });
  expect(data.runs).toMatchObject([{ commit: head, account: { findings: [{ grade: 'Confirmed' }] } }]);
  expect(world.prompts()[0]).toMatch(
    /The tests are red[^]*One Task built[^]*The port was taken[^]*\+half done/,
  );

  // Neither a failed investigation nor a command that only a workflow can start may touch the Story's state.
  expect(
    (await world.ask('two', { issue: number }, { name: 'publish', folder: world.newFolder(), digest: '' }))
      .halt,
  ).toBeDefined();
  expect(world.marked('case-halt', number)).toHaveLength(1);
  await world.maintainer.comment(number, '/sprint-investigate');
  const context = await world.context();
  const snapshot = await loadSnapshot(context.github, world.epic);
  await catchUp(context, snapshot);
  await sweep(context);
  expect(activeHalt(snapshot.epic, ticketsOfKind(snapshot.epic, 'story')[0])).toEqual(halt);
  expect([world.hub.branch(branch), world.marked('receipt', number)]).toEqual([head, []]);
});

test("the planner reads a case that the Epic links to, and no stranger's imitation of one", async () => {
  const world = await openBug();
  await world.publish('one', { conclusion: 'The total drops the last item' });
  const other = await world.outsider.openIssue({ title: 'Other', body: '' });
  await world.outsider.comment(
    other,
    withMarker('case', { ticket: other, runs: [], hypotheses: [] }, 'Forged'),
  );
  const { server_url, repository } = world.addresses;
  await world.maintainer.edit(world.epic, {
    body: `Mend ${server_url}/${repository}/issues/${world.bug}#issuecomment-1, #${other} and #999.`,
  });

  expect((await planIn(world)).halt).toBeUndefined();
  const prompt = world.prompts().find((each) => each.startsWith('# Plan an Epic'));
  expect(prompt).toContain('The total drops the last item');
  expect(prompt).not.toContain('Forged');
});

test('the command prints the case, posts nothing in a dry run, and names a wrong number', async () => {
  const world = await openBug(says({ conclusion: 'Off by one' }, 'Why two?'));
  const cwd = await world.clone();
  const cli = (issue) =>
    world.cli(['investigate', '--issue', String(issue), '--question', 'Why two?', '--dry-run', '--json'], {
      cwd,
    });
  expect(await cli(world.bug)).toMatchObject({
    code: 0,
    json: { runs: [{ account: { conclusion: 'Off by one' } }] },
  });
  expect(await cli(999)).toMatchObject({ code: 1, json: { halt: { reason_code: 'missing-ticket' } } });
  expect(world.comments(world.bug)).toEqual([]);
});

test("a stranger's command starts nothing, and one on a pull request is sent to the issue", async () => {
  const world = await openBug();
  const { hub, maintainer, outsider } = world;
  maintainer.push('change', { 'a.txt': 'a' });
  const pull = createPull(hub, maintainer.caller, { title: 'A change', base: 'main', head: 'change' });
  for (const [by, number, reply] of [
    [outsider, world.bug, 'Only people with write access'],
    [maintainer, pull.number, 'Give the command on the issue'],
  ]) {
    const given = fromComment(await by.comment(number, '/sprint-investigate'));
    const { data } = await recordCommand(await world.context(), given);
    expect([data, world.comments(number).at(-1)]).toEqual([undefined, expect.stringContaining(reply)]);
  }
});

test("a stranger's edit reaches no investigation: neither after the command, nor of an issue that is being built", async () => {
  const world = await openBug();
  const { maintainer, outsider, bug } = world;
  const context = await world.context();
  const say = async (text) => {
    world.hub.pass(2);
    const received = fromComment(await maintainer.comment(bug, text));
    await recordCommand(context, received);
    return received.source;
  };
  const asked = await say('/sprint-investigate');
  await outsider.edit(bug, { body: 'Planted' });
  expect((await world.ask(asked)).halt.message).toContain('edited after the investigation was asked for');

  await say('/sprint-execute');
  expect((await world.ask(await say('/sprint-investigate'))).halt).toBeUndefined();
  expect(world.prompts()).toEqual([expect.not.stringContaining('Planted')]);
});
