import { approvalOf } from '../../domain/state/closing-progress.js';
import { epicHead, pullsFrom, type Pull } from '../../domain/state/snapshot.js';
import { epicBranch } from '../../domain/tickets/names.js';
import { deletions } from '../../systems/git/remote.js';
import { repositoryUrl } from '../../systems/github/client/connection.js';
import { mergeRelease, proposeRelease, publishRelease } from '../close/index.js';
import { push, type AdvanceRun } from './run.js';

interface Proposal {
  version: string;
  pull: Pull;
}

/** Opens the release pull request, or rewrites it for the present head. `isHeld`: more work is on its way. */
export async function propose(
  { context, snapshot, releaser }: AdvanceRun,
  version: string,
  isHeld = false,
): Promise<void> {
  const headBranch = epicBranch(snapshot.epic.number);
  const head = epicHead(snapshot) ?? '';
  const open = pullsFrom(snapshot, headBranch).find(({ state }) => state === 'OPEN');
  const at = context.github.now();
  const number = await proposeRelease(context, releaser, snapshot, {
    version,
    head,
    open: open?.number,
    isHeld,
  });
  const url = `${repositoryUrl(releaser.connection)}/pull/${number}`;
  if (!open) snapshot.pulls.push({ number, url, state: 'OPEN', headBranch, head, mergeCommit: undefined });
  snapshot.ledger.proposed = number;
  snapshot.ledger.described = { head, at, ...(isHeld && { isHeld }) };
}

/** Merges the release pull request that a person has signed off with `/sprint-approve`, or queues it. */
export async function merge({ snapshot, releaser }: AdvanceRun, { pull }: Proposal): Promise<void> {
  const head = epicHead(snapshot) ?? '';
  const mergeCommit = await mergeRelease(releaser, snapshot, pull.number, head);
  if (mergeCommit) Object.assign(pull, { state: 'MERGED', head, mergeCommit } satisfies Partial<Pull>);
  else snapshot.ledger.queued = approvalOf(snapshot.epic, head);
}

export async function release(run: AdvanceRun, proposal: Proposal): Promise<void> {
  const { context, snapshot, releaser } = run;
  const { url, claims } = await publishRelease(context, releaser, snapshot, proposal);
  // A branch that holds anything beyond what was merged stays.
  const merged = snapshot.pulls
    .filter(({ state, headBranch, head }) => state === 'MERGED' && snapshot.branches.get(headBranch) === head)
    .map(({ headBranch }) => headBranch);
  const own = [...snapshot.branches.keys()].filter((branch) => branch.startsWith('epicline/'));
  await push(run, deletions([...merged, ...own, ...claims])).catch((error: unknown) => {
    context.log(`The merged branches could not be deleted: ${String(error)}`);
  });
  snapshot.ledger.released = url;
}
