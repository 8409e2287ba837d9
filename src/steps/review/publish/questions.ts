import { findingsForHalt } from '../../../domain/findings/halt-text.js';
import { isOpen, type Tracked } from '../../../domain/findings/review-record.js';
import { HaltError, type Halt } from '../../../domain/halt.js';

/** Rework cannot answer a question that is for a person, so a Story waits while one is open. */
export function haltForQuestions(findings: Tracked[]): Halt | undefined {
  const open = findings.filter(
    (each) => isOpen(each) && each.triage === 'decision-needed' && each.decided?.decision !== 'fix',
  );
  if (open.length === 0) return undefined;
  return new HaltError(
    'gate-failed',
    `The review needs a decision:\n\n${findingsForHalt(open)}`,
    'Answer with `/sprint-triage <id> fix <how>`, or with `wontfix`, `dismiss` or `defer`.',
    'findings',
  ).at('review-pr');
}
