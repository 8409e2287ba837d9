import type { CheckCommands } from '../checks/detect.js';
import { runChecks, type CheckFailure } from '../checks/run.js';
import type { ChangedFile } from '../git/diff.js';
import type { Git } from '../git/git.js';
import { textOf } from '../git/patch.js';
import { maskSecrets } from '../model/secrets.js';
import type { Environment } from '../process/environment.js';

/** What it takes to run the repository's code. Nothing that holds one may have a model key in reach. */
export interface Workshop {
  checks: CheckCommands;
  secrets: Environment;
  lend: <T>(commit: string, use: (checkout: Git) => Promise<T>) => Promise<T>;
  log: (text: string) => void;
  /** The change under test, whose secrets must not be shown. */
  files: ChangedFile[];
}

/** Runs commands as the checks are run. A test that fails may print a secret of the change, so output is masked. */
export async function runCommands(
  { checks, secrets, files }: Workshop,
  folder: string,
  commands: CheckCommands['commands'],
  env: Environment = {},
): Promise<CheckFailure | undefined> {
  const failure = await runChecks({ ...checks, commands, env: { ...checks.env, ...env } }, folder, secrets);
  if (!failure) return undefined;
  const added = files.map((file) => textOf(file.added));
  const [summary = '', output = ''] = await maskSecrets([failure.summary, failure.output], added);
  return { ...failure, summary, output };
}
