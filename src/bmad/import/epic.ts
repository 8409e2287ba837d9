import { inline } from '../../base/markdown/escape.js';
import { prose } from '../../base/markdown/prose.js';
import { withMarker } from '../../domain/markers/marker.js';
import { closing, statusOfAll, type Draft } from '../../domain/plan/drafts.js';
import { plannedStories, type Plan } from '../../domain/plan/plan.js';
import { epicHead } from '../../domain/state/snapshot.js';
import { wording } from '../../domain/tickets/ticket-text.js';
import { ticketsOfKind } from '../../domain/tickets/ticket.js';
import type { Epic, Planning } from '../../plan-formats/index.js';
import { descriptionOf, fitsIssue, numbered } from '../../plan-formats/to-plan/index.js';
import { createEpic, type Inventory } from '../../systems/github/issues/imported.js';
import { updateIssue } from '../../systems/github/issues/issues.js';
import { ensureLabels } from '../../systems/github/issues/labels.js';
import { loadMirror, nameOf, type Mirror } from './mirrors.js';
import { shortDigest } from './source-name.js';
import type { Writer } from './writer.js';

const digestOf = (text: string) => shortDigest(wording(text));

/** An epic that is called done while a story is not stays open for that story. */
function statusOf({ status }: Epic, plan: Plan | undefined): Draft['status'] {
  if (status === 'cancelled' || (status === 'done' && !plan)) return status;
  return plan && statusOfAll(plannedStories(plan));
}

/** The title, text and status that the files give the Epic's issue, and what the import stores about them. */
export function draftEpic(planning: Planning, epic: Epic, plan: Plan | undefined) {
  const description = descriptionOf(planning, epic);
  const title = numbered('Epic', epic);
  const text = fitsIssue(description) ? prose(description) : 'The PRD below holds the description.';
  const record = { id: epic.id, name: nameOf(epic), title: digestOf(title), text: digestOf(text) };
  return { title, text, status: statusOf(epic, plan), record };
}

export type EpicDraft = ReturnType<typeof draftEpic>;

/** The marker is written with the issue, so that no crash leaves an Epic which the next run cannot know. */
export async function openEpic(
  writer: Writer,
  inventory: Inventory,
  source: string,
  draft: EpicDraft,
): Promise<Mirror | undefined> {
  const { github, log } = writer.context;
  const { title, text } = draft;
  const record = { ticket: 0, source, ...draft.record };
  writer.requireRoom(2);
  const made = await writer.write(`Create ${inline(title)}`, async () => {
    const labels = await ensureLabels(github, inventory, ['type::epic']);
    return createEpic(github, { title, body: withMarker('import', record, text), labels }, inventory.newest);
  });
  if (!made) return undefined;
  log(`Created #${made.number} ${title}`);
  inventory.newest = made.number;
  return loadMirror(github, { number: made.number, record });
}

/** Writes a title or a text that has changed in the files, unless people have changed it too. */
export async function rewriteEpic(writer: Writer, mirror: Mirror, draft: EpicDraft): Promise<void> {
  const { record, snapshot } = mirror;
  const { epic } = snapshot;
  const isDue = (part: 'title' | 'text', present: string) => {
    if ([record[part], digestOf(present)].includes(draft.record[part])) return false;
    if (digestOf(present) === record[part]) return true;
    writer.warnings.push(`#${epic.number} keeps its ${part}, because people have edited it`);
    return false;
  };
  const body = withMarker('import', { ticket: 0, source: record.source, ...draft.record }, draft.text);
  const change = {
    ...(isDue('title', epic.title) && { title: draft.title }),
    ...(isDue('text', epic.body) && { body }),
  };
  if (Object.keys(change).length > 0)
    await writer.write(`Rewrite #${epic.number}`, () => updateIssue(writer.context.github, epic, change));
  await writer.record(mirror, draft.record);
}

/**
 * Closes or reopens the Epic when its status in the files changes. Work that was built in it must still be
 * released.
 */
export async function settleEpic(writer: Writer, mirror: Mirror, { status }: EpicDraft): Promise<void> {
  const { record, snapshot } = mirror;
  const { epic } = snapshot;
  const { github, dryRun } = writer.context;
  if (Boolean(status) === Boolean(record.closed)) return;
  const hasOwnStories = status === 'done' && !dryRun && ticketsOfKind(epic, 'story').some(({ open }) => open);
  if (status && epic.open && (hasOwnStories || epicHead(snapshot))) return;
  if (epic.open === Boolean(status))
    await writer.write(`${status ? 'Close' : 'Reopen'} #${epic.number}`, () =>
      updateIssue(github, epic, status ? closing(status) : { state: 'open', state_reason: 'reopened' }),
    );
  epic.open = !status;
  await writer.record(mirror, { closed: status && true });
}
