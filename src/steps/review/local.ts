import { requireAgent } from '../../domain/config/agent-choice.js';
import type { FailOn } from '../../domain/findings/finding.js';
import type { ProofEvidence } from '../../domain/findings/proof.js';
import type { Git } from '../../systems/git/git.js';
import { filesUnder } from '../../systems/git/tree.js';
import { configAt } from '../runtime/trusted-config.js';
import type { Range } from '../runtime/verdict.js';
import { NO_HISTORY, readChange, type Brief } from './input/change.js';
import { conclude, type Review } from './result.js';
import { askReviewers } from './reviewers/ask.js';

const NO_BRIEF: Brief = { title: '', intent: undefined, criteria: [] };

interface LocalOptions {
  failOn?: FailOn;
  brief?: Brief;
  trusted?: string;
  agentKey?: string;
  proof?: ProofEvidence;
  focus?: string;
  /** Files and folders, from the clone's root, to which the review is limited. */
  paths?: string[];
}

/** A review in a clone, with no GitHub. The config comes from `trusted`, which by default is the base. */
export async function reviewLocally(git: Git, range: Range, given: LocalOptions): Promise<Review> {
  const [base, head] = await Promise.all([git.commit(range.base), git.commit(range.head)]);
  const { trusted = base, brief = NO_BRIEF, agentKey: key, proof, focus, paths = [] } = given;
  const config = await configAt(git, trusted);
  requireAgent(config, 'reviewer');
  const failOn = given.failOn ?? config.gates['fail-on'];
  const change = await readChange({
    git,
    config,
    trusted,
    base,
    head,
    failOn,
    brief: { ...brief, focus },
    only: paths.length > 0 ? new Set(await filesUnder(git, [base, head], paths)) : undefined,
    history: NO_HISTORY,
    proof,
  });
  return conclude(change, await askReviewers(change, { key, audits: [] }));
}
