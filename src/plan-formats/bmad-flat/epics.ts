import { sourceOf, unformatted, type Line } from '../../base/markdown/parse.js';
import { labelOf } from '../../domain/story-text/labels.js';
import { holdsWish } from '../../domain/story-text/steps.js';
import type { Codes } from '../codes.js';
import { byNumber, idKey } from '../ids.js';
import {
  bareEpic,
  bareStory,
  type Epic,
  type Place,
  type Source,
  type StatusClaim,
  type Story,
} from '../model.js';
import { error, warning, where, type Problem } from '../problem.js';
import { readStatus } from '../status.js';
import { readDetails, valueOf } from '../story/details.js';
import {
  defineEpics,
  defineStories,
  fullId,
  hiddenStories,
  placeOf,
  type EpicDefinition,
} from './definitions.js';
import type { Document } from './document.js';
import { mentionsIn, rankOf, type Mention } from './mentions.js';
import { unnumberedTitle } from './unnumbered.js';

/** Where the epics and stories of some documents stand, before anything in them is read. */
export interface Outline {
  documents: Document[];
  epics: EpicDefinition[];
  /** Their bodies end where the next one starts. */
  stories: Mention[];
  doubtful: Mention[];
  inStories: Set<Line>;
}

export function outlineOf(documents: Document[]): Outline {
  const mentions = documents.flatMap(mentionsIn);
  const { stories, doubtful } = defineStories(mentions);
  const heads = new Set(stories.map(({ line }) => line));
  for (const story of stories) {
    const next = story.body.findIndex((line) => heads.has(line));
    if (next >= 0) story.body = story.body.slice(0, next);
  }
  const inStories = new Set(stories.flatMap(({ line, body }) => [line, ...body]));
  return { documents, epics: defineEpics(mentions, stories), stories, doubtful, inStories };
}

function claimsOf({ document: { path }, line, mark }: Mention, body: Line[]): StatusClaim[] {
  const found = [valueOf(body, 'status'), mark !== undefined && { written: mark, line: line.number }];
  return found.flatMap((each) =>
    each ? { ...each, source: 'epics', path, status: readStatus(each.written) } : [],
  );
}

function storyOf(mention: Mention, codes: Codes, guess: boolean): Story {
  const { title, line, body } = mention;
  const details = readDetails(body, codes, guess);
  const below = body.find(({ kind }) => kind === 'text');
  return {
    ...bareStory(
      fullId(mention),
      title || unformatted((below && labelOf(below)?.rest) || (below?.text ?? '')),
      placeOf(mention),
    ),
    ...details,
    userStory: details.userStory || (holdsWish(title) ? title : ''),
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
  const taken = new Set(inStories);

  for (const { chosen, mentions, rivals } of outline.epics.toReversed()) {
    const sections = [chosen, ...mentions.filter((each) => each !== chosen && rankOf(each) > 1)];
    const own = sections
      .flatMap(({ line, body }) => [line, ...body])
      .filter((line) => !taken.has(line) && taken.add(line));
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

  const known = new Set(outline.stories.map((story) => idKey(fullId(story))));
  const isMissed = (id: string, unclosed: boolean) =>
    !known.has(idKey(id)) && (unclosed || known.size === 0 || epicOfId(id, epics) !== undefined);
  return {
    epics: inOrder([...filled], [...epics.values()]),
    lines,
    notes: documents
      .map(({ path, text, lines: all }) => ({
        path,
        text: [
          ...text.split('\n').slice(0, (all[0]?.number ?? 1) - 1),
          sourceOf(all.filter((line) => !taken.has(line))),
        ]
          .join('\n')
          .trim(),
      }))
      .filter(({ text }) => text !== ''),
    problems: [
      ...problems,
      ...outline.doubtful.map((story) =>
        warning(
          'story-unread',
          placeOf(story),
          `this looks like story ${fullId(story)}, but is not read as one; give it a heading such as "Story ${fullId(story)}: …" or acceptance criteria`,
        ),
      ),
      ...documents.flatMap((document) => hiddenStories(document, isMissed)),
      ...documents.flatMap((document) =>
        document.lines
          .filter((line) => !inStories.has(line) && unnumberedTitle(line)?.kind === 'story')
          .map((line) =>
            warning(
              'story-unread',
              placeOf({ document, line }),
              'this story has no id, so it is not read; number it like the others',
            ),
          ),
      ),
    ],
  };
}
