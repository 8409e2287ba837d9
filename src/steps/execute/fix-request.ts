// What the engineer is told for `/sprint-fix`.
import { blocks } from '../../base/markdown/blocks.js';
import type { Note } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { absentIfForbidden } from '../../systems/github/client/failure.js';
import type { Conversation } from '../../systems/github/pulls/conversation.js';
import { gateStatuses, runBehind } from '../../systems/github/pulls/statuses.js';
import { failedJobsOf, failedRunsOn, type FailedJob } from '../../systems/github/repository/failed-jobs.js';
import { logsOf } from '../runtime/job-logs.js';
import { placeOfRemark } from '../runtime/remarks.js';
import type { Objection } from './build-request.js';
import { describeFindings } from './rework.js';

/**
 * The jobs that fail on a pull request's head. The gates count where the pull request has no ticket, since their
 * findings are then only in their logs.
 */
export async function failedJobsOn(github: GitHub, pull: Conversation): Promise<FailedJob[]> {
  const gates = pull.ticket === undefined ? await gateStatuses(github, pull.head) : [];
  const ofGates = gates.filter(({ state }) => state === 'failure').flatMap((gate) => runBehind(gate) ?? []);
  const runs = new Set([...(await failedRunsOn(github, pull.head)), ...ofGates]);
  return (await Promise.all([...runs].map((run) => failedJobsOf(github, run)))).flat();
}

/** The failing jobs, each with the end of its log. */
export async function failureLogs(github: GitHub, pull: Conversation): Promise<string> {
  const jobs = await failedJobsOn(github, pull).catch(absentIfForbidden);
  if (!jobs)
    return 'The workflow runs could not be read: the token lacks `actions: read` or `statuses: read`.';
  return logsOf(github, jobs);
}

/** `open` are Epicline's findings. A command with words is about one of those only if it was typed in its thread. */
export function describeFix(
  { by, argument, source }: Note<'receipt'>,
  pull: Conversation | undefined,
  open: Objection[],
): string {
  const typedIn = pull?.remarks.find((remark) => remark.source === source);
  const who = typedIn?.thread ? `${by}, on ${placeOfRemark(typedIn)},` : by;
  const inThread = pull?.summary?.record.findings.filter(({ id }) => id === typedIn?.finding) ?? [];
  if (argument) return blocks(`${who} asks for this:\n${argument}`, describeFindings(inThread));
  return blocks(
    `${who} asks you to settle all that is open: what maintainers ask for in their comments on the pull request, the workflow runs that fail, and the findings. What this material does not show is not open.`,
    describeFindings(open),
  );
}
