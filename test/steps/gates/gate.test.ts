// A gate as a whole: what it selects, how it judges, and how it shows that.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import Ajv from 'ajv';
import { parseConfig } from '../../../src/domain/config/config.js';
import { planAudits } from '../../../src/steps/gates/due-audits.js';
import { runRules } from '../../../src/steps/gates/gate.js';
import { judge, judgePart } from '../../../src/steps/gates/judge.js';
import { auditLocally } from '../../../src/steps/gates/local.js';
import { crashed, failedChecks, found as resultOf } from '../../../src/steps/gates/results.js';
import { toSarif } from '../../../src/steps/gates/sarif.js';
import { renderGate } from '../../../src/steps/gates/summary.js';
import { causeOf } from '../../../src/steps/runtime/diff-reading/topics.js';
import { Git } from '../../../src/systems/git/git.js';
import { audit, changeOf, commits, found, repository, statusOf } from './changes.js';
import { githubToken } from './credentials.js';

async function gateInput(after, { gate = 1, decisions = [], ...known } = {}) {
  const change = await changeOf({}, after, known);
  return {
    gate,
    change,
    auditPlan: planAudits(gate, change),
    failOn: 'high',
    decisions: async () => decisions,
  };
}

const waive = ({ id }) => ({ id, decision: 'wontfix', by: 'ada', reason: 'Revoked' });
const byRules = async (given) => judgePart(given, await runRules(given));

describe('selection', () => {
  const due = async (gate, after) =>
    (await gateInput(after, { gate })).auditPlan.flatMap(({ name, due }) => (due ? name : []));

  test('each gate has audits that always run', async () => {
    const first = ['hygiene', 'test-integrity', 'test-gaming', 'claims'];
    const second = ['dependencies', 'dependency-review', 'devops'];
    expect(await Promise.all([1, 2, 3, 4].map((gate) => due(gate, { 'a.txt': 'a' })))).toEqual([
      ['checks', ...first, 'red-green', 'clean-code'],
      ['checks', 'hygiene', ...second],
      ['checks', ...first, ...second, 'red-green', 'clean-code'],
      ['checks', 'hygiene', 'production-readiness', 'docs-freshness', 'release-readiness', 'sre'],
    ]);
  });

  test.each([
    ['auth', true],
    ['checkAuth(user)', true],
    ['AUTH_URL', true],
    ['JWTAuthFilter', true],
    ['use_auths', true],
    ['author', false],
    ['getAuthor()', false],
    ['AUTHORS', false],
    ['coauth', false],
  ])('"auth" is a whole word in %s: %s', (text, expected) => {
    expect(
      Boolean(
        causeOf({ words: ['auth'] }, [{ path: 'a.js', oldPath: 'a.js', added: [{ text }], removed: [] }]),
      ),
    ).toBe(expected);
  });

  test('every audit says why it ran or did not', async () => {
    const config = { gates: { skip: ['devops'] } };
    const result = await audit(
      { 'a.js': 'checkPassword();\n' },
      { 'a.js': '', 'README.md': 'Send an email' },
      { config },
    );
    expect(
      Object.fromEntries(result.audits.map(({ name, status, reason }) => [name, `${status}: ${reason}`])),
    ).toMatchObject({
      hygiene: 'pass: always at gate 3',
      devops: 'not-run: switched off by `gates.skip`',
      security: 'not-run: only the rules were asked for, though the change to a.js has the word "password"',
      privacy: 'not-run: no changed path or word calls for it',
      'dependency-review': 'not-run: no manifest or lockfile changed',
    });
  });

  test('what an Epic takes in from the default branch gets only the checks', async () => {
    const { auditPlan } = await gateInput({ a: githubToken() }, { gate: 2, epic: {} });
    expect(auditPlan.filter(({ due }) => due)).toMatchObject([{ name: 'checks' }]);
  });

  test('a change cannot switch an audit off', async () => {
    const result = await audit(
      {},
      { '.github/epicline.yml': 'gates: { skip: [hygiene] }', a: githubToken() },
      { gate: 2 },
    );
    expect(found(result)).toEqual(['HIGH secret a:1']);
  });
});

test('a shallow clone serves if it has the parent of its last commit, and else says how to mend it', async () => {
  const [old, base, head] = commits({}, { a: 'a' }, { b: githubToken() });
  const folder = join(repository.folder, 'shallow');
  repository.git(['init', '--quiet', '--template=', folder]);
  repository.git([
    '-C',
    folder,
    'fetch',
    '--quiet',
    '--depth=1',
    `file://${repository.folder}`,
    old,
    base,
    head,
  ]);
  const from = (start) =>
    auditLocally(new Git(folder), { gate: 2, base: start, head, rulesOnly: true }, () => undefined);
  expect(found(await from(base))).toEqual(['HIGH secret b:1']);
  await expect(from(old)).rejects.toMatchObject({ mend: expect.stringContaining('--unshallow') });
});

