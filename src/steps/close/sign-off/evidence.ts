import { atMost, blocks, list } from '../../../base/markdown/blocks.js';
import { code, codeCell, inline, truncate } from '../../../base/markdown/escape.js';
import type { CriterionEvidence } from '../../../domain/findings/proof.js';
import { mergedStories } from '../../../domain/state/closing-commands.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import {
  changedBehaviours,
  criteriaEvidence,
  type MergedChange,
} from '../../../domain/state/story-evidence.js';
import type { StoryProgress } from '../../../domain/state/story-progress.js';
import { criterionCell } from '../../../domain/tickets/criterion-text.js';
import { criteriaOf } from '../../../domain/tickets/ticket-text.js';

const MAX_CHANGES = 30;
const CRITERION_SHOWN = 200;

function describeEvidence(found: CriterionEvidence | undefined): string {
  const named = found?.evidence.map(codeCell).join(', ');
  return {
    tests: `✅ ${named}`,
    document: `📄 shown by a document: ${named}`,
    model: '⚠️ judged by a model only',
    unproven: '⚠️ unproven',
  }[found?.basis ?? 'unproven'];
}

/** A row for each criterion of a merged Story: the Story, the criterion and its evidence. */
export function criterionRows(snapshot: Snapshot, merged: StoryProgress): string[][] {
  const evidence = criteriaEvidence(snapshot, merged);
  return criteriaOf(merged.story).map((criterion, index) => [
    `#${merged.story.number}`,
    criterionCell(criterion, CRITERION_SHOWN),
    describeEvidence(evidence.get(index + 1)),
  ]);
}

function reasonFor({ quote, waivedBy }: MergedChange): string {
  if (quote) return `The ticket or plan asks for it: “${inline(truncate(quote, 200))}”`;
  return waivedBy ? `Waived by ${code(waivedBy)}.` : '⚠️ Nobody accepted this before the merge.';
}

export function describeChangedBehaviour(snapshot: Snapshot): string {
  const lines = changedBehaviours(snapshot, mergedStories(snapshot)).map(
    (change) => `#${change.story.number} ${code(truncate(change.test, 120))}. ${reasonFor(change)}`,
  );
  if (lines.length === 0) return '';
  return blocks(
    'Each of these tests passed until the Story beside it changed what the code does. If users rely on the old behaviour, comment `/sprint-close major`.',
    list(atMost(MAX_CHANGES, lines)),
  );
}
