import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ALL_WRITE } from '../../../sandbox/github/accounts.js';
import { QUIET_TURNS, reworkTurn, taskTurn } from '../../../sandbox/sample/turns.js';
import { executeStoryFiles, generateSprintFile, inClone } from '../../../src/bmad/story-files/index.js';
import { ownChange } from '../../../src/bmad/story-files/own-change.js';
import { select } from '../../../src/bmad/story-files/selection.js';
import { readPlanning, storiesOf } from '../../../src/plan-formats/index.js';
import { commitsBetween } from '../../../src/systems/git/commits.js';
import { Git } from '../../../src/systems/git/git.js';
import { startWorld, uses } from '../../e2e/world.js';
import { repositoryWith } from '../../steps/execute/repository.js';
import { FILES, FOLDER, SPRINT, SPRINT_TEXT, STORY, STORY_TEXT, withoutToday } from './sample.js';

const HONEST = [
  taskTurn('1-2-task-2', { 'store.txt': 'store' }),
  taskTurn('1-2-task-3', { 'show.txt': 'show' }),
];
const JOB_SETTINGS = { checksEnv: {}, ownsWorkspace: false, dryRun: false, log() {} };
/** The review has tests of its own, and asks many agents. */
const UNREVIEWED = { roles: { reviewer: { agent: 'none' } } };

function project({ turns = [], files = {}, config = UNREVIEWED } = {}) {
  const repository = repositoryWith({
    turns: [...turns, ...HONEST, ...QUIET_TURNS],
    files: { ...FILES, ...files },
    config,
  });
  return {
    ...repository,
    run: async (wanted, phase = { name: 'all' }) =>
      executeStoryFiles(JOB_SETTINGS, phase, await inClone(repository.folder), wanted),
    subjects: (branch = 'story/1-2') =>
      repository.git('log', '--reverse', '--format=%s', `main..${branch}`).split('\n'),
    show: (path, branch = 'story/1-2') => `${withoutToday(repository.git('show', `${branch}:${path}`))}\n`,
  };
}

