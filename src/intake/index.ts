import { commentsSince, type Comment } from '../github/comments.js';
import { loadSnapshot } from '../github/snapshot.js';
import { openEpics } from '../github/tickets.js';
import type { Command } from '../model/command.js';
import { epicProgress } from '../model/epic-progress.js';
import { asHalt } from '../model/halt.js';
import { hasMarker } from '../model/marker.js';
import { isAgentLabel } from '../model/names.js';
import { ordersOn } from '../model/orders.js';
import type { Snapshot } from '../model/snapshot.js';
import { withDescendants } from '../model/ticket.js';
import type { Context } from '../step/context.js';
import { newAttemptId } from '../step/job.js';
import type { Outcome } from '../step/outcome.js';
import { judgeCommand } from './judge.js';
import { fromComment, markedAmong, postReceipt, receiptFor, recordCommand } from './record.js';

export { fromComment, recordCommand, type Given } from './record.js';

const SWEEP_HOURS = 24;

/** Records the commands whose events never arrived, and gives their Epics. */
async function recordMissed(
  context: Context,
  comments: Comment[],
  wanted: (ticket: number) => boolean,
): Promise<number[]> {
  // An edited comment may no longer be what its author wrote.
  const commands = comments
    .filter(({ created_at, updated_at }) => created_at === updated_at)
    .flatMap((comment) => fromComment(comment) ?? [])
    .filter(({ ticket }) => wanted(ticket));
  const marked = commands.length > 0 ? await markedAmong(context, comments) : [];
  const epics: number[] = [];
  for (const given of commands.filter((each) => !receiptFor(each, marked))) {
    // One command that cannot be answered, as on a locked issue, must not hold up the rest.
    const { data, halt, summary } = await recordCommand(context, given).catch((error: unknown): Outcome => ({
      summary: '',
      halt: asHalt(error, 'intake'),
    }));
    context.log(halt ? `#${given.ticket}: ${halt.message}` : summary);
    if (data) epics.push(data.epic);
  }
  return epics;
}

/** Records what was missed in the whole repository, and gives every Epic that Epicline is working on. */
export async function sweep(context: Context): Promise<number[]> {
  const { github } = context;
  const open = await openEpics(github);
  const recent = await commentsSince(github, new Date(Date.parse(github.now()) - SWEEP_HOURS * 3_600_000));
  const commanded = await recordMissed(context, recent, () => true);
  // An Epic gets its first label from `advance`. If that never ran, only a receipt shows that it should have.
  const isActive = ({ number, labels }: (typeof open)[number]) =>
    labels.some(isAgentLabel) ||
    recent.some(({ body, issue_url }) => hasMarker(body) && issue_url.endsWith(`/${number}`));
  return [...new Set([...open.filter(isActive).map(({ number }) => number), ...commanded])];
}

/** Records the commands that people left on one Epic's tickets while no workflow was listening. */
export async function catchUp(context: Context, { epic }: Snapshot): Promise<void> {
  const tickets = withDescendants(epic).map(({ number }) => number);
  const comments = await commentsSince(context.github, new Date(epic.createdAt));
  await recordMissed(context, comments, (ticket) => tickets.includes(ticket));
}

/** Records the token holder's own command, unless it stands already and there is nothing to resume. */
export async function recordOrder(
  context: Context,
  number: number,
  command: Command & { name: 'execute' | 'close' },
): Promise<void> {
  const snapshot = await loadSnapshot(context.github, number);
  const { epic } = snapshot;
  const progress = epicProgress(snapshot);
  if (progress.stage === 'released' || progress.stage === 'releasing') return;
  const isHeld =
    progress.stage === 'stopped' || [progress, ...progress.stories].some(({ stage }) => stage === 'halted');
  const orders = ordersOn([epic], command.name);
  const stands = command.argument
    ? orders.findLast(({ argument }) => argument)?.argument === command.argument
    : orders.length > 0;
  if (stands && !isHeld) return;
  const given = { command, ticket: number, by: 'epicline', source: newAttemptId('local', number) };
  await postReceipt(context, epic, given, true, judgeCommand(snapshot, epic, command));
}
