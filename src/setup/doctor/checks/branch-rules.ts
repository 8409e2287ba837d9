import { code } from '../../../base/markdown/escape.js';
import type { CommitStyle } from '../../../domain/commit-style.js';
import {
  candidateBranch,
  EPIC_TRAILER,
  epicBranch,
  issueBranch,
  storyBranch,
} from '../../../domain/tickets/names.js';
import { commitStyleAt, styled } from '../../../steps/runtime/conventions/commit-style.js';
import { formatMessage, type Message } from '../../../systems/git/commits.js';
import { EMAIL } from '../../../systems/git/git.js';
import {
  branchRules,
  classicProtections,
  type ClassicProtection,
  type Rule,
} from '../../../systems/github/repository/rules.js';
import { fail, faultsOr, OFFLINE, unknown, warn, type DoctorCheck, type Result } from '../check.js';
import { acceptsText, describePattern, matchesRef } from '../rule-patterns.js';

/** A branch such as Epicline makes, with a commit such as it pushes there. */
interface OwnBranch {
  /** Matches all branches of its kind, as GitHub reads patterns. */
  pattern: string;
  name: string;
  message: string;
  /** Whether a push fails if the branch may not be deleted. */
  isDeleted?: boolean;
}

function ownBranches(style: CommitStyle | undefined): OwnBranch[] {
  const commit = (subject: string, type?: string): Message => ({
    subject,
    type,
    trailers: { [EPIC_TRAILER]: 1 },
  });
  const task = formatMessage(styled(style, commit('Add a feature', 'feat')));
  const merge = formatMessage(styled(style, commit('Merge Story #2: A Story')));
  const claim = formatMessage(commit('Reserve this version for Epic 1'));
  return [
    { pattern: 'epic/**/*', name: epicBranch(1), message: merge },
    { pattern: 'story/**/*', name: storyBranch(1, 'key'), message: task },
    { pattern: 'story/**/*', name: issueBranch(1), message: task },
    { pattern: 'epicline/**/*', name: candidateBranch(1, '0123456789ab'), message: merge, isDeleted: true },
    { pattern: 'epicline/**/*', name: 'epicline/version/1.0.0', message: claim, isDeleted: true },
  ];
}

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
  code_scanning: 'requires code scanning before a push',
};

/** For each rule that holds a pattern: what it judges, and the text that Epicline would give it. */
const PATTERN_RULES: Record<string, { judges: string; textOf: (branch: OwnBranch) => string }> = {
  commit_message_pattern: { judges: 'commit messages', textOf: ({ message }) => message.trimEnd() },
  commit_author_email_pattern: { judges: "authors' addresses", textOf: () => EMAIL },
  committer_email_pattern: { judges: "committers' addresses", textOf: () => EMAIL },
  branch_name_pattern: { judges: 'branch names', textOf: ({ name }) => name },
};

interface Obstacle {
  /** Such as "requires signed commits". */
  effect: string;
  isCertain: boolean;
}

function obstacleOf(rule: Rule, branch: OwnBranch): Obstacle | undefined {
  const effect =
    rule.type === 'deletion' && branch.isDeleted ? 'restricts deleting branches' : IN_THE_WAY[rule.type];
  if (effect) return { effect, isCertain: true };

  const patternRule = PATTERN_RULES[rule.type];
  const accepts = !patternRule || acceptsText(rule, patternRule.textOf(branch));
  if (accepts) return undefined;
  return {
    effect: `restricts ${patternRule?.judges} (${describePattern(rule)})`,
    isCertain: accepts === false,
  };
}

/** Rulesets, or classic protection. */
interface RuleSource {
  name: string;
  mend: string;
  rulesOn: (branch: string) => Rule[];
}

