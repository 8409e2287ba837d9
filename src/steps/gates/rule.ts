import type { Config } from '../../domain/config/config.js';
import type { Observation } from '../../domain/findings/finding.js';
import type { STORY_TYPES } from '../../domain/tickets/names.js';
import type { Gate } from '../../domain/state/attempt.js';
import type { Ticket } from '../../domain/tickets/ticket.js';
import type { ChangedFile } from '../../systems/git/diff.js';
import type { Git } from '../../systems/git/git.js';
import type { Tree } from '../../systems/git/tree.js';
import type { ReviewedDependency } from '../../systems/github/pulls/dependencies.js';
import type { Trigger } from '../runtime/diff-reading/topics.js';

export interface Change {
  git: Git;
  /** The commit that the change starts from. */
  from: string;
  /** The commit under test. */
  to: string;
  files: ChangedFile[];
  /** All files at `from`, and at `to`. */
  before: Tree;
  after: Tree;
  /** From a commit that the change did not write. */
  config: Config;
  /** Known when the change is a Story's. */
  story?: Ticket;
  /** Also known for a Story that is a file, and so has no ticket. */
  storyType?: (typeof STORY_TYPES)[number];
  /** For a change that is no Story: whether the proof can block it, and as which type of Story it is judged. */
  strictProof?: boolean;
  proofType?: Change['storyType'];
  /** Known when the change is an Epic's. */
  epic?: Ticket;
  /** Known when the change is an Epic's release, and has a version. */
  release?: { version: string; tags: Map<string, string> };
  /** Known where there is a GitHub to ask. */
  reviewDependencies?: () => Promise<ReviewedDependency[] | undefined>;
}

export interface NotRun {
  notRun: string;
  /** What it found in the part of the change that it could read. */
  observations?: Observation[];
}

/** An audit that only reads git objects, and so may run beside a write token. */
export interface Rule {
  name: string;
  gates: Gate[];
  /** Without one, the rule always runs at its gates. */
  when?: Trigger;
  run(change: Change): Observation[] | NotRun | Promise<Observation[] | NotRun>;
}
