import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { productCalls } from '../../sandbox/call-log.js';
import { writePage } from '../../sandbox/demo/page.js';
import { runTrial } from '../../sandbox/demo/trial/index.js';
import { Sandbox, SUITE } from '../../sandbox/index.js';
import { EPIC } from '../../sandbox/sample/index.js';
import { PLAN } from '../../sandbox/sample/turns.js';
import { issueTitled, labelNames, statusStates } from './world.js';

// It is driven as a trial on a real repository would be, so that one run tests both.
describe('the sample Epic, from its issue to its release', () => {
  const stories = PLAN.features.flatMap((feature) => feature.stories);
  const tasks = stories.flatMap((story) => story.tasks);
  const timeline = [];
  const printed = [];
  let sandbox, hub, trial, status, atApproval;

  const titled = (title) => issueTitled(hub, title);
  const pullOf = (key) => hub.issues.find(({ pull }) => pull?.headRef === `story/epic-1/${key}`);
  const contexts = (commit) => statusStates(hub, commit);
  const labels = (title) => labelNames(titled(title));

  beforeAll(async () => {
    sandbox = await Sandbox.start({
      settings: { protectDefaultBranch: false },
      machine: { reuseNode: true },
    });
    ({ hub } = sandbox);
    hub.once('push', () => (hub.settings.protectDefaultBranch = true));
    for (const event of ['job-started', 'job-ended'])
      sandbox.runner.on(event, (job) => timeline.push({ event, job }));
    hub.on('push', (push) =>
      timeline.push({
        ...push,
        passed: contexts(push.after),
        verdicts: hub.comments.map(({ body }) => body).join(),
      }),
    );
    const print = (text) => {
      printed.push({ text, writes: sandbox.server.calls.filter(({ write }) => write).length });
      if (!text.includes('/sprint-approve')) return;
      atApproval = {
        commits: hub.repository.git(['log', '--format=%s', 'epic/1..story/epic-1/public-interface']),
        labels: [
          'Reading durations',
          'Export parse and format',
          'Stop exporting the unit table',
          'Settle the public interface',
        ].map(labels),
        states: ['Reading durations', 'Read several terms', 'Read whole amounts', PLAN.features[1].title].map(
          (title) => titled(title).state,
        ),
      };
    };
    const env = { ...sandbox.machine.environment(sandbox.newFolder()), ...sandbox.variables() };
    trial = await runTrial({ repository: hub.fullName, from: SUITE, env, print, pollSeconds: 1 });
    ({ status } = trial);
  });
  afterAll(() => sandbox.close());

  test('a trial says first what it will create, and ends with the beliefs that held', () => {
    const [{ text: notice, writes }] = printed;
    const roughly = (noun) => Number(new RegExp(`(\\d+) ${noun}`).exec(notice)[1]);
    const pulls = hub.issues.filter(({ pull }) => pull).length;
    expect([writes, roughly('pull requests')]).toEqual([0, pulls]);
    expect(roughly('issues') / (hub.issues.length - pulls)).toBeCloseTo(1, 0.4);
    expect(roughly('jobs') / sandbox.jobs.length).toBeCloseTo(1, 0.4);

    expect(trial.rows.filter(({ result }) => result !== 'held')).toEqual([]);
    expect([trial.passed, printed.at(-1).text]).toEqual([
      true,
      expect.stringMatching(/Released v0\.4\.0\.\n\n\| Belief about GitHub[^]*\| held \| 4 of 4 merged \|/),
    ]);
  });

  test('the plan becomes native sub-issues with native blockers', () => {
    const below = (issue) => hub.childrenOf(issue).map(({ title }) => title);
    expect(below(hub.issue(1))).toEqual([
      `PRD: ${EPIC.title}`,
      `Tech Spec: ${EPIC.title}`,
      ...PLAN.features.map(({ title }) => title),
    ]);
    for (const story of stories)
      expect(below(titled(story.title))).toEqual(story.tasks.map(({ title }) => title));
    expect(titled('Settle the public interface').blockers.map(({ title }) => title)).toEqual([
      'Read several terms',
      'Write a duration',
    ]);
  });

  test('Stories without blockers are built side by side, as runs of their own', () => {
    const [first, second] = timeline.filter(
      ({ job }) => job?.name.endsWith('/ work') && job.run.title.startsWith('Building: #'),
    );
    expect([first.event, second.event]).toEqual(['job-started', 'job-started']);
    expect(first.job.run).not.toBe(second.job.run);
  });

  test('the release keeps one commit for each Task', () => {
    const trailers = hub.repository.git([
      'log',
      '--format=%(trailers:key=Epicline-Task,valueonly)',
      'v0.4.0',
    ]);
    expect(trailers.split('\n').filter(Boolean).sort()).toEqual(tasks.map(({ key }) => key).sort());
  });

  test('each Story merges into the Epic with gate 1, the review and gate 2 as statuses', () => {
    for (const { key } of stories) {
      const { pull } = pullOf(key);
      expect(pull).toMatchObject({
        baseRef: 'epic/1',
        mergeCommit: expect.any(String),
        reviews: [{ state: 'COMMENTED' }],
      });
      expect(contexts(pull.head)).toEqual({
        'epicline/gate-1': 'success',
        'epicline/review': 'success',
        'epicline/gate-2': 'success',
        'epicline/gates': 'success',
      });
    }
  });

  test('gate 1 catches the skipped test and sends the Story back', () => {
    const failures = hub.statuses.filter(
      ({ state, context }) => state === 'failure' && context === 'epicline/gate-1',
    );
    expect(failures.map(({ sha }) => hub.repository.read(sha, 'test/term-decimals.test.js'))).toEqual([
      expect.stringContaining('test.skip('),
    ]);
    expect(hub.repository.read('v0.4.0', 'test/term-decimals.test.js')).not.toContain('skip');
  });

  test('the high-risk Task waits, while what has merged has cascaded up', () => {
    expect(atApproval).toEqual({
      commits: 'Export parse and format',
      labels: [
        ['type::feature', 'agent::done'],
        ['type::task', 'agent::review'],
        ['type::task', 'risk::high', 'agent::blocked'],
        ['type::story', 'agent::blocked'],
      ],
      states: ['closed', 'closed', 'closed', 'open'],
    });
  });

  test('only advance moves the Epic branch, only to a tree that a gate tested, and nothing is force-pushed', () => {
    const moves = timeline.filter(({ ref, before, after }) => ref === 'refs/heads/epic/1' && before && after);
    const treeOf = (commit) => hub.repository.git(['rev-parse', `${commit}^{tree}`]);
    const tested = sandbox.jobs
      .filter(({ name, result }) => name.endsWith('/ checks') && result === 'success')
      .map(({ summaries }) => treeOf(/^(?:The checks passed on|Commit) (\w{7})/.exec(summaries.at(-1))[1]));
    expect(moves).toHaveLength(stories.length + 1);
    for (const { caller, after } of moves) {
      expect(caller.job.name).toMatch(/advance/);
      expect(tested).toContain(treeOf(after));
    }
    expect(
      timeline.filter(({ ref }) => ref === 'refs/heads/main').map(({ caller }) => caller.user.login),
    ).toEqual(['maintainer', 'maintainer']);
    expect(hub.forcePushes).toEqual([]);
  });

  test('the merge is tagged and released, the tickets close and the branches go', () => {
    const { pull } = hub.issue(status.pull_request);
    expect(contexts(pull.head)).toEqual({ 'epicline/gate-4': 'success', 'epicline/gates': 'success' });
    expect(contexts(hub.repository.resolve(`${pull.head}^`))).toMatchObject({
      'epicline/gate-3': 'success',
      'epicline/review': 'success',
    });
    expect(hub.releases.map(({ tag }) => tag)).toEqual(['v0.4.0']);
    expect(hub.refs.get('refs/tags/v0.4.0')).toBe(pull.mergeCommit);
    expect(hub.issues.filter(({ state }) => state === 'open')).toEqual([]);
    expect([...hub.refs.keys()].filter((ref) => ref.startsWith('refs/heads/'))).toEqual(['refs/heads/main']);
  });

  test('the release pull request names the tests that show a criterion', () => {
    const { body } = hub.issue(status.pull_request);
    expect(body).toMatch(/Given "90s".*✅.*reads an amount and its unit/);
    expect(body).toMatch(/Given "1h 30m".*✅.*adds up its terms/);
    expect(body).toMatch(/Given 0,.*✅.*writes zero/);
  });

  test('the released library has its version, changelog and retro, and its own tests pass', async () => {
    const cwd = await sandbox.clone();
    const read = (path) => readFileSync(join(cwd, path), 'utf8');
    expect(JSON.parse(read('package.json')).version).toBe('0.4.0');
    expect(read('CHANGELOG.md')).toMatch(/## 0\.4\.0[^]*Read a single term/);
    expect(read('docs/epics/1/retro.md')).toMatch(
      /Tasks built +\| 9 [^]*Rework rounds +\| 1 [^]*Approvals +\| 1 /,
    );
    const report = execFileSync('node', ['--test', '--test-reporter=tap'], {
      cwd,
      env: sandbox.machine.environment(sandbox.newFolder()),
    });
    expect(report.toString()).toMatch(/# pass 13\n# fail 0\n# cancelled 0\n# skipped 0/);
  });

  test('every job writes a summary, and the demo page shows them all', () => {
    expect(sandbox.jobs.filter(({ summaries }) => !summaries.at(-1)?.trim())).toEqual([]);
    const folder = sandbox.newFolder();
    writePage(folder, sandbox, status, 'Simulated');
    const page = readFileSync(join(folder, 'index.html'), 'utf8');
    expect(page.match(/<header>.*epicline \/ /g)).toHaveLength(sandbox.jobs.length);
    const ofEpic = hub.issues.filter(({ title }) => title !== 'A probe of the trial');
    for (const { number } of ofEpic) expect(page).toContain(`<details id="n${number}">`);
  });

  test('writes are scarce: one report for each Story, and one status comment for the Epic', () => {
    for (const { title } of stories)
      expect(hub.commentsOn(titled(title)).filter(({ body }) => !body.includes('### Friction'))).toHaveLength(
        1,
      );
    expect(hub.commentsOn(hub.issue(1)).filter(({ body }) => body.includes('## Status'))).toHaveLength(1);
    expect(productCalls(sandbox.server).filter(({ write }) => write).length).toBeLessThan(205);
  });
});
