import { CONFIG_PATH, type Config } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import type { Git } from '../git/git.js';
import { CHECK_NAMES, provesSomething, quote } from './ecosystem.js';
import { detectProjects } from './ecosystems.js';
import type { Detected } from './ecosystems.js';

export interface CheckCommands {
  /** In the order in which they run. In a repository of several projects, a name occurs once for each. */
  commands: { name: string; command: string; prelude?: string }[];
  env: Config['checks']['env'];
  timeoutMinutes?: number;
}

function commandsOf(projects: Detected[]): CheckCommands['commands'] {
  return CHECK_NAMES.flatMap((name) =>
    projects.flatMap(({ folder, prelude, [name]: command }) => {
      if (!command) return [];
      if (!folder) return [{ name, command, prelude }];
      const enter = `cd ${quote(`./${folder.slice(0, -1)}`)}`;
      return [{ name, command: `(${enter} && ${command})`, prelude }];
    }),
  );
}

/** Both the config and the detection come from the trusted commit, so a change cannot choose its own checks. */
export async function checkCommands(config: Config, git: Git, trusted: string): Promise<CheckCommands> {
  const { env, 'timeout-minutes': timeoutMinutes, ...configured } = config.checks;
  const own = { ...configured, folder: '' };
  if (provesSomething(own)) return { commands: commandsOf([own]), env, timeoutMinutes };

  const detected = await detectProjects(git, trusted);
  if (detected.length === 0) {
    throw new HaltError(
      'missing-checks',
      'No checks are configured and none were detected for Node, Python, Go or Rust, so nothing could prove a change.',
      `Set \`checks.test\` in ${CONFIG_PATH} on the default branch.`,
    );
  }
  const projects = own.setup ? [own, ...detected.map((each) => ({ ...each, setup: undefined }))] : detected;
  return { commands: commandsOf(projects), env, timeoutMinutes };
}
