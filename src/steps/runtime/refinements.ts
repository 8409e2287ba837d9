import { posix } from 'node:path';
import { list } from '../../base/markdown/blocks.js';
import { truncate, unescaped } from '../../base/markdown/escape.js';
import type { Config } from '../../domain/config/config.js';
import { itemsUnder } from '../../domain/tickets/ticket-text.js';
import type { Git } from '../../systems/git/git.js';
import { Tree } from '../../systems/git/tree.js';

// Every planner, engineer and reviewer reads these, so they must not grow with the project's age.
const MAX_RETROS = 5;
const MAX_POINTS = 15;
const MAX_LENGTH = 450;

export function retroPath({ docs }: Config, epic: number): string {
  return posix.join(docs.epics, String(epic), 'retro.md');
}

/** The refinements in the newest retros that were merged into a commit, newest first, as Markdown. */
export async function pastRefinements(git: Git, commit: string, config: Config): Promise<string> {
  const tree = Tree.of(git, commit);
  const epicOf = (path: string) => Number(path.split('/').at(-2));
  const newest = (await tree.paths())
    .filter((path) => path.endsWith('/retro.md') && path === retroPath(config, epicOf(path)))
    .sort((a, b) => epicOf(b) - epicOf(a))
    .slice(0, MAX_RETROS);
  const points = [...(await tree.read(newest)).values()]
    .flatMap((retro) => itemsUnder(retro, /^refinements$/i))
    .map(({ text }) => truncate(unescaped(text), MAX_LENGTH));
  return list([...new Set(points)].slice(0, MAX_POINTS));
}
