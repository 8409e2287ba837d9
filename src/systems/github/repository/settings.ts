import { z } from 'zod';
import { hasLabel } from '../../../domain/tickets/names.js';
import type { Call, GitHub } from '../client/client.js';
import { isRefusal } from '../client/failure.js';

/** Few tokens may read these settings, so a refusal only means that the answer is unknown. */
function unlessHidden(error: unknown): undefined {
  if (isRefusal(error, 403, 404, 422)) return undefined;
  throw error;
}

function readSetting<T>(github: GitHub, call: Omit<Call<T>, 'needs'>): Promise<T | undefined> {
  return github.read({ ...call, needs: 'administration: read' }).catch(unlessHidden);
}

export function areActionsEnabled(github: GitHub): Promise<boolean | undefined> {
  const answer = z.object({ enabled: z.boolean() }).transform(({ enabled }) => enabled);
  return readSetting(github, { route: 'GET /actions/permissions', answer });
}

export function mayActionsOpenPulls(github: GitHub): Promise<boolean | undefined> {
  const answer = z
    .object({ can_approve_pull_request_reviews: z.boolean() })
    .transform((setting) => setting.can_approve_pull_request_reviews);
  return readSetting(github, { route: 'GET /actions/permissions/workflow', answer });
}

/** The names of the secrets that workflows can use: the repository's own, and those that its organisation shares. */
export async function secretNames(github: GitHub): Promise<string[] | undefined> {
  const answer = z
    .object({ secrets: z.array(z.object({ name: z.string() })) })
    .transform(({ secrets }) => secrets.map(({ name }) => name));
  const list = (call: { route: string }) =>
    github.readPages({ ...call, needs: 'secrets: read', answer }).catch(unlessHidden);
  const own = await list({ route: 'GET /actions/secrets' });
  return own && [...own, ...((await list({ route: 'GET /actions/organization-secrets' })) ?? [])];
}

export interface Abilities {
  /** The repository role of a person's token. GitHub reports none for Apps and workflows. */
  permission: string | null;
  issues: boolean;
  subIssues: boolean;
  blockers: boolean;
  epicLabel: boolean;
}

export async function readAbilities(github: GitHub): Promise<Abilities> {
  const query = `query ($owner: String!, $repo: String!) {
    __type(name: "Issue") { fields { name } }
    repository(owner: $owner, name: $repo) {
      viewerPermission hasIssuesEnabled labels(first: 100, query: "type::epic") { nodes { name } }
    }
  }`;
  const names = z.array(z.object({ name: z.string() })).transform((nodes) => nodes.map(({ name }) => name));
  const answer = z.object({
    __type: z.object({ fields: names }),
    repository: z.object({
      viewerPermission: z.string().nullable(),
      hasIssuesEnabled: z.boolean(),
      labels: z.object({ nodes: names }),
    }),
  });
  const { __type, repository } = await github.query(
    query,
    { owner: github.owner, repo: github.repo },
    answer,
  );
  return {
    permission: repository.viewerPermission,
    issues: repository.hasIssuesEnabled,
    subIssues: __type.fields.includes('subIssues'),
    blockers: __type.fields.includes('blockedBy'),
    epicLabel: hasLabel(repository.labels.nodes, 'type::epic'),
  };
}
