import type { ChangedFile } from '../git/diff.js';
import type { Git } from '../git/git.js';
import type { Tree } from '../git/tree.js';
import type { Gate } from '../model/attempt.js';
import type { Observation } from '../model/finding.js';
import type { Ticket } from '../model/ticket.js';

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
  /** Known when the change is a Story's. */
  story?: Ticket;
  /** Known when the change is an Epic's release. */
  release?: { version: string; tags: Map<string, string> };
}

/** An audit that only reads git objects, and so may run beside a write token. */
export interface Rule {
  name: string;
  gates: Gate[];
  run(change: Change): Observation[] | Promise<Observation[]> | { notRun: string };
}
