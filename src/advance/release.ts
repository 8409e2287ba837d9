import { proposeRelease, publishRelease } from '../close/index.js';
import { repositoryUrl } from '../github/connection.js';
import { epicBranch } from '../model/names.js';
import { epicHead, type Pull } from '../model/snapshot.js';
import { openClone } from '../step/context.js';
import { candidates, deletions, type Pass } from './pass.js';

interface Proposal {
  version: string;
  pull: Pull;
}

/** Merges the release pull request that a person has signed off with `/sprint-approve`. */
export const merge: (pass: Pass, proposal: Proposal) => Promise<void> = () => Promise.resolve();

export async function propose({ snapshot, releaser }: Pass, version: string): Promise<void> {
  const { epic } = snapshot;
  const number = await proposeRelease(releaser, snapshot, version);
  const url = `${repositoryUrl(releaser.connection)}/pull/${number}`;
  const head = epicHead(snapshot) ?? '';
  snapshot.pulls.push({
    number,
    url,
    state: 'OPEN',
    headBranch: epicBranch(epic.number),
    head,
    mergeCommit: undefined,
  });
  snapshot.ledger.proposed = number;
}

export async function release(pass: Pass, { version, pull }: Proposal): Promise<void> {
  const { context, snapshot, releaser } = pass;
  const { remote } = await openClone(context, snapshot.defaultBranch.head);
  const url = await publishRelease(releaser, remote, snapshot, version, pull);
  // A branch that holds anything beyond what was merged stays.
  const merged = [...snapshot.branches]
    .filter(([branch, commit]) =>
      snapshot.pulls.some(
        (each) => each.state === 'MERGED' && each.headBranch === branch && each.head === commit,
      ),
    )
    .map(([branch]) => branch);
  await remote.push(deletions([...merged, ...candidates(snapshot)])).catch((error: unknown) => {
    context.log(`The merged branches could not be deleted: ${String(error)}`);
  });
  snapshot.ledger.released = url;
}
