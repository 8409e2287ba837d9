import { z } from 'zod';
import { blocks } from '../../base/markdown/blocks.js';
import { truncate } from '../../base/markdown/escape.js';
import { readFrontMatter } from '../../base/markdown/front-matter.js';
import { HaltError } from '../../domain/halt.js';
import { problemLine } from '../../plan-formats/problem.js';
import { configAt } from '../../steps/runtime/trusted-config.js';
import { askAbout } from '../../systems/agent/role.js';
import { Git } from '../../systems/git/git.js';
import { findEpic, findStory, type Draft } from './draft.js';
import type { Edit } from './edit.js';

const MAX_CHARACTERS = 400_000;
const LEAST_PER_FILE = 300;

const proposals = z.array(
  z.object({ name: z.string(), depends_on: z.array(z.string()), reason: z.string() }),
);
const answer = z.object({ stories: proposals, epics: proposals });

export type Proposal = z.infer<typeof answer>;

const ROLE = {
  role: 'sequencer',
  prompt: new URL('./prompts/sequencer.md', import.meta.url),
  tier: 'high',
  answer,
} as const;

function materialOf({ epics }: Draft): string {
  const files = epics.flatMap((epic) => [
    epic,
    ...epic.stories.map((story) => ({ ...story, name: `${epic.name}/${story.name}` })),
  ]);
  const share = Math.floor(MAX_CHARACTERS / files.length);
  if (share < LEAST_PER_FILE)
    throw new HaltError(
      'too-large',
      `The tree has ${files.length} epics and stories, more than an agent can weigh at once.`,
      'Set these dependencies by hand, or split the store.',
    );
  return blocks(
    ...files.map(({ kind, name, text }) => {
      const { yaml, body } = readFrontMatter(text);
      return `=== ${kind} ${name}\n${truncate(`${yaml}\n${body}`, share)}`;
    }),
  );
}

function apply(draft: Draft, { stories, epics }: Proposal): void {
  for (const { name, depends_on } of epics)
    findEpic(draft, name).dependsOn = depends_on.map((other) => findEpic(draft, other));
  for (const { name, depends_on } of stories) {
    const [epic, story] = findStory(draft, name);
    story.dependsOn = depends_on.map((other) => findStory(draft, other, epic)[1]);
  }
}

function faultsOf(edit: Edit, proposal: Proposal): string[] {
  const candidate = edit.newDraft();
  try {
    apply(candidate, proposal);
  } catch (error) {
    if (error instanceof HaltError) return [error.message];
    throw error;
  }
  return edit.newErrors(candidate).map(problemLine);
}

/** Has the agent propose dependencies, and puts them into the draft once code finds no fault in them. */
export async function deriveDependencies(edit: Edit, folder: string): Promise<Proposal> {
  if (edit.draft.epics.length === 0)
    throw new HaltError(
      'bad-input',
      'The store holds no v7 tree.',
      'Give --initiative-store the folder that holds `epics`.',
    );
  const git = await Git.open(folder);
  const head = await git.commit('HEAD');
  const config = await configAt(git, head);
  const proposal = await askAbout(
    { git, config, key: undefined, trusted: head, head },
    ROLE,
    { 'The plan': materialOf(edit.draft) },
    (given) => faultsOf(edit, given),
  );
  apply(edit.draft, proposal);
  return proposal;
}
