import { posix } from 'node:path';
import { restore } from '../../base/markdown/escape.js';
import type { Finding } from '../../domain/findings/finding.js';
import { edited, readText, today, type Reader } from './editing.js';
import { followUpsIn, isSameItem, type FollowUp } from './follow-ups.js';
import { findSection, sentence, withItems, withSection } from './sections.js';

/** A finding to write into a story file. One from a gate has no `triage`, and counts as a patch. */
export type Noted = Pick<Finding, 'summary' | 'file_line' | 'suggested_fix'> & { triage?: string };

const TAGS = {
  decision: '[ ] [Review][Decision]',
  patch: '[ ] [Review][Patch]',
  defer: '[x] [Review][Defer]',
};

function kindOf({ triage }: Noted): FollowUp['kind'] {
  return triage === 'decision-needed' ? 'decision' : triage === 'defer' ? 'defer' : 'patch';
}

function describe({ summary, suggested_fix, file_line }: Noted): string {
  return sentence(
    [summary, suggested_fix && `— ${suggested_fix}`, file_line && `[${file_line}]`].filter(Boolean).join(' '),
    1200,
  );
}

/** The same words about another file are another finding. */
function tells(item: string, { summary, file_line }: Noted): boolean {
  const text = restore(item);
  const isElsewhere =
    /\[[^\]]*[./][^\]]*\]/.test(text) && !text.includes(`[${file_line.replace(/:\d+$/, '')}`);
  return !isElsewhere && isSameItem(text.split(' — ')[0] ?? '', summary.split(' — ')[0] ?? '');
}

/** Whether the story file shows that a person has decided on this finding or deferred it. */
export function isSettled(text: string, finding: Noted): boolean {
  return followUpsIn(text).some(
    ({ kind, open, text: item }) => !open && kind !== 'patch' && tells(item, finding),
  );
}

/** A ticked patch that is found again was not mended, so it is listed anew. */
function withFindings(text: string, findings: Noted[]): string {
  const open = followUpsIn(text).filter((each) => each.open);
  const items = findings
    .filter((finding) => !isSettled(text, finding) && !open.some((each) => tells(each.text, finding)))
    .map((finding) => `${TAGS[kindOf(finding)]} ${describe(finding)}`);
  if (items.length === 0) return text;
  const section = findSection(text, /^review (findings|follow-?ups)/i);
  if (section) return withItems(text, section, items);
  // In a list with checkboxes, a task without one would be read as a note.
  const tasks = findSection(text, 'tasks');
  const hasBoxes = tasks?.lines.some(({ ticked }) => ticked !== undefined);
  return withSection(text, hasBoxes ? tasks : undefined, 'Review Findings', items);
}

function withDeferred(text: string, story: string, findings: Noted[]): string {
  const listed = text.split('\n').filter((line) => line.startsWith('- '));
  const items = findings.filter((finding) => !listed.some((line) => tells(line, finding))).map(describe);
  if (items.length === 0) return text;
  const title = `Deferred from: code review of ${sentence(story)} (${today()})`;
  return withSection(text.trim() ? text : '# Deferred Work', undefined, title, items);
}

export const deferredWorkBeside = (storyFile: string) =>
  posix.join(posix.dirname(storyFile), 'deferred-work.md');

/** What writes a review's findings into a story file, and the deferred ones into `deferred-work.md` beside it. */
export async function reviewEdits(
  read: Reader,
  path: string,
  findings: Noted[],
): Promise<Map<string, Buffer>> {
  const kept = findings.filter(({ triage }) => triage !== 'dismiss');
  if (!(await readText(read, path))) return new Map();
  const deferred = kept.filter((finding) => kindOf(finding) === 'defer');
  return edited(read, [
    [path, (text) => withFindings(text, kept)],
    [deferredWorkBeside(path), (text) => withDeferred(text, posix.parse(path).name, deferred)],
  ]);
}
