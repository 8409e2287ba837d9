import type { Ledger } from '../markers/marker.js';
import { epicBranch } from '../tickets/names.js';
import type { Ticket } from '../tickets/ticket.js';

export interface Pull {
  number: number;
  url: string;
  state: 'OPEN' | 'CLOSED' | 'MERGED';
  headBranch: string;
  head: string;
  mergeCommit: string | undefined;
  /** The standing "request changes" reviews of people with write access on an open Story, oldest first. */
  changeRequests?: { id: number; head: string }[];
}

/** Everything that GitHub knows about one Epic, at one moment. */
export interface Snapshot {
  /** GitHub's clock, so that no decision depends on a runner's. */
  now: string;
  /** The token belongs to a person without write access. GitHub does not tell this for Apps and workflows. */
  readOnly: boolean;
  defaultBranch: { name: string; head: string };
  configFile: Uint8Array | undefined;
  repositoryLabels: string[];
  epic: Ticket;
  ledger: Ledger;
  /** The heads of the Epic's own branches, by name. */
  branches: Map<string, string>;
  /** Pull requests into and out of `epic/N`, oldest first. */
  pulls: Pull[];
  /** The default branch has moved since `epic/N` was known to hold it. `advance` asks git before it syncs. */
  behind: boolean;
  /** Looked up while closing: the newest release tags, and whether `epic/N` lacks the commit of one. */
  releases?: { tags: string[]; missed: boolean };
}

export function epicHead({ branches, epic }: Snapshot): string | undefined {
  return branches.get(epicBranch(epic.number));
}

export function pullsFrom({ pulls }: Snapshot, branch: string): Pull[] {
  return pulls.filter((pull) => pull.headBranch === branch);
}

/** The head counts as well, because `advance` may have died between its push and its note. */
export function hasLanded(snapshot: Snapshot, commit: string | undefined): boolean {
  return commit !== undefined && (commit === epicHead(snapshot) || snapshot.ledger.landed.includes(commit));
}
