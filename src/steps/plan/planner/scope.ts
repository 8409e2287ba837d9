import { plannedStories, withStories, type Plan, type PlannedFeature } from '../../../domain/plan/plan.js';
import type { Ticket } from '../../../domain/tickets/ticket.js';

/** Features in the order of `before`, each with the Stories that `after` puts in or leaves out. */
function merge(
  before: PlannedFeature[],
  after: PlannedFeature[],
  isInside: (key: string) => boolean,
  isNew: (key: string) => boolean,
) {
  const isFree = ({ key }: { key: string }) => isInside(key) || isNew(key);
  const old = before.map((feature) => {
    const answered = after.find(({ key }) => key === feature.key);
    const given = answered?.stories.filter(isFree) ?? [];
    const stories = [
      ...feature.stories.flatMap((story) =>
        isInside(story.key) ? given.filter(({ key }) => key === story.key) : story,
      ),
      ...given.filter(({ key }) => !feature.stories.some((story) => story.key === key)),
    ];
    return { ...(answered && isInside(feature.key) ? answered : feature), stories };
  });
  const added = after
    .filter(({ key }) => !before.some((feature) => feature.key === key))
    .map((feature) => ({ ...feature, stories: feature.stories.filter(isFree) }));
  return [...old, ...added];
}

/**
 * Takes from an answer what lies inside the scope, and what is new. A Story outside it changes only in which of
 * those it waits for. `drop` names Features and Stories to take out, and an answer without Features changes no other.
 */
export function limitToScope(
  before: Plan,
  answer: { features: PlannedFeature[]; drop: string[] },
  scope: Pick<Ticket, 'kind' | 'key'>,
): Plan {
  const keysOf = ({ key, stories }: PlannedFeature) => [key, ...stories.map((story) => story.key)];
  const known = new Set(before.features.flatMap(keysOf));
  const inside = new Set(
    scope.kind === 'story'
      ? [scope.key]
      : before.features.filter(({ key }) => scope.kind === 'epic' || key === scope.key).flatMap(keysOf),
  );
  const isNew = (key: string) => !known.has(key);
  const given = answer.features.length > 0 ? answer.features : before.features;
  const stays = ({ key }: { key: string }) => !(inside.has(key) && answer.drop.includes(key));
  const features = merge(before.features, given, (key) => inside.has(key), isNew)
    .filter(stays)
    .map((feature) => ({ ...feature, stories: feature.stories.filter(stays) }))
    .filter(({ stories }) => stories.length > 0);

  const plan = { ...before, features };
  const left = new Set(plannedStories(plan).map(({ key }) => key));
  const answered = new Map(given.flatMap(({ stories }) => stories).map((story) => [story.key, story]));
  const isFree = (key: string) => inside.has(key) || isNew(key);
  return withStories(plan, (story) => {
    const wanted = answered.get(story.key)?.depends_on ?? story.depends_on;
    const links = isFree(story.key)
      ? wanted
      : [...story.depends_on.filter((key) => !isFree(key)), ...wanted.filter(isFree)];
    // A key that was never a Story stays, so that the check names it.
    return { ...story, depends_on: links.filter((key) => left.has(key) || isNew(key)) };
  });
}
