import { readdirSync } from 'node:fs';
import { pullsOf } from '../../sandbox/github/pulls.js';
import { Sandbox } from '../../sandbox/index.js';
import { seedSample } from '../../sandbox/sample/index.js';
import { seeded } from '../bench/random.js';
import { makeMischief } from './mischief.js';
import { scenarioOf, withUsageLimits } from './scenarios.js';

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
      subjects.filter((subject) => /^(Task|Release|Greet)/.test(subject)),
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

/** Takes a small Epic or a plain issue as far as it goes under one seed's faults. `problems` is empty if it ended well. `look` sees the sandbox at the end. */
export async function runWithFaults(seed, look = () => {}) {
  const scenario = scenarioOf(seed);
  const sandbox = await Sandbox.start({ machine: { reuseNode: true } });
  const isAtRest = (status) =>
    scenario.isDone(status)
      ? scenario.isTidy(sandbox)
      : status.halts.every((halt) => isPosted(sandbox, halt));
  try {
    const limitsMet = sandbox.newFolder();
    const turns = withUsageLimits(scenario.turns, seeded(`${seed} limits`), limitsMet);
    await seedSample(sandbox, { config: { checks: { test: 'true' } }, turns });
    const struck = makeMischief(sandbox, seed);
    const halts = [];
    const unposted = [];
    let status = await scenario.act(sandbox);
    for (let resumes = 0; ; resumes++) {
      // The last job may have been killed as well, before it could post its halt or close its tickets.
      for (let sweeps = 0; sweeps < 3 && !isAtRest(status); sweeps++) await sandbox.sweep();
      halts.push(...status.halts);
      unposted.push(
        ...status.halts
          .filter((halt) => !isPosted(sandbox, halt))
          .map(({ reason_code }) => `${reason_code} was not posted`),
      );
      if (status.halts.length === 0 || resumes === MAX_RESUMES) break;
      await sandbox.maintainer.comment(1, '/sprint-resume');
      await sandbox.settle();
      await sandbox.sweep();
      status = await scenario.act(sandbox);
    }
    const crashes = sandbox.jobs
      .filter(({ log }) => log.includes('internal error'))
      .map(({ name, log }) => `${name} crashed: ${log}`);
    const isDone = scenario.isDone(status);
    const isHalted = status.halts.length > 0 && sandbox.hub.releases.length === 0;
    const problems = [
      ...(isDone ? scenario.lost(sandbox, status) : []),
      ...(isDone || isHalted ? [] : [`silence at ${status.stage}: ${status.next}`]),
      ...duplicates(sandbox),
      ...unposted,
      ...crashes,
    ];
    await look(sandbox);
    struck.push(...readdirSync(limitsMet).map(() => 'usage limit'));
    const ending = isDone
      ? `${scenario.result}${halts.length > 0 ? ', after a halt and a resume' : ''}`
      : `the halt \`${halts.at(-1)?.reason_code}\``;
    const jobs = sandbox.jobs.toSorted((a, b) => a.id - b.id).map(({ name, result }) => `${name}: ${result}`);
    return { ending, halts, struck, problems, jobs };
  } finally {
    await sandbox.close();
  }
}
