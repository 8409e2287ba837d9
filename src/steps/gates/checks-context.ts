import { maskSecrets } from '../../domain/findings/secrets.js';
import type { CheckCommands } from '../../systems/checks/detect.js';
import { runChecks, type CheckFailure } from '../../systems/checks/run.js';
import type { Environment } from '../../systems/child-process/environment.js';
import type { ChangedFile } from '../../systems/git/diff.js';
import type { Git } from '../../systems/git/git.js';
import { textOf } from '../../systems/git/patch.js';

/** What it takes to run the repository's code. Nothing that holds one may have a model key in reach. */
export interface ChecksContext {
  checks: CheckCommands;
  secrets: Environment;
  withCheckout: <T>(commit: string, use: (checkout: Git) => Promise<T>) => Promise<T>;
  /** A person's own clone. The checks may run in it, but nothing may edit it. */
  personalClone?: Git;
  log: (text: string) => void;
  /** The change under test, whose secrets must not be shown. */
  files: ChangedFile[];
}

/** Runs commands as the checks are run. A test that fails may print a secret of the change, so output is masked. */
export async function runCommands(
  { checks, secrets, files }: ChecksContext,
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
