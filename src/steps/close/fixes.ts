import { blocks, list, section } from '../../base/markdown/blocks.js';
import { code, inline, oneLine, truncate } from '../../base/markdown/escape.js';
import { prose } from '../../base/markdown/prose.js';
import { epicFindingsOf } from '../../domain/findings/review-record.js';
import { withMarker } from '../../domain/markers/marker.js';
import { dueFixes, type Fix } from '../../domain/state/epic-requests.js';
import type { Ticket } from '../../domain/tickets/ticket.js';
import { createSubIssue } from '../../systems/github/issues/issues.js';
import { ensureLabels } from '../../systems/github/issues/labels.js';
import type { Job } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';

function storyText(epic: Ticket, { finding, reason }: Fix): string {
  const { id, summary, file_line, suggested_fix } = finding;
  const detail = epicFindingsOf(epic).find((each) => each.id === id)?.detail;
  return blocks(
    `The check of #${epic.number} as a whole found ${code(id)}${file_line && ` at ${code(file_line)}`}, and a maintainer asked for a fix.`,
    inline(`${summary} ${detail ?? ''}`),
    section('Suggested fix', inline(suggested_fix)),
    section("The maintainer's note", prose(reason)),
    section('Acceptance criteria', list([`This no longer holds: ${inline(summary)}`])),
  );
}

/** Gives each finding that a maintainer wants fixed a Story of its own, which is then built like any other. */
export async function createFixStories({ context, snapshot }: Job): Promise<Outcome> {
  const { github, dryRun } = context;
  const { epic } = snapshot;
  const made: string[] = [];
  for (const fix of dueFixes(epic)) {
    const title = truncate(`Fix: ${oneLine(fix.finding.summary)}`, 200);
    // As a `task`, since a fix to the design need not come with a new test.
    const marker = { epic: epic.number, kind: 'story', key: fix.key, type: 'task' } as const;
    const story = dryRun
      ? undefined
      : await createSubIssue(github, epic, {
          title,
          body: withMarker('ticket', marker, storyText(epic, fix)),
          labels: await ensureLabels(github, snapshot, ['type::story']),
        });
    made.push(`${story ? `#${story.number}` : 'Dry run:'} ${inline(title)}`);
  }
  return { summary: section('New Stories', list(made)) || 'Every finding to fix has its Story already.' };
}
