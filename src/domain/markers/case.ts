import { z } from 'zod';
import { haltSchema } from '../halt-schema.js';
import { shaSchema } from '../state/attempt.js';
import { on } from './fields.js';

export const GRADES = ['Hypothesized', 'Deduced', 'Confirmed'] as const;
export const STATUSES = ['open', 'confirmed', 'refuted'] as const;
export const CONFIDENCES = ['low', 'medium', 'high'] as const;
export const SOURCES = ['file', 'commit', 'ticket'] as const;

const citation = z.object({
  kind: z.enum(SOURCES),
  /** A path, a commit's id or an issue's number. */
  ref: z.string(),
  line: z.int().optional(),
  quote: z.string(),
  /** Whether the publisher found the quote there. */
  holds: z.boolean(),
});

const finding = z.object({
  grade: z.enum(GRADES),
  text: z.string(),
  citations: z.array(citation),
  /** The agent called it Confirmed. */
  downgraded: z.boolean().optional(),
});

const hypothesis = z.object({
  id: z.string(),
  claim: z.string(),
  status: z.enum(STATUSES),
  refutation: z.string(),
});

/** What one run found. */
const account = z.object({
  question: z.string(),
  brief: z.string(),
  timeline: z.array(z.object({ when: z.string(), what: z.string() })),
  findings: z.array(finding),
  /** The hypotheses that it raised or looked at again, with the status that it gave them. */
  tested: z.array(hypothesis.pick({ id: true, status: true })),
  missing_evidence: z.array(z.string()),
  conclusion: z.string(),
  confidence: z.enum(CONFIDENCES),
  /** The agent's confidence was high. */
  lowered: z.boolean().optional(),
  next_step: z.string(),
});

const run = z.object({
  /** Names the command, so that it is answered once. */
  source: z.string(),
  at: z.iso.datetime(),
  commit: shaSchema,
  /** Absent once it has made room for later runs. */
  account: account.optional(),
});

const caseFile = z.object({ ...on, runs: z.array(run), hypotheses: z.array(hypothesis) });

export type CaseFile = z.infer<typeof caseFile>;
export type Run = z.infer<typeof run>;
export type Account = z.infer<typeof account>;
export type Hypothesis = z.infer<typeof hypothesis>;
export type GradedFinding = z.infer<typeof finding>;
export type CheckedCitation = z.infer<typeof citation>;

export const caseMarkers = {
  case: caseFile,
  /** An investigation that stopped. It is no `halt`, which would hold the Story or replace the halt in question. */
  'case-halt': z.object({ ...on, source: z.string(), halt: haltSchema }),
};
