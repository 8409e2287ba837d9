import { oneLine, truncate } from '../../base/markdown/escape.js';
import type { Account, CaseFile, GradedFinding, Hypothesis, Run } from '../../domain/markers/case.js';
import type { Answer } from './answer.js';

/** An answer whose findings the publisher has graded. */
export interface Graded extends Omit<Answer, 'findings'> {
  question: string;
  findings: GradedFinding[];
}

const MAX_QUESTION = 500;
const MAX_QUOTE = 160;

/** Applies an answer to the hypotheses. It can change their status, but neither drop one nor reword its claim. */
function updatedHypotheses(known: Hypothesis[], { hypotheses: raised, revisited }: Graded) {
  const byId = new Map(known.map((hypothesis) => [hypothesis.id, hypothesis]));
  const tested = new Map<string, Hypothesis['status']>();
  const record = (hypothesis: Hypothesis) => {
    byId.set(hypothesis.id, hypothesis);
    tested.set(hypothesis.id, hypothesis.status);
  };
  for (const update of revisited) {
    const earlier = byId.get(update.id);
    if (earlier) record({ ...earlier, ...update });
  }
  for (const hypothesis of raised) {
    const wording = oneLine(hypothesis.claim).toLowerCase();
    const same = [...byId.values()].find(({ claim }) => oneLine(claim).toLowerCase() === wording);
    record({ ...hypothesis, id: same?.id ?? `H${byId.size + 1}`, claim: same?.claim ?? hypothesis.claim });
  }
  return { hypotheses: [...byId.values()], tested: [...tested].map(([id, status]) => ({ id, status })) };
}

/** High confidence needs a Confirmed finding in the case, and no false claim of one in this run. */
function confidenceOf(
  { runs }: Pick<CaseFile, 'runs'>,
  { confidence, findings }: Graded,
): Pick<Account, 'confidence' | 'lowered'> {
  const all = [...runs.flatMap(({ account }) => account?.findings ?? []), ...findings];
  const isEarned =
    all.some(({ grade }) => grade === 'Confirmed') && !findings.some(({ downgraded }) => downgraded);
  return confidence === 'high' && !isEarned ? { confidence: 'medium', lowered: true } : { confidence };
}

function withShortQuotes(finding: GradedFinding): GradedFinding {
  const citations = finding.citations.map((each) => ({
    ...each,
    quote: truncate(oneLine(each.quote), MAX_QUOTE),
  }));
  return { ...finding, citations };
}

/** The case with one more run. */
export function withRun(file: Omit<CaseFile, 'ticket'>, run: Omit<Run, 'account'>, graded: Graded) {
  const { brief, timeline, missing_evidence, conclusion, next_step } = graded;
  const { hypotheses, tested } = updatedHypotheses(file.hypotheses, graded);
  const account = {
    question: truncate(graded.question, MAX_QUESTION),
    brief,
    timeline,
    findings: graded.findings.map(withShortQuotes),
    tested,
    missing_evidence,
    conclusion,
    ...confidenceOf(file, graded),
    next_step,
  };
  return { runs: [...file.runs, { ...run, account }], hypotheses };
}

/** Drops the accounts of the oldest runs until the case fits. Gives nothing if the latest and the hypotheses do not. */
export function fitted(file: CaseFile, fits: (file: CaseFile) => boolean): CaseFile | undefined {
  for (let dropped = 0; dropped < file.runs.length; dropped++) {
    const runs = file.runs.map((run, index) => (index < dropped ? { ...run, account: undefined } : run));
    if (fits({ ...file, runs })) return { ...file, runs };
  }
  return undefined;
}
