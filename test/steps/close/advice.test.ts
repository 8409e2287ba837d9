// What becomes of findings that do not block, from a Story's review to the sign-off, and what people read on the way.
import { taskTurn } from '../../../sandbox/sample/turns.js';
import { statusText } from '../../../src/cli/status.js';
import { parseConfig } from '../../../src/domain/config/config.js';
import { fromComment, recordCommand } from '../../../src/steps/intake/index.js';
import { openClone } from '../../../src/steps/runtime/context.js';
import { directJob, recordEntry } from '../../../src/steps/runtime/job.js';
import { pastRefinements } from '../../../src/steps/runtime/refinements.js';
import { loadSnapshot } from '../../../src/systems/github/snapshot/snapshot.js';
import { planOf, story } from '../../e2e/world.js';
import { claim, says } from '../review/pull-request.js';
import { builtEpic } from './closing.js';

const SCENARIO = 'Scenario: An empty list\n  Given <items> is `[]`\n  Then the total is 0';

/** What differs from run to run is left out. */
const readable = (body) =>
  body
    .replace(/<!--.*?-->\n*/g, '')
    .replace(/http:\/\/[\d.:]+/g, 'https://github.com')
    .replace(/[0-9a-f]{40}|(?<=\| )[0-9a-f]{7}(?= \|)/g, 'abc1234')
    .replace(/\| \d+ (?:s|min) \|/g, '| 1 s |');

const engineer = (when, write, said) => ({
  ...taskTurn('', write),
  when,
  answer: { status: 'done', ...said },
});

