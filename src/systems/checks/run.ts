import { HaltError } from '../../domain/halt.js';
import { runChild } from '../child-process/child.js';
import { childEnvironment, mask, type Environment } from '../child-process/environment.js';
import type { CheckCommands } from './detect.js';

export interface CheckFailure {
  /** The check's name, such as `lint`. */
  check: string;
  /** It ran to its end, and was neither killed nor out of time. */
  exited: boolean;
  /** It needs a program that is not installed. */
  missing: boolean;
  /** Such as "The test check (`npm test`) exited with 1." */
  summary: string;
  output: string;
}

const TIMEOUT_MINUTES = 30;
const OUTPUT_KEPT = 8000;
const COMMAND_NOT_FOUND = 127;

/** Reads the `checks-env` secret. An error names only the line, because the line may be a secret. */
export function parseChecksEnv(lines: string): Environment {
  return Object.fromEntries(
    lines.split(/\r?\n/).flatMap((line, index) => {
      if (/^\s*(#|$)/.test(line)) return [];
      const [, name, value = ''] = /^\s*([A-Za-z_]\w*)=(.*)$/.exec(line) ?? [];
      if (name) return [[name, value]];
      throw new HaltError(
        'bad-input',
        `Line ${index + 1} of \`checks-env\` is not NAME=value.`,
        'Correct the secret.',
      );
    }),
  );
}

/** Runs the checks in order, up to the first that fails. */
export async function runChecks(
  checks: CheckCommands,
  folder: string,
  secrets: Environment,
): Promise<CheckFailure | undefined> {
  const configured = Object.fromEntries(
    Object.entries(checks.env).map(([name, value]) => [name, String(value)]),
  );
  const env = childEnvironment({ CI: 'true', ...configured, ...secrets });
  for (const { name, command, prelude = '' } of checks.commands) {
    // `pipefail`, or `npm test | tee log` would pass whatever the tests say.
    const args = ['-e', '-o', 'pipefail', '-c', `exec 2>&1\n${prelude}\n${command}`];
    const { failure, code, exceeded, stdout } = await runChild('bash', args, {
      cwd: folder,
      env,
      timeoutMinutes: checks.timeoutMinutes ?? TIMEOUT_MINUTES,
      // The set-up may start a database for the tests.
      spareDaemons: true,
    });
    if (failure) {
      const output = mask(stdout, Object.values(secrets)).slice(-OUTPUT_KEPT);
      return {
        check: name,
        exited: code !== null && !exceeded,
        missing: code === COMMAND_NOT_FOUND,
        summary: `The ${name} check (\`${command}\`) ${failure}.`,
        output,
      };
    }
  }
  return undefined;
}
