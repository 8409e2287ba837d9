import { z } from 'zod';
import { HaltError } from '../../../domain/halt.js';
import { ignored, type GitHub } from '../client/client.js';
import { isRefusal, Refusal } from '../client/failure.js';
import { userSchema } from './comments.js';
import { labelledIssue, requireLabels } from './labels.js';

export const issueRef = z.object({ number: z.number(), id: z.number() });
export type IssueRef = z.infer<typeof issueRef>;

const firstLine = (body: string | null | undefined) => body?.split('\n', 1)[0];

export interface NewIssue {
  title: string;
  body: string;
  labels: string[];
  assignees?: string[];
  milestone?: number;
}

export const foundIssue = issueRef.extend({
  ...labelledIssue.shape,
  body: z.string().nullish(),
  user: userSchema.nullish(),
  parent_issue_url: z.string().nullish(),
});
export type FoundIssue = z.infer<typeof foundIssue>;

/** For reading all the issues that lists do not show yet. A discussion takes a number too. */
export const UNLISTED = { most: Infinity, gaps: 3 };

/** How many issues that others opened meanwhile may come before a lost one. */
const MAX_PROBES = 5;

/**
 * Reads the issues after a number one by one, since lists lag behind writes. It looks past `gaps` unused
 * numbers in a row, and past any issue that was deleted or transferred.
 */
export async function issuesAfter(
  github: GitHub,
  number: number,
  { most = MAX_PROBES, gaps = 0 } = {},
): Promise<FoundIssue[]> {
  const issues: FoundIssue[] = [];
  for (let next = number + 1, last = number; issues.length < most && next <= last + gaps + 1; next++) {
    const parameters = { issue_number: next };
    const issue = await github
      .read({ route: 'GET /issues/{issue_number}', parameters, needs: 'issues: read', answer: foundIssue })
      .catch((error: unknown) => {
        if (!(error instanceof Refusal)) throw error;
        if (error.code === 'missing-ticket') last = next;
      });
    if (!issue) continue;
    issues.push(issue);
    last = next;
  }
  return issues;
}

/**
 * The parent is set in the same write, so that a crash leaves no orphan. The body's marker identifies it.
 * `newest` is the highest issue number that the caller knows. If it is among `earlier`, it is not made again.
 */
export async function createSubIssue(
  github: GitHub,
  parent: IssueRef,
  issue: NewIssue,
  newest = parent.number,
  earlier: FoundIssue[] = [],
): Promise<IssueRef> {
  const isSame = ({ body }: FoundIssue) => firstLine(body) === firstLine(issue.body);
  const made =
    earlier.find(isSame) ??
    (await github.write({
      route: 'POST /issues',
      parameters: { ...issue, parent_issue_id: parent.id },
      needs: 'issues: write',
      answer: foundIssue,
      ifLost: async () =>
        (await subIssuesOf(github, parent)).find(isSame) ?? (await issuesAfter(github, newest)).find(isSame),
    }));
  // GitHub passes over a field that it does not know, and says nothing.
  if (!made.parent_issue_url) await moveSubIssue(github, made, parent);
  return { number: made.number, id: made.id };
}

export async function moveSubIssue(github: GitHub, issue: IssueRef, parent: IssueRef): Promise<void> {
  await github
    .write({
      route: 'POST /issues/{issue_number}/sub_issues',
      parameters: { issue_number: parent.number, sub_issue_id: issue.id, replace_parent: true },
      needs: 'issues: write',
      answer: ignored,
      // This also settles the 422 for an issue that is there already.
      ifLost: async () => (await subIssuesOf(github, parent)).find(({ id }) => id === issue.id),
    })
    .catch((error: unknown) => {
      if (!isRefusal(error, 404, 410, 422) || error.code === 'missing-ticket') throw error;
      throw new HaltError(
        'github-refused',
        `#${issue.number} could not be made a sub-issue of #${parent.number}. ${error.message}`,
        'Epicline needs sub-issues. Check that this GitHub has them and that the token may set them.',
      );
    });
}

export function subIssuesOf(github: GitHub, parent: IssueRef) {
  return github.readPages({
    route: 'GET /issues/{issue_number}/sub_issues',
    parameters: { issue_number: parent.number },
    needs: 'issues: read',
    answer: z.array(foundIssue),
  });
}

export interface IssueChange {
  title?: string;
  body?: string;
  labels?: string[];
  state?: 'open' | 'closed';
  state_reason?: 'completed' | 'not_planned' | 'reopened';
}

export async function updateIssue(github: GitHub, { number }: IssueRef, change: IssueChange): Promise<void> {
  const updated = await github.write({
    route: 'PATCH /issues/{issue_number}',
    parameters: { issue_number: number, ...change },
    needs: 'issues: write',
    answer: labelledIssue,
    ifLost: 'repeat',
  });
  requireLabels(updated, change.labels ?? []);
}
