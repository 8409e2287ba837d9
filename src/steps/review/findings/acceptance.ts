import { isProduct, isTestFile } from '../../../base/paths.js';
import { toFindings, type Finding } from '../../../domain/findings/finding.js';
import { citationChecker, type Place } from '../../runtime/citations.js';
import type { Change } from '../input/change.js';
import { isLogic } from '../input/logic.js';
import type { AcceptanceAnswer, Citation } from '../reviewers/answers.js';
import type { Draft } from './claims.js';
import { isWiredIn } from './wiring.js';

export const ACCEPTANCE_RULE = 'acceptance';

export interface Criterion {
  text: string;
  status: 'IMPLEMENTED' | 'PARTIAL' | 'MISSING';
  /** The `path:line` of each piece of evidence that held. */
  evidence: string[];
  gaps: string[];
  severity: Finding['severity'];
}

type Audit = AcceptanceAnswer['criteria'][number];
type Check = (citation: Citation) => Place | undefined;

/** A Rust file holds its own tests. */
const TEST_LINE = /^\s*(#\[\w*(::)?test\b|assert\w*!)/;
const isTest = ({ path, text }: Place) => isTestFile(path) || (path.endsWith('.rs') && TEST_LINE.test(text));

function realLines(citations: Citation[], check: Check): Place[] {
  return citations.flatMap((each) => check(each) ?? []).filter(({ text }) => isLogic(text));
}

async function grade(
  change: Change,
  text: string,
  audit: Audit | undefined,
  check: Check,
): Promise<Criterion> {
  // Nothing is known of what such a gap would hurt, so it is shown without blocking.
  if (!audit)
    return {
      text,
      status: 'MISSING',
      evidence: [],
      gaps: ['The auditor gave no evidence.'],
      severity: 'LOW',
    };

  const code: Place[] = [];
  const gaps: string[] = [];
  for (const { clause, code: cited } of audit.clauses) {
    const lines = realLines(cited, check).filter((place) => isProduct(place.path) && !isTest(place));
    const wired = await Promise.all(lines.map((place) => isWiredIn(change, place)));
    const proof = lines[wired.indexOf(true)];
    if (proof) code.push(proof);
    else gaps.push(`${lines.length > 0 ? 'Nothing but tests uses the code for' : 'No code for'}: ${clause}`);
  }
  if (audit.clauses.length === 0) gaps.push('No code was cited.');
  const [test] = realLines(audit.tests, check).filter(isTest);
  if (!test) gaps.push('No test shows it.');

  const status = gaps.length === 0 ? 'IMPLEMENTED' : code.length > 0 ? 'PARTIAL' : 'MISSING';
  const evidence = [...code, ...(test ? [test] : [])].map(({ path, line }) => `${path}:${line}`);
  const severity = audit.concerns !== 'other' ? 'HIGH' : status === 'MISSING' ? 'MEDIUM' : 'LOW';
  return { text, status, evidence: [...new Set(evidence)], gaps, severity };
}

/** The auditor only points at evidence. Each status follows from the evidence that code could confirm. */
export async function gradeCriteria(
  change: Change,
  { criteria: audits }: AcceptanceAnswer,
): Promise<Criterion[]> {
  const cited = audits.flatMap(({ clauses, tests }) => [...clauses.flatMap(({ code }) => code), ...tests]);
  const { proof: check } = await citationChecker(change.tree, cited, change.all);
  const graded: Criterion[] = [];
  for (const [index, text] of change.brief.criteria.entries()) {
    const audit = audits.find(({ number }) => number === index + 1);
    graded.push(await grade(change, text, audit, check));
  }
  return graded;
}

export function gapFindings(criteria: Criterion[]): Draft[] {
  const observations = criteria
    .filter(({ status }) => status !== 'IMPLEMENTED')
    .map(({ text, status, gaps, severity }) => ({
      rule: ACCEPTANCE_RULE,
      severity,
      proof: text,
      summary: `A criterion is ${status}: ${text}`,
      fix: `Meet it in code that the product uses, and test it. ${gaps.join(' ')}`,
    }));
  return toFindings(observations, 'review', 'acceptance-auditor').map((finding) => ({
    ...finding,
    triage: 'patch',
  }));
}
