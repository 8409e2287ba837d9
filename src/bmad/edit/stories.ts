import { nameOf, slugOf, storyPage } from '../../plan-formats/formats/bmad-v7/pages.js';
import type { StoryType } from '../../plan-formats/model.js';
import {
  findEpic,
  findStory,
  refuse,
  renumberStories,
  type Draft,
  type DraftEpic,
  type DraftStory,
} from './draft.js';
import type { Naming } from './epics.js';

/** Without a number, the story goes last, or before the first that depends on it. */
function insert(epic: DraftEpic, story: DraftStory, number: number | undefined): void {
  const { stories } = epic;
  if (number !== undefined && (number < 1 || number > stories.length + 1))
    refuse(`There is no place ${number} in ${epic.name}.`, `Give a number from 1 to ${stories.length + 1}.`);
  const dependent = stories.findIndex(({ dependsOn }) => dependsOn.includes(story));
  stories.splice(number === undefined ? (dependent < 0 ? stories.length : dependent) : number - 1, 0, story);
  renumberStories(epic);
}

export function addStory(
  draft: Draft,
  reference: string,
  {
    title,
    slug,
    type = 'feature',
    number,
    dependsOn = [],
  }: Naming & { title: string; type?: StoryType; number?: number; dependsOn?: string[] },
): DraftStory {
  const epic = findEpic(draft, reference);
  const story: DraftStory = {
    kind: 'story',
    name: nameOf(0, slugOf(slug ?? title, 'story')),
    text: storyPage({ title, type, status: 'draft', folder: epic.name, dependsOn: [] }),
    origin: undefined,
    dependsOn: dependsOn.map((other) => findStory(draft, other, epic)[1]),
  };
  insert(epic, story, number);
  return story;
}

/** Moves a story to another epic, another position, or both. The other stories are renumbered to fit. */
export function moveStory(draft: Draft, reference: string, to: { epic?: string; number?: number }): void {
  const [source, story] = findStory(draft, reference);
  const target = to.epic === undefined ? source : findEpic(draft, to.epic);
  if (target === source && to.number === undefined) return;
  source.stories = source.stories.filter((other) => other !== story);
  renumberStories(source);
  insert(target, story, to.number);
}
