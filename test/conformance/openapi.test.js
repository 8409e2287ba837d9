import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { actAsMaintainer } from '../demo/maintainer.js';
import { EPIC, scriptedAgent, seedSample } from '../sample/index.js';
import { PLAN, TURNS } from '../sample/turns.js';
import { FAULTS } from '../sandbox/github/faults.js';
import { createPull } from '../sandbox/github/pulls.js';
import { Sandbox } from '../sandbox/index.js';
import { PROJECT } from '../sandbox/project.js';
import { faultsOf } from './openapi.js';

let sandbox;
const restCalls = () => sandbox.server.calls.filter(({ kind }) => kind === 'rest');

// One Epic from its issue to its release, with the mishaps that bring out the product's rarer requests.
before(async () => {
  sandbox = await Sandbox.start({ settings: { secondsPerWrite: 3 } });
  const { hub, server, runner, outsider, maintainer } = sandbox;
  const config = scriptedAgent([], { checks: { test: 'true' } })['.github/epicline.yml'];
  const turns = [{ role: 'planner', answer: { ...PLAN, features: PLAN.features.slice(0, 1) } }, ...TURNS];
  await seedSample(sandbox, {
    turns,
    files: { '.github/epicline.yml': Buffer.from(`\ufeff${config}`, 'utf16le') },
  });
  for (const name of ['POST /issues', 'POST /issues/{issue_number}/dependencies/blocked_by', 'POST /pulls']) {
    server.inject((call) => call.name === name && call.caller.isDefaultToken, FAULTS.lostAnswer);
  }
  let dispatches = 0;
  runner.deliveries = ({ name }) => (name === 'workflow_dispatch' && dispatches++ === 0 ? 0 : 1);
  assert.equal((await actAsMaintainer(sandbox, EPIC, () => undefined)).stage, 'released');

  const fork = hub.repository.commitFiles(hub.branch('main'), { 'a.txt': 'a' }, 'Change');
  const { number } = createPull(hub, outsider.caller, {
    title: 'From a fork',
    base: 'main',
    head: 'change',
    fork,
  });
  await sandbox.settle();
  assert.equal(
    (await sandbox.cli(['review', '--pull-request', String(number)], { cwd: await sandbox.clone() })).code,
    0,
  );
  for (const path of [
    '',
    '/issues?state=all',
    '/issues/5/parent',
    '/issues/5/dependencies/blocking',
    '/labels',
    '/releases',
    `/commits/${fork}/statuses`,
  ]) {
    await maintainer.request(`GET ${path}`);
  }
});
after(() => sandbox.close());

test("every REST request and answer fits GitHub's OpenAPI description", () => {
  assert.deepEqual([...new Set(restCalls().flatMap(faultsOf))], []);
});

test('the run makes every request that the source can make', () => {
  const folder = join(PROJECT, 'src/github');
  const source = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n');
  const routes = new Set([...source.matchAll(/route: '([^']+)'/g)].map(([, route]) => route));
  assert.ok(routes.size > 20);
  const made = restCalls()
    .filter(({ headers }) => headers['user-agent'].startsWith('epicline'))
    .map(({ name }) => name);
  assert.deepEqual(new Set(made), routes);
});

test('the check finds a wrong field, parameter and answer', () => {
  const call = restCalls().find(({ name, status }) => name === 'POST /issues' && status === 201);
  assert.deepEqual(faultsOf({ ...call, body: { ...call.body, parent_id: 1 } }), [
    'POST /issues: unknown field parent_id',
  ]);
  assert.deepEqual(faultsOf({ ...call, url: new URL('?limit=1', call.url) }), [
    'POST /issues: unknown query parameter limit',
  ]);
  assert.deepEqual(faultsOf({ ...call, answer: { ...call.answer, number: '1' } }), [
    'POST /issues: answer/number must be integer',
  ]);
});
