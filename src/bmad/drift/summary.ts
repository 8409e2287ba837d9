import { atMost, blocks, count, list } from '../../base/markdown/blocks.js';
import { inline, oneLine, truncate } from '../../base/markdown/escape.js';
import { where } from '../../plan-formats/index.js';
import { evidenceText, type DriftFinding } from './findings.js';
import type { Drift } from './report.js';

const MAX_ROWS = 200;

/** A finding with its evidence, on one line. */
export function findingText(finding: DriftFinding): string {
  const isToldAlready =
    ['code-unaccounted', 'status-unsupported'].includes(finding.code) || finding.evidence.length === 0;
  return oneLine(isToldAlready ? finding.message : `${finding.message}: ${evidenceText(finding)}`);
}

function lineOf(finding: DriftFinding): string {
  return `${finding.level} ${where(finding)}: ${findingText(finding)} (${finding.code})`;
}

function totals({ summary: { errors, warnings } }: Drift): string {
  return `${count(errors, 'error')}, ${count(warnings, 'warning')}`;
}

function scope({ summary: { stories, ticked }, notes }: Drift): string[] {
  const results = Object.entries(ticked).map(([result, amount]) => `${amount} ${result}`);
  return [`${count(stories, 'story', 'stories')}. Ticked tasks: ${results.join(', ')}.`, ...notes];
}

export function driftText(drift: Drift): string {
  const [set, add] = drift.dry_run ? ['would set', 'would add'] : ['set', 'added'];
  return [
    ...drift.findings.map(lineOf),
    ...drift.fixed.map(
      (each) => `${set} ${where(each)}: story ${each.story} from ${each.from} to ${each.to}`,
    ),
    ...drift.boxes.map((box) => `${set} ${where(box)}: the box to ${box.ticked ? '[x]' : '[ ]'}`),
    ...drift.drafts.map(({ path }) => `${add} ${path}`),
    ...scope(drift),
    totals(drift),
  ].join('\n');
}

export function renderDrift(drift: Drift): string {
  const rows = drift.findings.map((finding) => inline(truncate(lineOf(finding), 600)));
  return blocks(
    `## Claims against the code: ${totals(drift)}`,
    ...scope(drift).map(inline),
    list(atMost(MAX_ROWS, rows)),
  );
}
