import { z } from 'zod';
import { truncate } from '../../base/markdown/escape.js';
import { digest } from '../../base/text/digest.js';

export const SEVERITIES = ['CRITICAL', 'HIGH', 'MEDIUM', 'LOW'] as const;
export const FAIL_ON = ['critical', 'high', 'medium', 'low'] as const;
export type FailOn = (typeof FAIL_ON)[number];

/** The rule of the finding that the checks fail. Its `detail` is the end of what they printed. */
export const FAILED_CHECKS = 'checks';

export const findingSchema = z.object({
  id: z.string(),
  severity: z.enum(SEVERITIES),
  type: z.string(),
  summary: z.string(),
  detail: z.string(),
  file_line: z.string(),
  proof: z.string(),
  suggested_fix: z.string(),
  reviewer: z.string(),
  timestamp: z.string(),
  rule: z.string(),
  fingerprint: z.string(),
  /** Present when a maintainer has decided that the finding does not block. */
  waiver: z.object({ by: z.string(), decision: z.string(), reason: z.string() }).optional(),
});

export type Finding = z.infer<typeof findingSchema>;

/** What a rule or a reviewer saw. The rest of a finding is derived from it. */
export const observationSchema = z.object({
  rule: z.string(),
  severity: z.enum(SEVERITIES),
  summary: z.string(),
  fix: z.string(),
  detail: z.string().optional(),
  path: z.string().optional(),
  line: z.int().min(1).optional(),
  proof: z.string().optional(),
  /** More of the code in question than `proof` shows. It goes only into the id, so that a waiver lapses with it. */
  context: z.string().optional(),
  /** For a doubtful loss of tests: the base's tests whose outcome on the new code settles it. */
  suspicion: z
    .object({ path: z.string(), tests: z.array(z.string()), blocksIfPassing: z.boolean() })
    .optional(),
});

export type Observation = z.infer<typeof observationSchema>;

/** Gives each text a digest of its own, also when the same text comes again. */
function distinctDigests(): (text: string) => string {
  const seen = new Map<string, number>();
  return (text) => {
    const occurrence = seen.get(text) ?? 0;
    seen.set(text, occurrence + 1);
    return digest(`${text}${occurrence}`);
  };
}

export function toFindings(observations: Observation[], type: string, reviewer: string): Finding[] {
  const timestamp = new Date().toISOString();
  const [fingerprintOf, idOf] = [distinctDigests(), distinctDigests()];
  return observations.map(
    ({ rule, severity, summary, fix, detail = '', path = '', line = 1, proof = '', context = '' }) => {
      // The line number stays out, so that both survive edits above it.
      const identity = JSON.stringify([rule, path, proof.trim() || summary]);
      return {
        // Long, because a waiver goes by it, and other code must not come by the same id.
        id: `F-${idOf(identity + context).slice(0, 12)}`,
        severity,
        type,
        summary: truncate(summary, 300),
        detail: truncate(detail, 2000),
        file_line: path && `${path}:${line}`,
        proof: truncate(proof.trim(), 300),
        suggested_fix: truncate(fix, 600),
        reviewer,
        timestamp,
        rule,
        fingerprint: fingerprintOf(identity).slice(0, 16),
      };
    },
  );
}

export function reaches(severity: Finding['severity'], failOn: FailOn): boolean {
  return SEVERITIES.indexOf(severity) <= FAIL_ON.indexOf(failOn);
}

export function blocking(findings: Finding[], failOn: FailOn): Finding[] {
  return findings.filter(({ severity, waiver }) => !waiver && reaches(severity, failOn));
}

export function bySeverity<T extends Pick<Finding, 'severity'>>(findings: T[]): T[] {
  return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

export function placeOf({
  file_line,
}: Pick<Finding, 'file_line'>): { path: string; line: number } | undefined {
  const colon = file_line.lastIndexOf(':');
  return colon > 0
    ? { path: file_line.slice(0, colon), line: Number(file_line.slice(colon + 1)) }
    : undefined;
}
