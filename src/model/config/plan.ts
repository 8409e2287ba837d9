import { z } from 'zod';

const REFERENCE_DOCS = [
  'AGENTS.md',
  '**/project-context.md',
  '{,docs/}{architecture,decisions,patterns,style-guide,style,roadmap}.md',
  'docs/{architecture,decisions,adr}/**/*.md',
];

export const planKeys = {
  plan: z
    .strictObject({
      preview: z.boolean().default(false),
      tasks: z.enum(['issues', 'checklist']).default('issues'),
    })
    .prefault({}),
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
    .prefault({}),
};
