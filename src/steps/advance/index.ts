// The reconciler. It runs after every command and every step, and always does the same:
// 1. read the Epic or single issue from GitHub into a snapshot;
// 2. work out its stage (`domain/state`), and from that the next moves (`decide.ts`);
// 3. carry them out (`apply.ts`), save the ledger, start the new attempts and update the labels.
// So an event that is dropped, doubled or late changes nothing.
import { blocks, list } from '../../base/markdown/blocks.js';
import { asHalt, HaltError, haltKind, type Halt } from '../../domain/halt.js';
import type { Attempt, Shape } from '../../domain/state/attempt.js';
import { cascade } from '../../domain/state/cascade.js';
import { epicProgress } from '../../domain/state/epic-progress.js';
import { isShown } from '../../domain/state/halted.js';
import { epicHead, type Snapshot } from '../../domain/state/snapshot.js';
import { isSettled } from '../../domain/state/story-progress.js';
import { entriesOf, withDescendants, type Ticket } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { keepNote } from '../../systems/github/issues/comments.js';
import { applyLabels } from '../../systems/github/issues/progress-labels.js';
import { loadActiveSnapshot } from '../../systems/github/snapshot/snapshot.js';
import { keepProject } from '../board/index.js';
import { requireWriteAccess, type Context } from '../runtime/context.js';
import { postHalt } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import { statusComment, statusOf, type Status } from '../status/index.js';
import { apply, describeMove } from './apply.js';
import type { Move } from './decide.js';
import { findEnded, findUnlaunched } from './liveness.js';
import { withSyncPaths } from './merge.js';
import { deleteMergedBranches } from './merged-branches.js';
import { isUntouched, movesFor } from './pending.js';
import { withoutRepublished, type OwnRun } from './republish.js';
import type { AdvanceRun } from './run.js';

export { pendingWork } from './pending.js';

export interface AdvanceRequest {
  /** The number of an Epic, or of a single issue. */
  epic: number;
  /** From the attempt that has just ended. It saves a query. */
  shape?: Shape;
  /** Attempts that the caller knows to be over. */
  ended: string[];
  /** The one among them whose run could not upload an artifact. */
  failedUpload?: string;
  /** Given at the end of an attempt's workflow run. */
  ownRun?: OwnRun;
  /** The `advance` before this one failed, and may have left attempts that it never started. */
  isRepeat?: boolean;
  /** Attempts that a person interrupted. They do not count as tries. */
  abandoned?: string[];
  /** Whether attempts run in this process, not as workflow runs. */
  local: boolean;
  /** May give the id of the workflow run that it started. */
  launch: (attempt: Attempt, snapshot: Snapshot) => Promise<number | undefined>;
  /** A GitHub App's client, for the release. See `AdvanceRun`. */
  releaser?: GitHub;
  /** Has a token that reaches projects, if the context's does not. */
  projectKeeper?: GitHub;
}

export interface Advanced {
  dispatched: Attempt[];
  status: Status;
  /** What became of the configured project, as Markdown. */
  project?: string;
}

/** Each round applies what the one before made possible. In practice four are enough. */
const MAX_ROUNDS = 20;

/** Adds the head of `epic/N` to the ledger, if an earlier run died between pushing it and saving that. */
function rememberLanding(snapshot: Snapshot): void {
  const head = epicHead(snapshot);
  const wasCandidate = withDescendants(snapshot.epic)
    .flatMap(entriesOf)
    .some(
      (entry) =>
        (entry.step === 'verdict' && entry.merge === head) ||
        (entry.step === 'release' && entry.head === head),
    );
  if (head && wasCandidate && !snapshot.ledger.landed.includes(head)) snapshot.ledger.landed.push(head);
}

/**
 * Posts an error of this run as a halt. `action` names what was being done. Throws the error again if it is
 * temporary, or if the ticket already shows it.
 */
async function haltOn(run: AdvanceRun, ticket: Ticket, action: string, error: unknown): Promise<Halt> {
  const { context, snapshot } = run;
  const halt = { about: action, ...asHalt(error, 'advance') };
  if (haltKind(halt.reason_code) === 'temporary' || isShown(snapshot.epic, ticket, halt)) throw error;
  await postHalt(context, ticket, await withSyncPaths(run, ticket, halt));
  return halt;
}

/** Decides and applies moves until none is left. */
async function applyMoves(
  run: AdvanceRun,
  ended: Set<string>,
  failedUpload: string | undefined,
): Promise<{ done: Move[]; halt: Halt | undefined }> {
  const { snapshot } = run;
  const done: Move[] = [];
  let halt: Halt | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    let concerned = snapshot.epic;
    let action = 'decide';
    try {
      const moves = movesFor(snapshot, ended, failedUpload);
      if (moves.length === 0) break;
      for (const move of moves) {
        concerned = move.move === 'start' ? move.ticket : snapshot.epic;
        action = move.move;
        await apply(run, move);
        done.push(move);
      }
    } catch (error) {
      halt = await haltOn(run, concerned, action, error);
    }
  }
  return { done, halt };
}

