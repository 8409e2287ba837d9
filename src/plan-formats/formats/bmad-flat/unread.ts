import { parseLines, unformatted, type Line } from '../../../base/markdown/parse.js';
import { sectionsOf } from '../../../domain/story-text/sections.js';
import { STORY_WORD } from '../../../domain/story-text/words.js';
import { idKey } from '../../ids.js';
import type { Story } from '../../model.js';
import { warning, type Problem } from '../../problem.js';
import { fullId, placeOf } from './definitions.js';
import type { Document } from '../../story/document.js';
import type { Mention } from './mentions.js';
import { titleOf } from './titles.js';
import { unnumberedTitle } from './unnumbered.js';

/** A word for a story, two numbers and a title, behind any marks or tags. */
const LOOKS_LIKE_STORY = new RegExp(
  String.raw`^(?:<[^>]*>|[^\p{L}\p{N}])*${STORY_WORD}\W{0,3}(\d+) ?[^\p{L}\d\s] ?(\d+[a-z]?)\W{0,3}[:–—-]\s*\S`,
  'iu',
);

interface Definitions {
  documents: Document[];
  stories: Mention[];
  doubtful: Mention[];
  inStories: Set<Line>;
}

/** The id of a story whose heading Markdown does not show: in a comment, in code, or behind an unclosed fence. */
function hiddenId({ kind, text }: Line): string | undefined {
  if (!['code', 'comment'].includes(kind) || !/^(?:<!--\s*)?#{1,6} /.test(text)) return undefined;
  const [shown] = parseLines(text.replace(/^<!--\s*/, ''));
  const title = shown && titleOf(shown);
  return title?.kind === 'story' && title.prefix === 'known' ? title.id : undefined;
}

/** The id of a story that is typed in a way that no reader knows. */
function mistypedId(line: Line): string | undefined {
  if (!['heading', 'text'].includes(line.kind) || line.item || !/\p{N}/u.test(line.text)) return undefined;
  const [, epic, number] =
    LOOKS_LIKE_STORY.exec(unformatted(line.text.slice(0, 200)).normalize('NFKC')) ?? [];
  return epic && `${epic}.${number}`;
}

/** Warns of each line that looks like a story and is not read as one. */
export function unreadStories(
  { documents, stories, doubtful, inStories }: Definitions,
  hasEpicFor: (id: string) => boolean,
): Problem[] {
  const known = new Set([...stories, ...doubtful].map((story) => idKey(fullId(story))));
  const heads = new Set(stories.map(({ line }) => line));
  const looksLike = (id: string) =>
    `this looks like story ${id}, but is not read as one; give it a heading such as "Story ${id}: …" or acceptance criteria`;

  const faultOf = (line: Line): string | undefined => {
    if (unnumberedTitle(line)?.kind === 'story' && !inStories.has(line))
      return 'this story has no id, so it is not read; number it like the others';
    const hidden = hiddenId(line);
    const id = hidden ?? (heads.has(line) ? undefined : mistypedId(line));
    if (id === undefined || known.has(idKey(id))) return undefined;
    if (line.unclosed) return `story ${id} is not read, because a code fence above it is never closed`;
    if (stories.length > 0 && !hasEpicFor(id)) return undefined;
    if (!hidden) return looksLike(id);
    return `story ${id} is not read, because it stands in a ${line.kind === 'code' ? 'code block' : 'comment'}`;
  };

  const problems = doubtful.map((story) => warning('story-unread', placeOf(story), looksLike(fullId(story))));
  for (const document of documents) {
    for (const line of document.lines) {
      const fault = faultOf(line);
      if (fault) problems.push(warning('story-unread', placeOf({ document, line }), fault));
    }
  }
  return problems;
}

/** Warns of a story file whose checkboxes stand under no heading that is known for tasks. */
export function unreadTasks({ id, tasks, criteria }: Story, { path, lines }: Document): Problem[] {
  if (tasks.length > 0) return [];
  const sections = [...sectionsOf(lines, 'criteria'), ...sectionsOf(lines, 'done')];
  const accounted = new Set(sections.flatMap((section) => section.lines));
  const isCriterion = ({ text }: Line) => criteria.some((each) => each.includes(unformatted(text)));
  const box = lines.find((line) => line.ticked !== undefined && !accounted.has(line) && !isCriterion(line));
  if (!box) return [];
  const message = `the checkboxes of story ${id} are not read as tasks; put them under a heading "Tasks"`;
  return [warning('task-unread', { path, line: box.number }, message)];
}
