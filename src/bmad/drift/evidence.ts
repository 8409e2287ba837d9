/** `unchecked` is for a claim on which the code can say nothing. */
export type Result = 'verified' | 'partial' | 'missing' | 'unchecked';

/** What was seen at one place. Paths start at the top of the clone. */
export interface Evidence {
  state: 'present' | 'removed' | 'stub' | 'missing' | 'gone' | 'remains';
  path: string;
  line?: number;
  note: string;
  /** The name that the plan uses, if the file was renamed since. */
  formerly?: string;
}

export function isSound({ state }: Evidence): boolean {
  return state === 'present' || state === 'removed';
}

export function isLacking({ result }: { result: Result }): boolean {
  return result === 'partial' || result === 'missing';
}

export function resultOf(evidence: Evidence[]): Result {
  if (evidence.length === 0) return 'unchecked';
  if (evidence.every(isSound)) return 'verified';
  return evidence.some((each) => isSound(each) || each.state === 'stub') ? 'partial' : 'missing';
}
