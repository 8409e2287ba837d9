import type { PlannedStory, PlannedTask } from '../domain/plan/plan.js';
import type { STORY_TYPES } from '../domain/tickets/names.js';
import { idKey } from './ids.js';
import type { Problem } from './problem.js';

export type StoryType = (typeof STORY_TYPES)[number];

export type Status =
  'backlog' | 'draft' | 'ready' | 'in-progress' | 'review' | 'done' | 'blocked' | 'cancelled';

/** A path starts as the one that was asked for does. Lines count from 1. */
export interface Place {
  path: string;
  line: number;
}

/** What one file says of a status. */
export interface StatusClaim extends Place {
  /** `tasks` is for a format whose one list of tasks shows the status. */
  source: 'sprint' | 'story' | 'epics' | 'tasks';
  written: string;
  /** Absent when the word is none that Epicline knows. */
  status: Status | undefined;
}

export interface Task {
  text: string;
  /** Absent when it has no checkbox. */
  ticked: boolean | undefined;
  /** In the story's own file, if it has one. */
  line: number;
  subtasks: Task[];
  /** It may stay open in a finished story. */
  optional?: true;
  cancelled?: true;
  /** What a Markdown plan says of how it is built. */
  traits?: Partial<Pick<PlannedTask, 'files' | 'persona' | 'tier' | 'risk' | 'risk_reason'>>;
}

export interface ListedFile {
  path: string;
  change: 'added' | 'changed' | 'deleted' | undefined;
  line: number;
}

export interface Source {
  path: string;
  text: string;
}

export interface Story {
  /** Such as `3.2a`. Two stories have the same one if the files say so, which is a problem. */
  id: string;
  title: string;
  type: StoryType;
  /** The first of the claims that is known, else `backlog`. */
  status: Status;
  /** The sprint file's first, then the story file's, then the epics file's. */
  claims: StatusClaim[];
  userStory: string;
  criteria: string[];
  /** Story ids. One that does not exist stays as written. */
  dependsOn: string[];
  /** Requirement codes, spelled as they are defined. */
  covers: string[];
  /** From a criterion's name, such as `AC1`, to its codes. */
  coverage: Record<string, string[]>;
  tasks: Task[];
  files: ListedFile[];
  /** Where it is defined, the line that names it there, and the Markdown below that line. */
  place: Place;
  heading: string;
  body: string;
  /** Its own file, whole. Criteria, tasks and files come from there. */
  file: Source | undefined;
  /** Its key in the sprint file. */
  sprintKey: string | undefined;
  /** The file that holds its tasks, if that is neither its own nor the one that defines it. */
  tasksPath?: string;
  /** The story as one task, in a format whose stories are tasks. */
  ownTask?: Task;
  /** Its text without its fields, criteria and tasks. Absent in BMAD's formats, where `briefOf` finds it. */
  brief?: string;
  priority?: PlannedStory['priority'];
  /** Only a Markdown plan has these two. */
  category?: string;
  labels?: string[];
}

export interface Epic {
  id: string;
  title: string;
  status: Status;
  /** Epic ids. */
  dependsOn: string[];
  /** The codes that are given to the epic as a whole. */
  covers: string[];
  place: Place;
  heading: string;
  /** Its Markdown, without its stories. */
  body: string;
  /** Its technical design, in a format that keeps one for each epic. */
  design?: string;
  stories: Story[];
}

export interface Requirement {
  code: string;
  text: string;
  place: Place;
  /** The id of its epic, in a format whose codes start again in each. */
  epic?: string;
}

/** Planning files of any format, as one model. */
export interface Planning {
  format: string;
  /** Another tool owns these files. Epicline changes none of them. */
  readOnly?: true;
  epics: Epic[];
  /** The inventory of the epics, or else that of the PRD. */
  requirements: Requirement[];
  /** What only the PRD requires, when the epics have an inventory of their own. */
  unlistedRequirements: Requirement[];
  /** Stories that have a file or a sprint entry, but are in no epic. */
  unlistedStories: Story[];
  epicsFiles: Source[];
  /** What the epics files hold outside every epic and story. */
  notes: Source[];
  prd: Source[];
  sprintFiles: string[];
  /** What could not be read, or was read with doubt. */
  problems: Problem[];
}

export function storiesOf({ epics }: Pick<Planning, 'epics'>): Story[] {
  return epics.flatMap(({ stories }) => stories);
}

/** The epics with this id, which may be written as `epic-2` or as a folder's name, such as `02-baskets`. */
export function epicsCalled({ epics }: Pick<Planning, 'epics'>, name: string): Epic[] {
  const bare = name.trim().replace(/^epic[- ]?/i, '');
  const found = [name, bare, bare.replace(/^(\d+)-\D.*/, '$1')].map((written) =>
    epics.filter(({ id }) => idKey(id) === idKey(written)),
  );
  return found.find(({ length }) => length > 0) ?? [];
}

export function epicOf({ epics }: Pick<Planning, 'epics'>, story: Story): Epic | undefined {
  return epics.find(({ stories }) => stories.includes(story));
}

/** A story of which only the name is known. */
export function bareStory(id: string, title: string, place: Place): Story {
  return {
    id,
    title,
    type: 'feature',
    status: 'backlog',
    claims: [],
    userStory: '',
    criteria: [],
    dependsOn: [],
    covers: [],
    coverage: {},
    tasks: [],
    files: [],
    place,
    heading: '',
    body: '',
    file: undefined,
    sprintKey: undefined,
  };
}

export function bareEpic(id: string, title: string, place: Place): Epic {
  return {
    id,
    title,
    status: 'backlog',
    dependsOn: [],
    covers: [],
    place,
    heading: '',
    body: '',
    stories: [],
  };
}

export function barePlanning(format: string): Planning {
  return {
    format,
    epics: [],
    requirements: [],
    unlistedRequirements: [],
    unlistedStories: [],
    epicsFiles: [],
    notes: [],
    prd: [],
    sprintFiles: [],
    problems: [],
  };
}

/** One epic of a format that keeps each apart from the others. */
export interface EpicRead {
  epic: Epic;
  requirements: Requirement[];
  problems?: Problem[];
}

/** The plan of another tool, made of its epics. */
export function planningOf(format: string, read: EpicRead[]): Planning {
  return {
    ...barePlanning(format),
    readOnly: true,
    epics: read.map(({ epic }) => epic),
    requirements: read.flatMap(({ epic, requirements }) =>
      requirements.map((each) => ({ ...each, epic: epic.id })),
    ),
    problems: read.flatMap(({ problems }) => problems ?? []),
  };
}

export function allStories(planning: Planning): Story[] {
  return [...storiesOf(planning), ...planning.unlistedStories];
}

/** The file in which the lines of a story's tasks count. */
export function tasksPathOf({ tasksPath, file, place }: Story): string {
  return tasksPath ?? (file ?? place).path;
}

export function isOver({ status }: Pick<Story, 'status'>): boolean {
  return status === 'done' || status === 'cancelled';
}

export function withSubtasks(task: Task): Task[] {
  return [task, ...task.subtasks.flatMap(withSubtasks)];
}
