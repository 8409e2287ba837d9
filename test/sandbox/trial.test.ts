// How a trial refuses and fails. `e2e/path` runs one that succeeds.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { runTrial } from '../../sandbox/demo/trial/index.js';
import { Sandbox, SUITE } from '../../sandbox/index.js';

let sandbox, env;
beforeEach(async () => {
  const settings = { protectDefaultBranch: false, actionsMayOpenPulls: false, listLagSeconds: 0 };
  sandbox = await Sandbox.start({ workflows: false, settings });
  env = { ...sandbox.machine.environment(sandbox.newFolder()), ...sandbox.variables(sandbox.admin) };
});
afterEach(() => sandbox.close());

const trial = (options) =>
  runTrial({ repository: sandbox.hub.fullName, from: SUITE, env, print() {}, pollSeconds: 0, ...options });

test('a trial refuses bad input and a repository that is not empty, and writes nothing', async () => {
  await expect(trial({ from: 'example/epicline' })).rejects.toThrow('--from OWNER/REPO@REF');
  await expect(trial({ env: { ...env, GITHUB_TOKEN: '' } })).rejects.toThrow('needs a token');
  await expect(trial({ env: { ...env, GITHUB_SERVER_URL: 'nowhere' } })).rejects.toThrow('Set both');
  await expect(trial({ repository: 'example/none' })).rejects.toThrow('gh repo create example/none');

  await sandbox.maintainer.openIssue({ title: 'Mine' });
  await expect(trial()).rejects.toThrow('is not empty: it has issues');

  sandbox.maintainer.push('main', { 'README.md': 'Mine' });
  const args = ['--import', 'tsx', 'sandbox/demo/main.ts', '--github', sandbox.hub.fullName, '--from', SUITE];
  await expect(promisify(execFile)(process.execPath, args, { env })).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is not empty: it has commits'),
  });
  expect(sandbox.server.calls.filter(({ write }) => write)).toHaveLength(1);
});

test('a trial that cannot start says why, and tells failed beliefs from those that it could not try', async () => {
  Object.assign(sandbox.hub.settings, { suiteTagIsAnnotated: true, ignoresParent: true });
  let report;
  const { passed } = await trial({ print: (text) => (report = text) });
  expect([passed, sandbox.hub.settings.actionsMayOpenPulls]).toEqual([false, true]);
  expect(report).toMatch(/Not released.*\n- ref: `v0` is an annotated tag/);
  expect(report).toContain(
    '| `parent_issue_id` makes a sub-issue in the same write | FAILED | 0 of 1 listed |',
  );
  expect(report).toContain('| The default token can tag and release the merge | not tried |');
  expect(report).toContain('| A new issue can be read at once by its number | held |');
});
