import { code } from '../../../base/markdown/escape.js';
import { BUMPS, parseBump } from '../../../domain/bump.js';
import { HaltError } from '../../../domain/halt.js';
import { mergedStories } from '../../../domain/state/closing-commands.js';
import { closingStage } from '../../../domain/state/closing-progress.js';
import { epicProgress } from '../../../domain/state/epic-progress.js';
import { landedRelease, releaseName } from '../../../domain/state/release.js';
import { epicHead, pullsFrom } from '../../../domain/state/snapshot.js';
import { isSettled } from '../../../domain/state/story-progress.js';
import { epicBranch } from '../../../domain/tickets/names.js';
import {
  numbers,
  refuse,
  requireEpic,
  requirePlan,
  type Acceptance,
  type EpicCommand,
} from './epic-command.js';
import { describeFocus } from './review.js';

function close(command: EpicCommand): Acceptance {
  requireEpic(command);
  requirePlan(command);
  if (command.argument && !parseBump(command.argument)) {
    throw new HaltError(
      'bad-input',
      `${code(command.argument)} is no version bump.`,
      `Give one of ${BUMPS.join(', ')}, or nothing.`,
    );
  }
  const { stories } = epicProgress(command.snapshot);
  const open = stories.filter((each) => !isSettled(each)).map(({ story }) => story);
  if (open.length > 0)
    throw refuse(
      `These Stories are still open: ${numbers(open)}.`,
      'Let them merge, or close them to drop them.',
    );
  if (!stories.some(({ stage }) => stage === 'done'))
    throw refuse('No Story has merged, so there is nothing to release.', 'Close the Epic instead.');
  return { reply: 'Checking the whole Epic and preparing its release.' };
}

function codeReview(command: EpicCommand): Acceptance {
  requireEpic(command);
  if (mergedStories(command.snapshot).length === 0 || !epicHead(command.snapshot))
    throw refuse('No Story has merged, so there is nothing to review.', 'Ask again once one has.');
  return {
    reply: `Running gate 3 and the review on all that has merged so far${describeFocus(command.argument)}.`,
  };
}

function retro(command: EpicCommand): Acceptance {
  requireEpic(command);
  requirePlan(command);
  return { reply: 'Writing the retro.' };
}

export const closeCommands = { close, 'code-review': codeReview, retro };

/** A command can be recorded an hour after it was typed. Only a head that was proposed by then can have been meant. */
function wasProposed({ snapshot: { ledger }, at }: EpicCommand): boolean {
  // A comment's time has no fractions of a second.
  return !at || !ledger.described || Date.parse(ledger.described.at) < Date.parse(at) + 1000;
}

/** `/sprint-approve [commit]` while the release waits for its sign-off. */
export function approveRelease(command: EpicCommand): Acceptance | undefined {
  const { snapshot, ticket, argument } = command;
  const head = epicHead(snapshot);
  const pull = pullsFrom(snapshot, epicBranch(ticket.number)).find(({ state }) => state === 'OPEN');
  const progress = epicProgress(snapshot);
  if (!head || !pull || !landedRelease(snapshot) || !progress.stories.every(isSettled)) return undefined;

  const isRetry = progress.stage === 'halted' && progress.halt.reason_code === 'merge-refused';
  const present = isRetry ? closingStage(snapshot, head) : progress;
  if (present.stage !== 'sign-off' && present.stage !== 'approved') {
    throw refuse(
      `#${pull.number} is not ready for a sign-off at ${head.slice(0, 7)}.`,
      `Follow the status comment on #${ticket.number}, and approve once it asks for that.`,
    );
  }
  const named = /^`?([0-9a-f]{7,40})\b/i.exec(argument)?.[1]?.toLowerCase();
  if (named ? !head.startsWith(named) : !wasProposed(command)) {
    throw refuse(
      `#${pull.number} is now at ${head.slice(0, 7)}, which is not what this approval was given for.`,
      'Read what has changed, and approve it again.',
    );
  }
  const reply = `Signed off at ${head.slice(0, 7)}. Merging #${pull.number} to release ${releaseName(ticket, present.version)}.`;
  return { head, reply };
}
