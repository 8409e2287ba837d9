import { code } from '../../../base/markdown/escape.js';
import { candidateBranch, epicBranch, storyBranch } from '../../../domain/tickets/names.js';
import { branchRules } from '../../../systems/github/repository/repository.js';
import { fail, faultsOr, OFFLINE, warn, type DoctorCheck } from '../check.js';

const OWN_BRANCHES = {
  'epic/**': epicBranch(1),
  'story/**': storyBranch(1, 'key'),
  'epicline/**': candidateBranch(1, 'commit'),
};

/** Epicline creates its branches, and pushes unsigned commits and merges straight to them. */
const IN_THE_WAY: Record<string, string> = {
  creation: 'restricts creating branches',
  update: 'restricts pushes',
  required_signatures: 'requires signed commits',
  required_linear_history: 'requires linear history',
  pull_request: 'requires a pull request',
  required_status_checks: 'requires status checks before a push',
  required_deployments: 'requires a deployment',
  merge_queue: 'requires the merge queue',
  workflows: 'requires workflows to pass before a push',
};

export const rules: DoctorCheck = async ({ online, config }) => {
  if (!online) return OFFLINE;
  const typesOn = async (branch: string) =>
    (await branchRules(online.github, branch)).map(({ type }) => type);
  const hit = new Map<string, string[]>();
  for (const [pattern, branch] of Object.entries(OWN_BRANCHES)) {
    for (const type of new Set(await typesOn(branch))) {
      // Each candidate commit is deleted as `epic/N` moves, in the same push.
      const effect =
        type === 'deletion' && pattern === 'epicline/**' ? 'restricts deleting branches' : IN_THE_WAY[type];
      if (effect) hit.set(effect, [...(hit.get(effect) ?? []), `\`${pattern}\``]);
    }
  }
  const base = config['base-branch'] ?? online.defaultBranch;
  const baseName = base === online.defaultBranch ? 'The default branch' : `The base branch ${code(base)}`;
  const onBase = await typesOn(base);
  return faultsOr(
    'No ruleset is in the way. Classic branch protection cannot be read, and must leave `epic/**`, `story/**` and `epicline/**` alone.',
    [
      ...[...hit].map(([effect, patterns]) =>
        fail(
          `A ruleset ${effect} on ${patterns.join(', ')}, which Epicline cannot meet.`,
          'Under Settings, Rules, exclude those branches from it.',
        ),
      ),
      onBase.includes('required_signatures') &&
        fail(
          `${baseName} requires signed commits, and the agents' commits are not signed.`,
          'Let the person who signs off bypass that rule, and squash the release pull request, which GitHub signs.',
        ),
      onBase.includes('required_linear_history') &&
        warn(
          `${baseName} requires linear history, and an Epic holds merge commits.`,
          'Allow squash merging, and squash the release pull request.',
        ),
    ],
  );
};
