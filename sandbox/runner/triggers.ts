import type { HubEvent } from '../github/records.js';
import { only } from './definitions.js';
import type { Trigger, Workflow } from './workflow.js';

const PULL_TYPES = ['opened', 'synchronize', 'reopened'];

export function listensTo(workflow: Workflow, { name, payload, ref }: HubEvent) {
  if (!Object.hasOwn(workflow.on, name)) return false;
  if (name === 'workflow_dispatch' || name === 'schedule') return payload.workflow === workflow.path;
  const filter: Trigger = workflow.on[name] ?? {};
  only(`on.${name}`, filter, 'types', ...({ workflow_run: ['workflows'], push: ['branches'] }[name] ?? []));
  const { types = name === 'pull_request' ? PULL_TYPES : undefined, workflows, branches } = filter;
  if (workflows?.includes(workflow.name))
    throw new Error(`Workflow '${workflow.name}' cannot listen to itself.`);
  if (branches?.some((branch) => /[*?[!+]/.test(branch))) only('on.push', { 'branch patterns': true });
  return (
    (!types || [types].flat().includes(payload.action ?? '')) &&
    (!workflows || workflows.includes(payload.workflow_run?.name ?? '')) &&
    (!branches || branches.includes(ref.replace('refs/heads/', '')))
  );
}

/** What the default token does starts nothing, but for a dispatch. Runs for its pull requests wait for a person. */
export function admission({ name, caller, payload }: HubEvent) {
  if (!caller.isDefaultToken || name === 'workflow_dispatch') return 'run';
  return name === 'pull_request' && PULL_TYPES.includes(payload.action ?? '') ? 'hold' : 'ignore';
}

/** Such a run gets a read-only token and no secrets. */
export function isUntrusted({ name, caller, payload: { pull_request } }: HubEvent) {
  const isOnChange = ['pull_request', 'pull_request_review', 'pull_request_review_comment'].includes(name);
  return isOnChange && (pull_request?.head.repo.fork || caller.user.login === 'dependabot[bot]');
}
