import { runLocally } from '../../../src/steps/advance/local.js';
import { addEpic, branchesOf, builtEpic } from './closing.js';

const headings = (changelog) => changelog.match(/^## .*/gm);
const versionIn = (json) => JSON.parse(json).version;

async function twoEpics() {
  const { world, epic: first } = await builtEpic();
  const number = await world.maintainer.openIssue({ title: 'Second', labels: ['type::epic'] });
  return { world, first, second: await addEpic(world, { number, changes: { a: { 'b.txt': 'b' } } }) };
}

test('two Epics that reach for one version at the same moment get two, and neither needs a person', async () => {
  const { world, first, second } = await twoEpics();
  // The second Epic runs from start to end between the first one's choice of a version and its push.
  const isClaim = ({ write, kind, raw }) => write && kind === 'git' && raw.includes('epicline/version/');
  const race = world.server.inject(isClaim, async (carryOut) => {
    await runLocally(await world.context(), { epic: second.number, command: 'close', argument: '' });
    return carryOut();
  });
  expect(await first.close()).toMatchObject({ stage: 'sign-off', version: '0.5.0' });
  expect(race.struck).toBe(1);
  expect(first.pull().body).toContain('Another Epic has reserved 0.4.0.');

  await world.maintainer.merge(second.pull().number, 'squash');
  expect(await second.close()).toMatchObject({ stage: 'released', version: '0.4.0' });
  expect(await first.close()).toMatchObject({ stage: 'sign-off', version: '0.5.0' });
  await world.maintainer.merge(first.pull().number);
  expect((await first.close()).stage).toBe('released');

  const { repository } = world.hub;
  expect(headings(repository.read('main', 'CHANGELOG.md'))).toEqual(['## 0.5.0', '## 0.4.0']);
  expect(['v0.4.0', 'v0.5.0'].map((tag) => versionIn(repository.read(tag, 'package.json')))).toEqual([
    '0.4.0',
    '0.5.0',
  ]);
  expect([world.halts(), world.hub.forcePushes, branchesOf(world)]).toEqual([[], [], ['main']]);
});

test('a release whose version is overtaken takes the next one, in the same entry and pull request', async () => {
  const { world, epic } = await builtEpic({ files: { 'CHANGELOG.md': '# Log\n\n## 0.3.0\n\nOld\n' } });
  const { maintainer, hub } = world;
  const { pull_request } = await epic.close();
  maintainer.push('epic/1', {
    'CHANGELOG.md': epic.file('CHANGELOG.md').replace('Story a', 'Reworded') + '\n',
  });
  await maintainer.request(`PATCH /pulls/${pull_request}`, { body: `${epic.pull().body}\n\nMy note` });
  const byHand = maintainer.push('main', {
    'package.json': hub.repository.read('main', 'package.json').replace('0.3.0', '0.4.0') + '\n',
    'CHANGELOG.md': '# Log\n\n## 0.4.0\n\nBy hand\n\n## 0.3.0\n\nOld\n',
  });
  hub.repository.git(['tag', '--annotate', '--message=Release', 'v0.4.0', byHand]);
  hub.noticePush(maintainer.caller);

  expect(await epic.close()).toMatchObject({ stage: 'sign-off', version: '0.5.0', pull_request });
  expect(headings(epic.file('CHANGELOG.md'))).toEqual(['## 0.5.0', '## 0.4.0', '## 0.3.0']);
  expect(versionIn(epic.file('package.json'))).toBe('0.5.0');
  expect(epic.pull()).toMatchObject({
    title: expect.stringMatching(/^Release v0.5.0/),
    body: expect.stringMatching(/My note$/),
  });
  expect(world.marked('retro')).toHaveLength(1);

  await maintainer.merge(pull_request);
  await epic.close();
  expect(hub.releases).toMatchObject([{ tag: 'v0.5.0', body: expect.stringContaining('- Reworded') }]);
});

test('a release that comes out while a closing step runs costs an idle pass no call, and is not missed', async () => {
  const { world, epic } = await builtEpic();
  const { maintainer, hub, server } = world;
  await epic.say('/sprint-close');
  await epic.advance();
  const manifest = hub.repository.read('main', 'package.json').replace('0.3.0', '0.4.0');
  hub.repository.git(['tag', 'v0.4.0', maintainer.push('main', { 'package.json': `${manifest}\n` })]);
  hub.noticePush(maintainer.caller);
  await epic.advance();

  const before = server.calls.length;
  await epic.advance();
  // Under Actions, the list of runs is the third call.
  expect(server.calls.slice(before).map(({ write }) => write)).toEqual([false, false]);
  expect(await epic.close()).toMatchObject({ stage: 'sign-off', version: '0.5.0' });
});

test('a sync that conflicts beyond the version names only what a person must resolve', async () => {
  const manifest = (version, name) => `{\n"version": "${version}",\n"name": "${name}"\n}\n`;
  const { world, epic } = await builtEpic({
    files: { 'package.json': manifest('1.0.0', 'old') },
    changes: { a: { 'a.txt': 'ours', 'package.json': manifest('1.0.0', 'new') } },
  });
  world.maintainer.push('main', { 'a.txt': 'theirs', 'package.json': manifest('1.1.0', 'old') });
  expect((await epic.close()).halts).toMatchObject([
    { reason_code: 'merge-conflict', message: expect.stringMatching(/conflicts in `a.txt`\.$/) },
  ]);
});

test('with the bump `none`, even as a second thought, there is no version, changelog, tag or release', async () => {
  const before = { 'CHANGELOG.md': '# Log\n', VERSION: '0.3.0\n' };
  const { world, epic } = await builtEpic({ files: before });
  await epic.close('major');
  expect(epic.file('VERSION')).toBe('1.0.0');
  const { pull_request } = await epic.close('none');
  expect(world.hub.repository.git(['diff', '--name-only', 'main', 'epic/1'])).toBe(
    'a.txt\ndocs/epics/1/retro.md',
  );
  expect(epic.pull().title).not.toContain('Release');

  await world.maintainer.merge(pull_request);
  expect((await epic.close()).stage).toBe('released');
  expect([world.hub.releases, world.hub.repository.git(['tag']), branchesOf(world)]).toEqual([
    [],
    '',
    ['main'],
  ]);
  expect(world.hub.issue(1).state).toBe('closed');
});
