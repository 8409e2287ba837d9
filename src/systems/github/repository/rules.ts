// Rulesets and classic branch protection. Each reader gives nothing if the token may not look.
import { z } from 'zod';
import type { GitHub } from '../client/client.js';
import { isRefusal } from '../client/failure.js';
import { allNodes, PAGE, pageOf } from '../client/paging.js';
import { unlessHidden } from './settings.js';

const ruleSchema = z.object({ type: z.string(), parameters: z.record(z.string(), z.unknown()).nullish() });
export type Rule = z.infer<typeof ruleSchema>;

/** For `.catch()`. A plan without rulesets says so, and then none can be in force. */
function noneOrHidden(error: unknown): [] | undefined {
  return isRefusal(error, 403) && /upgrade/i.test(error.message) ? [] : unlessHidden(error);
}

/** The rulesets' rules for a branch, which need not exist. */
export function branchRules(github: GitHub, branch: string): Promise<Rule[] | undefined> {
  return github
    .readPages({
      route: 'GET /rules/branches/{branch}',
      parameters: { branch },
      needs: 'metadata: read',
      answer: z.array(ruleSchema),
    })
    .catch(noneOrHidden);
}

const refPatterns = z.array(z.string()).default([]);
const rulesetSchema = z.object({
  name: z.string(),
  conditions: z
    .object({ ref_name: z.object({ include: refPatterns, exclude: refPatterns }).optional() })
    .nullish(),
  rules: z.array(ruleSchema).default([]),
  bypass_actors: z.array(z.object({ actor_type: z.string() })).default([]),
});
export type Ruleset = z.infer<typeof rulesetSchema>;

async function readTagRulesets(github: GitHub): Promise<Ruleset[]> {
  const needs = 'metadata: read';
  const listed = await github.readPages({
    route: 'GET /rulesets',
    parameters: { includes_parents: true },
    needs,
    answer: z.array(z.object({ id: z.number(), target: z.string().optional(), enforcement: z.string() })),
  });
  const active = listed.filter(({ target, enforcement }) => target === 'tag' && enforcement === 'active');
  return Promise.all(
    active.map(({ id }) =>
      github.read({
        route: 'GET /rulesets/{ruleset_id}',
        parameters: { ruleset_id: id },
        needs,
        answer: rulesetSchema,
      }),
    ),
  );
}

/** The active rulesets for tags, the organisation's too. GitHub has no route that gives the rules for one tag. */
export function tagRulesets(github: GitHub): Promise<Ruleset[] | undefined> {
  return readTagRulesets(github).catch(noneOrHidden);
}

/** Each switch of a classic protection, with the type of the ruleset's rule that does the same. */
const CLASSIC_SWITCHES = {
  blocksCreations: 'creation',
  restrictsPushes: 'update',
  lockBranch: 'update',
  requiresCommitSignatures: 'required_signatures',
  requiresLinearHistory: 'required_linear_history',
  requiresApprovingReviews: 'pull_request',
  requiresStatusChecks: 'required_status_checks',
  requiresDeployments: 'required_deployments',
};

export interface ClassicProtection {
  pattern: string;
  rules: Rule[];
}

const protectionNode = z
  .looseObject({ pattern: z.string(), allowsDeletions: z.boolean() })
  .transform((node): ClassicProtection => {
    const types = Object.entries(CLASSIC_SWITCHES).flatMap(([name, type]) => (node[name] ? type : []));
    if (!node.allowsDeletions) types.push('deletion');
    return { pattern: node.pattern, rules: types.map((type) => ({ type })) };
  });

/** Oldest first. `permission` is the token's role: GitHub shows anyone but an administrator an empty list. */
export async function classicProtections(
  github: GitHub,
  permission: string | null,
): Promise<ClassicProtection[] | undefined> {
  if (permission !== null && permission !== 'ADMIN') return undefined;
  const query = `query ($owner: String!, $repo: String!, $after: String) {
    repository(owner: $owner, name: $repo) {
      page: branchProtectionRules(first: 100, after: $after) {
        ${PAGE} nodes { pattern allowsDeletions ${Object.keys(CLASSIC_SWITCHES).join(' ')} }
      }
    }
  }`;
  const answer = z.object({ page: pageOf(protectionNode) });
  const page = async (after: string | null) =>
    (await github.queryRepository(query, { after }, answer, 'administration: read')).page;
  return page(null)
    .then((first) => allNodes(first, page))
    .catch(unlessHidden);
}
