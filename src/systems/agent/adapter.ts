import type { z } from 'zod';
import type { Effort } from '../../domain/config/agents.js';
import type { Tier } from '../../domain/config/config.js';
import type { Usage } from '../../domain/usage.js';
import type { Environment } from '../child-process/environment.js';
import type { Limit } from './limit.js';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** The images of a prompt, in a folder that holds nothing else. */
export interface ImageFiles {
  folder: string;
  paths: string[];
}

export interface AgentCall {
  role: string;
  mode: 'read' | 'edit';
  tier: Tier;
  /** The model that the config names for this role and tier. */
  model: string | undefined;
  effort: Effort | undefined;
  turns: number;
  /** How long one shell command may take: as long as a check, since the agent runs the checks too. */
  shellMinutes: number;
  key: string | undefined;
  /** Where there is no key: the path of the file that signs the person in. */
  login: string | undefined;
  /** The broker, or else the gateway. */
  baseUrl: string | undefined;
  /** Whether the requests end up at a gateway, and not at the agent's own vendor. */
  hasGateway: boolean;
  isWalled: boolean;
  prompt: string;
  images?: ImageFiles;
  schema: JsonSchema;
  /** Where the agent runs. */
  folder: string;
  /** An empty folder outside the checkout, for this call alone. */
  scratch: string;
}

export interface Launch {
  program: string;
  args: string[];
  env: Environment;
  /** Standard input, where it must differ from the prompt. */
  input?: string;
  /** What to put into the scratch folder first: the text of a file, or the target of a link. */
  files?: Record<string, string | { link: string } | undefined>;
  /** Where the program records what it spent: a file, or a folder of JSONL files. */
  report?: string;
}

export interface Output {
  code: number | null;
  stdout: string;
  stderr: string;
  report: string;
}

/** By the price list's names. `input_tokens` includes those read from a cache or written to one. */
export type TokenCounts = Partial<
  Record<'input_tokens' | 'output_tokens' | 'cache_read_tokens' | 'cache_write_tokens', number>
>;

export interface Reply {
  /** Not yet checked against its schema. */
  answer: unknown;
  /** As far as the CLI reports it, also for a run that failed. */
  spent: Partial<Usage>;
  /** The tokens of `spent` for which the CLI gives no cost. */
  unpriced?: (TokenCounts & { model?: string })[];
  /** What the CLI says went wrong, whatever its exit code. */
  error?: { message: string; unauthorised: boolean; limit?: Limit; outOfTurns?: boolean };
}

/** How to start one coding agent and read its output. An adapter itself starts no process and writes no file. */
export interface Adapter {
  /** The agent's name in messages. */
  title: string;
  /** Where the agent finds a key when Epicline is given none. */
  keyVariables: string[];
  /** Where it finds a gateway when the config names none. */
  baseUrlVariable?: string;
  /** The file in the home folder that signs a person in. */
  login?: string;
  /** The hosts that it talks to when it is signed in that way. */
  loginHosts?: string[];
  /** The base URL to which a broker would pass its requests. Nothing where the key is no API key. */
  api?(call: Pick<AgentCall, 'key' | 'baseUrl' | 'model'> & { inherited: Environment }): string | undefined;
  /** Names of files and folders from which it would run code or take settings, and that no switch turns off for certain. */
  hazards?: string[];
  /** Names of files that it would obey. A change could use them to instruct its own reviewer. */
  instructionFiles?: string[];
  /** What `setup-agent` installs. */
  package?: { name: string; version: string };
  launch(call: AgentCall): Launch;
  read(output: Output): Reply;
}

export type PackagedAdapter = Adapter & Required<Pick<Adapter, 'package'>>;