test('the rules start as many git processes for many files as for few', async () => {
  const processes = async (size) => {
    const files = (text) =>
      Object.fromEntries(
        Array.from({ length: size }, (_, n) => [
          [`p${n}/a.test.js`, `test('${n}', () => { expect(f(${n})).toBe(${text}); });`],
          [`p${n}/package.json`, `{ "dependencies": { "a": "${text}" } }`],
          [`.github/workflows/${n}.yml`, `name: ${text}`],
        ]).flat(),
      );
    const [base, head] = commits(files('1'), files('2'));
    const git = new Git(repository.folder);
    const spies = ['attempt', 'stream'].map((name) => jest.spyOn(git, name));
    await auditLocally(git, { gate: 3, base, head, rulesOnly: true }, () => undefined);
    return spies.map(({ mock }) => mock.calls.length);
  };
  expect(await processes(40)).toEqual(await processes(2));
});

describe('failing closed', () => {
  test('an audit that crashes fails the gate, whatever fail-on says', async () => {
    const result = await byRules({ ...(await gateInput({ a: 'a' }, { story: {} })), failOn: 'critical' });
    expect(result).toMatchObject({ verdict: 'fail', findings: [{ rule: 'audit-crashed', type: 'claims' }] });
  });

  test('an audit without a result fails the gate, and shows as not run if it fails anyway', async () => {
    const given = await gateInput({ a: 'a' }, { gate: 4 });
    const results = await runRules(given);
    const sre = async (checks) => statusOf(await judge(given, results.set('checks', checks)), 'sre').status;
    expect([await sre(resultOf([])), await sre(failedChecks('Broken'))]).toEqual(['fail', 'not-run']);
  });
});

describe('a waiver', () => {
  test('holds when lines shift, and lapses when the code changes', async () => {
    const first = await byRules(await gateInput({ a: githubToken() }));
    const decisions = first.findings.map(waive);
    const shifted = await byRules(await gateInput({ a: `\n\n${githubToken()}` }, { decisions }));
    const changed = await byRules(await gateInput({ a: githubToken('other') }, { decisions }));
    expect([first.verdict, shifted.verdict, changed.verdict]).toEqual(['fail', 'pass', 'fail']);
    expect(shifted.findings).toMatchObject([
      {
        fingerprint: first.findings[0].fingerprint,
        file_line: 'a:3',
        waiver: { by: 'ada', reason: 'Revoked' },
      },
    ]);
  });

  test('does not reach failing checks or an audit that crashed', async () => {
    const given = await gateInput({ a: githubToken() });
    const results = (await runRules(given))
      .set('checks', failedChecks('Broken'))
      .set('claims', crashed('claims', 'Oops'));
    const { findings } = await judge(given, results);
    const { blocking } = await judge({ ...given, decisions: async () => findings.map(waive) }, results);
    expect([findings.length, blocking.map(({ rule }) => rule)]).toEqual([3, ['checks', 'audit-crashed']]);
  });
});

describe('the results', () => {
  let result;
  beforeAll(async () => {
    const files = { 'a b|@ada.js': githubToken(), 'b.js': '// TODO later\n', 'c.js': githubToken('c') };
    const decisions = (await byRules(await gateInput(files))).findings.slice(1, 2).map(waive);
    const given = await gateInput(files, { decisions });
    result = await judge(
      given,
      (await runRules(given)).set(
        'checks',
        failedChecks('The <b>test</b> check (`npm test`) failed, `@ada|`.'),
      ),
    );
  });

  test('are valid SARIF 2.1.0, each with a place', () => {
    const schema = JSON.parse(
      readFileSync('node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json', 'utf8'),
    );
    const validate = new Ajv({ schemaId: 'auto', validateSchema: false, meta: false }).compile(schema);
    const [sarif, empty] = [result.findings, []].map((findings) =>
      JSON.parse(JSON.stringify(toSarif(findings))),
    );
    expect([sarif, empty, { ...sarif, version: '2' }].map((each) => validate(each))).toEqual([
      true,
      true,
      false,
    ]);
    expect(
      sarif.runs[0].results.map(({ level, locations, suppressions }) => [
        level,
        locations[0].physicalLocation.artifactLocation.uri,
        suppressions?.length,
      ]),
    ).toEqual([
      ['error', '.github/epicline.yml', undefined],
      ['error', 'a%20b%7C%40ada.js', undefined],
      ['error', 'c.js', 1],
      ['note', 'b.js', undefined],
    ]);
  });

  test('are summed up with the verdict and what to fix first', () => {
    const summary = renderGate(result, 'abcdef0123');
    expect(summary).toMatch(
      /^## Gate 1 ❌ failed\n\nCommit abcdef0: 2 things to fix, 1 to consider, 1 waived\.\n\n1\. \*\*The \\<b\\>test/,
    );
    expect(summary).toContain('check (`npm test`) failed, `@ada|`.**');
    expect(summary).toContain(`/sprint-triage ${result.blocking[1].id} wontfix`);
    expect(summary).toMatch(/### To consider[^]*### Waived[^]*wontfix by ada: Revoked[^]*### Audits/);
  });
});

test.each([
  ['{ name: a }', 'needs either `prompt` or `command`'],
  ['{ name: security, command: a }', 'is the name of an audit that ships'],
  ['{ name: a, command: a }, { name: a, prompt: b }', 'names an audit twice'],
  ['{ name: a, command: a, path: [b] }', 'the nearest known key is `paths`'],
])('the config refuses the audits %s', (audits, fault) => {
  expect(() => parseConfig(Buffer.from(`gates:\n  audits: [${audits}]`))).toThrow(fault);
});
