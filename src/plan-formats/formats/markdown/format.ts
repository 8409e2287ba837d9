import { blocks } from '../../../base/markdown/blocks.js';
import { fence } from '../../../base/markdown/escape.js';
import { sourceOf, unformatted, type Line } from '../../../base/markdown/parse.js';
import { criteriaSections } from '../../../domain/story-text/criteria.js';
import { parsePriority } from '../../../domain/tickets/priority.js';
import { parseDocument, type Document } from '../../story/document.js';
import { epicFor } from '../bmad-flat/epics.js';
import { bmadFlat } from '../bmad-flat/format.js';
import { findFiles } from '../bmad-flat/places.js';
import { StoryIds } from '../../story/references.js';
import { titleOf, type Title } from '../bmad-flat/titles.js';
import { Codes } from '../../codes.js';
import { idKey } from '../../ids.js';
import {
  bareEpic,
  barePlanning,
  bareStory,
  type Epic,
  type Place,
  type Planning,
  type Source,
  type Story,
} from '../../model.js';
import { warning } from '../../problem.js';
import { readStatus, statusFrom, statusOfAll } from '../../status.js';
import type { Store } from '../../store.js';
import { briefIn } from '../../story/brief.js';
import { dependenciesIn } from '../../story/dependencies.js';
import { readDetails, valueOf } from '../../story/details.js';
import type { PlanFormat } from '../format.js';
import { isNone, isQuoted, itemsOf, readFields, relationOf, type Fields } from './fields.js';
import { scenariosIn, splitTasks } from './tasks.js';

const FIELDS =
  /^(?:epic|category|files|relations|parent|blocks|blocked by|label intent|labels|type|covers)$/i;
const NO_CODES = new Codes([]);

