import { EventEmitter } from 'node:events';
import type { Hub } from '../github/hub.js';
import type { HubEvent, Run } from '../github/records.js';
import { repositoryView, runView, userView } from '../github/views.js';
import type { Machine } from '../machine.js';
import type { Suite } from '../suite.js';
import { expand } from './calls.js';
import { ConcurrencyGroups, Turnstile } from './concurrency.js';
import { readWorkflow, Unimplemented } from './definitions.js';
import { evaluateToText } from './expressions.js';
import { runJobs } from './graph.js';
import type { Job } from './job.js';
import { checkPolicy } from './policy.js';
import { INACTIVITY_LIMIT, schedulesOf } from './schedules.js';
import { admission, lacksSecrets, listensTo } from './triggers.js';
import type { Workflow } from './workflow.js';

const PARALLEL_JOBS = 4;
/** Stops a product that dispatches for ever from hanging its test. */
const MAX_RUNS = 5000;

/** Runs the repository's workflows for the events of the simulated GitHub. */
export class Runner extends EventEmitter {
  groups = new ConcurrencyGroups();
  slots = new Turnstile(PARALLEL_JOBS);
  app = { id: 'Iv1.sample-app', privateKey: 'dummy-private-key' };
  /** How many times an event arrives. Tests replace this to drop or double some. */
  deliveries: (event: HubEvent) => number = () => 1;
  /** Whether the upload of an artifact with this name fails. With a full storage quota, every one does. */
  failsUpload: (name: string, job: Job) => boolean = () => false;
  #active = new Set<Promise<void>>();
  #workflows = new Map<string | undefined, Workflow[]>();

  constructor(
    readonly hub: Hub,
    readonly folder: string,
    readonly suite: Suite,
    readonly machine: Machine,
    readonly secrets: Record<string, string>,
  ) {
    super();
    hub.on('rerun', (run: Run) => this.#start(Object.assign(run, { attempt: run.attempt + 1 })));
    hub.on('event', (event: HubEvent) => {
      for (let left = this.deliveries(event); left > 0; left--) this.#receive(event);
    });
  }

  /** Waits until no run is left, also those that the present ones start. */
  async settle() {
    while (this.#active.size > 0) await Promise.all(this.#active);
  }

  stop() {
    this.deliveries = () => 0;
    this.on('job-started', (job: Job) => job.kill());
    for (const job of this.hub.runs.flatMap(({ jobs }) => jobs)) job.kill?.();
    return this.settle();
  }

  /** Starts a run that waits for a person. */
  approve(run: Run) {
    this.#start(run);
  }

  /** The schedules that are enabled, the most frequent first. This is also when GitHub's 60-day rule is applied. */
  schedules() {
    const { hub } = this;
    const all = this.#workflowsAt(hub.headOf(hub.defaultBranch)).flatMap(schedulesOf);
    const enabled = all.filter(({ path }) => !hub.disabledWorkflows.has(path));
    if (hub.time - hub.lastActive < INACTIVITY_LIMIT)
      return enabled.sort((a, b) => Number(a.isDaily) - Number(b.isDaily));
    for (const { path } of enabled) hub.disabledWorkflows.set(path, 'disabled_inactivity');
    return [];
  }

  #workflowsAt(commit: string) {
    const { repository } = this.hub;
    const tree = repository.query(['rev-parse', `${commit}:.github/workflows`]);
    if (!this.#workflows.has(tree)) {
      const names = tree ? repository.git(['ls-tree', '--name-only', tree]).split('\n') : [];
      const paths = names.filter((each) => /\.ya?ml$/.test(each)).map((each) => `.github/workflows/${each}`);
      this.#workflows.set(
        tree,
        paths.map((path) => readWorkflow(path, repository.read(commit, path) ?? '')),
      );
    }
    return this.#workflows.get(tree) ?? [];
  }

  #receive(event: HubEvent) {
    const { hub } = this;
    const admitted = admission(event);
    if (admitted === 'ignore') return;
    try {
      if (hub.runs.length >= MAX_RUNS) throw new Error(`More than ${MAX_RUNS} runs were started.`);
      const enabled = this.#workflowsAt(event.sha).filter(({ path }) => !hub.disabledWorkflows.has(path));
      for (const workflow of enabled.filter((each) => listensTo(each, event))) {
        const run: Run = {
          id: hub.nextId(),
          workflow,
          event,
          title: workflow.name,
          createdAt: hub.now(),
          jobs: [],
          artifacts: [],
          attempt: 1,
          results: new Map(),
        };
        hub.runs.push(run);
        if (admitted === 'hold') Object.assign(run, { status: 'completed', conclusion: 'action_required' });
        else this.#start(run);
      }
    } catch (error) {
      hub.problems.push((error as Error).message);
    }
  }

  #scope({ id, workflow, event, attempt }: Run) {
    const { hub } = this;
    const declared = Object.entries(workflow.on.workflow_dispatch?.inputs ?? {}).map(
      ([name, spec]) => [name, spec?.default ?? ''] as const,
    );
    const inputs =
      event.name === 'workflow_dispatch' ? { ...Object.fromEntries(declared), ...event.payload.inputs } : {};
    const github = {
      event: { ...event.payload, repository: repositoryView(hub), sender: userView(hub, event.caller.user) },
      event_name: event.name,
      actor: event.caller.user.login,
      sha: event.sha,
      ref: event.ref,
      repository: hub.fullName,
      run_id: String(id),
      run_attempt: String(attempt),
      server_url: hub.url,
      api_url: `${hub.url}/api/v3`,
      graphql_url: `${hub.url}/api/graphql`,
      workflow: workflow.name,
      workflow_ref: `${hub.fullName}/${workflow.path}@${event.ref}`,
    };
    return { github, inputs, secrets: lacksSecrets(event) ? {} : this.secrets };
  }

  async #execute(run: Run) {
    const scope = this.#scope(run);
    let jobs;
    try {
      run.title = evaluateToText({ name: run.workflow['run-name'] }, scope).name.trim() || run.title;
      jobs = expand(run.workflow, this.suite);
      checkPolicy(this.hub, jobs);
    } catch (error) {
      if (error instanceof Unimplemented) throw error;
      run.error = (error as Error).message;
      return 'startup_failure';
    }
    return (await runJobs(this, run, jobs, scope)).result;
  }

  #start(run: Run) {
    const { hub } = this;
    Object.assign(run, { status: 'in_progress', conclusion: undefined });
    // Deferred, so that the request which caused the event is answered first.
    const running: Promise<void> = new Promise((resolve) => setImmediate(resolve))
      .then(() => this.#execute(run))
      .catch((error: Error) => {
        hub.problems.push(
          `${run.workflow.path}: ${error instanceof Unimplemented ? error.message : error.stack}`,
        );
        return 'failure';
      })
      .then((conclusion) => {
        Object.assign(run, { status: 'completed', conclusion });
        this.emit('run-ended', run);
        if (run.event.name !== 'workflow_run')
          hub.announce('workflow_run', run.event.caller, {
            action: 'completed',
            workflow_run: runView(hub, run),
          });
        this.#active.delete(running);
      });
    this.#active.add(running);
  }
}
