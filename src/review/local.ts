import type { Git } from '../git/git.js';
import { requireAgent } from '../model/config.js';
import type { FailOn } from '../model/finding.js';
import { configAt } from '../step/trusted-config.js';
import type { Range } from '../step/verdict.js';
import { askReviewers } from './ask.js';
import { NO_HISTORY, readChange, type Brief } from './change.js';
import { conclude, type Review } from './result.js';

const NO_BRIEF: Brief = { title: '', intent: undefined, criteria: [] };

/** A review in a clone, with no GitHub. The config comes from `trusted`, which by default is the base. */
export async function reviewLocally(
  git: Git,
  range: Range,
  given: { failOn?: FailOn; brief?: Brief; trusted?: string; agentKey?: string },
): Promise<Review> {
  const [base, head] = await Promise.all([git.commit(range.base), git.commit(range.head)]);
  const { trusted = base, brief = NO_BRIEF, agentKey: key } = given;
  const config = await configAt(git, trusted);
  requireAgent(config, 'reviewer');
  const failOn = given.failOn ?? config.gates['fail-on'];
  const change = await readChange({ git, config, trusted, base, head, failOn, brief, history: NO_HISTORY });
  return conclude(change, await askReviewers(change, { key, audits: [] }));
}
