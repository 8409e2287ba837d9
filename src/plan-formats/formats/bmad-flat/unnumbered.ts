import { basename } from 'node:path';
import { unformatted, type Line } from '../../../base/markdown/parse.js';
import { EPIC_WORD, STORY_WORD } from '../../../domain/story-text/words.js';
import { shownId } from '../../ids.js';
import type { Document } from '../../story/document.js';
import type { Title } from './titles.js';

const NAMED_EPIC = new RegExp(
  String.raw`(?:^|[-_ ])${EPIC_WORD}[-_ ]?(\d+(?:\.\d+)?[a-z]?)(?![a-z\d])`,
  'iu',
);
const UNNUMBERED = new RegExp(
  String.raw`^\P{L}*(?:(${EPIC_WORD})|${STORY_WORD})\s*(?:[:：–—]|- )\s*(.+)`,
  'iu',
);

/** A heading such as `Story: Sign up`. */
export function unnumberedTitle({ kind, text }: Line): Pick<Title, 'kind' | 'title'> | undefined {
  const [, epic, title] = (kind === 'heading' && UNNUMBERED.exec(unformatted(text.slice(0, 1000)))) || [];
  return title === undefined ? undefined : { kind: epic ? 'epic' : 'story', title };
}

const heading = (kind: Title['kind'], id: string, title: string): Title => ({
  kind,
  id,
  title,
  mark: undefined,
  form: 'heading',
  prefix: 'known',
  word: '',
  separated: true,
});

/**
 * Adds the titles that have no id, in a document that numbers none of their kind. An epic takes the number of its
 * stories, of its file (`epic-3-search.md`) or of its place. A story takes that of its place in the epic.
 */
export function withUnnumbered(
  { path, lines }: Document,
  titles: (Title | undefined)[],
): (Title | undefined)[] {
  const isNumbered = (kind: Title['kind']) =>
    titles.some((title) => title?.kind === kind && title.prefix === 'known' && title.form === 'heading');
  const numbered = { epic: isNumbered('epic'), story: isNumbered('story') };
  const named = NAMED_EPIC.exec(basename(path))?.[1];
  const first = lines.findIndex(({ kind }) => kind === 'heading');
  const counts = { epic: 0, story: 0 };

  return lines.map((line, index) => {
    const own = titles[index];
    const bare = own ? undefined : unnumberedTitle(line);
    if ((own ?? bare)?.kind === 'epic') counts.story = 0;
    if (own) return own;
    if (index === first && named && bare?.kind !== 'story')
      return { ...heading('epic', shownId(named), bare?.title ?? unformatted(line.text)), separated: false };
    if (!bare || numbered[bare.kind]) return undefined;
    const next = titles.find((title, at) => at > index && title?.prefix === 'known');
    const ofStories =
      bare.kind === 'epic' && next?.kind === 'story' ? /^(\d+)\./.exec(next.id)?.[1] : undefined;
    return heading(bare.kind, ofStories ?? String(++counts[bare.kind]), bare.title);
  });
}
