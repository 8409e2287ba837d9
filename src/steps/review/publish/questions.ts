import { code } from '../../../base/markdown/escape.js';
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
    `The review needs a decision. ${open.map(({ id, summary }) => `${code(id)}: ${summary}`).join(' ')}`,
    'Answer with `/sprint-triage <id> fix <how>`, or with `wontfix`, `dismiss` or `defer`.',
    'findings',
  ).at('review-pr');
}
