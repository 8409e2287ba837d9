import { code } from '../../../base/markdown/escape.js';
import { requireAgent } from '../../../domain/config/agent-choice.js';
import { parseConfig } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import { hasUnapprovedText } from '../../../domain/state/commands.js';
import { requireBaseBranch } from '../../../domain/state/snapshot.js';
import { storyProgress } from '../../../domain/state/story-progress.js';
import type { Acceptance, EpicCommand } from './epic-command.js';
import { approveTasks, executeCommands } from './execute.js';

function describeStart({ snapshot, ticket: issue }: EpicCommand): string {
  const { stage, pull } = storyProgress(snapshot, issue);
  if (stage === 'done')
    throw new HaltError(
      'already-merged',
      "This issue's pull request has merged.",
      'Open a new issue for what is left to do.',
    );
  if (stage === 'awaiting-merge')
    return `#${pull} is already built and waits to be merged. To have it changed, comment \`/sprint-fix\` with what to change.`;
  const target = `as one pull request into ${code(snapshot.baseBranch.name)}`;
  if (stage === 'waiting') return `This issue will be built ${target} once its blockers are closed.`;
  if (hasUnapprovedText(snapshot.epic, issue))
    return `This issue will be built ${target} once its text is approved.`;
  return `Building this issue ${target}.`;
}

function execute(command: EpicCommand): Acceptance {
  requireBaseBranch(command.snapshot);
  requireAgent(parseConfig(command.snapshot.configFile), 'engineer');
  return { reply: describeStart(command), single: true };
}

/** Guidance starts no work by itself, so whoever gives it on a finished issue is told what does. */
function resume(command: EpicCommand): Acceptance {
  const { snapshot, ticket, argument } = command;
  const isBuilt = storyProgress(snapshot, ticket).stage === 'awaiting-merge';
  return { reply: argument && isBuilt ? describeStart(command) : 'Resuming.' };
}

/** The commands of an Epic that also work on a single issue. */
export const singleIssueCommands = { ...executeCommands, execute, resume, approve: approveTasks };
