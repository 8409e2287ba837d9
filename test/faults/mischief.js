// Everything that goes wrong in a seeded run. The seed fixes the faults and the order of jobs, so a run repeats.
import { FAULTS } from '../../sandbox/github/faults.js';
import { secondaryLimit } from '../../sandbox/github/limits.js';
import { seeded } from '../bench/random.js';
import { seededOrder } from './order.js';

/** After this many, the world is left in peace, so that every run can end. */
const BUDGET = 16;
const SECONDS_A_JOB = 20;

/** A job may send several reads at once, so each call draws by what it is, and not by when it arrives. */
function drawsForCalls(seed) {
  const seen = new Map();
  return ({ caller, name, body }, fault) => {
    const key = [caller.job.id, name, body?.query, fault].join(' ');
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return seeded(`${seed} ${key} ${seen.get(key)}`);
  };
}

function people({ hub, maintainer }, random, later) {
  const ticket = (pattern) =>
    random.pick(hub.issues.filter(({ pull, title }) => !pull && pattern.test(title)));
  const edit = (pattern, change) => {
    const issue = ticket(pattern);
    return issue && maintainer.edit(issue.number, change(issue));
  };
  const names = ({ labels }) => labels.map(({ name }) => name);
  return {
    'default branch moves': () =>
      maintainer.push(hub.defaultBranch, { [`notes/${hub.nextId()}.txt`]: 'A note.' }),
    'text is edited': () =>
      edit(/^(Story|Task|Feature|PRD)/, ({ body }) => ({
        body: `${body}\n\nMind the edge cases.`.replace(/\r?\n/g, '\r\n'),
      })),
    'marker is deleted': () =>
      edit(/^(Story|Task)/, ({ body }) => ({ body: body.replace(/^<!--.*-->\s*/, '') })),
    'ticket is relabelled': () =>
      edit(/^/, (issue) => ({
        labels: [
          ...names(issue).filter((name) => !name.startsWith('agent::')),
          random.pick(['agent::done', 'agent::ready', 'later']),
        ],
      })),
    'ticket is closed': () => edit(/^(Story 0\.1|Task 0\.1)/, () => ({ state: 'closed' })),
    'ticket is closed and reopened': async () => {
      const issue = ticket(/^/);
      if (issue?.state !== 'open') return;
      await maintainer.edit(issue.number, { state: 'closed' });
      later(() => maintainer.edit(issue.number, { state: 'open' }));
    },
  };
}

/** Arms the sandbox. Gives the list of what has struck. */
export function makeMischief(sandbox, seed) {
  const { hub, server, runner } = sandbox;
  const random = seeded(seed);
  const order = seededOrder(seeded(`${seed} order`));
  runner.slots = order;
  hub.stopClock();

  const struck = [];
  const strikes = (name, share, draw = random) =>
    struck.length < BUDGET && draw.chance(share) && struck.push(name) > 0;
  const drawFor = drawsForCalls(seed);
  const onCalls = (name, share, fits, fault) =>
    server.inject(
      (call) => call.caller.isDefaultToken && fits(call) && strikes(name, share, drawFor(call, name)),
      fault,
      Infinity,
    );
  const isWrite = ({ write }) => write;
  const isApi = ({ kind }) => kind !== 'git';

  onCalls('job is killed after a write', 0.02, isWrite, FAULTS.killed);
  onCalls('answer is lost', 0.02, isWrite, FAULTS.lostAnswer);
  onCalls('connection is reset', 0.01, () => true, FAULTS.reset);
  onCalls('short rate limit', 0.005, isApi, FAULTS.throttled);
  onCalls('long rate limit', 0.003, isApi, () => Promise.reject(secondaryLimit(1800)));
  runner.on('job-started', (job) => strikes('job is killed', 0.02) && job.kill());
  runner.failsUpload = () => strikes('upload fails', 0.04);
  // No fault, but what jobs that run side by side do to each other: one reads, another does all its work, the first writes.
  const isOvertaken = (call) =>
    call.write && call.caller.isDefaultToken && order.canGiveWay() && drawFor(call, 'overtaken').chance(0.3);
  server.inject(isOvertaken, (carryOut) => order.giveWay().then(carryOut), Infinity);

  const held = [];
  runner.deliveries = (event) => {
    if (
      event.late ||
      event.name === 'schedule' ||
      event.name === 'push' ||
      (event.caller.isDefaultToken && event.name !== 'workflow_dispatch')
    )
      return 1;
    if (strikes('event is late', 0.07)) held.push(event);
    else if (!strikes('event is dropped', 0.07)) return strikes('event is doubled', 0.07) ? 2 : 1;
    return 0;
  };

  const acting = [];
  const later = (act) => acting.push(order.pass(act));
  const acts = Object.entries(people(sandbox, random, later));
  runner.on('job-ended', () => {
    hub.pass(SECONDS_A_JOB);
    if (held.length > 0 && random.chance(0.2)) hub.emit('event', { ...held.shift(), late: true });
    const [name, act] = random.pick(acts);
    if (strikes(name, 0.07)) later(act);
  });
  const settle = sandbox.settle.bind(sandbox);
  sandbox.settle = async () => {
    do await Promise.all(acting.splice(0)).then(settle);
    while (acting.length > 0);
  };
  return struck;
}
