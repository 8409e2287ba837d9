// Which Stories start next, when more are ready than may run at once.
import { countsOf } from '../../base/collections.js';
import { waves, type Graph } from '../../base/graph.js';
import type { Config } from '../config/config.js';
import { overlap } from '../plan/declared-paths.js';
import { PRIORITIES, priorityOf } from '../tickets/priority.js';
import { filesOf } from '../tickets/ticket-text.js';
import { tasksOf, type Ticket } from '../tickets/ticket.js';
import { isSettled, type StoryProgress } from './story-progress.js';

export type Scheduling = Pick<Config['execute'], 'parallel' | 'schedule'>;

const nameOf = ({ id }: { id: number }) => String(id);

function graphOf(stories: Ticket[]): Graph {
  return new Map(stories.map((story) => [nameOf(story), story.blockers.map(nameOf)]));
}

/** For each Story, the length of the longest chain of Stories that it starts, counted in Tasks. */
function chainLengths(stories: Ticket[]): Map<string, number> {
  const graph = graphOf(stories);
  const sizes = new Map(stories.map((story) => [nameOf(story), tasksOf(story).length]));
  const lengths = new Map(sizes);
  for (const name of waves(graph).flat().reverse()) {
    for (const blocker of graph.get(name) ?? []) {
      const through = (sizes.get(blocker) ?? 0) + (lengths.get(name) ?? 0);
      lengths.set(blocker, Math.max(through, lengths.get(blocker) ?? 0));
    }
  }
  return lengths;
}

/** Each Story's priority as a number, with 0 for the highest. A blocker is as urgent as what waits for it. */
function priorityRanks(stories: Ticket[]): Map<string, number> {
  const graph = graphOf(stories);
  const ranks = new Map(
    stories.map((story) => [nameOf(story), PRIORITIES.indexOf(priorityOf(story) ?? 'medium')]),
  );
  for (const name of waves(graph).flat().reverse()) {
    for (const blocker of graph.get(name) ?? []) {
      ranks.set(blocker, Math.min(ranks.get(blocker) ?? Infinity, ranks.get(name) ?? Infinity));
    }
  }
  return ranks;
}

/** The first wave with a Story that can move. A Story that waits for an issue outside the Epic is passed over. */
function currentWave(stories: StoryProgress[]): Set<string> {
  const open = new Set(
    stories.filter((each) => !isSettled(each) && each.stage !== 'waiting').map(({ story }) => nameOf(story)),
  );
  return new Set(
    waves(graphOf(stories.map(({ story }) => story))).find((wave) => wave.some((name) => open.has(name))),
  );
}

export function plannedPaths(story: Ticket): string[] {
  return [story, ...tasksOf(story)].flatMap(filesOf);
}

/** The most urgent first: begun work, then by priority, the longest chain of Tasks and the most Stories unblocked. */
function byUrgency(stories: StoryProgress[]): (a: StoryProgress, b: StoryProgress) => number {
  const open = stories.filter((each) => !isSettled(each)).map(({ story }) => story);
  const lengths = chainLengths(open);
  const ranks = priorityRanks(open);
  const dependants = countsOf(open.flatMap(({ blockers }) => blockers.map(nameOf)));
  const begun = ({ stage }: StoryProgress) => Number(stage !== 'ready');
  const rank = ({ story }: StoryProgress) => ranks.get(nameOf(story)) ?? 0;
  const length = ({ story }: StoryProgress) => lengths.get(nameOf(story)) ?? 0;
  const unblocks = ({ story }: StoryProgress) => dependants.get(nameOf(story)) ?? 0;
  return (a, b) =>
    begun(b) - begun(a) || rank(a) - rank(b) || length(b) - length(a) || unblocks(b) - unblocks(a);
}

/** Which candidates may start beside the Stories in flight. Stories that touch the same files are kept apart. */
export function chooseToStart<Each extends StoryProgress>(
  stories: StoryProgress[],
  inFlight: StoryProgress[],
  candidates: Each[],
  { parallel, schedule }: Scheduling,
): Each[] {
  if (candidates.length === 0 || inFlight.length >= parallel) return [];
  const wave = schedule === 'waves' ? currentWave(stories) : undefined;
  const queue = candidates
    .filter(({ stage, story }) => stage !== 'ready' || !wave || wave.has(nameOf(story)))
    .sort(byUrgency(stories));

  const takenPaths = inFlight.flatMap(({ story }) => plannedPaths(story));
  const chosen: Each[] = [];
  for (const each of queue) {
    if (inFlight.length + chosen.length === parallel) break;
    const paths = plannedPaths(each.story);
    if (overlap(paths, takenPaths)) continue;
    chosen.push(each);
    takenPaths.push(...paths);
  }
  return chosen;
}
