import { waves } from '../../../src/base/graph.js';
import { draftsOf } from '../../../src/domain/plan/drafts.js';
import { planFaults, plannedStories, planSchema, storyGraph } from '../../../src/domain/plan/plan.js';
import { criteriaOf } from '../../../src/domain/tickets/ticket-text.js';
import { describePlanning, readPlanning } from '../../../src/plan-formats/index.js';
import { planFromSources } from '../../../src/plan-formats/to-plan/index.js';
import { renderMarkdownPlan } from '../../../src/steps/plan/destinations/markdown.js';
import { planOf, story, task } from '../../e2e/world.js';
import { folderWith } from '../../plan-formats/files.js';
import { MARKDOWN } from './projects.js';

const convert = (text, before?) => planFromSources(folderWith({ 'epics.md': text }), 'epics.md', { before });
const epicOf = (...stories) =>
  `## Epic 1: All\n\n${stories.map((text, at) => `### Story 1.${at + 1}: ${text}`).join('\n\n')}\n`;

test('a Markdown plan gives its epics, relations, fields and Gherkin Tasks, also from its folder', () => {
  const folder = folderWith({ 'plan.md': MARKDOWN.replaceAll('\n', '\r\n'), 'README.md': '# Garden' });
  const { format, epics } = describePlanning(readPlanning('.', folder));
  expect(format).toBe('markdown');
  expect(
    epics.flatMap(({ title, stories }) =>
      stories.map((each) => [title, each.id, each.title, each.depends_on, each.acceptance_criteria.length]),
    ),
  ).toEqual([
    ['Vegetables', '1.1', 'Dig the beds', [], 2],
    ['Vegetables', '1.2', 'Sow', ['1.1'], 1],
    ['Autumn', '2.1', 'Harvest', ['1.1', '1.2', '9.9'], 0],
  ]);
  const { plan, warnings } = planFromSources(folder, 'plan.md', {});
  const [dig, sow, harvest] = plannedStories(plan);
  expect(plan.features.map(({ title }) => title)).toEqual(['Epic 1: Vegetables', 'Epic 2: Autumn']);
  expect(dig).toMatchObject({
    labels: ['outdoors', 'heavy'],
    user_story: expect.stringContaining('As a gardener'),
  });
  expect([...dig.tasks, ...sow.tasks]).toMatchObject([
    {
      title: 'Mark the edges',
      files: ['beds/dig.ts', 'beds/a, b.ts'],
      instructions: expect.stringMatching(/^```gherkin\nScenario: Edges/),
    },
    { title: 'Turn the soil' },
    { title: 'Sow in rows' },
  ]);
  expect([sow.user_story, harvest.user_story]).toEqual(['**Parent:** Story 1.1', '']);
  expect(warnings).toEqual([expect.stringContaining('story 2.1 depends on 9.9')]);
});

test('a written Markdown plan keeps what its Stories and Tasks say, whatever Markdown that holds', () => {
  const risky = {
    files: ['db.sql'],
    persona: 'architect',
    tier: 'high',
    risk: 'high',
    risk_reason: 'It drops a table.',
    subtasks: ['[x] Back up', 'Drop'],
  };
  const fields = { type: 'bug', covers: ['FR1'], labels: ['db'], acceptance: ['It works', 'It is fast'] };
  const plan = planSchema.parse(
    planOf(
      story(
        'a',
        [
          task('a-1', { ...risky, instructions: '## Story 9.9 — Not one\n\n**Files:** none' }),
          task('a-2', { status: 'done' }),
        ],
        fields,
      ),
      story('b', undefined, { depends_on: ['a'], status: 'done', user_story: '**Epic:** 7 - Not this' }),
    ),
  );
  const read = convert(renderMarkdownPlan(plan, { number: 4, title: 'Tables' })).plan;
  expect(read.features).toMatchObject([
    {
      title: 'Feature',
      stories: [
        {
          title: 'Story 4.1: Story a',
          ...fields,
          tasks: [
            { ...risky, instructions: expect.stringContaining('Not one') },
            { status: 'done', files: [] },
          ],
        },
        { title: 'Story 4.2: Story b', depends_on: ['story-4-1'], status: 'done' },
      ],
    },
  ]);
});

test("an epic beyond GitHub's limits on children, links and titles still fits, in the same order", () => {
  const [long, longer] = ['я'.repeat(250), '語'.repeat(300)];
  const tasks = Array.from({ length: 120 }, (_, at) => `- [ ] Step ${at}`).join('\n');
  const rest = Array.from({ length: 127 }, (_, at) => `Item ${at}\n\n**Depends on:** Story 1.1`);
  const text = epicOf(`Base\n\n**Tasks:**\n\n${tasks}`, long, longer, ...rest);
  const { plan, warnings } = convert(text);
  const stories = plannedStories(plan);
  expect([planFaults(plan), plan.features.map((feature) => feature.stories.length)]).toEqual([[], [80, 50]]);
  expect(stories[0].tasks.at(-1).subtasks).toHaveLength(40);
  expect([stories[1].title, stories[2].title.length, stories[2].user_story]).toEqual([long, 256, longer]);
  expect(waves(storyGraph(plan))[0]).toEqual(['story-1-1', 'story-1-2', 'story-1-3']);
  expect(warnings[0]).toContain(
    'story 1.54 is not linked to 1.1, because GitHub allows 50 links each way; it waits for 1.4',
  );
  expect(convert(text, plan).plan).toEqual(plan);
});

test('a story keeps its key when it is renamed or renumbered, and a repeated id gets its own', () => {
  const keys = (plan) => plannedStories(plan).map(({ key }) => key);
  const first = convert(epicOf('One', 'Two')).plan;
  const second = convert(epicOf('New', 'One', 'Two'), first).plan;
  expect(keys(second)).toEqual(['story-1-1-v2', 'story-1-1', 'story-1-2']);
  expect(keys(convert(epicOf('New', 'Uno', 'Two'), second).plan)).toEqual(keys(second));
  expect(
    keys(convert(MARKDOWN.replace('Story 2.1 —', 'Story 1.2 —').replace(/Story 1.2, 9.9/, 'none')).plan),
  ).toEqual(['story-1-1', 'story-1-2', 'story-1-2-v2']);
});

test('a loop through a finished story is cut there, and an open fence hides no criterion', () => {
  const { plan } = convert(
    epicOf(
      'One ✅\n\n**Depends on:** Story 1.2',
      'Two\n\n**Depends on:** Story 1.1\n\n**Acceptance Criteria:**\n\n1. It works\n\n**Notes:**\n\n```ts\nopen',
    ),
  );
  expect([...storyGraph(plan).values()]).toEqual([[], ['story-1-1']]);
  expect(criteriaOf({ body: draftsOf(plan, '')[1].text })).toEqual(['It works']);
});
