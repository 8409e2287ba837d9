import { z } from 'zod';
import { readMarker, withMarker } from '../../../domain/markers/marker.js';
import type { GitHub } from '../client/client.js';
import { couldBeOurs, userSchema } from './comments.js';

const LABEL = 'review::deferred';
const TITLE = 'Deferred review findings';
const TEXT =
  'The findings that reviews have put off gather here, a comment for each batch. A model wrote them. Close this issue to start a new list.';

const issue = z.object({ number: z.number(), body: z.string().nullish(), user: userSchema.nullable() });

/** Finds the issue for deferred findings. If a lagging list let two be created, the oldest is used. */
async function findBacklog(github: GitHub): Promise<z.infer<typeof issue> | undefined> {
  const parameters = { labels: LABEL, state: 'open', direction: 'asc' };
  const call = { route: 'GET /issues', parameters, needs: 'issues: read', answer: z.array(issue) };
  for (const each of await github.readPages(call)) {
    if ((await couldBeOurs(github, each.user)) && readMarker('backlog', each.body ?? '')) return each;
  }
  return undefined;
}

/** Lists miss an issue that is seconds old, so one that this client has opened is remembered. */
const opened = new WeakMap<GitHub, number>();

/** The number of the repository's one issue for deferred findings, which is opened on first need. */
export async function backlogIssue(github: GitHub): Promise<number> {
  const known = opened.get(github) ?? (await findBacklog(github))?.number;
  if (known) return known;
  const { number } = await github.write({
    route: 'POST /issues',
    parameters: { title: TITLE, body: withMarker('backlog', { ticket: 0 }, TEXT), labels: [LABEL] },
    needs: 'issues: write',
    answer: issue,
    ifLost: () => findBacklog(github),
  });
  opened.set(github, number);
  return number;
}
