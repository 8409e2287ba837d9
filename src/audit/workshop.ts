import type { CheckCommands } from '../checks/detect.js';
import { runChecks, type CheckFailure } from '../checks/run.js';
import type { Git } from '../git/git.js';
import { maskSecrets } from '../model/secrets.js';
import type { Environment } from '../process/environment.js';

/** What it takes to run the repository's code. Nothing that holds one may have a model key in reach. */
export interface Workshop {
  checks: CheckCommands;
  secrets: Environment;
  lend: <T>(commit: string, use: (checkout: Git) => Promise<T>) => Promise<T>;
  log: (text: string) => void;
}

/** Runs commands as the checks are run. A test that fails may print a secret of the change, so output is masked. */
export async function runCommands(
  { checks, secrets }: Workshop,
  folder: string,
  commands: CheckCommands['commands'],
  env: Environment = {},
): Promise<CheckFailure | undefined> {
  const failure = await runChecks({ ...checks, commands, env: { ...checks.env, ...env } }, folder, secrets);
  if (!failure) return undefined;
  const [summary = '', output = ''] = await maskSecrets([failure.summary, failure.output]);
  return { ...failure, summary, output };
}
