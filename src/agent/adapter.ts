import type { Tier } from '../model/config.js';
import type { ChildResult } from '../process/child.js';
import type { Environment } from '../process/environment.js';

export interface AgentCall {
  role: string;
  mode: 'read' | 'edit';
  tier: Tier;
  /** The model that the config names for this tier. */
  model: string | undefined;
  key: string | undefined;
  schema: { json: string; path: string };
}

export interface Launch {
  program: string;
  args: string[];
  env: Environment;
  /** Variables that the CLI may inherit, beside the general allow-list. */
  inherits: string[];
}

export interface Reply {
  /** Unchecked. */
  answer: unknown;
  /** In US dollars, where the CLI reports it. */
  cost: number;
}

/** How to drive one coding-agent CLI. */
export interface Adapter {
  launch(call: AgentCall): Launch;
  /** Throws a `HaltError` if the run failed. */
  read(result: ChildResult): Reply;
}

export interface PackagedAdapter extends Adapter {
  /** What `setup-agent` installs. */
  package: { name: string; version: string };
  /** Where the CLI finds a key when Epicline is given none. */
  keyVariables: string[];
  /** Files in the home folder that show a person to be signed in. */
  logins: string[];
}
