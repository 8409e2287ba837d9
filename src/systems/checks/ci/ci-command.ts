import type { Meaning } from '../commands/meaning.js';

/** A command of a CI job, with what it needs to run outside that job. */
export interface CiCommand extends Meaning {
  run: string;
  folder: string;
  env: Record<string, string>;
  /** The secrets that the job gives it. */
  secrets: string[];
  /** The virtual environment that the job had activated, from the top of the repository. */
  venv?: string;
  /** Why it cannot be a check. */
  obstacle?: string;
}
