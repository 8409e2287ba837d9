import { z } from 'zod';
import { changeFor, type Mark } from '../model/cascade.js';
import { hasLabel, LABELS, type Label } from '../model/names.js';
import type { Snapshot } from '../model/snapshot.js';
import type { Ticket } from '../model/ticket.js';
import { ignored, type GitHub } from './client.js';
import { absentIfNotFound, Refusal } from './failure.js';

const issueRef = z.object({ number: z.number(), id: z.number() });
export type IssueRef = z.infer<typeof issueRef>;

const firstLine = (body: string | null | undefined) => body?.split('\n', 1)[0];

/** The parent is set in the same write, so that a crash leaves no orphan. The body's marker identifies it. */
export function createSubIssue(
  github: GitHub,
  parent: IssueRef,
  issue: { title: string; body: string; labels: string[] },
): Promise<IssueRef> {
  return github.write({
    route: 'POST /issues',
    parameters: { ...issue, parent_issue_id: parent.id },
    needs: 'issues: write',
    answer: issueRef,
    ifLost: async () => {
      const children = await github.readPages({
        route: 'GET /issues/{issue_number}/sub_issues',
        parameters: { issue_number: parent.number },
        needs: 'issues: read',
        answer: z.array(issueRef.extend({ body: z.string().nullish() })),
      });
      return children.find(({ body }) => firstLine(body) === firstLine(issue.body));
    },
  });
}

export async function addBlocker(github: GitHub, issue: IssueRef, blocker: IssueRef): Promise<void> {
  await github.write({
    route: 'POST /issues/{issue_number}/dependencies/blocked_by',
    parameters: { issue_number: issue.number, issue_id: blocker.id },
    needs: 'issues: write',
    answer: ignored,
    ifLost: async () => {
      const blockers = await github.readPages({
        route: 'GET /issues/{issue_number}/dependencies/blocked_by',
        parameters: { issue_number: issue.number },
        needs: 'issues: read',
        answer: z.array(issueRef),
      });
      return blockers.find(({ id }) => id === blocker.id);
    },
  });
}

/** Gives the labels as the repository spells them, and creates those that it lacks. */
export async function ensureLabels(github: GitHub, snapshot: Snapshot, wanted: Label[]): Promise<string[]> {
  for (const name of wanted.filter((label) => !hasLabel(snapshot.repositoryLabels, label))) {
    await github
      .write({
        route: 'POST /labels',
        parameters: { name, ...LABELS[name] },
        needs: 'issues: write',
        answer: ignored,
        ifLost: 'repeat',
      })
      .catch((error: unknown) => {
        // Another run, or a try whose answer was lost, has just made it.
        if (!(error instanceof Refusal && error.message.includes('already_exists'))) throw error;
      });
    snapshot.repositoryLabels.push(name);
  }
  return wanted.map(
    (label) => snapshot.repositoryLabels.find((name) => name.toLowerCase() === label) ?? label,
  );
}

const FRESH_SECONDS = 10;

/** A write replaces all labels, so an old list would erase what people have added since. */
async function refreshLabels(github: GitHub, snapshot: Snapshot, ticket: Ticket): Promise<void> {
  if (Date.parse(github.now()) - Date.parse(snapshot.now) < FRESH_SECONDS * 1000) return;
  const { labels } = await github.read({
    route: 'GET /issues/{issue_number}',
    parameters: { issue_number: ticket.number },
    needs: 'issues: read',
    answer: z.object({ labels: z.array(z.object({ name: z.string() })) }),
  });
  ticket.labels = labels.map(({ name }) => name);
}

/** One write for each ticket that differs from its mark. */
export async function applyMarks(github: GitHub, snapshot: Snapshot, marks: Mark[]): Promise<void> {
  for (const { ticket, label } of marks) {
    if (changeFor({ ticket, label })) await refreshLabels(github, snapshot, ticket).catch(absentIfNotFound);
    const change = changeFor({ ticket, label });
    if (!change) continue;
    const labels = [...change.kept, ...(await ensureLabels(github, snapshot, label ? [label] : []))];
    await github
      .write({
        route: 'PATCH /issues/{issue_number}',
        parameters: {
          issue_number: ticket.number,
          labels,
          ...(change.close && { state: 'closed', state_reason: 'completed' }),
        },
        needs: 'issues: write',
        answer: ignored,
        ifLost: 'repeat',
      })
      .catch(absentIfNotFound);
    ticket.labels = labels;
    ticket.open &&= !change.close;
  }
}
