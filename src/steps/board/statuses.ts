import { code } from '../../base/markdown/escape.js';
import { TICKET_STATES, type TicketState } from '../../domain/config/board.js';
import type { Config } from '../../domain/config/config.js';
import { hasLabel } from '../../domain/tickets/names.js';
import type { Ticket } from '../../domain/tickets/ticket.js';
import type { Project } from '../../systems/github/issues/projects.js';

/** The options of GitHub's project templates, best first. */
const USUAL_OPTIONS: Record<TicketState, string[]> = {
  waiting: ['Backlog', 'Todo'],
  ready: ['Ready', 'Todo', 'Backlog'],
  executing: ['In progress'],
  review: ['In review', 'Review', 'In progress'],
  blocked: ['Blocked', 'In progress'],
  done: ['Done'],
};

export function stateOf({ open, labels }: Ticket): TicketState {
  if (!open) return 'done';
  return TICKET_STATES.find((state) => hasLabel(labels, `agent::${state}`)) ?? 'waiting';
}

/** Teams decorate their options, as in "🏗 In progress". */
const bare = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '') || name;

export function optionFor({ status }: Project, { statuses }: Config['board'], state: TicketState) {
  const named = statuses[state];
  return (named ? [named] : USUAL_OPTIONS[state])
    .map((name) => status?.options.find((option) => bare(option.name) === bare(name))?.id)
    .find(Boolean);
}

/** Names the ticket states for which the project has no Status option, if any. */
export function statusFault(project: Project, board: Config['board']) {
  if (!project.status)
    return { message: 'The project has no single-select field named Status.', mend: 'Add one.' };
  const lacking = TICKET_STATES.filter((state) => !optionFor(project, board, state));
  if (lacking.length === 0) return undefined;
  return {
    message: `The project's Status has no option for ${lacking.map(code).join(', ')}, so such tickets keep the one they have.`,
    mend: `Under \`board.statuses\`, name one of ${project.status.options.map(({ name }) => code(name)).join(', ')} for each.`,
  };
}
