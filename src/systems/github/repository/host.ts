// The repository that hosts Epicline, as a caller's `uses` names it.
import { z } from 'zod';
import type { GitHub } from '../client/client.js';
import { unlessHidden } from './settings.js';

export interface HostName {
  /** `OWNER/REPO` */
  repository: string;
  ref: string;
}

export interface Host {
  /** If the ref is an annotated tag, the commit behind it. */
  annotatedCommit: string | undefined;
  /** The text of each workflow at the ref, by file name. Empty if there is no such ref. */
  workflows: Map<string, string>;
  /** Whether it and this repository both belong to organisations, which could then share an enterprise. */
  areOrganisations: boolean;
}

const QUERY = `query ($owner: String!, $repo: String!, $hostOwner: String!, $hostRepo: String!, $tag: String!, $folder: String!) {
  own: repository(owner: $owner, name: $repo) { isInOrganization }
  host: repository(owner: $hostOwner, name: $hostRepo) {
    isInOrganization
    tag: ref(qualifiedName: $tag) { target { ... on Tag { target { oid } } } }
    folder: object(expression: $folder) { ... on Tree { entries { name object { ... on Blob { text } } } } }
  }
}`;

const owned = z.object({ isInOrganization: z.boolean() });
const entry = z.object({ name: z.string(), object: z.object({ text: z.string().nullish() }).nullable() });
const answer = z.object({
  own: owned,
  host: owned.extend({
    tag: z.object({ target: z.object({ target: z.object({ oid: z.string() }).optional() }) }).nullable(),
    folder: z.object({ entries: z.array(entry).nullish() }).nullable(),
  }),
});

/** Gives nothing if the repository does not exist, or this token may not see it. */
export async function readHost(github: GitHub, { repository, ref }: HostName): Promise<Host | undefined> {
  const [hostOwner, hostRepo] = repository.split('/');
  const variables = {
    owner: github.owner,
    repo: github.repo,
    hostOwner,
    hostRepo,
    tag: `refs/tags/${ref.replace(/^refs\/tags\//, '')}`,
    folder: `${ref}:.github/workflows`,
  };
  const found = await github.query(QUERY, variables, answer, 'contents: read').catch(unlessHidden);
  if (!found) return undefined;
  const { own, host } = found;
  return {
    annotatedCommit: host.tag?.target.target?.oid,
    workflows: new Map(host.folder?.entries?.map(({ name, object }) => [name, object?.text ?? ''])),
    areOrganisations: own.isInOrganization && host.isInOrganization,
  };
}
