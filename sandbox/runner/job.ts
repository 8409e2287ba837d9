import { mkdirSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { USERS, type Caller, type Permissions } from '../github/accounts.js';
import type { Annotation, JobRecord, JobResult, Run } from '../github/records.js';
import type { Started } from '../processes.js';
import { evaluate, evaluateToText, type Scope } from './expressions.js';
import type { Runner } from './runner.js';
import { runSteps } from './steps.js';
import { isForFork } from './triggers.js';
import type { ResolvedJob, Values } from './workflow.js';

/** One job on its own fresh machine: its folders, its token, and what it has shown so far. */
export class Job implements JobRecord {
  readonly id: number;
  readonly createdAt: string;
  readonly folder: string;
  readonly workspace: string;
  readonly temp: string;
  env: NodeJS.ProcessEnv = {};
  permissions: Permissions = {};
  runsOn?: unknown;
  /** The holders of the tokens that end with this job. Its own is the first. */
  callers: Caller[] = [];
  masks: string[];

  log = '';
  annotations: Annotation[] = [];
  summaries: string[] = [];
  /** The `uses` of the steps that ran. */
  actions: string[] = [];
  result?: string;
  cancelled = false;
  killed = false;
  #process?: Started;

  constructor(
    runner: Runner,
    readonly run: Run,
    readonly name: string,
  ) {
    this.id = runner.hub.nextId();
    this.createdAt = runner.hub.now();
    this.folder = join(runner.folder, String(this.id));
    this.workspace = join(this.folder, 'work');
    this.temp = join(this.folder, 'temp');
    this.masks = Object.values(runner.secrets)
      .flatMap((secret) => secret.split('\n').map((line) => line.trim()))
      .filter(Boolean);
    for (const each of [this.workspace, this.temp]) mkdirSync(each, { recursive: true });
  }

  mask(text: string) {
    return this.masks.reduce((masked, secret) => masked.replaceAll(secret, '***'), text);
  }

  watch(process: Started) {
    this.#process = process;
  }

  /** The running step is asked to end, and only steps that ask for it run afterwards. */
  cancel() {
    this.cancelled = true;
    this.#process?.kill('SIGINT');
  }

  /** As when the runner is lost: no further step runs, whatever its `if` says. */
  kill() {
    this.killed = true;
    this.#process?.kill('SIGKILL');
  }
}

function environment({ hub, machine }: Runner, job: Job, github: Values) {
  writeFileSync(join(job.folder, 'event.json'), JSON.stringify(github.event));
  const names = [
    'actor',
    'api_url',
    'event_name',
    'graphql_url',
    'ref',
    'repository',
    'run_attempt',
    'run_id',
    'server_url',
    'sha',
    'workflow_ref',
  ];
  return {
    ...machine.environment(join(job.folder, 'home')),
    ...Object.fromEntries(names.map((name) => [`GITHUB_${name.toUpperCase()}`, String(github[name])])),
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_EVENT_PATH: join(job.folder, 'event.json'),
    GITHUB_REPOSITORY_OWNER: hub.owner,
    GITHUB_WORKSPACE: job.workspace,
    RUNNER_TEMP: job.temp,
  };
}

export async function runJob(
  runner: Runner,
  run: Run,
  definition: ResolvedJob,
  outerScope: Scope,
  name: string,
): Promise<JobResult> {
  const { hub } = runner;
  const job = new Job(runner, run, name);
  const readOnly = Object.fromEntries(Object.keys(definition.permissions).map((scope) => [scope, 'read']));
  job.permissions = isForFork(run.event) ? readOnly : definition.permissions;
  job.runsOn = evaluate(definition['runs-on'], outerScope);
  job.callers = [hub.signIn(USERS.actions, job.permissions, job)];
  const [{ token }] = job.callers;
  job.masks.push(token);
  run.jobs.push(job);
  runner.emit('job-started', job);

  const github: Values = { ...outerScope.github, token, workspace: job.workspace };
  const scope = {
    ...outerScope,
    github,
    job: { check_run_id: job.id },
    secrets: { ...outerScope.secrets, GITHUB_TOKEN: token },
    runner: { temp: job.temp, os: 'Linux' },
  };
  job.env = { ...environment(runner, job, github), ...evaluateToText(definition.env, scope) };
  const timeout = setTimeout(() => job.kill(), (definition['timeout-minutes'] ?? 360) * 60_000);
  try {
    const { failed, steps } = await runSteps(runner, job, definition.steps ?? [], scope, definition.home);
    job.result = job.cancelled ? 'cancelled' : failed || job.killed ? 'failure' : 'success';
    const outputs = job.killed ? {} : evaluateToText(definition.outputs, { ...scope, steps });
    // An output that is empty, or holds a secret, never arrives. So it replaces none of another job of a matrix.
    const sent = Object.entries(outputs).filter(([, value]) => value !== '' && job.mask(value) === value);
    return { result: job.result, outputs: Object.fromEntries(sent) };
  } finally {
    clearTimeout(timeout);
    job.callers.forEach((caller) => hub.signOut(caller));
    runner.emit('job-ended', job);
    await rm(job.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
