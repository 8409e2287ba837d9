import { blocks } from '../../../base/markdown/blocks.js';
import { fence, oneLine, truncate } from '../../../base/markdown/escape.js';
import { MAX_BODY } from '../../../domain/markers/marker.js';
import { closing, type Draft } from '../../../domain/plan/drafts.js';
import type { StoredPlan } from '../../../domain/plan/stored-plans.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { bodyFor } from '../../../domain/tickets/continuation.js';
import { hasLabel } from '../../../domain/tickets/names.js';
import { identityOf, notesOf, withDescendants } from '../../../domain/tickets/ticket.js';
import { keepContinuations } from '../../../systems/github/issues/bodies.js';
import { postNote } from '../../../systems/github/issues/comments.js';
import {
  createSubIssue,
  moveSubIssue,
  updateIssue,
  type IssueRef,
} from '../../../systems/github/issues/issues.js';
import { ensureLabels } from '../../../systems/github/issues/labels.js';
import { addBlocker, placeBefore, removeBlocker } from '../../../systems/github/issues/links.js';
import { ownIssuesSince } from '../../../systems/github/issues/orphans.js';
import type { Job } from '../../runtime/job.js';
import { countRearrangements, type Changes } from './changes.js';
import { loadHintMatcher } from './hints.js';
import type { Pair } from './ordering.js';

/** A text up to this length fits one issue body, even after escaping. */
const isLong = ({ text }: Draft) => text.length > MAX_BODY / 2;

const suggestions = ({ kept }: Changes) =>
  kept.flatMap(({ ticket, why, draft }) => (why === 'edited' && draft ? [{ ticket, draft }] : []));

/** How many writes the changes take, with the labels that the repository lacks. */
export function writesFor({ repositoryLabels, epic }: Snapshot, changes: Changes): number {
  const { add, rewrite } = changes;
  const drafts = [...add, ...rewrite.map(({ draft }) => draft)];
  const labels = new Set(
    drafts.flatMap((draft) => draft.labels).filter((label) => !hasLabel(repositoryLabels, label)),
  );
  const continuations = drafts
    .filter(isLong)
    .flatMap(({ marker, text }) => bodyFor({ epic: epic.number, ...marker }, text).rest);
  const texts = drafts.length + continuations.length + suggestions(changes).length;
  return labels.size + texts + countRearrangements(changes);
}

export interface Applied {
  finished: boolean;
  created: number;
  /** The issue number of each draft, or 0. */
  numbers: number[];
  warnings: string[];
}

/** Makes the changes for as long as `mayWrite` allows. A later run sees on GitHub which are made, and does the rest. */
export async function applyChanges(
  { context, snapshot }: Job,
  changes: Changes,
  stored: StoredPlan,
  { mayWrite, isResumed }: { mayWrite: () => boolean; isResumed: boolean },
): Promise<Applied> {
  const { github, log } = context;
  const { epic } = snapshot;
  const issues = new Map<string, IssueRef>(
    withDescendants(epic).map((ticket) => [identityOf(ticket), ticket]),
  );
  const issue = (identity: string | undefined) => {
    const found = identity === undefined ? epic : issues.get(identity);
    if (found) return found;
    throw new Error(`The plan names ${identity}, which has no ticket.`);
  };
  const drafts = new Map(changes.drafts.map((draft) => [draft.identity, draft]));
  const render = ({ marker, text }: Draft) =>
    bodyFor({ epic: epic.number, ...marker, ...(stored.revises && { plan: stored.id }) }, text);
  const hintMatcher =
    changes.add.length > 0
      ? await loadHintMatcher(
          github,
          snapshot,
          changes.add.map(({ hints }) => hints),
        )
      : undefined;
  let newest = [...issues.values()].reduce((most, { number }) => Math.max(most, number), 0);
  let created = 0;
  const mayHaveOrphans = isResumed && changes.add.length > 0;
  const earlier = mayHaveOrphans ? await ownIssuesSince(github, stored.at, newest) : [];

  const create = async (draft: Draft) => {
    const { body, rest } = render(draft);
    const placed = hintMatcher?.place(draft.hints);
    const labels = [...(await ensureLabels(github, snapshot, draft.labels)), ...(placed?.labels ?? [])];
    const made = await createSubIssue(
      github,
      issue(draft.parent),
      { ...placed, title: draft.title, body, labels },
      newest,
      earlier,
    );
    issues.set(draft.identity, made);
    newest = Math.max(newest, made.number);
    created++;
    log(`Created #${made.number} ${oneLine(draft.title)}`);
    await keepContinuations(github, { number: made.number, comments: [] }, rest);
  };
  const rewrite = async ({ ticket, draft }: Changes['rewrite'][number]) => {
    const { body, rest } = render(draft);
    const lacking = await ensureLabels(
      github,
      snapshot,
      draft.labels.filter((label) => !hasLabel(ticket.labels, label)),
    );
    await updateIssue(github, ticket, {
      title: draft.title,
      body,
      ...(lacking.length > 0 && { labels: [...ticket.labels, ...lacking] }),
    });
    await keepContinuations(github, ticket, rest);
  };
  const suggest = async ({ ticket, draft }: Changes['rewrite'][number]) => {
    if (notesOf(ticket, 'suggestion').some(({ plan }) => plan === stored.id)) return;
    const text = blocks(
      'The new plan would change this ticket. It was left as it is, because people have edited it. Take from this what you want:',
      fence(truncate(blocks(draft.title, draft.text), MAX_BODY / 2), 'markdown'),
    );
    await postNote(github, ticket, 'suggestion', { ticket: ticket.number, plan: stored.id }, text);
  };
  const each = <T>(items: T[], write: (item: T) => Promise<void>) => items.map((item) => () => write(item));
  const between =
    (write: typeof addBlocker) =>
    ([one, other]: Pair) =>
      write(github, issue(one), issue(other));
  const [added, moved] = [new Set(changes.add), new Set(changes.move)];

  // Bodies are rewritten early, so that people have had little time to edit them since they were read.
  const steps = [
    ...each(changes.reopen, (ticket) =>
      updateIssue(github, ticket, { state: 'open', state_reason: 'reopened' }),
    ),
    ...each(changes.rewrite, rewrite),
    ...each(
      changes.written.filter(
        ({ ticket, draft }) => isLong(draft) || (stored.revises && notesOf(ticket, 'continued').length > 0),
      ),
      ({ ticket, draft }) => keepContinuations(github, ticket, render(draft).rest),
    ),
    ...each(
      changes.drafts.filter((draft) => added.has(draft) || moved.has(draft)),
      (draft) =>
        added.has(draft) ? create(draft) : moveSubIssue(github, issue(draft.identity), issue(draft.parent)),
    ),
    ...each(changes.reorder, ([task, next]) =>
      placeBefore(github, issue(drafts.get(task)?.parent), issue(task), issue(next)),
    ),
    ...each(changes.unlink, between(removeBlocker)),
    ...each(changes.link, between(addBlocker)),
    ...each(changes.close, ({ identity, status }) => updateIssue(github, issue(identity), closing(status))),
    ...each(changes.drop, (ticket) =>
      updateIssue(github, ticket, { state: 'closed', state_reason: 'not_planned' }),
    ),
    ...each(suggestions(changes), suggest),
  ];
  const pending = steps.reverse();
  do await pending.pop()?.();
  while (pending.length > 0 && mayWrite());
  return {
    finished: pending.length === 0,
    created,
    numbers: changes.drafts.map(({ identity }) => issues.get(identity)?.number ?? 0),
    warnings: [...(hintMatcher?.unmatched ?? [])],
  };
}
