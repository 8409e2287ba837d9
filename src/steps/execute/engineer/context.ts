import type { CommitStyle } from '../../../domain/commit-style.js';
import type { Config } from '../../../domain/config/config.js';
import type { Agent } from '../../../systems/agent/agent.js';
import type { CheckCommands } from '../../../systems/checks/detect.js';
import type { Git } from '../../../systems/git/git.js';
import type { Context } from '../../runtime/context.js';
import type { Checker } from '../task-loop/checker.js';
import type { Library } from './library.js';

/** What a prompt is made from, beside the request. */
export interface EngineerContext {
  config: Config;
  checks: CheckCommands;
  library: Library;
  /** Given if the checkout has been set up already. */
  checker?: Checker;
  commitStyle?: CommitStyle;
}

export interface BuildContext extends EngineerContext {
  context: Pick<Context, 'checksEnv' | 'log'>;
  agent: Agent;
  checkout: Git;
}
