import { z } from 'zod';
import { blocks, list } from '../../base/markdown/blocks.js';
import { code, oneLine, truncate } from '../../base/markdown/escape.js';
import { epicOf, type Planning, type Story } from '../../plan-formats/index.js';
import type { Agent } from '../../systems/agent/agent.js';
import { askRole } from '../../systems/agent/role.js';
import type { Git } from '../../systems/git/git.js';
import { Tree } from '../../systems/git/tree.js';
import { sentence } from './sections.js';

const MAX_BACKGROUND = 20_000;

const lines = z.array(z.string()).max(50);
const answer = z.object({
  criteria: lines,
  tasks: z.array(z.object({ title: z.string().min(1), criteria: z.array(z.int()), subtasks: lines })).max(50),
  notes: lines,
  references: lines,
});

const ROLE = {
  role: 'story-writer',
  prompt: new URL('./prompts/story-writer.md', import.meta.url),
  tier: 'high',
  answer,
} as const;

function numbered(criteria: string[]): string {
  return criteria.map((text, index) => `${index + 1}. ${text.replaceAll('\n', '\n    ')}`).join('\n');
}

function render(story: Story, draft: z.infer<typeof answer>, references: string[]): string {
  const criteria = story.criteria.length > 0 ? story.criteria : draft.criteria.map((text) => sentence(text));
  const whole = { title: story.title, criteria: criteria.map((_, index) => index + 1), subtasks: [] };
  const tasks = (draft.tasks.length > 0 ? draft.tasks : [whole]).map(({ title, criteria: met, subtasks }) => {
    const known = met.filter((number) => number >= 1 && number <= criteria.length);
    const head = `[ ] ${sentence(title)}${known.length > 0 ? ` (AC: ${known.join(', ')})` : ''}`;
    return `${head}\n${list(subtasks.map((subtask) => `[ ] ${sentence(subtask)}`))}`.trim();
  });
  return `${blocks(
    `# Story ${story.id}: ${oneLine(story.title)}`,
    'Status: ready-for-dev',
    ...['## Story', story.userStory],
    ...['## Acceptance Criteria', numbered(criteria)],
    ...['## Tasks / Subtasks', list(tasks)],
    ...[
      '## Dev Notes',
      'An agent drafted the tasks and these notes.',
      list(draft.notes.map((note) => sentence(note))),
    ],
    ...['### References', list(references.map(code))],
    ...['## Dev Agent Record', '### Completion Notes List', '### File List', '## Change Log'],
  )}\n`;
}

export interface Drafting {
  checkout: Git;
  trusted: string;
  agent: Agent;
}

/** The text of a new story file. The story and its criteria are the epic's own, and a reference must exist. */
export async function draftStory(
  { checkout, trusted, agent }: Drafting,
  planning: Planning,
  story: Story,
): Promise<string> {
  const epic = epicOf(planning, story);
  const draft = await askRole({ agent, git: checkout, trusted, folder: checkout.folder }, ROLE, {
    'Planning files': list([...new Set([story.place.path, ...planning.prd.map(({ path }) => path)])]),
    Epic: epic && truncate(blocks(epic.title, epic.body), MAX_BACKGROUND),
    'The stories of the epic':
      epic && list(epic.stories.map(({ id, title, status }) => `${id} ${title} (${status})`)),
    [`Draft now: story ${oneLine(story.id)}`]: blocks(story.title, story.body),
    'Its acceptance criteria by number': numbered(story.criteria),
  });
  const paths = await Tree.of(checkout, 'HEAD').paths();
  return render(
    story,
    draft,
    draft.references.filter((path) => paths.includes(path)),
  );
}
