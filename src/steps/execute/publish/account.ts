import { EVIDENCE_TRAILER, LEFT_OUT_TRAILER, TASK_TRAILER } from '../../../domain/tickets/names.js';
import { pathsOf, valuesOf, type Commit } from '../../../systems/git/commits.js';
import type { Git } from '../../../systems/git/git.js';
import { standingEvidence } from '../task-loop/evidence.js';
import type { Account } from './pull-text.js';

/** The part of an account that is read from a Story's commits. */
export async function readAccount(
  git: Git,
  commits: Commit[],
  head: string,
  named: { key: string; name: string }[],
): Promise<Pick<Account, 'tasks' | 'proofs' | 'leftOut'>> {
  const tasks: Account['tasks'] = [];
  for (const { key, name } of named) {
    const own = commits.filter((commit) => valuesOf([commit], TASK_TRAILER).includes(key));
    const existed = valuesOf(own, EVIDENCE_TRAILER).length > 0 && (await pathsOf(git, own)).length === 0;
    tasks.push({ name, built: own.length > 0, existed });
  }
  return {
    tasks,
    leftOut: [...new Set(valuesOf(commits, LEFT_OUT_TRAILER))],
    proofs: await standingEvidence(git, commits, head),
  };
}
