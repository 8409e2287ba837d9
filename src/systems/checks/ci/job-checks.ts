// Turns the commands that were chosen from a job into checks, with what they need from the rest of the job.
import type { CheckName } from '../../../domain/config/checks.js';
import type { Check } from '../check.js';
import type { Call } from '../commands/meaning.js';
import { isChecking } from '../commands/roles.js';
import { setupStepOf, type SetupStep } from './actions.js';
import type { CiCommand } from './ci-command.js';
import type { Job } from './jobs.js';
import { serviceStep } from './services.js';
import { CREATE_VENV, VirtualEnvironment } from './virtual-environment.js';

export interface ProposedCheck extends Check {
  /** Where it was found, such as "the job `test` of .github/workflows/ci.yml". */
  source: string;
  calls: Call[];
}

export const describeJob = ({ id, path }: Job): string => `the job \`${id}\` of ${path}`;

/** The check that a command becomes, given the commands of the job that follow it and are taken. */
function nameOf(
  { role, calls }: CiCommand,
  later: CiCommand[],
  isAfterBuild: boolean,
): CheckName | undefined {
  const precedes = (...roles: string[]) => later.some((command) => roles.includes(command.role));
  if (role === 'browser-test') return 'test';
  if (role === 'build' || role === 'lint' || role === 'typecheck' || role === 'test') return role;
  if (role === 'machine' || later.length === 0) return undefined;
  const isForTests = calls.some(({ program }) =>
    /^(playwright|cypress|docker|docker-compose)$/.test(program),
  );
  if (isForTests && !precedes('test', 'browser-test')) return undefined;
  if (role === 'setup' || role === 'alters' || precedes('setup')) return 'setup';
  // It may run the project's own code, whose failure is the agent's to mend.
  return role === 'unknown' || isAfterBuild ? 'build' : 'setup';
}

/** `chosen` are the job's checks and builds. What installs or prepares for them is added. */
export function checksOf(job: Job, commands: CiCommand[], chosen: CiCommand[]): ProposedCheck[] {
  const last = commands.findLastIndex((command) => chosen.includes(command));
  const isSupport = ({ role, obstacle }: CiCommand) =>
    !obstacle && ['setup', 'alters', 'prepares', 'unknown'].includes(role);
  const taken = commands
    .slice(0, last + 1)
    .filter((command) => chosen.includes(command) || isSupport(command));
  const source = describeJob(job);

  const checks: ProposedCheck[] = [];
  const venv = new VirtualEnvironment();
  for (const [at, command] of taken.entries()) {
    const { folder, env, calls } = command;
    const name = nameOf(
      command,
      taken.slice(at + 1),
      checks.some((check) => check.name === 'build'),
    );
    if (!name) continue;
    if (venv.startsAt(command)) checks.push({ name: 'setup', folder, run: CREATE_VENV, source, calls: [] });
    // The checks run again and again in one checkout.
    const run = venv
      .activated(command)
      .replace(/^mkdir (?!-p)/, 'mkdir -p ')
      .replace(/^uv venv\b/, '$& --allow-existing');
    checks.push({ name, folder, run, env, source, calls });
  }
  return checks;
}

/** The toolchains, system packages and services of a job. */
export function setupStepsOf(job: Job, commands: CiCommand[]): SetupStep[] {
  const isForLeftOut = ({ run }: CiCommand) =>
    /\b(cargo-(audit|deny|outdated|fuzz)|govulncheck|pip-audit|goveralls)\b/.test(run);
  // What follows the job's last check serves something else.
  const last = commands.findLastIndex(({ role, obstacle }) => isChecking(role) && !obstacle);
  const scripts = (last === -1 ? commands : commands.slice(0, last))
    .filter(
      (command) => job.onLinux && command.role === 'machine' && !command.obstacle && !isForLeftOut(command),
    )
    .map(({ run, folder, env }) => {
      const variables = Object.entries(env).filter(
        ([name]) => run.includes(name) || /^(PG|MYSQL_)/.test(name),
      );
      return {
        run,
        'working-directory': folder.slice(0, -1) || undefined,
        env: variables.length > 0 ? Object.fromEntries(variables) : undefined,
      };
    });
  const programs = commands.flatMap(({ calls }) => calls.map(({ program }) => program));
  const services = Object.entries(job.services).filter(([, { image }]) => image && !image.includes('${{'));
  return [
    ...job.steps.flatMap((step) => setupStepOf(step, programs) ?? []),
    ...services.map(([name, service]) => serviceStep(name, service)),
    ...scripts,
  ];
}
