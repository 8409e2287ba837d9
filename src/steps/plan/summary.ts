import { sum } from '../../base/collections.js';
import { criticalPath, waves } from '../../base/graph.js';
import { blocks, count, list, section, table } from '../../base/markdown/blocks.js';
import { codeCell, inline, oneLine, truncate } from '../../base/markdown/escape.js';
import { graph } from '../../base/markdown/mermaid.js';
import type { Draft } from '../../domain/plan/drafts.js';
import { plannedStories, storyGraph, type Plan } from '../../domain/plan/plan.js';
import { renderCritique } from './checking/report.js';
import type { Proposal } from './proposal.js';

function renderCoverage(plan: Plan): string {
  const stories = plannedStories(plan);
  const rows = plan.requirements.map(({ code: name, text, evidence = [] }) => {
    const by = stories.filter(({ covers }) => covers.includes(name)).map(({ title }) => inline(title));
    const built = evidence.length > 0 ? [`already built: ${evidence.map(codeCell).join(', ')}`] : [];
    return [inline(name), inline(truncate(text, 120)), [...by, ...built].join('; ') || '**no Story**'];
  });
  return table(['Requirement', 'Says', 'Covered by'], rows);
}

function renderRisks(plan: Plan): string {
  const risky = plannedStories(plan)
    .flatMap(({ tasks }) => tasks)
    .filter(({ risk }) => risk === 'high');
  return list(
    risky.map(
      ({ title, risk_reason }) => `${inline(title)}${risk_reason ? `: ${oneLine(risk_reason)}` : ''}`,
    ),
  );
}

export function renderWarnings(warnings: string[] = []): string {
  return section('Warnings', list(warnings.map(oneLine)));
}

export function renderConflicts(conflicts: Proposal['conflicts'] = []): string {
  return section(
    'Conflicts with logged decisions',
    list(conflicts.map(({ decision, conflict }) => `“${inline(decision)}”: ${inline(conflict)}`)),
  );
}

/** Every ticket's whole text, for the person who is to approve it. */
export function renderDrafts(drafts: Draft[]): string {
  return blocks(
    ...drafts
      .filter(({ marker }) => marker.kind !== 'feature')
      .map(({ title, text }) => blocks('---', `## ${inline(title)}`, text.replace(/^/gm, '> '))),
  );
}

/** What a product lead skims, the most urgent first. It holds foreign Markdown, so it needs `prose` to be posted. */
export function renderPlan(plan: Plan, cost: string, { review, warnings }: Proposal): string {
  const stories = plannedStories(plan);
  const byKey = new Map(stories.map((story) => [story.key, story]));
  const titles = (keys: string[]) => keys.map((key) => inline(byKey.get(key)?.title ?? key));
  const tasksIn = (keys: string[]) => sum(keys.map((key) => byKey.get(key)?.tasks.length ?? 0));
  const order = waves(storyGraph(plan));
  const path = criticalPath(storyGraph(plan), (key) => tasksIn([key]));
  const nodes = order.flatMap((wave, index) =>
    wave.map((key) => ({
      id: key,
      label: `Wave ${index + 1}, ${byKey.get(key)?.title}`,
      after: byKey.get(key)?.depends_on ?? [],
      colour: path.includes(key) ? ('blue' as const) : undefined,
    })),
  );
  const tree = plan.features.map((feature) => {
    const lines = feature.stories.map(
      ({ title, priority, tasks }) =>
        `${inline(title)}${priority ? ` (${priority} priority)` : ''}\n${list(tasks.map((task) => inline(task.title)))}`,
    );
    return `**${inline(feature.title)}**\n${list(lines)}`;
  });
  const sizes = [
    count(plan.features.length, 'Feature'),
    count(stories.length, 'Story', 'Stories'),
    count(tasksIn([...byKey.keys()]), 'Task'),
  ];
  return blocks(
    '## Plan',
    `${sizes.join(', ')}, in ${count(order.length, 'wave')}.`,
    renderWarnings(warnings),
    section('Cost', cost),
    section('Will wait for approval', renderRisks(plan) || 'No Task.'),
    section('Open questions', list((plan.open_questions ?? []).map(({ question }) => inline(question)))),
    review && section('Review of the plan', renderCritique(review)),
    section(
      'Waves',
      graph(nodes) || list(order.map((wave, index) => `Wave ${index + 1}: ${titles(wave).join('; ')}`)),
    ),
    `**Critical path** (${count(tasksIn(path), 'Task')}): ${titles(path).join(' → ')}`,
    section('Coverage of the requirements', renderCoverage(plan)),
    section('Tickets', list(tree)),
  );
}
