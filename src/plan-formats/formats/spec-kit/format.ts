import { blocks } from '../../../base/markdown/blocks.js';
import { unformatted } from '../../../base/markdown/parse.js';
import { labelOf } from '../../../domain/story-text/labels.js';
import { Codes } from '../../codes.js';
import { bareStory, planningOf, withSubtasks, type EpicRead, type Story } from '../../model.js';
import { warning, type Problem } from '../../problem.js';
import type { Document } from '../../story/document.js';
import {
  featureEpic,
  findFeatures,
  progressOf,
  proseOf,
  titleFromName,
  titleIn,
  warnIfNoTasks,
  type FeatureFolder,
  type FeatureLayout,
} from '../feature-folders.js';
import type { PlanFormat } from '../format.js';
import { tasksAwaitedBy, waitsIn } from './order.js';
import { idOfTask, phasesIn, type Phase } from './phases.js';
import { requirementsIn, storyNamedBy, userStoriesIn } from './spec.js';

const LAYOUT: FeatureLayout = {
  homes: ['specs', '.specify/specs', 'docs/specs', '.'],
  files: ['spec', 'plan', 'tasks'],
  isFeature: (folder) =>
    (/\/specs\/\d{3,}-[^/]+$/.test(folder.location) && folder.has('spec')) ||
    (!folder.location.includes('/.specify/templates') &&
      (/^# \W*Feature Specification/m.test(folder.text('spec')) ||
        /\[.\] \W*T\d{3}/.test(folder.text('tasks')))),
};

const TITLE_LEAD = /^[^:：]{1,30}[:：]/;

function addNotes(story: Story, { notes }: Phase): void {
  story.brief = blocks(story.brief, proseOf(notes));
  if (story.type !== 'task') return;
  const checkpoints = notes
    .map(labelOf)
    .filter((label) => label && /^checkpoint/i.test(label.name) && label.rest);
  story.criteria.push(...checkpoints.map((label) => unformatted(label?.rest ?? '')));
}

/**
 * Gives each task to its user story. The phases that are for none, such as the set-up and the polish, become
 * stories too. Each of those waits for all before it, and all after it wait for it.
 */
function withTasks(userStories: Story[], phases: Phase[], epic: string, path: string): Story[] {
  const byId = new Map(userStories.toReversed().map((story) => [story.id, story]));
  const numbers = phases.flatMap(({ tasks }) => tasks.flatMap(({ story }) => story ?? []));
  const [onlyStory] = numbers.length === 0 && userStories.length === 1 ? userStories : [];
  let lastNumber = Math.max(
    userStories.length,
    ...[...numbers, ...byId.keys()].map((id) => parseInt(id.replace(/.*\./, ''))),
  );
  const ordered = new Set<Story>();
  let shared: Story | undefined;

  const sharedStory = (phase: Phase): Story => {
    if (shared && [...ordered].at(-1) === shared) return shared;
    const id = `${epic}.${ordered.size === 0 ? 0 : ++lastNumber}`;
    const since = [...ordered].slice(shared ? [...ordered].indexOf(shared) + 1 : 0);
    shared = {
      ...bareStory(id, '', { path, line: phase.line }),
      type: 'task',
      dependsOn: since.map((each) => each.id),
    };
    return shared;
  };
  const userStory = (number: string, phase: Phase): Story => {
    const id = `${epic}.${number}`;
    const title = storyNamedBy(phase.title)?.title ?? phase.title;
    const story = byId.get(id) ?? bareStory(id, title, { path, line: phase.line });
    byId.set(id, story);
    if (shared && !ordered.has(story)) story.dependsOn.push(shared.id);
    return story;
  };

  for (const phase of phases) {
    const owners = new Set<Story>();
    for (const { task, story: number } of phase.tasks) {
      const story = onlyStory ?? (number === undefined ? sharedStory(phase) : userStory(number, phase));
      story.tasks.push(task);
      ordered.add(story);
      owners.add(story);
    }
    for (const story of owners) {
      if (story.type === 'task') story.title = [story.title, phase.title].filter(Boolean).join(', ');
      addNotes(story, phase);
    }
  }
  return [...new Set([...ordered, ...userStories])];
}

