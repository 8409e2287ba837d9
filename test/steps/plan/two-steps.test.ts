import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { story, task } from '../../e2e/world.js';
import { command, planIn, start } from './steps.js';

const requirements = ['FR1', 'FR2'].map((code) => ({ code, text: `Need ${code}` }));
const OUTLINE = {
  prd: 'Needs',
  tech_spec: 'Design',
  addendum: '## Requirements\n\n- Rivals do it by mail',
  requirements,
  features: [
    { key: 'store', title: 'Store', scope: 'Keep baskets', covers: ['FR1'] },
    { key: 'share', title: 'Share', scope: 'Share baskets', covers: ['FR2'] },
  ],
};
const save = story('save', [task('save-1', { acceptance: ['Given a disk\nThen it holds <n> rows'] })], {
  covers: ['FR1'],
  priority: 'high',
});
const link = story('link', undefined, { covers: ['FR2'], depends_on: ['save'] });
const decomposer = (stories, ...when) => ({ role: 'decomposer', when, answer: { stories } });
const noted = (turn) => ({ ...turn, run: 'echo $EPICLINE_ROLE >> "$(cat asked-path)"' });

test('a large Epic is outlined, then broken down by Feature, and a replan breaks down only what changed', async () => {
  const change = {
    features: [
      { key: 'store', title: 'Store' },
      { ...OUTLINE.features[1], scope: 'Share by mail too' },
    ],
    alternatives: [{ request: 'Mail | no link', effect: 'No links', more_stories: 0, more_tasks: -1 }],
  };
  const omission = { path: 'docs/the brief.md', quote: 'It works offline.' };
  const turns = [
    { role: 'planner', when: ['Present plan'], answer: change },
    { role: 'planner', when: ['It works offline.', 'dba: Minds locks', 'Use tabs.'], answer: OUTLINE },
    decomposer([link, story('mail')], 'Share by mail too', '"key":"link"', 'Also mail it'),
    decomposer([save], 'Feature `store`', 'Need FR1', 'Use tabs.'),
    decomposer([link], 'Feature `share`', '`FR2` is covered by no Story'),
    decomposer([{ ...link, covers: [] }], 'Feature `share`', 'save: Story save'),
    {
      role: 'plan-reviewer',
      when: ['Write link-1.txt', 'after story/save'],
      answer: { left_out: [omission] },
    },
  ];
  const world = await start({
    turns: turns.map(noted),
    files: {
      'docs/the brief.md': 'It works offline.',
      'CLAUDE.md': 'Use tabs.',
      '.github/epicline/personas/dba.md': 'Minds locks',
    },
  });
  const log = join(world.newFolder(), 'asked');
  world.maintainer.push('main', { 'asked-path': log });
  const asked = () => {
    const roles = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : [];
    rmSync(log, { force: true });
    return roles;
  };
  await world.maintainer.comment(world.epic, 'See [this](docs/the%20brief.md) and [that](docs/gone.md).');

  const { summary, data } = await planIn(world);
  expect(asked()).toEqual(['planner', 'decomposer', 'decomposer', 'decomposer', 'plan-reviewer']);
  expect(data.waves).toEqual([[world.titled('Story save').number], [world.titled('Story link').number]]);
  expect(data.warnings).toEqual([expect.stringContaining('`docs/gone.md` was not read')]);
  expect(summary).toContain('- `docs/the brief.md`: “It works offline.”');
  expect(world.hub.issue(3).body).toMatch(/Design\n\n## Addendum to the PRD\n\n## Requirements/);
  expect(world.titled('Story save').body).toContain('### Priority\n\nhigh');
  expect(world.titled('Task save-1').body).toContain(
    '- ```gherkin\n  Given a disk\n  Then it holds <n> rows\n  ```',
  );

  await command(world, '/sprint-replan Also mail it');
  expect(asked()).toEqual(['planner', 'decomposer']);
  const proposal = world.marked('plan').at(-1);
  expect(proposal).not.toMatch(/Dropped|Story save|Tech Spec/);
  expect(proposal).toContain(
    [
      '| `/sprint-approve` | The change above is made. | Stories +1, Tasks +1: about +2 model calls and +17 runner minutes |',
      '| `/sprint-replan Mail \\| no link` | No links | Stories 0, Tasks -1: about -1 model calls and -3 runner minutes |',
    ].join('\n'),
  );
});
