import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loggedCalls, productCalls } from '../../sandbox/call-log.js';
import { actAsMaintainer } from '../../sandbox/demo/maintainer.js';
import { Sandbox } from '../../sandbox/index.js';
import { PROJECT } from '../../sandbox/project.js';
import { EPIC, seedSample } from '../../sandbox/sample/index.js';
import { honestTurns, sizedPlan } from '../../sandbox/sample/sized.js';
import { faultsOf } from './openapi.js';

async function callsOfOneEpic() {
  const sandbox = await Sandbox.start();
  try {
    await seedSample(sandbox, {
      config: { checks: { test: 'true' } },
      turns: honestTurns(sizedPlan(1, 2, 1)),
    });
    assert.equal((await actAsMaintainer(sandbox, EPIC, () => undefined)).stage, 'released');
    return productCalls(sandbox.server);
  } finally {
    await sandbox.close();
  }
}

// Under `.ci/run`, these are the calls of the whole test suite.
const logged = loggedCalls();
const calls = logged ?? (await callsOfOneEpic());

test("every REST request and answer fits GitHub's OpenAPI description", () => {
  assert.deepEqual([...new Set(calls.flatMap(faultsOf))], []);
});

test(
  'the test suite makes every request that the source can make',
  { skip: !logged && 'only under .ci/run' },
  () => {
    const folder = join(PROJECT, 'src/systems/github');
    const source = readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => readFileSync(join(folder, name), 'utf8'))
      .join('\n');
    const routes = new Set([...source.matchAll(/route: '([^']+)'/g)].map(([, route]) => route));
    assert.ok(routes.size > 20);
    assert.deepEqual(new Set(calls.map(({ name }) => name)), routes);
  },
);

test('the check finds a wrong field, parameter and answer', () => {
  const call = calls.find(({ name, status }) => name === 'POST /issues' && status === 201);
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
