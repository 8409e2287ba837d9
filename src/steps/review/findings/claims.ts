import { digest } from '../../../base/text/digest.js';
import { reaches, toFindings } from '../../../domain/findings/finding.js';
import type { Tracked } from '../../../domain/findings/review-record.js';
import { masked } from '../../../domain/findings/secrets.js';
import { citationChecker, type Place } from '../../runtime/citations.js';
import { describeClaim } from '../../runtime/diff-reading/claims.js';
import type { Change } from '../input/change.js';
import type { Claim, Answers } from '../reviewers/answers.js';
import { withoutDuplicates, type PlacedClaim } from './duplicates.js';

/** A finding on its way through triage. */
export interface WorkingFinding extends Tracked {
  /** It comes from an earlier review, and nobody has reported it this time. */
  carried?: boolean;
}

/** Finds a line again after its file has changed. The proof cannot, since it may be cut short or masked. */
export function lineDigest(text: string): string {
  return digest(text.trim()).slice(0, 8);
}

/** A fault on a changed line is the change's, whatever a model says. One in an untouched file needs a real cause. */
function isIntroduced({ all }: Change, claim: Claim, place: Place, cause: Place | undefined): boolean {
  if (place.state !== 'unchanged' || (cause && cause.state !== 'unchanged')) return true;
  const file = all.find(({ path }) => path === place.path);
  return !claim.pre_existing && file !== undefined && file.added.length + file.removed.length > 0;
}

/** How many lines with the same text come before it. */
function twinsAbove({ line, text, among }: Place): number {
  return among.filter((other) => other.number < line && other.text.trim() === text.trim()).length;
}

const lineKey = ({ path, line, state }: Place) => `${state} ${path}:${line}`;

function detailOf({ claim: { trigger, guard, consequence }, also }: PlacedClaim): string {
  const parts = [
    ['Trigger', trigger],
    ['Guard', guard],
    ['Consequence', consequence],
    ...also.map((text) => ['Also', text]),
  ];
  return parts.flatMap(([label, text]) => (text ? `${label}: ${text}` : [])).join('\n');
}

/** The id follows from the line and not from the wording, so that it is the same whoever reports it. */
function toObservation(placedClaim: PlacedClaim, isFirstOnLine: boolean) {
  const { claim, place, sources, introduced } = placedClaim;
  const deleted = place.state === 'deleted';
  const mark = lineDigest(place.text);
  // Unless the whole line and no more was quoted, the replacement may be meant for something else.
  const isExact = !deleted && claim.quote.trim() === place.text.trim() && claim.replacement !== place.text;
  const own: Partial<WorkingFinding> & Pick<WorkingFinding, 'triage'> = {
    reviewer: sources.join(', '),
    triage: !introduced ? 'defer' : claim.needs_decision ? 'decision-needed' : 'patch',
    mark,
    deleted: deleted || undefined,
    replacement: isExact ? claim.replacement : undefined,
  };
  return {
    rule: 'review',
    severity: claim.severity,
    path: place.path,
    line: place.line,
    proof: place.text,
    context: JSON.stringify([mark, twinsAbove(place), deleted, isFirstOnLine || claim.summary]),
    summary: claim.summary,
    detail: detailOf(placedClaim),
    fix: claim.suggested_fix,
    own,
  };
}

async function toDrafts(placedClaims: PlacedClaim[]): Promise<WorkingFinding[]> {
  const lines = placedClaims.map(({ place }) => lineKey(place));
  const plain = placedClaims.map((each, index) =>
    toObservation(each, lines.indexOf(lineKey(each.place)) === index),
  );
  const observations = await masked(plain);
  return toFindings(observations, 'review', '').flatMap((finding, index) => {
    const own = observations[index]?.own;
    // A suggestion with its secret masked would break the line.
    const replacement = own?.replacement === plain[index]?.own.replacement ? own?.replacement : undefined;
    return own ? { ...finding, ...own, replacement } : [];
  });
}

/** What the layers reported, checked against the code and merged. `dropped` counts the claims with no real place. */
export async function checkClaims(change: Change, { readings }: Answers) {
  const claims = readings.flatMap(
    ({ role, answer }) => answer?.findings.map((claim) => ({ role, claim })) ?? [],
  );
  const check = await citationChecker(
    change.tree,
    claims.flatMap(({ claim }) => [claim, ...(claim.caused_by ? [claim.caused_by] : [])]),
    change.all,
  );
  const placedClaims = claims.flatMap(({ role, claim }): PlacedClaim[] => {
    const place = check.place(claim);
    if (!place) return [];
    const introduced = isIntroduced(change, claim, place, claim.caused_by && check.place(claim.caused_by));
    return [{ claim, place, sources: [role], introduced, also: [] }];
  });
  const placed = new Set(placedClaims.map(({ claim }) => claim));
  const dropped = claims.map(({ claim }) => claim).filter((claim) => !placed.has(claim));
  const serious = await masked(dropped.filter(({ severity }) => reaches(severity, change.failOn)));
  return {
    drafts: await toDrafts(withoutDuplicates(placedClaims)),
    dropped: dropped.length,
    unplaced: [...new Set(serious.map(describeClaim))],
  };
}
