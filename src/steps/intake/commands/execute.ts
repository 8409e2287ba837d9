import { requireAgent } from '../../../domain/config/agent-choice.js';
import { parseConfig } from '../../../domain/config/config.js';
import { awaitsApproval, isStopped, wasAskedAbout } from '../../../domain/state/commands.js';
import { storyProgress } from '../../../domain/state/story-progress.js';
import { issueOf, tasksOf, ticketsOfKind, type Ticket } from '../../../domain/tickets/ticket.js';
import {
  numbers,
  refuse,
  requireEpic,
  requirePlan,
  type Acceptance,
  type EpicCommand,
} from './epic-command.js';

function execute(command: EpicCommand): Acceptance {
  const { snapshot, ticket } = command;
  const { epic } = snapshot;
  requirePlan(command);
  requireAgent(parseConfig(snapshot.configFile), 'engineer');
  if (ticket === epic) return { reply: 'Building the Stories.' };

  const stories = ticketsOfKind(ticket, 'story');
  if (stories.length === 0)
    throw refuse('This command is for an Epic, a Feature or a Story.', 'Give it on one of those.');
  if (isStopped(epic))
    throw refuse('The Epic is on hold.', `Comment \`/sprint-resume\` on #${epic.number} first.`);
  const waiting = stories.filter((story) => storyProgress(snapshot, story).stage === 'waiting');
  const later = waiting.length > 0 ? ` ${numbers(waiting)} will start once the blockers have merged.` : '';
  return { reply: `Building ${numbers(stories)}.${later}` };
}

function stop(command: EpicCommand): Acceptance {
  requireEpic(command);
  return {
    reply: 'Cancelling what is running. Pushed work is kept, and nothing starts until `/sprint-resume`.',
  };
}

export const executeCommands = { execute, stop, resume: () => ({ reply: 'Resuming.' }) };

/** A Story's Tasks, and the Story's own text if a stranger wrote it. */
function approvableIn(story: Ticket): Ticket[] {
  return [...new Set([...(story.fromOutsider ? [story] : []), ...tasksOf(story)])];
}

/** On a Task or a Story, its own high-risk work. Higher up, only what has been asked about or is named. */
export function approveTasks({ snapshot: { epic }, ticket, argument }: EpicCommand): Acceptance {
  const below = ticket.kind === 'task' ? [ticket] : ticketsOfKind(ticket, 'story').flatMap(approvableIn);
  const unapproved = below.filter((task) => task.open && awaitsApproval(epic, task));
  const named = [...argument.matchAll(/#(\d+)/g)].map(([, number]) => Number(number));
  const isOnTaskOrStory = ticket.kind === 'task' || ticket.kind === 'story';
  const approves = unapproved.filter((task) =>
    named.length > 0 ? named.includes(issueOf(task).number) : isOnTaskOrStory || wasAskedAbout(task),
  );
  if (approves.length > 0) return { approves, reply: `Approved: ${numbers(approves)}, as written now.` };
  throw refuse(
    'Nothing here is waiting for approval.',
    unapproved.length > 0
      ? `To approve ahead, give the command on ${numbers(unapproved)}.`
      : 'The status comment says what is being waited for.',
  );
}
