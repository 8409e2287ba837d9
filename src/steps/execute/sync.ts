import { parseConfig } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import { epicHead } from '../../domain/state/snapshot.js';
import { EPIC_TRAILER, epicBranch } from '../../domain/tickets/names.js';
import { checkCommands } from '../../systems/checks/detect.js';
import { runChecks } from '../../systems/checks/run.js';
import { mergeCommits } from '../../systems/git/commits.js';
import { openClone, pushBranches, withWorkingCopy } from '../runtime/context.js';
import { styledAt } from '../runtime/conventions/commit-style.js';
import type { Job } from '../runtime/job.js';
import { withOutput } from './task-loop/checker.js';

/** Brings `epic/N` in step with the base branch, for a Story that no `advance` has done this for. */
export async function syncEpic({ context, snapshot }: Job): Promise<void> {
  const { epic, baseBranch, defaultBranch } = snapshot;
  const head = epicHead(snapshot);
  if (!head) return;
  const { git, remote } = await openClone(context, head, baseBranch.head, defaultBranch.head);
  if (await git.isAncestor(baseBranch.head, head)) return;

  const branch = epicBranch(epic.number);
  const message = {
    subject: `Merge ${baseBranch.name} into ${branch}`,
    trailers: { [EPIC_TRAILER]: epic.number },
  };
  const merge = await mergeCommits(
    git,
    head,
    baseBranch.head,
    await styledAt(git, defaultBranch.head, message),
  );
  const checks = await checkCommands(parseConfig(snapshot.configFile), git, defaultBranch.head);
  const failure = await withWorkingCopy(context, git, merge, ({ folder }) =>
    runChecks(checks, folder, context.checksEnv),
  );
  if (failure) {
    context.log(failure.output);
    throw new HaltError(
      'gate-failed',
      `\`${branch}\` does not pass the checks with \`${baseBranch.name}\` merged in. ${withOutput(failure)}`,
      `Merge \`${baseBranch.name}\` into \`${branch}\` yourself, mend what fails and push.`,
    );
  }
  await pushBranches(remote, snapshot, { [branch]: merge });
}
