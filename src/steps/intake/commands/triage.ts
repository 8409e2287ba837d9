import { code } from '../../../base/markdown/escape.js';
import { toMend } from '../../../domain/findings/advice.js';
import { decisionsOf, decisionsOn, findingsOn, type Decision } from '../../../domain/findings/decisions.js';
import { epicFindingsOf, withDecisions } from '../../../domain/findings/review-record.js';
import { parseTriageCommand, waives, type TriageCommand } from '../../../domain/findings/triage-command.js';
import { HaltError } from '../../../domain/halt.js';
import { activeHalt } from '../../../domain/state/commands.js';
import { requireFixable } from '../../../domain/state/fixes.js';
import { storyProgress } from '../../../domain/state/story-progress.js';
import { withDescendants } from '../../../domain/tickets/ticket.js';
import { readConversation, type Conversation } from '../../../systems/github/pulls/conversation.js';
import { gateStatuses } from '../../../systems/github/pulls/statuses.js';
import { readMainBranches } from '../../../systems/github/repository/branches.js';
import {
  fileDeferred,
  haltForQuestions,
  requireMendable,
  rescoreEpic,
  rescorePull,
  type Deferral,
} from '../../review/index.js';
import { decisionsIn } from '../../runtime/decisions.js';
import type { Answer, CommandContext } from '../command-context.js';
import { rerunGates } from '../gates.js';
import { refuse } from './epic-command.js';
import { pullNumberOf } from './review.js';

type Known = NonNullable<Answer['findings']>[number] & { byGate: boolean };

/** The engineer needs the findings to fix, and the retro those that were dismissed. */
const KEPT_WITH = ['fix', 'dismiss', 'reject'];

const names = (ids: string[]) => ids.map(code).join(', ');

/** A gate's findings are stored only on a ticket, so others can be named but not looked up. An Epic knows its Stories' too. */
function knownFindings({ within }: CommandContext, pull: Conversation | undefined): Known[] {
  const reviewed = [
    ...(pull?.summary?.record.findings ?? []),
    ...(within ? epicFindingsOf(within.ticket) : []),
  ];
  const stored = (within ? withDescendants(within.ticket) : []).flatMap(findingsOn);
  return [
    ...reviewed.map((finding) => ({ ...finding, byGate: false })),
    ...stored.map((finding) => ({ ...finding, byGate: finding.check?.startsWith('gate') ?? false })),
  ];
}

function requireDecidable(triageCommand: TriageCommand, found: Known[], hasGates: boolean): void {
  const unknown = triageCommand.ids.filter((id) => !found.some((finding) => finding.id === id));
  if (unknown.length > 0 && (!hasGates || !waives(triageCommand))) {
    const mend = "Copy the id from the review's summary.";
    throw new HaltError(
      'bad-input',
      `The review has no finding ${names(unknown)}.`,
      hasGates ? `${mend} A gate's finding can be waived, with \`wontfix\` and a reason.` : mend,
    );
  }
  const ofGates = [...unknown, ...found.filter(({ byGate }) => byGate).map(({ id }) => id)];
  if (ofGates.length > 0 && waives(triageCommand) && !triageCommand.reason) {
    throw new HaltError(
      'bad-input',
      `The review has no finding ${names(ofGates)}, and a gate's finding is waived only with a reason.`,
      'Check the id, or give the reason after the decision.',
    );
  }
}

function needsFixStory({ snapshot, ticket }: NonNullable<CommandContext['within']>): boolean {
  return ticket.kind === 'epic' || storyProgress(snapshot, ticket).stage === 'done';
}

