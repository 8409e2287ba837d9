import { distance } from 'fastest-levenshtein';
import { groupBy } from '../../../base/collections.js';
import { labelOf } from '../../../domain/story-text/labels.js';
import { stepOf } from '../../../domain/story-text/steps.js';
import { EPIC_WORD, fold, STORY_WORD } from '../../../domain/story-text/words.js';
import { idKey } from '../../ids.js';
import { rankOf, type Mention } from './mentions.js';
import { titleOf } from './titles.js';

export const placeOf = ({ document, line }: Pick<Mention, 'document' | 'line'>) => ({
  path: document.path,
  line: line.number,
});

const ABOUT_EPICS = new RegExp(EPIC_WORD, 'iu');
const ABOUT_STORIES = new RegExp(`stories|${STORY_WORD}`, 'iu');

/** `Story 3` of epic 2 is `2.3`. */
export function fullId({ id, epic }: Mention): string {
  return epic && /^\d+[a-z]?$/.test(id) ? `${epic.id}.${id}` : id;
}

const epicKeyOf = (story: Mention) =>
  (/^\d/.test(fullId(story)) ? idKey(fullId(story)).split('.')[0] : undefined) ?? idKey(story.epic?.id ?? '');
const isInOwnEpic = (story: Mention) =>
  story.epic !== undefined && epicKeyOf(story) === idKey(story.epic.id).split('.')[0];

function isSameTitle(a: Mention, b: Mention): boolean {
  const [first = '', second = ''] = [a, b].map(({ title }) =>
    fold(title)
      .replace(/[^\p{L}\p{N}]/gu, '')
      .slice(0, 200),
  );
  return first.includes(second) || second.includes(first) || distance(first, second) < first.length / 8;
}

function weightOf(mention: Mention): number {
  return (
    Number(mention.substantial) * 20 +
    rankOf(mention) * 4 +
    Number(mention.separated) * 2 +
    Number(mention.prefix === 'known')
  );
}

function best(mentions: [Mention, ...Mention[]], weigh: (mention: Mention) => number): Mention {
  return mentions.reduce((chosen, other) => (weigh(other) > weigh(chosen) ? other : chosen));
}

function isUnderReferences({ above }: Mention): boolean {
  const heading = above.at(-1);
  return (
    heading !== undefined &&
    !titleOf(heading) &&
    ['dependencies', 'coverage'].includes(labelOf(heading)?.kind ?? '')
  );
}

/** A bare number in a list or a table, under a label or a column that speaks of stories. */
function isListedAsStory({ epic, line: own, form, prefix }: Mention): boolean {
  if (prefix !== 'none' || !epic) return false;
  const before = epic.body.slice(0, own.number - epic.line.number - 1);
  const leads = [
    before.findLast((line) => labelOf(line) && !titleOf(line)),
    form === 'row' && before.findLast(({ opens }) => opens),
  ];
  return leads.some((lead) => lead && ABOUT_STORIES.test(lead.text));
}

/** Whether a second mention of an id defines another story, and does not just repeat the first. */
function isRival(other: Mention, chosen: Mention): boolean {
  if (other.form !== chosen.form || other.prefix !== chosen.prefix || other.separated !== chosen.separated)
    return false;
  if (other.substantial) return other.document === chosen.document || !isSameTitle(other, chosen);
  return (
    other.form === 'heading' &&
    other.line.level === chosen.line.level &&
    other.above.at(-1) === chosen.above.at(-1) &&
    !isSameTitle(other, chosen)
  );
}

/**
 * Sorts the mentions of stories into definitions, repeats and doubts. A story with a heading, a user story or
 * criteria is one. A lesser mention is one only where its epic has nothing better.
 */
