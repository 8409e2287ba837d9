import { SEVERITIES } from '../../../domain/findings/finding.js';
import type { Place } from '../../runtime/citations.js';
import type { Claim } from '../reviewers/answers.js';

/** A claim whose quote is real. */
export interface PlacedClaim {
  claim: Claim;
  place: Place;
  /** The roles that made it. */
  sources: string[];
  /** Whether the change brought the fault about, as far as code can tell. */
  introduced: boolean;
  /** What other reviewers said of the same line in other words. */
  also: string[];
}

const NEARBY_LINES = 3;

function wordsOf(text: string): Set<string> {
  return new Set(text.toLowerCase().match(/[\p{L}\d_]{3,}/gu) ?? [text]);
}

/** Whether two sentences share more than half of their words. */
export function saySame(a: string, b: string): boolean {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const shared = [...first].filter((word) => second.has(word)).length;
  return shared / (first.size + second.size - shared) > 0.5;
}

/** Two reviewers on one line most likely mean the same. One reviewer who names a line twice does not. */
function isDuplicate(a: PlacedClaim, b: PlacedClaim): boolean {
  const isGone = ({ place }: PlacedClaim) => place.state === 'deleted';
  if (a.place.path !== b.place.path || isGone(a) !== isGone(b)) return false;
  const distance = Math.abs(a.place.line - b.place.line);
  const sharesSource = a.sources.some((source) => b.sources.includes(source));
  if (saySame(a.claim.summary, b.claim.summary)) return distance <= (sharesSource ? 0 : NEARBY_LINES);
  return distance === 0 && !sharesSource;
}

function specificity({ claim }: PlacedClaim): number {
  const { trigger, guard, consequence, replacement, summary, suggested_fix } = claim;
  return (
    1000 * [trigger, guard, consequence, replacement].filter(Boolean).length +
    (summary + suggested_fix).length
  );
}

/** Keeps the more specific text, and of each judgement the graver. */
function merge(a: PlacedClaim, b: PlacedClaim): PlacedClaim {
  const [kept, other] = specificity(b) > specificity(a) ? [b, a] : [a, b];
  const severity = SEVERITIES.find((each) => [a, b].some(({ claim }) => claim.severity === each)) ?? 'LOW';
  const differs = !saySame(a.claim.summary, b.claim.summary);
  return {
    place: kept.place,
    claim: { ...kept.claim, severity, needs_decision: a.claim.needs_decision || b.claim.needs_decision },
    sources: [...new Set([...a.sources, ...b.sources])],
    introduced: a.introduced || b.introduced,
    also: [...a.also, ...b.also, ...(differs ? [other.claim.summary] : [])],
  };
}

export function withoutDuplicates(placedClaims: PlacedClaim[]): PlacedClaim[] {
  const merged: PlacedClaim[] = [];
  for (const placedClaim of placedClaims) {
    const twins = merged.filter((each) => isDuplicate(each, placedClaim));
    const twin = twins.find(({ claim }) => saySame(claim.summary, placedClaim.claim.summary)) ?? twins[0];
    if (twin) merged[merged.indexOf(twin)] = merge(twin, placedClaim);
    else merged.push(placedClaim);
  }
  return merged;
}
