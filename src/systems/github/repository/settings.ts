import { z } from 'zod';
import { hasLabel } from '../../../domain/tickets/names.js';
import type { Call, GitHub } from '../client/client.js';
import { isRefusal } from '../client/failure.js';

/** Few tokens may read these settings, so a refusal only means that the answer is unknown. */
export function unlessHidden(error: unknown): undefined {
  if (isRefusal(error, 403, 404, 409, 422)) return undefined;
  throw error;
}

function readSetting<T>(github: GitHub, call: Omit<Call<T>, 'needs'>): Promise<T | undefined> {
  return github.read({ ...call, needs: 'administration: read' }).catch(unlessHidden);
}

const allowListSchema = z.object({
  github_owned_allowed: z.boolean().default(false),
  verified_allowed: z.boolean().default(false),
  patterns_allowed: z.array(z.string()).default([]),
});

/** What may run beside the actions of the repository's own owner. */
export type AllowList = z.infer<typeof allowListSchema>;

export interface ActionsPolicy {
  enabled: boolean;
  mustBePinned: boolean;
  /** Absent if every action is allowed. */
  allowList?: AllowList;
}

export async function readActionsPolicy(github: GitHub): Promise<ActionsPolicy | undefined> {
  const answer = z.object({
    enabled: z.boolean(),
    allowed_actions: z.string().default('all'),
    sha_pinning_required: z.boolean().default(false),
  });
  const setting = await readSetting(github, { route: 'GET /actions/permissions', answer });
  if (!setting) return undefined;
  const policy = { enabled: setting.enabled, mustBePinned: setting.sha_pinning_required };
  if (setting.allowed_actions === 'all') return policy;
  if (setting.allowed_actions === 'local_only') return { ...policy, allowList: allowListSchema.parse({}) };
  const allowList = await readSetting(github, {
    route: 'GET /actions/permissions/selected-actions',
    answer: allowListSchema,
  });
  return allowList && { ...policy, allowList };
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
