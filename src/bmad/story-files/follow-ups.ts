import { unformatted, type Line } from '../../base/markdown/parse.js';
import { findSection, linesOf } from './sections.js';

/** What a review left in a story file. */
export interface FollowUp {
  kind: 'decision' | 'patch' | 'defer';
  /** The item's text, without tags such as `[Review][Patch]`. */
  text: string;
  open: boolean;
  line: number;
}

const TAGS = /^\[(?:AI-)?Review\]\s*(?:\[([^\]]*)\])?[\s:]*/i;
const MIN_OVERLAP = 0.6;

export function isFollowUp(text: string): boolean {
  return TAGS.test(text);
}

/** An item's first line, with the lines that carry it on. */
function wholeItem(lines: Line[], index: number): string {
  const [first, ...below] = lines.slice(index);
  const end = below.findIndex(
    ({ depth, item, ticked }) => ticked !== undefined || depth < (first?.depth ?? 0) + (item ? 1 : 0),
  );
  return [first, ...below.slice(0, end < 0 ? undefined : end)]
    .map((line) => line?.text)
    .join('\n')
    .trim();
}

export function followUpsIn(text: string): FollowUp[] {
  const lines = linesOf(text);
  return lines.flatMap(({ ticked, number, text: first }, index) => {
    const [, tag = ''] = TAGS.exec(unformatted(first)) ?? [];
    if (ticked === undefined || !isFollowUp(unformatted(first))) return [];
    const kind = /^decision/i.test(tag) ? 'decision' : /^defer/i.test(tag) ? 'defer' : 'patch';
    return {
      kind,
      text: unformatted(wholeItem(lines, index)).replace(TAGS, ''),
      open: !ticked,
      line: number,
    };
  });
}

/** Without tags and places in brackets, which differ between a review and its follow-up. */
function wordsOf(text: string): string[] {
  return (
    text
      .replace(/\[[^\]]*\]/g, ' ')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** Whether two items say the same: one holds the other, or most of their words are shared. */
export function isSameItem(first: string, second: string): boolean {
  const [a, b] = [wordsOf(first), wordsOf(second)];
  if (a.length === 0 || b.length === 0) return false;
  const [shorter = '', longer = ''] = [a, b]
    .map((words) => ` ${words.join(' ')} `)
    .sort((x, y) => x.length - y.length);
  const shared = new Set(a.filter((word) => b.includes(word)));
  return longer.includes(shorter) || shared.size / new Set([...a, ...b]).size >= MIN_OVERLAP;
}

/** Older files list each follow-up a second time, among the review's action items. Gives the lines of those. */
export function actionItemsFor(text: string, followUps: FollowUp[]): number[] {
  const review = findSection(text, /senior developer review/i) ?? findSection(text, /action items/i);
  return (review?.lines ?? [])
    .filter((line) => line.ticked === false && followUps.some((each) => isSameItem(each.text, line.text)))
    .map(({ number }) => number);
}
