import { basename, dirname } from 'node:path';
import { codeKey, Codes } from '../../codes.js';
import { allStories, barePlanning, type Planning, type Source, type Story } from '../../model.js';
import { error, warning } from '../../problem.js';
import { statusFrom, statusOfAll } from '../../status.js';
import type { Store } from '../../store.js';
import { parseDocument, type Document } from '../../story/document.js';
import type { PlanFormat } from '../format.js';
import { outlineOf, readEpics, type EpicsRead } from './epics.js';
import { splitKey } from './keys.js';
import { linkCoverage, linkDependencies } from './links.js';
import { findFiles, roleOf, type Role } from './places.js';
import { StoryIds } from '../../story/references.js';
import { readRequirements } from './requirements.js';
import { readSprint } from './sprint.js';
import { readStoryFile } from './story-file.js';
import { titleOf } from './titles.js';
import { Tracking } from './tracking.js';
import { unreadTasks } from './unread.js';

export type FlatFile = Source & { role: Role };

/** A name can mislead: `notes.md` may be a story, and `stories/all.md` a whole breakdown. */
function roleByContent(role: Role, { lines }: Document): Role {
  const titles = lines.filter(({ kind }) => kind === 'heading').map(titleOf);
  const stories = titles.filter((title) => title?.kind === 'story' && title.prefix === 'known');
  const opensWithStory = titles[0] !== undefined && titles[0] === stories[0];
  const level = lines.find(({ kind }) => kind === 'heading')?.level;
  if (
    opensWithStory &&
    role !== 'prd' &&
    (stories.length === 1 ||
      (level === 1 && lines.filter((line) => line.level === 1 && titleOf(line)).length === 1))
  )
    return 'story';
  return role === 'story' && stories.length > 1 && (opensWithStory || titles[0]?.kind === 'epic')
    ? 'epics'
    : role;
}

function readStoryFiles(
  documents: Document[],
  codes: Codes,
  lines: EpicsRead['lines'],
  planning: Planning,
): Story[] {
  return documents.flatMap((document) => {
    const story = readStoryFile(document, codes);
    const isStory =
      story &&
      (story.criteria.length + story.tasks.length + story.claims.length > 0 ||
        story.userStory !== '' ||
        /^\W*story/i.test(story.heading));
    if (isStory) {
      lines.set(story, document.lines);
      planning.problems.push(...unreadTasks(story, document));
    } else
      planning.problems.push(
        warning(
          'story-unread',
          document,
          story
            ? 'this file is named like a story, but has no status, criteria or tasks'
            : 'this file is not read as a story; start it with a heading such as "# Story 1.2: …"',
        ),
      );
    return isStory ? story : [];
  });
}

function settle(planning: Planning, ids: StoryIds): void {
  for (const story of allStories(planning)) {
    story.status = statusFrom(story.claims);
    story.dependsOn = [
      ...new Set(story.dependsOn.map((id) => ids.find(id) ?? ids.find(splitKey(id)?.id ?? '') ?? id)),
    ];
  }
  for (const epic of planning.epics) if (epic.status === 'backlog') epic.status = statusOfAll(epic.stories);
}

/** Makes one model of epics files, story files, sprint files and the PRD. */
export function readFlatFiles(files: FlatFile[]): Planning {
  const documents = files
    .filter(({ role }) => role !== 'sprint')
    .map(({ role, ...source }) => {
      const document = parseDocument(source);
      return { ...document, role: roleByContent(role, document) };
    });
  const having = (role: Role) => documents.filter((document) => document.role === role);

  // Older projects keep their epics in the PRD.
  let outline = outlineOf(having('epics'));
  for (const role of ['prd', 'other'] as const) {
    const isWanted = outline.stories.length === 0 && (role === 'prd' || outline.epics.length === 0);
    const wider =
      isWanted && having(role).length > 0 ? outlineOf([...having('epics'), ...having(role)]) : outline;
    if (wider.stories.length > 0 || wider.epics.length > outline.epics.length) outline = wider;
  }
  const own = readRequirements(outline.documents, outline.inStories);
  const prd = having('prd').length > 0 ? having('prd') : having('other');
  const required = readRequirements(
    prd.filter((document) => !outline.documents.includes(document)),
    new Set(),
  );
  const requirements =
    [own.requirements, required.requirements, own.cited].find(({ length }) => length > 0) ?? [];
  const listed = new Set(requirements.map(({ code }) => codeKey(code)));
  const unlistedRequirements = required.requirements.filter(({ code }) => !listed.has(codeKey(code)));
  const codes = new Codes([...requirements, ...unlistedRequirements].map(({ code }) => code));

  const { epics, lines, notes, problems } = readEpics(outline, codes);
  const sprints = files.filter(({ role }) => role === 'sprint');
  const planning: Planning = {
    ...barePlanning('flat'),
    epics,
    requirements,
    unlistedRequirements,
    notes,
    epicsFiles: outline.documents.map(({ path, text }) => ({ path, text })),
    prd: having('prd').map(({ path, text }) => ({ path, text })),
    sprintFiles: sprints.map(({ path }) => path),
    problems: [...problems, ...own.problems],
  };
  const tracking = new Tracking(planning);
  tracking.addFiles(readStoryFiles(having('story'), codes, lines, planning), lines);
  const sprint = sprints.map(readSprint);
  planning.problems.push(...sprint.flatMap((each) => each.problems));
  tracking.addSprint(sprint.flatMap(({ entries }) => entries));

  const ids = new StoryIds(allStories(planning).map(({ id }) => id));
  planning.problems.push(...linkDependencies(planning.epics, lines, ids));
  linkCoverage(planning.epics, lines, outline, ids, codes);
  settle(planning, ids);
  return planning;
}

/** `file` is the one that was asked for, if it was not the whole store. */
function readFlat(store: Store, file: string | undefined): Planning | undefined {
  const isWhole = file === undefined || /^index\.md$/i.test(basename(file));
  const roles = isWhole
    ? findFiles(store)
    : new Map([
        [
          file,
          /\.ya?ml$/i.test(file) ? 'sprint' : (roleOf(basename(file), [basename(dirname(file))]) ?? 'other'),
        ],
      ]);
  const hasPlans = [...roles.values()].some((role) => role === 'epics' || role === 'sprint');
  const files = [...roles].flatMap(([path, role]) => {
    const text = (role === 'other' && hasPlans ? store.quietly : store).text(path);
    return text === undefined ? [] : { path, text, role };
  });
  const planning = readFlatFiles(files);
  if (planning.epics.length + planning.requirements.length + planning.problems.length > 0) return planning;
  const empty = files.find(({ role }) => role === 'epics');
  if (empty)
    planning.problems.push(
      error(
        'no-stories',
        empty,
        'the file holds no epic or story; give each a heading such as "## Epic 1: …" or "### Story 1.1: …"',
      ),
    );
  return hasPlans ? planning : undefined;
}

/** `epics.md` or its shards, story files, `sprint-status.yaml` and the PRD, as BMAD v4 to v6 write them. */
export const bmadFlat: PlanFormat = {
  title: 'BMAD',
  recognises(store, file) {
    // A feature's folder may hold a file whose name looks like a story's.
    const isOwn = ([path, role]: [string, Role]) =>
      ['epics', 'sprint', 'story'].includes(role) && !/(?:^|\/)specs\/\d{3,}-/.test(path);
    return file === undefined && [...findFiles(store)].some(isOwn);
  },
  read: readFlat,
};
