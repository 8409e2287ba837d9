import { code } from '../../markdown/escape.js';
import { BUMPS, parseBump } from '../../model/bump.js';
import { epicProgress } from '../../model/epic-progress.js';
import { HaltError } from '../../model/halt.js';
import { isSettled } from '../../model/story-progress.js';
import { numbers, refuse, requireEpic, requirePlan, type Acceptance, type Case } from './case.js';

export function close(given: Case): Acceptance {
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
}

export const closeJudges = { close };

/** `/sprint-approve` while the release waits for its sign-off. */
export const approveRelease: (given: Case) => Acceptance | undefined = () => undefined;
