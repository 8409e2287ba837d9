// Settings under which Epicline cannot work. Where the sandbox's runner knows one, a run shows that it does harm.
import { SUITE_COMMIT } from '../../../sandbox/suite.js';
import { diagnose } from '../../../src/setup/doctor/index.js';
import { acceptsText, matchesRef } from '../../../src/setup/doctor/rule-patterns.js';
import { startWorld } from '../../e2e/world.js';

const CALLER = '.github/workflows/epicline.yml';
const SETUP = '.github/actions/epicline-setup/action.yml';

async function faults(world) {
  const context = await world.context({ as: world.admin });
  const found = await diagnose(context.folder, () => Promise.resolve(context));
  return found
    .filter(({ status, name }) => status !== 'pass' && name !== 'isolation')
    .map(({ status, name, message, mend }) => `${status} ${name}: ${message} ${mend}`);
}

/** A comment that is no command starts a run whose jobs are all skipped. */
async function startupError(world) {
  await world.command('Hello');
  return world.hub.runs.findLast(({ event }) => event.name === 'issue_comment').error;
}

const editCaller = (world, edit) =>
  world.maintainer.push('main', { [CALLER]: edit(world.hub.repository.read('main', CALLER)) });

const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const rule = (type, operator, pattern, more) => ({ type, parameters: { operator, pattern, ...more } });

test('an annotated tag stops every run, and the commit that doctor gives works under a policy of pins', async () => {
  const world = await startWorld({ settings: { suiteTagIsAnnotated: true, shaPinningRequired: true } });
  expect(await startupError(world)).toContain('workflow was not found');
  expect(await faults(world)).toEqual(matching(`^fail ref: .*annotated tag.*${SUITE_COMMIT}`));

  editCaller(world, (text) => text.replace('@v0', `@${SUITE_COMMIT}`));
  expect(await startupError(world)).toBeUndefined();
  expect(await faults(world)).toEqual([]);

  world.hub.settings.allowedActions = { patterns_allowed: ['actions/checkout@*'] };
  expect(await startupError(world)).toContain('is not allowed');
  const steps = `[{ uses: ruby/setup-ruby@v1 }, { uses: ./own }] # uses: in/comment@v1`;
  world.maintainer.push('main', { [SETUP]: `runs:\n  using: composite\n  steps: ${steps}` });
  const [unpinned, forbidden, ...rest] = await faults(world);
  expect(unpinned).toMatch(/^fail actions-policy: .*pinned.* and `ruby\/setup-ruby@v1` are not/);
  expect(forbidden).toMatch(/^fail .* allow .*`actions\/upload-artifact@\*`.*`ruby\/setup-ruby@\*`\.$/);
  expect([forbidden.includes('checkout'), rest]).toEqual([false, []]);
});

test('a host under another owner is held to the allow-list, and reaches no self-hosted runner', async () => {
  const world = await startWorld({ workflows: false });
  const own = '    with: { runner: self-hosted, publish-runner: ubuntu-24.04 }\n    secrets:';
  editCaller(world, (text) => text.replace('    secrets:', own));
  expect(await faults(world)).toEqual([]);

  editCaller(world, (text) => text.replace('example/epicline', 'other/epicline'));
  expect(await faults(world)).toEqual(matching(/^unknown ref/, /^warn runners/));

  world.hub.suite = { ...world.suite, name: 'other/epicline@v1' };
  world.hub.settings.allowedActions = { github_owned_allowed: true };
  expect(await faults(world)).toEqual(
    matching(
      /^fail actions-policy: .* allow `other\/epicline\/\*`\.$/,
      /^fail ref: .*no `sdlc.yml` at `v0`/,
      /^fail runners: The jobs ask for `self-hosted`, and/,
    ),
  );
});

test('rules on messages, addresses, branch names and tags, and classic protection, fail only where they bite', async () => {
  const everywhere = (rules) => rules.map((each) => ({ ...each, everywhere: true }));
  const tagRuleset = (name, include, rules, enforcement = 'active') => ({
    name,
    enforcement,
    conditions: { ref_name: { include: [include], exclude: [] } },
    rules,
  });
  const harmless = {
    rules: everywhere([
      rule('commit_message_pattern', 'contains', 'WIP', { negate: true }),
      rule('committer_email_pattern', 'ends_with', '@users.noreply.github.com'),
    ]),
    tagRulesets: [
      tagRuleset('Nightly', 'refs/tags/nightly-*', [{ type: 'creation' }]),
      tagRuleset('Trial', '~ALL', [{ type: 'creation' }], 'evaluate'),
      tagRuleset('Keep', '~ALL', [{ type: 'deletion' }, rule('tag_name_pattern', 'starts_with', 'v')]),
    ],
    branchProtections: [{ pattern: '*', switches: ['requiresApprovingReviews'] }],
  };
  const world = await startWorld({ workflows: false, settings: harmless });
  expect(await faults(world)).toEqual([]);

  Object.assign(world.hub.settings, {
    rules: [
      ...everywhere([
        rule('commit_message_pattern', 'regex', '^[A-Z]+-\\d+ '),
        rule('committer_email_pattern', 'regex', '\\A.*@example\\.com'),
        rule('branch_name_pattern', 'regex', '^(epic|epicline)/'),
      ]),
      rule('commit_author_email_pattern', 'ends_with', '@example.com'),
    ],
    tagRulesets: [
      tagRuleset('Releases', 'refs/tags/v*', [
        { type: 'creation' },
        rule('tag_name_pattern', 'starts_with', 'r'),
      ]),
    ],
    branchProtections: [{ pattern: 'epic/*', switches: ['requiresStatusChecks'] }],
  });
  expect(await faults(world)).toEqual(
    matching(
      /^fail branch-rules: A ruleset restricts commit messages .* on `epic.*`story.*`epicline/,
      /^unknown branch-rules: A ruleset restricts committers' addresses/,
      /^fail branch-rules: A ruleset restricts branch names .* on `story\/\*\*\/\*`, which/,
      /^fail branch-rules: Classic branch protection requires status checks .* on `epic\/\*\*\/\*`, which/,
      /^warn branch-rules: The default branch restricts commit messages/,
      /^warn branch-rules: The default branch restricts committers' addresses/,
      /^warn branch-rules: The default branch restricts authors' addresses/,
      /^fail tag-rules: .* restricts creating the tag `v0\.4\.0`/,
      /^fail tag-rules: .* refuses `v0\.4\.0`/,
    ),
  );

  const hidden = () => ({
    status: 403,
    body: { message: 'Resource not accessible by personal access token' },
  });
  world.server.inject(({ name }) => /^GET \/(rules|actions\/workflows)/.test(name), hidden, Infinity);
  expect((await faults(world)).filter((line) => !line.includes('Classic'))).toEqual(
    matching(/^unknown sweep/, /^unknown branch-rules/, /^unknown tag-rules/),
  );
});

test("patterns are read as GitHub's are", () => {
  const patterns = ['*', 'story/*', 'story/**', 'story/**/*', '**/*', '~ALL'];
  expect(patterns.filter((pattern) => matchesRef(pattern, 'story/epic-1/a'))).toEqual(patterns.slice(3));
  const accepts = (pattern) => acceptsText(rule('commit_message_pattern', 'regex', pattern), 'Fix it');
  expect(['(?i)^fix', '^fix', '(?P<name>F)'].map(accepts)).toEqual([true, false, undefined]);
});
