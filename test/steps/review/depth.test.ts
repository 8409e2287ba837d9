// Who is asked about a change, and what one reviewer's answer is worth. Everything runs in a local clone.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { scriptedAgent } from '../../../sandbox/sample/index.js';
import { QUIET_TURNS } from '../../../sandbox/sample/turns.js';
import { toFindings } from '../../../src/domain/findings/finding.js';
import { reviewLocally } from '../../../src/steps/review/index.js';
import { commits, git } from '../gates/changes.js';

const folder = mkdtempSync(join(tmpdir(), 'asked-'));
afterAll(() => rmSync(folder, { recursive: true }));

const says = (findings, more) => ({ role: 'reviewer', answer: { summary: '', findings, ...more } });
const at = (path, quote) => ({ path, line: 1, quote });

async function review(change, { turns = [], base = {}, config = {}, brief = {}, proof } = {}) {
  const log = join(folder, 'roles');
  writeFileSync(log, '');
  const noted = [...turns, ...QUIET_TURNS].map((turn) => ({
    ...turn,
    run: `echo $EPICLINE_ROLE >> '${log}'`,
  }));
  const { '.github/epicline.yml': agent, ...files } = scriptedAgent(noted);
  const settings = { '.github/epicline.yml': stringify({ ...parse(agent), ...config }) };
  const [from, to] = commits({ ...files, ...settings, ...base }, change);
  const given = { brief: { title: 'A change', criteria: [], ...brief }, proof };
  const result = await reviewLocally(git, { base: from, head: to }, given);
  return { ...result, asked: readFileSync(log, 'utf8').split('\n').filter(Boolean).sort() };
}

const SMALL = { 'index.js': 'export const days = (text) => /(\\d+)d/.exec(text);\n' };
const LAYERS = ['blind-reviewer', 'reviewer', 'walkthrough'];

test('a small change gets one call, and an answer with findings alone leaves its criteria unproven', async () => {
  expect(await review(SMALL, { brief: { criteria: ['It reads days'] } })).toMatchObject({
    asked: ['reviewer'],
    verdict: 'pass',
    findings: [],
    criteria: [{ status: 'UNPROVEN', basis: 'unproven' }],
    walkthrough: { intent: 'A change' },
  });
});

test.each([
  ['`depth: full`', SMALL, { config: { review: { depth: 'full' } } }, LAYERS],
  ['a high-risk Story', SMALL, { brief: { markedRisky: true } }, LAYERS],
  ['an Epic', SMALL, { brief: { epic: 1 } }, LAYERS],
  [
    'a role that is configured',
    SMALL,
    { config: { roles: { walkthrough: { model: 'm' } } } },
    LAYERS.slice(1),
  ],
  [
    'a prompt that is overridden',
    SMALL,
    { base: { '.github/epicline/prompts/blind-reviewer.md': 'Look.' } },
    LAYERS.slice(0, 2),
  ],
])('%s keeps its layers', async (_name, change, options, asked) => {
  expect((await review(change, options)).asked).toEqual(asked);
});

test("an Epic's retro, changelog and version are not read", async () => {
  const manifest = (version) => `{\n  "version": "${version}",\n  "name": "a"\n}\n`;
  const change = { 'docs/epics/7/retro.md': 'a', 'CHANGELOG.md': 'a', 'package.json': manifest('1.1.0') };
  const result = await review(change, { base: { 'package.json': manifest('1.0.0') }, brief: { epic: 7 } });
  expect([result.asked, result.skipped.length]).toEqual([[], 3]);
});

