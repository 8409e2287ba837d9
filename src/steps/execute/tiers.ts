import { tierAbove, type Tier } from '../../domain/config/agents.js';
import { latestGoAhead } from '../../domain/state/commands.js';
import { reworkRounds } from '../../domain/state/rework.js';
import { tasksOf, type Ticket } from '../../domain/tickets/ticket.js';

/** Rework may touch the Story's hardest Task, so it starts at that tier. Each further round goes up one. */
export function reworkTierOf(epic: Ticket, story: Ticket): Tier {
  const isHard = tasksOf(story).some(({ marker }) => marker?.tier === 'high');
  const rounds = Math.max(0, reworkRounds(story, latestGoAhead(epic, story)));
  return tierAbove(isHard ? 'high' : 'standard', rounds);
}
