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

const CHANGE_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];

/** Such a run gets a read-only token, whatever its `permissions` say. Dependabot's does not. */
export function isForFork({ name, payload }: HubEvent) {
  return CHANGE_EVENTS.includes(name) && Boolean(payload.pull_request?.head.repo.fork);
}

export function lacksSecrets(event: HubEvent) {
  return (
    isForFork(event) || (CHANGE_EVENTS.includes(event.name) && event.caller.user.login === 'dependabot[bot]')
  );
}
