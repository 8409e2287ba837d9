import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Edits } from '../../../systems/git/commits.js';
import type { Git } from '../../../systems/git/git.js';
import { Tree } from '../../../systems/git/tree.js';
import { prettierOptions, type ReadFile } from './prettier-options.js';

/**
 * Formats a Markdown, YAML or JSON file by the repository's Prettier settings. Give `before` for a file that exists:
 * if that text was not formatted, the repository does not format this file, and the new text stays as it is.
 */
export type Formatter = (path: string, text: string, before?: string) => Promise<string>;

const FORMATTED = /\.(?:md|markdown|ya?ml|json)$/i;

/** Epicline's own copy of Prettier does the work, since a job that can push may run nothing from the repository. */
async function format(path: string, text: string, options: object): Promise<string> {
  const [prettier, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/markdown'),
    import('prettier/plugins/yaml'),
    import('prettier/plugins/babel'),
    import('prettier/plugins/estree'),
  ]);
  return prettier.format(text, { ...options, filepath: path, plugins });
}

function formatterWith(read: ReadFile): Formatter {
  return async (path, text, before) => {
    if (!FORMATTED.test(path)) return text;
    try {
      const options = await prettierOptions(read, path);
      const wasFormatted = !before?.trim() || (await format(path, before, options)) === before;
      return wasFormatted ? await format(path, text, options) : text;
    } catch {
      // The repository's own Prettier refuses such settings or such a text too, and its check then says why.
      return text;
    }
  };
}

/** Takes the settings from a commit. */
export function formatterAt(git: Git, commit: string): Formatter {
  const tree = Tree.of(git, commit);
  return formatterWith(async (path) => (await tree.read([path])).get(path));
}

/** Takes the settings from the files in a folder, which need not be a clone. Paths start at that folder. */
export function formatterIn(folder: string): Formatter {
  return formatterWith((path) => readFile(join(folder, path), 'utf8').catch(() => undefined));
}

/** Formats edits to the files of a tree by its own settings. What is not UTF-8 stays as it is. */
export async function formatEdits(git: Git, tree: string, edits: Edits): Promise<Edits> {
  const format = formatterAt(git, tree);
  const formatted = new Map(edits);
  for (const [path, content] of edits) {
    const bytes = Buffer.from(content);
    const before = await git.readFile(tree, path);
    if (isUtf8(bytes)) formatted.set(path, await format(path, bytes.toString(), before?.toString()));
  }
  return formatted;
}
