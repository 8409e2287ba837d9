import { blocks, count, list, section } from '../../base/markdown/blocks.js';
import { code, fence, inline, oneLine, truncate } from '../../base/markdown/escape.js';
import { prose } from '../../base/markdown/prose.js';
import type { FindingToMend } from '../../domain/findings/advice.js';
import { withMarker } from '../../domain/markers/marker.js';
import type { Fix } from '../../domain/state/fixes.js';
import { ADVICE_STORY } from '../../domain/tickets/names.js';
import { createSubIssue } from '../../systems/github/issues/issues.js';
import { ensureLabels } from '../../systems/github/issues/labels.js';
import type { Job } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';

/** A title becomes a pull request's, and then a commit's subject. */
const MAX_HEADLINE = 60;
const END_OF_CLAUSE = /(?<!\b(?:e\.g|i\.e))[.!?;]$/;

/** The opening of a text: its first sentence, or as many whole words of it as fit. Code counts as one word. */
export function headlineOf(text: string): string {
  const [firstLine = ''] = text.trim().split('\n');
  const words = oneLine(firstLine).match(/(?:`[^`]*`|\S)+/g) ?? [];
  let headline = '';
  for (const word of words) {
    const longer = `${headline} ${word}`.trim();
    if (longer.length > MAX_HEADLINE)
      return headline ? `${headline.replace(/[,:]$/, '')}…` : truncate(word, MAX_HEADLINE);
    headline = longer;
    if (END_OF_CLAUSE.test(word)) break;
  }
  return headline.replace(/[.!?;:]+$/, '');
}

function titleOf({ key, findings, words }: Fix): string {
  if (key === ADVICE_STORY) return `Mend ${count(findings.length, 'finding')} before the release`;
  return `Fix: ${headlineOf(findings[0]?.summary ?? words) || 'what is open on the pull request'}`;
}

function causeOf({ key, tickets }: Fix): string {
  const places = tickets.map((ticket) => `#${ticket}`).join(', ');
  return key === ADVICE_STORY
    ? `The checks of ${places} found these faults, which did not block. If they cannot be mended, the release goes on without this Story.`
    : `A maintainer asked for this fix on ${places}.`;
}

function describeFinding({
  id,
  summary,
  file_line,
  detail,
  suggested_fix,
  replacement,
}: FindingToMend): string {
  return blocks(
    `### Finding ${code(id)}${file_line && ` at ${code(file_line)}`}`,
    inline(summary),
    detail && list(detail.split('\n').filter(Boolean).map(inline)),
    suggested_fix && `Suggested fix: ${inline(suggested_fix)}`,
    replacement && blocks('The line would then read:', fence(replacement)),
  );
}

/** Each criterion names its finding, which is how the sign-off knows what was mended. */
function criteriaFor({ findings, words }: Fix): string[] {
  if (findings.length === 0) return words ? [`This is done: ${inline(words)}`] : [];
  return findings.map(({ id, summary }) => `${code(id)} no longer holds: ${inline(summary)}`);
}

export function fixStoryText(fix: Fix): string {
  return blocks(
    causeOf(fix),
    'Where a fix changes what the code does, add a test that fails without it. Lines may have moved since.',
    ...fix.findings.map(describeFinding),
    section("The maintainer's words", prose(fix.words)),
    section('Acceptance criteria', list(criteriaFor(fix))),
  );
}

/** Gives each fix a Story of its own, which is then built like any other. */
export async function createFixStories({ context, snapshot }: Job, fixes: Fix[]): Promise<Outcome> {
  const { github, dryRun } = context;
  const { epic } = snapshot;
  const made: string[] = [];
  for (const fix of fixes) {
    const title = titleOf(fix);
    // As a `task`, since a fix to the design need not come with a new test.
    const marker = { epic: epic.number, kind: 'story', key: fix.key, type: 'task' } as const;
    const story = dryRun
      ? undefined
      : await createSubIssue(github, epic, {
          title,
          body: withMarker('ticket', marker, fixStoryText(fix)),
          labels: await ensureLabels(github, snapshot, ['type::story']),
        });
    made.push(`${story ? `#${story.number}` : 'Dry run:'} ${inline(title)}`);
  }
  return { summary: section('New Stories', list(made)) || 'Every fix has its Story already.' };
}
