// The ways to answer a request for a change, each with what it does to the cost of the Epic.
import { blocks, section, table } from '../../base/markdown/blocks.js';
import { codeCell, inline } from '../../base/markdown/escape.js';
import type { Config } from '../../domain/config/config.js';
import type { Plan } from '../../domain/plan/plan.js';
import { estimateCost, sizeOf, type Size } from './estimate.js';
import type { Proposal } from './proposal.js';

const signed = (amount: number) => (amount > 0 ? `+${amount}` : String(amount));

function describeCost(before: Size, after: Size, config: Config): string {
  const [old, now] = [estimateCost(before, config), estimateCost(after, config)];
  const [stories, tasks] = [after.stories - before.stories, after.tasks - before.tasks];
  if (stories === 0 && tasks === 0) return 'As now';
  const calls = signed(now.calls.least - old.calls.least);
  const minutes = signed(now.minutes.least - old.minutes.least);
  return `Stories ${signed(stories)}, Tasks ${signed(tasks)}: about ${calls} model calls and ${minutes} runner minutes`;
}

export function renderOptions(
  plans: { before: Plan; after: Plan },
  { alternatives = [] }: Proposal,
  config: Config,
): string {
  const before = sizeOf(plans.before);
  const others = alternatives.map(({ request, effect, more_stories, more_tasks }) => {
    const size = { ...before, stories: before.stories + more_stories, tasks: before.tasks + more_tasks };
    return [codeCell(`/sprint-replan ${request}`), inline(effect), describeCost(before, size, config)];
  });
  const rows = [
    ['`/sprint-approve`', 'The change above is made.', describeCost(before, sizeOf(plans.after), config)],
    ...others,
    ['`/sprint-replan cancel`', 'The plan stays as it is.', 'As now'],
  ];
  return section(
    'Options',
    blocks(
      table(['Comment here', 'What you get', 'Cost'], rows),
      others.length > 0 &&
        "The sizes of the other ways are the planner's guesses. Choosing one gives a new proposal.",
      'Or comment `/sprint-replan` with words of your own.',
    ),
  );
}
