import { groupBy } from '../../base/collections.js';
import { HaltError } from '../../domain/halt.js';
import {
  allStories,
  epicsCalled,
  idKey,
  problemLine,
  tasksPathOf,
  type Epic,
  type Planning,
  type Story,
} from '../../plan-formats/index.js';
import type { Git } from '../../systems/git/git.js';
import { recheckCriteria, type AgentAccess } from './criteria.js';
import { readHistory, type History } from './history.js';
import { isClaimed } from './status.js';
import { Checker } from './tasks.js';
import { unaccountedIn } from './unaccounted.js';

const isLive = ({ status }: Story) => status !== 'cancelled';

/** By its id, or by its folder in a v7 tree. */
function epicCalled(planning: Planning, name: string): Epic {
  const { epics } = planning;
  const [found] = epicsCalled(planning, name);
  if (found) return found;
  throw new HaltError(
    'bad-input',
    `There is no epic "${name}".`,
    `Give one of ${epics.map(({ id }) => id).join(', ')}.`,
  );
}

function historyNotes({ isWhole, fault }: History): string[] {
  if (fault) return [`Part of the history cannot be read, so some renames are not followed: ${fault}`];
  return isWhole
    ? []
    : ['Only part of the history was read. In a shallow clone, run `git fetch --unshallow`.'];
}

/** Gathers what the code and the history say of each story. Paths start at the top of the clone. */
export async function compareWithCode(git: Git, planning: Planning, epic?: string, agent?: AgentAccess) {
  const all = allStories(planning);
  const live = all.filter(isLive);
  const stories = epic === undefined ? live : epicCalled(planning, epic).stories.filter(isLive);
  const plans = new Set([
    ...planning.sprintFiles,
    ...planning.prd.map(({ path }) => path),
    ...all.flatMap((story) => [story.place.path, tasksPathOf(story)]),
  ]);
  const head = await git.findCommit('HEAD');
  const history = await readHistory(git, head, plans);
  const checker = await Checker.open(git, history, all);
  const finished = stories.filter((story) => story.criteria.length > 0 && isClaimed(story));
  const asked =
    agent && head && finished.length > 0
      ? await recheckCriteria(git, head, finished, plans, agent)
      : undefined;

  const byId = groupBy(all, ({ id }) => idKey(id));
  const commitsNameStories = history.isWhole && [...byId.keys()].some((id) => history.commits.has(id));
  const compared = [];
  for (const story of stories) {
    const named = history.commits.get(idKey(story.id));
    // A commit cannot say which of two stories with one id it means.
    const commits = (byId.get(idKey(story.id))?.length === 1 && named) || [];
    const evidence = { ...(await checker.check(story)), criteria: asked?.criteria.get(story) ?? [], commits };
    compared.push({ story, evidence, isNeverCommitted: commitsNameStories && !named });
  }
  const followed = compared.flatMap(({ evidence: { tasks, files } }) =>
    [...tasks, ...files].flatMap(({ evidence }) =>
      evidence.flatMap(({ path, formerly }) => (formerly ? path : [])),
    ),
  );
  const notes = [
    ...planning.problems
      .filter(({ level }) => level === 'error')
      .map((problem) => `The plan was read in part: ${problemLine(problem)}.`),
    ...historyNotes(history),
    ...(asked?.skipped
      ? [
          `The criteria of ${finished.length - asked.criteria.size} of ${finished.length} finished stories were not re-verified: ${asked.skipped}`,
        ]
      : []),
  ];
  return {
    compared,
    notes,
    unaccounted: epic === undefined ? unaccountedIn(checker.code, live, followed) : [],
  };
}
