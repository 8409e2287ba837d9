import { mergeCommits } from '../git/commits.js';
import { postNote } from '../github/comments.js';
import { blocks } from '../markdown/blocks.js';
import type { Attempt } from '../model/attempt.js';
import { candidateBranch, EPIC_TRAILER, epicBranch, releaseTag, STORY_TRAILER } from '../model/names.js';
import { textDigest, type Ticket } from '../model/ticket.js';
import { openClone } from '../step/context.js';
import { newAttemptId, postHalt } from '../step/job.js';
import type { Move } from './decide.js';
import { candidates, deletions, push, type Pass } from './pass.js';
import { merge, propose, release } from './release.js';

/** Makes the commit that gate 2 will test. If it passes, `epic/N` moves to this very commit. */
async function pushMerge(pass: Pass, ticket: Ticket, base: string, head: string): Promise<string> {
  const { epic, defaultBranch } = pass.snapshot;
  const { git } = await openClone(pass.context, base, head);
  const trailers = { [EPIC_TRAILER]: epic.number };
  const message =
    ticket === epic
      ? { subject: `Merge ${defaultBranch.name} into ${epicBranch(epic.number)}`, trailers }
      : {
          subject: `Merge Story #${ticket.number}: ${ticket.title}`,
          trailers: { ...trailers, [STORY_TRAILER]: ticket.key },
        };
  const merge = await mergeCommits(git, base, head, message);
  await push(pass, { [candidateBranch(epic.number, merge)]: merge });
  return merge;
}

async function start(pass: Pass, { ticket, work, tries }: Extract<Move, { move: 'start' }>): Promise<void> {
  const { snapshot, local } = pass;
  const { ledger, epic, now } = snapshot;
  const merge =
    work.gate === 2 && work.base && work.head
      ? await pushMerge(pass, ticket, work.base, work.head)
      : undefined;
  const id = newAttemptId(work.step, ticket.number);
  const attempt: Attempt = { v: 1, id, epic: epic.number, ...work, merge, tries, started: now, local };
  ledger.attempts = [...ledger.attempts.filter((other) => other.ticket !== ticket.number), attempt];
  pass.started = [...pass.started.filter((other) => other.ticket !== ticket.number), attempt];
}

function askApproval({ context }: Pass, task: Ticket): Promise<void> {
  const why = task.fromOutsider ? 'was written by someone without write access' : 'is marked as high-risk';
  const text = blocks(
    '### Waiting for approval',
    `This work ${why}, so no agent starts on it until a maintainer comments \`/sprint-approve\` here. ` +
      'The approval covers the title and text as they are now, and lapses if either changes.',
  );
  return postNote(
    context.github,
    task,
    'approval-request',
    { ticket: task.number, digest: textDigest(task) },
    text,
  );
}

export async function apply(pass: Pass, move: Move): Promise<void> {
  const { context, snapshot } = pass;
  const branch = epicBranch(snapshot.epic.number);
  switch (move.move) {
    case 'branch':
      return push(pass, { [branch]: snapshot.defaultBranch.head });
    case 'start':
      return start(pass, move);
    case 'land':
      // Git accepts this only as a fast-forward. Every other candidate was built on the old head, and is void.
      await push(pass, { [branch]: move.commit, ...deletions(candidates(snapshot)) });
      snapshot.ledger.landed.push(move.commit);
      return;
    case 'ask-approval':
      return askApproval(pass, move.task);
    case 'halt':
      return postHalt(context, move.ticket, move.halt);
    case 'propose':
      return propose(pass, move.version);
    case 'merge':
      return merge(pass, move);
    case 'release':
      return release(pass, move);
  }
}

export function describeMove(move: Move, epic: number): string {
  switch (move.move) {
    case 'branch':
      return `Create \`${epicBranch(epic)}\``;
    case 'start': {
      const { step, gate } = move.work;
      const name =
        step === 'gate' ? `gate ${gate}` : step === 'verify' ? `gate ${gate} and the review` : `\`${step}\``;
      return `Start ${name} for #${move.ticket.number}${move.tries > 1 ? `, try ${move.tries}` : ''}`;
    }
    case 'land':
      return `Move \`${epicBranch(epic)}\` to ${move.commit.slice(0, 7)}`;
    case 'ask-approval':
      return `Ask for approval of #${move.task.number}`;
    case 'halt':
      return `Halt #${move.ticket.number}: \`${move.halt.reason_code}\``;
    case 'propose':
      return `Open the pull request for ${releaseTag(move.version)}`;
    case 'merge':
      return `Merge #${move.pull.number}, which is signed off`;
    case 'release':
      return `Release ${releaseTag(move.version)}`;
  }
}
