import { truncate } from '../../../base/markdown/escape.js';
import { isSource } from '../../../base/paths.js';
import { placeOf } from '../../../domain/findings/finding.js';
import { BEHAVIOUR_CHANGED } from '../../../domain/findings/proof.js';
import {
  ACCEPTANCE_RULE,
  byUrgency,
  isBlocking,
  isDeferred,
  isOpen,
  withDecisions,
  type Tracked,
} from '../../../domain/findings/review-record.js';
import { masked } from '../../../domain/findings/secrets.js';
import { citationChecker } from '../../runtime/citations.js';
import type { Change } from '../input/change.js';
import { isLogic } from '../input/logic.js';
import type { Answers } from '../reviewers/answers.js';
import { gapFindings, gradeCriteria, type Criterion } from './acceptance.js';
import { behaviourFindings } from './behaviour.js';
import { checkClaims, type WorkingFinding } from './claims.js';
import { coverageOf } from './coverage.js';
import { withEarlier } from './tracking.js';

const MAX_REASON = 300;

export interface Triaged {
  findings: WorkingFinding[];
  criteria: Criterion[];
  /** How many claims quoted code that is not there. */
  dropped: number;
  /** What those of them said that would have blocked. */
  unplaced: string[];
}

/** Every finding that holds up against the code, earlier ones among them, before any is challenged. */
export async function draftFindings(change: Change, answers: Answers): Promise<Triaged> {
  const { history, failOn, brief } = change;
  const audit = answers.acceptance?.answer;
  const wasRead = audit !== undefined || answers.walkthrough !== undefined;
  const criteria = wasRead ? await masked(await gradeCriteria(change, audit)) : [];
  const { drafts, ...lost } = await checkClaims(change, answers);
  const { read } = coverageOf(change, answers);
  const closesIfNotRepeated = (earlier: Tracked) => {
    if (change.all.length === 0) return true;
    if (earlier.rule === ACCEPTANCE_RULE) return audit !== undefined || brief.criteria.length === 0;
    const [decided = earlier] = withDecisions([earlier], history.decisions);
    const path = placeOf(earlier)?.path ?? '';
    // A rework need not follow advice. Where no refuter is asked about that, its file must at least have changed.
    const wasFollowed =
      change.oneReviewer &&
      isOpen(decided) &&
      !isDeferred(decided) &&
      change.sinceLastReview.some((file) => file.path === path);
    return history.reworked && read.includes(path) && (isBlocking(decided, failOn) || wasFollowed);
  };
  const findings = [
    ...(await withEarlier(change, [...drafts, ...gapFindings(criteria)], closesIfNotRepeated)),
    ...behaviourFindings(change, answers),
  ];
  return { ...lost, criteria, findings: byUrgency(withDecisions(findings, history.decisions), failOn) };
}

/** By the finding's id. A comment proves nothing about code, since the change's author may have written it. */
async function provenRefutations(change: Change, { refuter }: Answers) {
  const refutations = await masked(refuter?.answer?.refuted ?? []);
  const cited = refutations.map(({ evidence }) => evidence);
  const check = await citationChecker(change.tree, cited, change.all);
  const proven = new Map<string, NonNullable<Tracked['refuted']>>();
  for (const { id, reason, evidence } of refutations) {
    const place = check.proof(evidence);
    if (!place) continue;
    const quotedLines = place.among.slice(
      place.line - 1,
      place.line - 1 + evidence.quote.trim().split('\n').length,
    );
    if (isSource(place.path) && !quotedLines.some(({ text }) => isLogic(text))) continue;
    proven.set(id, { reason: truncate(reason, MAX_REASON), file_line: `${place.path}:${place.line}` });
  }
  return proven;
}

/** The findings once the refuter has had its say. Those that it dismissed stay in the list, closed. */
export async function triage(change: Change, answers: Answers): Promise<Triaged & { refuted: number }> {
  const drafted = await draftFindings(change, answers);
  const refutations = await provenRefutations(change, answers);
  const findings = drafted.findings.map((finding): WorkingFinding => {
    const refuted = refutations.get(finding.id);
    if (!refuted || !isOpen(finding) || finding.rule === BEHAVIOUR_CHANGED) return finding;
    // An earlier finding that nobody repeats was not wrong. It has been mended since.
    return { ...finding, fixed: change.head, refuted: finding.carried ? undefined : refuted };
  });
  return { ...drafted, findings, refuted: findings.filter((each) => each.refuted && !each.carried).length };
}
