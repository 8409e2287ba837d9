import type { Git } from '../git/git.js';
import { requireAgent } from '../model/config.js';
import type { FailOn } from '../model/finding.js';
import { configAt } from '../step/trusted-config.js';
import type { Range } from '../step/verdict.js';
import { askReviewers } from './ask.js';
import { NO_HISTORY, readChange, type Brief } from './change.js';
import { conclude, type Review } from './result.js';

const NO_BRIEF: Brief = { title: '', intent: undefined, criteria: [] };

/** A review in a clone, with no GitHub. The config comes from the base. */
export async function reviewLocally(
  git: Git,
  range: Range,
  given: { failOn?: FailOn; brief?: Brief },
): Promise<Review> {
  const [base, head] = await Promise.all([git.commit(range.base), git.commit(range.head)]);
  const config = await configAt(git, base);
  requireAgent(config, 'reviewer');
  const { failOn = config.gates['fail-on'], brief = NO_BRIEF } = given;
  const change = await readChange({ git, config, trusted: base, base, head, failOn, brief, history: NO_HISTORY });
  return conclude(change, await askReviewers(change, { key: undefined, audits: [] }));
}
