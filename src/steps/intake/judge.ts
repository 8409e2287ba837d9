import { code } from '../../base/markdown/escape.js';
import { parseConfig } from '../../domain/config/config.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { isCommandName, type Command, type CommandName } from '../../domain/tickets/command.js';
import type { Ticket } from '../../domain/tickets/ticket.js';
import { refuse, type Acceptance, type Case } from './commands/case.js';
import { approveRelease, closeJudges } from './commands/close.js';
import { approveTasks, executeJudges } from './commands/execute.js';
import { approvePlan, planJudges } from './commands/plan.js';

const JUDGES: Partial<Record<CommandName, (given: Case) => Acceptance>> = {
  ...planJudges,
  ...executeJudges,
  ...closeJudges,
  approve: (given) => approvePlan(given) ?? approveRelease(given) ?? approveTasks(given),
};

export const EPIC_COMMANDS = Object.keys(JUDGES);

/** Accepts a maintainer's command, or throws the reason why not. */
export function judgeCommand(
  snapshot: Snapshot,
  ticket: Ticket,
  { name, argument }: Command,
  at?: string,
): Acceptance {
  const judge = isCommandName(name) ? JUDGES[name] : undefined;
  if (!judge) throw refuse(`${code(`/sprint-${name}`)} has nothing to do here.`, 'See `/sprint-status`.');
  if (!snapshot.epic.open && name !== 'resume')
    throw refuse(`#${snapshot.epic.number} is closed.`, 'Reopen it first.');
  // A broken config must not keep anyone from stopping the Epic.
  if (name !== 'stop') parseConfig(snapshot.configFile);
  return judge({ snapshot, ticket, argument, at });
}
