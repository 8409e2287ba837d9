import { code } from '../../../base/markdown/escape.js';
import { detectRelease } from '../../../steps/close/index.js';
import { tagRulesets, type Ruleset } from '../../../systems/github/repository/rules.js';
import { fail, faultsOr, OFFLINE, unknown, warn, type DoctorCheck, type Result } from '../check.js';
import { acceptsText, describePattern, matchesRef } from '../rule-patterns.js';

const MEND =
  "Under Settings, Rules, exclude the release tags from it, or give Epicline a GitHub App that is on the ruleset's bypass list.";

function covers({ conditions }: Ruleset, tag: string): boolean {
  const { include = [], exclude = [] } = conditions?.ref_name ?? {};
  const matches = (pattern: string) => matchesRef(pattern, `refs/tags/${tag}`);
  return include.some(matches) && !exclude.some(matches);
}

function faultsOf({ name, rules, bypass_actors }: Ruleset, tag: string): Result[] {
  // An App publishes the release if Epicline has one, and it may be the one that can bypass.
  const refusal = bypass_actors.some(({ actor_type }) => actor_type === 'Integration') ? warn : fail;
  const ruleset = `The ruleset ${code(name)}`;
  return rules.flatMap((rule) => {
    if (rule.type === 'creation')
      return refusal(
        `${ruleset} restricts creating the tag ${code(tag)}, so no Epic could be released.`,
        MEND,
      );
    const accepts = rule.type !== 'tag_name_pattern' || acceptsText(rule, tag);
    if (accepts) return [];
    const cause = `${ruleset} restricts the names of tags (${describePattern(rule)})`;
    return accepts === false
      ? refusal(`${cause}, and refuses ${code(tag)}.`, `Set \`close.tag\` to a form that it accepts.`)
      : unknown(`${cause}, by a pattern that cannot be tried here.`, `Check that it accepts ${code(tag)}.`);
  });
}

export const tagRules: DoctorCheck = async ({ git, commit, config, online }) => {
  if (!online) return OFFLINE;
  const rulesets = await tagRulesets(online.github);
  if (!rulesets)
    return [unknown('This token may not read the rulesets for tags.', 'Check them under Settings, Rules.')];
  const good = 'No ruleset is in the way of a release tag.';
  if (rulesets.length === 0) return faultsOr(good, []);

  const { release } = await detectRelease(git, commit, config, await online.remote.tags());
  // A release tool tags with a token of its own.
  const tag = release.tool ? undefined : release.next_tag;
  const faults = tag
    ? rulesets.filter((each) => covers(each, tag)).flatMap((each) => faultsOf(each, tag))
    : [];
  return faultsOr(good, faults);
};
