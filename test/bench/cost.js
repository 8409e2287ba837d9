// What small work costs through the shipped workflows, and what a month at rest does.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Sandbox } from '../../sandbox/index.js';
import { EPIC, seedSample } from '../../sandbox/sample/index.js';
import { QUIET_TURNS, taskTurn } from '../../sandbox/sample/turns.js';
import { parseConfig } from '../../src/domain/config/config.js';
import { planSchema } from '../../src/domain/plan/plan.js';
import { estimateCost, sizeOf } from '../../src/steps/plan/estimate.js';
import { atMost, reaches } from './shared/rows.js';
import { ROUNDING, THREE_STORIES, THREE_STORIES_TURNS } from './shared/small-work.js';

/** Runs `measure` on the sample library, whose agent and checks note each of their runs. */
async function withSample(turns, measure) {
  const sandbox = await Sandbox.start({ machine: { reuseNode: true } });
  try {
    const log = join(sandbox.folder, 'runs.txt');
    writeFileSync(log, '');
    const noting = (line, command) => `echo "${line}" >> '${log}' && ${command}`;
    const config = {
      agent: {
        command: ['sh', '-c', noting('call $EPICLINE_ROLE', 'node "$0"'), '.github/epicline/agent.mjs'],
      },
      checks: { setup: noting('setup', 'true'), test: 'npm test' },
    };
    await seedSample(sandbox, { config, turns: [...turns, ...QUIET_TURNS] });
    const noted = (kind) =>
      readFileSync(log, 'utf8')
        .split('\n')
        .filter((line) => line.startsWith(kind));
    return await measure(sandbox, {
      roles: () => noted('call').map((line) => line.split(' ')[1]),
      setUps: () => noted('setup').length,
    });
  } finally {
    await sandbox.close();
  }
}

async function command(sandbox, number, text) {
  await sandbox.maintainer.comment(number, text);
  await sandbox.settle();
}

async function plannedEpic(sandbox) {
  const epic = await sandbox.maintainer.openIssue(EPIC);
  const file = join(sandbox.newFolder(), 'plan.json');
  writeFileSync(file, JSON.stringify(THREE_STORIES));
  const cwd = await sandbox.clone();
  const { code, stderr } = await sandbox.cli(['plan', '--epic', String(epic), '--from', file], { cwd });
  if (code !== 0) throw new Error(stderr);
  return epic;
}

async function stageOf(sandbox, number) {
  return (await sandbox.cli(['status', '--epic', String(number), '--json'])).json.stage;
}

function tally(roles) {
  const times = (role) => roles.filter((each) => each === role).length;
  return [...new Set(roles)].map((role) => `${times(role)} ${role}`).join(', ');
}

async function threeStories(sandbox, { roles, setUps }) {
  const epic = await plannedEpic(sandbox);
  await command(sandbox, epic, '/sprint-execute');
  await command(sandbox, epic, '/sprint-close');
  const { calls, jobs } = estimateCost(sizeOf(planSchema.parse(THREE_STORIES)), parseConfig(undefined));
  return [
    reaches('Three small Stories, from a plan file', await stageOf(sandbox, epic), 'sign-off'),
    atMost(`Model calls (${tally(roles())})`, roles().length, 14),
    atMost('Set-up runs', setUps(), 10),
    { measure: 'Jobs', value: sandbox.jobs.length },
    { measure: "The plan's estimate: model calls; jobs", value: `${calls.least} to ${calls.most}; ${jobs}` },
  ];
}

const BUG = { title: 'Fractions of a millisecond', body: "`toMilliseconds(1.1, 'h')` should give 3960000." };
const BUG_TURNS = [
  { role: 'issue-reader', answer: { type: 'bug', criteria: ['1.1 hours are 3960000 milliseconds'] } },
  taskTurn('issue-1', ROUNDING),
];

async function oneIssue(sandbox, { roles, setUps }) {
  const issue = await sandbox.maintainer.openIssue(BUG);
  await command(sandbox, issue, '/sprint-execute');
  return [
    reaches('One small issue', await stageOf(sandbox, issue), 'awaiting-merge'),
    atMost(`Model calls (${tally(roles())})`, roles().length, 4),
    atMost('Jobs', sandbox.jobs.length, 9),
    { measure: 'Set-up runs', value: setUps() },
  ];
}

/** A job is billed as at least a minute, and those of the sweep take seconds. */
async function monthAtRest(sandbox) {
  const minutesIn = async (hours) => {
    const before = sandbox.jobs.length;
    await sandbox.wait(hours);
    return sandbox.jobs.length - before;
  };
  const epics = [await plannedEpic(sandbox), await plannedEpic(sandbox)];
  for (const epic of epics) await command(sandbox, epic, '/sprint-status');
  const lastHour = await minutesIn(1);
  return [
    { measure: 'Billed minutes in the hour after the last command', value: lastHour },
    atMost('Billed minutes in the 31 days after it, with two Epics waiting', await minutesIn(31 * 24), 31),
  ];
}

export default async function cost() {
  return [
    ...(await withSample(THREE_STORIES_TURNS, threeStories)),
    ...(await withSample(BUG_TURNS, oneIssue)),
    ...(await withSample([], monthAtRest)),
  ];
}
