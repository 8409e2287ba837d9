import { basename, dirname, join, relative, resolve } from 'node:path';
import { lineOfField, textField } from '../../../base/markdown/front-matter.js';
import { parseLines } from '../../../base/markdown/parse.js';
import { STORY_TYPES } from '../../../domain/tickets/names.js';
import { Codes } from '../../codes.js';
import { bareEpic, barePlanning, bareStory, type Epic, type Planning, type Story } from '../../model.js';
import { readStatus, statusFrom } from '../../status.js';
import { isInside, Store } from '../../store.js';
import { readDetails } from '../../story/details.js';
import type { PlanFormat } from '../format.js';
import { usualInventory } from './inventory.js';
import { readingProblems } from './rules.js';
import {
  dependenciesOf,
  epicKey,
  findTree,
  holdsTree,
  numberOf,
  readTree,
  storyKey,
  type EpicFolder,
  type Page,
} from './tree.js';

const epicId = ({ nn }: EpicFolder) => epicKey(nn);

function storyId(epic: EpicFolder, story: Page): string {
  return `${epicId(epic)}.${Number(story.nn)}`;
}

function storyOf(epic: EpicFolder, page: Page, ids: Map<string, string>, codes: Codes): Story {
  const { path, text = '', body, bodyLine } = page;
  const title = textField(page, 'title');
  const written = textField(page, 'status');
  const line = page.fields.has('status') ? lineOfField(page, 'status') : undefined;
  const claims =
    line === undefined
      ? []
      : [{ source: 'story' as const, path, line, written, status: readStatus(written) }];
  return {
    ...bareStory(storyId(epic, page), title || page.name, { path, line: 1 }),
    // The title may read like a label, as in "Tasks can be sorted".
    ...readDetails(
      parseLines(body, bodyLine).filter((each) => each.level !== 1 || each.text !== title),
      codes,
    ),
    type: STORY_TYPES.find((type) => type === textField(page, 'type').toLowerCase()) ?? 'feature',
    status: statusFrom(claims),
    claims,
    dependsOn: dependenciesOf(page).map((reference) => ids.get(storyKey(epic.name, reference)) ?? reference),
    body: body.trim(),
    file: { path, text },
  };
}

/** The store and its `epics` folder, when the path asked for is that folder, an epic's folder or a file in one. */
function treeAround(store: Store, file: string | undefined): [Store, string] | undefined {
  const isNamed = (path: string) => basename(resolve(store.base, path)).toLowerCase() === 'epics';
  const inEpic = numberOf(basename(resolve(store.base, store.root))) !== undefined;
  const epics = inEpic ? join(store.root, '..') : file === undefined ? store.root : undefined;
  if (epics === undefined || !isNamed(epics)) return undefined;
  const whole = new Store(store.base, join(epics, '..'));
  return holdsTree(whole, epics) ? [whole, epics] : undefined;
}

function treeAt(store: Store, file: string | undefined): [Store, string | undefined] {
  return treeAround(store, file) ?? [store, file === undefined ? findTree(store) : undefined];
}

function readV7(asked: Store, file: string | undefined): Planning | undefined {
  const [store, folder] = treeAt(asked, file);
  if (folder === undefined) return undefined;
  const tree = readTree(store, folder);
  const inventory = usualInventory(store, dirname(folder));
  const codes = new Codes(inventory.requirements.map(({ code }) => code));
  const ids = new Map(
    tree.flatMap((epic) =>
      epic.stories.map((story) => [storyKey(epic.name, story.name), storyId(epic, story)]),
    ),
  );

  const wanted = resolve(
    store.base,
    file === undefined || /^epic\.md$/i.test(basename(file)) ? asked.root : file,
  );
  const isWanted = ({ path }: { path: string }) => isInside(wanted, resolve(store.base, path));
  const shown = tree.filter(
    (epic) => isWanted(epic) || relative(resolve(store.base, epic.path), dirname(wanted)) === '',
  );
  const epics = shown.map((epic): Epic => ({
    ...bareEpic(epicId(epic), (epic.page && textField(epic.page, 'title')) || epic.name, {
      path: epic.page?.path ?? epic.path,
      line: 1,
    }),
    status: (epic.page && readStatus(textField(epic.page, 'status'))) ?? 'backlog',
    dependsOn: dependenciesOf(epic.page).map((nn) => (/^\d+$/.test(nn) ? epicKey(nn) : nn)),
    covers: codes.citedIn(epic.page?.body ?? ''),
    body: epic.page?.body.trim() ?? '',
    stories: epic.stories.filter(isWanted).map((story) => storyOf(epic, story, ids, codes)),
  }));
  return {
    ...barePlanning('v7'),
    epics,
    requirements: inventory.requirements,
    problems: [
      ...(store === asked ? [] : store.problems),
      ...shown.flatMap(readingProblems),
      ...inventory.problems,
    ],
  };
}

/** `epics/NN-slug/epic.md`, with a file for each story beside it. */
export const bmadV7: PlanFormat = {
  title: 'BMAD v7',
  recognises: (store, file) => treeAt(store, file)[1] !== undefined,
  read: readV7,
};
