import type { Line } from '../../../base/markdown/parse.js';
import { withHeadings } from '../../../base/markdown/sections.js';
import { readCriteria } from '../../../domain/story-text/criteria.js';
import { labelOf } from '../../../domain/story-text/labels.js';
import { isContent, userStoryLines } from '../../../domain/story-text/sections.js';
import { stepOf } from '../../../domain/story-text/steps.js';
import type { Document } from '../../story/document.js';
import { FORMS, titleOf, type Title } from './titles.js';
import { withUnnumbered } from './unnumbered.js';

/** A title in its surroundings. */
export interface Mention extends Title {
  document: Document;
  line: Line;
  /** The lines that belong to it, without its own. */
  body: Line[];
  /** The headings that it stands under. */
  above: Line[];
  /** The nearest epic and story whose bodies hold it. */
  epic: Mention | undefined;
  within: Mention | undefined;
  /** Its body has a user story or criteria. */
  substantial: boolean;
}

type Found = Title & { index: number; line: Line; above: Line[] };

export function rankOf({ form }: Pick<Title, 'form'>): number {
  return FORMS.indexOf(form);
}

/** A label that belongs to the story above it, though its level says otherwise. */
function isStoryLabel(line: Line): boolean {
  return (
    ['criteria', 'userStory', 'tasks'].includes(labelOf(line)?.kind ?? '') ||
    ['name', 'role'].includes(stepOf(line) ?? '')
  );
}

function endsBody(own: Found, line: Line, title: Title | undefined, carriesOn: boolean): boolean {
  const isPeer = title !== undefined && rankOf(title) >= rankOf(own) && line.depth <= own.line.depth;
  if (own.kind === 'epic') {
    if (isPeer && title.kind === 'epic' && (title.separated || line.level <= own.line.level)) return true;
    if (title?.kind === 'story' || line.kind !== 'heading')
      return (
        own.form !== 'heading' &&
        own.form !== 'bold' &&
        isContent(line) &&
        line.depth < Math.max(own.line.depth, 1) &&
        (line.opens || own.form === 'row')
      );
    return own.form !== 'heading' || line.level <= own.line.level;
  }
  if (own.form === 'row') return true;
  // Such as `Story 1.1 acceptance criteria`, one level down.
  if (title?.id === own.id && own.form === 'heading' && line.level > own.line.level) return false;
  if (
    isPeer &&
    (title.kind === 'epic' ? title.separated : title.prefix === 'known' || title.prefix === own.prefix)
  ) {
    // A numbered part of a story, such as `1.1.1`, stays in it.
    if (title.prefix === 'known' || line.level <= own.line.level) return true;
  }
  if (line.kind === 'heading') {
    const level = own.line.level || (own.above.at(-1)?.level ?? 0);
    if (line.level > level) return own.form !== 'heading' && !isStoryLabel(line) && !labelOf(line)?.kind;
    return line.level < level || !(isStoryLabel(line) || (carriesOn && labelOf(line)?.kind));
  }
  const hasLeftItem =
    own.line.item &&
    isContent(line) &&
    (line.depth < own.line.depth || (line.item && line.depth === own.line.depth));
  return Boolean(hasLeftItem) && !carriesOn && !isStoryLabel(line);
}

function bodyOf(own: Found, lines: Line[], titles: (Title | undefined)[]): Line[] {
  let carriesOn = false;
  let end = own.index + 1;
  for (let line = lines[end]; line && !endsBody(own, line, titles[end], carriesOn); line = lines[++end]) {
    const isOutside = own.line.item
      ? line.depth < own.line.depth
      : line.level > 0 && line.level === own.line.level;
    carriesOn ||= isOutside && isContent(line);
  }
  return lines.slice(own.index + 1, end);
}

/** Every line of a document that names an epic or a story. */
export function mentionsIn(document: Document): Mention[] {
  const { lines } = document;
  const titles = withUnnumbered(document, lines.map(titleOf));

  const found: Found[] = [];
  for (const [line, above, index] of withHeadings(lines)) {
    const title = titles[index];
    if (title) found.push({ ...title, index, line, above });
  }

  let open: Mention[] = [];
  return found.map((each) => {
    const body = bodyOf(each, lines, titles);
    open = open.filter((outer) => outer.line.number + outer.body.length >= each.line.number);
    // What follows a nested story of its own rank is that story's substance.
    const nested = body.findIndex(
      (_, at) =>
        titles[each.index + 1 + at]?.kind === 'story' && rankOf(titles[each.index + 1 + at] ?? each) > 1,
    );
    const own = each.kind === 'epic' ? [] : nested < 0 ? body : body.slice(0, nested);
    const mention: Mention = {
      ...each,
      document,
      body,
      epic: open.findLast(({ kind }) => kind === 'epic'),
      within: open.findLast(
        ({ kind, prefix, substantial }) => kind === 'story' && (prefix === 'known' || substantial),
      ),
      substantial: userStoryLines(own).length > 0 || readCriteria(own).length > 0,
    };
    open.push(mention);
    return mention;
  });
}
