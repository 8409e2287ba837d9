import type { Requirement } from '../model.js';
import type { Problem } from '../problem.js';

export interface ValidateRequest {
  /** What the other paths are relative to. */
  folder: string;
  store?: string;
  inventory?: string;
  coverageStrict?: boolean;
  lax?: boolean;
  epic?: string;
}

export interface StorySummary {
  basename: string;
  nn: string;
  title: string;
  type: string;
  status: string;
  depends_on: string[];
  body_len: number;
}

export interface EpicSummary {
  folder: string;
  nn: string;
  title: string;
  status: string;
  depends_on: string[];
  stories: StorySummary[];
}

/** What either layout gives for the report. */
export interface Checked {
  format: string;
  /** Where a finding about the whole goes. */
  path: string;
  findings: Problem[];
  /** The names of all epics, and the summaries of those that were asked for. */
  names: string[];
  epics: EpicSummary[];
  requirements: Requirement[];
  /** What cites which codes. */
  citations: [string, string[]][];
}
