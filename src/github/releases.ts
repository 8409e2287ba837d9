import { z } from 'zod';
import type { GitHub } from './client.js';
import { absentIfNotFound } from './failure.js';

const releaseUrl = z.object({ html_url: z.string() }).transform(({ html_url }) => html_url);

/** Creates the tag and its release in one write, unless the release exists. Gives its address. */
export async function ensureRelease(
  github: GitHub,
  tag: string,
  commit: string,
  notes: string,
): Promise<string> {
  const find = () =>
    github
      .read({
        route: 'GET /releases/tags/{tag}',
        parameters: { tag },
        needs: 'contents: read',
        answer: releaseUrl,
      })
      .catch(absentIfNotFound);
  return (
    (await find()) ??
    github.write({
      route: 'POST /releases',
      parameters: { tag_name: tag, target_commitish: commit, name: tag, body: notes },
      needs: 'contents: write',
      answer: releaseUrl,
      ifLost: find,
    })
  );
}
