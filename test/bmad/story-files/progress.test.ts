// How a review moves a story, and what is next afterwards.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { progressOf } from '../../../src/bmad/story-files/progress.js';
import { writeIntoStory } from '../../../src/bmad/story-files/write-back.js';
import { readPlanning } from '../../../src/plan-formats/index.js';
import { epic, filesIn, folderWith, story } from '../../plan-formats/files.js';
import { FILES, SPRINT, SPRINT_TEXT, STORY, STORY_TEXT, withoutToday } from './sample.js';

const CLEAN = { verdict: 'pass', findings: [], blocking: [], coverage: { seen: ['a file'] } };
const finding = (triage) => ({ summary: 'An empty name', file_line: 'a.js:1', suggested_fix: '', triage });
const IN_REVIEW = {
  ...FILES,
  [STORY]: STORY_TEXT.replace('ready-for-dev', 'review'),
  [SPRINT]: SPRINT_TEXT.replace('"ready-for-dev"', '"review"'),
};
const nextIn = (folder) => progressOf(readPlanning('.', folder)).next;

test.each([
  ['is clean', CLEAN, 'done', 'Start story 1.3: epicline execute --story 1.3'],
  ['only defers', { ...CLEAN, findings: [finding('defer')] }, 'done', 'Start story 1.3'],
  [
    'finds a patch',
    { ...CLEAN, findings: [finding('patch')] },
    'in-progress',
    `findings in story 1.2: epicline execute --story ${STORY}`,
  ],
  [
    'asks a question',
    { ...CLEAN, findings: [finding('decision-needed')] },
    'in-progress',
    'Story 1.2 waits for you',
  ],
])('a review that %s sets the status in both files', async (_, review, status, next) => {
  const folder = folderWith(IN_REVIEW);
  await writeIntoStory(folder, STORY, review);
  const files = filesIn(folder);
  expect(files[STORY]).toContain(`\nStatus: ${status}\n`);
  expect(withoutToday(files[SPRINT])).toBe(
    SPRINT_TEXT.replace('2020-01-02', 'TODAY').replace('"ready-for-dev"', `"${status}"`),
  );
  expect(nextIn(folder)).toContain(next);
});

test.each([
  ['is incomplete', { ...CLEAN, verdict: 'fail', coverage: { seen: ['a file'], halt: {} } }],
  ['had nothing to read', { ...CLEAN, coverage: { seen: [] } }],
  ['was limited to some paths', CLEAN, { isPartial: true }],
])('a review that %s finishes no story', async (_, review, options = {}) => {
  const folder = folderWith(IN_REVIEW);
  expect(await writeIntoStory(folder, STORY, review, options)).toEqual([
    expect.stringContaining('stays review'),
  ]);
  expect(filesIn(folder)).toEqual(IN_REVIEW);
  expect(nextIn(folder)).toContain(`--spec ${STORY} --write-spec`);
});

test('a faulty config in the working folder does not keep a review from being written', async () => {
  const folder = folderWith({ ...IN_REVIEW, '.github/epicline.yml': 'agnet: none\n' });
  expect(await writeIntoStory(folder, STORY, CLEAN)).toContain('Story 1.2 is done.');
});

test('a v7 story is moved in its front matter, and a spec that is no story gets no status', async () => {
  const path = 'plan/epics/01-basket/01-save.md';
  const files = {
    'plan/epics/01-basket/epic.md': epic(),
    [path]: story({ status: 'review # by Friday' }),
    'spec.md': '# Export\n\n## Acceptance criteria\n\n- It exports\n',
  };
  const folder = folderWith(files);
  for (const spec of [path, 'spec.md']) await writeIntoStory(folder, spec, CLEAN);
  expect(filesIn(folder)).toEqual({ ...files, [path]: story({ status: 'done # by Friday' }) });
  expect(progressOf(readPlanning('plan', folder))).toMatchObject({
    next: 'Nothing: every story is done.',
    next_story: null,
  });
});

test('`status` without a token shows the story files, and says that it has not looked for Epics', () => {
  const printed = execFileSync(process.execPath, [resolve('dist/cli.js'), 'status', '--json'], {
    cwd: folderWith(FILES),
    env: { PATH: process.env.PATH },
    stdio: 'pipe',
  });
  expect(JSON.parse(printed.toString())).toMatchObject({
    story_files: { next_story: '1.2' },
    warnings: [expect.stringContaining('Epics on GitHub are left out')],
  });
});
