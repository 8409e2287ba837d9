import { blocks } from '../../base/markdown/blocks.js';
import { unformatted, type Line } from '../../base/markdown/parse.js';
import { sectionAt } from '../../base/markdown/sections.js';
import { readCriteria } from '../../domain/story-text/criteria.js';
import { labelOf } from '../../domain/story-text/labels.js';
import { byNumber } from '../ids.js';
import {
  bareStory,
  planningOf,
  withSubtasks,
  type Place,
  type Requirement,
  type Story,
  type Task,
} from '../model.js';
import { warning, type Problem } from '../problem.js';
import type { Document } from '../story/document.js';
import { tasksIn } from '../story/tasks.js';
import {
  featureEpic,
  findFeatures,
  nestedByNumber,
  numberOf,
  progressOf,
  proseOf,
  titleFromName,
  titleIn,
  warnIfNoTasks,
  type FeatureFolder,
  type FeatureLayout,
} from './feature-folders.js';
import type { PlanFormat } from './format.js';

const LAYOUT: FeatureLayout = {
  homes: ['.kiro/specs', 'specs', '.'],
  files: ['requirements', 'bugfix', 'design', 'tasks'],
  isFeature(folder) {
    if (/\/\.kiro\/specs\/[^/]+$/.test(folder.location))
      return ['requirements', 'bugfix', 'tasks'].some((stem) => folder.has(stem));
    if (folder.location.includes('/.kiro/settings')) return false;
    return (
      /^#+ \W*Requirement \d/m.test(folder.text('requirements')) ||
      /_Requirements: /.test(folder.text('tasks'))
    );
  },
};

const GENERAL_TITLE = /^(?:requirements?(?: document)?|implementation (?:plan|tasks)|tasks)\s*(?:[:–—-]|$)/i;
/** `Requirement 2: Title`, with the word in any language or none. */
const REQUIREMENT =
  /^[^\p{L}\p{N}]*(?:[\p{L} -]{1,24}?\s*)?(\d+(?:\.\d+)*[a-z]?)(?![\p{L}\d])[\s.:：–—-]*(.*)/u;
/** `_Requirements: 1.1, 2.3_`, in any language. */
const CITATION =
  /(?:req[a-z]*|validates|satisf[a-z]*|exigences?|anforderungen|требования|需求|要件|요구 ?사항)\s*[:：](.*)/giu;

/** A requirement is a user story. Its criteria have the codes `2.1`, `2.2` and so on. */
interface KiroRequirement {
  number: string;
  title: string;
  userStory: string;
  criteria: Requirement[];
  place: Place;
}

function criteriaIn(lines: Line[], number: string, path: string): Requirement[] {
  const texts = readCriteria(lines, true);
  const items = lines.filter(({ item, depth }) => item === 'number' && depth === 1);
  const written = items.map(({ raw }) => /\d+/.exec(raw)?.[0]);
  // Tasks cite the numbers as they are written, which may have gaps.
  const isNumbered = items.length === texts.length && new Set(written).size === texts.length;
  return texts.map((text, index) => {
    const [own = '', dotted] = /^(\d+\.\d+)\.? /.exec(text) ?? [];
    return {
      code: dotted ?? `${number}.${isNumbered ? written[index] : index + 1}`,
      text: text.slice(own.length),
      place: { path, line: (items[index] ?? lines[0])?.number ?? 1 },
    };
  });
}

function requirementsIn({ path, lines }: Document): KiroRequirement[] {
  const headingOf = (line: Line) => (line.level > 1 ? REQUIREMENT.exec(unformatted(line.text)) : null);
  return lines.flatMap((line, index) => {
    const [, number, title = ''] = headingOf(line) ?? [];
    if (number === undefined) return [];
    const ends = (next: Line) =>
      headingOf(next) !== null ||
      (next.level > 0 && next.level <= line.level && labelOf(next)?.kind !== 'criteria');
    const own = sectionAt(lines, index, ends);
    const criteria = criteriaIn(own, number, path);
    if (criteria.length === 0 && !/^\W*req/i.test(line.text)) return [];
    const lead = own.find(({ kind, item }) => kind === 'text' && !item);
    const userStory = lead ? unformatted(labelOf(lead)?.rest ?? lead.text) : '';
    return { number, title, userStory, criteria, place: { path, line: line.number } };
  });
}

