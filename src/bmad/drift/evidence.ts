/** `unchecked` is for a claim on which the code can say nothing. */
export type Result = 'verified' | 'partial' | 'missing' | 'unchecked';

/** What was seen at one place. Paths start at the top of the clone. */
export interface Evidence {
  /** `gone` is for what was deleted, and `remains` for what should have been deleted. */
  state: 'present' | 'removed' | 'stub' | 'missing' | 'gone' | 'remains';
  path: string;
  line?: number;
  note: string;
  /** The name that the plan uses, if the file was moved or renamed. */
  formerly?: string;
  /** Why the work may be done all the same. Such evidence gives no error, and `--fix` does not act on it. */
  doubt?: string;
}

/** `proves` is for what would not be so unless the work were done. That a file to be changed exists proves nothing. */
export type Sighting = Evidence & { proves?: boolean };

export function isSound({ state }: Evidence): boolean {
  return state === 'present' || state === 'removed';
}

export function isLacking({ result }: { result: Result }): boolean {
  return result === 'partial' || result === 'missing';
}

/** Whether some of the work is missing beyond doubt. */
export function isRefuted({ evidence }: { evidence: Evidence[] }): boolean {
  return evidence.some((each) => !isSound(each) && each.doubt === undefined);
}

/** Adds a doubt to evidence of missing work that has none yet. */
export function doubted<T extends Evidence>(evidence: T, doubt: string | false | undefined): T {
  return doubt && !isSound(evidence) ? { ...evidence, doubt: evidence.doubt ?? doubt } : evidence;
}

export function resultOf(evidence: Evidence[]): Result {
  if (evidence.length === 0) return 'unchecked';
  if (evidence.every(isSound)) return 'verified';
  return evidence.some((each) => isSound(each) || each.state === 'stub') ? 'partial' : 'missing';
}
