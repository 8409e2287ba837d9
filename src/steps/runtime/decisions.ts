import { decisionsOf, decisionsOn, type Decision } from '../../domain/findings/decisions.js';
import { isOpen, withDecisions, type Tracked } from '../../domain/findings/review-record.js';
import { parseTriageCommand, waives, type TriageCommand } from '../../domain/findings/triage-command.js';
import { unlessHalted } from '../../domain/halt.js';
import { parseCommand } from '../../domain/tickets/command.js';
import { notesOf } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { readConversation, type Conversation, type Remark } from '../../systems/github/pulls/conversation.js';
import { hasWriteAccess } from '../../systems/github/repository/access.js';
import type { CheckTarget } from './verdict.js';

/** An edited comment may no longer be what its author wrote, and a malformed one decides nothing. */
function triageCommandIn({ body, edited, finding }: Remark): TriageCommand | undefined {
  const command = parseCommand(body);
  if (command?.name !== 'triage' || edited) return undefined;
  return unlessHalted(() => parseTriageCommand(command.argument, finding));
}

/**
 * The decisions on a pull request, oldest first. A command counts by its receipt, and by itself where it has none,
 * since a team that uses only the gates has no job that writes one.
 */
export async function decisionsIn(github: GitHub, conversation: Conversation): Promise<Decision[]> {
  const receipts = notesOf(conversation, 'receipt');
  const given = receipts.flatMap(({ accepted, ruling, by, source, comment }) => {
    const { id, at } = conversation.remarks.find((remark) => remark.source === source) ?? comment;
    return accepted && ruling ? { ruling, by, id, at } : [];
  });
  for (const remark of conversation.remarks) {
    const ruling = receipts.some(({ source }) => source === remark.source)
      ? undefined
      : triageCommandIn(remark);
    if (ruling && (await hasWriteAccess(github, remark.by))) given.push({ ...remark, ruling });
  }
  return given
    .sort((a, b) => Date.parse(a.at) - Date.parse(b.at) || a.id - b.id)
    .flatMap(({ ruling, by, id }) => decisionsOf(ruling, by, id));
}

/** The findings of a pull request's review that nobody has mended or waived. */
export async function unsettledFindings(github: GitHub, pull: Conversation): Promise<Tracked[]> {
  return withDecisions(pull.summary?.record.findings ?? [], await decisionsIn(github, pull)).filter(isOpen);
}

/** The decisions that bear on a change: those on its ticket, if it has one, or else on its pull request. */
export async function loadDecisions(
  { context: { github }, job, check }: CheckTarget,
  pull: number | undefined,
): Promise<Decision[]> {
  const onPull = async () => (pull ? decisionsIn(github, await readConversation(github, pull)) : []);
  // A gate's finding is waived only with a reason.
  return (job ? decisionsOn(job.ticket) : await onPull()).filter(
    (each) => check === 'review' || !waives(each) || each.reason,
  );
}
