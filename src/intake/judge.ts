import { code } from '../markdown/escape.js';
import { isCommandName, type Command, type CommandName } from '../model/command.js';
import { parseConfig } from '../model/config.js';
import { HaltError } from '../model/halt.js';
import type { Snapshot } from '../model/snapshot.js';
import type { Ticket } from '../model/ticket.js';
import { refuse, type Acceptance, type Case } from './commands/case.js';
import { approveRelease, closeJudges } from './commands/close.js';
import { approveTasks, executeJudges } from './commands/execute.js';
import { approvePlan, planJudges } from './commands/plan.js';

const JUDGES: Partial<Record<CommandName, (given: Case) => Acceptance>> = {
  ...planJudges,
  ...executeJudges,
  ...closeJudges,
  approve: (given) => approvePlan(given) ?? approveRelease(given) ?? approveTasks(given),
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
