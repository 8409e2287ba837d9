// What `epicline status` says of story files.
import { allStories, isOver, type Planning, type Story } from '../../plan-formats/index.js';
import { freeStories, hasOpen } from './selection.js';

interface NextStep {
  fits: (story: Story) => boolean;
  advice: (story: Story) => string;
}

/** A path also finds planning files that are not in the usual places. */
const build = ({ id, file }: Story) => `epicline execute --story ${shellWord(file?.path ?? id)}`;

function review({ file }: Story): string {
  const spec = file ? ` --spec ${shellWord(file.path)} --write-spec` : '';
  return `epicline review --branch BRANCH${spec}`;
}

function shellWord(text: string): string {
  return /^[\p{L}\p{N}_./-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** Work that is under way comes before new work. */
const NEXT_STEPS: NextStep[] = [
  {
    fits: (story) => hasOpen(story, 'decision'),
    advice: ({ id, file }) =>
      `Story ${id} waits for you: answer the open [Review][Decision] in ${file?.path}`,
  },
  {
    fits: (story) => hasOpen(story, 'patch'),
    advice: (story) => `Mend the review's findings in story ${story.id}: ${build(story)}`,
  },
  {
    fits: ({ status }) => status === 'in-progress',
    advice: (story) => `Finish story ${story.id}: ${build(story)}`,
  },
  {
    fits: ({ status }) => status === 'review',
    advice: (story) => `Review story ${story.id}: ${review(story)}`,
  },
  { fits: ({ status }) => status === 'ready', advice: (story) => `Build story ${story.id}: ${build(story)}` },
  {
    fits: ({ status }) => status === 'backlog' || status === 'draft',
    advice: (story) => `No story is ready. Start story ${story.id}: ${build(story)}`,
  },
];

function whatIsNext(planning: Planning): { next: string; next_story: string | null } {
  if (planning.readOnly)
    return { next: 'To build this plan, turn it into tickets with `epicline import`.', next_story: null };
  const free = freeStories(planning);
  for (const { fits, advice } of NEXT_STEPS) {
    const story = free.find(fits);
    if (story) return { next: advice(story), next_story: story.id };
  }
  const open = allStories(planning)
    .filter((story) => !isOver(story))
    .map(({ id }) => id);
  const next =
    open.length > 0 ? `Unblock one of these stories: ${open.join(', ')}.` : 'Nothing: every story is done.';
  return { next, next_story: null };
}

export function progressOf(planning: Planning) {
  const stories = allStories(planning).map(({ id, title, status }) => ({ id, title, status }));
  return { stories, ...whatIsNext(planning) };
}

export type Progress = ReturnType<typeof progressOf>;
