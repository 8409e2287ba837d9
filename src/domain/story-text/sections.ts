import type { Line } from '../../base/markdown/parse.js';
import { sectionAt } from '../../base/markdown/sections.js';
import { labelOf, type Label, type LabelKind } from './labels.js';
import { holdsWish, stepOf } from './steps.js';

export interface Section {
  head: Line;
  label: Label;
  /** The lines below the head. */
  lines: Line[];
}

export function isContent({ kind, text }: Line): boolean {
  return text !== '' && ['heading', 'text', 'row', 'code'].includes(kind);
}

function goesOnCounting(next: Line | undefined): boolean {
  return next?.item === 'number' && !/^\s*1\D/.test(next.raw);
}

/** Whether a label inside a list of criteria or tasks only names a group of them, such as `**Errors:**`. */
function namesGroup(below: Line[], taken: Line[]): boolean {
  const first = taken.find(isContent);
  const next = below.find(isContent);
  if (!first || (labelOf(first) && !first.item && !stepOf(first))) return true;
  if (!next) return false;
  if (next.item && /[:：]$/.test(taken.findLast(isContent)?.text ?? '')) return true;
  return goesOnCounting(next) || ['name', 'given', 'when'].includes(stepOf(next) ?? '');
}

function endsSection(head: Line, line: Line, below: Line[], taken: Line[]): boolean {
  const label = labelOf(line);
  const isStep = ![undefined, 'role'].includes(stepOf(line));
  if (line.kind === 'heading') {
    if (head.kind === 'heading') return line.level <= head.level && stepOf(line) !== 'name';
    return !isStep && (label?.kind !== undefined || !namesGroup(below, taken));
  }
  const holdsList = ['criteria', 'done', 'tasks', 'files'].includes(labelOf(head)?.kind ?? 'criteria');
  const isInline = head.kind !== 'heading' && Boolean(labelOf(head)?.rest);
  if (
    head.item &&
    isContent(line) &&
    line.depth <= head.depth &&
    ((isInline && line.item && !isStep) || (taken.findLast(isContent)?.depth ?? 0) > head.depth)
  )
    return true;
  if (line.kind === 'rule')
    return (
      head.kind !== 'heading' && !['name', 'given'].includes(stepOf(below.find(isContent) ?? line) ?? '')
    );
  if (!label || isStep || line.depth > head.depth || goesOnCounting(below.find(isContent))) return false;
  // Under a heading of the first two levels, as in a story file, bold lines are only groups.
  if (head.kind === 'heading')
    return head.level > 2 && label.kind !== undefined && label.kind !== labelOf(head)?.kind;
  if (label.kind || !holdsList) return true;
  // `**Criteria:** …` and `**Owner:** …` are fields side by side.
  if (isInline && label.rest && /^[*_]/.test(line.text)) return true;
  // A plain line that ends in a colon carries on the sentence above it.
  if (!line.opens && !/^[*_]/.test(line.text)) return false;
  return !namesGroup(below, taken);
}

export function labelledSectionAt(lines: Line[], index: number): Section | undefined {
  const head = lines[index];
  const label = head && labelOf(head);
  if (!head || !label) return undefined;
  const ends = (line: Line, taken: Line[]) => {
    const next = index + taken.length + 2;
    return endsSection(head, line, lines.slice(next, next + 4), taken);
  };
  return { head, label, lines: sectionAt(lines, index, ends) };
}

function headsOf(lines: Line[], kind: LabelKind): { line: Line; index: number }[] {
  const heads = [];
  for (const [index, line] of lines.entries())
    if (line.ticked === undefined && labelOf(line)?.kind === kind) heads.push({ line, index });
  return heads;
}

/** The sections of one kind. Where headings label any, only those of the highest level count: the rest quote them. */
export function sectionsOf(lines: Line[], kind: LabelKind): Section[] {
  const heads = headsOf(lines, kind);
  // A document's title, such as "Acceptance criteria editor", gives way to any other label.
  const title = lines.find(isContent);
  const rank = (line: Line) =>
    line === title && line.level === 1 ? Number.MAX_VALUE : line.level || 7 + line.depth;
  const top = heads.reduce((least, { line }) => Math.min(least, rank(line)), Infinity);
  return heads.flatMap(({ line, index }) => (rank(line) === top && labelledSectionAt(lines, index)) || []);
}

/** The sections of one kind at any level, without those that lie inside another of them. */
export function everySectionOf(lines: Line[], kind: LabelKind): Section[] {
  let next = 0;
  return headsOf(lines, kind).flatMap(({ index }) => {
    const section = index >= next ? labelledSectionAt(lines, index) : undefined;
    if (section) next = index + section.lines.length + 1;
    return section ?? [];
  });
}

/** A section's lines, with the text that follows its label as the first. */
export function contentOf({ head, label, lines }: Section): Line[] {
  if (label.rest === '') return lines;
  return [
    { ...head, kind: 'text', level: 0, text: label.rest, raw: label.rest, item: undefined, opens: true },
    ...lines,
  ];
}

/** The lines that say who wants what, and why. */
export function userStoryLines(lines: Line[]): Line[] {
  const start = lines.findIndex(({ text }) => text.includes('USER_STORY_START'));
  const end = lines.findIndex(({ text }) => text.includes('USER_STORY_END'));
  if (start >= 0 && end >= start) return lines.slice(start, end + 1);

  const isProse = (line: Line) =>
    line.kind === 'text' && (!labelOf(line)?.kind || labelOf(line)?.kind === 'userStory');
  const first = lines.findIndex(
    (line, index) =>
      line.kind === 'text' &&
      lines.slice(index, index + 3).some(({ text }) => holdsWish(text)) &&
      (stepOf({ text: labelOf(line)?.kind ? (labelOf(line)?.rest ?? '') : line.text }) === 'role' ||
        /として|로서/.test(line.text)),
  );
  if (first < 0) {
    const [section] = sectionsOf(lines, 'userStory');
    return section ? [...(section.label.rest ? [section.head] : []), ...section.lines.filter(isProse)] : [];
  }
  const taken = lines.slice(first, first + 1);
  for (const line of lines.slice(first + 1, first + 12)) {
    const isCutShort = /[,，、]\W*$/.test(taken.at(-1)?.text ?? '');
    if (line.kind === 'blank' && isCutShort) continue;
    if (!isProse(line) || stepOf(line) === 'given' || (line.item && !isCutShort)) break;
    taken.push(line);
  }
  return taken;
}
