import { requireAgent } from '../../../domain/config/agent-choice.js';
import { parseConfig } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import { awaitsApproval, wasAskedAbout } from '../../../domain/state/commands.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { isSettled, storyProgress } from '../../../domain/state/story-progress.js';
import { issueOf, lineage, tasksOf, ticketsOfKind, type Ticket } from '../../../domain/tickets/ticket.js';
import {
  numbers,
  refuse,
  requireEpic,
  requireNotStopped,
  requirePlan,
  type Acceptance,
  type EpicCommand,
} from './epic-command.js';

const LEADING_TICKET =
  /^(?:(?:and|&)\s+)?(?:(?:story|stories|features?)\s+)?`?(?:#|https?:\S+\/issues\/)?(\d+)`?(?:[,.:;!]*(?:\s+|$)|,(?=[#\d]))/i;

/** Splits what follows `/sprint-execute` into the ticket numbers that it starts with, and the guidance. */
function splitNumbers(argument: string): { named: number[]; guidance: string } {
  const named = new Set<number>();
  let guidance = argument;
  for (let match = LEADING_TICKET.exec(guidance); match; match = LEADING_TICKET.exec(guidance)) {
    named.add(Number(match[1]));
    guidance = guidance.slice(match[0].length);
  }
  return { named: [...named], guidance };
}

function storyOrFeature(within: Ticket, number: number): Ticket {
  const found = lineage(within, number).at(-1);
  if (found?.kind === 'story' || found?.kind === 'feature') return found;
  throw new HaltError(
    'missing-ticket',
    `#${number} is no Story or Feature of #${within.number}.`,
    `Its Stories are ${numbers(ticketsOfKind(within, 'story'))}. If the number is guidance, put a word before it.`,
  );
}

function describeBuild(snapshot: Snapshot, stories: Ticket[]): string {
  const { epic } = snapshot;
  if (stories.length === 0)
    throw refuse('This command is for an Epic, a Feature or a Story.', 'Give it on one of those.');
  requireNotStopped(epic);
  const open = stories.map((story) => storyProgress(snapshot, story)).filter((each) => !isSettled(each));
  if (open.length === 0)
    throw refuse(
      `Nothing is left to build in ${numbers(stories)}.`,
      'Reopen a Story that was dropped, or comment `/sprint-fix` with what to change in one that has merged.',
    );
  const waiting = open.filter(({ stage }) => stage === 'waiting').map(({ story }) => story);
  const later = waiting.length > 0 ? ` ${numbers(waiting)} will start once the blockers have merged.` : '';
  return `Building ${numbers(open.map(({ story }) => story))}.${later}`;
}

function execute(command: EpicCommand): Acceptance {
  const { snapshot, ticket, argument } = command;
  requirePlan(command);
  requireAgent(parseConfig(snapshot.configFile), 'engineer');
  const { named, guidance } = splitNumbers(argument);
  if (named.length > 0 && ticket.kind !== 'story') {
    const stories = named.flatMap((number) => ticketsOfKind(storyOrFeature(ticket, number), 'story'));
    return { reply: describeBuild(snapshot, [...new Set(stories)]), only: named, argument: guidance };
  }
  if (ticket === snapshot.epic) return { reply: 'Building the Stories.' };
  return { reply: describeBuild(snapshot, ticketsOfKind(ticket, 'story')) };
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
