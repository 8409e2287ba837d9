// The second step of planning a large Epic. The planner only outlines a Feature, and a decomposer writes its Stories.
import { z } from 'zod';
import { list } from '../../../base/markdown/blocks.js';
import { prdText, techSpecText } from '../../../domain/plan/drafts.js';
import { planSchema, type Plan, type PlannedFeature, type PlannedStory } from '../../../domain/plan/plan.js';
import { instructionsFor, type Material } from '../../../systems/agent/prompt.js';
import { askRole } from '../../../systems/agent/role.js';
import { PLANNER, type PlannerContext } from './context.js';

const featureSchema = planSchema.shape.features.element;
const storySchema = featureSchema.shape.stories.element;

/** A Feature as the planner gives it: with its Stories, with a `scope`, or with neither if it stays as it is. */
export const outlineSchema = featureSchema.extend({
  stories: z.array(storySchema).max(100).default([]),
  scope: z.string().trim().optional().describe('In place of `stories`: what a decomposer is to break down.'),
  covers: z.array(z.string()).optional().describe('With `scope`: the codes of the requirements to meet.'),
});

export type Outline = z.infer<typeof outlineSchema>;

const DECOMPOSER = {
  role: 'decomposer',
  prompt: new URL('../prompts/decomposer.md', import.meta.url),
  tier: 'high',
  answer: z.object({ stories: featureSchema.shape.stories }),
} as const;

const needsDecomposer = ({ stories, scope }: Outline) => stories.length === 0 && Boolean(scope);

/** Stands for the Stories that are still to be written, so that an outline is checked as any plan is. */
function placeholder({ title, covers = [] }: Outline, index: number): PlannedStory {
  const key = `outline-of-feature-${index + 1}`;
  const tasks = [{ key: `${key}-task`, title, instructions: title }];
  return storySchema.parse({ key, title, covers: covers.filter(Boolean), acceptance: [title], tasks });
}

/** `known` are the Features of the plan that is being changed. */
export function featuresOf(outlines: Outline[], known: PlannedFeature[]): PlannedFeature[] {
  return outlines.map((outline, index) => {
    const { key, title, labels, assignee, milestone, stories } = outline;
    const feature = { key, title, labels, assignee, milestone, stories };
    if (stories.length > 0) return feature;
    const before = known.find((each) => each.key === key);
    if (!needsDecomposer(outline)) return { ...(before ?? feature), title };
    // Its present Stories stay for now, since those of other Features may wait for them.
    const present = before?.stories.map((story) => ({ ...story, covers: [] })) ?? [];
    return { ...feature, stories: [...present, placeholder(outline, index)] };
  });
}

export function outlineFaults(outlines: Outline[], known: PlannedFeature[]): string[] {
  return featuresOf(outlines, known)
    .filter(({ stories }) => stories.length === 0)
    .map(({ key }) => `the new Feature \`${key}\` needs \`stories\` or a \`scope\``);
}

function describeStory({ key, title, tasks }: PlannedStory): string {
  const files = [...new Set(tasks.flatMap((task) => task.files))];
  return `${key}: ${title}${files.length > 0 ? ` (${files.join(', ')})` : ''}`;
}

function describeOutline({ key, title, scope, covers = [] }: Outline): string {
  return [`${key}: ${title}`, scope, covers.length > 0 && `Covers ${covers.join(', ')}`]
    .filter(Boolean)
    .join('\n');
}

export interface Decomposition {
  known: PlannedFeature[];
  /** What each decomposer reads beside the documents and the other Features. */
  material: Material;
  planOf: (outlines: Outline[]) => Plan;
  faultsOf: (outlines: Outline[]) => string[];
}

/**
 * Gives the outlines with their Stories. Decomposers work one after another, so that each can build on the
 * Stories before its own, and name them as blockers.
 */
export async function decompose(
  plannerContext: PlannerContext,
  given: Outline[],
  { known, material, planOf, faultsOf }: Decomposition,
): Promise<Outline[]> {
  const { git, trusted } = plannerContext;
  let outlines = given;
  for (const outline of given.filter(needsDecomposer)) {
    const addendum = await instructionsFor(PLANNER.role, PLANNER.prompt, git, trusted);
    const withStories = ({ stories }: { stories: PlannedStory[] }) =>
      outlines.map((each) => (each === outline ? { ...outline, stories } : each));
    const plan = planOf(outlines);
    const open = outlines.filter(needsDecomposer);
    const settled = plan.features.filter(({ key }) => !open.some((each) => each.key === key));
    const present = known.find(({ key }) => key === outline.key)?.stories;
    const answer = await askRole(
      plannerContext,
      { ...DECOMPOSER, addendum },
      {
        ...material,
        PRD: prdText(plan),
        'Tech Spec': techSpecText(plan),
        'Stories planned so far': list(settled.flatMap(({ stories }) => stories).map(describeStory)),
        'Features that are broken down after yours': list(open.slice(1).map(describeOutline)),
        "Your Feature's present Stories": present && JSON.stringify(present),
        [`Your Feature \`${outline.key}\``]: describeOutline(outline),
      },
      (stories) => faultsOf(withStories(stories)),
    );
    outlines = withStories(answer);
  }
  return outlines;
}
