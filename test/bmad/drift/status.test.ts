import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readHistory } from '../../../src/bmad/drift/history.js';
import { checkDrift } from '../../../src/bmad/drift/index.js';
import { validateInitiative } from '../../../src/plan-formats/validate/validate.js';
import { Git } from '../../../src/systems/git/git.js';
import { epic, filesIn, story } from '../../plan-formats/files.js';
import { cloneWith, CODE, commit, SPRINT, storyFile } from './project.js';

const [MADE, LACKING] = ['Create `src/cart.ts`', 'Create `src/absent.ts`'];
const SERVICE = { 'src/mail.ts': 'export class MailService {}' };

function work(folder, message) {
  writeFileSync(join(folder, 'work.txt'), message);
  commit(folder, message);
}

test('a commit counts for a story only if it names it, holds work and was not reverted', async () => {
  const folder = cloneWith({ 'a.ts': CODE }, 'Finish stories 1.1 and 1-2');
  for (const message of [
    'feat(1.3): a',
    'Bump to 1.4',
    'Add\n\nEpicline-Story: 1-5',
    'Story 1.6',
    'Revert "Story 1.6"',
    'Story 1.10.',
  ])
    work(folder, message);
  writeFileSync(join(folder, 'notes.md'), 'a');
  commit(folder, 'Draft story 1.7');
  const { commits } = await readHistory(new Git(folder), 'HEAD', new Set());
  expect([...commits.keys()].sort()).toEqual(['1.1', '1.10', '1.2', '1.3', '1.5']);
});

describe('the supported status', () => {
  // The sprint file, the story file, its tasks, whether a commit names it; what is supported; whether it is fixed.
  const CASES = [
    ['backlog', 'done', [`[x] ${MADE}`], false, 'done high', true],
    ['in-progress', 'in-progress', [`[x] ${MADE}`], true, 'review high', true],
    ['in-progress', 'in-progress', [`[x] ${MADE}`], false, 'review medium', false],
    ['ready-for-dev', 'ready-for-dev', [`[x] ${MADE}`, `[ ] ${LACKING}`], true, 'in-progress high', true],
    ['done', 'in-progress', [`[x] ${MADE}`, `[ ] ${LACKING}`], true, 'in-progress high', true],
    ['done', 'done', [`[x] ${MADE}`, `[x] ${LACKING}`], true, 'in-progress medium', false],
    ['done', 'done', [`[ ] ${LACKING}`], false, 'ready high', true],
    ['done', 'done', [`[ ] ${MADE}`], false, 'done high', false],
    ['blocked', 'done', [`[x] ${MADE}`], true, 'blocked low', false],
    ['done', 'review (waits for legal)', [`[x] ${MADE}`], true, 'done high', false],
    ['done', 'simmering', [`[x] ${MADE}`], true, 'done medium', false],
    ['backlog', 'drafted', [`[ ] ${LACKING}`], false, 'backlog high', false],
  ];
  const sprintOf = (statuses) =>
    `\ufeff# Ours\r\nlast_updated: ${new Date().toISOString().slice(0, 10)}\r\ndevelopment_status:\r\n${statuses.map((status, index) => `  1-${index + 1}-part:  "${status}" # é\r\n`).join('')}`;
  let folder, before, drift;
  beforeAll(async () => {
    folder = cloneWith({
      ...Object.assign({}, ...CASES.map(([, status, tasks], index) => storyFile(index + 1, status, tasks))),
      [SPRINT]: Buffer.from(sprintOf(CASES.map(([status]) => status)), 'utf16le'),
      'src/cart.ts': CODE,
      ...SERVICE,
    });
    work(folder, `Stories ${CASES.flatMap((each, index) => (each[3] ? `1.${index + 1}` : [])).join(', ')}`);
    before = filesIn(folder);
    drift = await checkDrift({ folder, fix: true, backfill: 'drafts', dryRun: true });
  });

  test.each(CASES.map((each, index) => [...each, index]))(
    'of %s and %s with %j, commit %s, is %s',
    (_, __, ___, ____, expected, isFixed, index) => {
      const { id, supported, confidence } = drift.stories[index];
      expect([`${supported} ${confidence}`, drift.fixed.some(({ story }) => story === id)]).toEqual([
        expected,
        isFixed,
      ]);
    },
  );

  test('a dry run writes nothing, and a failed write takes the others back', async () => {
    expect(filesIn(folder)).toEqual(before);
    await expect(checkDrift({ folder, fix: true, backfill: 'work.txt/drafts' })).rejects.toThrow(
      'are as they were',
    );
    expect(filesIn(folder)).toEqual(before);
  });

  test('--fix changes the confident values and no other byte, once', async () => {
    const { findings } = await checkDrift({ folder, fix: true });
    const statuses = CASES.map(([status, , , , expected, isFixed]) =>
      isFixed ? expected.split(' ')[0].replace('ready', 'ready-for-dev') : status,
    );
    expect(readFileSync(join(folder, SPRINT), 'utf16le')).toBe(sprintOf(statuses));
    expect(filesIn(folder)).toMatchObject({
      ...storyFile(2, 'review', CASES[1][2]),
      ...storyFile(3, 'in-progress', CASES[2][2]),
    });
    expect(findings.filter(({ code }) => code === 'status-unsupported').map(({ story }) => story)).toEqual([
      '1.3',
      '1.6',
      '1.9',
      '1.10',
    ]);
    expect((await checkDrift({ folder, fix: true })).fixed).toEqual([]);
  });

  test('backfill stories are drafts that account for the code, and overwrite nothing', async () => {
    await checkDrift({ folder, backfill: 'drafts' });
    await expect(checkDrift({ folder, backfill: 'drafts' })).rejects.toThrow(
      'drafts/2-1-service-mailservice.md exists',
    );
    await checkDrift({ folder, backfill: 'docs/stories' });
    const { stories, unaccounted } = await checkDrift({ folder });
    expect([stories.at(-1), unaccounted]).toMatchObject([
      { id: '2.1', status: 'draft', supported: 'draft' },
      [],
    ]);
  });
});

test('a v7 tree still validates after a fix and a backfill', async () => {
  const path = 'epics/01-basket/01-save.md';
  const tasks = `## Tasks\n\n- [ ] ${LACKING}\n`;
  const folder = cloneWith(
    {
      'epics/01-basket/epic.md': epic(),
      [path]: story({ status: 'done # since May' }, tasks),
      'epics/01-basket/02-load.md': story({ status: 'done' }),
      ...SERVICE,
    },
    'Story 1.2',
  );
  await checkDrift({ folder, fix: true, backfill: 'epics' });
  expect(filesIn(folder)[path]).toBe(story({ status: 'ready # since May' }, tasks));
  expect((await validateInitiative({ folder })).report).toMatchObject({
    findings: [],
    summary: { story_count: 3 },
  });
});
