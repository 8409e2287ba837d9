import { agentFor } from '../../domain/config/agent-choice.js';
import type { Finding } from '../../domain/findings/finding.js';
import {
  byUrgency,
  isBlocking,
  isDismissed,
  isWaived,
  type Tracked,
} from '../../domain/findings/review-record.js';
import { masked } from '../../domain/findings/secrets.js';
import type { Usage } from '../../domain/usage.js';
import type { Skipped } from '../runtime/diff-reading/skipping.js';
import type { Criterion } from './findings/acceptance.js';
import type { WorkingFinding } from './findings/claims.js';
import { coverageOf, type Coverage } from './findings/coverage.js';
import { triage } from './findings/triage.js';
import type { Change } from './input/change.js';
import { walkthroughFor, type Walkthrough } from './publish/walkthrough.js';
import type { Answers } from './reviewers/answers.js';

export type ReviewFinding = Finding & Pick<Tracked, 'triage'>;

export interface Review {
  /** An incomplete review fails. */
  verdict: 'pass' | 'fail' | 'not-run';
  summary: string;
  /** Without those that are fixed or dismissed. */
  findings: ReviewFinding[];
  blocking: ReviewFinding[];
  /** Every finding that the pull request has had. */
  tracked: WorkingFinding[];
  /** How many claims quoted code that is not there, and how many the refuter showed to be wrong. */
  dropped: number;
  refuted: number;
  /** The dropped claims that would have blocked, for a person to check. */
  unplaced: string[];
  criteria: Criterion[];
  skipped: Skipped[];
  /** The specialists whose question a gate has asked. */
  audited: string[];
  coverage: Coverage;
  usage: Usage;
  /** Absent if no model was asked. */
  walkthrough?: Walkthrough;
}

function toFinding(draft: WorkingFinding, timestamp: string): ReviewFinding {
  const { id, severity, summary, detail, file_line, proof, suggested_fix, reviewer, rule, fingerprint } =
    draft;
  const record = { id, severity, type: 'review', summary, detail, file_line, proof, suggested_fix, reviewer };
  return {
    ...record,
    timestamp,
    rule,
    fingerprint,
    triage: draft.triage,
    waiver: isWaived(draft) ? draft.decided : undefined,
  };
}

function summaryOf({ files }: Change, { readings, acceptance, walkthrough }: Answers): string {
  if (files.length === 0)
    return acceptance
      ? 'The change has nothing to read, so only its criteria were audited.'
      : 'The change has nothing to review.';
  if (!walkthrough) return 'Nothing is new since the last review.';
  return readings.flatMap(({ role, answer }) => (role === 'reviewer' && answer?.summary) || []).join('\n\n');
}

function notRun({ skipped }: Change, { usage }: Answers): Review {
  const coverage = {
    reviewers: [],
    read: [],
    unreviewed: [],
    failures: [],
    warnings: [],
    seen: [],
    halt: undefined,
  };
  const nothing = {
    findings: [],
    blocking: [],
    tracked: [],
    dropped: 0,
    refuted: 0,
    unplaced: [],
    criteria: [],
    audited: [],
  };
  return {
    ...nothing,
    verdict: 'not-run',
    summary: 'The config says `agent: none`.',
    skipped,
    coverage,
    usage,
  };
}

/** Checks what the models said against the code, and derives the verdict from what holds. */
export async function conclude(change: Change, answers: Answers): Promise<Review> {
  const { failOn } = change;
  if (agentFor(change.config, 'reviewer') === 'none') return notRun(change, answers);
  const { findings: drafts, ...triaged } = await triage(change, answers);
  const tracked = byUrgency(drafts, failOn);
  const coverage = coverageOf(change, answers);
  const timestamp = new Date().toISOString();
  const findings = tracked
    .filter((each) => !each.fixed && !each.intended && !isDismissed(each))
    .map((each) => toFinding(each, timestamp));
  const blocking = findings.filter((finding) => !finding.waiver && isBlocking(finding, failOn));
  const walkthrough = answers.walkthrough && (await walkthroughFor(change, answers.walkthrough.answer));
  return {
    ...triaged,
    ...(await masked({ summary: summaryOf(change, answers), walkthrough })),
    verdict: blocking.length > 0 || coverage.halt ? 'fail' : 'pass',
    findings,
    blocking,
    tracked,
    skipped: change.skipped,
    audited: answers.audited,
    coverage,
    usage: answers.usage,
  };
}
