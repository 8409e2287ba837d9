import { HaltError } from '../../domain/halt.js';
import type { MainBranches } from '../../domain/state/snapshot.js';
import { epicOfBranch } from '../../domain/tickets/names.js';
import type { Conversation } from '../../systems/github/pulls/conversation.js';

/** Throws unless the agent may run this pull request's code, and push to its branch. */
export function requireMendable(
  { open, fromFork, headBranch }: Conversation,
  { defaultBranch, baseBranch }: MainBranches,
): void {
  const refuse = (cause: string, mend: string) => new HaltError('not-ready', cause, mend);
  if (!open)
    throw refuse(
      'The pull request is closed.',
      'Reopen it, or open an issue. `/sprint-triage <id> defer` keeps a finding.',
    );
  if (fromFork)
    throw refuse(
      "Epicline neither runs a fork's code with its keys, nor pushes to it.",
      'Ask its author for the fix.',
    );
  if ([defaultBranch.name, baseBranch.name].includes(headBranch) || epicOfBranch(headBranch) !== undefined)
    throw refuse(
      "No fix is pushed straight to the default branch, the base branch or an Epic's.",
      'Push the fix yourself.',
    );
}
