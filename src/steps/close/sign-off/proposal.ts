import { blocks } from '../../../base/markdown/blocks.js';
import { hasMarker, MAX_BODY } from '../../../domain/markers/marker.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { epicBranch } from '../../../domain/tickets/names.js';
import { Tree } from '../../../systems/git/tree.js';
import type { GitHub } from '../../../systems/github/client/client.js';
import { openPull, readPull, updatePull } from '../../../systems/github/pulls/pulls.js';
import { openClone, type Context } from '../../runtime/context.js';
import { commitStyleAt } from '../../runtime/conventions/commit-style.js';
import { notesAt } from '../changelog/notes.js';
import { stepsAfterMerge } from './after-merge.js';
import { setHold } from './hold.js';
import { heldText, proposalText, proposalTitle } from './proposal-text.js';
import { traceability } from './traceability.js';

const END = '<!-- Epicline rewrites what is above this line, and keeps what is below. -->';
/** For the marker and `END`. */
const FRAME = 300;

/** What people wrote in the description. In a pull request that they opened themselves, that is all of it. */
function ownWords(body: string): string {
  const end = body.indexOf(`\n${END}`);
  if (end >= 0) return body.slice(end + END.length + 1).trim();
  return hasMarker(body) ? '' : body;
}

/** Opens the pull request that a person signs off, or rewrites the one that is `open`. Gives its number. */
export async function proposeRelease(
  context: Context,
  releaser: GitHub,
  snapshot: Snapshot,
  { version, head, open, isHeld }: { version: string; head: string; open?: number; isHeld: boolean },
): Promise<number> {
  const { epic, baseBranch } = snapshot;
  const { described } = snapshot.ledger;
  if (isHeld || (described?.isHeld && described.head === head))
    await setHold(context, snapshot, head, isHeld);
  const { git } = await openClone(context, head, snapshot.defaultBranch.head);
  const kept = open ? ownWords((await readPull(context.github, open)).body ?? '') : '';
  const notes = await notesAt(git, head, snapshot, version);
  const trace = traceability(snapshot);
  const afterwards = await stepsAfterMerge(Tree.of(git, head), snapshot, releaser !== context.github);
  const text = blocks(
    isHeld
      ? heldText(snapshot)
      : proposalText(snapshot, notes, trace, MAX_BODY - FRAME - kept.length, afterwards),
    END,
    kept,
  );
  const title = proposalTitle(snapshot, version, await commitStyleAt(git, snapshot.defaultBranch.head));
  const marker = { ticket: epic.number };
  if (!open)
    return openPull(releaser, {
      head: epicBranch(epic.number),
      base: baseBranch.name,
      title,
      marker,
      text,
    });
  await updatePull(releaser, open, marker, text, title);
  return open;
}
