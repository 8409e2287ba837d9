// Resolves reusable workflows, and makes the checks that GitHub makes before a run starts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { covers, type Permissions } from '../github/accounts.js';
import { SUITE_COMMIT, type Suite } from '../suite.js';
import { checkImplemented, readWorkflow, Unimplemented } from './definitions.js';
import type { Declared, ResolvedJob, Values, Workflow } from './workflow.js';

/** What a token gets when nothing is said, in a repository with today's defaults. */
const DEFAULT_PERMISSIONS = { contents: 'read' };

/** The folder and path that `$/path` or `OWNER/REPO/path@REF` names. `home` is the repository of the file that says so. */
export function locate(uses: string, home: string | undefined, suite: Suite) {
  if (uses.startsWith('$/') && home) return { home, path: uses.slice(2) };
  const [, repository, path, ref] = /^([^/]+\/[^/]+)\/(.+)@(.+)$/.exec(uses) ?? [];
  const [suiteRepository, tag] = suite.name.split('@');
  if (repository === suiteRepository && [tag, SUITE_COMMIT].includes(ref))
    return { home: suite.folder, path };
  throw new Unimplemented(`The runner cannot resolve ${uses}.`);
}

function checkArguments(id: string, kind: string, given: Values | undefined, declared: Declared | undefined) {
  const undeclared = Object.keys(given ?? {}).find((name) => !Object.hasOwn(declared ?? {}, name));
  if (undeclared)
    throw new Error(`Invalid ${kind}, ${undeclared} is not defined in the workflow that '${id}' calls.`);
  const missing = Object.entries(declared ?? {}).find(
    ([name, spec]) => spec?.required && !Object.hasOwn(given ?? {}, name),
  );
  if (missing) throw new Error(`The ${kind} ${missing[0]} is required, but '${id}' does not provide it.`);
}

/** The workflow's jobs with their permissions and, under `called`, the jobs of the workflows that they use. */
export function expand(
  workflow: Workflow,
  suite: Suite,
  home?: string,
  granted?: Permissions,
): ResolvedJob[] {
  checkImplemented(workflow);
  return Object.entries(workflow.jobs).map(([id, job]) => {
    const permissions = job.permissions ?? workflow.permissions ?? granted ?? DEFAULT_PERMISSIONS;
    // Also for a job that its `if` would skip.
    const excess =
      granted && Object.entries(permissions).find(([scope, level]) => !covers(granted[scope], level));
    if (excess)
      throw new Error(
        `The nested job '${id}' is requesting '${excess.join(': ')}', but is only allowed '${excess[0]}: ${granted[excess[0]] ?? 'none'}'.`,
      );
    const expanded = { ...job, id, permissions, home, needs: [job.needs ?? []].flat() };
    if (!job.uses) return expanded;

    const target = locate(job.uses, home, suite);
    const callee = readWorkflow(target.path, readFileSync(join(target.home, target.path), 'utf8'));
    if (!Object.hasOwn(callee.on, 'workflow_call')) throw new Error(`${job.uses} is not reusable.`);
    const { inputs = {}, outputs, secrets } = callee.on.workflow_call ?? {};
    checkArguments(id, 'input', job.with, inputs);
    checkArguments(id, 'secret', job.secrets, secrets);
    return {
      ...expanded,
      declaredInputs: inputs,
      declaredOutputs: outputs,
      called: expand(callee, suite, target.home, permissions),
    };
  });
}
