// The checks that a repository should have: those of its CI, and the conventional ones where the CI leaves a gap.
import { code, oneLine, truncate } from '../../base/markdown/escape.js';
import { isHalt } from '../../domain/halt.js';
import { commandOf, inRunningOrder, provesSomething, type Check } from './check.js';
import type { SetupStep } from './ci/actions.js';
import { commandsOf, isChecking, NEEDS_SECRET, secretsIn, type CiCommand } from './ci/commands.js';
import { checksOf, describeJob, setupStepsOf, type ProposedCheck } from './ci/job-checks.js';
import { readCi, type Job } from './ci/jobs.js';
import { meaningOf, type Call } from './commands/meaning.js';
import { wordsIn } from './commands/roles.js';
import { statementsOf } from './commands/shell.js';
import { isMember, projectsReached, uncheckedManifests } from './coverage.js';
import type { Project } from './ecosystem.js';
import { node } from './ecosystems/node.js';
import { php } from './ecosystems/php.js';
import { python } from './ecosystems/python.js';
import { ruby } from './ecosystems/ruby.js';
import type { Files } from './files.js';
import { mergeSteps, withoutRepeats } from './merging.js';
import { conventionalChecks, projectsIn } from './projects.js';
import { toolchainSteps } from './toolchains.js';

export interface Proposal {
  /** In the order in which they run. */
  checks: ProposedCheck[];
  /** The steps of the set-up action. */
  steps: SetupStep[];
  /** The manifests that no check reaches. */
  unchecked: string[];
  /** Commands of the CI that are no checks here. */
  leftOut: { command: string; source: string; reason: string }[];
  warnings: string[];
}

interface ReadJob {
  job: Job;
  commands: CiCommand[];
}

/** In a job's title: it has another purpose than to check a change, or repeats the checks in an unusual setting. */
const SIDE_JOB =
  /\b(deploy\w*|cd|release|publish|preview|pages|docs?|documentation|website|bench\w*|perf\w*|fuzz\w*|nightly|beta|canary|msrv|min|minim\w+|lowest|old|oldest|legacy|compat\w*|external|downstream|upstream|miri|\w*sanitizers?|[amt]san|valgrind|cross|wasm|musl|coverage|codecov|codeql|sonar\w*|security|audit|smoke|e2e|playwright|cypress|examples?|docker|image|container|mutation|stress|load|fix|autofix|multiple|versions|size|lighthouse|storybook|chromatic|visual)\b/;
const MAIN_WORKFLOW = /\/((run|unit)[-_])?(ci|tests?|main|build|checks?|continuous-integration)\.ya?ml$/i;
/** The tools of the others fetch what they need by themselves. */
const NEEDS_INSTALL = [node, ruby, php];

