// Turns the workflows into flat jobs: one leg of each matrix, with local reusable workflows and composite actions
// written out, expressions filled in, and the steps that would not run removed.
import { folderOf, nameOf, plainPath } from '../../../base/paths.js';
import type { Files } from '../files.js';
import { holds, interpolate, valueOf, type Contexts } from './expressions.js';
import { chooseLegs, OTHER_SYSTEM, type Leg } from './matrix.js';
import { changeEventsOf } from './triggers.js';
import { isCheckingWorkflow, NAMES_CHECK, unknownActionWarnings } from './unread.js';
import { parseAction, parseWorkflow } from './workflow.js';
import type { Service, Step, Trigger, Workflow, WorkflowJob } from './workflow.js';

export interface JobStep extends Step {
  /** `env` also holds the variables of the workflow and the job. These are the step's alone. */
  ownEnv: Record<string, string>;
  /** The job passes even if this step fails. */
  mayFail: boolean;
}

export interface Job {
  /** The workflow's path. */
  path: string;
  id: string;
  /** The names of the workflow's file and of the job, which hint at its purpose. */
  title: string;
  onLinux: boolean;
  /** It runs in a container or deploys to an environment, which the checks cannot repeat. */
  hasOwnEnvironment: boolean;
  /** Its own variables, without those of the workflow. */
  env: Record<string, string>;
  services: Record<string, Service>;
  steps: JobStep[];
}

export interface Ci {
  jobs: Job[];
  /** The job of `copilot-setup-steps.yml`, which only installs. */
  agentSetup: Job[];
  /** Some checks lie in a workflow that could not be read. */
  isIncomplete: boolean;
  warnings: string[];
}

const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$/;
const LOCAL = /^[.$]\//;
const EPICLINE = /\/(sdlc|gates|review|validate)\.yml@/;
const MAX_NESTING = 4;

