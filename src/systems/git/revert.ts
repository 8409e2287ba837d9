import { join } from 'node:path';
import { withScratchFolder } from '../child-process/scratch.js';
import { decodePath, fieldsOf } from './decoding.js';
import type { Git } from './git.js';

/** The tree of `to`, with the chosen paths as they were at `from`. No file or ref is touched. */
export function treeReverting(git: Git, from: string, to: string, chosen: (path: string) => boolean) {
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
    return git.run(['write-tree'], { env });
  });
}
