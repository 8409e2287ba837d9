// Closing an Epic in repositories that have their own ways to release.
import { check } from 'prettier';
import { planEpic } from '../../../src/steps/plan/index.js';
import { builtEpic } from './closing.js';

function tag({ hub, maintainer }, name) {
  hub.repository.git(['tag', name, 'main']);
  hub.noticePush(maintainer.caller);
}

test('a beta goes on under a plain tag, with its constant, its unreleased entries, its formatter and its linter', async () => {
  const files = {
    'package.json': '{ "version": "1.0.0-beta.3" }\n',
    'src/version.js': "export const VERSION = '1.0.0-beta.3';\n",
    'CHANGES.md': '# Changes\n\n## Unreleased\n\n- Waiting\n\n## 1.0.0-beta.3\n\n- Old\n',
    '.prettierrc': 'proseWrap: always\nprintWidth: 30\n',
    '.commitlintrc.json': '{}',
    '.github/workflows/publish.yml':
      'on: { push: { tags: ["*"] } }\njobs: { job: { runs-on: a, steps: [{ run: npm publish }] } }',
  };
  const { world, epic } = await builtEpic({ files });
  tag(world, '1.0.0-beta.3');
  const { pull_request } = await epic.close();
  expect(epic.file('src/version.js')).toContain("'1.0.0-beta.4'");
  expect(epic.file('CHANGES.md')).toMatch(
    /## Unreleased\n\n## 1.0.0-beta.4\n[^]*- Waiting\n[^]*## 1.0.0-beta.3/,
  );
  for (const filepath of ['CHANGES.md', 'docs/epics/1/retro.md'])
    expect(await check(`${epic.file(filepath)}\n`, { filepath, proseWrap: 'always', printWidth: 30 })).toBe(
      true,
    );
  expect(world.subjects('main..epic/1').at(-1)).toBe('chore: release 1.0.0-beta.4');
  expect(epic.pull()).toMatchObject({
    title: expect.stringMatching(/^chore: release 1.0.0-beta.4: /),
    body: expect.stringMatching(/`publish.yml` waits for a pushed tag.*git push origin 1.0.0-beta.4/),
  });

  await world.maintainer.merge(pull_request);
  await epic.close();
  expect(world.hub.releases).toMatchObject([
    { tag: '1.0.0-beta.4', prerelease: true, body: expect.stringContaining('Waiting') },
  ]);
});

test('changesets gets a changeset for the packages that changed, and nothing is bumped or tagged', async () => {
  const files = {
    '.changeset/config.json': '{}',
    'package.json': '{"private": true, "workspaces": ["packages/*"]}',
    'packages/a/package.json': '{"name": "@own/a", "version": "1.0.0"}',
    'packages/b/package.json': '{"name": "@own/b", "version": "1.0.0"}',
  };
  const { world, epic } = await builtEpic({
    files,
    changes: { a: { 'packages/a/a.txt': 'a' } },
    config: { close: { retro: false } },
  });
  const { pull_request } = await epic.close();
  expect(world.hub.repository.git(['diff', '--name-only', 'main', 'epic/1'])).toBe(
    '.changeset/epic-1.md\npackages/a/a.txt',
  );
  expect(epic.file('.changeset/epic-1.md')).toMatch(/^---\n"@own\/a": minor\n---\n\n.*\(#1\)/);
  await world.maintainer.merge(pull_request);
  expect((await epic.close()).stage).toBe('released');
  expect([world.hub.releases, world.hub.repository.git(['tag'])]).toEqual([[], '']);
});

test('semantic-release reads the size in a commit, even where that changes no file', async () => {
  const { world, epic } = await builtEpic({
    files: { '.releaserc': '{}' },
    config: { close: { retro: false } },
  });
  expect((await epic.close('major')).stage).toBe('sign-off');
  expect(world.hub.repository.git(['log', '-1', '--format=%B', '--stat', 'epic/1']).trim()).toMatch(
    /^feat: read .*\n\nBREAKING CHANGE: .*\n\nEpicline-Epic: 1$/,
  );
  expect(epic.pull().body).toContain('Merge this yourself');
});

test('an unknown scheme is said once before the work starts, and closing halts until it is settled', async () => {
  const { world, epic } = await builtEpic();
  tag(world, '20260719');
  const number = await world.maintainer.openIssue({ title: 'Second', labels: ['type::epic'] });
  const context = await world.context();
  const planned = await planEpic(context, { name: 'all' }, { epic: number, from: world.planFile() });
  expect(planned.data.warnings).toEqual([expect.stringContaining('`20260719`')]);
  expect(world.marked('release-notice', number)).toHaveLength(1);

  expect((await epic.close()).halts).toMatchObject([{ reason_code: 'unknown-release-scheme' }]);
  expect((await epic.close('none')).stage).toBe('sign-off');
});
