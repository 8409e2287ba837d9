import { z } from 'zod';
import { FAIL_ON } from '../findings/finding.js';
import { GATES } from '../state/attempt.js';

/** The built-in audits that the config can name. The checks are not among them, since they cannot be switched off. */
const AUDIT_NAMES = [
  'hygiene',
  'test-integrity',
  'test-gaming',
  'claims',
  'red-green',
  'dependencies',
  'dependency-review',
  'devops',
  'production-readiness',
  'docs-freshness',
  'release-readiness',
  'migration-safety',
  'clean-code',
  'security',
  'privacy',
  'accessibility',
  'architecture',
  'performance',
  'sre',
] as const;

const RESERVED: string[] = ['checks', ...AUDIT_NAMES];
const text = z.string().min(1);

const ownAudit = z
  .strictObject({
    name: z
      .string()
      .regex(/^[a-z][a-z0-9-]{0,29}$/, 'must be at most 30 lower-case letters, digits and hyphens')
      .refine((name) => !RESERVED.includes(name), 'is the name of an audit that ships with Epicline')
      .describe('What the audit is called in summaries and findings.'),
    prompt: text.optional().describe('A file of the default branch that tells a model what to look for.'),
    command: text
      .optional()
      .describe(
        'A shell command that exits non-zero, or writes SARIF to `$EPICLINE_SARIF` or standard output.',
      ),
    sarif: text.optional().describe('The file that the command writes its SARIF to, if it has a fixed one.'),
    gates: z.array(z.literal(GATES)).min(1).default([1, 3]).describe('The gates that run it.'),
    paths: z.array(text).min(1).optional().describe('Globs. It runs only if a changed file matches one.'),
  })
  .refine(({ prompt, command }) => !prompt !== !command, 'needs either `prompt` or `command`')
  .refine(({ sarif, command }) => !sarif || command, '`sarif` goes with `command`');

export type OwnAudit = z.infer<typeof ownAudit>;

export const gateKeys = {
  gates: z
    .strictObject({
      'fail-on': z.enum(FAIL_ON).default('high').describe('The lowest severity that blocks a change.'),
      proof: z
        .enum(['advise', 'agents', 'strict'])
        .default('advise')
        .describe(
          'Whether the proof can block a pull request that is no Story. With `agents` it can where a known coding agent wrote a commit.',
        ),
      'proof-minutes': z
        .number()
        .positive()
        .max(120)
        .optional()
        .describe(
          'After this time the proof tries no further function. By default, 5 test runs and 10 seconds.',
        ),
      skip: z.array(z.enum(AUDIT_NAMES)).default([]).describe('Audits to switch off. They show as not run.'),
      'large-file-kb': z
        .int()
        .positive()
        .default(1024)
        .describe('The size above which a new file is reported.'),
      licenses: z
        .strictObject({
          allow: z
            .array(text)
            .optional()
            .describe('SPDX ids. A new dependency under any other licence blocks.'),
          deny: z.array(text).default([]).describe('SPDX ids. A new dependency under one of them blocks.'),
        })
        .prefault({})
        .describe("What GitHub's dependency review is held against."),
      audits: z
        .array(ownAudit)
        .refine(
          (audits) => new Set(audits.map(({ name }) => name)).size === audits.length,
          'names an audit twice',
        )
        .default([])
        .describe("The team's own audits: prompts and commands."),
    })
    .prefault({})
    .describe('The four gates.'),
};
