import { commitsBetween, valuesOf } from '../git/commits.js';
import { changedPaths } from '../git/diff.js';
import type { Git } from '../git/git.js';
import { TASK_TRAILER } from '../model/names.js';
import { standingEvidence } from './evidence.js';
import { pathsOf } from './history.js';
import type { Account } from './pull-text.js';
import { EVIDENCE_TRAILER } from './trailers.js';

/** The part of an account that is read from the commits between `base` and `head`. */
export async function readAccount(
  git: Git,
  { base, head }: { base: string; head: string },
  named: { key: string; name: string }[],
): Promise<Pick<Account, 'tasks' | 'proofs' | 'paths'>> {
  const commits = await commitsBetween(git, base, head);
  const tasks: Account['tasks'] = [];
  for (const { key, name } of named) {
    const own = commits.filter((commit) => valuesOf([commit], TASK_TRAILER).includes(key));
    const existed = valuesOf(own, EVIDENCE_TRAILER).length > 0 && (await pathsOf(git, own)).length === 0;
    tasks.push({ name, built: own.length > 0, existed });
  }
  return {
    tasks,
    proofs: await standingEvidence(git, commits, head),
    paths: await changedPaths(git, await git.mergeBase(base, head), head),
  };
}
