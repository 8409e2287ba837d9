import { groupBy } from '../../base/collections.js';
import { HaltError } from '../../domain/halt.js';
import {
  allStories,
  idKey,
  problemLine,
  type Epic,
  type Planning,
  type Story,
} from '../../plan-formats/index.js';
import type { Git } from '../../systems/git/git.js';
import { recheckCriteria, type AgentAccess } from './criteria.js';
import { readHistory } from './history.js';
import { isClaimed, supportFor } from './status.js';
import { Checker } from './tasks.js';
import { unaccountedIn } from './unaccounted.js';

const isLive = ({ status }: Story) => status !== 'cancelled';

/** By its id, or by its folder in a v7 tree. */
function epicCalled({ epics }: Planning, name: string): Epic {
  const found = epics.find(({ id }) => idKey(id) === idKey(name.replace(/^(\d+)-\D.*/, '$1')));
  if (found) return found;
  throw new HaltError(
    'bad-input',
    `There is no epic "${name}".`,
    `Give one of ${epics.map(({ id }) => id).join(', ')}.`,
  );
}

/** Reads the plan, the code and the history, and weighs each story. Paths start at the top of the clone. */
export async function examine(git: Git, planning: Planning, epic?: string, agent?: AgentAccess) {
  const all = allStories(planning);
  const live = all.filter(isLive);
  const stories = epic === undefined ? live : epicCalled(planning, epic).stories.filter(isLive);
  const plans = new Set([
    ...planning.sprintFiles,
    ...planning.prd.map(({ path }) => path),
    ...all.flatMap(({ place, file }) => [place.path, file?.path ?? place.path]),
  ]);
  const head = await git.findCommit('HEAD');
  const history = await readHistory(git, head, plans);
  const checker = await Checker.open(git, history, stories);
  const finished = stories.filter((story) => story.criteria.length > 0 && isClaimed(story));
  const asked =
    agent && head && finished.length > 0
      ? await recheckCriteria(git, head, finished, plans, agent)
      : undefined;

  const byId = groupBy(all, ({ id }) => idKey(id));
  const isTelling = history.isWhole && [...byId.keys()].some((id) => history.commits.has(id));
  const weighed = stories.map((story) => {
    const named = history.commits.get(idKey(story.id));
    // A commit cannot say which of two stories with one id it means.
    const commits = (byId.get(idKey(story.id))?.length === 1 && named) || [];
    const signs = { ...checker.check(story), criteria: asked?.criteria.get(story) ?? [], commits };
    return {
      story,
      signs,
      support: supportFor(story, signs, isTelling && !named, story.file ? 'ready' : 'backlog'),
    };
  });
  const followed = weighed.flatMap(({ signs }) =>
    [...signs.tasks, ...signs.files].flatMap(({ evidence }) =>
      evidence.flatMap(({ path, formerly }) => (formerly ? path : [])),
    ),
  );
  const notes = [
    ...planning.problems
      .filter(({ level }) => level === 'error')
      .map((problem) => `The plan was read in part: ${problemLine(problem)}.`),
    ...(history.isWhole
      ? []
      : ['Only part of the history was read. In a shallow clone, run `git fetch --unshallow`.']),
    ...(asked?.skipped
      ? [
          `The criteria of ${finished.length - asked.criteria.size} of ${finished.length} finished stories were not re-verified: ${asked.skipped}`,
        ]
      : []),
  ];
  return {
    weighed,
    notes,
    unaccounted: epic === undefined ? unaccountedIn(checker.code, live, followed) : [],
  };
}
