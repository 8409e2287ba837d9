import { format } from 'prettier';
import { taskTurn } from '../../../sandbox/sample/turns.js';
import { parseConfig } from '../../../src/domain/config/config.js';
import { acceptDocs } from '../../../src/steps/close/docs.js';
import { pastRefinements } from '../../../src/steps/runtime/refinements.js';
import { Git } from '../../../src/systems/git/git.js';
import { planOf, story } from '../../e2e/world.js';
import { builtEpic } from './closing.js';

test('the release has the updated docs, a retro of cited points, and a trace from each requirement', async () => {
  const requirements = ['FR1', 'FR2'].map((code) => ({ code, text: `Needs ${code}` }));
  const refinements = ['Name the files of Story a', 'Be better', 'See #999'];
  const { world, epic } = await builtEpic({
    agent: true,
    plan: {
      ...planOf(
        story('a', undefined, { covers: ['FR1'], user_story: 'BREAKING CHANGE: `a` is new' }),
        story('b', undefined, { covers: ['FR2'] }),
      ),
      requirements,
    },
    changes: { a: { 'a.txt': 'a', 'test/a b.test.js': '' } },
    files: { 'docs/architecture.md': '# Old\n' },
    config: { docs: { epics: 'notes/' } },
    turns: [
      {
        role: 'docs-writer',
        when: ['added a.txt'],
        write: { 'docs/architecture.md': '# New\n', 'src/index.js': '' },
        answer: { summary: 'Done' },
      },
      { role: 'retro', answer: { wins: ['Fast (#1)'], frictions: [], refinements } },
    ],
  });
  const [a, b] = ['Story a', 'Story b'].map((title) => world.titled(title).number);
  await expect(epic.close()).rejects.toThrow(`These Stories are still open: #${b}.`);
  await world.maintainer.edit(b, { state: 'closed' });
  expect(await epic.close()).toMatchObject({ stage: 'sign-off', version: '1.0.0' });

  expect(world.subjects('main..epic/1')).toEqual(['Build a', 'Update the reference docs', 'Release v1.0.0']);
  expect(world.hub.repository.git(['diff', '--name-only', 'epic/1~2', 'epic/1~1'])).toBe(
    'docs/architecture.md',
  );
  expect(epic.file('CHANGELOG.md')).toContain('### Breaking changes');
  const comment = world.marked('retro')[0].replace(/^<!--.*-->\s*/, '');
  expect(`${epic.file('notes/1/retro.md')}\n`).toBe(await format(comment, { parser: 'markdown' }));
  expect(epic.file('notes/1/retro.md')).toContain("citing none of this Epic's tickets: 2 points");
  const config = parseConfig(Buffer.from('docs: { epics: notes }'));
  expect(await pastRefinements(new Git(world.hub.repository.folder), 'epic/1', config)).toBe(
    `- ${refinements[0]} (#${a})`,
  );

  const { body } = epic.pull();
  expect(body).toContain('No merged Story covers FR2.');
  expect(body).toMatch(
    new RegExp(`\\*\\*FR1\\*\\* Needs FR1 \\| #${a} Story a \\| #\\d+ \\| ⚪ gate 1, review, gate 2 not run`),
  );
  // A test file that the Story merely holds is no evidence.
  expect(body).toContain(`| #${a} | It works | ⚠️ unproven |`);
  expect(body).toContain('The agent updated `docs/architecture.md`.');
});

test.each([
  'src/index.js',
  '../project-context.md',
  '.git/project-context.md',
  '.github/epicline/project-context.md',
  'docs/epics/1/project-context.md',
  'README.md/project-context.md',
  'AGENTS.md',
])('the publisher refuses a hand-off that changes %s', async (path) => {
  const files = {
    paths: ['README.md', 'AGENTS.md'],
    isLink: (each) => each === 'AGENTS.md',
    read: async () => '',
  };
  await expect(acceptDocs({ value: [{ path, text: '' }] }, files, parseConfig())).rejects.toMatchObject({
    code: 'bad-hand-off',
  });
});

test('a secret in the docs is never pushed', async () => {
  const files = { paths: [], isLink: () => false, read: async () => undefined };
  const text = `token: ghp_${'wWPw5k4aXcaT4fNP0UcnZwJUVFk6LO0pINUx'}\n`;
  await expect(
    acceptDocs({ value: [{ path: 'AGENTS.md', text }] }, files, parseConfig()),
  ).rejects.toMatchObject({ code: 'unsafe-change' });
});

test('the review and the retro run alone, once each, and an agent that fails leaves the figures', async () => {
  const { world, epic } = await builtEpic({
    agent: true,
    turns: [
      { role: 'retro', run: 'exit 1' },
      { role: 'reviewer', when: ['the wording'], answer: { summary: 'Looked closely', findings: [] } },
    ],
  });
  await epic.say('/sprint-code-review the wording');
  await epic.say('/sprint-retro');
  const head = world.hub.branch('epic/1');
  expect(await epic.run()).toMatchObject({ stage: 'built', halts: [] });
  expect(world.statuses(head)).toMatchObject({ 'epicline/gate-3': 'success', 'epicline/review': 'success' });
  expect(world.marked('epic-review')).toEqual([expect.stringContaining('Looked closely')]);
  expect(world.marked('retro')).toEqual([
    expect.stringMatching(/\| Stories \| 1 merged \|[^]*No agent added/),
  ]);
  expect(world.hub.branch('epic/1')).toBe(head);
  expect((await epic.advance()).dispatched).toEqual([]);
});

test('closing by itself, a blocking finding halts until it is fixed as one new Story or waived', async () => {
  const finding = (path) => ({
    severity: 'HIGH',
    path,
    line: 1,
    quote: `wrong ${path}`,
    summary: `Flaw in ${path}`,
    suggested_fix: 'Mend it',
  });
  const { world, epic } = await builtEpic({
    agent: true,
    config: { close: { auto: true } },
    changes: { a: { 'a.txt': 'wrong a.txt', 'b.txt': 'wrong b.txt' } },
    turns: [
      { ...taskTurn('', { 'a.txt': 'right' }), when: ['Flaw in a.txt'] },
      {
        role: 'reviewer',
        when: ['+wrong b.txt'],
        answer: { summary: 'Flawed', findings: ['a.txt', 'b.txt'].map(finding) },
      },
    ],
  });
  const [{ reason_code, message }] = (await epic.run()).halts;
  const idOf = (path) => new RegExp(`(F-\\w+)\` \`${path}`).exec(message)[1];
  expect(reason_code).toBe('gate-failed');

  await epic.say(`/sprint-triage ${idOf('a.txt')} fix`);
  await epic.say(`/sprint-triage ${idOf('a.txt')} fix`);
  expect(await epic.run()).toMatchObject({
    stories: [{}, { title: 'Fix: Flaw in a.txt', stage: 'done' }],
    halts: [{ message: expect.stringContaining('b.txt') }],
  });
  expect(epic.file('a.txt')).toBe('right');

  await epic.say(`/sprint-triage ${idOf('b.txt')} wontfix It is meant so`);
  expect((await epic.run()).stage).toBe('sign-off');
  expect(world.statuses(world.hub.repository.resolve('epic/1^'))['epicline/review']).toBe('success');
  expect(epic.pull().body).toContain('wontfix by `maintainer`: It is meant so');
});
