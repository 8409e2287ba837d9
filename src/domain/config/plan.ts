import { z } from 'zod';

const REFERENCE_DOCS = [
  'AGENTS.md',
  '**/project-context.md',
  '{,docs/}{architecture,decisions,patterns,style-guide,style,roadmap}.md',
  'docs/{architecture,decisions,adr}/**/*.md',
];

const riskRule = z.strictObject({
  words: z
    .array(z.string().trim().min(1))
    .default([])
    .describe("Whole words or phrases in a Task's text, in any letter case. `*` stands for up to two words."),
  paths: z.array(z.string().min(1)).default([]).describe("Globs that match one of a Task's `files`."),
});

export type RiskRule = z.infer<typeof riskRule>;

export const GRANULARITIES = ['small', 'medium', 'large'] as const;
export type Granularity = (typeof GRANULARITIES)[number];

export const DESTINATIONS = ['github', 'notion'] as const;
export type Destination = (typeof DESTINATIONS)[number];

export const planKeys = {
  plan: z
    .strictObject({
      preview: z
        .boolean()
        .default(false)
        .describe("Post the planner's plan, and create its tickets only after `/sprint-approve`."),
      tasks: z
        .enum(['issues', 'checklist'])
        .default('issues')
        .describe("Whether a Task is a sub-issue, or a box in its Story's text."),
      granularity: z.enum(GRANULARITIES).default('medium').describe('How large the planner makes a Story.'),
      destination: z
        .enum(DESTINATIONS)
        .default('github')
        .describe('Where a new plan goes. Only tickets on GitHub can be executed.'),
      'notion-page': z
        .string()
        .optional()
        .describe("The id or URL of the Notion page that holds each Epic's database."),
      risk: z
        .record(z.string().min(1), z.union([riskRule, z.literal(false)]).optional())
        .default({})
        .describe(
          'Rules that make a Task wait for approval, by name. A rule replaces the built-in one of its name, and `false` switches that off: `destructive-migration`, `auth`, `payments`, `public-urls`.',
        ),
      'writes-per-hour': z
        .int()
        .min(10)
        .default(480)
        .describe(
          'After this many writes, creating tickets pauses until the hour is over. GitHub allows 500.',
        ),
    })
    .prefault({})
    .describe('How an Epic is planned.'),
  docs: z
    .strictObject({
      reference: z
        .array(z.string().min(1))
        .default(REFERENCE_DOCS)
        .describe('Globs of the docs that agents read and keep up to date. Letter case is ignored.'),
      epics: z
        .string()
        .min(1)
        .default('docs/epics')
        .describe('Holds a folder for each Epic, with its retro.'),
    })
    .prefault({})
    .describe("Where the repository's documents are."),
};
