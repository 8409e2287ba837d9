// What the commands that ask an agent about a tree have in common.
import { blocks } from '../../base/markdown/blocks.js';
import { truncate } from '../../base/markdown/escape.js';
import { readFrontMatter } from '../../base/markdown/front-matter.js';
import { HaltError } from '../../domain/halt.js';
import { problemLine } from '../../plan-formats/problem.js';
import { readHouseRules, rulesMaterial } from '../../steps/runtime/conventions/house-rules.js';
import { configIn } from '../../steps/runtime/trusted-config.js';
import type { Material } from '../../systems/agent/prompt.js';
import { askAbout, type Role } from '../../systems/agent/role.js';
import { Git } from '../../systems/git/git.js';
import { refuse, type Draft } from './draft.js';
import type { Edit } from './edit.js';

export const MAX_CHARACTERS = 400_000;
const LEAST_PER_FILE = 300;

/** Asks a read-only agent in the clone around `folder`. It gets the faults that `check` finds, and another try. */
export async function askInClone<T>(
  folder: string,
  role: Role<T>,
  material: Material,
  check: (answer: T) => string[],
): Promise<T> {
  const git = await Git.open(folder);
  const head = await git.commit('HEAD');
  const reading = { git, config: await configIn(git.folder), key: undefined, trusted: head, head };
  return askAbout(reading, role, { ...rulesMaterial(await readHouseRules(git, head)), ...material }, check);
}

/** Has an agent propose an edit. `apply` tries each answer on a copy, and refuses a bad one by throwing. */
export async function editWithAgent<T>(
  edit: Edit,
  role: Role<T>,
  material: Material,
  apply: (draft: Draft, answer: T) => void,
): Promise<T> {
  const faultsOf = (answer: T) => {
    const candidate = edit.newDraft();
    try {
      apply(candidate, answer);
    } catch (error) {
      if (error instanceof HaltError) return [error.message];
      throw error;
    }
    return edit.newErrors(candidate).map(problemLine);
  };
  const answer = await askInClone(edit.target.folder, role, material, faultsOf);
  apply(edit.draft, answer);
  return answer;
}

export function requireTree({ epics }: Draft): void {
  if (epics.length === 0)
    refuse(
      'The store holds no v7 tree.',
      'Give --initiative-store the folder that holds `epics`. `initiative migrate` makes one from flat files.',
    );
}

/** Every epic and story. In a large tree, each is cut to an equal share. */
export function describeTree({ epics }: Draft): string {
  const files = epics.flatMap((epic) => [
    epic,
    ...epic.stories.map((story) => ({ ...story, name: `${epic.name}/${story.name}` })),
  ]);
  const share = Math.floor(MAX_CHARACTERS / files.length);
  if (share < LEAST_PER_FILE)
    throw new HaltError(
      'too-large',
      `The tree has ${files.length} epics and stories, more than an agent can weigh at once.`,
      'Make this edit by hand, or split the store.',
    );
  return blocks(
    ...files.map(({ kind, name, text }) => {
      const { yaml, body } = readFrontMatter(text);
      return `=== ${kind} ${name}\n${truncate(`${yaml}\n${body}`, share)}`;
    }),
  );
}