/** The criteria that a task and its subtasks cite, and the cited codes that no requirement has. */
function citedBy(task: Task, criteria: Requirement[]): { cited: Requirement[]; unknown: string[] } {
  const text = withSubtasks(task)
    .map((each) => each.text)
    .join('\n');
  const lists = [...text.matchAll(CITATION)]
    .map(([, list = '']) => list.replace(/\([^)]*\)/g, ''))
    .join(', ');
  const cited = new Set<Requirement>();
  const unknown: string[] = [];
  for (const [, first = '', end] of lists.matchAll(
    /(?<![\w.-])(\d+(?:\.\d+)*[a-z]?)(?: ?[-–~] ?(\d+(?:\.\d+)*))?/g,
  )) {
    // In `2.1-3` the end is criterion 2.3.
    const last = end && !end.includes('.') ? first.replace(/\d+$/, end) : (end ?? first);
    const meant = criteria.filter(
      ({ code }) => byNumber(first, code) <= 0 && (byNumber(code, last) <= 0 || code.startsWith(`${last}.`)),
    );
    if (meant.length === 0 && first.includes('.')) unknown.push(first);
    for (const criterion of meant) cited.add(criterion);
  }
  return { cited: criteria.filter((criterion) => cited.has(criterion)), unknown };
}

/** Each top-level task is a story, which must meet the criteria that it cites. Kiro builds them in order. */
function storiesOfTasks(name: string, tasks: Task[], path: string, requirements: KiroRequirement[]) {
  const criteria = requirements.flatMap((requirement) => requirement.criteria);
  const stories: Story[] = [];
  const problems: Problem[] = [];
  const ids = new Set<string>();
  let previous: Story | undefined;
  for (const [index, task] of tasks.entries()) {
    const place = { path, line: task.line };
    const number = numberOf(task);
    let id = `${name}.${number ?? index + 1}`;
    // Lists that were appended later often start to count again.
    if (ids.has(id)) id += `-${index + 1}`;
    ids.add(id);

    const { cited, unknown } = citedBy(task, criteria);
    const served = requirements.filter((requirement) =>
      requirement.criteria.some((each) => cited.includes(each)),
    );
    const userStory = blocks(...served.map((requirement) => requirement.userStory));
    const [firstLine = ''] = task.text.split('\n');
    const story: Story = {
      ...bareStory(id, number ? firstLine.replace(/^(?:task )?\S+\s*/i, '') : firstLine, place),
      ...progressOf([task], place),
      type: cited.length > 0 ? 'feature' : 'task',
      userStory,
      brief: userStory,
      body: task.text,
      criteria: cited.map(({ text }) => text),
      covers: cited.map(({ code }) => code),
      coverage: Object.fromEntries(cited.map(({ code }, at) => [`AC${at + 1}`, [code]])),
      dependsOn: previous ? [previous.id] : [],
      tasks: [task],
    };
    stories.push(story);
    if (!task.optional) previous = story;
    if (unknown.length > 0 && criteria.length > 0)
      problems.push(
        warning(
          'requirement-unknown',
          place,
          `the task cites ${[...new Set(unknown)].join(', ')}, which no requirement has`,
        ),
      );
  }
  return { stories, problems };
}

/** Before a spec has tasks, its requirements are its stories. */
function storyOfRequirement(
  name: string,
  { number, title, userStory, criteria, place }: KiroRequirement,
): Story {
  return {
    ...bareStory(`${name}.${number}`, title || `Requirement ${number}`, place),
    userStory,
    brief: userStory,
    criteria: criteria.map(({ text }) => text),
    covers: criteria.map(({ code }) => code),
  };
}

function readSpec(folder: FeatureFolder) {
  const { name } = folder;
  const spec = folder.document('requirements') ?? folder.document('bugfix');
  const checklist = folder.document('tasks');
  const requirements = spec ? requirementsIn(spec) : [];
  const { tasks, rest } = tasksIn(checklist?.lines ?? []);
  warnIfNoTasks(folder.store, checklist, tasks);

  const { stories, problems } =
    checklist && tasks.length > 0
      ? storiesOfTasks(name, nestedByNumber(tasks), checklist.path, requirements)
      : { stories: requirements.map((requirement) => storyOfRequirement(name, requirement)), problems: [] };
  const title = titleIn(spec, GENERAL_TITLE) || titleIn(checklist, GENERAL_TITLE) || titleFromName(name);
  return {
    epic: {
      ...featureEpic(name, title, { path: (spec ?? checklist ?? folder).path, line: 1 }, stories),
      body: blocks(proseOf(spec?.lines ?? []), proseOf(rest)),
      design: folder.text('design'),
      covers: requirements.map(({ number }) => number),
    },
    requirements: requirements.flatMap(({ number, title: named, userStory, criteria, place }) => [
      { code: number, text: [named, userStory].filter(Boolean).join(': '), place },
      ...criteria,
    ]),
    problems,
  };
}

/** `.kiro/specs/NAME/`, as Kiro and cc-sdd write it. A spec is an epic. */
export const kiro: PlanFormat = {
  title: 'Kiro',
  recognises: (store, file) => findFeatures(store, file, LAYOUT).length > 0,
  read: (store, file) => planningOf('kiro', findFeatures(store, file, LAYOUT).map(readSpec)),
};
