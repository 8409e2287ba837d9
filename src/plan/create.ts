import { addBlocker, createSubIssue, ensureLabels, type IssueRef } from '../github/issues.js';
import { oneLine, visible } from '../markdown/escape.js';
import { withMarker } from '../model/marker.js';
import { plannedStories, type Plan } from '../model/plan.js';
import { identityOf, withDescendants } from '../model/ticket.js';
import type { Job } from '../step/job.js';
import { draftsOf, type Draft } from './drafts.js';

/** Creates the tickets and links that do not exist yet, and counts the new tickets. */
export async function createTickets({ context, snapshot }: Job, plan: Plan): Promise<number> {
  const { github, log } = context;
  const { epic } = snapshot;
  const existing = new Map(withDescendants(epic).map((ticket) => [identityOf(ticket), ticket]));
  const created = new Map<string, IssueRef>();
  const find = (identity: string) => existing.get(identity) ?? created.get(identity);

  const ensure = async (parent: IssueRef, { marker, title, text, labels, children }: Draft) => {
    let issue = find(identityOf(marker));
    if (!issue) {
      issue = await createSubIssue(github, parent, {
        title: visible(title).replaceAll('\n', ' '),
        body: withMarker('ticket', { epic: epic.number, ...marker }, text),
        labels: await ensureLabels(github, snapshot, labels),
      });
      created.set(identityOf(marker), issue);
      log(`Created #${issue.number} ${oneLine(title)}`);
    }
    for (const child of children) await ensure(issue, child);
  };
  for (const each of draftsOf(plan, epic.title)) await ensure(epic, each);

  const storyNamed = (key: string) => identityOf({ kind: 'story', key });
  for (const { key, depends_on } of plannedStories(plan)) {
    const story = find(storyNamed(key));
    const linked = existing.get(storyNamed(key))?.blockers ?? [];
    for (const blocker of [...new Set(depends_on)].map((other) => find(storyNamed(other)))) {
      if (story && blocker && !linked.some(({ id }) => id === blocker.id))
        await addBlocker(github, story, blocker);
    }
  }
  return created.size;
}