function linkStories(stories: Story[], epic: string, checklist: Document): Problem[] {
  const byId = new Map(stories.map((story) => [story.id, story]));
  const problems: Problem[] = [];
  for (const [later, earlier] of waitsIn(checklist.lines.filter(({ ticked }) => ticked === undefined))) {
    if (byId.has(`${epic}.${earlier}`)) byId.get(`${epic}.${later}`)?.dependsOn.push(`${epic}.${earlier}`);
    else
      problems.push(
        warning(
          'story-dep-unresolved',
          checklist,
          `US${later} depends on US${earlier}, which does not exist`,
        ),
      );
  }

  // Only earlier stories are known here, so that no loop comes of it.
  const owners = new Map<string | undefined, string>();
  for (const story of stories) {
    const tasks = story.tasks.flatMap(withSubtasks);
    const awaited = tasks.flatMap(({ text }) => tasksAwaitedBy(text)).flatMap((id) => owners.get(id) ?? []);
    story.dependsOn = [...new Set([...story.dependsOn, ...awaited])];
    for (const task of tasks) owners.set(idOfTask(task), story.id);
  }
  return problems;
}

function readFeature(folder: FeatureFolder, id: string): EpicRead {
  const spec = folder.document('spec');
  const checklist = folder.document('tasks');
  const title =
    titleIn(spec, TITLE_LEAD) ||
    titleIn(checklist, TITLE_LEAD) ||
    titleFromName(folder.name.replace(/^\d+-/, ''));
  const requirements = spec ? requirementsIn(spec) : [];
  const specified = spec ? userStoriesIn(spec, id, title) : { stories: [], rest: [] };
  const { phases, rest } = checklist ? phasesIn(checklist) : { phases: [], rest: [] };
  const stories = checklist ? withTasks(specified.stories, phases, id, checklist.path) : specified.stories;
  const problems = checklist ? linkStories(stories, id, checklist) : [];
  warnIfNoTasks(
    folder.store,
    checklist,
    stories.flatMap(({ tasks }) => tasks),
  );

  const codes = new Codes(requirements.map(({ code }) => code));
  for (const story of stories) {
    const text = [story.body, ...story.tasks.flatMap(withSubtasks).map((task) => task.text)].join('\n');
    Object.assign(
      story,
      checklist && progressOf(story.tasks, { path: checklist.path, line: story.tasks[0]?.line ?? 1 }),
    );
    story.title ||= title;
    story.tasksPath = checklist?.path;
    story.covers = codes.citedIn(text).filter((code) => codes.has(code));
  }
  const epic = {
    ...featureEpic(id, title, { path: (spec ?? checklist ?? folder).path, line: 1 }, stories),
    body: blocks(proseOf(specified.rest), proseOf(rest)),
    design: folder.text('plan'),
    // Stories seldom cite the requirements. These bind the feature as a whole.
    covers: requirements.map(({ code }) => code),
  };
  return { epic, requirements, problems };
}

/** The folder's number, or its name if it has none or shares it with an earlier one. */
function idsOf(folders: FeatureFolder[]): string[] {
  const numbers = folders.map(({ name }) => /^0*(\d+)-/.exec(name)?.[1]);
  return folders.map(
    ({ name }, index) => (numbers.indexOf(numbers[index]) === index && numbers[index]) || name,
  );
}

/** `specs/NNN-slug/`. A feature is an epic. */
export const specKit: PlanFormat = {
  title: 'spec-kit',
  recognises: (store, file) => findFeatures(store, file, LAYOUT).length > 0,
  read(store, file) {
    const folders = findFeatures(store, file, LAYOUT);
    const ids = idsOf(folders);
    return planningOf(
      'spec-kit',
      folders.map((folder, index) => readFeature(folder, ids[index] ?? '')),
    );
  },
};
