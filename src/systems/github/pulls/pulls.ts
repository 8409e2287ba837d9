import { z } from 'zod';
import { blocks } from '../../../base/markdown/blocks.js';
import { inertInCommit, plain, truncate } from '../../../base/markdown/escape.js';
import { HaltError } from '../../../domain/halt.js';
import { MAX_BODY, withMarker, type Marker } from '../../../domain/markers/marker.js';
import { ignored, type GitHub } from '../client/client.js';
import { absentIfNotFound } from '../client/failure.js';

const side = z.object({ sha: z.string(), ref: z.string() });
const pullSchema = z.object({
  number: z.number(),
  title: z.string(),
  body: z.string().nullable(),
  base: side,
  head: side,
  merged_at: z.string().nullish(),
});
export type PullRequest = z.infer<typeof pullSchema>;

export async function readPull(github: GitHub, number: number): Promise<PullRequest> {
  const call = { route: 'GET /pulls/{pull_number}', needs: 'pull-requests: read', answer: pullSchema };
  const pull = await github.read({ ...call, parameters: { pull_number: number } }).catch(absentIfNotFound);
  if (pull) return pull;
  throw missingPull(github, number);
}

export function missingPull({ connection }: GitHub, number: number): HaltError {
  return new HaltError(
    'missing-ticket',
    `${connection.repository} has no pull request #${number}.`,
    'Give the number of a pull request.',
  );
}

/** `head` is `OWNER:BRANCH`. */
export function openPullsFrom(github: GitHub, head: string): Promise<PullRequest[]> {
  const parameters = { head, state: 'open' };
  return github.readPages({
    route: 'GET /pulls',
    parameters,
    needs: 'pull-requests: read',
    answer: z.array(pullSchema),
  });
}

export interface PullDraft {
  head: string;
  base: string;
  title: string;
  /** Absent where no ticket stands behind it, so that it is gated like anyone else's. */
  marker?: Marker<'pull'>;
  text: string;
}

/** A squash can make the body a commit message, where a code span no longer keeps a keyword from acting. */
function bodyOf(marker: PullDraft['marker'], given: string): string {
  const text = blocks(marker?.closes && `Closes #${marker.ticket}`, inertInCommit(given));
  return truncate(marker ? withMarker('pull', marker, text) : text, MAX_BODY);
}

export async function openPull(
  github: GitHub,
  { head, base, title, marker, text }: PullDraft,
): Promise<number> {
  const body = bodyOf(marker, text);
  const { number } = await github.write({
    route: 'POST /pulls',
    // The title may become the subject of a commit on the default branch.
    parameters: { head, base, title: truncate(plain(title), 256), body },
    needs: 'pull-requests: write',
    answer: pullSchema,
    ifLost: async () =>
      (await openPullsFrom(github, `${github.owner}:${head}`)).find((pull) => pull.base.ref === base),
  });
  return number;
}

export async function updatePull(
  github: GitHub,
  number: number,
  marker: Marker<'pull'> | undefined,
  text: string,
  title?: string,
): Promise<void> {
  await github.write({
    route: 'PATCH /pulls/{pull_number}',
    parameters: {
      pull_number: number,
      title: title && truncate(plain(title), 256),
      body: bodyOf(marker, text),
    },
    needs: 'pull-requests: write',
    answer: ignored,
    ifLost: 'repeat',
  });
}

export async function closePull(github: GitHub, number: number): Promise<void> {
  await github.write({
    route: 'PATCH /pulls/{pull_number}',
    parameters: { pull_number: number, state: 'closed' },
    needs: 'pull-requests: write',
    answer: ignored,
    ifLost: 'repeat',
  });
}

/** The pull request that has this commit as its head, or that was merged as it. */
export async function pullOfCommit(github: GitHub, commit: string): Promise<number | undefined> {
  const pull = z.object({
    number: z.number(),
    head: z.object({ sha: z.string() }),
    merge_commit_sha: z.string().nullish(),
  });
  const pulls = await github.readPages({
    route: 'GET /commits/{commit_sha}/pulls',
    parameters: { commit_sha: commit },
    needs: 'pull-requests: read',
    answer: z.array(pull),
  });
  return pulls.find(({ head, merge_commit_sha }) => [head.sha, merge_commit_sha].includes(commit))?.number;
}
