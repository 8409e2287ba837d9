import { code } from '../markdown/escape.js';
import { BUMPS, parseBump } from '../model/bump.js';
import { isCommandName, type Command, type CommandName } from '../model/command.js';
import { parseConfig, requireAgent } from '../model/config.js';
import { epicProgress, isPlanned } from '../model/epic-progress.js';
import { HaltError } from '../model/halt.js';
import { awaitsApproval, wasAskedAbout } from '../model/orders.js';
import type { Snapshot } from '../model/snapshot.js';
import { isSettled } from '../model/story-progress.js';
import { tasksOf, ticketsOfKind, type Ticket } from '../model/ticket.js';

export interface Acceptance {
  reply: string;
  approves?: Ticket[];
}

interface Case {
  snapshot: Snapshot;
  /** Where the command was given. */
  ticket: Ticket;
  argument: string;
}

const refuse = (cause: string, mend: string) => new HaltError('not-ready', cause, mend);
const numbers = (tickets: Ticket[]) => tickets.map(({ number }) => `#${number}`).join(', ');

function requireEpic({ snapshot: { epic }, ticket }: Case): void {
  if (ticket !== epic) throw refuse('This command is for a whole Epic.', `Give it on #${epic.number}.`);
}

function requirePlan({ snapshot: { epic } }: Case): void {
  if (!isPlanned(epic))
    throw refuse(
      `#${epic.number} has no plan yet.`,
      'Plan it first, with `/sprint-plan` or `epicline plan`.',
    );
}

/** On a Task or a Story, its own high-risk work. Higher up, only what has been asked about or is named. */
function approve({ snapshot: { epic }, ticket, argument }: Case): Acceptance {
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

const JUDGES: Partial<Record<CommandName, (given: Case) => Acceptance>> = {
  plan(given) {
    requireEpic(given);
    if (isPlanned(given.ticket))
      throw refuse('This Epic is already planned.', 'Edit its tickets, or comment `/sprint-execute`.');
    requireAgent(parseConfig(given.snapshot.configFile));
    return { reply: 'Planning this Epic.' };
  },
  execute(given) {
    requireEpic(given);
    requirePlan(given);
    requireAgent(parseConfig(given.snapshot.configFile));
    return { reply: 'Building the Stories.' };
  },
  close(given) {
    requireEpic(given);
    requirePlan(given);
    if (given.argument && !parseBump(given.argument)) {
      throw new HaltError(
        'bad-input',
        `${code(given.argument)} is no version bump.`,
        `Give one of ${BUMPS.join(', ')}, or nothing.`,
      );
    }
    const { stories } = epicProgress(given.snapshot);
    const open = stories.filter((each) => !isSettled(each)).map(({ story }) => story);
    if (open.length > 0)
      throw refuse(
        `These Stories are still open: ${numbers(open)}.`,
        'Let them merge, or close them to drop them.',
      );
    if (!stories.some(({ stage }) => stage === 'done'))
      throw refuse('No Story has merged, so there is nothing to release.', 'Close the Epic instead.');
    return { reply: 'Checking the whole Epic and preparing its release.' };
  },
  approve,
  resume: () => ({ reply: 'Resuming.' }),
  stop(given) {
    requireEpic(given);
    return {
      reply:
        'The Epic is on hold. Steps that are running will finish, and nothing new starts until `/sprint-resume`.',
    };
  },
  status: ({ snapshot }) => ({
    reply: `Bringing the status comment on #${snapshot.epic.number} up to date.`,
  }),
};

/** Accepts a maintainer's command, or throws the reason why not. */
export function judgeCommand(snapshot: Snapshot, ticket: Ticket, { name, argument }: Command): Acceptance {
  const judge = isCommandName(name) ? JUDGES[name] : undefined;
  if (!judge) {
    const known = Object.keys(JUDGES).map((each) => `\`/sprint-${each}\``);
    throw new HaltError(
      'bad-input',
      `This version has no command ${code(`/sprint-${name}`)}.`,
      `Use one of ${known.join(', ')}.`,
    );
  }
  if (!snapshot.epic.open && name !== 'resume')
    throw refuse(`#${snapshot.epic.number} is closed.`, 'Reopen it first.');
  // A broken config must not keep anyone from stopping the Epic.
  if (name !== 'stop') parseConfig(snapshot.configFile);
  return judge({ snapshot, ticket, argument });
}
