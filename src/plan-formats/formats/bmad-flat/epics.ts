import { cellsOf, sourceOf, unformatted, type Line } from '../../../base/markdown/parse.js';
import { labelOf } from '../../../domain/story-text/labels.js';
import { holdsWish, stepOf } from '../../../domain/story-text/steps.js';
import type { Codes } from '../../codes.js';
import { byNumber, idKey } from '../../ids.js';
import {
  bareEpic,
  bareStory,
  type Epic,
  type Place,
  type Source,
  type StatusClaim,
  type Story,
} from '../../model.js';
import { error, where, type Problem } from '../../problem.js';
import { isOnlyStatus, readStatus } from '../../status.js';
import { readDetails, valueOf } from '../../story/details.js';
import { defineEpics, defineStories, fullId, placeOf, type EpicDefinition } from './definitions.js';
import type { Document } from '../../story/document.js';
import { mentionsIn, rankOf, type Mention } from './mentions.js';
import { MAX_TITLE_LINE } from './titles.js';
import { unreadStories } from './unread.js';

/** Where the epics and stories of some documents stand, before anything in them is read. */
export interface Outline {
  documents: Document[];
  epics: EpicDefinition[];
  /** Their bodies end where the next one starts. */
  stories: Mention[];
  doubtful: Mention[];
  inStories: Set<Line>;
}

function storyLines(stories: Mention[]): Set<Line> {
  const lines = new Set<Line>();
  for (const { line, body } of stories) {
    lines.add(line);
    for (const each of body) lines.add(each);
  }
  return lines;
}

export function outlineOf(documents: Document[]): Outline {
  const mentions = documents.flatMap(mentionsIn);
  const { stories, doubtful } = defineStories(mentions);
  const heads = new Set(stories.map(({ line }) => line));
  for (const story of stories) {
    const next = story.body.findIndex((line) => heads.has(line));
    if (next >= 0) story.body = story.body.slice(0, next);
  }
  const inStories = storyLines(stories);
  return { documents, epics: defineEpics(mentions, stories), stories, doubtful, inStories };
}

function claimsOf({ document: { path }, line, mark }: Mention, body: Line[]): StatusClaim[] {
  const found = [valueOf(body, 'status'), mark !== undefined && { written: mark, line: line.number }];
  return found.flatMap((each) =>
    each ? { ...each, source: 'epics', path, status: readStatus(each.written) } : [],
  );
}

/** What a story's own line says beside its title: the words after a bold title, or the other cells of its row. */
function textBeside({ line, title, form }: Mention): string {
  if (form === 'row') {
    const isOther = (cell: string) => /\p{L}/u.test(cell) && !unformatted(cell).includes(title);
    return cellsOf(line).slice(1).filter(isOther).join('; ');
  }
  const afterBold = /^[^*]{0,8}\*\*.+?\*\*[\s:：.–—-]*(.*)/.exec(line.text)?.[1] ?? '';
  // A title is read from the start of a very long line only.
  const rest = line.text.length > MAX_TITLE_LINE ? afterBold || line.text : afterBold;
  const words = unformatted(rest).replace(/[^\p{L}\p{N}]+$/u, '');
  return title.includes(words) || isOnlyStatus(words) ? '' : rest;
}

/** The lines that carry on the paragraph of a story that is a list item, up to the first label. */
function textBelow({ line, body }: Mention): string {
  if (!line.item) return '';
  const end = body.findIndex((each) => each.kind !== 'text' || each.opens || labelOf(each) || stepOf(each));
  return body
    .slice(0, end < 0 ? undefined : end)
    .map(({ text }) => text)
    .join('\n');
}

function storyOf(mention: Mention, codes: Codes, guess: boolean): Story {
  const { title, line } = mention;
  const beside = line.kind === 'heading' ? '' : textBeside(mention);
  const lead: Line = { ...line, raw: beside, text: beside, kind: 'text', item: undefined, ticked: undefined };
  const body = beside ? [lead, ...mention.body] : mention.body;
  const details = readDetails(body, codes, guess);
  const below = body.find(({ kind }) => kind === 'text');
  return {
    ...bareStory(
      fullId(mention),
      title || unformatted((below && labelOf(below)?.rest) || (below?.text ?? '')),
      placeOf(mention),
    ),
    ...details,
    userStory:
      details.userStory || (holdsWish(title) ? title : unformatted(`${beside}\n${textBelow(mention)}`)),
    covers: [...new Set([...codes.citedIn(line.text), ...details.covers])],
    claims: claimsOf(mention, body),
    heading: line.text,
    body: sourceOf(body.slice(0, body.findLastIndex(({ kind }) => kind !== 'blank' && kind !== 'rule') + 1)),
  };
}

