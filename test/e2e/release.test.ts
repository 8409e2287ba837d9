import { taskTurn } from '../../sandbox/sample/turns.js';
import { builtEpic } from '../steps/close/closing.js';
import { planOf, startWorld, story } from './world.js';

test('closing takes in the default branch first, and a squash merge is what gets tagged', async () => {
  const { world } = await builtEpic({ plan: planOf(story('a', undefined, { type: 'bug' })) });
  world.maintainer.push('main', { 'package.json': '{\n\t"version": "1.2.0"\n}\n' });
  const { json } = await world.epicline('close');
  expect(json).toMatchObject({ stage: 'sign-off', version: '1.2.1' });
  expect(world.hub.releases).toEqual([]);

  const { sha } = await world.maintainer.merge(json.pull_request, 'squash');
  expect((await world.epicline('close')).json).toMatchObject({
    stage: 'released',
    release_url: expect.stringContaining('v1.2.1'),
  });
  expect(world.hub.refs.get('refs/tags/v1.2.1')).toBe(sha);
  expect(world.hub.repository.git(['show', 'v1.2.1:package.json'])).toBe('{\n\t"version": "1.2.1"\n}');
});

test('a pull request that is closed unmerged releases nothing, and resuming opens another with the same version', async () => {
  const { world, epic } = await builtEpic();
  const first = (await epic.close('major')).pull_request;
  await world.maintainer.request(`PATCH /pulls/${first}`, { state: 'closed' });
  expect((await epic.close()).halts).toMatchObject([{ reason_code: 'pull-request-closed' }]);
  const status = await epic.close();
  expect(status).toMatchObject({ stage: 'sign-off', version: '1.0.0', pull_request: first + 1 });
  expect(world.subjects('main..epic/1')).toEqual(['Build a', 'Release v1.0.0']);
  expect(world.hub.releases).toEqual([]);
});

test('merging the Epic early is no sign-off, and its deleted branch is a halt, not a fresh start', async () => {
  const { world, epic } = await builtEpic({
    agent: true,
    changes: {},
    settings: { protectDefaultBranch: false },
  });
  await epic.run();
  const head = world.hub.branch('epic/1');
  const early = await world.maintainer.request('POST /pulls', {
    title: 'Early',
    head: 'epic/1',
    base: 'main',
  });
  await world.maintainer.merge(early.number);
  world.hub.repository.git(['update-ref', '-d', 'refs/heads/epic/1']);
  world.hub.noticePush(world.maintainer.caller);
  expect((await epic.close()).halts).toMatchObject([
    { reason_code: 'branch-missing', required_action: expect.stringContaining(head) },
  ]);

  world.hub.setRef('refs/heads/epic/1', head, world.maintainer.caller);
  expect(await epic.close()).toMatchObject({
    stage: 'sign-off',
    pull_request: early.number + 1,
  });
  expect(world.hub.releases).toEqual([]);
});

test("a changed workflow, which a workflow's token may not bring into the Epic, is left to a person", async () => {
  const { world, epic } = await builtEpic();
  world.maintainer.push('main', { '.github/workflows/new.yml': 'on: push' });
  const status = await epic.close('', await world.context({ as: world.bot }));
  expect(status.halts).toMatchObject([
    { reason_code: 'push-refused', required_action: expect.stringContaining('yourself') },
  ]);
});

test('a push onto the release lapses its gates', async () => {
  const { world, epic } = await builtEpic();
  const { pull_request } = await epic.close();
  const head = world.maintainer.push('epic/1', { broken: '' });
  expect((await epic.close()).halts).toMatchObject([{ reason_code: 'gate-failed' }]);
  expect(world.statuses(head)['epicline/gates']).toBe('failure');
  await expect(world.maintainer.merge(pull_request)).rejects.toMatchObject({ status: 405 });
});

test('a tag that points elsewhere is a halt, not a release of the wrong commit', async () => {
  const { world, epic } = await builtEpic();
  const { pull_request } = await epic.close();
  world.hub.setRef('refs/tags/v0.4.0', world.hub.branch('main'), world.maintainer.caller);
  await world.maintainer.merge(pull_request);
  expect((await epic.close()).halts).toMatchObject([{ reason_code: 'tag-exists' }]);
  expect(world.hub.releases).toEqual([]);
});

test('runners, the set-up action, secrets and an App each reach only the jobs that should have them', async () => {
  const secrets = {
    EPICLINE_AGENT_KEY: 'dummy-agent-key',
    EPICLINE_CHECKS_ENV: 'REGISTRY=dummy-registry-token',
    EPICLINE_APP_ID: 'Iv1.sample-app',
    EPICLINE_APP_PRIVATE_KEY: 'dummy-private-key',
  };
  const setUp = `name: Set-up\ndescription: Installs a tool\nruns:\n  using: composite\n  steps:\n    - uses: actions/setup-node@v6\n      with: { node-version: 24 }\n    - shell: bash\n      run: |\n        mkdir "$RUNNER_TEMP/tools"; printf '#!/bin/sh' > "$RUNNER_TEMP/tools/own-tool"; chmod +x "$RUNNER_TEMP/tools/own-tool"\n        echo "$RUNNER_TEMP/tools" >> "$GITHUB_PATH"\n`;
  const world = await startWorld({
    secrets,
    files: { '.github/actions/epicline-setup/action.yml': setUp },
    config: {
      checks: {
        test: 'own-tool && test "$REGISTRY $TZ $EPICLINE_AGENT_KEY" = "dummy-registry-token UTC "',
        env: { TZ: 'UTC' },
      },
    },
    turns: [
      {
        ...taskTurn('a-1', { 'a.txt': 'a' }),
        run: 'test "$EPICLINE_AGENT_KEY $REGISTRY" = "dummy-agent-key "',
      },
    ],
  });
  const caller = '.github/workflows/epicline.yml';
  const withRunners = world.hub.repository
    .read('main', caller)
    .replace('    secrets:', '    with: { runner: large, publish-runner: small }\n    secrets:');
  world.maintainer.push('main', { [caller]: withRunners });
  await world.planned();
  for (const name of ['execute', 'close', 'approve']) await world.command(`/sprint-${name}`);

  expect(world.halts()).toEqual([]);
  expect([...world.pulls(), ...world.hub.releases].map(({ user }) => user.login)).toEqual([
    'github-actions[bot]',
    'sample-app[bot]',
    'sample-app[bot]',
  ]);
  expect(world.writes().filter(({ kind, caller }) => kind === 'git' && !caller.isDefaultToken)).toEqual([]);
  const kinds = world.jobs.map(({ permissions, runsOn, actions }) =>
    [
      Object.values(permissions).includes('write'),
      runsOn,
      actions.includes('./.github/actions/epicline-setup'),
    ].join(),
  );
  expect([...new Set(kinds)].sort()).toEqual(['false,large,true', 'true,small,false']);
});
