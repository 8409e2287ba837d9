import type { PlannedTask } from '../domain/plan/plan.js';
import type { STORY_TYPES } from '../domain/plan/story-types.js';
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
  source: 'sprint' | 'story' | 'epics';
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
  /** Only a Markdown plan has these. `brief` is its text without its fields, criteria and tasks. */
  brief?: string;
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
  stories: Story[];
}

export interface Requirement {
  code: string;
  text: string;
  place: Place;
}

/** Planning files of any format, as one model. */
export interface Planning {
  format: string;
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

export function allStories(planning: Planning): Story[] {
  return [...storiesOf(planning), ...planning.unlistedStories];
}

export function isOver({ status }: Pick<Story, 'status'>): boolean {
  return status === 'done' || status === 'cancelled';
}

export function withSubtasks(task: Task): Task[] {
  return [task, ...task.subtasks.flatMap(withSubtasks)];
}
