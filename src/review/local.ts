import { commitTree } from '../git/commits.js';
import type { Git } from '../git/git.js';
import { requireAgent } from '../model/config.js';
import type { FailOn } from '../model/finding.js';
import { configAt } from '../step/trusted-config.js';
import { askReviewer } from './reviewer.js';
import { triage, type Review } from './triage.js';

/** The staged changes as a range. No ref moves. */
export async function stagedRange(git: Git): Promise<{ base: string; head: string }> {
  const base = await git.commit('HEAD');
  const head = await commitTree(git, await git.run(['write-tree']), [base], {
    subject: 'Staged changes',
    trailers: {},
  });
  return { base, head };
}

/** A review in a clone, with no GitHub. The config comes from the base. */
export async function reviewLocally(
  git: Git,
  range: { base: string; head: string },
  failOn: FailOn | undefined,
): Promise<Review> {
  const [base, head] = await Promise.all([git.commit(range.base), git.commit(range.head)]);
  const config = await configAt(git, base);
  requireAgent(config);
  const subject = { git, config, trusted: base, base, head };
  return triage(subject, await askReviewer(subject, undefined, undefined), failOn ?? config.gates['fail-on']);
}