function saveStatus({ context, snapshot }: AdvanceRun): Promise<void> {
  const { epic, ledger } = snapshot;
  const text = statusComment(context.github, statusOf(snapshot));
  return keepNote(context.github, epic, 'status', { ticket: epic.number, ...ledger }, text);
}

/**
 * An attempt is in the ledger before its run starts, so a run that finds itself missing there knows it is stale.
 * The run's id is known only afterwards, so the link to it takes a second write.
 */
async function recordAndLaunch(run: AdvanceRun, launch: AdvanceRequest['launch']): Promise<Halt | undefined> {
  const { snapshot } = run;
  await saveStatus(run);
  for (const [index, attempt] of run.started.entries()) {
    try {
      const started = await launch(attempt, snapshot);
      attempt.run ??= started;
    } catch (error) {
      const halt = await haltOn(run, snapshot.epic, 'launch', error);
      const unlaunched = run.started.splice(index);
      snapshot.ledger.attempts = snapshot.ledger.attempts.filter((each) => !unlaunched.includes(each));
      await saveStatus(run);
      return halt;
    }
  }
  if (run.started.some((attempt) => attempt.run)) await saveStatus(run);
  return undefined;
}

async function endedAttempts(
  { github, dryRun }: Context,
  snapshot: Snapshot,
  request: AdvanceRequest,
): Promise<Set<string>> {
  // The advance that follows each step knows that its own attempt ended, and leaves the others to the sweep.
  const unknown = snapshot.ledger.attempts.filter(({ local }) =>
    local ? !request.local : request.local || request.ended.length === 0,
  );
  const ended = new Set([...request.ended, ...(await findEnded(github, snapshot, unknown))]);
  return request.local || dryRun ? ended : withoutRepublished(github, snapshot, ended, request.ownRun);
}

/** Reads an Epic, does what its state calls for, and brings its tickets up to date. */
export async function advance(
  context: Context,
  request: AdvanceRequest,
): Promise<Outcome<Advanced> & { data: Advanced }> {
  const snapshot = await loadActiveSnapshot(context.github, request.epic, request.shape);
  const { epic, ledger } = snapshot;
  requireWriteAccess(context, snapshot);
  const idle = (summary: string) => ({ summary, data: { dispatched: [], status: statusOf(snapshot) } });
  if (isUntouched(snapshot)) return idle(`Nobody has asked for anything on #${epic.number} yet.`);

  ledger.attempts = ledger.attempts.filter(({ id }) => !request.abandoned?.includes(id));
  const ended = await endedAttempts(context, snapshot, request);
  // Workflow runs and `epicline run` share no lock, so only one of them drives an Epic at a time.
  if (ledger.attempts.some(({ id, local }) => !ended.has(id) && local !== request.local)) {
    if (!request.local)
      return idle(`\`epicline run\` is working on #${epic.number}. Comment \`/sprint-resume\` to take over.`);
    throw new HaltError(
      'not-ready',
      `Workflow runs are working on #${epic.number}.`,
      'Wait for them, or comment `/sprint-stop` and wait.',
    );
  }
  rememberLanding(snapshot);
  const describe = (moves: Move[]) => list(moves.map((move) => describeMove(move, epic))) || 'Nothing to do.';
  if (context.dryRun)
    return idle(blocks('Dry run. The next moves would be:', describe(movesFor(snapshot, ended))));

  const run: AdvanceRun = {
    context,
    snapshot,
    releaser: request.releaser ?? context.github,
    local: request.local,
    started: [],
  };
  const earlier = ledger.attempts.filter(({ id }) => !ended.has(id) && !request.ended.includes(id));
  const applied = await applyMoves(run, ended, request.failedUpload);
  const finished = epicProgress(snapshot)
    .stories.filter(isSettled)
    .map(({ story }) => story.number);
  ledger.attempts = ledger.attempts.filter(({ id, ticket }) => !ended.has(id) && !finished.includes(ticket));
  if (request.isRepeat) {
    const kept = earlier.filter((attempt) => ledger.attempts.includes(attempt));
    run.started.push(...(await findUnlaunched(context.github, kept)));
  }
  const halt = (await recordAndLaunch(run, request.launch)) ?? applied.halt;

  const running = ledger.attempts.map(({ ticket }) => ticket);
  const progress = epicProgress(snapshot);
  // An idle sweep does not try again and again where a rule forbids deleting.
  const hasNews =
    ended.size > 0 || progress.stories.some(({ story, stage }) => stage === 'done' && story.open);
  if (hasNews) await deleteMergedBranches(run, progress.stories);
  await applyLabels(context.github, snapshot, cascade(epic, progress, running));
  const status = statusOf(snapshot, progress);
  const project = await keepProject(request.projectKeeper ?? context.github, snapshot);
  const summary = blocks(describe(applied.done), project, statusComment(context.github, status));
  return { summary, halt, data: { dispatched: run.started, status, project } };
}
