import { parseConfig, requireAgent } from '../../model/config.js';
import { isPlanned } from '../../model/planning-progress.js';
import { refuse, requireEpic, type Acceptance, type Case } from './case.js';

export function plan(given: Case): Acceptance {
  requireEpic(given);
  if (isPlanned(given.ticket))
    throw refuse('This Epic is already planned.', 'Edit its tickets, or comment `/sprint-execute`.');
  requireAgent(parseConfig(given.snapshot.configFile));
  return { reply: 'Planning this Epic.' };
}

export const planJudges = { plan };

/** `/sprint-approve` while a plan, or a change to it, waits. */
export const approvePlan: (given: Case) => Acceptance | undefined = () => undefined;
