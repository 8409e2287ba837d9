import { blocks, count } from '../../base/markdown/blocks.js';
import { code } from '../../base/markdown/escape.js';
import type { Attempt } from '../../domain/state/attempt.js';
import { landedRelease, releaseName } from '../../domain/state/release.js';
import { branchOf, pullsFrom } from '../../domain/state/snapshot.js';
import { candidateBranch, epicBranch } from '../../domain/tickets/names.js';
import {
  criteriaDigest,
  issueOf,
  keysDigest,
  referenceTo,
  shapeOf,
  textDigest,
  type Ticket,
} from '../../domain/tickets/ticket.js';
import { deletions } from '../../systems/git/remote.js';
import { postNote } from '../../systems/github/issues/comments.js';
import { updateIssue } from '../../systems/github/issues/issues.js';
import { closePull } from '../../systems/github/pulls/pulls.js';
import { cancelRuns } from '../../systems/github/repository/runs.js';
import { warnOfUnknownScheme } from '../close/index.js';
import { findKnownChecks } from '../gates/index.js';
import { describeWork } from '../status/index.js';
import { newAttemptId, postHalt } from '../runtime/job.js';
import type { Move } from './decide.js';
import { mergeForGate, withSyncPaths } from './merge.js';
import { candidates, push, type AdvanceRun } from './run.js';
import { merge, propose, release } from './release.js';

async function start(
  run: AdvanceRun,
  { ticket, work, tries }: Extract<Move, { move: 'start' }>,
): Promise<void> {
  const { snapshot, local } = run;
  const { ledger, epic, now } = snapshot;
  const mergeCommit = work.gate === 2 ? await mergeForGate(run, ticket, work) : undefined;
  if (work.gate === 2 && !mergeCommit) return;
  // A person merges a single issue, so no commit is kept for it. Its gate makes the same merge again.
  const tested = ticket.single ? undefined : mergeCommit;
  if (tested) await push(run, { [candidateBranch(epic.number, tested)]: tested });
  const id = newAttemptId(work.step, ticket.number);
  const keys = work.gate && ticket !== epic ? keysDigest(ticket) : undefined;
  const attempt: Attempt = {
    v: 1,
    id,
    epic: epic.number,
    ...work,
    merge: tested,
    keys,
    criteria: work.gate === 1 ? criteriaDigest(ticket) : undefined,
    shape: epic.single ? undefined : shapeOf(epic),
    trusted: work.gate && snapshot.defaultBranch.head,
    tries,
    started: now,
    local,
  };
  attempt.known = await findKnownChecks(run.context, snapshot, ticket, attempt);
  ledger.attempts = [...ledger.attempts.filter((other) => other.ticket !== ticket.number), attempt];
  run.started = [...run.started.filter((other) => other.ticket !== ticket.number), attempt];
}

function askApproval({ context }: AdvanceRun, task: Ticket): Promise<void> {
  const why = task.fromOutsider ? 'was written by someone without write access' : 'is marked as high-risk';
  const text = blocks(
    '### Waiting for approval',
    `${task.within ? `The Task ${code(task.key)}` : 'This work'} ${why}, so no agent starts on it until a maintainer comments \`/sprint-approve\` here. ` +
      'The approval covers the title and text as they are now, and lapses if either changes.',
  );
  return postNote(
    context.github,
    issueOf(task),
    'approval-request',
    { ticket: issueOf(task).number, digest: textDigest(task) },
    text,
  );
}

/** The ticket is closed last, so that a run which dies before that does all of it again. */
async function giveUp({ context: { github }, snapshot }: AdvanceRun, story: Ticket): Promise<void> {
  for (const pull of pullsFrom(snapshot, branchOf(snapshot, story))) {
    if (pull.state === 'OPEN') await closePull(github, pull.number);
  }
  await updateIssue(github, story, { state: 'closed', state_reason: 'not_planned' });
  story.open = false;
}

export async function apply(run: AdvanceRun, move: Move): Promise<void> {
  const { context, snapshot } = run;
  const branch = epicBranch(snapshot.epic.number);
  switch (move.move) {
    case 'branch':
      await warnOfUnknownScheme(context, snapshot);
      await push(run, { [branch]: snapshot.baseBranch.head });
      snapshot.ledger.base = snapshot.baseBranch.head;
      return;
    case 'cancel':
      await cancelRuns(context.github, move.attempts);
      // A run that is not listed yet finds its attempt gone, and leaves.
      snapshot.ledger.attempts = snapshot.ledger.attempts.filter((each) => !move.attempts.includes(each));
      return;
    case 'start':
      return start(run, move);
    case 'land':
      // Git accepts this only as a fast-forward. Every other candidate was built on the old head, and is void.
      await push(run, { [branch]: move.commit, ...deletions(candidates(snapshot)) });
      snapshot.ledger.landed.push(move.commit);
      return;
    case 'ask-approval':
      return askApproval(run, move.task);
    case 'halt':
      return postHalt(context, move.ticket, await withSyncPaths(run, move.ticket, move.halt));
    case 'propose':
      return propose(run, move.version);
    case 'hold':
      return propose(run, landedRelease(snapshot)?.version ?? '', true);
    case 'give-up':
      return giveUp(run, move.story);
    case 'merge':
      return merge(run, move);
    case 'release':
      return release(run, move);
  }
}

export function describeMove(move: Move, epic: Ticket): string {
  switch (move.move) {
    case 'branch':
      return `Create \`${epicBranch(epic.number)}\``;
    case 'start':
      return `Start ${describeWork(move.work)} for #${move.ticket.number}${move.tries > 1 ? `, try ${move.tries}` : ''}`;
    case 'cancel':
      return `Cancel ${count(move.attempts.length, 'run')}`;
    case 'land':
      return `Move \`${epicBranch(epic.number)}\` to ${move.commit.slice(0, 7)}`;
    case 'ask-approval':
      return `Ask for approval of ${referenceTo(move.task)}`;
    case 'halt':
      return `Halt #${move.ticket.number}: \`${move.halt.reason_code}\``;
    case 'propose':
      return `Open the pull request for ${releaseName(epic, move.version)}`;
    case 'hold':
      return 'Put the release pull request on hold';
    case 'give-up':
      return `Give up #${move.story.number}, and release without it`;
    case 'merge':
      return `Merge #${move.pull.number}, which is signed off`;
    case 'release':
      return `Publish ${releaseName(epic, move.version)}`;
  }
}
