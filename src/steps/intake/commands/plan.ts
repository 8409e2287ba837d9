import { requireAgent } from '../../../domain/config/agent-choice.js';
import { parseConfig } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import { approvalName, planHistory } from '../../../domain/plan/stored-plans.js';
import { isCancel, parseChange, scopeOf } from '../../../domain/state/plan-requests.js';
import { isPlanned, planningNeed } from '../../../domain/state/planning-progress.js';
import { refuse, requireEpic, requirePlan, type Acceptance, type EpicCommand } from './epic-command.js';

export function plan(command: EpicCommand): Acceptance {
  requireEpic(command);
  if (isPlanned(command.ticket))
    throw refuse(
      'This Epic is already planned.',
      'Edit its tickets, comment `/sprint-replan` with what changed, or comment `/sprint-execute`.',
    );
  if (planningNeed(command.ticket)?.need === 'tickets')
    return { reply: 'Finishing the tickets of the stored plan.' };
  requireAgent(parseConfig(command.snapshot.configFile), 'planner');
  return { reply: 'Planning this Epic.' };
}

export function replan(command: EpicCommand): Acceptance {
  const { snapshot, ticket, argument } = command;
  const { epic } = snapshot;
  const next = planningNeed(epic);
  if (next?.need === 'tickets')
    throw refuse('The tickets of the last plan are still being made.', 'Ask again when they all exist.');
  if (isCancel(argument)) {
    requireEpic(command);
    if (next) return { reply: 'The request is withdrawn, and no ticket changes.' };
    throw refuse(
      'No change to the plan is under way.',
      'To ask for one, comment `/sprint-replan <what changed>`.',
    );
  }
  if (!next && !planHistory(epic).exported) requirePlan(command);
  const change = parseChange(argument, ticket.number);
  if (!change.text)
    throw new HaltError(
      'bad-input',
      'The command does not say what changed.',
      'Start it on the same line: `/sprint-replan [#ticket] <what changed>`.',
    );
  const scope = scopeOf(epic, change.ticket);
  requireAgent(parseConfig(snapshot.configFile), 'planner');
  return {
    reply: `Replanning #${scope.number}. The proposal will be posted on #${epic.number}, and nothing new starts until it is approved or cancelled.`,
  };
}

export const planCommands = { plan, replan };

/** `/sprint-approve` on the Epic while a plan, or a change to it, waits. One that names Tasks is for those. */
export function approvePlan({
  snapshot: { epic },
  ticket,
  argument,
  at,
}: EpicCommand): Acceptance | undefined {
  const next = planningNeed(epic);
  if (ticket !== epic || /#\d/.test(argument)) return undefined;
  if (next?.need === 'draft')
    throw refuse('The plan is still being drafted.', 'Approve it when it has been posted.');
  if (next?.need !== 'approval') return undefined;
  const { stored } = next;
  if (at && Date.parse(at) < Date.parse(stored.at))
    throw refuse('The plan was posted after this approval was given.', 'Read it, and approve it again.');
  return {
    plan: approvalName(stored),
    reply: stored.revises ? 'Applying the change to the plan.' : 'Creating the tickets.',
  };
}
