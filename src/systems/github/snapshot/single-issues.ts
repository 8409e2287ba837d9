import { z } from 'zod';
import { HaltError } from '../../../domain/halt.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { isStarted } from '../../../domain/tickets/single-issue.js';
import type { GitHub } from '../client/client.js';
import { allNodes, PAGE, pageOf } from '../client/paging.js';
import { findTicket, loadTicket } from './single-ticket.js';
import { loadAnySnapshot, loadSnapshot } from './snapshot.js';
import { findPlace, outsideEpics, PLACE_FIELDS, placeNode, placeOf } from './tickets.js';

/**
 * What an issue belongs to: its Epic, or itself if it has been started as a single issue. With `starting`, a plain
 * issue counts as started.
 */
export async function findSnapshotAround(
  github: GitHub,
  number: number,
  { starting = false } = {},
): Promise<Snapshot | undefined> {
  const { epic, isPlain } = await findPlace(github, number);
  if (epic !== undefined) return loadSnapshot(github, epic);
  // The whole snapshot needs more permissions than a workflow that only reviews or investigates may have.
  const isSingle = (starting && isPlain) || isStarted(await loadTicket(github, number));
  return isSingle ? loadAnySnapshot(github, number) : undefined;
}

/** The number that `advance` takes for an issue: its Epic's, or its own if it has been started as a single issue. */
export async function findRoot(github: GitHub, number: number): Promise<number | undefined> {
  const { epic } = await findPlace(github, number);
  return epic ?? (isStarted(await loadTicket(github, number)) ? number : undefined);
}

/** Reads an issue that can be built by itself, started or not. Refuses any other. */
export async function loadPlainIssue(github: GitHub, number: number): Promise<Snapshot> {
  const { epic, isPlain } = await findPlace(github, number);
  if (epic !== undefined) {
    const cause = epic === number ? `#${number} is an Epic.` : `#${number} belongs to the Epic #${epic}.`;
    throw new HaltError('bad-input', cause, `Use \`--epic ${epic}\`.`);
  }
  const snapshot = await loadAnySnapshot(github, number);
  if (!isPlain && !isStarted(snapshot.epic)) throw outsideEpics(number);
  return snapshot;
}

/**
 * The single issues that are not finished. Closed ones count while they have such a label, because GitHub closes
 * an issue when its pull request merges, before Epicline has heard of it.
 */
export async function startedIssues(github: GitHub): Promise<number[]> {
  const query = `query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      issues(first: 100, after: $after, labels: ["agent::ready", "agent::executing", "agent::review", "agent::blocked"]) {
        ${PAGE} nodes { ${PLACE_FIELDS} }
      }
    }
  }`;
  const answer = z.object({ issues: pageOf(placeNode) });
  const page = async (after: string | null) =>
    (await github.queryRepository(query, { after }, answer)).issues;
  const started: number[] = [];
  for (const issue of await allNodes(await page(null), page)) {
    // The list may still hold an issue that is gone.
    const ticket = placeOf(issue).epic === undefined && (await findTicket(github, issue.number));
    if (ticket && isStarted(ticket)) started.push(issue.number);
  }
  return started;
}
