import { atMost, blocks, list } from '../../base/markdown/blocks.js';
import { code, fence, oneLine, truncate } from '../../base/markdown/escape.js';
import type { EntryOf } from '../markers/marker.js';
import { FAILED_CHECKS } from './finding.js';

const MAX_LISTED = 5;

/** Findings in a halt's message: each with the id that `/sprint-triage` takes, then what a failed check printed. */
export function findingsForHalt(findings: EntryOf<'verdict'>['findings']): string {
  const lines = findings.map(({ id, file_line, summary, suggested_fix }) => {
    const parts = [id && code(id), file_line && code(file_line), summary, truncate(suggested_fix, 200)];
    return oneLine(parts.filter(Boolean).join(' '));
  });
  const output = findings.find(({ rule }) => rule === FAILED_CHECKS)?.detail;
  return blocks(list(atMost(MAX_LISTED, lines)), output && fence(output));
}
