// The sandbox is only worth something while it refuses what GitHub refuses.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { USERS } from '../../sandbox/github/accounts.js';
import { GIT_ENVIRONMENT } from '../../sandbox/github/repository.js';
import { ConcurrencyGroups } from '../../sandbox/runner/concurrency.js';
import { startWorld } from '../e2e/world.js';

const statusOf = (request) =>
  request.then(
    () => 'accepted',
    ({ status }) => status,
  );
const git = (cwd, ...args) => promisify(execFile)('git', args, { cwd, env: GIT_ENVIRONMENT });

async function graphql({ addresses, bot }, query) {
  const response = await fetch(addresses.graphql_url, {
    method: 'POST',
    headers: { authorization: `bearer ${bot.token}` },
    body: JSON.stringify({ query }),
  });
  return (await response.json()).errors?.[0];
}

test('REST holds to permissions, sizes, ids and the rules of reviews', async () => {
  const world = await startWorld({ workflows: false });
  const { bot, outsider, maintainer, hub } = world;
  maintainer.push('change', { 'a.txt': 'a\n' });
  const { number } = await bot.request('POST /pulls', { title: 'A', head: 'change', base: 'main' });
  const review = (body) =>
    statusOf(bot.request(`POST /pulls/${number}/reviews`, { event: 'COMMENT', body: 'x', ...body }));

  expect(await statusOf(world.signIn(USERS.actions, { issues: 'read' }).comment(1, 'x'))).toBe(403);
  expect(await statusOf(bot.comment(1, 'x'.repeat(65_537)))).toBe(422);
  expect(await statusOf(bot.openIssue({ title: 'A', parent_issue_id: 1 }))).toBe(422);
  expect(hub.issue(await outsider.openIssue({ title: 'A', labels: ['type::epic'] })).labels).toEqual([]);
  expect(await review({ event: 'APPROVE' })).toBe(422);
  expect(await review({ comments: [{ path: 'a.txt', line: 9, body: 'x' }] })).toBe(422);
  expect(await review({ comments: [{ path: 'a.txt', line: 1, body: 'x' }] })).toBe('accepted');
});

test('lists lag and come in pages, and both kinds of rate limit strike', async () => {
  const { bot, hub } = await startWorld({
    workflows: false,
    settings: { secondsPerWrite: 0, listLagSeconds: 600 },
  });
  const answers = [];
  for (let index = 0; index < 81; index++) answers.push(await statusOf(bot.openIssue({ title: 'A' })));
  expect([answers[79], answers[80]]).toEqual(['accepted', 403]);
  expect(await bot.request('GET /issues')).toEqual([]);
  hub.pass(600);
  expect(await bot.request('GET /issues')).toHaveLength(30);
  for (let used = 83; used < 1000; used++) await bot.request('GET /labels');
  await expect(bot.request('GET /labels')).rejects.toThrow('API rate limit exceeded');
});

test("GraphQL is held to GitHub's schema and limits", async () => {
  const world = await startWorld({ workflows: false });
  const onIssue = (fields) =>
    graphql(world, `{ repository(owner: "example", name: "sample") { issue(number: 1) { ${fields} } } }`);
  const nested = (depth) => (depth > 0 ? `subIssues(first: 100) { nodes { ${nested(depth - 1)} } }` : 'id');
  expect((await onIssue('children')).message).toContain('Cannot query field');
  expect((await onIssue('subIssues { totalCount }')).type).toBe('EXCESSIVE_PAGINATION');
  expect((await onIssue(nested(3))).type).toBe('MAX_NODE_LIMIT_EXCEEDED');
  expect(await onIssue(nested(2))).toBeUndefined();
});

test('an unknown route, and workflow syntax that the runner lacks, fail the test', async () => {
  const world = await startWorld();
  expect(await statusOf(world.bot.request('GET /stargazers'))).toBe(404);
  await expect(world.settle()).rejects.toThrow(
    'GET /api/v3/repos/example/sample/stargazers is not implemented',
  );
  await expect(world.runJob({}, { run: 'true', 'working-directory': 'a' })).rejects.toThrow(
    'does not implement working-directory',
  );
});

test("the default token's comments start nothing, and its pull requests wait for a person", async () => {
  const world = await startWorld();
  await world.command('/sprint-plan', world.epic, world.bot);
  world.bot.push('change', { 'a.txt': 'a' });
  await world.bot.request('POST /pulls', { title: 'A', head: 'change', base: 'main' });
  await world.settle();
  expect(world.hub.runs.map(({ conclusion }) => conclusion)).toEqual(['action_required']);
  world.runner.approve(world.hub.runs[0]);
  await world.settle();
  expect(world.hub.runs[0].conclusion).toBe('success');
});

test('an upload leaves out hidden files, and refuses a name with a colon', async () => {
  const world = await startWorld();
  const upload = (name) => ({ uses: 'actions/upload-artifact@v7', with: { name, path: 'out' } });
  const write = { run: 'mkdir -p out/in && echo > out/in/shown && echo > out/.hidden' };
  const { run, result } = await world.runJob({}, write, upload('a'), upload('a:b'));
  const kept = run.artifacts.map(({ folder }) => readdirSync(folder, { recursive: true }));
  expect([result, kept]).toEqual(['failure', [['in', 'in/shown']]]);
});

test('in a concurrency group a newcomer cancels the waiting job, unless the queue is long', async () => {
  const groups = new ConcurrencyGroups();
  const three = (queue) =>
    Promise.all(['a', 'b', 'c'].map((name) => groups.run({ group: queue, queue }, async () => name)));
  expect([await three('single'), await three('max')]).toEqual([
    ['a', undefined, 'c'],
    ['a', 'b', 'c'],
  ]);
});

test('`npm run sandbox` prints its addresses, and serves git to those who may push', async () => {
  const cwd = (await startWorld({ workflows: false })).newFolder();
  const server = spawn(process.execPath, ['--import', 'tsx', 'sandbox/main.ts', '--no-workflows'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = await once(createInterface({ input: server.stdout }), 'line');
    const { server_url, repository, tokens, ...rest } = JSON.parse(line);
    expect([Object.keys(rest), Object.keys(tokens)]).toEqual([
      ['api_url', 'graphql_url'],
      ['bot', 'maintainer', 'outsider'],
    ]);

    const remote = (who) => `${server_url.replace('//', `//x:${tokens[who]}@`)}/${repository}.git`;
    await git(cwd, 'clone', remote('outsider'), '.');
    await git(cwd, 'rm', '.github/workflows/epicline-forks.yml');
    await git(cwd, 'commit', '-m', 'Remove a workflow');
    await expect(git(cwd, 'push', remote('outsider'), 'main')).rejects.toThrow('403');
    await expect(git(cwd, 'push', remote('bot'), 'main')).rejects.toThrow('without workflows permission');
    await git(cwd, 'push', remote('maintainer'), 'main');
  } finally {
    server.kill();
    await once(server, 'exit');
  }
});
