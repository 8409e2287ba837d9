// The other repository that the simulated GitHub knows: the one that hosts Epicline. It can only be read.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SUITE_COMMIT, type Suite } from '../../suite.js';
import type { Hub } from '../hub.js';
import { commit } from './basics.js';

const WORKFLOWS = '.github/workflows';

function workflowsTree({ folder }: Suite) {
  const entries = readdirSync(join(folder, WORKFLOWS)).map((name) => ({
    name,
    object: { __typename: 'Blob', text: readFileSync(join(folder, WORKFLOWS, name), 'utf8') },
  }));
  return { __typename: 'Tree', entries };
}

export function suiteNode({ suite, settings }: Hub, fullName: string) {
  const [repository, tag] = suite?.name.split('@') ?? [];
  if (!suite || fullName !== repository) return undefined;
  const target = settings.suiteTagIsAnnotated
    ? { __typename: 'Tag', target: commit(SUITE_COMMIT) }
    : commit(SUITE_COMMIT);
  return {
    isInOrganization: false,
    ref: ({ qualifiedName }: { qualifiedName: string }) =>
      qualifiedName === `refs/tags/${tag}` ? { target } : null,
    object: ({ expression }: { expression: string }) =>
      [tag, SUITE_COMMIT].some((ref) => expression === `${ref}:${WORKFLOWS}`) ? workflowsTree(suite) : null,
  };
}
