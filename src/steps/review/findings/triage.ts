import { placeOf } from '../../../domain/findings/finding.js';
import {
  byUrgency,
  isBlocking,
  withDecisions,
  type Tracked,
} from '../../../domain/findings/review-record.js';
import { masked } from '../../../domain/findings/secrets.js';
import { citationChecker } from '../../runtime/citations.js';
import type { Change } from '../input/change.js';
import type { Opinion } from '../reviewers/answers.js';
import { ACCEPTANCE_RULE, gapFindings, gradeCriteria, type Criterion } from './acceptance.js';
import { checkClaims, type Draft } from './claims.js';
import { coverageOf } from './coverage.js';
import { withEarlier } from './tracking.js';

export interface Triaged {
  findings: Draft[];
  criteria: Criterion[];
  /** How many claims quoted code that is not there. */
  dropped: number;
}

/** Every finding that holds up against the code, earlier ones among them, before any is challenged. */
export async function draftFindings(change: Change, opinion: Opinion): Promise<Triaged> {
  const { history, failOn, brief } = change;
  const audit = opinion.acceptance?.answer;
  const criteria = audit ? await masked(await gradeCriteria(change, audit)) : [];
  const { drafts, dropped } = await checkClaims(change, opinion);
  const { read } = coverageOf(change, opinion);
  const isSettledBySilence = (earlier: Tracked) => {
    if (change.all.length === 0) return true;
    if (earlier.rule === ACCEPTANCE_RULE) return audit !== undefined || brief.criteria.length === 0;
    const [decided = earlier] = withDecisions([earlier], history.decisions);
    return history.reworked && isBlocking(decided, failOn) && read.includes(placeOf(earlier)?.path ?? '');
  };
  const findings = await withEarlier(change, [...drafts, ...gapFindings(criteria)], isSettledBySilence);
  return { findings: byUrgency(withDecisions(findings, history.decisions), failOn), criteria, dropped };
}

/** The findings that are left after the refuter. A refutation counts only with a quote that is really there. */
export async function triage(change: Change, opinion: Opinion): Promise<Triaged & { refuted: number }> {
  const drafted = await draftFindings(change, opinion);
  const refutations = opinion.refuter?.answer?.refuted ?? [];
  const check = await citationChecker(
    change.tree,
    refutations.map(({ evidence }) => evidence),
  );
  const refuted = new Set(refutations.filter(({ evidence }) => check.proof(evidence)).map(({ id }) => id));
  const known = new Set(change.history.record?.findings.map(({ id }) => id));
  // One that people have seen is closed, so that its thread is too. A new one is only counted.
  const findings = drafted.findings.flatMap((finding) => {
    if (!refuted.has(finding.id) || finding.fixed) return finding;
    return known.has(finding.id) ? { ...finding, fixed: change.head } : [];
  });
  return { ...drafted, findings, refuted: drafted.findings.length - findings.length };
}
