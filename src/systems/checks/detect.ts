import { CHECK_NAMES } from '../../domain/config/checks.js';
import { CONFIG_PATH, type Config } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import type { Git } from '../git/git.js';
import { wallsFor, type Walls } from '../isolation/walls.js';
import { commandOf, inRunningOrder, parseCheck, provesSomething, type Check } from './check.js';
import { filesAt } from './files.js';
import { defaultChecks } from './projects.js';
import { proposeChecks } from './proposal.js';

export interface CheckCommand {
  name: string;
  /** It runs from the top of the repository, and enters `folder` by itself. */
  command: string;
  /** Such as `apps/web`. Absent for the top. */
  folder?: string;
  /** Shell code that runs before the command, and is not shown. */
  prelude?: string;
  /** A folder outside the checkout that the prelude writes to. */
  scratch?: string;
}

export interface CheckCommands {
  /** In the order in which they run. A name may occur several times. */
  commands: CheckCommand[];
  env: Config['checks']['env'];
  timeoutMinutes?: number;
  walls?: Walls;
}

export function asCommands(checks: Check[]): CheckCommand[] {
  return inRunningOrder(checks).map((check) => ({
    name: check.name,
    command: commandOf(check),
    folder: check.folder.slice(0, -1) || undefined,
  }));
}

export function configuredChecks({ checks }: Config): Check[] {
  return CHECK_NAMES.flatMap((name) =>
    [checks[name] ?? []].flat().map((item) => {
      if (typeof item === 'string') return parseCheck(name, item);
      const variables = Object.entries(item.env).map(([key, value]) => [key, String(value)] as const);
      return { ...parseCheck(name, item.run), env: Object.fromEntries(variables) };
    }),
  );
}

/** The configured checks, or else the default ones. A configured set-up or build replaces only its like. */
export async function checksInUse(config: Config, git: Git, trusted: string): Promise<Check[]> {
  const configured = configuredChecks(config);
  if (provesSomething(configured)) return configured;

  const files = await filesAt(git, trusted);
  const byDefault = await defaultChecks(files);
  const detected = byDefault.length > 0 ? byDefault : (await proposeChecks(files)).checks;
  if (!provesSomething(detected)) {
    throw new HaltError(
      'missing-checks',
      'No checks are configured and none were detected, so nothing could prove a change.',
      `Set \`checks.test\` in ${CONFIG_PATH} on the default branch.`,
    );
  }
  const replaced = new Set(configured.map(({ name }) => name));
  return [...configured, ...detected.filter(({ name }) => !replaced.has(name))];
}

/** Both the config and the detection come from the trusted commit, so a change cannot choose its own checks. */
export async function checkCommands(config: Config, git: Git, trusted: string): Promise<CheckCommands> {
  const { env, 'timeout-minutes': timeoutMinutes } = config.checks;
  const commands = asCommands(await checksInUse(config, git, trusted));
  return { commands, env, timeoutMinutes, walls: wallsFor(config, 'checks') };
}
