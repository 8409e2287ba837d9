import { blocks, count, list } from '../../base/markdown/blocks.js';
import { code, inline } from '../../base/markdown/escape.js';
import { toMend } from '../../domain/findings/advice.js';
import type { Finding } from '../../domain/findings/finding.js';
import type { Entry, EntryOf } from '../../domain/markers/marker.js';
import { totalUsage } from '../../domain/usage.js';
import { VERDICTS } from './outcome.js';

// Together these keep a report inside one comment.
const MAX_ENTRIES = 30;
const MAX_FINDINGS = 12;

export function briefFindings(findings: Finding[]): EntryOf<'verdict'>['findings'] {
  return findings.slice(0, MAX_FINDINGS).map((finding) => {
    const { fingerprint, severity } = finding;
    return { ...toMend(finding), fingerprint, severity };
  });
}

/** A Story that is published Task by Task, or a gate that passes again after a retry, keeps a single entry. */
function replaces(entry: Entry, old: Entry): boolean {
  if (old.step !== 'verdict' || entry.step !== 'verdict')
    return old.step === 'build' && old.attempt === entry.attempt;
  return (
    old.verdict === 'pass' &&
    old.check === entry.check &&
    old.head === entry.head &&
    old.merge === entry.merge &&
    (entry.check !== 'gate-2' || old.base === entry.base)
  );
}

/** An older verdict keeps only its first finding. */
function shortened(entry: Entry): Entry {
  if (entry.step !== 'verdict') return entry;
  return {
    ...entry,
    findings: entry.findings
      .slice(0, 1)
      .map((finding) => ({ ...finding, suggested_fix: '', detail: undefined, replacement: undefined })),
  };
}

/** A check's new verdict has all of its advice that still holds. */
function withoutOldAdvice(old: Entry, entry: Entry): Entry {
  if (old.step !== 'verdict' || entry.step !== 'verdict' || old.check !== entry.check) return old;
  return { ...old, advice: undefined, moreAdvice: undefined };
}

/** Adds an entry. Only the latest failure keeps all its findings. */
export function withEntry(entries: Entry[], entry: Entry): Entry[] {
  const earlier = entries.filter((old) => !replaces(entry, old)).map((old) => withoutOldAdvice(old, entry));
  const all = [
    ...(entry.step === 'verdict' && entry.verdict === 'fail' ? earlier.map(shortened) : earlier),
    entry,
  ];
  // The latest entry of each step is what keeps that step from being done again, so it never drops out.
  const latest = new Map(all.map((each) => [each.step, each]));
  const kept = all.filter(
    (each, index) => latest.get(each.step) === each || index >= all.length - MAX_ENTRIES,
  );
  // Spend caps add up the entries, so the spend of dropped ones is added to the first. A newer build entry has it already.
  const dropped = [
    ...all.filter((each) => !kept.includes(each)),
    ...entries.filter((old) => old.step === 'verdict' && replaces(entry, old)),
  ];
  return kept.map((each, index) =>
    index === 0 && dropped.length > 0 ? { ...each, ...totalUsage([each, ...dropped]) } : each,
  );
}

function describeFinding({ summary, file_line }: Pick<Finding, 'summary' | 'file_line'>): string {
  return `${inline(summary)} ${file_line && code(file_line)}`;
}

function describe(entry: Entry): string {
  switch (entry.step) {
    case 'plan':
      return 'The planned tickets exist.';
    case 'build':
      return `${count(entry.tasks.length, 'Task')} built, at ${entry.head.slice(0, 7)}${entry.pull ? `, in #${entry.pull}` : ''}`;
    case 'release':
      return `Version ${inline(entry.version)} prepared, at ${entry.head.slice(0, 7)}`;
    case 'verdict': {
      const findings = entry.findings.map(describeFinding);
      const advice = (entry.advice ?? []).map((each) => `Advice ${code(each.id)}: ${describeFinding(each)}`);
      const line = `\`${entry.check}\` ${VERDICTS[entry.verdict]} on ${(entry.merge ?? entry.head).slice(0, 7)}`;
      const flaky = entry.flaky ? [`The checks are flaky. On their first run: ${inline(entry.flaky)}`] : [];
      return `${line}\n${list([...findings, ...advice, ...flaky])}`.trim();
    }
  }
}

export function renderReport(entries: Entry[]): string {
  return blocks('### Results', list(entries.map(describe)));
}
