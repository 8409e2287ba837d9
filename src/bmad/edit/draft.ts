import { HaltError } from '../../domain/halt.js';
import { nameOf } from '../../plan-formats/formats/bmad-v7/pages.js';
import {
  dependenciesOf,
  epicKey,
  numberOf,
  storyKey,
  type EpicFolder,
  type Page,
} from '../../plan-formats/formats/bmad-v7/tree.js';
import { nearest } from '../../plan-formats/problem.js';

/**
 * A tree while it is edited. Dependencies point at the things themselves, so an edit only moves and names them,
 * and the references are written afterwards.
 */
export interface Draft {
  epics: DraftEpic[];
}

interface Drafted<T> {
  name: string;
  /** The file, with its references as they were. */
  text: string;
  /** Absent if the edit adds this epic or story. */
  origin: { folder: EpicFolder; page: Page } | undefined;
  /** A string here is a reference that was already broken. It is kept unchanged. */
  dependsOn: (T | string)[];
}

export interface DraftStory extends Drafted<DraftStory> {
  readonly kind: 'story';
}

export interface DraftEpic extends Drafted<DraftEpic> {
  readonly kind: 'epic';
  stories: DraftStory[];
  /** The epics that were merged into it. */
  absorbed: DraftEpic[];
}

export function refuse(cause: string, mend: string): never {
  throw new HaltError('bad-input', cause, mend);
}

export function draftOf(tree: EpicFolder[]): Draft {
  const stories = new Map<string, DraftStory>();
  const epics = tree.flatMap((folder): DraftEpic | [] => {
    const drafted = (page: Page) => ({
      name: page.name,
      text: page.text ?? '',
      origin: { folder, page },
      dependsOn: [],
    });
    const own = folder.stories.map((page): DraftStory => ({ kind: 'story', ...drafted(page) }));
    for (const story of own) stories.set(storyKey(folder.name, story.name), story);
    return folder.page ? { kind: 'epic', ...drafted(folder.page), stories: own, absorbed: [] } : [];
  });
  for (const epic of epics) {
    epic.dependsOn = dependenciesOf(epic.origin?.page).map(
      (nn) => epics.find(({ name }) => epicKey(numberOf(name)) === epicKey(nn)) ?? nn,
    );
    for (const story of epic.stories)
      story.dependsOn = dependenciesOf(story.origin?.page).map(
        (reference) => stories.get(storyKey(epic.name, reference)) ?? reference,
      );
  }
  return { epics };
}

export const numberIn = ({ name }: { name: string }) => Number(numberOf(name));
export const slugIn = ({ name }: { name: string }) => name.replace(/^\d+-/, '');

/** A name that already has the number keeps its spelling. */
export function giveNumber(named: { name: string }, number: number): void {
  if (numberIn(named) !== number) named.name = nameOf(number, slugIn(named));
}

export function renumberStories({ stories }: DraftEpic): void {
  for (const [index, story] of stories.entries()) giveNumber(story, index + 1);
}

function one<T>(found: T[], what: string, reference: string, names: string[]): T {
  const [first, second] = found;
  if (second) refuse(`More than one ${what} fits "${reference}".`, 'Give its whole name.');
  const meant = first ? undefined : nearest(reference, names);
  return (
    first ??
    refuse(
      `There is no ${what} "${reference}".`,
      meant ? `Did you mean "${meant}"?` : '`epicline validate --tree` lists the names.',
    )
  );
}

function fits(named: { name: string }, reference: string): boolean {
  if (/^\d+$/.test(reference)) return numberIn(named) === Number(reference);
  return [named.name, slugIn(named)].some((name) => storyKey('', name) === storyKey('', reference));
}

/** Finds an epic by its folder, slug or number. */
export function findEpic({ epics }: Draft, reference: string): DraftEpic {
  return one(
    epics.filter((epic) => fits(epic, reference.replace(/\/$/, ''))),
    'epic',
    reference,
    epics.map(({ name }) => name),
  );
}

/** Finds a story by `folder/basename`, by an id such as `2.3`, or by its name in `near` or in the whole tree. */
export function findStory(draft: Draft, reference: string, near?: DraftEpic): [DraftEpic, DraftStory] {
  const [name = '', folder] = (
    /^\d+\.\d+$/.test(reference) ? reference.split('.') : reference.split(/[\\/]/)
  ).reverse();
  const within = (epics: DraftEpic[]) =>
    epics.flatMap((epic) =>
      epic.stories
        .filter((story) => fits(story, name))
        .map((story): [DraftEpic, DraftStory] => [epic, story]),
    );
  const beside = near && folder === undefined ? within([near]) : [];
  const found =
    beside.length > 0 ? beside : within(folder === undefined ? draft.epics : [findEpic(draft, folder)]);
  return one(
    found,
    'story',
    reference,
    draft.epics.flatMap((epic) =>
      epic.stories.map((story) => (folder ? `${epic.name}/${story.name}` : story.name)),
    ),
  );
}

/** Sorts items after their dependencies, and otherwise keeps their order. The link that closes a loop is ignored. */
export function dependenciesFirst<T>(items: T[], before: (item: T) => unknown[]): T[] {
  const waiting = new Set<unknown>(items);
  const ordered: T[] = [];
  for (const item of items) {
    const path = waiting.delete(item) ? [item] : [];
    for (let last = path.at(-1); last !== undefined; last = path.at(-1)) {
      const next = before(last).find((other): other is T => waiting.delete(other));
      if (next === undefined) ordered.push(...path.splice(-1));
      else path.push(next);
    }
  }
  return ordered;
}
