import { z } from 'zod';
import type { GitHub } from '../client/client.js';
import { absentIfNotFound } from '../client/failure.js';

const known = new WeakMap<GitHub, Map<string, Promise<boolean>>>();

/** GitHub reports the maintain role as `write` and the triage role as `read`. */
export function hasWriteAccess(github: GitHub, username: string): Promise<boolean> {
  const answers = known.get(github) ?? new Map<string, Promise<boolean>>();
  const answer =
    answers.get(username) ??
    github
      .read({
        route: 'GET /collaborators/{username}/permission',
        parameters: { username },
        needs: 'contents: read',
        answer: z.object({ permission: z.string() }),
      })
      .catch(absentIfNotFound)
      .then((found) => found?.permission === 'admin' || found?.permission === 'write');
  known.set(github, answers.set(username, answer));
  return answer;
}

export const AUTHORED = 'viewerDidAuthor author { __typename login }';

export const authoredSchema = z.object({
  viewerDidAuthor: z.boolean(),
  author: z.object({ __typename: z.string(), login: z.string() }).nullable(),
});

/**
 * Whether an author's markers are trusted: those of Epicline itself and of people with write access, but not
 * of other bots.
 */
export async function isTrusted(github: GitHub, { author, viewerDidAuthor }: z.infer<typeof authoredSchema>) {
  if (!author) return false;
  if (author.__typename === 'Bot') return viewerDidAuthor || author.login === 'github-actions';
  return hasWriteAccess(github, author.login);
}

/** By the token's own permission, which GitHub leaves empty for an App. */
export function isReadOnly(permission: string | null | undefined): boolean {
  return permission === 'READ' || permission === 'TRIAGE';
}
