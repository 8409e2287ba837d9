// What `advance` would do, found without doing it.
import { parseConfig } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import { cascade } from '../../domain/state/cascade.js';
import { commandsOn } from '../../domain/state/commands.js';
import { epicProgress } from '../../domain/state/epic-progress.js';
import { activePause } from '../../domain/state/pause.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { COMMANDS } from '../../domain/tickets/command.js';
import { entriesOf, notesOf, withDescendants } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { isNoteCurrent } from '../../systems/github/issues/comments.js';
import { needsUpdate } from '../../systems/github/issues/progress-labels.js';
import { loadActiveSnapshot } from '../../systems/github/snapshot/snapshot.js';
import { statusComment, statusOf } from '../status/index.js';
import { decide, type Move } from './decide.js';
import { findEnded } from './liveness.js';

export interface PendingWork {
  /** `advance` has something to do now. */
  isDue: boolean;
  /** Something may become due with no event to say so, as when a step's run dies. */
  isUnderWay: boolean;
}

/** Nobody has asked for anything yet. */
export function isUntouched({ epic }: Snapshot): boolean {
  return (
    commandsOn(withDescendants(epic), ...COMMANDS).length === 0 &&
    notesOf(epic, 'plan').length === 0 &&
    entriesOf(epic).length === 0
  );
}

export function movesFor(snapshot: Snapshot, ended: Set<string>, failedUpload?: string): Move[] {
  const scheduling = () => parseConfig(snapshot.configFile).execute;
  return decide({ snapshot, progress: epicProgress(snapshot), ended, failedUpload, scheduling });
}

function hasMoves(snapshot: Snapshot): boolean {
  try {
    return movesFor(snapshot, new Set()).length > 0;
  } catch (error) {
    // `advance` has to post this halt.
    if (error instanceof HaltError) return true;
    throw error;
  }
}

/** The labels or the status comment no longer show the state. */
function isDisplayStale(github: GitHub, snapshot: Snapshot): boolean {
  const { epic, ledger } = snapshot;
  const progress = epicProgress(snapshot);
  const running = ledger.attempts.map(({ ticket }) => ticket);
  if (cascade(epic, progress, running).some(needsUpdate)) return true;
  const text = statusComment(github, statusOf(snapshot, progress));
  return !isNoteCurrent(epic, 'status', { ticket: epic.number, ...ledger }, text);
}

export async function pendingWork(github: GitHub, epic: number): Promise<PendingWork> {
  const snapshot = await loadActiveSnapshot(github, epic);
  if (isUntouched(snapshot)) return { isDue: false, isUnderWay: false };
  const { attempts } = snapshot.ledger;
  const progress = epicProgress(snapshot);
  const waitsForTime = progress.stage === 'pending' && progress.waitsForTime === true;
  const isUnderWay = attempts.length > 0 || waitsForTime || activePause(snapshot) !== undefined;
  if ((await findEnded(github, snapshot, attempts)).length > 0) return { isDue: true, isUnderWay };
  // `advance` leaves an Epic alone while `epicline run` is working on it.
  if (attempts.some(({ local }) => local)) return { isDue: false, isUnderWay };
  return { isDue: hasMoves(snapshot) || isDisplayStale(github, snapshot), isUnderWay };
}