export function defineStories(mentions: Mention[]): { stories: Mention[]; doubtful: Mention[] } {
  const all = mentions.filter(({ kind, id, line, within, prefix, substantial, form }) => {
    if (kind !== 'story') return false;
    if (within && (prefix !== 'known' || (within.id === id && line.level > within.line.level))) return false;
    return !within || substantial || form === 'heading' || rankOf({ form }) >= rankOf(within);
  });
  // Where headings have a colon or a dash, `Story 1.2 notes` is not a story for being a heading.
  const separates = all.some(
    ({ prefix, form, separated }) => prefix === 'known' && form === 'heading' && separated,
  );
  const isNamed = ({ prefix, substantial, form, separated }: Mention) =>
    prefix === 'known' && (substantial || (form === 'heading' && (separated || !separates)));
  // Beside named stories, a numbered section with criteria that stands in no epic is a part of the PRD.
  const hasNamed = all.some(isNamed);
  const isSure = (story: Mention) =>
    isNamed(story) ||
    (story.substantial &&
      (isInOwnEpic(story) || (rankOf(story) > 1 && (story.epic !== undefined || !hasNamed))));
  const sure = groupBy(all.filter(isSure), epicKeyOf);
  const ofEpic = groupBy(
    all.filter((story) => story.prefix === 'known' && isInOwnEpic(story)),
    epicKeyOf,
  );

  const isDefinition = (story: Mention) => {
    if (isSure(story)) return true;
    const siblings = sure.get(epicKeyOf(story));
    const isLike = (other: Mention) =>
      other.form === story.form &&
      other.prefix === story.prefix &&
      other.line.level === story.line.level &&
      other.line.depth === story.line.depth &&
      other.above.at(-1) === story.above.at(-1);
    if (siblings) return siblings.some(isLike);
    if (isUnderReferences(story)) return false;
    if (story.prefix === 'known')
      return isInOwnEpic(story) || (sure.size === 0 && (story.separated || story.form === 'bold'));
    if (!isInOwnEpic(story) || ofEpic.has(epicKeyOf(story)) || stepOf({ text: story.title }) === 'given')
      return false;
    // Under an epic, `1.1 Goal` is a section, and `1.1 Sign up` a story.
    if (story.form === 'heading')
      return (
        !labelOf({ ...story.line, text: story.title })?.kind &&
        !/^(?:overview|summary|scope|background|objective)/i.test(story.title)
      );
    return isListedAsStory(story);
  };

  const defined = groupBy(all.filter(isDefinition), (story) => idKey(fullId(story)));
  const chosen = new Set(
    [...defined.values()].flatMap((same) => {
      const first = best(same, weightOf);
      // `Bug 1.1` beside `Story 1.1` is counted on its own, and keeps its word.
      const namesakes = same.filter(
        (other) =>
          other.word &&
          other.prefix === 'other' &&
          other.word !== first.word &&
          other.substantial &&
          !isSameTitle(other, first),
      );
      for (const other of namesakes) other.id = `${other.word}-${other.id}`;
      return same.filter((other) => other === first || namesakes.includes(other) || isRival(other, first));
    }),
  );
  const looksLikeOne = (story: Mention) =>
    story.prefix === 'known'
      ? story.separated || rankOf(story) > 1
      : story.form === 'heading'
        ? story.substantial || isInOwnEpic(story)
        : isInOwnEpic(story) && isListedAsStory(story);
  const doubtful = all.filter(
    (story) =>
      !chosen.has(story) &&
      looksLikeOne(story) &&
      !isUnderReferences(story) &&
      !defined.has(idKey(fullId(story))),
  );
  return {
    stories: all.filter((story) => chosen.has(story)),
    doubtful: [...groupBy(doubtful, (story) => idKey(fullId(story))).values()].map(([first]) => first),
  };
}

export interface EpicDefinition {
  chosen: Mention;
  /** Every line that names it, the chosen one included. */
  mentions: Mention[];
  /** Those that give its id to another epic. */
  rivals: Mention[];
}

/** Most files name each epic twice. The mention that holds its stories is the definition. */
export function defineEpics(mentions: Mention[], stories: Mention[]): EpicDefinition[] {
  const holders = new Set(stories.map(({ epic }) => epic));
  const storyKeys = new Set(stories.map(epicKeyOf));
  const all = mentions.filter(({ kind, within, form }) => kind === 'epic' && (!within || form === 'heading'));
  const headed = new Set(
    all.filter(({ form, separated }) => form === 'heading' && separated).map(({ id }) => id),
  );
  // A list of the epics may name one that has no section yet. A list of future ones, or a table, adds none.
  const lists = new Set(
    all
      .filter(({ id, form }) => form !== 'heading' && form !== 'row' && headed.has(id))
      .map(({ above }) => above.at(-1)),
  );
  const isListed = (epic: Mention) => {
    const heading = epic.above.at(-1);
    return (
      !isUnderReferences(epic) &&
      (headed.size === 0 || (lists.has(heading) && ABOUT_EPICS.test(heading?.text ?? '') && !epic.epic))
    );
  };
  const isDefinition = (epic: Mention) =>
    holders.has(epic) ||
    (epic.form === 'heading'
      ? epic.separated || epic.line.level === 1
      : epic.separated && epic.title !== '' && isListed(epic));
  const weigh = (epic: Mention) =>
    (epic.separated && epic.title ? 8 : 0) +
    (holders.has(epic) ? 10 : 0) +
    rankOf(epic) * 3 -
    (isUnderReferences(epic) ? 12 : 0);

  return [...groupBy(all, ({ id }) => idKey(id))].flatMap(([key, same]) => {
    if (!same.some(isDefinition) && !storyKeys.has(key)) return [];
    const chosen = best(same, weigh);
    const rivals = same.filter(
      (other) => other !== chosen && holders.has(other) && other.separated && !isSameTitle(other, chosen),
    );
    return { chosen, mentions: same, rivals };
  });
}
