import { z } from 'zod';
import { describeTree, editWithAgent, requireTree } from './asking.js';
import { findEpic, findStory, type Draft } from './draft.js';
import type { Edit } from './edit.js';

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

function apply(draft: Draft, { stories, epics }: Proposal): void {
  for (const { name, depends_on } of epics)
    findEpic(draft, name).dependsOn = depends_on.map((other) => findEpic(draft, other));
  for (const { name, depends_on } of stories) {
    const [epic, story] = findStory(draft, name);
    story.dependsOn = depends_on.map((other) => findStory(draft, other, epic)[1]);
  }
}

/** Has the agent propose dependencies, and puts them into the draft once code finds no fault in them. */
export async function deriveDependencies(edit: Edit): Promise<Proposal> {
  requireTree(edit.draft);
  return editWithAgent(edit, ROLE, { 'The plan': describeTree(edit.draft) }, apply);
}
