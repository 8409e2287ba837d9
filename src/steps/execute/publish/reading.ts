import { blocks, list } from '../../../base/markdown/blocks.js';
import { inline } from '../../../base/markdown/escape.js';
import type { IssueReading } from '../../../domain/markers/story.js';
import { applyReading } from '../../../domain/tickets/single-issue.js';
import { keepNote } from '../../../systems/github/issues/comments.js';
import type { Job } from '../../runtime/job.js';

const TYPES: Record<NonNullable<IssueReading['type']>, string> = {
  bug: 'This is built as a bug: it needs a test that fails without the fix.',
  feature: 'This is built as a feature: new code needs a test that fails without it.',
  task: 'This is built as a task that changes no behaviour, so it needs no new test.',
};

/** Keeps a single issue's type and criteria in a comment. The issue's own text is never edited. */
export async function recordReading({ context, ticket: issue }: Job, reading: IssueReading): Promise<void> {
  applyReading(issue, reading);
  if (context.dryRun) return;
  const criteria = issue.drawnCriteria
    ? blocks(
        'It is done when:',
        list(issue.drawnCriteria.map(inline)),
        'To use other criteria, list them in the issue under the heading "Acceptance criteria".',
      )
    : "It is done when it meets the issue's own acceptance criteria.";
  const type = issue.marker?.type === 'bug' ? 'bug' : (reading.type ?? 'feature');
  const text = blocks('### How this issue was read', TYPES[type], criteria);
  await keepNote(context.github, issue, 'reading', { ticket: issue.number, ...reading }, text);
}
