import { count } from '../../../base/markdown/blocks.js';
import { requireAgent } from '../../../domain/config/agent-choice.js';
import { parseConfig } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import { MAX_ARGUMENT } from '../../../domain/markers/receipt.js';
import { requireFixable } from '../../../domain/state/fixes.js';
import { openFindingsOn, pullOfTicket } from '../../../domain/state/open-points.js';
import { storyProgress } from '../../../domain/state/story-progress.js';
import { wordsOf } from '../../../domain/tickets/command.js';
import { readConversation, type Conversation } from '../../../systems/github/pulls/conversation.js';
import { readMainBranches } from '../../../systems/github/repository/branches.js';
import { failedJobsOn } from '../../execute/index.js';
import { requireMendable } from '../../review/index.js';
import { unsettledFindings } from '../../runtime/decisions.js';
import { pullRemarks } from '../../runtime/remarks.js';
import type { Answer, CommandContext } from '../command-context.js';
import { refuse, requireNotStopped, requirePlan } from './epic-command.js';

type Within = NonNullable<CommandContext['within']>;

const ON_THE_BRANCH = 'The change then goes through the gates and the review again.';
const IN_A_STORY = 'That is a new Story, which goes through the gates and the review before the release.';

/** Says how a Story, an issue or an Epic will get its fix, or throws the reason why it cannot. */
function routeWithin({ snapshot, ticket }: Within, pull: Conversation | undefined): string {
  requireAgent(parseConfig(snapshot.configFile), 'engineer');
  requireNotStopped(snapshot.epic);
  if (ticket.kind !== 'story' && ticket.kind !== 'epic')
    throw refuse('This command is for a pull request.', 'Give it there, or on its Story or Epic.');
  if (ticket.kind === 'epic' || storyProgress(snapshot, ticket).stage === 'done') {
    requireFixable(snapshot);
    requirePlan({ snapshot, ticket, argument: '' });
    return IN_A_STORY;
  }
  if (!ticket.open || !snapshot.epic.open) throw refuse('Its ticket is closed.', 'Reopen that first.');
  if (!pull)
    throw refuse(
      `#${ticket.number} has no pull request yet.`,
      'The engineer reads an ordinary comment there. After a halt, write your words behind `/sprint-resume`.',
    );
  if (!pull.open) throw refuse(`#${pull.number} is closed.`, 'Reopen it first.');
  return ON_THE_BRANCH;
}

/** What a command without words takes on. Throws if that is nothing, before a model is paid to find it out. */
async function describeOpen({ context: { github }, within }: CommandContext, pull: Conversation | undefined) {
  const findings = within
    ? openFindingsOn(within.snapshot, within.ticket)
    : pull && (await unsettledFindings(github, pull));
  const amounts = {
    comment: pull ? (await pullRemarks(github, pull)).length : 0,
    finding: findings?.length ?? 0,
    'failing job': pull ? (await failedJobsOn(github, pull)).length : 0,
  };
  const open = Object.entries(amounts).flatMap(([name, amount]) => (amount > 0 ? count(amount, name) : []));
  if (open.length > 0) return open.join(', ');
  throw refuse(
    'No comment of a maintainer, no finding and no failing workflow run is open here.',
    'Say what to change: `/sprint-fix <what>`.',
  );
}

/** On a pull request that Epicline opened, `advance` has the work done. On any other, the fix is a job of its own. */
export async function fix(commandContext: CommandContext): Promise<Answer> {
  const { context, received, within } = commandContext;
  const argument = wordsOf(received.command);
  if (argument.length > MAX_ARGUMENT) {
    throw new HaltError(
      'bad-input',
      `A command holds at most ${MAX_ARGUMENT} characters.`,
      'Put the details into an ordinary comment, which the engineer reads too, and repeat the command.',
    );
  }
  const number = within && pullOfTicket(within.snapshot, within.ticket)?.number;
  const pull = commandContext.pull ?? (number ? await readConversation(context.github, number) : undefined);
  const describeWork = async () =>
    `The engineer will ${argument ? 'do this' : `take on ${await describeOpen(commandContext, pull)}`}.`;

  if (within) {
    const route = routeWithin(within, pull);
    return { reply: `${await describeWork()} ${route}`, argument, single: within.ticket.single };
  }
  if (!pull)
    throw refuse(
      `#${received.ticket} has no pull request of Epicline's.`,
      'Give the command on a pull request. To have this issue built, comment `/sprint-execute`.',
    );
  const branches = await readMainBranches(context.github);
  requireMendable(pull, branches);
  requireAgent(parseConfig(branches.configFile), 'engineer');
  const job = { job: 'fix', ticket: pull.number } as const;
  return { reply: `${await describeWork()} ${ON_THE_BRANCH}`, argument, head: pull.head, job };
}
