import { oneLine } from '../../base/markdown/escape.js';
import { readFrontMatter, textField } from '../../base/markdown/front-matter.js';
import { epicPage, nameOf, slugOf } from '../../plan-formats/formats/bmad-v7/pages.js';
import {
  dependenciesFirst,
  findEpic,
  findStory,
  giveNumber,
  numberIn,
  refuse,
  renumberStories,
  slugIn,
  type Draft,
  type DraftEpic,
} from './draft.js';
import { setTitle } from './fields.js';

export interface Naming {
  title?: string;
  /** By default the slug is made from the title. */
  slug?: string;
}

/** Gives an epic or a story another title, slug or both. */
export function rename(named: { name: string; text: string }, { title, slug }: Naming): void {
  if (title !== undefined)
    named.text = setTitle(named.text, textField(readFrontMatter(named.text), 'title'), oneLine(title));
  named.name = named.name.replace(/-.*/s, () => `-${slugOf(slug ?? title ?? '', slugIn(named))}`);
}

/** Frees an epic number by adding 1 to the epic that has it, and to each epic that then collides. */
function makeRoom({ epics }: Draft, number: number, except?: DraftEpic): void {
  let taken = number;
  for (const epic of epics.toSorted((a, b) => numberIn(a) - numberIn(b)))
    if (epic !== except && numberIn(epic) === taken) giveNumber(epic, ++taken);
}

export function addEpic(
  draft: Draft,
  {
    title,
    slug,
    number,
    goal,
    dependsOn = [],
  }: Naming & { title: string; number?: number; goal?: string; dependsOn?: string[] },
): DraftEpic {
  const before = dependsOn.map((reference) => findEpic(draft, reference));
  const own = number ?? Math.max(0, ...draft.epics.map(numberIn)) + 1;
  makeRoom(draft, own);
  const text = epicPage({ title, number: own, status: 'draft', dependsOn: [], goal });
  const epic: DraftEpic = {
    kind: 'epic',
    name: nameOf(own, slugOf(slug ?? title, 'epic')),
    text,
    origin: undefined,
    dependsOn: before,
    stories: [],
    absorbed: [],
  };
  draft.epics.push(epic);
  return epic;
}

/** If the number is taken, the epics in between each move by one, as in a list. */
export function renumberEpic(draft: Draft, reference: string, number: number): void {
  const epic = findEpic(draft, reference);
  const step = Math.sign(numberIn(epic) - number);
  const others = draft.epics.filter((other) => other !== epic);
  const shifted: DraftEpic[] = [];
  for (let at = number; at !== numberIn(epic); at += step) {
    const holders = others.filter((other) => numberIn(other) === at);
    if (holders.length === 0) break;
    shifted.push(...holders);
  }
  for (const other of shifted) giveNumber(other, numberIn(other) + step);
  giveNumber(epic, number);
}

function waitsFor(later: DraftEpic, earlier: DraftEpic): boolean {
  return later.stories.some(({ dependsOn }) => earlier.stories.some((story) => dependsOn.includes(story)));
}

/**
 * Moves stories into a new epic. It inherits the old epic's dependencies, and the old epic's dependents also
 * wait for it.
 */
export function splitEpic(
  draft: Draft,
  reference: string,
  stories: string[],
  naming: Naming & { title: string; number?: number },
): void {
  const source = findEpic(draft, reference);
  const moved = stories.map((name) => {
    const [epic, story] = findStory(draft, name, source);
    return epic === source
      ? story
      : refuse(`The story "${name}" is not in ${source.name}.`, 'Name stories of the epic that is split.');
  });
  if (source.stories.every((story) => moved.includes(story)))
    refuse(`That would leave ${source.name} with no story.`, 'Use `rename-epic`, or move fewer stories.');

  const dependents = draft.epics.filter(({ dependsOn }) => dependsOn.includes(source));
  const added = addEpic(draft, naming);
  added.stories = source.stories.filter((story) => moved.includes(story));
  source.stories = source.stories.filter((story) => !moved.includes(story));
  added.dependsOn = source.dependsOn.filter((other) => typeof other !== 'string');
  if (waitsFor(added, source)) added.dependsOn.push(source);
  else if (waitsFor(source, added)) source.dependsOn.push(added);
  for (const dependent of dependents) dependent.dependsOn.push(added);
  renumberStories(source);
  renumberStories(added);
}

/** Moves the stories, text and other files of one epic into another. */
export function mergeEpics(draft: Draft, reference: string, into: string): void {
  const [source, target] = [findEpic(draft, reference), findEpic(draft, into)];
  if (source === target) refuse(`${source.name} cannot be merged into itself.`, 'Name two epics.');
  draft.epics = draft.epics.filter((epic) => epic !== source);
  target.absorbed.push(source);
  target.dependsOn.push(...source.dependsOn);
  target.stories = dependenciesFirst([...target.stories, ...source.stories], ({ dependsOn }) => dependsOn);
  renumberStories(target);
  for (const epic of draft.epics)
    epic.dependsOn = epic.dependsOn
      .map((other) => (other === source ? target : other))
      .filter((other) => other !== epic);
}
