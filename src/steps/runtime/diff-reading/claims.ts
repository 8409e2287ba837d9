import { z } from 'zod';
import { code, oneLine, truncate } from '../../../base/markdown/escape.js';
import { SEVERITIES } from '../../../domain/findings/finding.js';

export const citationSchema = z.object({
  path: z.string().describe('From the top of the repository.'),
  line: z.int().min(1).describe('In the file as it is now. For a deleted line, as it was.'),
  quote: z.string().describe('That whole line, exactly. Code checks it.'),
});

/** A fault that a model says it has found. It becomes a finding once its quote is found in the code. */
export const claimSchema = z.object({
  severity: z
    .enum(SEVERITIES)
    .describe(
      'CRITICAL: a security hole or lost data. HIGH: wrong behaviour. Both stop the change. MEDIUM: a real weakness that can wait. LOW: the rest.',
    ),
  ...citationSchema.shape,
  quote: z
    .string()
    .describe('That whole line, exactly. For something that is missing, the line where it belongs.'),
  summary: z.string().describe('What is wrong, in one neutral sentence about the code.'),
  suggested_fix: z.string(),
});

export type Claim = z.infer<typeof claimSchema>;

/** For a claim that has no place in the code, and so can be no finding. Plain text. */
export function describeClaim({
  severity,
  path,
  summary,
}: Pick<Claim, 'severity' | 'path' | 'summary'>): string {
  return `${severity} in ${code(truncate(path, 100))}: ${truncate(oneLine(summary), 300)}`;
}
