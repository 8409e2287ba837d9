import { blocks, count, list, section } from '../markdown/blocks.js';
import { inline } from '../markdown/escape.js';
import { graph } from '../markdown/mermaid.js';
import { waves } from '../model/graph.js';
import { plannedStories, storyGraph, type Plan } from '../model/plan.js';

export function renderPlan(plan: Plan): string {
  const stories = plannedStories(plan);
  const tasks = stories.flatMap((story) => story.tasks);
  const outline = plan.features.map((feature) => {
    const lines = feature.stories.map(
      (story) => `${inline(story.title)} (${count(story.tasks.length, 'Task')})`,
    );
    return `**${inline(feature.title)}**\n${list(lines)}`;
  });
  const sizes = [
    count(plan.features.length, 'Feature'),
    count(stories.length, 'Story', 'Stories'),
    count(tasks.length, 'Task'),
  ];
  return blocks(
    '## Plan',
    `${sizes.join(', ')}, in ${count(waves(storyGraph(plan)).length, 'wave')}.`,
    graph(stories.map(({ key, title, depends_on }) => ({ id: key, label: title, after: depends_on }))),
    list(outline),
    section(
      'Will wait for approval',
      list(tasks.filter(({ risk }) => risk === 'high').map(({ title }) => inline(title))),
    ),
  );
}
