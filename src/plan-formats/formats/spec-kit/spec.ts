import { unformatted, type Line } from '../../../base/markdown/parse.js';
import { sectionAt } from '../../../base/markdown/sections.js';
import { readCriteria } from '../../../domain/story-text/criteria.js';
import { labelOf } from '../../../domain/story-text/labels.js';
import { STORY_WORD } from '../../../domain/story-text/words.js';
import { bareStory, type Requirement, type Story } from '../../model.js';
import { briefIn } from '../../story/brief.js';
import type { Document } from '../../story/document.js';

/** `User Story 2`, `US2` or a translation. The group is the number. */
export const STORY_NAME = String.raw`(?<![a-z])(?:${STORY_WORD}|US)[ -]?(\d+[a-z]?)(?![a-z\d])`;

const STORY_HEADING = new RegExp(String.raw`^[^\p{L}]*${STORY_NAME}[\s.:：–—-]*(.*)`, 'iu');
const PRIORITY = /\s*[(（][^()（）]*P\d[^()（）]*[)）].*/;
const DEFINITION =
  /^[^\p{L}\p{N}]*((?:[A-Z]{1,5}-){1,2}\d+(?:\.\d+)*[a-z]?)(?![\w-])\]?\s*(?:[:：–—-]\s*)?(.*)/u;

/** The number and title in a heading such as `User Story 2 - Show the total (Priority: P2)`. */
export function storyNamedBy(text: string): { number: string; title: string } | undefined {
  const [, number, title = ''] = STORY_HEADING.exec(unformatted(text)) ?? [];
  return number === undefined ? undefined : { number, title: title.replace(PRIORITY, '') };
}

function storyFrom(id: string, title: string, path: string, head: Line | undefined, lines: Line[]): Story {
  const criteria = readCriteria(lines, true);
  const start = lines.findIndex((line) => line.kind === 'text' && !labelOf(line));
  const narrative =
    start < 0 ? [] : [lines[start] ?? [], ...sectionAt(lines, start, ({ kind }) => kind !== 'text')].flat();
  const priority = PRIORITY.exec(head?.text ?? '')?.[0].trim();
  return {
    ...bareStory(id, title, { path, line: head?.number ?? 1 }),
    userStory: narrative.map(({ text }) => unformatted(text)).join('\n'),
    criteria,
    heading: head?.text ?? '',
    body: lines
      .map(({ raw }) => raw)
      .join('\n')
      .trim(),
    brief: [briefIn(lines, { criteria, tasks: [] }), priority].filter(Boolean).join('\n\n'),
  };
}

/** The user stories of a spec.md by their numbers, and the lines outside them. */
export function userStoriesIn({ path, lines }: Document, epic: string, title: string) {
  const namedBy = (line: Line) =>
    line.level > 1 || (!line.item && labelOf(line)?.rest === '') ? storyNamedBy(line.text) : undefined;
  const stories: Story[] = [];
  const taken = new Set<Line>();
  for (const [index, line] of lines.entries()) {
    const named = taken.has(line) ? undefined : namedBy(line);
    if (!named) continue;
    const ends = (next: Line) =>
      (namedBy(next)?.number ?? named.number) !== named.number ||
      (next.level > 0 && next.level <= (line.level || 6) && labelOf(next)?.kind !== 'criteria');
    const own = sectionAt(lines, index, ends);
    stories.push(storyFrom(`${epic}.${named.number}`, named.title, path, line, own));
    for (const each of [line, ...own]) taken.add(each);
  }
  if (stories.length > 0) return { stories, rest: lines.filter((line) => !taken.has(line)) };

  // The template of 2025 has one story without a number, and its scenarios in the section after it.
  const start = lines.findIndex(
    ({ level, text }) => level > 1 && /primary user stor|user scenarios/i.test(text),
  );
  const own = start < 0 ? lines : sectionAt(lines, start, ({ level }) => level === 2);
  const story = storyFrom(`${epic}.1`, title, path, lines[start], own);
  return { stories: [{ ...story, brief: story.userStory }], rest: lines };
}

/** Lines such as `- **FR-001**: …` and `- **SC-001**: …`. The first line with a code defines it. */
export function requirementsIn({ path, lines }: Document): Requirement[] {
  const definitionOn = ({ kind, text }: Line) =>
    kind === 'code' || kind === 'comment'
      ? null
      : DEFINITION.exec(unformatted(text).replaceAll('|', ' ').trim());
  const requirements = new Map<string, Requirement>();
  for (const [index, line] of lines.entries()) {
    const [, code, text = ''] = definitionOn(line) ?? [];
    const isSetOff = /^\W*(?:N?FR|SC)-/.test(line.text) || /^\*\*[^*]+(?::\*\*|\*\*:)/.test(line.text);
    if (!code || !isSetOff || requirements.has(code)) continue;
    const ends = (next: Line) =>
      next.kind !== 'text' || definitionOn(next) !== null || (next.opens && next.depth <= line.depth);
    const more = sectionAt(lines, index, ends).map((next) => unformatted(next.text));
    requirements.set(code, {
      code,
      text: [text, ...more].join(' ').trim(),
      place: { path, line: line.number },
    });
  }
  return [...requirements.values()];
}
