import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseConfig } from '../../../src/domain/config/config.js';
import { withMarker } from '../../../src/domain/markers/marker.js';
import { mergedStories } from '../../../src/domain/state/closing-commands.js';
import { changedBehaviours } from '../../../src/domain/state/story-evidence.js';
import { figuresOf } from '../../../src/steps/close/retro/figures.js';
import { proposalText } from '../../../src/steps/close/sign-off/proposal-text.js';
import { traceability } from '../../../src/steps/close/sign-off/traceability.js';
import { chooseBump } from '../../../src/steps/close/version/bump.js';
import { pastRefinements } from '../../../src/steps/runtime/refinements.js';
import { commitTree } from '../../../src/systems/git/commits.js';
import { Git } from '../../../src/systems/git/git.js';

const HEAD = 'a'.repeat(40);
const minute = (minutes) => new Date(Date.UTC(2026, 0, 1, 0, minutes)).toISOString();

const note = (at, kind, data) => (ticket) => ({
  id: at,
  at: minute(at),
  body: withMarker(kind, { ticket, ...data }, ''),
});
const order = (at, command) =>
  note(at, 'receipt', { source: 's', command, by: 'm', accepted: true, argument: '', approves: [] });
const entry = (from, to, more) => ({
  attempt: `a-${from}`,
  epoch: 0,
  cost: 0,
  head: HEAD,
  started: from && minute(from),
  at: to && minute(to),
  ...more,
});
const build = (from, to, more) => entry(from, to, { step: 'build', tasks: [50], pull: 90, ...more });
const verdict = (from, to, check, result, more) =>
  entry(from, to, { step: 'verdict', check, verdict: result, base: HEAD, findings: [], ...more });
const merged = (from, to) => verdict(from, to, 'gate-2', 'pass', { merge: HEAD });

const ticket = (number, kind, notes, more) => ({
  ...{ number, kind, key: `k${number}`, title: `T${number}`, body: '', createdAt: minute(0), open: false },
  ...{ labels: [], blockers: [], children: [], comments: notes.map((each) => each(number)), ...more },
});
const snapshotOf = (notes, children) => ({
  epic: ticket(1, 'epic', notes, { children, open: true }),
  ledger: { attempts: [], landed: [HEAD] },
  branches: new Map([['epic/1', HEAD]]),
  pulls: [],
});

test('the figures follow from the tickets', () => {
  const halt = { reason_code: 'agent-blocked', step_id: 'execute-story', message: '', required_action: '' };
  const reworked = ticket(2, 'story', [
    note(20, 'report', {
      entries: [
        build(10, 20, { cost: 1.5, tokens: 1000 }),
        verdict(20, 25, 'gate-1', 'pass'),
        verdict(20, 30, 'review', 'fail', { cost: 0.25 }),
        build(90, 100),
        merged(100, 110),
      ],
    }),
    note(30, 'halt', { halt }),
    order(90, 'resume'),
    note(20, 'friction', {
      notes: ['retry', 'error', 'retry'].map((kind) => ({ attempt: 'a', task: 't', kind, text: '' })),
    }),
  ]);
  // Its approval came while the other Story ran, so the Epic did not wait for it.
  const smooth = ticket(3, 'story', [
    order(12, 'approve'),
    note(25, 'report', { entries: [build(12, 25), merged(25, 28)] }),
  ]);
  const notes = [order(10, 'execute'), order(1550, 'close'), note(9000, 'retro', {})];
  expect(
    Object.fromEntries(figuresOf(snapshotOf(notes, [reworked, smooth, ticket(4, 'story', [])]))),
  ).toEqual({
    Stories: '2 merged, 1 dropped',
    'Tasks built': '2',
    'Time to done': '1 d 1 h',
    Working: '40 min',
    'Waiting on people': '1 d 1 h',
    'Parallelism reached': '2 Stories at once',
    'Rework rounds': '1',
    'Failed audits': '1 (review)',
    Halts: '1 (agent-blocked)',
    Friction: '3 (1 error, 2 retry)',
    Approvals: '1',
    Cost: '1.75 USD, 1,000 tokens',
  });
});

test('times that an earlier version did not store are not made up', () => {
  const story = ticket(2, 'story', [note(20, 'report', { entries: [build(), merged()] })]);
  expect(Object.fromEntries(figuresOf(snapshotOf([order(10, 'execute')], [story])))).toMatchObject({
    'Time to done': '10 min',
    Working: 'not recorded',
    'Parallelism reached': 'not recorded',
    Cost: 'none reported',
  });
});

