import { actAsMaintainer } from '../../sandbox/demo/maintainer.js';
import { pullsOf } from '../../sandbox/github/pulls.js';
import { Sandbox } from '../../sandbox/index.js';
import { EPIC, seedSample } from '../../sandbox/sample/index.js';
import { honestTurns, sizedPlan } from '../../sandbox/sample/sized.js';
import { seeded } from '../bench/random.js';
import { makeMischief } from './mischief.js';

const MAX_SWEEPS = 20;
const MAX_RESUMES = 2;
const KEPT_ONCE = ['status', 'report', 'retro', 'friction'];

const repeated = (what, items) =>
  [...new Set(items.filter((item, index) => items.indexOf(item) !== index))].map(
    (item) => `two ${what}: ${item}`,
  );

function duplicates({ hub }) {
  const markers = hub.comments.flatMap(({ issue, body }) => {
    const [, kind, json] = /^<!-- epicline:v\d+ (\S+) (.*) -->/.exec(body) ?? [];
    if (kind === 'receipt') return `${kind} ${JSON.parse(json).source}`;
    return KEPT_ONCE.includes(kind) ? `${kind} on #${issue.number}` : [];
  });
  const subjects = hub.repository.git(['log', '--no-merges', '--format=%s', hub.defaultBranch]).split('\n');
  return [
    ...repeated(
      'tickets',
      hub.issues.filter(({ pull }) => !pull).map(({ title }) => title),
    ),
    ...repeated(
      'pull requests',
      pullsOf(hub).map(({ pull }) => pull.headRef),
    ),
    ...repeated(
      'reviews',
      pullsOf(hub).flatMap(({ pull }) => pull.reviews.map(({ commit }) => commit)),
    ),
    ...repeated('comments', markers),
    ...repeated(
      'commits',
      subjects.filter((subject) => /^(Task|Release)/.test(subject)),
    ),
    ...hub.forcePushes.map((ref) => `a forced push to ${ref}`),
  ];
}

function isPosted({ hub }, { ticket, reason_code, required_action }) {
  return (
    required_action &&
    hub.commentsOn(hub.issue(ticket)).some(({ body }) => body.includes(`Stopped: \`${reason_code}\``))
  );
}

function isAtRest(sandbox, { stage, halts }) {
  return stage === 'released'
    ? sandbox.hub.issue(1).state === 'closed'
    : halts.every((halt) => isPosted(sandbox, halt));
}

function endingFaults({ hub }, { stage, halts, stories, next }) {
  if (stage !== 'released')
    return halts.length > 0 && hub.releases.length === 0 ? [] : [`silence at ${stage}: ${next}`];
  const tags = [...hub.refs.keys()].filter((ref) => ref.startsWith('refs/tags/'));
  const files = hub.repository.git(['ls-tree', '--name-only', tags[0]]).split('\n');
  // People close only the second Story and its Task, so whatever else is missing was lost.
  const lost = stories.filter(({ key, stage: own }) => own !== 'done' && key !== 'story-0-1');
  return [
    ...(hub.releases.length === 1 && tags.length === 1
      ? []
      : [`${hub.releases.length} releases and ${tags.length} tags`]),
    ...lost.map(({ key }) => `${key} was not merged`),
    ...stories
      .filter(({ stage: own, title }) => own === 'done' && !files.includes(`task-0-${title.at(-1)}-0.txt`))
      .map(({ key }) => `the work of ${key} is not in the release`),
    ...hub.issues
      .filter(({ state, title }) => state === 'open' && !/0\.1/.test(title))
      .map(({ title }) => `${title} is still open`),
  ];
}

/** Takes a small Epic as far as it goes under one seed's faults. `problems` is empty if it ended well. `look` sees the sandbox at the end. */
export async function runWithFaults(seed, look = () => {}) {
  const random = seeded(seed);
  // One Story, two in a row, or two side by side.
  const plan = sizedPlan(1, seed % 2 === 0 ? 2 : 1, 1);
  if (seed % 4 === 2) plan.features[0].stories[1].depends_on = [];
  const sandbox = await Sandbox.start({ machine: { reuseNode: true } });
  try {
    await seedSample(sandbox, { config: { checks: { test: 'true' } }, turns: honestTurns(plan) });
    const struck = makeMischief(sandbox, random);
    const halts = [];
    const unposted = [];
    let status = await actAsMaintainer(sandbox, EPIC, () => {}, MAX_SWEEPS);
    for (let resumes = 0; ; resumes++) {
      // The last job may have been killed as well, before it could post its halt or close its tickets.
      for (let sweeps = 0; sweeps < 3 && !isAtRest(sandbox, status); sweeps++) await sandbox.sweep();
      halts.push(...status.halts.map(({ reason_code }) => reason_code));
      unposted.push(
        ...status.halts
          .filter((halt) => !isPosted(sandbox, halt))
          .map(({ reason_code }) => `${reason_code} was not posted`),
      );
      if (status.halts.length === 0 || resumes === MAX_RESUMES) break;
      await sandbox.maintainer.comment(1, '/sprint-resume');
      await sandbox.settle();
      await sandbox.sweep();
      status = await actAsMaintainer(sandbox, { number: 1 }, () => {}, MAX_SWEEPS);
    }
    const crashes = sandbox.jobs
      .filter(({ log }) => log.includes('internal error'))
      .map(({ name, log }) => `${name} crashed: ${log}`);
    const problems = [...endingFaults(sandbox, status), ...duplicates(sandbox), ...unposted, ...crashes];
    await look(sandbox);
    const ending =
      status.stage === 'released'
        ? `a release${halts.length > 0 ? ', after a halt and a resume' : ''}`
        : `the halt \`${halts.at(-1)}\``;
    return { ending, halts, struck, problems };
  } finally {
    await sandbox.close();
  }
}
