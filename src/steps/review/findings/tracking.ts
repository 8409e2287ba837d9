import { digest } from '../../../base/text/digest.js';
import { placeOf, SEVERITIES } from '../../../domain/findings/finding.js';
import { BEHAVIOUR_CHANGED } from '../../../domain/findings/proof.js';
import { ACCEPTANCE_RULE, type Tracked } from '../../../domain/findings/review-record.js';
import { numberedLines, type Line } from '../../../systems/git/patch.js';
import type { Change } from '../input/change.js';
import { lineDigest, type WorkingFinding } from './claims.js';
import { saySame } from './duplicates.js';

function nearest(lines: Line[], wanted: number): Line | undefined {
  return lines.toSorted((a, b) => Math.abs(a.number - wanted) - Math.abs(b.number - wanted))[0];
}

/** Moves each earlier finding to where its line is now, also in a renamed file. One whose line is gone is fixed. */
async function follow(change: Change, earlier: Tracked[]): Promise<WorkingFinding[]> {
  const texts = await change.tree.read(earlier.flatMap((finding) => placeOf(finding)?.path ?? []));
  return earlier.map((finding) => {
    const place = placeOf(finding);
    if (!place || finding.fixed) return finding;
    const { path, line } = place;
    const own = change.all.filter((file) => file.path === path || file.oldPath === path);
    const candidates: [string, Line[]][] = finding.deleted
      ? own.map((file) => [file.path, file.removed])
      : texts.has(path)
        ? [[path, numberedLines(texts.get(path) ?? '')]]
        : change.files.map((file) => [file.path, file.added]);
    for (const [name, lines] of candidates) {
      const found = nearest(
        lines.filter(({ text }) => lineDigest(text) === finding.mark),
        line,
      );
      if (found) return { ...finding, file_line: `${name}:${found.number}` };
    }
    return { ...finding, fixed: change.head };
  });
}

function isGraver(a: WorkingFinding, b: WorkingFinding): boolean {
  const rank = ({ triage, severity }: WorkingFinding) =>
    triage === 'decision-needed' ? -1 : SEVERITIES.indexOf(severity);
  return rank(a) < rank(b);
}

/** Which earlier finding each new one repeats. The wording decides only among those on one line. */
function pair(reported: WorkingFinding[], earlier: WorkingFinding[]): Map<WorkingFinding, WorkingFinding> {
  const onSameLine = (a: WorkingFinding, b: WorkingFinding) =>
    !b.fixed && a.file_line !== '' && a.file_line === b.file_line && a.deleted === b.deleted;
  const tests = [
    (a: WorkingFinding, b: WorkingFinding) => onSameLine(a, b) && saySame(a.summary, b.summary),
    (a: WorkingFinding, b: WorkingFinding) => a.id === b.id,
    onSameLine,
  ];
  const pairs = new Map<WorkingFinding, WorkingFinding>();
  const unpaired = new Set(earlier);
  for (const isSame of tests) {
    for (const draft of reported.filter((each) => !pairs.has(each))) {
      const old = [...unpaired].find((each) => isSame(draft, each));
      if (old && unpaired.delete(old)) pairs.set(draft, old);
    }
  }
  return pairs;
}

/**
 * Joins what is reported now with what was known. A finding keeps its id, its thread and its decision. One that
 * nobody repeats stays open, unless `closesIfNotRepeated` says that it was looked for again.
 */
export async function withEarlier(
  change: Change,
  reported: WorkingFinding[],
  closesIfNotRepeated: (finding: Tracked) => boolean,
): Promise<WorkingFinding[]> {
  const known = change.history.record?.findings ?? [];
  const earlier = await follow(
    change,
    known.filter(({ rule }) => rule !== BEHAVIOUR_CHANGED),
  );
  const pairs = pair(reported, earlier);
  const taken = new Set(earlier.map(({ id }) => id));
  const present = reported.map((draft) => {
    const old = pairs.get(draft);
    // A lesser remark on the same line must not take the place of a finding that still stands.
    if (old && !old.fixed && !closesIfNotRepeated(old) && isGraver(old, draft))
      return { ...old, carried: true };
    if (old)
      return { ...draft, id: old.id, fingerprint: old.fingerprint, decided: old.decided, filed: old.filed };
    if (!taken.has(draft.id)) return draft;
    // The id of its line has gone to an earlier finding there.
    const fingerprint = digest(draft.id + draft.summary).slice(0, draft.fingerprint.length);
    return { ...draft, fingerprint, id: `F-${fingerprint}`.slice(0, draft.id.length) };
  });
  const repeated = new Set(pairs.values());
  // A gap in a criterion that was refuted, and is not seen again, would contradict the table of criteria.
  const isOutdated = (old: Tracked) =>
    old.refuted && old.rule === ACCEPTANCE_RULE && closesIfNotRepeated(old);
  const rest = earlier
    .filter((old) => !repeated.has(old) && !isOutdated(old))
    .map((old) => ({
      ...old,
      carried: true,
      fixed: old.fixed ?? (closesIfNotRepeated(old) ? change.head : undefined),
    }));
  return [...present, ...rest];
}
