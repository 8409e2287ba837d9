import { blocks } from '../../base/markdown/blocks.js';
import { masked } from '../../domain/findings/secrets.js';
import { HaltError, type Halt } from '../../domain/halt.js';
import type { CaseFile } from '../../domain/markers/case.js';
import { MAX_BODY, withMarker } from '../../domain/markers/marker.js';
import { caseOf, hasEnded, wasInvestigated } from '../../domain/tickets/case-file.js';
import { repositoryUrl } from '../../systems/github/client/connection.js';
import { keepNote, postNote } from '../../systems/github/issues/comments.js';
import { loadTicket } from '../../systems/github/snapshot/single-ticket.js';
import type { Context } from '../runtime/context.js';
import { refuseHandOff } from '../runtime/hand-off.js';
import { haltComment, type Outcome } from '../runtime/outcome.js';
import type { Answer } from './answer.js';
import { investigationContextOf } from './context.js';
import { fitted, withRun } from './follow-up.js';
import { gradeFindings } from './grading.js';
import { renderCase } from './text.js';

export interface Request {
  issue: number;
  /** Names the command or the run that asks, so that it is answered once. */
  source: string;
  /** By default, what was typed after that command. */
  question?: string;
}

export const ANSWERED = { summary: 'Nothing to do: this request has been answered.' };

/** The publish half: grades the answer, and adds it to the case as that stands by now. */
export async function publishCase(
  context: Context,
  { issue, source, question = '' }: Request,
  { commit, answer }: { commit: string; answer: Answer },
): Promise<Outcome<CaseFile>> {
  const { github } = context;
  const { git, heads } = await investigationContextOf(context, issue);
  const within = await Promise.all(heads.map((head) => git.isAncestor(commit, head)));
  if (!within.includes(true)) throw refuseHandOff(`its commit is on no branch that #${issue} is about`);
  const findings = await gradeFindings({ github, git, commit }, answer.findings);
  const graded = await masked({ ...answer, findings, question });

  const ticket = await loadTicket(github, issue);
  if (wasInvestigated(ticket, source)) return ANSWERED;
  const earlier = caseOf(ticket) ?? { runs: [], hypotheses: [] };
  const whole = { ticket: issue, ...withRun(earlier, { source, at: github.now(), commit }, graded) };
  const render = (file: CaseFile) => renderCase(file, repositoryUrl(github.connection));
  const file = fitted(whole, (each) => withMarker('case', each, render(each)).length <= MAX_BODY);
  // If the write fails, the summary is all that is left of a run that was paid for.
  const unposted = (error: unknown): Outcome<CaseFile> => {
    if (!(error instanceof HaltError)) throw error;
    return { summary: render(whole), data: whole, halt: error.at('investigate') };
  };
  if (!file) {
    return unposted(
      new HaltError(
        'too-large',
        `The hypotheses of #${issue} and this run's findings do not fit into one comment, so the case file was left as it is.`,
        "Read the findings in this run's summary or output. Investigate further on a new issue, with what still matters.",
      ),
    );
  }
  const outcome = { summary: render(file), data: file };
  if (context.dryRun) return { ...outcome, summary: blocks('Dry run: nothing was posted.', outcome.summary) };
  return keepNote(github, ticket, 'case', file, outcome.summary).then(() => outcome, unposted);
}

/**
 * Posts on the issue that a request has stopped, unless it was answered already. Returns whether it was
 * unanswered.
 */
export async function reportStop(
  { github, dryRun, link }: Context,
  { issue, source }: Request,
  halt: Halt,
): Promise<boolean> {
  const ticket = await loadTicket(github, issue);
  if (hasEnded(ticket, source)) return false;
  const text = haltComment(halt, 'The case file is unchanged. `/sprint-investigate` starts a new run.', link);
  if (!dryRun) await postNote(github, ticket, 'case-halt', { ticket: issue, source, halt }, text);
  return true;
}
