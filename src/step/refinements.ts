import type { Git } from '../git/git.js';
import type { Config } from '../model/config.js';
import { docsAt } from './reference-docs.js';

export function retroPath({ docs }: Config, epic: number | string): string {
  return `${docs.epics.replace(/\/+$/, '')}/${epic}/retro.md`;
}

/** The refinements in the retros that were merged into a commit, as Markdown. */
export async function pastRefinements(git: Git, commit: string, config: Config): Promise<string> {
  const retros = await docsAt(
    git,
    commit,
    (path) => path === retroPath(config, path.split('/').at(-2) ?? ''),
  );
  return retros
    .flatMap(({ text }) => /^#+ Refinements\n([^]*?)(?=^#|$(?![^]))/m.exec(text)?.[1]?.trim() ?? [])
    .join('\n');
}
