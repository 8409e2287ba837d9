import { isLockfile } from '../../../base/paths.js';
import type { Observation } from '../../../domain/findings/finding.js';
import { declaredBy } from '../../../domain/plan/declared-paths.js';
import { FILE_TRAILER, hasLabel, TASK_TRAILER } from '../../../domain/tickets/names.js';
import { filesOf, subtasksOf } from '../../../domain/tickets/ticket-text.js';
import { entriesFor, referenceTo, tasksOf, type Ticket } from '../../../domain/tickets/ticket.js';
import { commitsBetween, valuesOf, type Commit } from '../../../systems/git/commits.js';
import type { Change, Rule } from '../rule.js';

/** A Task that a person closed before it was built is taken out of the Story, unless it also says that it is done. */
function isDue(task: Ticket): boolean {
  return task.open || hasLabel(task.labels, 'agent::done') || subtasksOf(task).some(({ done }) => done);
}

function tasksWithoutCommit(story: Ticket, commits: Commit[]): Observation[] {
  const built = valuesOf(commits, TASK_TRAILER);
  return tasksOf(story)
    .filter((task) => isDue(task) && !built.includes(task.key))
    .map((task) => ({
      rule: 'task-without-commit',
      severity: 'CRITICAL',
      summary: `Task ${referenceTo(task)} has no commit.`,
      fix: `Commit its work with the trailer "${TASK_TRAILER}: ${task.key}".`,
    }));
}

/** The files that commits claim to change. A commit cannot be reworded, so claims from before a failed gate are dropped. */
function claimsToCheck({ to, story }: Change, commits: Commit[]): string[] {
  const refuted = (story ? entriesFor(story, 'verdict') : [])
    .filter(({ check, verdict, head }) => check === 'gate-1' && verdict === 'fail' && head !== to)
    .map(({ head }) => head);
  return valuesOf(commits.slice(commits.findLastIndex(({ id }) => refuted.includes(id)) + 1), FILE_TRAILER);
}

async function falseClaims({ git, from, to, files }: Change, claimed: string[]): Promise<Observation[]> {
  const changed = new Set(files.flatMap(({ path, oldPath }) => [path, oldPath]));
  const doubtful = [...new Set(claimed)].filter((path) => !changed.has(path));
  if (doubtful.length === 0) return [];
  // A later Task may take back what an earlier one did.
  const touched = await git.list([
    'log',
    '--no-show-signature',
    '--format=',
    '--name-only',
    '--no-renames',
    '-z',
    `${from}..${to}`,
    '--',
  ]);
  return doubtful
    .filter((path) => !touched.some(declaredBy([path])))
    .map((path) => ({
      rule: 'file-not-changed',
      severity: 'HIGH',
      path,
      summary: `A commit claims to change ${path}, and none does.`,
      fix: 'Make that change if the Story needs it, and claim only the files that you changed.',
    }));
}

/** Where nobody has declared any file, there is nothing to hold the change against. */
function undeclaredFiles({ files }: Change, declarations: string[]): Observation[] {
  if (declarations.length === 0) return [];
  const isDeclared = declaredBy(declarations);
  return files
    .filter(({ path, oldPath }) => !isDeclared(path) && !isDeclared(oldPath) && !isLockfile(path))
    .map(({ path, id }) => ({
      rule: 'file-not-declared',
      severity: 'MEDIUM',
      path,
      context: id,
      summary: `${path} is changed, and neither the plan nor a commit names it.`,
      fix: 'Make sure that the Story needs this change.',
    }));
}

export const claims: Rule = {
  name: 'claims',
  gates: [1, 3],
  async run(change) {
    const { git, from, to, story, epic } = change;
    if (epic) return { notRun: 'each Story answered for its claims at gate 1' };
    const commits = await commitsBetween(git, from, to);
    const claimed = valuesOf(commits, FILE_TRAILER);
    if (!story && claimed.length === 0)
      return { notRun: 'the change belongs to no Story, and claims no file' };
    return [
      ...(story ? tasksWithoutCommit(story, commits) : []),
      ...(await falseClaims(change, claimsToCheck(change, commits))),
      ...undeclaredFiles(change, [...claimed, ...(story ? tasksOf(story).flatMap(filesOf) : [])]),
    ];
  },
};
