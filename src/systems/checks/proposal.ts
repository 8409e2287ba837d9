// The checks that a repository should have: those of its CI, and the conventional ones where the CI leaves a gap.
import { inRunningOrder, provesSomething } from './check.js';
import type { SetupStep } from './ci/actions.js';
import { commandsOf, NEEDS_SECRET } from './ci/commands.js';
import { setupStepsOf, type ProposedCheck } from './ci/job-checks.js';
import { readCi, type Job } from './ci/jobs.js';
import { leftOutOf, type LeftOut } from './ci/left-out.js';
import { isSideJob, mainJobsFirst, type ReadJob } from './ci/ranking.js';
import { projectsReached, uncheckedManifests } from './coverage.js';
import type { Files } from './files.js';
import { mergeSteps } from './merging.js';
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
  return checks.map((check) => (check.name === 'build' ? { ...check, name: 'typecheck' } : check));
}

async function setupSteps(proposer: Proposer, agentSetup: ReadJob[], files: Files): Promise<SetupStep[]> {
  const forAgents = agentSetup.flatMap(({ job, commands }) => setupStepsOf(job, commands));
  const known = mergeSteps([...proposer.steps, ...forAgents]);
  const added = await toolchainSteps(
    proposer.checks.flatMap(({ calls }) => calls),
    known,
    files,
  );
  // The toolchains come first, since the scripts may need them.
  return [...added.filter(({ uses }) => uses), ...known, ...added.filter(({ uses }) => !uses)];
}

export async function proposeChecks(files: Files): Promise<Proposal> {
  const projects = projectsIn(files);
  const ci = await readCi(files, manifestPaths(projects));
  const allJobs = await readJobs(ci.jobs, files);
  const jobs = mainJobsFirst(allJobs.filter(({ job }) => job.onLinux));
  const callsWithSecrets = jobs
    .flatMap(({ commands }) => commands)
    .flatMap(({ role, obstacle, calls }) => (role === 'test' && obstacle === NEEDS_SECRET ? calls : []));

  const proposer = new Proposer(files, projects);
  for (const job of jobs) if (!isSideJob(job)) proposer.addMainJob(job);
  for (const job of jobs) if (isSideJob(job)) await proposer.addSideJob(job);
  await proposer.addConventions(await projectsReached(callsWithSecrets, projects));
  for (const job of jobs) proposer.addBrowserTests(job);
  await proposer.addMissingInstalls();

  const noTests = proposer.has(['test']) ? [] : ['No command was found that runs tests and needs no secret.'];
  return {
    checks: inRunningOrder(withProof(proposer.checks)),
    steps: await setupSteps(proposer, await readJobs(ci.agentSetup, files), files),
    unchecked: uncheckedManifests(projects, await proposer.reachedBy(['build', 'lint', 'typecheck', 'test'])),
    leftOut: leftOutOf(allJobs, proposer.taken),
    warnings: [...new Set([...ci.warnings, ...proposer.warnings, ...noTests])],
  };
}
