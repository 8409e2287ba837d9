import { z } from 'zod';
import { ignored, type GitHub } from '../client/client.js';
import { absentIfNotFound, Refusal } from '../client/failure.js';
import { issueRef, type IssueRef } from './issues.js';

export async function placeBefore(
  github: GitHub,
  parent: IssueRef,
  issue: IssueRef,
  next: IssueRef,
): Promise<void> {
  await github.write({
    route: 'PATCH /issues/{issue_number}/sub_issues/priority',
    parameters: { issue_number: parent.number, sub_issue_id: issue.id, before_id: next.id },
    needs: 'issues: write',
    answer: ignored,
    ifLost: 'repeat',
  });
}

export async function removeBlocker(github: GitHub, issue: IssueRef, blocker: IssueRef): Promise<void> {
  await github
    .write({
      route: 'DELETE /issues/{issue_number}/dependencies/blocked_by/{issue_id}',
      parameters: { issue_number: issue.number, issue_id: blocker.id },
      needs: 'issues: write',
      answer: ignored,
      ifLost: 'repeat',
    })
    .catch(absentIfNotFound);
}

export async function addBlocker(github: GitHub, issue: IssueRef, blocker: IssueRef): Promise<void> {
  await github
    .write({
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
    })
    .catch((error: unknown) => {
      // The link was there, and a list did not show it yet.
      if (!(error instanceof Refusal && /already been taken/.test(error.message))) throw error;
    });
}