/** The epic whose id a story's id starts with. Of epics 4 and 4.5, story 4.5-1 is in the second. */
export function epicOfId(id: string, epics: Map<string, Epic>): Epic | undefined {
  const parts = idKey(id).split('.');
  const keys = [
    ...parts.slice(1).map((_, at) => parts.slice(0, -1 - at).join('.')),
    idKey(id).replace(/[.\d].*/, ''),
  ];
  return keys.map((key) => epics.get(key)).find(Boolean);
}

/** Finds a story's epic, or adds one that only the story's id implies. */
export function epicFor(id: string, place: Place, epics: Map<string, Epic>): Epic {
  const implied = /^(.+)[-_]\d+[a-z]?$/.exec(id)?.[1] ?? /^([^.]+)\./.exec(id)?.[1] ?? '1';
  const epic = epicOfId(id, epics) ?? epics.get(idKey(implied)) ?? bareEpic(implied, '', place);
  epics.set(idKey(epic.id), epic);
  return epic;
}

/** Epics keep the order of their stories. One without any goes where its number puts it. */
function inOrder(filled: Epic[], all: Epic[]): Epic[] {
  const ordered = [...filled];
  for (const epic of all.filter(({ stories }) => stories.length === 0))
    ordered.splice(ordered.findLastIndex(({ id }) => byNumber(id, epic.id) < 0) + 1, 0, epic);
  return ordered;
}

export interface EpicsRead {
  epics: Epic[];
  /** The lines of each epic and story, for what can only be read once all ids are known. */
  lines: Map<Epic | Story, Line[]>;
  notes: Source[];
  problems: Problem[];
}

export function readEpics(outline: Outline, codes: Codes): EpicsRead {
  const { documents, inStories } = outline;
  const lines: EpicsRead['lines'] = new Map();
  const problems: Problem[] = [];
  const epics = new Map<string, Epic>();
  const inEpics = new Set<Line>();
  const isFree = (line: Line) => !inStories.has(line) && !inEpics.has(line);

  for (const { chosen, mentions, rivals } of outline.epics.toReversed()) {
    const sections = [chosen, ...mentions.filter((each) => each !== chosen && rankOf(each) > 1)];
    const own = sections
      .flatMap(({ line, body }) => [line, ...body])
      .filter((line) => isFree(line) && inEpics.add(line));
    const body = own.filter((line) => line !== chosen.line);
    const claims = sections.flatMap((each) => claimsOf(each, each === chosen ? body : []));
    const epic: Epic = {
      ...bareEpic(
        chosen.id,
        chosen.title || (mentions.find(({ title, separated }) => title && separated)?.title ?? ''),
        placeOf(chosen),
      ),
      status: claims.find(({ status }) => status)?.status ?? 'backlog',
      heading: chosen.line.text,
      body: sourceOf(body),
    };
    epics.set(idKey(epic.id), epic);
    lines.set(epic, body);
    for (const rival of rivals)
      problems.push(
        error(
          'epic-duplicate',
          placeOf(rival),
          `epic ${rival.id} is also defined at ${where(epic.place)}; give one of them another number`,
        ),
      );
  }

  const filled = new Set<Epic>();
  const guess = !outline.stories.some(({ body }) => body.some((line) => labelOf(line)?.kind === 'criteria'));
  for (const mention of outline.stories) {
    const story = storyOf(mention, codes, guess);
    const around =
      mention.epic && (mention.epic.line.level > 1 || !/^\d+\./.test(story.id))
        ? epics.get(idKey(mention.epic.id))
        : undefined;
    const isOwn = around && idKey(story.id).startsWith(`${idKey(around.id)}.`);
    const epic =
      (isOwn ? around : (epicOfId(story.id, epics) ?? around)) ?? epicFor(story.id, story.place, epics);
    epic.stories.push(story);
    filled.add(epic);
    lines.set(story, mention.body);
  }

  return {
    epics: inOrder([...filled], [...epics.values()]),
    lines,
    notes: documents
      .map(({ path, text, lines: all }) => ({
        path,
        text: [...text.split('\n', (all[0]?.number ?? 1) - 1), sourceOf(all.filter(isFree))]
          .join('\n')
          .trim(),
      }))
      .filter(({ text }) => text !== ''),
    problems: [...problems, ...unreadStories(outline, (id) => epicOfId(id, epics) !== undefined)],
  };
}
