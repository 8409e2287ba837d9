import { atMost } from '../../base/markdown/blocks.js';
import { code } from '../../base/markdown/escape.js';
import { DEFAULT_CHECK_MINUTES } from '../../domain/config/checks.js';
import { HaltError } from '../../domain/halt.js';
import { childEnvironment, mask, type Environment } from '../child-process/environment.js';
import { Git } from '../git/git.js';
import { missingLinkedFiles } from '../git/linked-files.js';
import { describeObstacles, runInside } from '../isolation/walls.js';
import type { CheckCommands } from './detect.js';
import { providePackageManagers } from './package-managers.js';

export interface CheckFailure {
  /** The check's name, such as `lint`. */
  check: string;
  /** It ran to its end, and was neither killed nor out of time. */
  exited: boolean;
  /** It needs a program that is not installed. */
  missing: boolean;
  /** A submodule or an LFS file could not be fetched. The summary names it. */
  lacksFiles?: boolean;
  /** Such as "The test check (`npm test`) exited with 1." */
  summary: string;
  output: string;
}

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
        'Save the secret again, with one NAME=value on each line.',
      );
    }),
  );
}

/** Sentences on the submodules and LFS files that the checkout lacks, since a check may fail for want of them. */
async function describeMissingFiles(folder: string): Promise<string[]> {
  const { submodules, lfsFiles } = await missingLinkedFiles(new Git(folder));
  return Object.entries({ submodules, 'Git LFS files': lfsFiles })
    .filter(([, paths]) => paths.length > 0)
    .map(([kind, paths]) => `These ${kind} could not be fetched: ${atMost(5, paths.map(code)).join(', ')}.`);
}

/** Runs the checks in order, up to the first that fails. */
export async function runChecks(
  checks: CheckCommands,
  folder: string,
  secrets: Environment,
  { expectsFailure = false } = {},
): Promise<CheckFailure | undefined> {
  const configured = Object.fromEntries(
    Object.entries(checks.env).map(([name, value]) => [name, String(value)]),
  );
  for (const check of checks.commands) {
    const { name, command, prelude = '', scratch = [] } = check;
    const walls = checks.walls && { ...checks.walls, writable: checks.walls.writable.concat(scratch) };
    await providePackageManagers(check, folder, walls);
    const env = childEnvironment({ CI: 'true', ...configured, ...secrets });
    // `pipefail`, or `npm test | tee log` would pass whatever the tests say.
    // `--norc`, or bash reads the user's `.bashrc`: it takes Node's pipes for a remote shell's connection.
    const args = ['--norc', '-e', '-o', 'pipefail', '-c', `exec 2>&1\n${prelude}\n${command}`];
    const result = await runInside(walls, ['bash', ...args], {
      cwd: folder,
      env,
      timeoutMinutes: checks.timeoutMinutes ?? DEFAULT_CHECK_MINUTES,
      // The set-up may start a database for the tests.
      spareDaemons: true,
    });
    const { failure, code: exitCode, exceeded, stdout } = result;
    if (failure) {
      const output = mask(stdout, Object.values(secrets)).slice(-OUTPUT_KEPT);
      const missingFiles = expectsFailure ? [] : await describeMissingFiles(folder);
      return {
        check: name,
        exited: exitCode !== null && !exceeded,
        missing: exitCode === COMMAND_NOT_FOUND,
        lacksFiles: missingFiles.length > 0,
        summary: [
          `The ${name} check (\`${command}\`) ${failure}.`,
          ...missingFiles,
          ...(walls ? describeObstacles(result) : []),
        ].join(' '),
        output,
      };
    }
  }
  return undefined;
}
