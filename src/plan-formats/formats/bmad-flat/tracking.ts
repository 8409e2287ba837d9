import { basename } from 'node:path';
import { groupBy } from '../../../base/collections.js';
import type { Line } from '../../../base/markdown/parse.js';
import { idKey, shownId } from '../../ids.js';
import {
  allStories,
  bareEpic,
  bareStory,
  storiesOf,
  type Epic,
  type Planning,
  type Story,
} from '../../model.js';
import { error, warning, where } from '../../problem.js';
import { epicFor, epicOfId } from './epics.js';
import { matchKeys, splitKey } from './keys.js';
import { StoryIds } from '../../story/references.js';
import type { SprintEntry } from './sprint.js';

/** Joins story files and sprint entries to the stories of the epics. */
export class Tracking {
  private readonly epics: Map<string, Epic>;
  /** Epics whose stories only these files can name. */
  private readonly open: Set<Epic>;
  private readonly hasBreakdown: boolean;

  constructor(private readonly planning: Planning) {
    this.epics = new Map(planning.epics.map((epic) => [idKey(epic.id), epic]));
    this.open = new Set(planning.epics.filter(({ stories }) => stories.length === 0));
    this.hasBreakdown = storiesOf(planning).length > 0;
  }

  private get stories(): Story[] {
    return allStories(this.planning);
  }

  private place(story: Story): void {
    const known = epicOfId(story.id, this.epics);
    if (this.hasBreakdown && !(known && this.open.has(known)))
      return void this.planning.unlistedStories.push(story);
    const epic = known ?? epicFor(story.id, story.place, this.epics);
    if (!this.planning.epics.includes(epic)) this.planning.epics.push(epic);
    epic.stories.push(story);
  }

  /** `lines` holds those of each file, and gets them for the story that the file turns out to belong to. */
  addFiles(files: Story[], lines: Map<Epic | Story, Line[]>): void {
    const stories = groupBy(this.stories, ({ id }) => idKey(id));
    const substance = ({ criteria, tasks, userStory }: Story) =>
      [criteria, tasks, userStory].filter(({ length }) => length > 0).length;
    for (const [key, same] of groupBy(files, ({ id }) => idKey(id))) {
      const [file = same[0], ...others] = same.toSorted((a, b) => substance(b) - substance(a));
      // Reviews and reports share a story's number, and have less of a story in them.
      for (const other of others.filter((each) => substance(each) === substance(file))) {
        this.planning.problems.push(
          error(
            'story-duplicate',
            other.place,
            `story ${file.id} also has the file ${basename(file.place.path)}; give one of them another number`,
          ),
        );
        this.planning.unlistedStories.push(other);
      }
      const story = stories.get(key)?.[0];
      if (!story) {
        this.place(file);
        continue;
      }
      lines.set(story, [
        ...(lines.get(story) ?? []),
        ...(lines.get(story)?.some(({ text }) => /depend|prereq/i.test(text.slice(0, 20)))
          ? []
          : (lines.get(file) ?? [])),
      ]);
      Object.assign(story, {
        ...(file.criteria.length > 0 && { criteria: file.criteria, coverage: file.coverage }),
        userStory: file.userStory || story.userStory,
        claims: [...file.claims, ...story.claims],
        covers: [...new Set([...story.covers, ...file.covers])],
        dependsOn: file.dependsOn,
        tasks: file.tasks,
        files: file.files,
        file: file.file,
      } satisfies Partial<Story>);
    }
  }

  private addEpicEntry({ key, claim, title }: SprintEntry): void {
    const id = shownId(/^(?:epic[-_ ]?)?(\d+[a-z]?(?:[-.]\d+(?![^-]))?|[a-z\d-]+$)/i.exec(key)?.[1] ?? key);
    if (!this.hasBreakdown && /^\d/.test(id) && !this.epics.has(idKey(id))) {
      const epic = bareEpic(id, title, claim);
      this.epics.set(idKey(id), epic);
      this.planning.epics.push(epic);
    }
    const epic = this.epics.get(idKey(id));
    if (epic && claim.status) epic.status = claim.status;
  }

  addSprint(entries: SprintEntry[]): void {
    const { problems } = this.planning;
    for (const entry of entries) if (entry.kind === 'epic') this.addEpicEntry(entry);
    const listed = entries.filter(({ kind }) => kind === 'story');
    const stories = groupBy(this.stories, ({ id }) => idKey(id));
    const matched = matchKeys(
      listed.map(({ key }) => key),
      new StoryIds(this.stories.map(({ id }) => id)),
    );

    for (const [index, { key, claim, title, dependencies }] of listed.entries()) {
      const { id, words = '' } = { ...splitKey(key), ...(matched[index] && { id: matched[index] }) };
      if (id === undefined) {
        problems.push(
          warning(
            'story-unread',
            claim,
            `"${key}" is not read as a story: it starts with no id such as 1-2, and no story has its name`,
          ),
        );
        continue;
      }
      const same = stories.get(idKey(id));
      const earlier = same?.every(({ sprintKey }) => sprintKey !== undefined) ? same[0].claims[0] : undefined;
      if (earlier)
        problems.push(
          error(
            'sprint-duplicate',
            claim,
            `story ${id} is already listed at ${where(earlier)}; remove or renumber one entry`,
          ),
        );
      if (earlier && (matched[index] ?? same?.[0].sprintKey === key)) continue;

      let story = same?.find(({ sprintKey }) => sprintKey === undefined);
      if (!story) {
        story = bareStory(id, title || words, { path: claim.path, line: claim.line });
        if (!same) stories.set(idKey(id), [story]);
        this.place(story);
      }
      story.sprintKey = key;
      story.claims.unshift(claim);
      story.dependsOn.push(...dependencies);
    }
  }
}