function mapValues<T, U>(record: Record<string, T>, change: (value: T) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

function withEnv(contexts: Contexts, env: Record<string, string>): Contexts {
  const own = mapValues(env, (value) => interpolate(value, contexts));
  return { ...contexts, env: { ...contexts.env, ...own } };
}

function withInputs(
  contexts: Contexts,
  declared: Trigger['inputs'],
  given: Record<string, unknown>,
): Contexts {
  const inputs = { ...mapValues(declared, (input) => input.default), ...given };
  return { ...contexts, inputs: mapValues(inputs, (value) => valueOf(value, contexts)) };
}

function continuesOnError(part: Step | WorkflowJob, contexts: Contexts): boolean {
  return holds(part['continue-on-error'] ?? 'false', contexts);
}

/** Some jobs let every check run, and then fail in a last step that looks at their outcomes. */
function isJudgedLater({ id }: Step, steps: Step[]): boolean {
  const judges = ({ if: condition = '', run = '' }: Step) =>
    (condition + run).includes(`steps.${id}.outcome`) && /\bexit 1\b/.test(run);
  return id !== undefined && steps.some(judges);
}

/** A service's port is published under its own number where the workflow lets Docker choose one. */
function portsOf({ ports = [] }: Service): { ports: Record<string, string> } {
  const pairs = ports.map((port) => port.replace(/\/\w+$/, '').split(':'));
  return {
    ports: Object.fromEntries(pairs.map((pair) => [pair.at(-1) ?? '', pair.at(-2) ?? pair.at(-1) ?? ''])),
  };
}

class CiReader {
  readonly warnings: string[] = [];
  isIncomplete = false;
  private readonly projectNames: Set<string>;

  constructor(
    private readonly files: Files,
    manifests: string[],
  ) {
    const folders = manifests.map((path) => folderOf(path).slice(0, -1)).filter(Boolean);
    this.projectNames = new Set([...folders, ...folders.map(nameOf)]);
  }

  async jobsOf(path: string, workflow: Workflow, starts: Contexts[], nesting = 0): Promise<Job[]> {
    const jobs: Job[] = [];
    for (const [id, job] of Object.entries(workflow.jobs)) {
      const start = starts.map((each) => withEnv(each, workflow.env)).find((each) => holds(job.if, each));
      if (!start) continue;
      for (const leg of this.legsOf(job, start)) {
        const contexts = withEnv(
          { ...start, matrix: leg, services: mapValues(job.services, portsOf) },
          job.env,
        );
        if (continuesOnError(job, contexts)) continue;
        if (job.uses) jobs.push(...(await this.calledJobs(path, id, job, contexts, nesting)));
        else jobs.push(await this.flatten(path, id, workflow, job, contexts));
      }
    }
    return jobs;
  }

  private legsOf({ strategy, steps }: WorkflowJob, contexts: Contexts): Leg[] {
    const matrix = valueOf(strategy?.matrix, contexts);
    const axes =
      typeof matrix === 'object' ? mapValues({ ...matrix }, (axis) => valueOf(axis, contexts)) : {};
    const conditional = steps.filter((step) => step.if?.includes('matrix.'));
    return chooseLegs(axes, {
      isProject: (name) => this.projectNames.has(plainPath(name).replace(/\/$/, '')),
      stepsRun: (leg) => conditional.filter((step) => holds(step.if, { ...contexts, matrix: leg })).length,
    });
  }

  private async calledJobs(
    path: string,
    id: string,
    job: WorkflowJob,
    contexts: Contexts,
    nesting: number,
  ): Promise<Job[]> {
    const { uses = '' } = job;
    const calledPath = uses.replace(LOCAL, '');
    const called = nesting < MAX_NESTING ? parseWorkflow(await this.files.read(calledPath)) : undefined;
    if (!called) {
      if (EPICLINE.test(uses)) return [];
      const namesCheck = NAMES_CHECK.test(`${id} ${nameOf(uses)}`);
      this.isIncomplete ||= namesCheck;
      if (namesCheck || isCheckingWorkflow(path))
        this.warnings.push(
          `The job \`${id}\` of ${path} calls \`${uses}\`, which is not in this repository and was not read.`,
        );
      return [];
    }
    const start = { ...withInputs(contexts, called.on.workflow_call?.inputs ?? {}, job.with), env: {} };
    const jobs = await this.jobsOf(calledPath, called, [start], nesting + 1);
    return jobs.map((each) => ({ ...each, title: `${titleOf(path, id)} ${each.id}` }));
  }

  private async flatten(
    path: string,
    id: string,
    workflow: Workflow,
    job: WorkflowJob,
    contexts: Contexts,
  ): Promise<Job> {
    const fill = (text: string) => interpolate(text, contexts);
    const defaults = { ...workflow.defaults.run, ...job.defaults.run };
    const steps = job.steps.map((step) => (step.run ? { ...defaults, ...step } : step));
    return {
      path,
      id,
      title: titleOf(path, id),
      onLinux: !OTHER_SYSTEM.test(fill(JSON.stringify(job['runs-on'] ?? ''))),
      hasOwnEnvironment: job.container !== undefined || job.environment !== undefined,
      env: mapValues(job.env, fill),
      services: mapValues(job.services, (service) => ({
        image: fill(service.image),
        env: mapValues(service.env, fill),
        ports: service.ports?.map(fill),
        options: service.options && fill(service.options),
      })),
      steps: await this.stepsOf(steps, contexts, 0),
    };
  }

  private async stepsOf(steps: Step[], outer: Contexts, nesting: number): Promise<JobStep[]> {
    const flat: JobStep[] = [];
    for (const step of steps) {
      const contexts = withEnv(outer, step.env);
      if (!holds(step.if, contexts)) continue;
      const fill = (text: string) => interpolate(text, contexts);
      const given = mapValues(step.with, fill);
      const action = nesting < MAX_NESTING ? await this.localAction(step.uses) : undefined;
      if (action?.runs.steps.length) {
        flat.push(
          ...(await this.stepsOf(action.runs.steps, withInputs(contexts, action.inputs, given), nesting + 1)),
        );
        continue;
      }
      flat.push({
        ...step,
        run: step.run && fill(step.run),
        'working-directory': fill(step['working-directory'] ?? ''),
        with: given,
        env: contexts.env,
        ownEnv: mapValues(step.env, fill),
        mayFail: continuesOnError(step, contexts) && !isJudgedLater(step, steps),
      });
    }
    return flat;
  }

  private async localAction(uses = '') {
    if (!LOCAL.test(uses)) return undefined;
    const folder = uses.replace(LOCAL, '').replace(/(?<=[^/])$/, '/');
    return parseAction(
      (await this.files.read(`${folder}action.yml`)) || (await this.files.read(`${folder}action.yaml`)),
    );
  }
}

function titleOf(path: string, id: string): string {
  return `${nameOf(path).replace(/\.ya?ml$/, '')} ${id}`;
}

/** `manifests` are the paths of the repository's manifests, whose folders a matrix may list. */
export async function readCi(files: Files, manifests: string[]): Promise<Ci> {
  const reader = new CiReader(files, manifests);
  const ci: Ci = { jobs: [], agentSetup: [], isIncomplete: false, warnings: reader.warnings };
  const paths = [...files.paths];
  for (const path of paths.filter((each) => WORKFLOW.test(each))) {
    const workflow = parseWorkflow(await files.read(path));
    if (!workflow) {
      ci.warnings.push(`${path} is not a valid workflow, and was not read.`);
      ci.isIncomplete = true;
      continue;
    }
    const isAgentSetup = nameOf(path).startsWith('copilot-setup-steps.');
    const events = isAgentSetup ? ['workflow_dispatch'] : changeEventsOf(workflow, files);
    const starts = events.map((event) => ({ event, matrix: {}, inputs: {}, env: {}, services: {}, paths }));
    ci[isAgentSetup ? 'agentSetup' : 'jobs'].push(...(await reader.jobsOf(path, workflow, starts)));
  }
  ci.warnings.push(...ci.jobs.flatMap(unknownActionWarnings));
  return { ...ci, isIncomplete: ci.isIncomplete || reader.isIncomplete };
}