/** In an Epic, `advance` sends the work back. Elsewhere the fix is a job of its own. */
async function fixJob(
  { context, scope, within }: CommandContext,
  pull: Conversation | undefined,
): Promise<Answer['job']> {
  if (within && needsFixStory(within)) requireFixable(within.snapshot);
  else if (within && !(pull?.open ?? within.ticket.open))
    throw refuse(
      'The change was closed without being merged.',
      'Reopen it, or use `defer` to keep the finding.',
    );
  if (within || !pull) return undefined;
  if (scope === 'review')
    throw refuse('Only the workflow `sdlc.yml` lets an agent push.', 'Push the fix yourself.');
  requireMendable(pull, await readMainBranches(context.github));
  return { job: 'fix', ticket: pull.number };
}

/** Updates the scorecards, and files what is deferred. A gate's finding is on no scorecard. */
async function apply(
  { context, received, within }: CommandContext,
  pull: Conversation | undefined,
  decisions: Decision[],
  deferredByGate: Deferral[],
): Promise<void> {
  if (pull) await rescorePull(context, pull, [...(await decisionsIn(context.github, pull)), ...decisions]);
  if (within) await rescoreEpic(context, within.ticket, decisions);
  await fileDeferred(context.github, pull?.number ?? received.ticket, deferredByGate);
}

async function pullOf(commandContext: CommandContext): Promise<Conversation | undefined> {
  const { context, received, pull, within } = commandContext;
  const number = pullNumberOf(commandContext);
  if (number !== undefined) return pull ?? readConversation(context.github, number);
  if (within?.ticket.kind === 'epic') return undefined;
  throw refuse(
    `#${received.ticket} has no findings.`,
    'Give the command on a pull request, its Story, or an Epic.',
  );
}

/** Everything here can be done twice, and is done before the receipt, so a crash loses no part of a decision. */
export async function triage(commandContext: CommandContext): Promise<Answer> {
  const { context, received, within } = commandContext;
  const pull = await pullOf(commandContext);
  const inThreadOf = pull?.remarks.find(({ source }) => source === received.source)?.finding;
  const triageCommand = parseTriageCommand(received.command.argument, inThreadOf);
  const { ids, decision } = triageCommand;

  const known = knownFindings(commandContext, pull);
  const lookUp = (id: string) => known.find((finding) => finding.id === id);
  const found = ids.flatMap((id) => lookUp(id) ?? []);
  const ofGates = ids.filter((id) => lookUp(id)?.byGate !== false);
  // In an Epic, it is `advance` that runs a gate again.
  const gates = pull && !within && ofGates.length > 0 ? await gateStatuses(context.github, pull.head) : [];
  requireDecidable(triageCommand, found, gates.length > 0 || known.some(({ byGate }) => byGate));
  const job = decision === 'fix' ? await fixJob(commandContext, pull) : undefined;

  const decisions = [
    ...(within ? decisionsOn(within.ticket) : []),
    ...decisionsOf(triageCommand, received.by),
  ];
  const deferred = (decision === 'defer' ? ofGates : []).map((id) => ({
    ...(lookUp(id) ?? { id, summary: "A gate's finding.", file_line: '' }),
    decided: { ...triageCommand, by: received.by },
  }));
  if (!context.dryRun) await apply(commandContext, pull, decisions, deferred);
  const isHeld =
    within?.ticket.kind === 'story' &&
    activeHalt(within.snapshot.epic, within.ticket)?.reason_code === 'gate-failed';
  const notes = [
    `Recorded ${code(decision)} for ${names(ids)}.`,
    found.length < ids.length && "An id that the review does not know is taken for a gate's.",
    !context.dryRun && (await rerunGates(context.github, gates)),
    decision === 'fix' &&
      (within && needsFixStory(within)
        ? 'A new Story will mend it, and go through the gates before the release.'
        : 'The agent will mend the change, which then goes through the gates.'),
  ];
  return {
    reply: notes.filter(Boolean).join(' '),
    ruling: triageCommand,
    findings: KEPT_WITH.includes(decision) ? found.map(toMend) : undefined,
    job,
    remains: isHeld
      ? haltForQuestions(withDecisions(pull?.summary?.record.findings ?? [], decisions))
      : undefined,
  };
}
