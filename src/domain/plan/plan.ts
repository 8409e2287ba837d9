import { z } from 'zod';
import { countsOf, repeated } from '../../base/collections.js';
import { findLoop, type Graph } from '../../base/graph.js';
import { oneLine } from '../../base/markdown/escape.js';
import { TIERS } from '../config/config.js';
import { STORY_TYPES } from '../tickets/names.js';
import { PRIORITIES } from '../tickets/priority.js';

/** Keys become parts of branch names and commit trailers, so they are kept this narrow. */
export const keySchema = z
  .string()
  .max(60)
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'must be kebab-case, such as `store-basket`');

export const MAX_LINKS = 50;
export const MAX_TITLE = 256;
export const MAX_FEATURES = 98;
const MAX_TICKETS = 5000;

const text = z.string().trim().min(1, 'must not be empty');
const title = text
  .max(MAX_TITLE, `GitHub allows ${MAX_TITLE} characters in a title`)
  .refine(oneLine, 'must not be empty');

/** Each passes down to the tickets below. One that the repository does not know is left out. */
const hints = {
  labels: z.array(text).max(50).optional(),
  assignee: text.optional(),
  milestone: z.union([text, z.number()]).optional(),
};
const named = { key: keySchema, title, ...hints };

const status = z
  .enum(['done', 'cancelled'])
  .optional()
  .describe('Closes the ticket. A planner leaves it out.');

const taskSchema = z.strictObject({
  ...named,
  instructions: text,
  acceptance: z.array(text).optional(),
  subtasks: z.array(text).default([]),
  persona: keySchema.default('engineer'),
  tier: z.enum(TIERS).default('standard'),
  files: z.array(text).default([]),
  risk: z.enum(['normal', 'high']).default('normal'),
  risk_reason: z.string().optional(),
  status,
});

const storySchema = z.strictObject({
  ...named,
  type: z.enum(STORY_TYPES).default('feature'),
  priority: z.enum(PRIORITIES).optional(),
  user_story: z.string().default(''),
  acceptance: z.array(text).min(1, 'needs at least one criterion'),
  covers: z.array(text).default([]),
  depends_on: z
    .array(keySchema)
    .max(MAX_LINKS, `GitHub allows ${MAX_LINKS} blockers for an issue`)
    .default([]),
  tasks: z.array(taskSchema).min(1).max(100, 'GitHub allows 100 sub-issues for an issue'),
  status,
});

const featureSchema = z.strictObject({
  ...named,
  stories: z.array(storySchema).min(1).max(100, 'GitHub allows 100 sub-issues for an issue'),
});

const requirementSchema = z.strictObject({
  code: text,
  text: z.string().default(''),
  /** The files that show it to be built already. It then needs no Story. */
  evidence: z.array(text).optional(),
});

// Fields that were added later have no default, so that a stored plan still equals the file that it came from.
export const planSchema = z.strictObject({
  version: z.literal(1).default(1),
  prd: z.string().default(''),
  tech_spec: z.string().default(''),
  addendum: z.string().optional(),
  requirements: z.array(requirementSchema).default([]),
  open_questions: z
    .array(z.strictObject({ question: text, blocking: z.boolean().default(false) }))
    .optional(),
  ...hints,
  features: z
    .array(featureSchema)
    .min(1)
    .max(MAX_FEATURES, 'GitHub allows 100 sub-issues, and two are the documents'),
});

export type Plan = z.infer<typeof planSchema>;
export type Hints = Pick<Plan, keyof typeof hints>;
export type PlannedFeature = z.infer<typeof featureSchema>;
export type PlannedStory = z.infer<typeof storySchema>;
export type PlannedTask = z.infer<typeof taskSchema>;

const NUMBER = /^(?:Epic|Story|Task) (\S+): /;

/** An imported title starts with the id that it has in its files, as in `Story 1.2: Title`. */
export const idIn = (title: string) => NUMBER.exec(title)?.[1];
export const unnumbered = (title: string) => title.replace(NUMBER, '');

export function plannedStories(plan: Plan): PlannedStory[] {
  return plan.features.flatMap((feature) => feature.stories);
}

export function withStories(plan: Plan, change: (story: PlannedStory) => PlannedStory): Plan {
  return {
    ...plan,
    features: plan.features.map((feature) => ({ ...feature, stories: feature.stories.map(change) })),
  };
}

export function storyGraph(plan: Plan): Graph {
  return new Map(plannedStories(plan).map((story) => [story.key, story.depends_on]));
}

export function loopFaults(graph: Graph): string[] {
  const loop = findLoop(graph);
  return loop ? [`these Stories wait for each other: ${loop.join(' → ')}`] : [];
}

/** What the schema cannot see, and would stop the plan halfway through its creation. */
export function planFaults(plan: Plan): string[] {
  const stories = plannedStories(plan);
  const keys = [...plan.features, ...stories, ...stories.flatMap((story) => story.tasks)].map(
    ({ key }) => key,
  );
  if (keys.length > MAX_TICKETS)
    return [
      `the plan has ${keys.length} tickets, and the limit is ${MAX_TICKETS}; split it into several Epics`,
    ];
  const graph = storyGraph(plan);
  const codes = new Set(plan.requirements.map(({ code }) => code));
  return [
    ...repeated(keys).map((key) => `the key \`${key}\` is used more than once`),
    ...stories.flatMap(({ key, depends_on, covers }) => [
      ...depends_on
        .filter((other) => !graph.has(other))
        .map((other) => `Story \`${key}\` depends on \`${other}\`, which is not a Story of this plan`),
      ...covers
        .filter((code) => codes.size > 0 && !codes.has(code))
        .map((code) => `Story \`${key}\` covers \`${code}\`, which is not among the requirements`),
    ]),
    ...[...countsOf(stories.flatMap(({ depends_on }) => [...new Set(depends_on)]))]
      .filter(([, times]) => times > MAX_LINKS)
      .map(([key]) => `Story \`${key}\` blocks more than the ${MAX_LINKS} issues that GitHub allows`),
    ...loopFaults(graph),
  ];
}
