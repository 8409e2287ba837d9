import { isDocument, isProduct, isSource, isTestFile, nameOf } from '../../../base/paths.js';
import { toFindings, type Finding } from '../../../domain/findings/finding.js';
import { isAboutDocuments, type CriterionEvidence, type PassedTest } from '../../../domain/findings/proof.js';
import { ACCEPTANCE_RULE } from '../../../domain/findings/review-record.js';
import { criterionName } from '../../../domain/tickets/criterion-text.js';
import { citationChecker, type CitationChecker, type Place } from '../../runtime/citations.js';
import type { Change } from '../input/change.js';
import { isComment, isLogic } from '../input/logic.js';
import type { AcceptanceAnswer } from '../reviewers/answers.js';
import type { WorkingFinding } from './claims.js';
import { isUsedByProduct } from './product-use.js';

export interface Criterion {
  text: string;
  /** `UNPROVEN`: the review said nothing about any criterion. */
  status: 'IMPLEMENTED' | 'PARTIAL' | 'MISSING' | 'UNPROVEN';
  basis: CriterionEvidence['basis'];
  /** The names of its tests that the proof saw pass with the code and fail without it. */
  tests: string[];
  /** The `path:line` of each quote that held. */
  evidence: string[];
  gaps: string[];
  severity: Finding['severity'];
}

type Audit = AcceptanceAnswer['criteria'][number];

/** A Rust file holds its own tests. */
const TEST_LINE = /^\s*(#\[\w*(::)?test\b|assert\w*!)/;
const isTest = ({ path, text }: Place) => isTestFile(path) || (path.endsWith('.rs') && TEST_LINE.test(text));
const isCode = (place: Place) => isProduct(place.path) && !isTest(place) && isLogic(place.text);

/** The criterion's own words decide, and not the model, or a line in a README could stand in for any feature. */
function documents(criterion: string, { path, text }: Place): boolean {
  if (!isSource(path) && criterion.includes(nameOf(path))) return true;
  return isAboutDocuments(criterion) && (isDocument(path) || (isProduct(path) && isComment(text)));
}

/** The proven tests that the model names, or whose first line it quotes. */
function provenTests(passed: PassedTest[], names: string[], quoted: Place[]): string[] {
  const isMeant = ({ name, path }: PassedTest) => {
    const title = name.split(' > ').at(-1) ?? name;
    const opens = (place: Place) =>
      (path === '' || path === place.path) &&
      [`'${title}'`, `"${title}"`, `\`${title}\``, ` ${title}(`].some((form) => place.text.includes(form));
    const isOnlyTitle =
      passed.filter((other) => other.name === title || other.name.endsWith(` > ${title}`)).length === 1;
    return names.includes(name) || (isOnlyTitle && (names.includes(title) || quoted.some(opens)));
  };
  return passed.filter((test) => test.failsWithoutCode && isMeant(test)).map(({ name }) => name);
}

const PASSED_OVER = 'The review gave no evidence.';

function withoutEvidence(text: string, status: 'MISSING' | 'UNPROVEN'): Criterion {
  // Nothing is known of what such a gap would hurt, so it does not block.
  const gaps = [PASSED_OVER];
  return { text, status, basis: 'unproven', tests: [], evidence: [], gaps, severity: 'LOW' };
}

async function checkClauses(change: Change, criterion: string, { clauses }: Audit, check: CitationChecker) {
  const found = { code: [] as Place[], documents: [] as Place[], gaps: [] as string[] };
  for (const { clause, code: cited } of clauses) {
    const places = cited.flatMap((citation) => check.proof(citation) ?? []);
    const document = places.find((place) => documents(criterion, place));
    const lines = places.filter(isCode);
    const used = await Promise.all(lines.map((place) => isUsedByProduct(change, place, criterion)));
    const line = lines[used.indexOf(true)];
    if (document) found.documents.push(document);
    else if (line) found.code.push(line);
    else
      found.gaps.push(
        `${lines.length > 0 ? 'Nothing but tests uses the code for' : 'No code for'}: ${clause}`,
      );
  }
  return found;
}

async function grade(change: Change, text: string, audit: Audit, check: CitationChecker): Promise<Criterion> {
  const { code, documents: quotedDocuments, gaps } = await checkClauses(change, text, audit, check);
  const quotedTests = audit.tests.flatMap((citation) => check.proof(citation) ?? []);
  const tests = provenTests(change.proof?.tests ?? [], audit.test_names, quotedTests);
  const [test] = quotedTests.filter((place) => isTest(place) && isLogic(place.text));
  if (audit.clauses.length === 0 && tests.length === 0) gaps.push('No code was cited.');

  const isMet = gaps.length === 0;
  const isMetByDocuments = isMet && code.length === 0 && quotedDocuments.length > 0;
  if (!isMetByDocuments && !test && tests.length === 0) gaps.push('No test shows it.');

  const held = [...code, ...quotedDocuments];
  const status = gaps.length === 0 ? 'IMPLEMENTED' : held.length > 0 ? 'PARTIAL' : 'MISSING';
  const basis = isMetByDocuments ? 'document' : !isMet ? 'unproven' : tests.length > 0 ? 'tests' : 'model';
  const evidence = [...held, ...(test ? [test] : [])].map(({ path, line }) => `${path}:${line}`);
  const severity = audit.concerns !== 'other' ? 'HIGH' : status === 'MISSING' ? 'MEDIUM' : 'LOW';
  return { text, status, basis, tests, evidence: [...new Set(evidence)], gaps, severity };
}

/** A model only points at evidence. Each status follows from the evidence that code could confirm. */
export async function gradeCriteria(
  change: Change,
  answer: AcceptanceAnswer | undefined,
): Promise<Criterion[]> {
  if (!answer) return change.brief.criteria.map((text) => withoutEvidence(text, 'UNPROVEN'));
  const cited = answer.criteria.flatMap(({ clauses, tests }) => [
    ...clauses.flatMap(({ code }) => code),
    ...tests,
  ]);
  const check = await citationChecker(change.tree, cited, change.all);
  const graded: Criterion[] = [];
  for (const [index, text] of change.brief.criteria.entries()) {
    const audit = answer.criteria.find(({ number }) => number === index + 1);
    graded.push(audit ? await grade(change, text, audit, check) : withoutEvidence(text, 'MISSING'));
  }
  return graded;
}

export function gapFindings(criteria: Criterion[]): WorkingFinding[] {
  const observations = criteria
    .filter(({ status }) => status === 'PARTIAL' || status === 'MISSING')
    .map(({ text, status, gaps, severity }) => ({
      rule: ACCEPTANCE_RULE,
      severity,
      proof: text,
      summary: `A criterion is ${gaps.includes(PASSED_OVER) ? 'unproven' : status}: ${criterionName(text)}`,
      fix: `${isAboutDocuments(text) ? 'Meet all of it.' : 'Meet it in code that the product uses, and test it.'} ${gaps.join(' ')}`,
    }));
  return toFindings(observations, 'review', 'acceptance-auditor').map((finding) => ({
    ...finding,
    triage: 'patch',
  }));
}
