import { blocks, count, list } from '../markdown/blocks.js';
import { code, inline, truncate } from '../markdown/escape.js';
import type { Finding } from '../model/finding.js';
import type { Entry, EntryOf } from '../model/marker.js';
import { VERDICTS } from './outcome.js';

// Together these keep a report inside one comment.
const MAX_ENTRIES = 40;
const MAX_FINDINGS = 12;

export function briefFindings(findings: Finding[]): EntryOf<'verdict'>['findings'] {
  return findings.slice(0, MAX_FINDINGS).map(({ rule, summary, file_line, suggested_fix }) => ({
    rule,
    summary,
    file_line: truncate(file_line, 200),
    suggested_fix,
  }));
}

/** Adds an entry. A Story that is published Task by Task updates its entry, and older failures keep only their gist. */
export function withEntry(entries: Entry[], entry: Entry): Entry[] {
  const isNewFailure = entry.step === 'verdict' && entry.verdict === 'fail';
  const earlier = entries
    .filter((old) => !(old.step === 'build' && old.attempt === entry.attempt))
    .map((old) =>
      old.step === 'verdict' && isNewFailure
        ? { ...old, findings: old.findings.slice(0, 1).map((finding) => ({ ...finding, suggested_fix: '' })) }
        : old,
    );
  // The release entry is what prevents a second version bump, so it never drops out.
  const release = earlier.findLast(({ step }) => step === 'release');
  return [...earlier, entry].filter(
    (each, index, all) => each === release || index >= all.length - MAX_ENTRIES,
  );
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
      const findings = entry.findings.map(
        ({ summary, file_line }) => `${inline(summary)} ${file_line && code(file_line)}`,
      );
      const line = `\`${entry.check}\` ${VERDICTS[entry.verdict]} on ${(entry.merge ?? entry.head).slice(0, 7)}`;
      return `${line}\n${list(findings)}`.trim();
    }
  }
}

export function renderReport(entries: Entry[]): string {
  return blocks('### Results', list(entries.map(describe)));
}
