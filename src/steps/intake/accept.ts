import { code } from '../../base/markdown/escape.js';
import { parseConfig } from '../../domain/config/config.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { isCommandName, type Command, type CommandName } from '../../domain/tickets/command.js';
import type { Ticket } from '../../domain/tickets/ticket.js';
import { notAnEpic } from '../../systems/github/snapshot/snapshot.js';
import { approveRelease, closeCommands } from './commands/close.js';
import { refuse, type Acceptance, type EpicCommand } from './commands/epic-command.js';
import { approveTasks, executeCommands } from './commands/execute.js';
import { approvePlan, planCommands } from './commands/plan.js';
import { singleIssueCommands } from './commands/single-issue.js';

type Acceptors = Partial<Record<CommandName, (command: EpicCommand) => Acceptance>>;

const ACCEPTORS: Acceptors = {
  ...planCommands,
  ...executeCommands,
  ...closeCommands,
  approve: (command) => approvePlan(command) ?? approveRelease(command) ?? approveTasks(command),
};

export const EPIC_COMMANDS = Object.keys(ACCEPTORS);

/** Accepts a maintainer's command, or throws the reason why not. */
export function acceptEpicCommand(
  snapshot: Snapshot,
  ticket: Ticket,
  { name, argument }: Command,
  at?: string,
): Acceptance {
  const { epic } = snapshot;
  const acceptors: Acceptors = epic.single ? singleIssueCommands : ACCEPTORS;
  const accept = isCommandName(name) ? acceptors[name] : undefined;
  if (!accept && epic.single) throw notAnEpic(epic.number);
  if (!accept) throw refuse(`${code(`/sprint-${name}`)} has nothing to do here.`, 'See `/sprint-status`.');
  if (!epic.open && name !== 'resume') throw refuse(`#${epic.number} is closed.`, 'Reopen it first.');
  // A broken config must not keep anyone from stopping the Epic.
  if (name !== 'stop') parseConfig(snapshot.configFile);
  return accept({ snapshot, ticket, argument, at });
}
