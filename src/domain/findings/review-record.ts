import type { z } from 'zod';
import { truncate } from '../../base/markdown/escape.js';
import { withMarker, withoutMarker } from '../markers/marker.js';
import type { recordSchema, trackedSchema } from '../markers/review.js';
import { notesOf, type Ticket } from '../tickets/ticket.js';
import { decisionOn, type Decision } from './decisions.js';
import { bySeverity, reaches, type FailOn } from './finding.js';
import { waives } from './triage-command.js';

export type Tracked = z.infer<typeof trackedSchema>;
export type ReviewRecord = z.infer<typeof recordSchema>;

/** The rule of a finding about an acceptance criterion that is not met. */
export const ACCEPTANCE_RULE = 'acceptance';

export function isWaived({ decided }: Tracked): boolean {
  return decided !== undefined && waives(decided);
}

export function isDismissed({ decided }: Pick<Tracked, 'decided'>): boolean {
  return decided?.decision === 'dismiss' || decided?.decision === 'reject';
}

export function isOpen(finding: Tracked): boolean {
  return !finding.fixed && !finding.intended && !isWaived(finding);
}

export function isDeferred({ fixed, triage, decided }: Tracked): boolean {
  return !fixed && (decided ? decided.decision === 'defer' : triage === 'defer');
}

export function isBlocking(finding: Tracked, failOn: FailOn): boolean {
  if (!isOpen(finding) || finding.triage === 'defer') return false;
  return finding.triage === 'decision-needed' || reaches(finding.severity, failOn);
}

export function withDecisions<T extends Tracked>(findings: T[], decisions: Decision[]): T[] {
  return findings.map((finding) => {
    const latest = decisionOn(finding, decisions);
    if (!latest) return finding;
    return { ...finding, decided: { decision: latest.decision, reason: latest.reason, by: latest.by } };
  });
}

/** Blocking findings first, then the other open ones, and each group by severity. */
export function byUrgency<T extends Tracked>(findings: T[], failOn: FailOn): T[] {
  const group = (each: T) => (isBlocking(each, failOn) ? 0 : isOpen(each) ? 1 : each.fixed ? 3 : 2);
  return bySeverity(findings).sort((a, b) => group(a) - group(b));
}

/** Leaves the other half of a body to the text that people read. */
const MAX_RECORD = 32_000;
const MAX_SEEN = 1000;

function shortened(finding: Tracked, length: number): Tracked {
  const { detail, suggested_fix, replacement, decided } = finding;
  return {
    ...finding,
    detail: truncate(detail, length),
    suggested_fix: truncate(suggested_fix, length),
    replacement: replacement && replacement.length <= length ? replacement : undefined,
    decided: decided && { ...decided, reason: truncate(decided.reason, length) },
  };
}

/** Makes a record fit its marker. If that loses an open finding, the next review reads everything again. */
export function fitted(record: ReviewRecord): ReviewRecord {
  const { failOn } = record;
  const fits = (candidate: ReviewRecord) =>
    withMarker('epic-review', { ticket: 1, record: candidate }, '').length <= MAX_RECORD;
  const withLength = (length: number) => ({
    ...record,
    seen: record.seen.slice(0, MAX_SEEN),
    findings: byUrgency(record.findings, failOn).map((finding) => shortened(finding, length)),
  });
  const roomy = withLength(600);
  if (fits(roomy)) return roomy;
  const tight = withLength(100);
  while (!fits(tight)) {
    const last = tight.findings.pop();
    if (!last || isOpen(last)) tight.seen = [];
    if (last && isBlocking(last, failOn)) tight.overflow++;
  }
  return tight;
}

/** The parts of a summary's text. A decision rewrites only the scorecard. */
export interface SummaryParts {
  walkthrough: string;
  scorecard: string;
  coverage: string;
}

// Escaping keeps foreign text from holding a comment at the start of a line.
const DIVIDER = '<!-- epicline:part -->';

export function joinParts({ walkthrough, scorecard, coverage }: SummaryParts): string {
  return [walkthrough, scorecard, coverage].join(`\n\n${DIVIDER}\n\n`).trim();
}

export function splitParts(body: string): SummaryParts {
  const parts = withoutMarker(body).split(new RegExp(`^${DIVIDER}\r?$`, 'm'));
  const [walkthrough = '', scorecard = '', coverage = ''] = parts.map((part) => part.trim());
  return { walkthrough, scorecard, coverage };
}

/** The walkthrough of the latest review of a whole Epic, as Markdown. */
export function walkthroughOf(epic: Ticket): string | undefined {
  const [note] = notesOf(epic, 'epic-review');
  return (note && splitParts(note.comment.body).walkthrough) || undefined;
}

/** The findings of that review, blocking or not. */
export function epicFindingsOf(epic: Ticket): Tracked[] {
  return notesOf(epic, 'epic-review')[0]?.record.findings ?? [];
}