function isSideJob({ job, commands }: ReadJob): boolean {
  const alters = commands.some(({ role }) => role === 'alters');
  const needsSecret = secretsIn(Object.values(job.env)).length > 0;
  const isUnstable = job.steps.some(({ uses = '', with: inputs }) => /nightly|beta/.test(`${uses} ${inputs.toolchain}`));
  const publishes = commands.some(({ role }) => role === 'publishes') || job.steps.some(({ uses = '' }) => /release|deploy|publish|^docker\//.test(uses));
  if (publishes && !commands.some(({ role }) => isChecking(role))) return true;
  return SIDE_JOB.test(wordsIn(job.title)) || job.hasOwnEnvironment || alters || needsSecret || isUnstable;
}

/** Where jobs differ, the first decides the versions and the way to install. That should be the main test job. */
function precedence({ job, commands }: ReadJob): number {
  const tests = commands.some(({ role }) => role === 'test');
  const alters = commands.some(({ role }) => role === 'alters');
  return (tests ? 0 : 4) + (alters ? 2 : 0) + (MAIN_WORKFLOW.test(job.path) ? 0 : 1);
}

export async function callsOf(checks: Check[], files: Files): Promise<Call[]> {
  const statements = checks.flatMap(({ run, folder }) => statementsOf(run, folder));
  return (await meaningOf(statements, files)).calls;
}

/** Collects the checks, the most trusted source first. Each later source only fills what is still missing. */
class Proposer {
  readonly checks: ProposedCheck[] = [];
  readonly steps: SetupStep[] = [];
  readonly warnings: string[] = [];
  readonly taken = new Set<CiCommand>();

  constructor(
    private readonly files: Files,
    private readonly projects: Project[],
  ) {}

  reachedBy(...names: string[]): Promise<Set<Project>> {
    const calls = this.checks.filter(({ name }) => names.includes(name)).flatMap((check) => check.calls);
    return projectsReached(calls, this.projects);
  }

  take({ job, commands }: ReadJob, chosen: CiCommand[]): void {
    for (const command of chosen) this.taken.add(command);
    const added = withoutRepeats(checksOf(job, commands, chosen), this.checks);
    if (added.every(({ name }) => name === 'setup')) return;
    this.checks.push(...added);
    this.steps.push(...setupStepsOf(job, commands));
    const secrets = new Set(commands.flatMap((command) => (command.obstacle ? [] : command.secrets)));
    if (secrets.size > 0) {
      const names = [...secrets].map(code).join(', ');
      this.warnings.push(`The CI gives ${names} to ${describeJob(job)}. If the checks need that, put it in the \`checks-env\` secret.`);
    }
  }

  /** Takes the job's checks of a kind that their projects lack so far, with the builds before them. */
  async fillFrom(read: ReadJob, role: 'browser-test' | undefined = undefined): Promise<void> {
    const chosen: CiCommand[] = [];
    for (const command of read.commands) {
      if (command.obstacle || !(role ? command.role === role : /^(lint|typecheck|test)$/.test(command.role))) continue;
      const name = role ? 'test' : command.role;
      // A side job is not worth its set-up for a type check alone, where a linter reads that code already.
      const kinds = name === 'typecheck' && !chosen.length && !read.commands.some((each) => each.role === 'test') ? [name, 'lint'] : [name];
      const [done, reached] = await Promise.all([this.reachedBy(...kinds), projectsReached(command.calls, this.projects)]);
      const isFirstOfKind = !this.checks.some((check) => kinds.includes(check.name));
      if (isFirstOfKind || (!role && [...reached].some((project) => !done.has(project)))) chosen.push(command);
    }
    if (chosen.length === 0) return;
    const last = read.commands.findLastIndex((command) => chosen.includes(command));
    const builds = read.commands.slice(0, last).filter(({ role, obstacle }) => role === 'build' && !obstacle);
    this.take(read, [...builds, ...chosen]);
  }

  private async conventions(project: Project): Promise<ProposedCheck[]> {
    const source = `the conventions for ${project.folder}${project.manifests[0]}`;
    try {
      const checks = await conventionalChecks(project, 'proposal');
      return await Promise.all(checks.map(async (check) => ({ ...check, source, calls: await callsOf([check], this.files) })));
    } catch (error) {
      if (!isHalt(error, 'missing-checks')) throw error;
      this.warnings.push(error.message);
      return [];
    }
  }

  /** `excused` are the projects whose tests the CI runs with a secret, which no convention can replace. */
  async fillByConvention(excused: Set<Project>): Promise<void> {
    const ciTests = this.checks.some(({ name }) => name === 'test');
    const byCi = await this.reachedBy('lint', 'typecheck', 'test');
    const testedByCi = await this.reachedBy('test');
    for (const project of this.projects) {
      const members = await Promise.all([...testedByCi].map((inner) => isMember(inner, project)));
      const outer = await Promise.all(this.projects.map((other) => isMember(project, other)));
      const isChecked = (await this.reachedBy('lint', 'typecheck', 'test')).has(project);
      if ((await this.reachedBy('test')).has(project) || members.includes(true)) continue;
      if (isChecked && outer.includes(true) && project.ecosystem !== python) continue;

      // A linter that the CI does not run may well fail, so beside a CI only missing tests are added.
      const onlyTests = ciTests || byCi.has(project);
      const canRun = ({ name, calls }: ProposedCheck) => name !== 'test' || !(excused.has(project) || calls[0]?.role === 'browser-test');
      const all = (await this.conventions(project)).filter(canRun);
      const wanted = onlyTests ? all.filter(({ name }) => name === 'setup' || name === 'test') : all;
      if (wanted.every(({ name }) => name === 'setup')) continue;
      this.checks.push(...withoutRepeats(wanted, this.checks));
    }
  }

  /** Some jobs leave the installing to an action or a cache. */
  async addMissingInstalls(): Promise<void> {
    for (const project of await this.reachedBy('build', 'lint', 'typecheck', 'test')) {
      const installed = await this.reachedBy('setup');
      const members = await Promise.all([...installed].map((inner) => isMember(inner, project)));
      if (!NEEDS_INSTALL.includes(project.ecosystem) || installed.has(project) || members.includes(true)) continue;
      this.checks.unshift(...(await this.conventions(project)).filter(({ name }) => name === 'setup'));
    }
  }
}

function leftOutOf(jobs: ReadJob[], proposer: Proposer): Proposal['leftOut'] {
  const known = new Set(proposer.checks.map(({ run }) => run.replace(/^source \S+ && /, '')));
  return jobs.flatMap(({ job, commands }) =>
    commands.flatMap((command) => {
      const { role, obstacle, folder, run } = command;
      const isWorthNaming = isChecking(role) || (obstacle && !/^(unknown|prepares|history|machine|setup)$/.test(role));
      if (proposer.taken.has(command) || !isWorthNaming || known.has(run)) return [];
      known.add(run);
      const otherwise = role === 'browser-test' ? 'it drives a browser through the whole application' : 'other checks cover that code';
      const reason = obstacle ?? (job.onLinux ? otherwise : 'it does not run on Linux');
      return [{ command: truncate(oneLine(commandOf({ folder, run })), 100), source: describeJob(job), reason }];
    }),
  );
}

export async function proposeChecks(files: Files): Promise<Proposal> {
  const projects = projectsIn(files);
  const ci = await readCi(files, projects.flatMap(({ folder, manifests }) => manifests.map((name) => folder + name)));
  const read = (jobs: Job[]) => Promise.all(jobs.map(async (job) => ({ job, commands: await commandsOf(job, files) })));
  const allJobs = await read(ci.jobs);
  const jobs = allJobs.filter(({ job }) => job.onLinux).sort((one, other) => precedence(one) - precedence(other));

  const proposer = new Proposer(files, projects);
  for (const main of jobs.filter((job) => !isSideJob(job)))
    proposer.take(main, main.commands.filter(({ role, obstacle }) => !obstacle && /^(build|lint|typecheck|test)$/.test(role)));
  for (const side of jobs.filter(isSideJob)) await proposer.fillFrom(side);
  const secretTests = jobs.flatMap(({ commands }) => commands.filter(({ role, obstacle }) => role === 'test' && obstacle === NEEDS_SECRET));
  await proposer.fillByConvention(await projectsReached(secretTests.flatMap(({ calls }) => calls), projects));
  for (const job of jobs) await proposer.fillFrom(job, 'browser-test');
  await proposer.addMissingInstalls();

  // Where building is all that can be done, it is the proof.
  const onlyBuilds = !provesSomething(proposer.checks);
  const checks = inRunningOrder(proposer.checks.map((check) => (onlyBuilds && check.name === 'build' ? { ...check, name: 'typecheck' as const } : check)));
  const forAgents = (await read(ci.agentSetup)).flatMap(({ job, commands }) => setupStepsOf(job, commands));
  const fromCi = mergeSteps([...proposer.steps, ...forAgents]);
  const added = await toolchainSteps(checks.flatMap(({ calls }) => calls), fromCi, files);
  const warnings = [...ci.warnings, ...proposer.warnings];
  if (!checks.some(({ name }) => name === 'test')) warnings.push('No command that runs tests was found.');
  return {
    checks,
    steps: [...added.filter(({ uses }) => uses), ...fromCi, ...added.filter(({ uses }) => !uses)],
    unchecked: uncheckedManifests(projects, await proposer.reachedBy('build', 'lint', 'typecheck', 'test')),
    leftOut: leftOutOf(allJobs, proposer),
    warnings: [...new Set(warnings)],
  };
}
