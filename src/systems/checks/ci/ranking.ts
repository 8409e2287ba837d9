// Which of the CI's jobs to believe first.
import { wordsIn } from '../commands/roles.js';
import { isChecking, secretsIn, type CiCommand } from './commands.js';
import type { Job } from './jobs.js';

export interface ReadJob {
  job: Job;
  commands: CiCommand[];
}

/** Words in the title of a job that has another purpose than to check a change, or repeats the checks in an unusual setting. */
const SIDE_WORDS = [
  /\b(deploy\w*|cd|release|publish|preview|pages|docs?|documentation|website|docker|image|container|(auto)?fix)\b/,
  /\b(bench\w*|perf\w*|fuzz\w*|mutation|stress|load|size|lighthouse|coverage|codecov|codeql|sonar\w*|security|audit)\b/,
  /\b(nightly|beta|canary|msrv|min|minim\w+|lowest|old|oldest|legacy|compat\w*|multiple|versions|cross|wasm|musl)\b/,
  /\b(external|downstream|upstream|miri|\w*sanitizers?|[amt]san|valgrind|examples?)\b/,
  /\b(smoke|e2e|playwright|cypress|storybook|chromatic|visual)\b/,
];
const MAIN_WORKFLOW = /\/((run|unit)[-_])?(ci|tests?|main|build|checks?|continuous-integration)\.ya?ml$/i;
const PUBLISHING_ACTION = /release|deploy|publish|^docker\//;

const has = ({ commands }: ReadJob, role: string) => commands.some((command) => command.role === role);

/** A side job only supplies a kind of check that no other job has. */
export function isSideJob(read: ReadJob): boolean {
  const { job, commands } = read;
  const publishes = has(read, 'publishes') || job.steps.some(({ uses = '' }) => PUBLISHING_ACTION.test(uses));
  return (
    SIDE_WORDS.some((words) => words.test(wordsIn(job.title))) ||
    job.hasOwnEnvironment ||
    has(read, 'alters') ||
    secretsIn(Object.values(job.env)).length > 0 ||
    job.steps.some(({ uses = '', with: { toolchain = '' } }) => /nightly|beta/.test(uses + toolchain)) ||
    (publishes && !commands.some(({ role }) => isChecking(role)))
  );
}

/** Where jobs differ, the first decides the versions and the way to install. That should be the main test job. */
export function mainJobsFirst(jobs: ReadJob[]): ReadJob[] {
  const rank = (read: ReadJob) =>
    (has(read, 'test') ? 0 : 4) + (has(read, 'alters') ? 2 : 0) + (MAIN_WORKFLOW.test(read.job.path) ? 0 : 1);
  return jobs.toSorted((one, other) => rank(one) - rank(other));
}
