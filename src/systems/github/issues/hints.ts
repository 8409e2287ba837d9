import { z } from 'zod';
import type { GitHub } from '../client/client.js';
import { userSchema } from './comments.js';

const milestone = z.object({ number: z.number(), title: z.string() });
export type Milestone = z.infer<typeof milestone>;

/** The people on an issue, and its milestone. An assigned bot would start work of its own, so it is left out. */
export async function placementOf(
  github: GitHub,
  number: number,
): Promise<{ assignees: string[]; milestone: number | undefined }> {
  const issue = await github.read({
    route: 'GET /issues/{issue_number}',
    parameters: { issue_number: number },
    needs: 'issues: read',
    answer: z.object({ assignees: z.array(userSchema).nullish(), milestone: milestone.nullish() }),
  });
  return {
    assignees: (issue.assignees ?? []).filter(({ type }) => type === 'User').map(({ login }) => login),
    milestone: issue.milestone?.number,
  };
}

/** The people who can be assigned. GitHub refuses a whole new issue if it names anyone else. */
export async function assignableLogins(github: GitHub): Promise<string[]> {
  const users = await github.readPages({
    route: 'GET /assignees',
    needs: 'issues: read',
    answer: z.array(userSchema),
  });
  return users.map(({ login }) => login);
}

export function openMilestones(github: GitHub): Promise<Milestone[]> {
  return github.readPages({ route: 'GET /milestones', needs: 'issues: read', answer: z.array(milestone) });
}
