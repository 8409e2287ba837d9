import { blocks, list } from '../../../base/markdown/blocks.js';
import { code, fence, inline } from '../../../base/markdown/escape.js';
import { placeOf } from '../../../domain/findings/finding.js';
import { withMarker } from '../../../domain/markers/marker.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import type { InlineComment } from '../../../systems/github/pulls/reviews.js';
import type { WorkingFinding } from '../findings/claims.js';

const MAX_REPLACEMENT = 4000;

/** GitHub takes a comment only on a line that its diff shows, and one that it refuses costs the whole review. */
function isInDiff({ patch }: ChangedFile, line: number, side: InlineComment['side']): boolean {
  return [...patch.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))?/gm)].some((hunk) => {
    const [start, length = 1] = side === 'LEFT' ? hunk.slice(1, 3) : hunk.slice(3, 5);
    return line >= Number(start) && line < Number(start) + Number(length);
  });
}

/** An empty block would delete the line, which a model that fills in every field does not mean. */
function suggestionFor({ replacement }: WorkingFinding): string | false {
  return (
    Boolean(replacement?.trim()) &&
    replacement !== undefined &&
    replacement.length <= MAX_REPLACEMENT &&
    fence(replacement, 'suggestion')
  );
}

/** The finding as a comment on its line. Gives nothing if the diff does not show that line. */
export function inlineComment(
  finding: WorkingFinding,
  files: ChangedFile[],
  pull: number,
): InlineComment | undefined {
  const { id, severity, triage, summary, detail, suggested_fix, reviewer } = finding;
  const place = placeOf(finding);
  const file = files.find(({ path }) => path === place?.path);
  const side = finding.deleted ? 'LEFT' : 'RIGHT';
  if (!place || !file || !isInDiff(file, place.line, side)) return undefined;
  const text = blocks(
    `**${severity}${triage === 'decision-needed' ? ', needs a decision' : ''}:** ${inline(summary)}`,
    list(detail.split('\n').filter(Boolean).map(inline)),
    suggested_fix && `**Fix:** ${inline(suggested_fix)}`,
    suggestionFor(finding),
    `${code(id)}, written by a model (${inline(reviewer)}). To decide, reply with \`/sprint-triage\` and \`fix\`, \`wontfix\`, \`dismiss\` or \`defer\`.`,
  );
  return { ...place, side, body: withMarker('finding', { ticket: pull, id }, text) };
}
