// What a seeded run builds, how its maintainer acts, and what must be true once it is done.
import { join } from 'node:path';
import { actAsMaintainer } from '../../sandbox/demo/maintainer.js';
import { EPIC } from '../../sandbox/sample/index.js';
import { honestTurns, sizedPlan } from '../../sandbox/sample/sized.js';
import { QUIET_TURNS, taskTurn } from '../../sandbox/sample/turns.js';

const MAX_SWEEPS = 20;

function lostInRelease({ hub }, { stories }) {
  const tags = [...hub.refs.keys()].filter((ref) => ref.startsWith('refs/tags/'));
  if (hub.releases.length !== 1 || tags.length !== 1)
    return [`${hub.releases.length} releases and ${tags.length} tags`];
  const files = hub.repository.git(['ls-tree', '--name-only', tags[0]]).split('\n');
  // People close only the second Story and its Task, so whatever else is missing was lost.
  const unmerged = stories.filter(({ key, stage }) => stage !== 'done' && key !== 'story-0-1');
  return [
    ...unmerged.map(({ key }) => `${key} was not merged`),
    ...stories
      .filter(({ stage, title }) => stage === 'done' && !files.includes(`task-0-${title.at(-1)}-0.txt`))
      .map(({ key }) => `the work of ${key} is not in the release`),
    ...hub.issues
      .filter(({ state, title }) => state === 'open' && !/0\.1/.test(title))
      .map(({ title }) => `${title} is still open`),
  ];
}

function epic(stories, { sideBySide = false } = {}) {
  const plan = sizedPlan(1, stories, 1);
  if (sideBySide) plan.features[0].stories[1].depends_on = [];
  return {
    result: 'a release',
    turns: honestTurns(plan),
    act: (sandbox) => actAsMaintainer(sandbox, sandbox.hub.issues[0] ?? EPIC, () => {}, MAX_SWEEPS),
    isDone: ({ stage }) => stage === 'released',
    isTidy: ({ hub }) => hub.issue(1).state === 'closed',
    lost: lostInRelease,
  };
}

async function buildIssue(sandbox) {
  const { hub, maintainer } = sandbox;
  if (hub.issues.length === 0) {
    await maintainer.openIssue({ title: 'Greet visitors', body: 'Add a file that says hello.' });
    await maintainer.comment(1, '/sprint-execute');
  }
  for (let sweeps = 0; ; sweeps++) {
    await sandbox.settle();
    const { json: status } = await sandbox.cli(['status', '--issue', '1', '--json']);
    if (status.stage === 'merged' || status.halts.length > 0 || sweeps === MAX_SWEEPS) return status;
    if (status.stage === 'awaiting-merge') await maintainer.merge(status.pull_request);
    else await sandbox.sweep();
  }
}

const plainIssue = {
  result: 'a merged issue',
  turns: [
    { role: 'issue-reader', answer: { type: 'task', criteria: ['greeting.txt says hello'] } },
    taskTurn('issue-1', { 'greeting.txt': 'hello\n' }),
    ...QUIET_TURNS,
  ],
  act: buildIssue,
  isDone: ({ stage }) => stage === 'merged',
  isTidy: ({ hub }) => hub.issue(1).labels.some(({ name }) => name === 'agent::done'),
  lost: ({ hub }) => [
    ...(hub.repository.read(hub.defaultBranch, 'greeting.txt') ? [] : ['the work is not merged']),
    ...(hub.issue(1).state === 'closed' ? [] : ['the issue is still open']),
  ],
};

export function scenarioOf(seed) {
  return [epic(2), epic(1), epic(2, { sideBySide: true }), plainIssue][seed % 4];
}

/** Has the model meet a usage limit once, at about every eighth turn. An engineer meets it with its files written. */
export function withUsageLimits(turns, random, folder) {
  return turns.flatMap((turn, index) => {
    const limit = { seconds: random.pick([600, 3 * 3600]), once: join(folder, `limit-${index}`) };
    return random.chance(0.12) ? [{ ...turn, limit }, turn] : [turn];
  });
}
