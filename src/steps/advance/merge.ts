import { HaltError, isHalt, type Halt } from '../../domain/halt.js';
import type { Work } from '../../domain/state/attempt.js';
import { epicProgress } from '../../domain/state/epic-progress.js';
import { epicHead } from '../../domain/state/snapshot.js';
import { EPIC_TRAILER, epicBranch, STORY_TRAILER } from '../../domain/tickets/names.js';
import { entriesFor, type Ticket } from '../../domain/tickets/ticket.js';
import { mergeCommits } from '../../systems/git/commits.js';
import { changedPaths } from '../../systems/git/diff.js';
import { syncCommit } from '../close/index.js';
import { openClone } from '../runtime/context.js';
import { styledAt } from '../runtime/conventions/commit-style.js';
import { directJob, recordEntry } from '../runtime/job.js';
import type { Range } from '../runtime/verdict.js';
import type { AdvanceRun } from './run.js';

const CONFLICT = 'merge-conflict';
/** While Stories are built, only a sync halts the Epic itself with one of these. */
const SYNC_FAILURES = [CONFLICT, 'gate-failed', 'push-refused'];
const MAX_SYNC_PATHS = 200;

/** Sends the Story back to its agent. A conflict that the agent has already had goes to a person. */
async function sendBack(
  { context, snapshot }: AdvanceRun,
  story: Ticket,
  range: Range,
  conflict: HaltError,
): Promise<void> {
  const job = directJob(context, snapshot, story);
  const wasTried = entriesFor(story, 'verdict').some(
    ({ base, epoch, findings }) =>
      base === range.base && epoch === job.stamp.epoch && findings[0]?.rule === CONFLICT,
  );
  if (wasTried) throw conflict;
  const finding = {
    rule: CONFLICT,
    summary: conflict.message,
    file_line: '',
    suggested_fix: 'Resolve them.',
  };
  await recordEntry(job, {
    ...job.stamp,
    ...range,
    step: 'verdict',
    check: 'gate-2',
    verdict: 'fail',
    findings: [finding],
    cost: 0,
  });
}

async function mergeStory(
  run: AdvanceRun,
  story: Ticket,
  { base, head }: Range,
): Promise<string | undefined> {
  const trusted = run.snapshot.defaultBranch.head;
  const { git } = await openClone(run.context, base, head, trusted);
  const message = await styledAt(git, trusted, {
    subject: `Merge Story #${story.number}: ${story.title}`,
    trailers: { [EPIC_TRAILER]: run.snapshot.epic.number, [STORY_TRAILER]: story.key },
  });
  return mergeCommits(git, base, head, message).catch(async (error: unknown) => {
    if (!isHalt(error, CONFLICT)) throw error;
    await sendBack(run, story, { base, head }, error);
    return undefined;
  });
}

async function mergeBaseBranch(
  { context, snapshot }: AdvanceRun,
  { base, head }: Range,
): Promise<string | undefined> {
  const { epic, baseBranch, defaultBranch } = snapshot;
  const { git } = await openClone(context, base, head, defaultBranch.head);
  if (await git.isAncestor(head, base)) {
    snapshot.ledger.base = head;
    snapshot.behind = false;
    return undefined;
  }
  const subject = `Merge ${baseBranch.name} into ${epicBranch(epic.number)}`;
  const message = { subject, trailers: { [EPIC_TRAILER]: epic.number } };
  return syncCommit(git, snapshot, base, head, await styledAt(git, defaultBranch.head, message));
}

/**
 * Makes the commit that gate 2 will test. If it passes, `epic/N` moves to this very commit. Gives nothing if there
 * is none to test: the snapshot then says why, and leads to another decision.
 */
export function mergeForGate(
  run: AdvanceRun,
  ticket: Ticket,
  { base = '', head = '' }: Work,
): Promise<string | undefined> {
  return ticket.kind === 'epic'
    ? mergeBaseBranch(run, { base, head })
    : mergeStory(run, ticket, { base, head });
}

/** Adds to the halt of a failed sync which files the base branch has changed. Any other halt is given back as it is. */
export async function withSyncPaths(
  { context, snapshot }: AdvanceRun,
  ticket: Ticket,
  halt: Halt,
): Promise<Halt> {
  const head = epicHead(snapshot);
  const isSync = ticket.kind === 'epic' && halt.about !== 'land' && SYNC_FAILURES.includes(halt.reason_code);
  if (!head || !isSync || epicProgress(snapshot).stage !== 'executing') return halt;
  const base = snapshot.baseBranch.head;
  const { git } = await openClone(context, head, base);
  const paths = await changedPaths(git, await git.mergeBase(head, base), base);
  return {
    ...halt,
    required_action: `${halt.required_action} Meanwhile, the Stories go on that name no file which the base branch has changed.`,
    paths: paths.slice(0, MAX_SYNC_PATHS),
  };
}
