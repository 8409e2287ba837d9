import { blocks, list, section } from '../../base/markdown/blocks.js';
import { code, inline as words } from '../../base/markdown/escape.js';
import { placeLink } from '../../base/markdown/place.js';
import { clockTime } from '../../base/time.js';
import type {
  Account,
  CaseFile,
  CheckedCitation,
  GradedFinding,
  Hypothesis,
  Run,
} from '../../domain/markers/case.js';

const DROPPED = "_Left out to keep this comment within GitHub's limit. Its edit history has the text._";

const labelled = (label: string, content: string) => content && `**${label}**\n\n${content}`;

function describeCitation(
  { kind, ref, line, quote, holds }: CheckedCitation,
  files: string | undefined,
): string {
  if (!holds) return `Not found in ${kind} ${code(ref)}: ${code(quote)}`;
  const file = line ? placeLink(ref, line, files) : code(ref);
  const place = kind === 'file' ? file : kind === 'ticket' ? `#${ref}` : ref;
  return `${place}: ${code(quote)}`;
}

function describeFinding(
  { grade, text, citations, downgraded }: GradedFinding,
  files: string | undefined,
): string {
  const reason = citations.length > 0 ? 'a citation failed' : 'it cites nothing';
  const note = downgraded ? ` (downgraded from Confirmed: ${reason})` : '';
  return `**${grade}**${note}: ${words(text)}\n${list(citations.map((each) => describeCitation(each, files)))}`.trim();
}

function describeHypothesis({ id, claim, status, refutation }: Hypothesis): string {
  return `**${words(id)}, ${status}**: ${words(claim)}\n${list([`Attempt to refute: ${words(refutation)}`])}`;
}

function describeConclusion({ conclusion, confidence, lowered }: Account): string {
  const note = lowered ? ' (lowered from high, which the checked citations do not bear out)' : '';
  return blocks(words(conclusion), `Confidence: **${confidence}**${note}`);
}

function describeRun({ commit, account }: Run, isLatest: boolean, repository: string | undefined): string {
  if (!account) return DROPPED;
  const { question, timeline, findings, tested } = account;
  return blocks(
    `The code was read at ${commit}.`,
    labelled('Question', words(question)),
    labelled('Timeline', list(timeline.map(({ when, what }) => words(`${when}: ${what}`)))),
    labelled(
      'Findings',
      list(findings.map((each) => describeFinding(each, repository && `${repository}/blob/${commit}`))),
    ),
    labelled('Hypotheses tested', tested.map(({ id, status }) => `${words(id)} ${status}`).join(', ')),
    !isLatest && labelled('Conclusion at the time', describeConclusion(account)),
  );
}

/** Where the case stands, and then each run. `repository` is the address of its page, if files are to be linked. */
export function renderCase(
  { runs, hypotheses }: Omit<CaseFile, 'ticket'>,
  repository: string | undefined,
): string {
  const latest = runs.at(-1)?.account;
  return blocks(
    '## Case file',
    "_An agent's diagnosis. Code has checked that each quote is where it is cited, not what is made of it._",
    section('Hand-off brief', latest && words(latest.brief)),
    section('Conclusion', latest && describeConclusion(latest)),
    section('Next step', latest && words(latest.next_step)),
    section('Hypotheses', list(hypotheses.map(describeHypothesis)) || 'None.'),
    section('Missing evidence', list(latest?.missing_evidence.map(words) ?? []) || 'None.'),
    ...runs.map((run, index) =>
      section(
        `${index === 0 ? 'Investigation' : 'Follow-up'}, ${clockTime(run.at)}`,
        describeRun(run, index === runs.length - 1, repository),
      ),
    ),
  );
}