function faultsOnOwnBranches({ name, mend, rulesOn }: RuleSource, branches: OwnBranch[]): Result[] {
  const found = new Map<string, Obstacle & { patterns: Set<string> }>();
  for (const branch of branches) {
    for (const obstacle of rulesOn(branch.name).flatMap((rule) => obstacleOf(rule, branch) ?? [])) {
      const patterns = found.get(obstacle.effect)?.patterns ?? new Set();
      found.set(obstacle.effect, { ...obstacle, patterns: patterns.add(code(branch.pattern)) });
    }
  }
  return [...found.values()].map(({ effect, isCertain, patterns }) => {
    const cause = `${name} ${effect} on ${[...patterns].join(', ')}`;
    return isCertain
      ? fail(`${cause}, which Epicline cannot meet.`, mend)
      : unknown(`${cause}, by a pattern that cannot be tried here.`, mend);
  });
}

/** A merge brings the agents' commits to the base branch, whose rules then judge them. */
function faultsOnBase(baseName: string, rules: Rule[], branches: OwnBranch[]): (Result | false)[] {
  const has = (type: string) => rules.some((rule) => rule.type === type);
  const merged = branches.filter(({ isDeleted }) => !isDeleted);
  const unmetPatterns = rules
    .filter(({ type }) => type.startsWith('commit'))
    .flatMap((rule) => merged.map((branch) => obstacleOf(rule, branch)).find(Boolean) ?? []);
  const squash = 'Allow squash merging, and squash the release pull request.';
  return [
    has('required_signatures') &&
      fail(
        `${baseName} requires signed commits, and the agents' commits are not signed.`,
        'Let the person who signs off bypass that rule, and squash the release pull request, which GitHub signs.',
      ),
    has('required_linear_history') &&
      warn(`${baseName} requires linear history, and an Epic holds merge commits.`, squash),
    ...unmetPatterns.map(({ effect }) =>
      warn(`${baseName} ${effect}, which the agents' commits may not meet.`, squash),
    ),
  ];
}

/** Only one classic protection holds for a branch: that of its very name, or else the oldest that matches. */
function classicRulesOn(protections: ClassicProtection[], branch: string): Rule[] {
  const exact = protections.find(({ pattern }) => pattern === branch);
  return (exact ?? protections.find(({ pattern }) => matchesRef(pattern, branch)))?.rules ?? [];
}

export const rules: DoctorCheck = async ({ online, config, git, commit }) => {
  if (!online) return OFFLINE;
  const branches = ownBranches(await commitStyleAt(git, commit));
  const base = config['base-branch'] ?? online.defaultBranch;
  const baseName = base === online.defaultBranch ? 'The default branch' : `The base branch ${code(base)}`;

  const ruled = new Map<string, Rule[] | undefined>();
  for (const name of [base, ...branches.map((branch) => branch.name)])
    ruled.set(name, await branchRules(online.github, name));
  const protections = await classicProtections(online.github, online.abilities.permission);
  const sources: RuleSource[] = [
    {
      name: 'A ruleset',
      mend: 'Under Settings, Rules, exclude those branches from it.',
      rulesOn: (branch) => ruled.get(branch) ?? [],
    },
    {
      name: 'Classic branch protection',
      mend: 'Under Settings, Branches, narrow its pattern so that it leaves those branches alone.',
      rulesOn: (branch) => classicRulesOn(protections ?? [], branch),
    },
  ];

  const patterns = [...new Set(branches.map(({ pattern }) => code(pattern)))].join(', ');
  const lookYourself = `Check under Settings that nothing covers ${patterns}.`;
  const onBase = sources.flatMap(({ rulesOn }) => rulesOn(base));
  return faultsOr('No ruleset or branch protection is in the way.', [
    ...sources.flatMap((source) => faultsOnOwnBranches(source, branches)),
    ...faultsOnBase(baseName, onBase, branches),
    [...ruled.values()].includes(undefined) && unknown('This token may not read the rulesets.', lookYourself),
    !protections &&
      unknown("Only an administrator's token can read classic branch protection.", lookYourself),
  ]);
};
