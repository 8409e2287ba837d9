// Takes an Epic from plan to release through the workflows, under GitHub's rate limits.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { actAsMaintainer } from '../../../sandbox/demo/maintainer.js';
import { writesIn } from '../../../sandbox/github/limits.js';
import { Sandbox } from '../../../sandbox/index.js';
import { EPIC, seedSample } from '../../../sandbox/sample/index.js';
import { honestTurns, sizedPlan, tasksIn } from '../../../sandbox/sample/sized.js';
import { taskTurn } from '../../../sandbox/sample/turns.js';
import { testFile } from './small-work.js';

/** Each Task writes code and a test, so that each Story is proved. */
const codeWithTest = ({ key }) =>
  taskTurn(key, {
    [`src/${key}.js`]: 'export function double(amount) {\n  return amount * 2;\n}\n',
    [`test/${key}.test.js`]: testFile(
      `{ double } from '../src/${key}.js'`,
      key,
      'assert.equal(double(2), 4)',
    ),
  });

/** `node --test` starts a process for each file, and would take most of the time that is measured. */
const RUN_TESTS = `import { readdirSync } from 'node:fs';

for (const file of readdirSync('test')) await import(\`./test/\${file}\`);
`;

const isCall = ({ kind, caller }) => kind !== 'git' && caller.isDefaultToken;

/** Has each Node process of a job note its peak memory in kilobytes. */
function noteMemory(sandbox) {
  const file = join(sandbox.folder, 'memory.txt');
  const hook = `import fs from 'node:fs'; process.on('exit', () => fs.appendFileSync(${JSON.stringify(file)}, process.resourceUsage().maxRSS + ' '))`;
  sandbox.machine.env.NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(hook)}`;
  return () => Math.max(...readFileSync(file, 'utf8').split(' ').map(Number)) / 1024;
}

/** The calls of a sweep that a person starts when all Stories are built and there is nothing to do. */
async function idleSweep(sandbox) {
  const before = sandbox.server.calls.length;
  await sandbox.maintainer.request('POST /actions/workflows/epicline.yml/dispatches', { ref: 'main' });
  await sandbox.settle();
  return sandbox.server.calls.slice(before).filter(isCall);
}

/** A job that asks the same thing again and again is waiting for something. */
function pollingJobs(calls) {
  const asked = new Map();
  for (const { caller, url, body, status } of calls.filter(({ write }) => !write)) {
    const question = JSON.stringify([caller.job.id, url, body]);
    if (status < 400) asked.set(question, [...(asked.get(question) ?? []), caller.job]);
  }
  return new Set(
    [...asked.values()].filter((jobs) => jobs.length > jobs[0].actions.length).map(([job]) => job),
  ).size;
}

/** Time and memory mean something only if each step has a process of its own, which `countsOnly` does without. */
export async function runEpic(features, { countsOnly = false } = {}) {
  const sandbox = await Sandbox.start({ machine: { reuseNode: countsOnly } });
  try {
    const peakMemory = countsOnly ? () => undefined : noteMemory(sandbox);
    const plan = sizedPlan(features, 3, 3);
    await seedSample(sandbox, {
      config: { checks: { test: 'node run-tests.js' } },
      files: { 'run-tests.js': RUN_TESTS },
      turns: [...tasksIn(plan).map(codeWithTest), ...honestTurns(plan)],
    });
    let idle = [];
    const { comment } = sandbox.maintainer;
    sandbox.maintainer.comment = async function (number, body) {
      if (body === '/sprint-close') idle = await idleSweep(sandbox);
      return comment.call(this, number, body);
    };
    const started = performance.now();
    const { stage } = await actAsMaintainer(sandbox, EPIC, () => {}, 100);
    const calls = sandbox.server.calls.filter((call) => isCall(call) && !idle.includes(call));
    const storyJobs = sandbox.jobs.filter(({ run }) => {
      const { ticket, epic } = JSON.parse(run.event.payload.inputs?.attempt ?? '{}');
      return ticket !== epic;
    });
    return {
      stage,
      seconds: (performance.now() - started) / 1000,
      hours: (sandbox.hub.time - Date.parse(sandbox.hub.issues[0].createdAt)) / 3_600_000,
      memory: peakMemory(),
      calls: calls.length,
      writes: calls.filter(({ write }) => write).length,
      mutations: calls.reduce((total, call) => total + writesIn(call), 0),
      jobs: storyJobs.length / (features * 3),
      polling: pollingJobs(calls),
      idle: idle.filter(({ caller }) => /advance/.test(caller.job.name)),
    };
  } finally {
    await sandbox.close();
  }
}
