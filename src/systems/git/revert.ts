import { join } from 'node:path';
import { withScratchFolder } from '../child-process/scratch.js';
import { commitTree } from './commits.js';
import { decodePath, fieldsOf } from './decoding.js';
import type { Git } from './git.js';

/** A commit on top of `to` in which the chosen paths are as they were at `from`. No file or ref is touched. */
export function commitReverting(git: Git, from: string, to: string, chosen: (path: string) => boolean) {
  return withScratchFolder(async (folder) => {
    const fields = fieldsOf(
      await git.bytes(['diff-tree', '-r', '--no-renames', '--no-abbrev', '-z', from, to]),
    );
    const entries: Buffer[] = [];
    for (const field of fields) {
      const [mode, , id] = field.toString().slice(1).split(' ');
      const path = fields.next().value ?? Buffer.alloc(0);
      // The mode of a file that did not exist is 0, which removes it.
      if (chosen(decodePath(path))) entries.push(Buffer.from(`${mode} ${id}\t`), path, Buffer.from([0]));
    }
    const env = { GIT_INDEX_FILE: join(folder, 'index') };
    await git.run(['read-tree', to], { env });
    await git.bytes(['update-index', '-z', '--index-info'], { env, input: Buffer.concat(entries) });
    const tree = await git.run(['write-tree'], { env });
    return commitTree(git, tree, [to], { subject: 'Take back part of a change', trailers: {} });
  });
}
