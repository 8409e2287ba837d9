import { z } from 'zod';
import { truncate } from '../markdown/escape.js';
import { digest } from './digest.js';

export const SEVERITIES = ['CRITICAL', 'HIGH', 'MEDIUM', 'LOW'] as const;
export const FAIL_ON = ['critical', 'high', 'medium', 'low'] as const;
export type FailOn = (typeof FAIL_ON)[number];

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
});

export type Finding = z.infer<typeof findingSchema>;

/** What a rule or a reviewer saw. The rest of a finding is derived from it. */
export interface Observation {
  rule: string;
  severity: Finding['severity'];
  summary: string;
  fix: string;
  detail?: string;
  path?: string;
  line?: number;
  proof?: string;
}

export function toFindings(observations: Observation[], type: string, reviewer: string): Finding[] {
  const timestamp = new Date().toISOString();
  const seen = new Map<string, number>();
  return observations.map(
    ({ rule, severity, summary, fix, detail = '', path = '', line = 1, proof = '' }) => {
      // The line number stays out, so that the fingerprint survives edits above it.
      const identity = JSON.stringify([rule, path, proof.trim() || summary]);
      const occurrence = seen.get(identity) ?? 0;
      seen.set(identity, occurrence + 1);
      const fingerprint = digest(`${identity}${occurrence}`).slice(0, 16);
      return {
        id: `F-${fingerprint.slice(0, 6)}`,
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
        fingerprint,
      };
    },
  );
}

export function blocking(findings: Finding[], failOn: FailOn): Finding[] {
  return findings.filter(({ severity }) => SEVERITIES.indexOf(severity) <= FAIL_ON.indexOf(failOn));
}

export function bySeverity(findings: Finding[]): Finding[] {
  return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

export function placeOf({ file_line }: Finding): { path: string; line: number } | undefined {
  const colon = file_line.lastIndexOf(':');
  return colon > 0
    ? { path: file_line.slice(0, colon), line: Number(file_line.slice(colon + 1)) }
    : undefined;
}
