import { HOUR } from '../../base/time.js';
import { asHalt } from '../../domain/halt.js';
import { hasMarker } from '../../domain/markers/marker.js';
import type { StandaloneJob } from '../../domain/markers/receipt.js';
import { commandsOn } from '../../domain/state/commands.js';
import { epicProgress } from '../../domain/state/epic-progress.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import type { Command } from '../../domain/tickets/command.js';
import { isAgentLabel } from '../../domain/tickets/names.js';
import { withDescendants } from '../../domain/tickets/ticket.js';
import { commentsSince, markedAmong, type Comment } from '../../systems/github/issues/comments.js';
import { reviewCommentsSince, type ReviewComment } from '../../systems/github/pulls/reviews.js';
import { loadAnySnapshot } from '../../systems/github/snapshot/snapshot.js';
import { openEpics } from '../../systems/github/snapshot/tickets.js';
import type { Context } from '../runtime/context.js';
import { newAttemptId } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import { acceptEpicCommand } from './accept.js';
import { overdueJobs } from './overdue.js';
import { fromComment, type ReceivedCommand } from './received-command.js';
import { postReceipt, receiptFor, recordCommand, type FollowUp } from './record.js';

export { fromComment, type ReceivedCommand } from './received-command.js';
export { recordCommand } from './record.js';

const SWEEP_HOURS = 24;

/** Records the commands whose events never arrived. */
async function recordMissed(
  context: Context,
  { comments, inThreads = [] }: { comments: Comment[]; inThreads?: ReviewComment[] },
  wanted: (received: ReceivedCommand) => boolean,
): Promise<FollowUp[]> {
  // An edited comment may no longer be what its author wrote.
  const commands = [...comments, ...inThreads]
    .filter(({ created_at, updated_at }) => created_at === updated_at)
    .sort((a, b) => Date.parse(a.created_at) - Date.parse(b.created_at))
    .flatMap((comment) => fromComment(comment) ?? [])
    .filter(wanted);
  const marked = commands.length > 0 ? await markedAmong(context.github, comments) : [];
  const followUps: FollowUp[] = [];
  for (const received of commands.filter(
    (each) => !receiptFor(each, { number: each.ticket, comments: marked }),
  )) {
    // One command that cannot be answered, as on a locked issue, must not hold up the rest.
    const { data, halt, summary } = await recordCommand(context, received).catch(
      (error: unknown): Outcome => ({
        summary: '',
        halt: asHalt(error, 'intake'),
      }),
    );
    context.log(halt ? `#${received.ticket}: ${halt.message}` : summary);
    if (data) followUps.push(data);
  }
  return followUps;
}

async function sweepFor(context: Context, wanted: (received: ReceivedCommand) => boolean) {
  const { github } = context;
  const open = await openEpics(github);
  const since = new Date(Date.parse(github.now()) - SWEEP_HOURS * HOUR);
  const comments = await commentsSince(github, since);
  const followUps = await recordMissed(
    context,
    { comments, inThreads: await reviewCommentsSince(github, since) },
    wanted,
  );
  // An Epic gets its first label from `advance`. If that never ran, only a receipt shows that it should have.
  const isActive = ({ number, labels }: (typeof open)[number]) =>
    labels.some(isAgentLabel) ||
    comments.some(({ body, issue_url }) => hasMarker(body) && issue_url.endsWith(`/${number}`));
  const commanded = followUps.flatMap(({ epic }) => epic ?? []);
  return {
    epics: [...new Set([...open.filter(isActive).map(({ number }) => number), ...commanded])],
    jobs: [...followUps.flatMap(({ job }) => job ?? []), ...(await overdueJobs(context, comments))],
  };
}

/** Records what was missed in the whole repository. Gives every Epic that Epicline is working on, and the jobs to start. */
export function sweepWithJobs(context: Context): Promise<{ epics: number[]; jobs: StandaloneJob[] }> {
  return sweepFor(context, () => true);
}

/** For a caller that can only advance Epics. It leaves investigations and commands on pull requests to one that can start their jobs. */
export async function sweep(context: Context): Promise<number[]> {
  return (
    await sweepFor(context, ({ command, comment }) => !comment?.onPull && command.name !== 'investigate')
  ).epics;
}

/** Records the commands that people left on one Epic's tickets and pull requests while no workflow was listening. */
export async function catchUp(context: Context, { epic, pulls }: Snapshot): Promise<void> {
  const numbers = [...withDescendants(epic), ...pulls].map(({ number }) => number);
  const comments = await commentsSince(context.github, new Date(epic.createdAt));
  // An investigation and the review of a pull request are jobs, which only a workflow starts.
  const needsJob = ({ command, ticket }: ReceivedCommand) =>
    command.name === 'investigate' || (command.name === 'code-review' && ticket !== epic.number);
  await recordMissed(
    context,
    { comments },
    (received) => numbers.includes(received.ticket) && !needsJob(received),
  );
}

/** Records the token holder's own command, unless it stands already and there is nothing to resume. */
export async function recordDirectCommand(
  context: Context,
  number: number,
  command: Command & { name: 'execute' | 'close' },
): Promise<void> {
  const snapshot = await loadAnySnapshot(context.github, number);
  const { epic } = snapshot;
  const progress = epicProgress(snapshot);
  if (['released', 'releasing', 'merged'].includes(progress.stage)) return;
  const isHeld =
    progress.stage === 'stopped' || [progress, ...progress.stories].some(({ stage }) => stage === 'halted');
  const commands = commandsOn([epic], command.name);
  const stands = command.argument
    ? commands.findLast(({ argument }) => argument)?.argument === command.argument
    : commands.length > 0;
  if (stands && !isHeld) return;
  const received = { command, ticket: number, by: 'epicline', source: newAttemptId('local', number) };
  await postReceipt(context, epic, received, true, acceptEpicCommand(snapshot, epic, command));
}
