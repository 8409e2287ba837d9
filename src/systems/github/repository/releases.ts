import { z } from 'zod';
import { truncate } from '../../../base/markdown/escape.js';
import { HaltError } from '../../../domain/halt.js';
import { isPrerelease, splitTag } from '../../../domain/version.js';
import type { GitHub } from '../client/client.js';
import { absentIfNotFound, isRefusal } from '../client/failure.js';

const MAX_NOTES = 125_000;

export const NEWEST_TAGS =
  'refs(refPrefix: "refs/tags/", first: 100, orderBy: { field: TAG_COMMIT_DATE, direction: DESC })';

function isFullRelease(tag: string): boolean {
  const version = splitTag(tag)?.version;
  return version !== undefined && !isPrerelease(version);
}

/** Whether a release was tagged on one of the newest 100 commits that `other` has and the branch lacks. */
export async function lacksRelease(github: GitHub, branch: string, other: string): Promise<boolean> {
  const query = `query ($owner: String!, $repo: String!, $branch: String!, $other: String!) {
    repository(owner: $owner, name: $repo) {
      ref(qualifiedName: $branch) { compare(headRef: $other) { commits(last: 100) { nodes { oid } } } }
      tags: ${NEWEST_TAGS} { nodes { name target { oid ... on Tag { target { oid } } } } }
    }
  }`;
  const object = z.object({ oid: z.string() });
  const tag = z.object({ name: z.string(), target: object.extend({ target: object.optional() }) });
  const answer = z.object({
    ref: z.object({ compare: z.object({ commits: z.object({ nodes: z.array(object) }) }) }).nullable(),
    tags: z.object({ nodes: z.array(tag) }),
  });
  const variables = { branch: `refs/heads/${branch}`, other };
  const { ref, tags } = await github.queryRepository(query, variables, answer, 'contents: read');
  const lacking = new Set(ref?.compare.commits.nodes.map(({ oid }) => oid));
  return tags.nodes.some(
    ({ name, target }) => isFullRelease(name) && lacking.has((target.target ?? target).oid),
  );
}

const releaseSchema = z.object({
  html_url: z.string(),
  published_at: z.string().nullable(),
  author: z.object({ login: z.string() }).nullish(),
});

function published({ html_url, author }: z.infer<typeof releaseSchema>): PublishedRelease {
  return { url: html_url, startsWorkflows: !!author && author.login !== 'github-actions[bot]' };
}

export interface PublishedRelease {
  url: string;
  /** False if the default token made it. */
  startsWorkflows: boolean;
  /** When an earlier run published it. Absent if this one did. */
  earlier?: string;
}

/** Creates the tag and its release in one write, unless the release exists. */
export async function ensureRelease(
  github: GitHub,
  { tag, commit, notes, prerelease }: { tag: string; commit: string; notes: string; prerelease: boolean },
): Promise<PublishedRelease> {
  const find = () =>
    github
      .read({
        route: 'GET /releases/tags/{tag}',
        parameters: { tag },
        needs: 'contents: read',
        answer: releaseSchema,
      })
      .catch(absentIfNotFound);
  const found = await find();
  if (found) return { ...published(found), earlier: found.published_at ?? github.now() };
  const body = truncate(notes, MAX_NOTES);
  const created = await github
    .write({
      route: 'POST /releases',
      // `legacy` keeps a lower version that merged late from showing as the latest.
      parameters: {
        tag_name: tag,
        target_commitish: commit,
        name: tag,
        body,
        prerelease,
        make_latest: 'legacy',
      },
      needs: 'contents: write',
      answer: releaseSchema,
      ifLost: find,
    })
    .catch((error: unknown) => {
      if (!isRefusal(error, 403, 404)) throw error;
      throw new HaltError(
        error.code,
        `${error.message} GitHub also refuses the tag if the default branch's workflows have changed since the merge.`,
        `Check that the token has \`contents: write\`. If it has, run \`git push origin ${commit}:refs/tags/${tag}\` yourself.`,
      );
    });
  return published(created);
}
