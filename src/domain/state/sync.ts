// A sync merges the base branch into `epic/N`.
import { HaltError } from '../halt.js';
import { overlap } from '../plan/declared-paths.js';
import { epicBranch } from '../tickets/names.js';
import { entriesFor } from '../tickets/ticket.js';
import type { Work } from './attempt.js';
import { shouldRunAgain, listFindings } from './closing-checks.js';
import { latestClosingTrigger } from './closing-commands.js';
import { activeHalt } from './commands.js';
import { newHalt, type Halted } from './halted.js';
import { plannedPaths } from './schedule.js';
import type { Snapshot } from './snapshot.js';
import type { StoryProgress } from './story-progress.js';

export type SyncStage = Halted | { stage: 'syncing'; work: Work } | { stage: 'landing'; commit: string };

/** Whether this commit of `epic/N` is a merge of the base branch. */
export function isSyncCommit({ epic }: Snapshot, commit: string): boolean {
  return entriesFor(epic, 'verdict').some(({ check, merge }) => check === 'gate-2' && merge === commit);
}

/** If the Epic has halted on a sync that failed while Stories were built: the files that the sync would change. */
export function failedSyncPaths({ epic }: Snapshot): string[] | undefined {
  return activeHalt(epic, epic)?.paths;
}

/** Such a Story would be built on files that are out of date. Any other goes on from `epic/N` as it is. */
export function waitsForSync({ stage, story }: StoryProgress, paths: string[]): boolean {
  return stage === 'ready' && overlap(plannedPaths(story), paths);
}

/** The base branch reaches `epic/N` as a Story does: as a merge commit that gate 2 has tested. */
export function syncStage({ epic, baseBranch }: Snapshot, head: string): SyncStage {
  const verdict = entriesFor(epic, 'verdict').findLast(
    ({ check, base }) => check === 'gate-2' && base === head,
  );
  if (verdict?.verdict === 'pass' && verdict.merge) return { stage: 'landing', commit: verdict.merge };
  if (verdict?.head === baseBranch.head && !shouldRunAgain(epic, verdict)) {
    const branch = `\`${epicBranch(epic.number)}\``;
    return newHalt(
      new HaltError(
        'gate-failed',
        `The merge of \`${baseBranch.name}\` into ${branch} failed gate 2:\n\n${listFindings(epic, verdict)}`,
        `Mend the base branch, or merge it into ${branch} yourself with a fix.`,
      ),
    );
  }
  return {
    stage: 'syncing',
    work: {
      step: 'gate',
      gate: 2,
      ticket: epic.number,
      epoch: latestClosingTrigger(epic),
      base: head,
      head: baseBranch.head,
      subject: `sync+${head}`,
    },
  };
}
