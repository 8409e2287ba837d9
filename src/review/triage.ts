import {
  blocking,
  bySeverity,
  toFindings,
  type FailOn,
  type Finding,
  type Observation,
} from '../model/finding.js';
import { locate } from '../model/quote.js';
import { refuseHandOff } from '../step/hand-off.js';
import { filesOf, type Opinion, type Subject } from './reviewer.js';

export interface Review {
  verdict: 'pass' | 'fail' | 'not-run';
  summary: string;
  findings: Finding[];
  blocking: Finding[];
  /** How many findings quoted code that is not there. */
  dropped: number;
  /** Files that the reviewer was not shown. */
  skipped: string[];
}

/** Keeps the findings that point at real code, and derives the verdict from those. */
export async function triage(subject: Subject, { answer }: Opinion, failOn: FailOn): Promise<Review> {
  const { read, skipped } = await filesOf(subject);
  const nothing = { findings: [], blocking: [], dropped: 0, skipped };
  if (subject.config.agent === 'none')
    return { ...nothing, verdict: 'not-run', summary: 'The config says `agent: none`.' };
  if (read.length === 0) return { ...nothing, verdict: 'pass', summary: 'The change has nothing to review.' };
  if (!answer) throw refuseHandOff('it holds no review');

  const observations: Observation[] = [];
  for (const { path, line: claimed, quote, severity, summary, suggested_fix } of answer.findings) {
    const content = path.includes('\0') ? undefined : await subject.git.readFile(subject.head, path);
    // A finding may be about a line that the change deleted.
    const deleted = read
      .find((file) => file.path === path)
      ?.removed.find(({ text }) => locate(text, quote, 1));
    const line = locate(content?.toString() ?? '', quote, claimed) ?? deleted?.number;
    if (line)
      observations.push({ rule: 'review', severity, path, line, proof: quote, summary, fix: suggested_fix });
  }
  const findings = bySeverity(toFindings(observations, 'review', 'reviewer'));
  const blockers = blocking(findings, failOn);
  const dropped = answer.findings.length - findings.length;
  return {
    verdict: blockers.length > 0 ? 'fail' : 'pass',
    summary: answer.summary,
    findings,
    blocking: blockers,
    dropped,
    skipped,
  };
}
