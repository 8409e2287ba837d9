import type { Attempt } from '../../domain/state/attempt.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import type { BranchUpdates } from '../../systems/git/remote.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { openClone, pushBranches, type Context } from '../runtime/context.js';

/** One run of `advance`. Each move also updates the snapshot, so the next decision needs no second read. */
export interface AdvanceRun {
  context: Context;
  snapshot: Snapshot;
  /** Opens the release pull request and publishes the release. With an App's token, both start workflows. */
  releaser: GitHub;
  local: boolean;
  /** Recorded in the ledger, and still to be launched. */
  started: Attempt[];
}

export async function push({ context, snapshot }: AdvanceRun, updates: BranchUpdates): Promise<void> {
  const { remote } = await openClone(context, ...Object.values(updates).map((commit) => commit ?? undefined));
  await pushBranches(remote, snapshot, updates);
}

/** The branches that hold a commit for a gate to test. */
export function candidates({ branches }: Snapshot): string[] {
  return [...branches.keys()].filter((branch) => /^epicline\/epic-\d+\/[0-9a-f]+$/.test(branch));
}