test('the action builds the next ready story, changes only what a tool may change, and opens one pull request', async () => {
  const rewritten = STORY_TEXT.replace('An item can be added', 'Anything goes').replaceAll('[ ]', '[x]');
  const meddling = taskTurn('1-2-task-2', { 'store.txt': 'store', [STORY]: rewritten });
  const world = await startWorld({ files: FILES, turns: [meddling, ...HONEST], config: UNREVIEWED });
  const execute = (story) =>
    world.runJob(
      ALL_WRITE,
      { uses: 'actions/checkout@v7', with: { ref: 'main' } },
      { uses: uses('actions/execute-story'), with: { story } },
    );
  expect(await execute('')).toMatchObject({ result: 'success', annotations: [] });

  const read = (path) => withoutToday(world.hub.repository.read('story/1-2', path));
  expect(world.subjects('main..story/1-2')).toEqual([
    'Store an item (AC: 1)',
    'Show the items',
    'Move story 1.2 to review',
  ]);
  expect(read(STORY).trim()).toBe(
    `${STORY_TEXT}| TODAY | Epicline | Built, and passed the gates; moved to review |`
      .replace('ready-for-dev', 'review')
      .replace(/\[ \](?! \[Review)/g, '[x]')
      .replace(
        'Notes List\n',
        'Notes List\n\n- Store an item (AC: 1): Done, and all tests pass.\n- Show the items: Done, and all tests pass.\n',
      )
      .replace('(new)\n', '(new)\n- `store.txt`\n- `show.txt`\n'),
  );
  expect(read(SPRINT).trim()).toBe(
    SPRINT_TEXT.replace('2020-01-02', 'TODAY').replace('"ready-for-dev"', '"review"').trim(),
  );
  expect(world.pulls()).toMatchObject([
    {
      title: 'Story 1.2: Add items',
      body: expect.stringContaining('- [x] Show the items'),
      pull: { baseRef: 'main' },
    },
  ]);

  const writes = world.writes().length;
  expect((await execute(STORY)).log).not.toContain('Working on');
  expect(
    world
      .writes()
      .slice(writes)
      .filter(({ caller }) => caller.isDefaultToken),
  ).toEqual([]);
  expect(world.hub.issues.filter(({ pull }) => !pull)).toHaveLength(1);
});

test('ticking boxes is no work, and the next run goes on at the task that halted', async () => {
  const ticking = taskTurn('1-2-task-3', { [STORY]: STORY_TEXT.replaceAll('[ ]', '[x]') });
  const { run, subjects, show, commit, git, prompts } = project({
    turns: [{ ...HONEST[1], when: ['As a list'] }, ticking],
  });
  expect((await run(STORY)).halt.reason_code).toBe('no-change');
  expect(show(STORY)).toMatch(/Status: in-progress[^]*\[x\] Write the table\n- \[ \] Show the items/);
  expect(show(SPRINT)).toContain('1-2-add-items: "in-progress"');

  commit({ [STORY]: STORY_TEXT.replace('```md', 'As a list.\n\n```md') });
  expect((await run('1.2')).data).toEqual({ status: 'review', branch: 'story/1-2', pull: null });
  expect(subjects()).toEqual([
    'Store an item (AC: 1)',
    'Merge main into this branch',
    'Show the items',
    'Move story 1.2 to review',
  ]);
  expect(prompts()).toHaveLength(3);
  expect(git('status', '--short', '--branch')).toBe('## main');
});

test('open follow-ups come first, and an open decision waits for a person', async () => {
  const asking = (item) => ({
    [STORY]: STORY_TEXT.replace(
      '## Dev Notes',
      `### Review Findings\n\n- [ ] [Review]${item}\n\n## Dev Notes`,
    ),
  });
  const turns = [{ ...reworkTurn('1-2', { 'sketch.txt': 'mended' }), when: ['Do now: mend', 'Round down'] }];
  const { run, subjects, show, commit, prompts, folder } = project({
    turns,
    files: asking('[Decision] Round up or down?'),
  });
  expect((await run(STORY)).halt).toMatchObject({
    reason_code: 'open-question',
    message: expect.stringContaining('Round up or down?'),
  });
  expect(prompts()).toEqual([]);
  commit(asking('[Patch] Round down [sketch.txt:1]'));
  const { handOff } = await run(STORY, { name: 'work', folder: `${folder}-hand-off` });
  expect((await run(STORY, { name: 'publish', ...handOff })).data.status).toBe('review');
  expect(subjects().slice(0, 2)).toEqual(['Mend what review found in story 1.2', 'Store an item (AC: 1)']);
  expect(show(STORY)).toContain('- [x] [Review][Patch] Round down');
});

test('what a gate finds is written into the file and mended, and the review then reads the story', async () => {
  const turns = [
    reworkTurn('1-2', { 'show.txt': 'show' }),
    taskTurn('1-2-task-3', { 'show.txt': '<<<<<<< a\n=======\n>>>>>>> b\n' }),
  ];
  const { run, subjects, show, prompts } = project({ turns, config: {} });
  expect((await run('next')).halt).toBeUndefined();
  expect(subjects().slice(2)).toEqual([
    'Note what gate-1 found in story 1.2',
    'Mend what review found in story 1.2',
    'Move story 1.2 to review',
  ]);
  expect(show(STORY)).toMatch(/- \[x\] \[Review\]\[Patch\] .*conflict.*\[show\.txt:1\]/);
  expect(
    prompts().filter((prompt) => !prompt.startsWith('# Build') && prompt.includes('An item can be added')),
  ).not.toEqual([]);
});

test('a selection is built in order on one branch, and a story without a file is drafted first', async () => {
  const tasks = [{ title: 'Delete the row', criteria: [1, 7], subtasks: ['Test it'] }];
  const answer = {
    criteria: ['Invented'],
    tasks,
    notes: ['## Tasks'],
    references: ['store.txt', 'invented.txt'],
  };
  const { run, subjects, show } = project({
    turns: [{ role: 'story-writer', answer }, taskTurn('1-3-task-1', { 'remove.txt': '' })],
  });
  expect((await run('1.3')).halt).toMatchObject({
    reason_code: 'not-ready',
    message: expect.stringContaining('depends on `1.2`'),
  });
  const { status, branch } = (await run('1.1,1.2-1.3')).data;
  expect([status, branch]).toEqual(['review', 'story/1-1-to-1-3']);
  expect(subjects(branch).slice(2)).toEqual([
    'Move story 1.2 to review',
    'Draft story 1.3',
    'Delete the row (AC: 1)',
    'Move story 1.3 to review',
  ]);
  const drafted = show(`${FOLDER}/1-3-remove-items.md`, branch);
  expect(drafted).toMatch(
    /^# Story 1.3: Remove items\n\nStatus: review\n[^]*1\. I can remove items[^]*\[x\] Test it[^]*- \\## Tasks[^]*- `store.txt`/,
  );
  expect(drafted).not.toMatch(/invented/i);
  expect(show(SPRINT, branch)).toContain('1-3-remove-items: review');
});

const CARD = `${FOLDER}/2-1-pay-by-card.md`;
const CARD_TEXT = '# Story 2.1: Pay by card\n\nStatus: ready-for-dev\n\n## Tasks\n\n- [ ] Take a card\n';

test('a batch goes on past a failed story, without its files, and leaves out what depends on it', async () => {
  const { run, subjects, git } = project({
    turns: [
      {
        ...taskTurn('1-2-task-2', { 'half.txt': 'half' }),
        answer: { status: 'blocked', summary: 'No table' },
      },
      taskTurn('2-1-task-1', { 'card.txt': 'card' }),
    ],
    files: { [CARD]: CARD_TEXT },
  });
  const { halt, data } = await run('1.2-2.1');
  expect(halt).toMatchObject({
    reason_code: 'agent-blocked',
    message: expect.stringMatching(/^Story `1.2` stopped[^]*No table[^]*Not started.*`1.3`\.$/),
  });
  expect(data.status).toBe('unfinished');
  expect(subjects(data.branch)).toEqual(['Take a card', 'Move story 2.1 to review']);
  expect(git('diff', '--name-only', 'main', data.branch).split('\n')).toEqual([CARD, SPRINT, 'card.txt']);
});

test('a story that failed in a batch is judged without the stories after it, unless they share a file', async () => {
  const { run, git, commit, folder, subjects } = project({
    turns: [
      { ...taskTurn('1-2-task-3', {}), answer: { status: 'blocked', summary: 'No screen' } },
      taskTurn('2-1-task-1', { 'card.txt': 'card' }),
    ],
    files: { [CARD]: CARD_TEXT },
  });
  const { branch } = (await run('1.2,2.1')).data;
  const checkout = new Git(folder);
  const planning = readPlanning('.', folder);
  const filed = { planning, story: storiesOf(planning)[1], path: STORY };
  const judgedAfterMending = async (files) => {
    git('checkout', '-q', branch);
    commit(files);
    git('checkout', '-q', 'main');
    const context = { checkout, base: { head: 'main' } };
    const commits = () => commitsBetween(checkout, 'main', branch);
    const { base, head } = await ownChange({ context, head: branch, commits }, filed);
    expect(git('diff', head, branch)).toBe('');
    return git('diff', '--name-only', base, head).split('\n');
  };

  const ticked = `${git('show', `${branch}:${STORY}`).replace('[ ] Show', '[x] Show')}\n`;
  const mend = { [STORY]: ticked, 'show.txt': 'show' };
  expect(await judgedAfterMending(mend)).toEqual([STORY, 'show.txt', 'store.txt']);
  expect((await run('1.2,2.1')).halt).toBeUndefined();
  expect(subjects(branch).at(-1)).toBe('Move story 1.2 to review');
  expect(await judgedAfterMending({ 'card.txt': 'other' })).toContain(CARD);
});

test('stories are named by id, key, range or path, and a wrong name is told why', () => {
  const { folder } = project();
  const ids = (wanted) => select(folder, '.', wanted).stories.map(({ id }) => id);
  expect(ids('2.1, 1-1 - 1-3')).toEqual(['2.1', '1.1', '1.2', '1.3']);
  expect(ids('1.3-2.1,1.3')).toEqual(['1.3', '2.1']);
  for (const wanted of ['1-2', '1-2-add-items', `./${STORY}`, SPRINT, 'next', undefined])
    expect(ids(wanted)).toEqual(['1.2']);
  expect(() => ids('1.3-1.1')).toThrow('runs backwards');
  expect(() => ids('1.9')).toThrow('no story of the planning files');
  expect(() => ids('docs/none.md')).toThrow('has no file `docs/none.md`');
  expect(() => ids('../clone/README.md')).toThrow('has no file');
  expect(() => ids('_bmad-output/planning-artifacts/epics.md')).toThrow('is not a story file');
});

test('a missing sprint file is generated from the epics, reads back the same, and is never overwritten', async () => {
  const { folder, commit } = project();
  commit({ [SPRINT]: null });
  expect(await generateSprintFile(folder, '.', false)).toMatchObject({ file: SPRINT, stories: 4 });
  const planning = readPlanning('.', folder);
  expect(storiesOf(planning).map(({ sprintKey, status }) => `${sprintKey} ${status}`)).toEqual([
    '1-1-open-a-basket backlog',
    '1-2-add-items ready',
    '1-3-remove-items backlog',
    '2-1-pay-by-card backlog',
  ]);
  expect(planning.problems).toEqual([]);
  expect(readFileSync(join(folder, SPRINT), 'utf8')).toContain('  epic-2-retrospective: optional\n');
  await expect(generateSprintFile(folder, '.', false)).rejects.toThrow('exists, and was left as it is');
});