test('a rework is told the advice, closing mends what is MEDIUM, and the sign-off lists the rest', async () => {
  const crash = claim('a.txt', 'crash', {
    severity: 'MEDIUM',
    trigger: 'An empty list',
    replacement: 'guarded',
  });
  const clumsy = claim('a.txt', 'clumsy', { severity: 'LOW', summary: 'The name `a || b` is clumsy.' });
  const guarded = { clause: 'all', code: [{ path: 'a.js', line: 1, quote: 'guard();' }] };
  const told = ['Trigger: An empty list', 'The line would then read'];
  const { world, epic } = await builtEpic({
    agent: true,
    changes: {},
    config: { gates: { skip: ['red-green', 'clean-code'] } },
    plan: planOf(
      story('a', undefined, {
        title: 'Add `total()` [skip ci]',
        user_story: '**As a** shopper, I want to see my total.',
        acceptance: [SCENARIO],
      }),
    ),
    turns: [
      engineer(
        ['Task `fix-review-advice`', ...told],
        { 'a.txt': 'guarded\nclumsy\n', 'a.js': 'guard();\n' },
        { summary: '' },
      ),
      engineer(
        ['Trouble with broken', 'This advice does not block', ...told],
        { 'b.txt': 'mended\n' },
        { summary: 'Mended the rounding.' },
      ),
      engineer(
        ['Task `a-1`', 'Recent commit subjects'],
        { 'a.txt': 'crash\nclumsy\n', 'b.txt': 'broken\n' },
        {
          summary: 'Added `total()`, so that the basket can show a sum.',
          subject: 'Sum up the basket',
          release_note: '`total()` gives the sum of a basket.',
        },
      ),
      {
        role: 'reviewer',
        when: ['no longer holds'],
        answer: {
          summary: '',
          findings: [],
          criteria: [{ number: 1, concerns: 'other', clauses: [guarded] }],
        },
      },
      { ...says('reviewer', crash, clumsy, claim('b.txt', 'broken')), when: ['+broken'] },
    ],
  });
  expect(statusText(await epic.run())).toMatch(/Advice: #\d+ MEDIUM a.txt:1 Trouble with crash/);
  expect(await epic.close()).toMatchObject({ stage: 'sign-off', halts: [] });
  expect(world.halts()).toEqual([]);
  expect(world.subjects('main..epic/1')).toEqual([
    'Sum up the basket',
    'Mend what review found in a',
    'Mend 1 finding before the release',
    'Release v0.4.0',
  ]);
  expect(world.hub.repository.git(['log', '--format=%B', 'epic/1'])).not.toContain('[skip ci]');
  expect(epic.pull().body).toContain('**LOW** `a.txt:2`');
  expect(epic.pull().body).not.toContain('**MEDIUM**');
  expect(readable(world.pulls()[0].body)).toMatchSnapshot("a Story's pull request");
  expect(readable(world.titled('Mend 1 finding before the release').body)).toMatchSnapshot('a fix Story');
  expect(readable(epic.pull().body)).toMatchSnapshot('the release pull request');
}, 300_000);

test('advice that cannot be mended halts no release, and `fix` after the merge holds it and adds no release commit', async () => {
  const { world, epic } = await builtEpic();
  const { maintainer, hub } = world;
  const context = await world.context();
  const snapshot = await loadSnapshot(context.github, epic.number);
  const job = directJob(context, snapshot, snapshot.epic.children.at(-1).children[0]);
  const advice = ['F-aaaaaa', 'F-bbbbbb'].map((id) => ({
    ...{ id, severity: 'MEDIUM', rule: 'review', summary: `Fault ${id.at(-1)}`, hasClearFix: true },
    ...{ file_line: 'a.txt:1', suggested_fix: 'Guard it' },
  }));
  const range = { base: hub.branch('main'), head: hub.branch('epic/1') };
  const verdict = { step: 'verdict', check: 'review', verdict: 'pass', findings: [], cost: 0 };
  const built = { step: 'build', attempt: 'built', head: range.head, pull: world.pulls()[0].number, cost: 0 };
  await recordEntry(job, { ...job.stamp, ...built, tasks: job.ticket.children.map(({ number }) => number) });
  await recordEntry(job, { ...job.stamp, ...range, ...verdict, advice });
  const triage = async (words) => {
    const comment = await maintainer.comment(job.ticket.number, `/sprint-triage ${words}`);
    const { summary, halt } = await recordCommand(context, fromComment(comment));
    return halt?.message ?? summary;
  };
  expect(await triage('F-bbbbbb dismiss callers check that')).toContain('Recorded `dismiss`');
  expect((await epic.advance()).status.advice).toMatchObject([{ id: 'F-aaaaaa' }]);

  // There is no agent, so the Story for the advice halts.
  expect(await epic.close()).toMatchObject({ stage: 'sign-off', halts: [] });
  expect(world.titled('Mend 1 finding before the release').state).toBe('closed');
  expect(epic.pull().body).toContain('**MEDIUM** `a.txt:1` Fault a');
  const released = hub.branch('epic/1');
  const { git } = await openClone(context, released);
  expect(await pastRefinements(git, released, parseConfig(undefined))).toMatch(
    /“Fault b” in `a.txt`.*callers check that/,
  );

  expect(await triage('F-aaaaaa fix')).toContain('A new Story');
  await epic.advance();
  expect(world.statuses(released)).toEqual({ 'epicline/gate-4': 'pending', 'epicline/gates': 'pending' });
  expect(epic.pull().body).toContain('Do not merge this yet');
  expect(epic.pull().body).not.toContain('✅');

  await epic.resume();
  const head = 'story/epic-1/fix-f-aaaaaa';
  hub.setRef(`refs/heads/${head}`, released, maintainer.caller);
  maintainer.push(head, { 'a.txt': 'guarded' }, 'Guard it');
  await maintainer.merge(
    (await maintainer.request('POST /pulls', { title: 'Guard', head, base: 'epic/1' })).number,
  );
  expect(await epic.resume()).toMatchObject({ stage: 'sign-off', halts: [] });
  expect(world.subjects('main..epic/1')).toEqual(['Build a', 'Release v0.4.0', 'Guard it']);
  expect(world.statuses(hub.branch('epic/1'))['epicline/gates']).toBe('success');
  expect(epic.pull().body).toContain('To sign off');
}, 300_000);
