// Commands whose events never arrived, and work whose run died.
import { asHalt } from '../../domain/halt.js';
import { hasMarker } from '../../domain/markers/marker.js';
import type { StandaloneJob } from '../../domain/markers/receipt.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { isAgentLabel } from '../../domain/tickets/names.js';
import { withDescendants } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { commentsSince, type Comment } from '../../systems/github/issues/comments.js';
import { findRoot, startedIssues } from '../../systems/github/snapshot/single-issues.js';
import { findTicket } from '../../systems/github/snapshot/single-ticket.js';
import { loadAnySnapshot } from '../../systems/github/snapshot/snapshot.js';
import { openEpics } from '../../systems/github/snapshot/tickets.js';
import type { Context } from '../runtime/context.js';
import type { Outcome } from '../runtime/outcome.js';
import { openInvestigations } from './overdue.js';
import type { ReceivedCommand } from './received-command.js';
import { recordCommand, type FollowUp } from './record.js';
import { sweepStart } from './sweep-schedule.js';
import { oldestFirst, unansweredInReviews, unansweredSince } from './unanswered.js';

async function recordAll(context: Context, commands: ReceivedCommand[]): Promise<FollowUp[]> {
  const followUps: FollowUp[] = [];
  for (const received of commands) {
    // One command that cannot be answered, as on a locked issue, must not hold up the rest.
    const { data, halt, summary } = await recordCommand(context, received).catch(
      (error: unknown): Outcome => ({ summary: '', halt: asHalt(error, 'intake') }),
    );
    context.log(halt ? `#${received.ticket}: ${halt.message}` : summary);
    if (data) followUps.push(data);
  }
  return followUps;
}

/** The single issues that these comments show to be started, and that `advance` has not labelled yet. */
async function unlabelledIssues(github: GitHub, comments: Comment[]): Promise<number[]> {
  const starts = comments.filter(({ body }) => hasMarker(body) && body.includes('"single":true'));
  const numbers: number[] = [];
  for (const number of new Set(starts.map(({ issue_url }) => Number(issue_url.split('/').at(-1))))) {
    const issue = await findTicket(github, number);
    if (issue?.open && !issue.labels.some(isAgentLabel) && (await findRoot(github, number)) === number)
      numbers.push(number);
  }
  return numbers;
}

export interface Outstanding {
  /** The commands that have no answer, oldest first. */
  commands: ReceivedCommand[];
  investigations: StandaloneJob[];
  /** The Epics and single issues that Epicline is working on. */
  epics: number[];
}

/** Reads the whole repository since the last sweep, and writes nothing. */
export async function findOutstanding(context: Context): Promise<Outstanding> {
  const { github } = context;
  const open = await openEpics(github);
  const since = await sweepStart(github);
  const comments = await commentsSince(github, since);
  // An Epic gets its first label from `advance`. If that never ran, only a receipt shows that it should have.
  const isActive = ({ number, labels }: (typeof open)[number]) =>
    labels.some(isAgentLabel) ||
    comments.some(({ body, issue_url }) => hasMarker(body) && issue_url.endsWith(`/${number}`));
  const epics = open.filter(isActive).map(({ number }) => number);
  const issues = [...(await startedIssues(github)), ...(await unlabelledIssues(github, comments))];
  return {
    commands: await unansweredSince(github, since, comments),
    investigations: await openInvestigations(context, comments),
    epics: [...new Set([...epics, ...issues])],
  };
}

async function sweepFor(context: Context, wanted: (received: ReceivedCommand) => boolean) {
  const { commands, investigations, epics } = await findOutstanding(context);
  const followUps = await recordAll(context, commands.filter(wanted));
  return {
    epics: [...new Set([...epics, ...followUps.flatMap(({ epic }) => epic ?? [])])],
    jobs: [...followUps.flatMap(({ job }) => job ?? []), ...investigations.filter(({ overdue }) => overdue)],
  };
}

/** Records what was missed in the whole repository. Gives every Epic that Epicline is working on, and the jobs to start. */
export function sweepWithJobs(context: Context): Promise<{ epics: number[]; jobs: StandaloneJob[] }> {
  return sweepFor(context, () => true);
}

/** For a caller that can only advance Epics. It leaves investigations and commands on pull requests to one that can start their jobs. */
export async function sweep(context: Context): Promise<number[]> {
  const needsNoJob = ({ command, comment }: ReceivedCommand) =>
    !comment?.onPull && command.name !== 'investigate';
  return (await sweepFor(context, needsNoJob)).epics;
}

/** An investigation and the review of a pull request are jobs, which only a workflow starts. */
function needsWorkflow({ command, ticket }: ReceivedCommand, epic: number): boolean {
  return command.name === 'investigate' || (command.name === 'code-review' && ticket !== epic);
}

async function recordWithin(context: Context, { epic, pulls }: Snapshot, commands: ReceivedCommand[]) {
  const numbers = [...withDescendants(epic), ...pulls].map(({ number }) => number);
  const own = commands.filter(({ ticket }) => numbers.includes(ticket));
  const left = own.filter((received) => !received.notRun && needsWorkflow(received, epic.number));
  for (const { command, ticket } of left)
    context.log(`#${ticket}: \`/sprint-${command.name}\` waits for a workflow, since \`run\` cannot do it.`);
  await recordAll(
    context,
    own.filter((received) => !left.includes(received)),
  );
}

/** Records the commands that people left on one Epic's tickets and pull requests while no workflow was listening. */
export async function catchUp(context: Context, snapshot: Snapshot): Promise<void> {
  const { github } = context;
  const since = new Date(snapshot.epic.createdAt);
  const inComments = await unansweredSince(github, since, await commentsSince(github, since));
  const open = snapshot.pulls.filter(({ state }) => state === 'OPEN');
  const inReviews = await Promise.all(open.map(({ number }) => unansweredInReviews(github, number)));
  await recordWithin(context, snapshot, oldestFirst([...inComments, ...inReviews.flat()]));
}

/** The same for the comments since a moment, while `epicline run` is at work on an Epic. */
export async function catchUpSince(context: Context, epic: number, since: Date): Promise<void> {
  const { github } = context;
  const commands = await unansweredSince(github, since, await commentsSince(github, since));
  if (commands.length > 0) await recordWithin(context, await loadAnySnapshot(github, epic), commands);
}
