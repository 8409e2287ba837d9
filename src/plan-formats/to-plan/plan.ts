import { groupBy } from '../../base/collections.js';
import { blocks, list, section } from '../../base/markdown/blocks.js';
import { oneLine, truncate } from '../../base/markdown/escape.js';
import { describeIssue, listFaults } from '../../base/yaml/document.js';
import { HaltError } from '../../domain/halt.js';
import { MAX_BODY } from '../../domain/markers/marker.js';
import { isReal, standInKey } from '../../domain/plan/drafts.js';
import {
  MAX_TITLE,
  planFaults,
  plannedStories,
  planSchema,
  unnumbered,
  type Plan,
  type PlannedFeature,
  type PlannedStory,
} from '../../domain/plan/plan.js';
import { storiesOf, type Epic, type Planning, type Story } from '../index.js';
import type { Blockers } from './dependencies.js';
import { keyFrom, keyMaker, numbered, partnersOf, type NewKey } from './keys.js';
import { MAX_CHILDREN, plannedStory } from './stories.js';

/** Planning files, with their stories' dependencies as links. */
export interface Sources {
  planning: Planning;
  blockers: Blockers<Story>;
}

export interface Converted {
  plan: Plan;
  stories: Map<Story, PlannedStory>;
}

/** All that the files say of an epic itself. What a Markdown plan has around its only epic belongs to that. */
export function descriptionOf({ format, epics, notes }: Planning, { title, body }: Epic): string {
  const around = format === 'markdown' && epics.length === 1 ? notes.map(({ text }) => text) : [];
  return blocks(oneLine(title).length > MAX_TITLE && title, ...around, body.replace(/(?:\n+-{3,})+$/, ''));
}

/** A longer description goes into the PRD, whose text may continue in comments. */
export const fitsIssue = (text: string) => text.length <= MAX_BODY / 2;

/** The requirements that concern these epics. Without any that the files define, there is no PRD. */
function prdOf({ requirements, unlistedRequirements }: Planning, epics: Epic[], descriptions: string[]) {
  const own = requirements.filter(({ epic }) => epic === undefined || epics.some(({ id }) => id === epic));
  const texts = new Map([...unlistedRequirements, ...own].map(({ code, text }) => [code, text]));
  const covered = new Set(storiesOf({ epics }).flatMap(({ covers }) => covers));
  const general = [...new Set(epics.flatMap(({ covers }) => covers))]
    .filter((code) => texts.get(code) && !covered.has(code))
    .map((code) => `**${code}** ${texts.get(code)}`);
  const traced = [...covered].map((code) => ({ code, text: texts.get(code) ?? '' }));
  return {
    prd: blocks(...descriptions, section('Asked of the Epic as a whole', list(general))),
    requirements: traced.some(({ text }) => text) ? traced : [],
  };
}

/** A Feature for each name. Stories without one stand right below the Epic, for as long as it has room. */
function featuresOf(named: [string, PlannedStory][], before: PlannedFeature[], newKey: NewKey) {
  return [...groupBy(named, ([name]) => name)].flatMap(([name, members]) =>
    Array.from({ length: Math.ceil(members.length / MAX_CHILDREN) }, (_, part): PlannedFeature => {
      const stories = members.slice(part * MAX_CHILDREN, (part + 1) * MAX_CHILDREN).map(([, story]) => story);
      if (!name && part === 0) return { key: standInKey(0), title: 'Stories', stories };
      const title = truncate(name || 'More Stories', MAX_TITLE - 10) + (part > 0 ? ` (${part + 1})` : '');
      const known = before.find((feature) => feature.title === title && isReal(feature));
      return { key: known?.key ?? newKey(`feature ${title}`), title, stories };
    }),
  );
}

/** The title, then the title without its id, then the id: a story that is renamed or renumbered keeps its ticket. */
function earlierStories(stories: Story[], before: PlannedStory[]): (PlannedStory | undefined)[] {
  const now = stories.map((story) => ({ title: numbered('Story', story), key: `story ${story.id}` }));
  return partnersOf(now, before, [
    ({ title }) => title,
    ({ title }) => unnumbered(title),
    ({ title, key }) => keyFrom(/^Story [^\s:]+/.exec(title)?.[0] ?? key),
  ]);
}

/**
 * Makes one plan of some epics. Several become its Features. With the plan `before`, tickets keep their keys, and
 * the same files give the same plan again. `described`: the Epic's own issue has the description.
 */
export function toPlan(
  { planning, blockers }: Sources,
  epics: Epic[],
  before: Plan | undefined,
  described: boolean,
): Converted {
  const all = storiesOf({ epics });
  const [features, old] = before ? [before.features, plannedStories(before)] : [[], []];
  const newKey = keyMaker([...features, ...old, ...old.flatMap(({ tasks }) => tasks)].map(({ key }) => key));
  const earlier = earlierStories(all, old);
  const stories = new Map(
    all.map((story, index) => [story, plannedStory(story, index, earlier[index], newKey)]),
  );
  for (const [story, planned] of stories)
    planned.depends_on = blockers.get(story)?.flatMap((other) => stories.get(other)?.key ?? []) ?? [];

  const featureName = (story: Story) => {
    const epic = epics.length > 1 && epics.find((each) => each.stories.includes(story));
    return epic ? numbered('Epic', epic) : oneLine(story.category ?? '');
  };
  const descriptions = epics
    .map((epic) => descriptionOf(planning, epic))
    .filter((text) => !described || !fitsIssue(text));
  const { data, error } = planSchema.safeParse({
    ...prdOf(planning, epics, descriptions),
    tech_spec: blocks(...epics.map(({ design }) => design?.trim())),
    features: featuresOf(
      [...stories].map(([story, planned]) => [featureName(story), planned]),
      features,
      newKey,
    ),
  });
  const faults = data ? planFaults(data) : error.issues.map(describeIssue);
  if (data && faults.length === 0) return { plan: data, stories };
  throw new HaltError(
    'bad-plan',
    `Epic ${epics.map(({ id }) => id).join(', ')} does not fit into tickets: ${listFaults(faults)}.`,
    'Split it, or give it fewer categories or labels. Nothing was changed.',
  );
}
