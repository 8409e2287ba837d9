import { code } from '../../base/markdown/escape.js';
import type { CheckName } from '../../domain/config/checks.js';
import { isHalt } from '../../domain/halt.js';
import type { SetupStep } from './ci/actions.js';
import type { CiCommand } from './ci/ci-command.js';
import { isKnownCheck } from './ci/commands.js';
import { checksOf, describeJob, setupStepsOf, type ProposedCheck } from './ci/job-checks.js';
import { hasUnstableToolchain, type ReadJob } from './ci/ranking.js';
import { callsOf, pathsNamed, type Call } from './commands/meaning.js';
import type { Role } from './commands/roles.js';
import { isMember, projectsChecked, projectsReached } from './coverage.js';
import type { Project } from './ecosystem.js';
import { node } from './ecosystems/node.js';
import { php } from './ecosystems/php.js';
import { python } from './ecosystems/python.js';
import { ruby } from './ecosystems/ruby.js';
import type { Files } from './files.js';
import { pinsOtherVersion, withoutRepeats } from './merging.js';
import { conventionalChecks, ECOSYSTEMS } from './projects.js';

const PROVING: CheckName[] = ['lint', 'typecheck', 'test'];
/** The tools of the others fetch what they need by themselves. */
const NEEDS_INSTALL = [node, ruby, php];
const HAS_SUBCOMMANDS = /^(cargo|go|ruff|deno|biome|dart|mix)$/;

function runnable({ job, commands }: ReadJob, roles: Role[]): CiCommand[] {
  // The package managers work alike on every system. Little else does.
  const isPortable = ({ calls: [call] }: CiCommand) =>
    ECOSYSTEMS.some(({ programs }) => programs.test(call?.launchers[0] ?? call?.program ?? ''));
  return commands.filter(
    (command) => !command.obstacle && roles.includes(command.role) && (job.onLinux || isPortable(command)),
  );
}

/** The linters and type checkers among the calls, such as `eslint` or `cargo clippy`. */
function toolsIn(calls: Call[]): string[] {
  const tools = calls.filter(({ role, isKnownProgram }) => isKnownProgram && /lint|typecheck/.test(role));
  return tools.map(({ program, args }) =>
    HAS_SUBCOMMANDS.test(program) ? `${program} ${args[0]}` : program,
  );
}

async function holdsAny(project: Project, others: Iterable<Project>): Promise<boolean> {
  return (await Promise.all([...others].map((inner) => isMember(inner, project)))).includes(true);
}

/** Collects checks, the most trusted source first. Each later source only adds what is still missing. */
export class Proposer {
  readonly checks: ProposedCheck[] = [];
  /** The set-up steps of each job that was taken. */
  readonly steps: SetupStep[][] = [];
  readonly warnings: string[] = [];
  readonly taken = new Set<CiCommand>();

  constructor(
    private readonly files: Files,
    private readonly projects: Project[],
  ) {}

  reachedBy(names: CheckName[]): Promise<Set<Project>> {
    return projectsChecked(
      this.checks.filter(({ name }) => names.includes(name)),
      this.projects,
    );
  }

  has(names: CheckName[]): boolean {
    return this.checks.some(({ name }) => names.includes(name));
  }

  async addMainJob(read: ReadJob): Promise<void> {
    // Some CIs write a matrix out as one job for each version.
    const tests = runnable(read, ['test']);
    const scopeOf = ({ folder, calls }: CiCommand | ProposedCheck) =>
      [folder, ...pathsNamed(calls, this.files)].join();
    const tested = this.checks.filter(({ name }) => name === 'test').map(scopeOf);
    const isAnotherLeg =
      tests.length > 0 &&
      tests.every((test) => tested.includes(scopeOf(test))) &&
      pinsOtherVersion(setupStepsOf(read.job, []), this.steps.flat());
    if (isAnotherLeg) await this.addSideJob(read);
    else this.take(read, runnable(read, ['build', ...PROVING]));
  }

  /** `copilot-setup-steps.yml` says how to install, where the CI did not. */
  addAgentSetup({ job, commands }: ReadJob): void {
    const installs = runnable({ job, commands }, ['setup']).filter(
      ({ calls }) => !calls.some(({ program }) => python.programs.test(program)),
    );
    if (!this.has(['setup']))
      this.checks.unshift(
        ...installs.map(({ run, folder, env, calls }) => ({
          name: 'setup' as const,
          run,
          folder,
          env,
          calls,
          source: describeJob(job),
        })),
      );
    this.steps.push(setupStepsOf(job, commands));
  }

