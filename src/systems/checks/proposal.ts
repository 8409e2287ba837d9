// The checks that a repository should have: those of its CI, and the conventional ones where the CI leaves a gap.
import { stringify } from 'yaml';
import { code } from '../../base/markdown/escape.js';
import { SETUP_ACTION_PATH } from '../../domain/config/config.js';
import { inRunningOrder, provesSomething } from './check.js';
import type { SetupStep } from './ci/actions.js';
import type { CiCommand } from './ci/ci-command.js';
import { commandsOf } from './ci/commands.js';
import { setupStepsOf, type ProposedCheck } from './ci/job-checks.js';
import { readCi, type Job } from './ci/jobs.js';
import { leftOutOf, type LeftOut } from './ci/left-out.js';
import { NEEDS_SECRET } from './ci/obstacles.js';
import { isSideJob, mainJobsFirst, type ReadJob } from './ci/ranking.js';
import { isChecking } from './commands/roles.js';
import { projectsReached, uncheckedManifests } from './coverage.js';
import type { Files } from './files.js';
import { mergeSteps } from './merging.js';
import { missingPrograms } from './missing-programs.js';
import { manifestPaths, projectsIn } from './projects.js';
import { Proposer } from './proposer.js';
import { toolchainSteps } from './toolchains.js';

export interface Proposal {
  /** In the order in which they run. */
  checks: ProposedCheck[];
  /** The steps of the set-up action. */
  steps: SetupStep[];
  /** The manifests that no check reaches. */
  unchecked: string[];
  leftOut: LeftOut[];
  warnings: string[];
}

function readJobs(jobs: Job[], files: Files): Promise<ReadJob[]> {
  return Promise.all(jobs.map(async (job) => ({ job, commands: await commandsOf(job, files) })));
}

/** Where building is all that can be done, it stands in as the type check. */
function withProof(checks: ProposedCheck[]): ProposedCheck[] {
  if (provesSomething(checks)) return checks;
  if (checks.every(({ name }) => name === 'setup')) return [];
  return checks.map((check) => (check.name === 'build' ? { ...check, name: 'typecheck' } : check));
}

/** A conventional check still gets its toolchain as the first job that has that toolchain pins it. */
function asPinnedByCi(step: SetupStep, jobs: ReadJob[]): SetupStep[] {
  const actionOf = ({ uses = '' }: SetupStep) => uses.split('@')[0];
  const pinned = jobs.map(({ job }) =>
    setupStepsOf(job, []).filter((other) => other.with && actionOf(other) === actionOf(step)),
  );
  return pinned.find((steps) => steps.length > 0) ?? [step];
}

async function setupSteps(proposer: Proposer, jobs: ReadJob[], files: Files): Promise<SetupStep[]> {
  const known = mergeSteps(proposer.steps);
  const added = await toolchainSteps(
    proposer.checks.flatMap(({ calls }) => calls),
    known,
    files,
  );
  // The toolchains come first, since the scripts may need them.
  const toolchains = added.filter(({ uses }) => uses).flatMap((step) => asPinnedByCi(step, jobs));
  return [...toolchains, ...known, ...added.filter(({ uses }) => !uses)];
}

function warningsOn(checks: ProposedCheck[], steps: SetupStep[]): string[] {
  const missing = missingPrograms(
    checks.flatMap(({ calls }) => calls),
    stringify(steps),
  );
  const warnings = missing.map(
    (program) => `The checks need ${code(program)}. Add a step that installs it to ${SETUP_ACTION_PATH}.`,
  );
  if (!checks.some(({ name }) => name === 'test'))
    warnings.push('No command was found that runs tests and needs no secret.');
  return warnings;
}

export async function proposeChecks(files: Files): Promise<Proposal> {
  const projects = projectsIn(files);
  const ci = await readCi(files, manifestPaths(projects));
  const jobs = mainJobsFirst(await readJobs(ci.jobs, files));
  const reachedBy = (isMeant: (command: CiCommand) => boolean) => {
    const commands = jobs.flatMap((job) => job.commands).filter(isMeant);
    return projectsReached(
      commands.flatMap(({ calls }) => calls),
      projects,
    );
  };

  const proposer = new Proposer(files, projects);
  for (const job of jobs) if (!isSideJob(job)) await proposer.addMainJob(job);
  for (const job of jobs) if (isSideJob(job)) await proposer.addSideJob(job);
  proposer.addUploadedBuilds(jobs);
  for (const job of await readJobs(ci.agentSetup, files)) proposer.addAgentSetup(job);

  // A project that a CI with tests never touches may not be able to pass. It is named as unchecked instead.
  const trustsCi = proposer.has(['test']) && !ci.isIncomplete;
  const touched = await reachedBy(
    ({ role }) => role === 'build' || (isChecking(role) && role !== 'browser-test'),
  );
  const excused = await reachedBy(({ role, obstacle }) => role === 'test' && obstacle === NEEDS_SECRET);
  await proposer.addConventions(
    projects.filter((project) => !trustsCi || touched.has(project)),
    excused,
  );
  for (const job of jobs) proposer.addBrowserTests(job);
  await proposer.addMissingInstalls();

  const checks = inRunningOrder(withProof(proposer.checks));
  const steps = await setupSteps(proposer, jobs, files);
  return {
    checks,
    steps,
    unchecked: uncheckedManifests(projects, await proposer.reachedBy(['build', 'lint', 'typecheck', 'test'])),
    leftOut: leftOutOf(jobs, proposer.taken),
    warnings: [...new Set([...ci.warnings, ...proposer.warnings, ...warningsOn(checks, steps)])],
  };
}
