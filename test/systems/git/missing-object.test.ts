import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Git } from '../../../src/systems/git/git.js';
import { Tree } from '../../../src/systems/git/tree.js';
import { repositoryWith } from '../agent/repository.js';

const MISSING = { code: 'bad-input', mend: expect.stringContaining('git fetch') };

test('an object that the clone lacks is a halt with a mend, and never a file that does not exist', async () => {
  const { folder, head } = repositoryWith({ 'src/a.txt': 'a', 'docs/b.txt': 'b' });
  const git = new Git(folder);
  const lose = async (name) => {
    const id = await git.run(['rev-parse', name]);
    rmSync(join(folder, '.git/objects', id.slice(0, 2), id.slice(2)));
  };
  await lose(`${head}:src/a.txt`);
  await expect(git.readFile(head, 'src/a.txt')).rejects.toMatchObject(MISSING);
  await expect(new Tree(git, head).read(['src/a.txt'])).rejects.toMatchObject(MISSING);
  await expect(git.run(['show', head])).rejects.toMatchObject(MISSING);
  await expect(git.run(['diff', 'a'.repeat(40), head])).rejects.toMatchObject(MISSING);
  expect([await git.readFile(head, 'src'), await git.readFile(head, 'none')]).toEqual([undefined, undefined]);

  await lose(`${head}:docs`);
  await expect(git.list(['ls-tree', '-rz', head])).rejects.toMatchObject(MISSING);
  await expect(git.run(['no-such-command'])).rejects.not.toMatchObject(MISSING);
});
