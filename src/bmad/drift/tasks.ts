import { isTestFile, plainPath } from '../../base/paths.js';
import { tasksPathOf, withSubtasks, type Story, type Task } from '../../plan-formats/index.js';
import type { Git } from '../../systems/git/git.js';
import { Codebase } from './codebase.js';
import {
  doubted,
  isLacking,
  isSound,
  resultOf,
  type Evidence,
  type Result,
  type Sighting,
} from './evidence.js';
import { FileChecker, type StoryPaths } from './file-checker.js';
import { addLastTexts, type History } from './history.js';
import { isDropped, isQualified, mentionsIn } from './mentions.js';
import { checkName, holderOf } from './name-checker.js';

/** A task, or an entry of the File List, with what the code says to it. */
export interface Check {
  text: string;
  line: number;
  /** Null where there is no box. */
  ticked: boolean | null;
  result: Result;
  evidence: Evidence[];
}

export interface Work {
  tasks: Check[];
  files: Check[];
}

const tasksOf = ({ tasks, ownTask }: Story) => (tasks.length === 0 && ownTask ? [ownTask] : tasks);
const mentionsOf = (story: Story) =>
  tasksOf(story)
    .flatMap(withSubtasks)
    .flatMap(({ text }) => mentionsIn(text).files);

function checkOf(text: string, line: number, ticked: boolean | null, sightings: Sighting[]): Check {
  const evidence = sightings.map(({ state, path, line: at, note, formerly, doubt }) => ({
    state,
    path,
    line: at,
    note,
    formerly,
    doubt,
  }));
  const isUnproved = !ticked && sightings.every(isSound) && !sightings.some(({ proves }) => proves);
  return { text, line, ticked, result: isUnproved ? 'unchecked' : resultOf(evidence), evidence };
}

/** A task that names nothing itself is verified by its subtasks: by all if it is open, and by half if it is ticked. */
function withResultOfSubtasks(own: Check, subtasks: Check[]): Check {
  const verified = subtasks.filter(({ result }) => result === 'verified');
  const needed = own.ticked ? subtasks.length / 2 : subtasks.length;
  if (own.result !== 'unchecked' || verified.length < Math.max(needed, 1) || subtasks.some(isLacking))
    return own;
  return { ...own, result: 'verified', evidence: verified.flatMap(({ evidence }) => evidence.slice(0, 1)) };
}

/** With this many files and names in place, and four for each that is not, a story counts as built. */
const WELL_SHOWN = 8;

/**
 * Plans guess at names. In a story that is otherwise built, a file or name that no commit ever had was nearly always
 * written under another. That does not hold for tests, which do get ticked and left out.
 */
function withDoubtsOfBuiltStory({ tasks, files }: Work): Work {
  const claimed = [...tasks, ...files]
    .filter(({ ticked }) => ticked !== false)
    .flatMap(({ evidence }) => evidence);
  const distinct = (some: Evidence[]) => new Set(some.map(({ path, note }) => `${path} ${note}`)).size;
  const shown = distinct(claimed.filter(isSound));
  const isBuilt = shown >= WELL_SHOWN && shown >= 4 * distinct(claimed.filter((each) => !isSound(each)));
  const isGuess = ({ state, path, line }: Evidence) =>
    state === 'missing' && (line !== undefined || !isTestFile(path));
  const weighed = (check: Check) => ({
    ...check,
    evidence: check.evidence.map((each) =>
      doubted(each, isGuess(each) && 'the rest of the story is there, so it may have another name'),
    ),
  });
  return isBuilt ? { tasks: tasks.map(weighed), files: files.map(weighed) } : { tasks, files };
}

/** Holds tasks and File Lists against the code. */
export class Checker {
  private constructor(
    readonly code: Codebase,
    private readonly files: FileChecker,
  ) {}

  /** `stories` are all of the plan, since one story may move or delete what another made. */
  static async open(git: Git, history: History, stories: Story[]): Promise<Checker> {
    const mentions = stories.flatMap(mentionsOf);
    const listed = stories.flatMap(({ files }) =>
      files.map(({ path, change }) => ({ name: plainPath(path), change })),
    );
    const named = [...new Set([...mentions, ...listed].map(({ name }) => name))];
    const retired = [
      ...mentions.filter(({ intent }) => intent === 'remove'),
      ...listed.filter(({ change }) => change === 'deleted'),
    ];

    const code = await Codebase.open(git, named);
    for (const path of code.deleted) history.departures.set(path, { path });
    const files = new FileChecker(code, history, named, new Set(retired.map(({ name }) => name)));
    const absent = named.filter((name) => code.find(name).length === 0);
    await addLastTexts(
      git,
      absent.flatMap((name) => files.lastDeparture(name) ?? []),
    );
    return new Checker(code, files);
  }

