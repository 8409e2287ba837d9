import { parseConfig, requireAgent } from '../../model/config.js';
import { awaitsApproval, wasAskedAbout } from '../../model/orders.js';
import { tasksOf, ticketsOfKind } from '../../model/ticket.js';
import { numbers, refuse, requireEpic, requirePlan, type Acceptance, type Case } from './case.js';

export function execute(given: Case): Acceptance {
  requireEpic(given);
  requirePlan(given);
  requireAgent(parseConfig(given.snapshot.configFile));
  return { reply: 'Building the Stories.' };
}

export function stop(given: Case): Acceptance {
  requireEpic(given);
  return {
    reply:
      'The Epic is on hold. Steps that are running will finish, and nothing new starts until `/sprint-resume`.',
  };
}

export const executeJudges = { execute, stop, resume: () => ({ reply: 'Resuming.' }) };

/** On a Task or a Story, its own high-risk work. Higher up, only what has been asked about or is named. */
export function approveTasks({ snapshot: { epic }, ticket, argument }: Case): Acceptance {
  const below = ticket.kind === 'task' ? [ticket] : ticketsOfKind(ticket, 'story').flatMap(tasksOf);
  const unapproved = below.filter((task) => task.open && awaitsApproval(epic, task));
  const named = [...argument.matchAll(/#(\d+)/g)].map(([, number]) => Number(number));
  const isClose = ticket.kind === 'task' || ticket.kind === 'story';
  const approves = unapproved.filter((task) =>
    named.length > 0 ? named.includes(task.number) : isClose || wasAskedAbout(task),
  );
  if (approves.length > 0) return { approves, reply: `Approved: ${numbers(approves)}, as written now.` };
  throw refuse(
    'Nothing here is waiting for approval.',
    unapproved.length > 0
      ? `To approve ahead, give the command on ${numbers(unapproved)}.`
      : 'A release is signed off by merging its pull request.',
  );
}
