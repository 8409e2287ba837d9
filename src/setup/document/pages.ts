import { lstat } from 'node:fs/promises';
import { join } from 'node:path';
import { nameOf } from '../../base/paths.js';
import { CONFIG_PATH, type Config } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import { isReferenceDoc } from '../../steps/runtime/reference-docs.js';
import { pathsNow } from '../../systems/git/files-now.js';
import type { Git } from '../../systems/git/git.js';

export const FOLDER = 'docs';

export const PAGES = [
  { field: 'architecture', path: `${FOLDER}/architecture.md`, title: 'Architecture' },
  { field: 'project_context', path: `${FOLDER}/project-context.md`, title: 'Project context' },
] as const;
export type Page = (typeof PAGES)[number];

const entryAt = (git: Git, path: string) => lstat(join(git.folder, path)).catch(() => undefined);

/** Halts before the agent is paid if the page could not be written or committed, or no agent would read it. */
async function requireUsable(git: Git, config: Config, { path }: Page): Promise<void> {
  if ((await entryAt(git, FOLDER))?.isDirectory() === false)
    throw new HaltError(
      'bad-input',
      `\`${FOLDER}\` is a file or a link, not a folder.`,
      'Move it out of the way.',
    );
  if (!isReferenceDoc(config)(path)) {
    throw new HaltError(
      'bad-config',
      `No agent would read ${path}: \`docs.reference\` does not match it.`,
      `Add it to that list in ${CONFIG_PATH}, and commit the change.`,
    );
  }
  // This command refuses the setting that makes paths literal.
  const { code } = await git.attempt(['check-ignore', '--quiet', path], {
    env: { GIT_LITERAL_PATHSPECS: '0' },
  });
  if (code === 0) {
    throw new HaltError(
      'bad-input',
      `git ignores ${path}, and agents read only what is committed.`,
      `Remove the rule that \`git check-ignore -v ${path}\` shows.`,
    );
  }
}

/**
 * Finds the pages to draft. `kept` are the files that make a draft needless: the page itself, or a reference
 * doc of its name.
 */
export async function surveyPages(git: Git, config: Config): Promise<{ wanted: Page[]; kept: string[] }> {
  const files = await pathsNow(git);
  const docs = files.filter(isReferenceDoc(config));
  const wanted: Page[] = [];
  const kept: string[] = [];
  for (const page of PAGES) {
    const existing = (await entryAt(git, page.path))
      ? page.path
      : docs.find((path) => nameOf(path).toLowerCase() === nameOf(page.path));
    if (existing) kept.push(existing);
    else wanted.push(page);
  }
  for (const page of wanted) await requireUsable(git, config, page);
  return { wanted, kept };
}
