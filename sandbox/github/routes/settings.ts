import type { Request, Route } from '../call.js';

const secretView = (name: string) => ({
  name,
  created_at: '2026-01-01T00:00:00Z',
  updated_at: '2026-01-01T00:00:00Z',
});

const secrets = (names: string[], page: Request['page']) => ({
  total_count: names.length,
  secrets: page(names).map(secretView),
});

const routes: Route[] = [
  ['GET /actions/permissions', 'administration:read', () => ({ enabled: true, allowed_actions: 'all' })],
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