test('the pull request of 300 Stories fits, and keeps the rows that call for a look', () => {
  const numbers = Array.from({ length: 300 }, (_, index) => index + 10);
  const entries = [build(), verdict(1, 2, 'gate-1', 'pass'), verdict(1, 2, 'review', 'not-run'), merged()];
  const stories = numbers.map((number) =>
    ticket(number, 'story', [note(1, 'report', { entries })], {
      title: '*'.repeat(256),
      body: `### Covers\n\nfr${number}`,
    }),
  );
  const body = `### Requirements\n\n${[...numbers, 999].map((number) => `- **FR${number}** ${'a|'.repeat(99)}`).join('\n')}`;
  const snapshot = snapshotOf([], [ticket(2, 'prd', [], { body }), ...stories]);
  const trace = traceability(snapshot);
  const text = proposalText(snapshot, '- A line\n'.repeat(5000), trace, 65_000);
  expect(text.length).toBeLessThanOrEqual(65_000);
  expect(text).toContain('| #90 | ✅ gate 1, gate 2 ⚪ review not run |');
  expect(text).toMatch(/FR999.* \| ⚠️ no Story \|[^]*more rows do not fit/);
});

describe('what the proof and the review left on a Story', () => {
  const changed = ['heavy parcels', 'receipt', 'rounding'].map((name, index) => ({
    id: `F-${index}`,
    test: name,
  }));
  const evidence = [
    { number: 1, basis: 'tests', evidence: ['fees > a|b'] },
    { number: 2, basis: 'document', evidence: ['README.md:3'] },
    { number: 3, basis: 'model', evidence: [] },
  ];
  const entries = [
    verdict(1, 2, 'review', 'pass', { head: 'b'.repeat(40), evidence: [{ ...evidence[0], number: 4 }] }),
    build(),
    verdict(1, 2, 'gate-1', 'pass', { changed }),
    verdict(1, 2, 'review', 'pass', { evidence, accepted: [{ ...changed[0], quote: 'They cost 18' }] }),
    merged(),
  ];
  const ruling = { ids: ['F-1'], decision: 'wontfix', reason: 'Meant' };
  const waiver = note(2, 'receipt', {
    source: 's',
    command: 'triage',
    by: 'm',
    accepted: true,
    argument: '',
    approves: [],
    ruling,
  });
  const snapshotWith = (type) =>
    snapshotOf(
      [],
      [
        ticket(2, 'story', [note(1, 'report', { entries }), waiver], {
          marker: { type },
          body: '### Acceptance criteria\n\n- Charges\n- Documented\n- Fast\n- Kind',
        }),
      ],
    );

  test('gives each criterion its evidence on the merged commit, or says that there is none', () => {
    const snapshot = snapshotWith('task');
    expect(proposalText(snapshot, '', traceability(snapshot), 65_000)).toContain(
      [
        '| #2 | Charges | ✅ `fees > a\\|b` |',
        '| #2 | Documented | 📄 shown by a document: `README.md:3` |',
        '| #2 | Fast | ⚠️ judged by a model only |',
        '| #2 | Kind | ⚠️ unproven |',
      ].join('\n'),
    );
  });

  test('lists each changed behaviour with who accepted it', () => {
    const snapshot = snapshotWith('task');
    expect(proposalText(snapshot, '', traceability(snapshot), 65_000)).toContain(
      [
        '- #2 `heavy parcels`. The ticket or plan asks for it: “They cost 18”',
        '- #2 `receipt`. Waived by `m`.',
        '- #2 `rounding`. ⚠️ Nobody accepted this before the merge.',
      ].join('\n'),
    );
  });

  test.each([
    ['task', 'minor'],
    ['bug', 'patch'],
  ])('makes a changed behaviour in a %s a %s release', (type, bump) => {
    const snapshot = snapshotWith(type);
    const changes = changedBehaviours(snapshot, mergedStories(snapshot));
    expect(chooseBump({ configured: 'auto' }, snapshot.epic.children, [], changes).bump).toBe(bump);
  });
});

test('only the newest refinements reach an agent', async () => {
  const git = new Git(mkdtempSync(join(tmpdir(), 'epicline-retros-')));
  for (const epic of [2, 9, 10, 11, 12, 100]) {
    const points = [1, 2, 3, 4].map((point) => `* Point ${point} of ${epic}\r\n`).join('');
    mkdirSync(join(git.folder, `docs/epics/${epic}`), { recursive: true });
    writeFileSync(
      join(git.folder, `docs/epics/${epic}/retro.md`),
      `### Wins\r\n\r\n- No\r\n\r\n### Refinements\r\n\r\n${points}`,
    );
  }
  await git.run(['init', '--quiet']);
  await git.run(['add', '.']);
  const commit = await commitTree(git, await git.run(['write-tree']), [], {
    subject: 'Retros',
    trailers: {},
  });
  const lines = (await pastRefinements(git, commit, parseConfig())).split('\n');
  rmSync(git.folder, { recursive: true });
  expect([lines.length, lines[0], lines.at(-1)]).toEqual([15, '- Point 1 of 100', '- Point 3 of 10']);
});
