// A workflow or an action.yml, as GitHub's parser reads it. A value of type `unknown` may be an Expression.
import type { Permissions } from '../github/accounts.js';
import type { Expression } from './expressions.js';

export type Values = Record<string, unknown>;

export interface Step {
  id?: string;
  if?: Expression;
  uses?: string;
  with?: Values;
  run?: unknown;
  shell?: unknown;
  env?: Values;
  'working-directory'?: unknown;
  'continue-on-error'?: unknown;
}

export interface JobDefinition {
  needs?: string | string[];
  if?: Expression;
  permissions?: Permissions;
  concurrency?: Values;
  strategy?: { matrix: Values; 'fail-fast'?: boolean };
  uses?: string;
  with?: Values;
  secrets?: Values;
  'runs-on'?: unknown;
  'timeout-minutes'?: number;
  env?: Values;
  outputs?: Values;
  steps?: Step[];
}

/** The inputs or secrets that something takes, by name. */
export type Declared = Record<string, { type?: string; default?: unknown; required?: boolean } | null>;

/** What stands under an event's name in `on`. */
export interface Trigger {
  types?: string | string[];
  workflows?: string[];
  branches?: string[];
  inputs?: Declared;
  outputs?: Record<string, { value: unknown }>;
  secrets?: Declared;
}

export interface Workflow {
  name: string;
  path: string;
  'run-name'?: unknown;
  on: Record<string, Trigger | null>;
  permissions?: Permissions;
  jobs: Record<string, JobDefinition>;
}

export interface Action {
  inputs?: Declared;
  outputs?: Values;
  runs: { using: string; main: string; steps?: Step[] };
}

/** A job that is ready to run. `home` is the folder that its `$/` names. */
export interface ResolvedJob extends JobDefinition {
  id: string;
  needs: string[];
  permissions: Permissions;
  home?: string;
  /** For a job that uses a reusable workflow. */
  declaredInputs?: Declared;
  declaredOutputs?: Trigger['outputs'];
  called?: ResolvedJob[];
}
