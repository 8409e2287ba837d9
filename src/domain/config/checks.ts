import { z } from 'zod';

/** In the order in which they run. */
export const CHECK_NAMES = ['setup', 'build', 'lint', 'typecheck', 'test'] as const;
export type CheckName = (typeof CHECK_NAMES)[number];

export const DEFAULT_CHECK_MINUTES = 30;

const variableValue = z.union([z.string(), z.number(), z.boolean()]);
const shellCommand = z.string().min(1);

const commandWithEnv = z.strictObject({
  run: shellCommand.describe('The shell command.'),
  env: z
    .record(z.string().regex(/^[A-Za-z_]\w*$/), variableValue)
    .default({})
    .describe('Variables for this command alone.'),
});

const commands = z
  .union([shellCommand, z.array(z.union([shellCommand, commandWithEnv])).min(1)], {
    error: 'must be a shell command, as text, or a list whose items are commands or `{ run, env }`',
  })
  .optional();

export const checkKeys = {
  checks: z
    .strictObject({
      setup: commands.describe('Installs the dependencies. Like the next four, it is a command or a list.'),
      build: commands.describe('Builds what the other checks need.'),
      lint: commands.describe('Lints the code.'),
      typecheck: commands.describe('Checks the types.'),
      test: commands.describe('Runs the tests.'),
      report: z
        .string()
        .min(1)
        .optional()
        .describe(
          'A glob of the JUnit XML files that the tests write, for a runner that Epicline does not know.',
        ),
      env: z
        .record(z.string(), variableValue)
        .default({})
        .describe('Variables for the checks. Secrets belong in `checks-env`.'),
      'timeout-minutes': z
        .number()
        .positive()
        .max(1440)
        .optional()
        .describe(`How long each check may take. By default, ${DEFAULT_CHECK_MINUTES}.`),
    })
    .prefault({})
    .describe('The commands that prove a change. Detected from the repository when absent.'),
};
