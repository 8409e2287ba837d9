// What makes GitHub refuse a run before its first step, beyond a fault in a workflow's own text.
import type { Hub } from '../github/hub.js';
import { SUITE_COMMIT } from '../suite.js';
import type { ResolvedJob } from './workflow.js';

const isOutside = (uses: string) => /^\w.*@/.test(uses);

function isAllowed({ owner, settings: { allowedActions } }: Hub, uses: string) {
  if (!allowedActions || uses.startsWith(`${owner}/`)) return true;
  if (allowedActions === 'local_only') return false;
  const { github_owned_allowed, patterns_allowed = [] } = allowedActions;
  const matches = (pattern: string) =>
    new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '.*')}$`).test(uses);
  return (github_owned_allowed && /^(actions|github)\//.test(uses)) || patterns_allowed.some(matches);
}

/** Throws what GitHub would show. The policy reaches into called workflows, and covers GitHub's own actions. */
export function checkPolicy(hub: Hub, jobs: ResolvedJob[]) {
  const { shaPinningRequired, suiteTagIsAnnotated } = hub.settings;
  for (const { uses, steps = [], called = [] } of jobs) {
    const isAtTag = uses && isOutside(uses) && !uses.endsWith(SUITE_COMMIT);
    const nested = called.find((job) => job.uses);
    if (suiteTagIsAnnotated && isAtTag && nested) throw new Error(`${nested.uses}: workflow was not found.`);

    const actions = steps.flatMap((step) => step.uses ?? []).filter(isOutside);
    const unpinned = shaPinningRequired && actions.find((action) => !/@[0-9a-f]{40}$/.test(action));
    if (unpinned) throw new Error(`${unpinned} is not allowed: all actions must be pinned to a commit SHA.`);
    const forbidden = [uses ?? '', ...actions].find((each) => isOutside(each) && !isAllowed(hub, each));
    if (forbidden) throw new Error(`${forbidden} is not allowed to be used in ${hub.fullName}.`);
    checkPolicy(hub, called);
  }
}
