// A gate that is split into jobs, with each job's phase called in this process.
import { join } from 'node:path';
import { createPull } from '../../../sandbox/github/pulls.js';
import { auditGate } from '../../../src/steps/gates/index.js';
import { writeHandOff } from '../../../src/steps/runtime/hand-off.js';
import { startWorld } from '../../e2e/world.js';
import { found, statusOf } from './changes.js';
import { githubToken } from './credentials.js';

async function pullWith(files, options) {
  const world = await startWorld({ workflows: false, ...options });
  const { hub, maintainer } = world;
  const head = maintainer.push('change', files);
  const { number } = createPull(hub, maintainer.caller, { title: 'A change', base: 'main', head: 'change' });
  const [context, folder] = [await world.context(), world.newFolder()];
  const request = { gate: 3, target: { base: hub.branch('main'), head } };
  const work = (name) => auditGate(context, { name, folder }, request);
  const publish = (jobs) =>
    auditGate(context, { name: 'publish', jobs: { folder, work: PASSED, ...jobs } }, request);
  const forge = (phase, results) =>
    writeHandOff(join(folder, phase), `gate-${phase}`, {
      result: { head, results: Object.entries(results) },
    });
  return { world, head, number, work, publish, forge };
}

const PASSED = { result: 'success' };
const endOf = ({ failure, handOff }) => ({
  result: failure ? 'failure' : 'success',
  digest: handOff?.digest,
});

test("a command's findings reach the publisher, a waiver lifts them, and no hand-off outweighs a failed job", async () => {
  const config = { gates: { audits: [{ name: 'lint', command: 'false' }] } };
  const { world, head, number, work, publish, forge } = await pullWith({ 'a.txt': 'a' }, { config });
  const { data } = await publish({ work: endOf(await work('work')) });
  expect([found(data), statusOf(data, 'checks').status]).toEqual([['HIGH lint'], 'pass']);

  await world.outsider.comment(number, `/sprint-triage ${data.findings[0].id} wontfix Trust me`);
  expect((await work('work')).failure).toContain('exited with 1');
  await world.maintainer.comment(
    number,
    `/sprint-triage ${data.findings[0].id} wontfix A known fault of the tool`,
  );
  const waived = await publish({ work: endOf(await work('work')) });
  expect([waived.data.findings[0].waiver.reason, world.statuses(head)['epicline/gates']]).toEqual([
    'A known fault of the tool',
    'success',
  ]);

  const digest = await forge('work', { checks: { observations: [] }, lint: { observations: [] } });
  expect(found((await publish({ work: { result: 'failure', digest } })).data)).toEqual(['CRITICAL checks']);
  expect((await publish({ work: { result: 'success', digest: 'other' } })).halt.reason_code).toBe(
    'bad-hand-off',
  );
});

test('the model job is checked again, and one that was skipped or lost is no pass', async () => {
  const { world, head, work, publish, forge } = await pullWith({ 'a.txt': 'a' });
  expect((await work('work')).due).toEqual(['audits']);
  expect((await publish({ audits: endOf(await work('audits')) })).data.verdict).toBe('pass');
  expect(world.hub.statusesOf(head).find(({ context }) => context === 'epicline/gate-3').description).toBe(
    'Passed',
  );

  expect(found((await publish({ audits: { result: 'skipped' } })).data)).toEqual(['CRITICAL audit-crashed']);
  const invented = {
    rule: 'clean-code',
    severity: 'HIGH',
    summary: 'Bad',
    fix: '',
    path: 'a.txt',
    proof: 'invented',
  };
  const digest = await forge('audits', { 'clean-code': { observations: [invented] } });
  expect(statusOf((await publish({ audits: { ...PASSED, digest } })).data, 'clean-code')).toMatchObject({
    status: 'pass',
    dropped: 1,
  });
  expect(statusOf((await publish({})).data, 'clean-code').status).toBe('not-run');
});

test('the model job asks nothing while the rules block, and fails so that it is run again after a waiver', async () => {
  const { work, publish } = await pullWith(
    { 'a.txt': githubToken() },
    { turns: [{ role: 'audit-clean-code', answer: 'Never asked' }] },
  );
  const spared = await work('audits');
  expect(spared.failure).toContain('No model was asked');
  expect(found((await publish({ audits: endOf(spared) })).data)).toEqual(['HIGH secret a.txt:1']);
});

test("GitHub's dependency review blocks where it exists, and shows as not run where it does not", async () => {
  const manifest = (dependencies) => ({ 'package.json': JSON.stringify({ dependencies }) });
  const { world, publish } = await pullWith(manifest({ left: '1.0.0' }), { files: manifest({}) });
  const without = (await publish({})).data;
  expect([without.verdict, statusOf(without, 'dependency-review').status]).toEqual(['pass', 'not-run']);

  const advisory = {
    severity: 'critical',
    advisory_ghsa_id: 'GHSA-1',
    advisory_summary: 'Bad',
    advisory_url: 'https://example.com',
  };
  world.hub.packages = { 'left@1.0.0': { vulnerabilities: [advisory] } };
  expect(found((await publish({})).data)[0]).toBe('CRITICAL dependency-vulnerable package.json:1');
});
