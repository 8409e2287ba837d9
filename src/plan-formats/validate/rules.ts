import { groupBy } from '../../base/collections.js';
import { idKey } from '../ids.js';
import { findLoops } from './loops.js';
import { allStories, storiesOf, type Planning, type Status, type Story } from '../model.js';
import { error, nearest, warning, where, type Problem } from '../problem.js';

const SPRINT_STATUSES = ['backlog', 'ready-for-dev', 'in-progress', 'review', 'done'];

/** A drafted story is still in the backlog, as far as the sprint goes. */
const stageOf = (status: Status | undefined) => (status === 'draft' ? 'backlog' : status);

function statusProblems({ id, claims }: Story): Problem[] {
  const [first, ...others] = claims.filter(({ status }) => status);
  return [
    ...claims
      .filter(({ status, source }) => !status && source !== 'epics')
      .map((claim) =>
        warning(
          'story-bad-status',
          claim,
          `the status "${claim.written}" of story ${id} is not known`,
          nearest(claim.written, SPRINT_STATUSES),
        ),
      ),
    ...others
      .filter(({ status }) => stageOf(status) !== stageOf(first?.status))
      .map((claim) =>
        warning(
          'story-status-mismatch',
          claim,
          `story ${id} is "${claim.written}" here, but "${first?.written}" at ${where(first ?? claim)}`,
        ),
      ),
  ];
}

/** Stories that the epics, the sprint file and the story files do not agree on. */
export function missingStories(planning: Planning): Problem[] {
  const { sprintFiles, unlistedStories } = planning;
  const stories = storiesOf(planning);
  const known = new Set(stories.map(({ id }) => idKey(id)));
  // A story that was split is tracked as its parts.
  const split = new Set(stories.map(({ id }) => idKey(id).replace(/[a-z]$|(?<=\d\.\d+)\.\d+$/, '…')));
  const isUntracked = ({ id, sprintKey, status }: Story) =>
    sprintKey === undefined && status !== 'cancelled' && !split.has(`${idKey(id)}…`);
  return [
    ...unlistedStories
      .filter(({ id }) => !known.has(idKey(id)))
      .map(({ id, place }) =>
        warning(
          'story-not-in-epics',
          place,
          `story ${id} is in no epics file; add it there, or remove it here`,
        ),
      ),
    ...stories
      .filter((story) => sprintFiles.length > 0 && isUntracked(story))
      .map(({ id, place }) =>
        warning('story-not-in-sprint', place, `story ${id} is missing from ${sprintFiles.join(' and ')}`),
      ),
  ];
}

export function duplicateStories(planning: Planning): Problem[] {
  const byId = groupBy(storiesOf(planning), ({ id }) => idKey(id));
  return [...byId.values()].flatMap(([first, ...others]) =>
    others.map(({ id, place }) =>
      error(
        'story-duplicate',
        place,
        `story ${id} is also defined at ${where(first.place)}; give one of them another number`,
      ),
    ),
  );
}

/** What is wrong with planning files that have no schema of their own. */
export function planningProblems(planning: Planning): Problem[] {
  const stories = storiesOf(planning);
  const all = allStories(planning);
  const byId = groupBy(stories, ({ id }) => idKey(id));
  const ids = new Set(all.map(({ id }) => id));
  const hasFiles = all.some(({ file }) => file);

  const ofStory = (story: Story): Problem[] => {
    const { id, place, status, criteria, file, claims } = story;
    const isOnlyTracked = story.heading === '' && !file && !planning.readOnly;
    const [tracked] = claims.filter(
      (claim) => claim.source === 'sprint' && ['ready', 'in-progress', 'review'].includes(claim.status ?? ''),
    );
    return [
      criteria.length === 0 &&
        status !== 'cancelled' &&
        !isOnlyTracked &&
        !(planning.readOnly && story.type === 'task') &&
        warning('story-no-criteria', place, `story ${id} has no acceptance criteria`),
      hasFiles &&
        !file &&
        tracked &&
        warning('story-file-missing', tracked, `story ${id} is "${tracked.written}", but has no story file`),
      ...story.dependsOn.map(
        (other) =>
          !ids.has(other) &&
          warning('story-dep-unresolved', place, `story ${id} depends on "${other}", which is no story`),
      ),
    ].filter((problem) => typeof problem === 'object');
  };
  const loops = findLoops(new Map(stories.map(({ id, dependsOn }) => [id, dependsOn]))).flatMap(
    ({ members: [id = ''], text }) =>
      (byId.get(idKey(id)) ?? [])
        .slice(0, 1)
        .map(({ place }) => error('story-dep-cycle', place, `these depend on each other: ${text}`)),
  );
  return [
    ...duplicateStories(planning),
    ...stories.flatMap(ofStory),
    ...loops,
    ...all.flatMap(statusProblems),
    ...missingStories(planning),
  ];
}
