import { parseLines, sourceOf, type Line } from '../../base/markdown/parse.js';
import { criteriaSections } from '../../domain/story-text/criteria.js';
import { labelOf } from '../../domain/story-text/labels.js';
import { isContent, sectionsOf } from '../../domain/story-text/sections.js';
import { parseDocument } from './document.js';
import type { Story } from '../model.js';

/** A story's Markdown without what the model holds apart: its status, criteria and tasks. */
export function briefIn(lines: Line[], { criteria, tasks }: Pick<Story, 'criteria' | 'tasks'>): string {
  const sections = [
    ...(criteria.length > 0 ? criteriaSections(lines) : []),
    ...(tasks.length > 0 ? sectionsOf(lines, 'tasks') : []),
    ...sectionsOf(lines, 'status').map((section) => ({
      ...section,
      lines: section.label.rest ? [] : section.lines.filter(isContent).slice(0, 1),
    })),
  ];
  const apart = new Set(sections.flatMap((section) => [section.head, ...section.lines]));
  const isEmptyHeading = (line: Line, next: Line | undefined) =>
    line.level > 0 && labelOf(line)?.rest === '' && (!next || (next.level > 0 && next.level <= line.level));
  const kept = lines.filter(
    (line) =>
      !apart.has(line) && line.kind !== 'rule' && !(line.kind === 'comment' && /^<!--.*-->$/.test(line.text)),
  );
  const filled = kept.filter(({ kind }) => kind !== 'blank');
  const empty = new Set(filled.filter((line, index) => isEmptyHeading(line, filled[index + 1])));
  return sourceOf(kept.filter((line) => !empty.has(line))).replace(/\n{3,}/g, '\n\n');
}

function withoutTitle(lines: Line[], deepest: number): Line[] {
  const first = lines.find(isContent);
  return first?.level && first.level <= deepest ? lines.filter((line) => line !== first) : lines;
}

/** What a story says beside those, where it is defined and in its own file. */
export function briefOf(story: Story): string {
  const { brief, body, file } = story;
  if (brief !== undefined) return brief;
  const own = file && !file.text.includes(body.trim() || '\0') ? parseDocument(file).lines : [];
  return [withoutTitle(parseLines(body), 1), withoutTitle(own, 2)]
    .map((lines) => briefIn(lines, story))
    .filter(Boolean)
    .join('\n\n');
}
