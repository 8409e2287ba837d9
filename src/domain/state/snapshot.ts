import type { HaltError } from '../halt.js';
import type { Ledger } from '../markers/marker.js';
import { epicBranch, issueBranch, storyBranch, unfinishedPrefix } from '../tickets/names.js';
import type { Ticket } from '../tickets/ticket.js';

export interface Pull {
  number: number;
  url: string;
  state: 'OPEN' | 'CLOSED' | 'MERGED';
  headBranch: string;
  head: string;
  mergeCommit: string | undefined;
  /** Whether anything has been written on it. */
  discussed?: boolean;
  /** The "request changes" reviews that people with write access have not withdrawn, oldest first. */
  changeRequests?: { id: number; head: string }[];
}

export interface Branch {
  name: string;
  head: string;
}

/** The two are the same branch unless the config has `base-branch`. */
export interface MainBranches {
  /** Config, prompts and workflows come from here. */
  defaultBranch: Branch;
  /** Work starts from here, and merges into here. */
  baseBranch: Branch;
  /** Why the base branch cannot be found. `baseBranch` is then the default branch, and is good for display only. */
  baseBranchFault?: HaltError;
  configFile: Uint8Array | undefined;
}

/** Everything that GitHub knows about one Epic or one single issue, at one moment. */
export interface Snapshot extends MainBranches {
  /** GitHub's clock, so that no decision depends on a runner's. */
  now: string;
  /** The token belongs to a person without write access. GitHub does not tell this for Apps and workflows. */
  readOnly: boolean;
  repositoryLabels: string[];
  /** The top ticket. A single issue has no Epic, so this is the issue itself. */
  epic: Ticket;
  /** What `advance` has started and landed so far. It is stored in the status comment. */
  ledger: Ledger;
  /** The heads of the Epic's own branches, by name. */
  branches: Map<string, string>;
  /** Pull requests into and out of `epic/N`, or those of a single issue, oldest first. */
  pulls: Pull[];
  /** The base branch has moved since `epic/N` was known to hold it. `advance` asks git before it syncs. */
  behind: boolean;
  /** The newest tags, and while closing, whether `epic/N` lacks the commit of a release. */
  releases?: { tags: string[]; missed: boolean };
}

export function requireBaseBranch({ baseBranchFault }: MainBranches): void {
  if (baseBranchFault) throw baseBranchFault;
}

export function epicHead({ branches, epic }: Snapshot): string | undefined {
  return branches.get(epicBranch(epic.number));
}

export function branchOf({ epic }: Snapshot, story: Ticket): string {
  return story.single ? issueBranch(story.number) : storyBranch(epic.number, story.key);
}

/** The heads of the branches that keep a Story's unfinished work, by name. A publisher leaves one at most. */
export function unfinishedBranches({ epic, branches }: Snapshot, story: Ticket): Map<string, string> {
  const prefix = unfinishedPrefix(epic.number, story.number);
  return new Map([...branches].filter(([name]) => name.startsWith(prefix)));
}

/** The branch that Stories merge into. `epic/N` has no head until it is created. */
export function mergeTarget(snapshot: Snapshot): { name: string; head: string | undefined } {
  const { epic, baseBranch } = snapshot;
  return epic.single ? baseBranch : { name: epicBranch(epic.number), head: epicHead(snapshot) };
}

export function pullsFrom({ pulls }: Snapshot, branch: string): Pull[] {
  return pulls.filter((pull) => pull.headBranch === branch);
}

/** Whether `epic/N` was moved to this commit. Its head counts too: `advance` may have died before it saved the ledger. */
export function hasLanded(snapshot: Snapshot, commit: string | undefined): boolean {
  return commit !== undefined && (commit === epicHead(snapshot) || snapshot.ledger.landed.includes(commit));
}