/** BMAD's own files also have `**Epic:**` and `**Category:**` lines, but not these, and no Gherkin for Tasks. */
function isPlan(text = ''): boolean {
  if (!/^#{1,4} \W*Story /im.test(text)) return false;
  if (/^\W{0,4}\*\*(?:Relations|Label intent):?\*\*/im.test(text)) return true;
  return /^## Story \S+ [–—] /m.test(text) && /^\*\*Epic:/m.test(text) && /^```gherkin/m.test(text);
}

interface Part {
  named: Title;
  head: Line;
  place: Place;
  lines: Line[];
}

/** The epics and stories that have a heading, and the lines outside them. */
function partsOf({ path, lines }: Document): { parts: Part[]; outside: Line[] } {
  const parts: Part[] = [];
  const outside: Line[] = [];
  let part: Part | undefined;
  for (const line of lines) {
    const isHeading = line.kind === 'heading' && line.depth === 0 && !isQuoted(line);
    const named = isHeading ? titleOf(line) : undefined;
    if (isHeading && part && line.level <= part.head.level) part = undefined;
    if (named?.prefix === 'known' && (named.kind === 'story' || named.separated))
      parts.push((part = { named, head: line, place: { path, line: line.number }, lines: [] }));
    else (part?.lines ?? outside).push(line);
  }
  return { parts, outside };
}

function storyOf({ named, head, place, lines }: Part): { story: Story; fields: Fields; own: Line[] } {
  const { tasks, rest: own } = splitTasks(lines);
  // A priority in other words than Epicline's stays in the story's text.
  const ranked = readFields(own, /^priority$/i);
  const priority = parsePriority(ranked.values.get('priority'));
  const fields = readFields(priority ? ranked.rest : own, FIELDS);
  const details = readDetails(own, NO_CODES);
  const files = itemsOf(fields.values.get('files'));
  const scenarios = criteriaSections(own).length > 0 ? [] : scenariosIn(lines);
  const written = valueOf(own, 'status')?.written ?? named.mark;
  const claims = written
    ? [{ ...place, source: 'epics' as const, written, status: readStatus(written) }]
    : [];
  const category = unformatted(fields.values.get('category') ?? '').replaceAll('`', '');
  const parent = relationOf(fields, 'parent');
  const story: Story = {
    ...bareStory(named.id, named.title, place),
    ...details,
    ...(scenarios.length > 0 && { criteria: scenarios.map(({ source }) => fence(source, 'gherkin')) }),
    covers: [...new Set([...itemsOf(fields.values.get('covers')), ...details.covers])],
    tasks: (tasks.length > 0 ? tasks : details.tasks).map((task) => ({
      ...task,
      traits: { ...task.traits, files: task.traits?.files ?? files },
    })),
    files: files.map((path) => ({ path, change: undefined, line: place.line })),
    status: statusFrom(claims),
    claims,
    heading: head.text,
    body: sourceOf(lines),
    brief: blocks(/\d\.\d/.test(parent) && `**Parent:** ${parent}`, briefIn(fields.rest, details)),
    priority,
    category: isNone(category) ? undefined : category,
    labels: itemsOf(fields.values.get('label intent') ?? fields.values.get('labels')),
  };
  return { story, fields, own: fields.rest };
}

/** `**Epic:**` gives an id, a title or both. Without an id, the story's own says which epic it is. */
function epicOf({ head, place, named }: Part, fields: Fields, epics: Map<string, Epic>): Epic {
  const written = unformatted(fields.values.get('epic') ?? '').replaceAll('`', '');
  const title = [written, `Epic ${written}`]
    .map((text) => titleOf({ ...head, text }))
    .find((each) => each?.kind === 'epic' && each.separated);
  const epic = title
    ? (epics.get(idKey(title.id)) ?? bareEpic(title.id, '', place))
    : epicFor(named.id, place, epics);
  epic.title ||= title?.title ?? (isNone(written) ? '' : written);
  epics.set(idKey(epic.id), epic);
  return epic;
}

function readDocuments(documents: Document[]): Planning {
  const planning = barePlanning('markdown');
  const epics = new Map<string, Epic>();
  const read = documents.flatMap((document) => {
    const { parts, outside } = partsOf(document);
    for (const { named, head, place, lines } of parts.filter((part) => part.named.kind === 'epic'))
      epics.set(idKey(named.id), {
        ...bareEpic(named.id, named.title, place),
        heading: head.text,
        body: sourceOf(lines),
      });
    const text = sourceOf(outside.filter(({ kind }) => kind !== 'rule'));
    if (text) planning.notes.push({ path: document.path, text });
    for (const { number, text: heading } of outside.filter(
      (line) => line.level && /^Story\b/.test(line.text),
    ))
      planning.problems.push(
        warning(
          'story-unread',
          { path: document.path, line: number },
          `"${heading}" has no id, so it is not read; write "## Story 1.2 — Title"`,
        ),
      );
    return parts.filter(({ named }) => named.kind === 'story').map((part) => ({ part, ...storyOf(part) }));
  });

  const ids = new StoryIds(read.map(({ story }) => story.id));
  const stories = new Map(read.map(({ story }) => [story.id, story]));
  for (const { part, story, fields, own } of read) {
    const epic = epicOf(part, fields, epics);
    // Under these two names a bare `9.9` can only be a story, so one that does not exist is kept to be reported.
    const named = (relation: 'blocks' | 'blocked by') =>
      ids.namedIn(`Story ${relationOf(fields, relation).replace(/\([^()]*\)|`/g, '')}`, epic.id);
    epic.stories.push(story);
    const stated = dependenciesIn(own, ids, epic.id, story);
    planning.problems.push(...stated.problems);
    for (const before of [named('blocked by'), stated]) {
      story.dependsOn.push(...before.stories);
      epic.dependsOn = [...new Set([...epic.dependsOn, ...before.epics])].filter((id) => id !== epic.id);
    }
    for (const id of named('blocks').stories)
      if (!stories.get(id)?.dependsOn.push(story.id))
        planning.problems.push(
          warning(
            'story-dep-unresolved',
            story.place,
            `story ${story.id} blocks ${id}, which does not exist`,
          ),
        );
  }
  for (const { story } of read) story.dependsOn = [...new Set(story.dependsOn)];
  const settled = [...epics.values()].map((epic) => ({ ...epic, status: statusOfAll(epic.stories) }));
  return { ...planning, epics: settled };
}

/** A Markdown plan, or those of a folder whose only planning files they are. */
function findPlans(store: Store, file: string | undefined): Source[] {
  const { quietly } = store;
  const paths = file
    ? [file]
    : quietly.list(store.root, (name) => /\.md$/i.test(name)).map(({ path }) => path);
  const plans = paths
    .map((path) => ({ path, text: quietly.text(path) ?? '' }))
    .filter(({ text }) => isPlan(text));
  if (plans.length === 0) return [];
  const isOther = ([path, role]: [string, string]) =>
    !['prd', 'other'].includes(role) && !plans.some((plan) => plan.path === path);
  return !file && [...findFiles(quietly)].some(isOther) ? [] : plans;
}

/** One Markdown file with a heading for each story, and fields such as `**Relations:**`. */
export const markdownPlan: PlanFormat = {
  title: 'Markdown',
  recognises: (store, file) => findPlans(store, file).length > 0,
  read(store, file) {
    const planning = readDocuments(findPlans(store, file).map(parseDocument));
    return planning.epics.length > 0 ? planning : bmadFlat.read(store, file);
  },
};
