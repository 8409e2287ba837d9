import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { code } from '../../base/markdown/escape.js';
import { HaltError, unlessHalted } from '../../domain/halt.js';
import {
  allStories,
  idKey,
  isOver,
  readPlanning,
  requireEditable,
  type Planning,
  type Story,
} from '../../plan-formats/index.js';
import { withScratchCheckout } from '../../systems/git/checkout.js';
import type { Git } from '../../systems/git/git.js';
import { followUpsIn } from './follow-ups.js';

export interface Selection {
  /** Where the planning files were read from. */
  root: string;
  planning: Planning;
  stories: [Story, ...Story[]];
}

const USAGE =
  'Give an issue number, the path of a committed story file, `next`, or stories such as `1.1,1.3-1.5`.';

function storyCalled(planning: Planning, name: string): Story | undefined {
  const found = allStories(planning).filter(
    ({ id, sprintKey }) => idKey(id) === idKey(name) || sprintKey === name,
  );
  if (found.length < 2) return found[0];
  const places = found.map(({ place }) => code(`${place.path}:${place.line}`)).join(' and ');
  throw new HaltError(
    'bad-input',
    `${code(name)} names the stories at ${places}.`,
    'Give each its own number.',
  );
}

/** A hyphen may join the parts of an id or the ends of a range, so both readings are tried. */
function storiesIn(planning: Planning, part: string): Story[] {
  const single = storyCalled(planning, part);
  if (single) return [single];
  const all = allStories(planning);
  for (const { index, 0: dash } of part.matchAll(/\s*(?:[-–]|\.\.)\s*/g)) {
    const [first, last] = [part.slice(0, index), part.slice(index + dash.length)].map((end) =>
      storyCalled(planning, end),
    );
    if (!first || !last) continue;
    const range = all.slice(all.indexOf(first), all.indexOf(last) + 1);
    if (range.length > 0) return range;
    throw new HaltError(
      'bad-input',
      `The range ${code(part)} runs backwards.`,
      'Give its first story first.',
    );
  }
  throw new HaltError('bad-input', `${code(part)} is no file, and no story of the planning files.`, USAGE);
}

/** Blockers that are not built yet. One that the files do not have blocks nothing. */
export function openBlockers(planning: Planning, { dependsOn }: Story): Story[] {
  return allStories(planning).filter(
    (other) => dependsOn.includes(other.id) && !isOver(other) && other.status !== 'review',
  );
}

/** The stories whose blockers are built, in the sprint file's order. */
export function freeStories(planning: Planning): Story[] {
  const lineOf = ({ claims }: Story) =>
    claims.find(({ source }) => source === 'sprint')?.line ?? Number.MAX_SAFE_INTEGER;
  return allStories(planning)
    .filter((story) => openBlockers(planning, story).length === 0)
    .sort((a, b) => lineOf(a) - lineOf(b));
}

/** Whether a review has left an item of this kind open in a story that is under way. */
export function hasOpen({ status, file }: Story, wanted: 'patch' | 'decision'): boolean {
  return (
    ['review', 'in-progress'].includes(status) &&
    followUpsIn(file?.text ?? '').some(({ open, kind }) => open && kind === wanted)
  );
}

/** Picks a story that a review sent back, else the first that is ready. */
function nextStory(planning: Planning): Story {
  const free = freeStories(planning);
  const next = free.find((story) => hasOpen(story, 'patch')) ?? free.find(({ status }) => status === 'ready');
  if (next) return next;
  const later = free.find(({ status }) => status === 'backlog' || status === 'draft');
  throw new HaltError(
    'not-ready',
    'No story is `ready-for-dev` with its blockers built.',
    later ? `Mark one as ready, or name it, such as ${code(later.id)}.` : 'Mark one as ready.',
  );
}

/**
 * Selects the story at a path. It reads the outermost folder that includes the story, to find its epic and
 * sprint file too.
 */
function selectByPath(folder: string, usual: string, path: string): Selection {
  const parts = path.split('/');
  for (const root of new Set([usual, ...parts.map((_, index) => parts.slice(0, index + 1).join('/'))])) {
    const planning =
      root === path ? readPlanning(root, folder) : unlessHalted(() => readPlanning(root, folder));
    if (!planning) continue;
    const story = allStories(planning).find(({ file }) => file?.path === path);
    if (story) return { root, planning, stories: [story] };
    const isStore = planning.sprintFiles.includes(path) || (root === path && !path.endsWith('.md'));
    if (isStore || root === path) requireEditable(planning, 'Building from files');
    if (isStore) return { root, planning, stories: [nextStory(planning)] };
  }
  throw new HaltError(
    'bad-input',
    `${code(path)} is not a story file.`,
    'Start it with a heading such as "# Story 1.2: …".',
  );
}

/** `folder` is a checkout, and `usual` the place of its planning files. With a sprint file, no name means `next`. */
export function select(folder: string, usual: string, wanted: string | undefined): Selection {
  if (wanted === undefined) {
    if (unlessHalted(() => readPlanning(usual, folder))?.sprintFiles.length)
      return select(folder, usual, 'next');
    const cause =
      'The input `story` is empty, and the event names no ticket. There is no `sprint-status.yaml` to pick one from.';
    throw new HaltError('missing-ticket', cause, USAGE);
  }
  const path = posix.normalize(wanted.replaceAll('\\', '/')).replace(/\/$/, '');
  const isInside = !posix.isAbsolute(path) && path.split('/')[0] !== '..';
  if (wanted !== 'next' && isInside && existsSync(join(folder, path)))
    return selectByPath(folder, usual, path);
  if (/\/|\.(md|ya?ml)$/i.test(path))
    throw new HaltError(
      'bad-input',
      `The branch that the work starts from has no file ${code(path)}.`,
      USAGE,
    );

  const planning = unlessHalted(() => readPlanning(usual, folder));
  if (!planning || allStories(planning).length === 0) {
    const cause = `${code(wanted)} is not a ticket number, and no planned story was found in ${code(usual)}.`;
    throw new HaltError('bad-input', cause, `${USAGE} \`execute.planning\` says where the files are.`);
  }
  requireEditable(planning, 'Building from files');
  const parts = wanted
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean);
  const [first, ...more] = new Set(
    wanted === 'next' ? [nextStory(planning)] : parts.flatMap((part) => storiesIn(planning, part)),
  );
  if (!first) throw new HaltError('bad-input', `${code(wanted)} names no story.`, USAGE);
  return { root: usual, planning, stories: [first, ...more] };
}

/** A selected story as the planning files of another commit have it. */
export function sameStory(planning: Planning, { id, file }: Story): Story {
  const stories = allStories(planning);
  const story =
    stories.find((each) => file && each.file?.path === file.path) ?? stories.find((each) => each.id === id);
  if (story) return story;
  throw new HaltError(
    'bad-input',
    `The story's branch no longer has story ${code(id)}.`,
    'Restore it there, or delete the branch.',
  );
}

/** The selection as another commit has it. */
export function storiesAt(
  git: Git,
  commit: string,
  { root, stories: [first, ...more] }: Selection,
): Promise<Selection> {
  return withScratchCheckout(git, commit, ({ folder }) => {
    const planning = readPlanning(root, folder);
    const same = (story: Story) => sameStory(planning, story);
    return Promise.resolve({ root, planning, stories: [same(first), ...more.map(same)] });
  });
}
