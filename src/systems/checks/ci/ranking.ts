// Which of the CI's jobs to believe first.
import { isChecking, wordsIn, type Role } from '../commands/roles.js';
import type { CiCommand } from './ci-command.js';
import { isKnownCheck } from './commands.js';
import type { Job } from './jobs.js';
import { NEEDS_RUN } from './obstacles.js';
import { secretsIn } from './variables.js';

export interface ReadJob {
  job: Job;
  commands: CiCommand[];
}

/** Words in the title of a job that has another purpose, or repeats the checks in an unusual setting. */
const SIDE_WORDS = [
  /\b(deploy\w*|cd|release|publish|preview|pages|docs?|documentation|website|docker|image|container|(auto)?fix)\b/,
  /\b(bench\w*|perf\w*|fuzz\w*|mutation|stress|load|size|lighthouse|coverage|codecov|codeql|sonar\w*|security|audit)\b/,
  /\b(nightly|beta|canary|msrv|min|minim\w+|lowest|old|oldest|legacy|compat\w*|multiple|versions|cross|wasm|musl)\b/,
  /\b(external|downstream|upstream|miri|\w*sanitizers?|[amt]san|valgrind|examples?|reproducib\w+|nix|burn|flak[ey]|soak|accuracy|evals?)\b/,
  /\b(smoke|e2e|playwright|cypress|storybook|chromatic|visual|summary|report|artifacts)\b/,
];
/** A workflow that both checks and delivers, such as `ci-cd.yml`. Its name says nothing about one job. */
const PIPELINE = /^(ci|build|tests?)\S*(cd|deploy|release|publish)\S*/i;
/** As in `test-and-coverage`, which is still the job that tests. */
const SECOND_PURPOSE = /(?<=\b(tests?|lint) )(and|with) \w+/g;
const MAIN_WORKFLOW = /\/((run|unit)[-_])?(ci|tests?|main|build|checks?|continuous-integration)\.ya?ml$/i;
const PUBLISHING_ACTION = /release|deploy|publish|^docker\/|download-artifact/;

const has = ({ commands }: ReadJob, role: Role) => commands.some((command) => command.role === role);

export function hasUnstableToolchain({ steps }: Job): boolean {
  return steps.some(({ uses = '', with: { toolchain = '' } }) => /nightly|beta/.test(uses + toolchain));
}

/** A side job only supplies the checks that no other job has. */
export function isSideJob(read: ReadJob): boolean {
  const { job, commands } = read;
  const title = wordsIn(job.title.replace(PIPELINE, '')).replace(SECOND_PURPOSE, '');
  const delivers = has(read, 'publishes') || job.steps.some(({ uses = '' }) => PUBLISHING_ACTION.test(uses));
  const hasKnownCheck = commands.some((command) => !command.obstacle && isKnownCheck(command));
  const onlyGuesses = !hasKnownCheck && !has(read, 'build') && commands.some(({ role }) => isChecking(role));
  return [
    SIDE_WORDS.some((words) => words.test(title)),
    !job.onLinux || job.hasOwnEnvironment,
    onlyGuesses || (delivers && !hasKnownCheck),
    has(read, 'alters'),
    commands.some(({ role, obstacle }) => role === 'build' && obstacle === NEEDS_RUN),
    secretsIn(Object.values(job.env)).length > 0,
    hasUnstableToolchain(job),
  ].includes(true);
}

/** Where jobs differ, the first decides the versions and the way to install. That should be the main test job. */
export function mainJobsFirst(jobs: ReadJob[]): ReadJob[] {
  const drawbacks = (read: ReadJob) =>
    [!read.job.onLinux, !has(read, 'test'), has(read, 'alters'), !MAIN_WORKFLOW.test(read.job.path)].join();
  // `false` sorts before `true`.
  return jobs.toSorted((one, other) => drawbacks(one).localeCompare(drawbacks(other)));
}