describe('a CRITICAL finding', () => {
  const change = {
    'run.js': '// The caller has checked the name.\nfunction run(name) {\n  wipe(name);\n}\n',
  };
  const claim = { ...at('run.js', 'wipe(name);'), severity: 'CRITICAL', summary: 'Wipes', suggested_fix: '' };
  const base = { 'run.js': 'requireOwner(name);\n', 'caller.js': 'if (isOwn(name)) run(name);\n' };
  const refute = async (...cited) => {
    const [{ id }] = (await review(change, { base, turns: [says([claim])] })).findings;
    const refuted = cited.map((evidence) => ({ id, reason: 'Guarded', evidence }));
    return review(change, { base, turns: [says([claim]), { role: 'refuter', answer: { refuted } }] });
  };

  test('outlasts a bracket, an invented guard, a comment and a deleted guard', async () => {
    const quotes = [
      '}',
      'function run(name) {\n  requireOwner(name);',
      '// The caller has checked the name.',
      'requireOwner(name);',
    ];
    const result = await refute(...quotes.map((quote) => at('run.js', quote)));
    expect(result).toMatchObject({ asked: ['refuter', 'reviewer'], verdict: 'fail', refuted: 0 });
  });

  test('is dismissed by a real guard, and kept for a person to see', async () => {
    expect(await refute(at('caller.js', 'if (isOwn(name)) run(name);'))).toMatchObject({
      verdict: 'pass',
      findings: [],
      tracked: [{ summary: 'Wipes', refuted: { reason: 'Guarded', file_line: 'caller.js:1' } }],
    });
  });
});

test('a criterion is shown by tests only if the proof saw them notice the code, and by docs only if it is about docs', async () => {
  const criteria = ['It reads days', 'It reads weeks', 'The README tells of days', 'It reads months'];
  const [code, document] = [
    at('index.js', 'export const days = (text)'),
    at('README.md', 'Days and months work.'),
  ];
  const audit = (number, cited, test_names = []) => ({
    number,
    concerns: 'other',
    clauses: [{ clause: 'All', code: [cited] }],
    test_names,
  });
  const audits = [
    audit(1, code, ['days']),
    audit(2, code, ['weeks', 'invented']),
    audit(3, document),
    audit(4, document),
  ];
  const tests = [
    { name: 'parse > days', path: 'a.test.js', failsWithoutCode: true },
    { name: 'weeks', path: 'a.test.js', failsWithoutCode: false },
  ];
  const result = await review(
    { ...SMALL, 'README.md': 'Days and months work.\n' },
    {
      turns: [{ ...says([], { criteria: audits }), when: ['parse > days'] }],
      brief: { criteria },
      proof: { changed: [], tests },
    },
  );
  expect(result.asked).toEqual(['reviewer']);
  expect(result.criteria).toMatchObject([
    { status: 'IMPLEMENTED', basis: 'tests', tests: ['parse > days'] },
    { status: 'PARTIAL', basis: 'model', tests: [] },
    { status: 'IMPLEMENTED', basis: 'document', evidence: ['README.md:1'] },
    { status: 'MISSING', basis: 'unproven' },
  ]);
});

test.each(['auto', 'full'])(
  'with depth %s, an old test may fail only by a real line of the plan',
  async (depth) => {
    const names = ['rounds down', 'keeps zero', 'keeps signs', 'keeps spaces'];
    const observed = names.map((proof) => ({
      rule: 'behaviour-changed',
      severity: 'HIGH',
      summary: proof,
      fix: '',
      proof,
    }));
    const changed = toFindings(observed, 'red-green', 'gate-1');
    const quotes = ['Durations now round up.', 'Zero is now refused.', '## Acceptance criteria'];
    const intended = quotes.map((quote, index) => ({ id: changed[index].id, quote }));
    const result = await review(SMALL, {
      turns: [{ ...says([], { intended }), when: ['keeps spaces', 'Durations now round up.'] }],
      config: { review: { depth } },
      brief: { plan: '## Acceptance criteria\n\n- Durations now round up.\n' },
      proof: { changed, tests: [] },
    });
    expect(result.blocking.map(({ id }) => id)).toEqual(changed.slice(1).map(({ id }) => id));
    expect(result.tracked.at(-1)).toMatchObject({ id: changed[0].id, intended: 'Durations now round up.' });
    expect(result.asked).not.toContain('refuter');
  },
);
