import { countsOf } from '../../base/collections.js';
import { waves, type Graph } from '../../base/graph.js';
import type { Config } from '../config/config.js';
import { overlap } from '../plan/declared-paths.js';
import { filesOf } from '../tickets/ticket-text.js';
import { tasksOf, type Ticket } from '../tickets/ticket.js';
import { isSettled, type StoryProgress } from './story-progress.js';

export type Scheduling = Pick<Config['execute'], 'parallel' | 'schedule'>;

const nameOf = ({ id }: { id: number }) => String(id);

function graphOf(stories: Ticket[]): Graph {
  return new Map(stories.map((story) => [nameOf(story), story.blockers.map(nameOf)]));
}

/** For each Story, the Tasks on the longest chain that it starts. Durations are unknown, so Tasks stand in. */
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

/** The first wave with a Story that can move. One that waits for an issue outside holds only its dependants. */
function currentWave(stories: StoryProgress[]): Set<string> {
  const open = new Set(
    stories.filter((each) => !isSettled(each) && each.stage !== 'waiting').map(({ story }) => nameOf(story)),
  );
  return new Set(
    waves(graphOf(stories.map(({ story }) => story))).find((wave) => wave.some((name) => open.has(name))),
  );
}

function plannedPaths(story: Ticket): string[] {
  return [story, ...tasksOf(story)].flatMap(filesOf);
}

/** Which of the `wanting` Stories may take a slot beside those that are `inFlight`, the most urgent first. */
export function admit<Each extends StoryProgress>(
  stories: StoryProgress[],
  inFlight: StoryProgress[],
  wanting: Each[],
  { parallel, schedule }: Scheduling,
): Each[] {
  if (wanting.length === 0 || inFlight.length >= parallel) return [];
  const open = stories.filter((each) => !isSettled(each)).map(({ story }) => story);
  const lengths = chainLengths(open);
  const wave = schedule === 'waves' ? currentWave(stories) : undefined;
  const isBegun = ({ stage }: Each) => Number(stage !== 'ready');
  const length = ({ story }: Each) => lengths.get(nameOf(story)) ?? 0;
  const dependants = countsOf(open.flatMap(({ blockers }) => blockers.map(nameOf)));
  const blocked = ({ story }: Each) => dependants.get(nameOf(story)) ?? 0;
  const queue = wanting
    .filter((each) => isBegun(each) || (wave?.has(nameOf(each.story)) ?? true))
    .sort((a, b) => isBegun(b) - isBegun(a) || length(b) - length(a) || blocked(b) - blocked(a));

  const taken = inFlight.flatMap(({ story }) => plannedPaths(story));
  const admitted: Each[] = [];
  for (const each of queue) {
    if (inFlight.length + admitted.length === parallel) break;
    const paths = plannedPaths(each.story);
    if (overlap(paths, taken)) continue;
    admitted.push(each);
    taken.push(...paths);
  }
  return admitted;
}
