import { code } from '../../base/markdown/escape.js';
import { parseConfig, type Config } from '../../domain/config/config.js';
import { isHalt } from '../../domain/halt.js';
import { detectRelease } from '../../steps/close/index.js';
import { configAt } from '../../steps/runtime/trusted-config.js';
import { asCommands } from '../../systems/checks/detect.js';
import { filesAt } from '../../systems/checks/files.js';
import { proposeChecks, type Proposal } from '../../systems/checks/proposal.js';
import { runChecks, type CheckFailure } from '../../systems/checks/run.js';
import { withLinkedFiles, withScratchCheckout } from '../../systems/git/checkout.js';
import type { Git } from '../../systems/git/git.js';

type ReleaseReport = Awaited<ReturnType<typeof detectRelease>>;

export interface Detection extends Proposal, Omit<ReleaseReport, 'warnings'> {
  releaseWarnings: ReleaseReport['warnings'];
  /** The commit's config, or the defaults if it is not valid. */
  config: Config;
}

export function uncheckedWarning(manifests: string[]): string[] {
  return manifests.length > 0 ? [`No check covers ${manifests.map(code).join(', ')}.`] : [];
}

/** How a repository checks and releases at a commit. It reads only git objects. */
export async function detect(git: Git, commit: string): Promise<Detection> {
  const configFaults: string[] = [];
  const config = await configAt(git, commit).catch((error: unknown) => {
    if (!isHalt(error, 'bad-config')) throw error;
    configFaults.push(error.message);
    return parseConfig(undefined);
  });
  const proposal = await proposeChecks(await filesAt(git, commit));
  const { warnings: releaseWarnings, ...releasing } = await detectRelease(git, commit, config);
  return {
    ...proposal,
    ...releasing,
    releaseWarnings,
    config,
    warnings: [...configFaults, ...proposal.warnings],
  };
}

export function warningsOf({ warnings, unchecked, releaseWarnings }: Detection): string[] {
  return [
    ...warnings,
    ...uncheckedWarning(unchecked),
    ...releaseWarnings.map(({ message, mend }) => `${message} ${mend}`),
  ];
}

export interface CheckRun {
  name: string;
  command: string;
  status: 'pass' | 'fail' | 'not-run';
  failure?: CheckFailure;
}

/** Runs the detected checks in a clean checkout. It goes on after a failure, unless the others depend on that check. */
export function tryChecks(
  git: Git,
  commit: string,
  { checks, config }: Detection,
  log: (text: string) => void,
): Promise<CheckRun[]> {
  const { env, 'timeout-minutes': timeoutMinutes } = config.checks;
  const runAll = async ({ folder }: Git) => {
    const runs: CheckRun[] = [];
    for (const check of asCommands(checks)) {
      const { name, command } = check;
      if (runs.some((run) => run.failure && (run.name === 'setup' || run.name === 'build'))) {
        runs.push({ name, command, status: 'not-run' });
        continue;
      }
      log(`Running ${command}`);
      const failure = await runChecks({ commands: [check], env, timeoutMinutes }, folder, {});
      runs.push({ name, command, status: failure ? 'fail' : 'pass', failure });
    }
    return runs;
  };
  return withScratchCheckout(git, commit, withLinkedFiles(git, runAll));
}
