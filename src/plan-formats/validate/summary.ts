import { blocks, count, section, table } from '../../base/markdown/blocks.js';
import { fence, inline, truncate } from '../../base/markdown/escape.js';
import { graph, type GraphNode } from '../../base/markdown/mermaid.js';
import { epicKey, storyKey } from '../formats/bmad-v7/tree.js';
import { where } from '../problem.js';
import type { Validation } from './validate.js';

/** A job summary holds 1 MiB, and the report file has the rest. */
const MAX_ROWS = 300;
const COLOURS: Record<string, GraphNode['colour']> = {
  done: 'green',
  'in-progress': 'blue',
  review: 'blue',
  blocked: 'red',
};

function treeLines({ report, format }: Validation): string[] {
  const named = (name: string, title: string) => (format === 'v7' ? name : `${name} ${title}`.trim());
  return report.summary.epics.flatMap(({ folder, title, status, stories }) => [
    `${named(folder, title)} (epic, ${status})`,
    ...stories.map((story) => `  ${named(story.basename, story.title)} (${story.type}, ${story.status})`),
  ]);
}

export function treeText(validation: Validation): string {
  return treeLines(validation).join('\n');
}

function capped<T>(rows: T[], render: (rows: T[]) => string): string {
  const more = rows.length - MAX_ROWS;
  return rows.length === 0 ? '' : blocks(render(rows.slice(0, MAX_ROWS)), more > 0 && `And ${more} more.`);
}

/** The stories that have dependencies if they are few enough to draw, and the epics. */
function dependencyGraphs({ report, format }: Validation): string {
  const { epics } = report.summary;
  const keyOf = (folder: string, name: string) => (format === 'v7' ? storyKey(folder, name) : name);
  const stories = epics.flatMap(({ folder, nn, stories: own }) =>
    own.map((story) => ({
      id: keyOf(folder, story.basename),
      label: `${format === 'v7' ? `${nn}.${story.nn}` : story.nn} ${story.title}`,
      after: story.depends_on.map((reference) => keyOf(folder, reference)),
      colour: COLOURS[story.status],
    })),
  );
  const awaited = new Set(stories.flatMap(({ after }) => after));
  return blocks(
    graph(
      epics.map(({ nn, title, status, depends_on }) => ({
        id: epicKey(nn),
        label: `Epic ${nn} ${title}`,
        after: depends_on.map(epicKey),
        colour: COLOURS[status],
      })),
    ),
    graph(stories.filter(({ id, after }) => after.length > 0 || awaited.has(id))),
  );
}

export function renderValidation(validation: Validation): string {
  const { findings, summary } = validation.report;
  const cell = (text: string) => inline(truncate(text, 200));
  const uncoveredFirst = validation.coverage.toSorted(
    (a, b) => Math.sign(a.covered_by.length) - Math.sign(b.covered_by.length),
  );
  return blocks(
    `## Planning files: ${count(summary.errors, 'error')}, ${count(summary.warnings, 'warning')}`,
    `${count(summary.epics.length, 'epic')} with ${count(summary.story_count, 'story', 'stories')}.`,
    capped(
      findings.toSorted((a, b) => a.level.localeCompare(b.level)),
      (rows) =>
        table(
          ['Level', 'Code', 'Where', 'Problem'],
          rows.map((each) => [each.level, each.code, cell(where(each)), inline(truncate(each.message, 300))]),
        ),
    ),
    section(
      'Tree',
      capped(treeLines(validation), (rows) => fence(rows.map((row) => truncate(row, 200)).join('\n'))),
    ),
    section('Dependencies', dependencyGraphs(validation)),
    section(
      'Coverage',
      capped(uncoveredFirst, (rows) =>
        table(
          ['Code', 'Requirement', 'Covered by'],
          rows.map(({ code, text, covered_by }) => [
            cell(code),
            inline(truncate(text, 100)),
            cell(covered_by.join(', ')) || '**nothing**',
          ]),
        ),
      ),
    ),
  );
}
