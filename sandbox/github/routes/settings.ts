import type { Request, Route } from '../call.js';
import { found, HttpError } from '../errors.js';
import type { Hub } from '../hub.js';

const secretView = (name: string) => ({
  name,
  created_at: '2026-01-01T00:00:00Z',
  updated_at: '2026-01-01T00:00:00Z',
});

const secrets = (names: string[], page: Request['page']) => ({
  total_count: names.length,
  secrets: page(names).map(secretView),
});

function actionsPolicy({ hub }: Request) {
  const { allowedActions = 'all', shaPinningRequired = false } = hub.settings;
  return {
    enabled: true,
    allowed_actions: typeof allowedActions === 'string' ? allowedActions : 'selected',
    sha_pinning_required: shaPinningRequired,
  };
}

function allowList({ hub }: Request) {
  const { allowedActions } = hub.settings;
  if (typeof allowedActions !== 'object') throw new HttpError(409, 'Conflict');
  return allowedActions;
}

function setWorkflowPermissions({ hub, body }: Request<{ can_approve_pull_request_reviews: boolean }>) {
  hub.settings.actionsMayOpenPulls = body.can_approve_pull_request_reviews;
}

const rulesets = ({ settings, fullName }: Hub) =>
  (settings.tagRulesets ?? []).map((ruleset, index) => ({
    id: index + 1,
    target: 'tag',
    source: fullName,
    ...ruleset,
  }));

/** The list has neither conditions nor rules. */
function listRulesets({ hub, page }: Request) {
  return page(rulesets(hub)).map((ruleset) => ({ ...ruleset, conditions: undefined, rules: undefined }));
}

const routes: Route[] = [
  ['GET /actions/permissions', 'administration:read', actionsPolicy],
  ['GET /actions/permissions/selected-actions', 'administration:read', allowList],
  ['PUT /actions/permissions/workflow', 'administration:write', setWorkflowPermissions, 204],
  ['GET /rulesets', 'metadata:read', listRulesets],
  [
    'GET /rulesets/{ruleset_id}',
    'metadata:read',
    ({ hub, params }) => found(rulesets(hub)[Number(params.ruleset_id) - 1]),
  ],
  [
    'GET /actions/permissions/workflow',
    'administration:read',
    ({ hub }) => ({
      default_workflow_permissions: 'read',
      can_approve_pull_request_reviews: hub.settings.actionsMayOpenPulls,
    }),
  ],
  ['GET /actions/secrets', 'secrets:read', ({ hub, page }) => secrets(hub.settings.secretNames, page)],
  ['GET /actions/organization-secrets', 'secrets:read', ({ page }) => secrets([], page)],
];

export default routes;
