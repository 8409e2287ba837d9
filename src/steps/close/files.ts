import { isUtf8 } from 'node:buffer';
import { HaltError } from '../../domain/halt.js';
import type { Git } from '../../systems/git/git.js';
import type { Files } from './version/files/version-file.js';

const LINK = '120000';

export interface CommitFiles extends Files {
  isLink(path: string): boolean;
}

/** A commit's files, for editing: what could not be written back byte for byte is refused. */
export async function filesAt(git: Git, commit: string): Promise<CommitFiles> {
  const listing = await git.list(['ls-tree', '-r', '-z', '--full-tree', commit]);
  const modes = new Map(listing.map((entry) => [entry.slice(entry.indexOf('\t') + 1), entry.slice(0, 6)]));
  const isLink = (path: string) => modes.get(path) === LINK;
  return {
    paths: [...modes.keys()],
    isLink,
    async read(path) {
      const bytes = modes.has(path) ? await git.readFile(commit, path) : undefined;
      if (bytes && isLink(path)) {
        throw new HaltError(
          'bad-input',
          `${path} is a symbolic link, and editing it would replace the link.`,
          "Make it a plain file on the Epic's branch. For the changelog, name the real file in `close.changelog`.",
        );
      }
      if (!bytes || (isUtf8(bytes) && !bytes.includes(0))) return bytes?.toString();
      throw new HaltError(
        'bad-input',
        `${path} is not UTF-8, and editing it would damage it.`,
        "Save it as UTF-8 on the Epic's branch.",
      );
    },
  };
}