  /** Takes the job's checks of a kind that their projects lack so far, and its linters that no check runs yet. */
  async addSideJob(read: ReadJob): Promise<void> {
    const chosen: CiCommand[] = [];
    const tools = toolsIn(this.checks.flatMap(({ calls }) => calls));
    const addsTool = ({ role, calls }: CiCommand) =>
      role !== 'test' &&
      !hasUnstableToolchain(read.job) &&
      toolsIn(calls).some((tool) => !tools.includes(tool));
    for (const name of PROVING) {
      const done = await this.reachedBy([name]);
      for (const command of runnable(read, [name])) {
        // The tests compile the code too, and the job would bring its old or unstable toolchain along.
        if (/^cargo (\+\S+ )?check\b/.test(command.run)) continue;
        const reached = await projectsReached(command.calls, this.projects);
        const addsProject = isKnownCheck(command) && [...reached].some((project) => !done.has(project));
        if (!this.has([name]) || addsProject || addsTool(command)) chosen.push(command);
      }
    }
    // Changing the sources or their dependencies is worth it only for tests. With Composer it is the custom.
    const alters = runnable(read, ['alters']).some(({ run }) => !run.startsWith('composer'));
    if (!alters || chosen.some(({ role }) => role === 'test')) this.takeWithBuilds(read, chosen);
  }

  /** Where the checks download what a side job built, that build must run here. */
  addUploadedBuilds(jobs: ReadJob[]): void {
    const uses = ({ job }: ReadJob, action: string) => job.steps.some((step) => step.uses?.includes(action));
    const isTaken = ({ commands }: ReadJob) => commands.some((command) => this.taken.has(command));
    if (this.has(['build']) || !jobs.some((read) => isTaken(read) && uses(read, 'download-artifact'))) return;
    const builder = jobs.find(
      (read) => uses(read, 'upload-artifact') && runnable(read, ['build']).length > 0,
    );
    if (builder) this.take(builder, runnable(builder, ['build']));
  }

  /** They are slow and need much around them, so they serve only where there is no other test. */
  addBrowserTests(read: ReadJob): void {
    if (!this.has(['test'])) this.takeWithBuilds(read, runnable(read, ['browser-test']));
  }

  /**
   * `candidates` are the projects that may get conventional checks. `excused` are those whose tests the CI runs
   * with a secret, which no convention can replace.
   */
  async addConventions(candidates: Project[], excused: Set<Project>): Promise<void> {
    const ciHasTests = this.has(['test']);
    const checkedByCi = await this.reachedBy(PROVING);
    const testedByCi = await this.reachedBy(['test']);
    for (const project of candidates) {
      if ((await this.isTestedFromOutside(project)) || (await holdsAny(project, testedByCi))) continue;
      // A linter that the CI does not run may well fail, so beside a CI only missing tests are added.
      const onlyTests = ciHasTests || checkedByCi.has(project) || excused.has(project);
      const wanted = (await this.conventionsOf(project)).filter(({ name, calls }) => {
        if (name === 'test') return !excused.has(project) && calls[0]?.role !== 'browser-test';
        return name === 'setup' || !onlyTests;
      });
      if (wanted.some(({ name }) => name !== 'setup'))
        this.checks.push(...withoutRepeats(wanted, this.checks));
    }
  }

  /** Some jobs leave the installing to an action or a cache. */
  async addMissingInstalls(): Promise<void> {
    for (const project of await this.reachedBy(['build', ...PROVING])) {
      if (!NEEDS_INSTALL.includes(project.ecosystem)) continue;
      const installed = await this.reachedBy(['setup']);
      if (installed.has(project) || (await holdsAny(project, installed))) continue;
      this.checks.unshift(...(await this.conventionsOf(project)).filter(({ name }) => name === 'setup'));
    }
  }

  /** Whether it is tested already, or belongs to a workspace that had its turn. Python's packages stand alone. */
  private async isTestedFromOutside(project: Project): Promise<boolean> {
    if ((await this.reachedBy(['test'])).has(project)) return true;
    if (project.ecosystem === python) return false;
    const checked = [...(await this.reachedBy(['build', ...PROVING]))];
    return (await Promise.all(checked.map((outer) => isMember(project, outer)))).includes(true);
  }

  private takeWithBuilds(read: ReadJob, chosen: CiCommand[]): void {
    const last = read.commands.findLastIndex((command) => chosen.includes(command));
    const builds = runnable(read, ['build']).filter((command) => read.commands.indexOf(command) < last);
    this.take(read, [...builds, ...chosen]);
  }

  private take({ job, commands }: ReadJob, chosen: CiCommand[]): void {
    for (const command of chosen) this.taken.add(command);
    const added = withoutRepeats(checksOf(job, commands, chosen), this.checks);
    if (added.every(({ name }) => name === 'setup')) return;
    this.checks.push(...added);
    this.steps.push(setupStepsOf(job, commands));

    const secrets = new Set(commands.flatMap((command) => (command.obstacle ? [] : command.secrets)));
    if (secrets.size === 0) return;
    const names = [...secrets].map(code).join(', ');
    this.warnings.push(
      `The CI gives ${names} to ${describeJob(job)}. If the checks need that, put it in the \`checks-env\` secret.`,
    );
  }

  private async conventionsOf(project: Project): Promise<ProposedCheck[]> {
    const source = `the conventions for ${project.folder}${project.manifests[0]}`;
    try {
      const checks = await conventionalChecks(project, 'proposal');
      return await Promise.all(
        checks.map(async (check) => ({ ...check, source, calls: await callsOf([check], this.files) })),
      );
    } catch (error) {
      if (!isHalt(error, 'missing-checks')) throw error;
      this.warnings.push(error.message);
      return [];
    }
  }
}