  private async sightings(
    task: Task,
    story: Story,
    paths: StoryPaths,
    storyFiles: string[],
  ): Promise<Sighting[]> {
    const { files, symbols, others } = mentionsIn(task.text);
    const ofFiles = (await Promise.all(files.map((file) => this.files.check(file, paths)))).flat();
    const taskFiles = ofFiles.map(({ path }) => path).filter((path) => this.code.has(path));
    const around = { place: { path: tasksPathOf(story), line: task.line }, taskFiles, storyFiles };
    const ofNames = await Promise.all(symbols.map(({ name }) => checkName(this.code, name, around)));

    // Names that a task only uses speak for it if they are all there, and never against it.
    const used = others.flatMap((name) => holderOf(this.code, name, around) ?? []);
    const ofUsed = used.length === others.length ? used.map((each) => ({ ...each, proves: false })) : [];
    if (ofFiles.length + ofNames.length === 0) return ofUsed;

    // A file that was never made, though what it was to hold was, has become a part of another.
    const wasMade = files.some(({ name }) => paths.listed.includes(name) || this.files.lastDeparture(name));
    const [elsewhere] = wasMade || !ofNames.every(isSound) ? [] : [...ofNames, ...ofUsed];
    const isReplaced =
      (!ofNames.every(isSound) && this.isMostlyReplaced(paths.named)) ||
      ofFiles.some(({ state, doubt }) => state === 'gone' && doubt);
    return [
      ...ofFiles.map((each) =>
        doubted(each, each.state === 'missing' && elsewhere && `${elsewhere.path} holds what the task names`),
      ),
      ...ofNames.map((each) => doubted(each, isReplaced && 'later work may have replaced it')),
    ].map((each) => doubted(each, isQualified(task.text) && 'the task says that it was done another way'));
  }

  /** Whether later work deleted so many of a story's files that the names in them went too. */
  private isMostlyReplaced(named: string[]): boolean {
    const departures = named
      .filter((name) => !this.code.has(name))
      .map((name) => this.files.lastDeparture(name));
    return departures.filter((each) => each?.isDeliberate && !each.to).length > named.length / 4;
  }

  async check(story: Story): Promise<Work> {
    const listed = story.files.map(({ path }) => plainPath(path));
    const paths = { listed, named: [...new Set([...listed, ...mentionsOf(story).map(({ name }) => name)])] };
    const files: Check[] = [];
    for (const [index, { change, line }] of story.files.entries()) {
      const name = listed[index] ?? '';
      const intent = change === 'deleted' ? 'remove' : change === 'added' ? 'make' : 'touch';
      const isPlain = !/^[~/]|\.\.|[{}*<\\]/.test(name);
      files.push(checkOf(name, line, true, isPlain ? await this.files.check({ name, intent }, paths) : []));
    }

    const found = [
      ...files.flatMap(({ evidence }) => evidence.map(({ path }) => path)),
      ...paths.named.flatMap((name) => this.code.find(name).slice(0, 3)),
    ];
    const storyFiles = [...new Set(found)].filter((path) => this.code.has(path));
    /** Each task's check, followed by those of all below it. */
    const checkAll = async (tasks: Task[]): Promise<Check[][]> => {
      const checks: Check[][] = [];
      for (const task of tasks) {
        const isVoid = task.cancelled ?? isDropped(task.text);
        const seen = isVoid ? [] : await this.sightings(task, story, paths, storyFiles);
        const own = checkOf(task.text, task.line, task.ticked ?? null, seen);
        const below = await checkAll(task.subtasks);
        checks.push([
          withResultOfSubtasks(
            own,
            below.flatMap((each) => each.slice(0, 1)),
          ),
          ...below.flat(),
        ]);
      }
      return checks;
    };
    return withDoubtsOfBuiltStory({ tasks: (await checkAll(tasksOf(story))).flat(), files });
  }
}
