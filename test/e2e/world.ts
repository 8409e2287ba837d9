// A sandbox with the sample repository, and short ways to act in it and look at it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { pullsOf } from '../../sandbox/github/pulls.js';
import { Sandbox, SUITE } from '../../sandbox/index.js';
import { EPIC, seedSample } from '../../sandbox/sample/index.js';
import { honestTurns } from '../../sandbox/sample/sized.js';
import { GitHub } from '../../src/systems/github/client/client.js';

const open = [];
afterEach(() => Promise.all(open.splice(0).map((sandbox) => sandbox.close())));

/** Cheaper than the sample's real tests: they fail if a file named `broken` exists. */
const QUICK_CHECKS = { test: 'test ! -e broken' };

export const task = (key, more = {}) => ({
  key,
  title: `Task ${key}`,
  instructions: `Write ${key}.txt`,
  ...more,
});
export const story = (key, tasks = [task(`${key}-1`)], more = {}) => ({
  key,
  title: `Story ${key}`,
  acceptance: ['It works'],
  tasks,
  ...more,
});
export const planOf = (...stories) => ({
  prd: 'Needs',
  tech_spec: 'Design',
  features: [{ key: 'feature', title: 'Feature', stories }],
});

export const issueTitled = (hub, title) => hub.issues.find((issue) => !issue.pull && issue.title === title);
export const labelNames = (issue) => issue.labels.map(({ name }) => name);
export const statusStates = (hub, commit) =>
  Object.fromEntries(hub.statusesOf(commit).map(({ context, state }) => [context, state]));

const OWN = '.github/workflows/own.yml';
/** Only a workflow that the default branch has can be started by hand. */
const PLACEHOLDER = 'on: workflow_dispatch\njobs: { job: { runs-on: a, steps: [{ run: a }] } }';

export const uses = (path) => SUITE.replace('@', `/${path}@`);

/** `turns` go before the honest ones, so they win. */
export async function startWorld({
  plan = planOf(story('a')),
  turns = [],
  config = {},
  files = {},
  ...options
} = {}) {
  const sandbox = await Sandbox.start({ ...options, machine: { reuseNode: true, ...options.machine } });
  open.push(sandbox);
  await seedSample(sandbox, {
    turns: [...turns, ...honestTurns(plan)],
    config: { checks: QUICK_CHECKS, ...config },
    files: { [OWN]: PLACEHOLDER, ...files },
  });
  const { hub, maintainer, server } = sandbox;
  const epic = await maintainer.openIssue(EPIC);
  let clone;

  const world = Object.assign(sandbox, {
    epic,
    titled: (title) => issueTitled(hub, title),
    pulls: () => pullsOf(hub),
    labels: labelNames,
    comments: (number = epic) => hub.commentsOn(hub.issue(number)).map(({ body }) => body),
    marked: (kind, number = epic) =>
      world.comments(number).filter((body) => body.startsWith(`<!-- epicline:v1 ${kind} `)),
    halts: () =>
      hub.comments.flatMap(
        ({ body }) => /^<!-- epicline:v1 halt .*"reason_code":"([a-z-]+)"/.exec(body)?.[1] ?? [],
      ),
    statuses: (commit) => statusStates(hub, commit),
    subjects: (range) =>
      hub.repository
        .git(['log', '--reverse', '--no-merges', '--format=%s', range])
        .split('\n')
        .filter(Boolean),
    jobsNamed: (name) => sandbox.jobs.filter((job) => job.name.split(' / ').at(-1).split(' ')[0] === name),
    writes: () => server.calls.filter(({ write }) => write),

    async command(text, number = epic, by = maintainer) {
      await by.comment(number, text);
      await sandbox.settle();
    },

    /** Runs a command of the CLI on the Epic, in a clone. */
    async epicline(name, ...args) {
      clone ??= await sandbox.clone();
      return sandbox.cli([name, '--epic', String(epic), '--json', ...args], { cwd: clone });
    },

    /** What a front gives to a step, for calling one in this process, which is several times cheaper than a job. */
    async context({ as = maintainer, ...more } = {}) {
      const { api_url, graphql_url, server_url, repository } = sandbox.addresses;
      const connection = {
        token: as.token,
        repository,
        apiUrl: api_url,
        graphqlUrl: graphql_url,
        serverUrl: server_url,
        writeInterval: 0,
      };
      clone ??= await sandbox.clone();
      return {
        github: new GitHub(connection),
        folder: clone,
        ownsWorkspace: false,
        checksEnv: {},
        dryRun: false,
        log() {},
        ...more,
      };
    },

    planFile(content = plan) {
      const path = join(sandbox.newFolder(), 'plan.yml');
      writeFileSync(path, typeof content === 'string' ? content : stringify(content));
      return path;
    },

    async planned() {
      expect((await world.epicline('plan', '--from', world.planFile())).code).toBe(0);
      return world;
    },

    /** Starts a workflow of one job by hand, from a branch of its own, and gives that job. */
    async runJob(permissions, ...steps) {
      const jobs = { job: { 'runs-on': 'ubuntu-latest', permissions, steps } };
      maintainer.push('own', { [OWN]: stringify({ on: 'workflow_dispatch', jobs }) });
      await maintainer.request('POST /actions/workflows/own.yml/dispatches', { ref: 'own' });
      await sandbox.settle();
      return world.jobsNamed('job').at(-1);
    },
  });
  return world;
}
