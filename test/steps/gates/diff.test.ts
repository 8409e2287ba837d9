import { diff } from '../../../src/systems/git/diff.js';
import { patchesIn } from '../../../src/systems/git/patch.js';
import { changeOf, git, repository } from './changes.js';

const shape = ({ path, status, kind, added, removed }) => [
  path,
  status,
  kind,
  added.map(({ text }) => text),
  removed.length,
];

test('renames, links, submodules, binaries and odd names each keep their own lines', async () => {
  const odd = 'o "a"\t\ndiff --git a b';
  const long = 'one\ntwo\nthree\nfour\nfive\n';
  const before = {
    'a.js': { target: 'target' },
    'gone.txt': 'x\n',
    'old.txt': long,
    sub: { submodule: '1'.repeat(40) },
  };
  const { files, after } = await changeOf(before, {
    '.gitattributes': '* binary\n',
    'a.js': '\uFEFFcode\r\n',
    'b.png': Buffer.from([137, 0, 1, 2, 10, 3]),
    'c.js': '// \0\x01\x02\n',
    empty: '',
    'gone.txt': null,
    'old.txt': null,
    'new.txt': `${long}six\n`,
    [odd]: 'diff --git a b\n@@ -1 +9 @@\n',
    sub: { submodule: '2'.repeat(40) },
  });
  expect(files.map(shape)).toEqual([
    ['.gitattributes', 'added', 'text', ['* binary'], 0],
    ['a.js', 'changed', 'text', ['code'], 1],
    ['b.png', 'added', 'binary', [], 0],
    ['c.js', 'added', 'text', ['// \x01\x02'], 0],
    ['empty', 'added', 'text', [], 0],
    ['gone.txt', 'deleted', 'text', [], 1],
    ['new.txt', 'changed', 'text', ['six'], 0],
    [odd, 'added', 'text', ['diff --git a b', '@@ -1 +9 @@'], 0],
    ['sub', 'changed', 'submodule', [`Subproject commit ${'2'.repeat(40)}`], 1],
  ]);
  expect(files[6]).toMatchObject({
    oldPath: 'old.txt',
    oldSize: long.length,
    size: long.length + 4,
    added: [{ number: 6 }],
  });
  expect([...(await after.read(['empty', 'sub', 'absent', odd, 'a.js']))]).toEqual([
    ['empty', ''],
    [odd, 'diff --git a b\n@@ -1 +9 @@\n'],
    ['a.js', 'code\r\n'],
  ]);
});

test('patches are told apart wherever the chunks of output end', async () => {
  const patches = ['diff --git a\n+one', 'diff --git b\n+diff --git c', 'diff --git d'];
  const output = Buffer.from(`${patches.join('\n')}\n`);
  for (let size = 1; size <= output.length; size++) {
    const chunks = Array.from({ length: Math.ceil(output.length / size) }, (_, at) =>
      output.subarray(at * size, (at + 1) * size),
    );
    const cut = [];
    for await (const patch of patchesIn(chunks)) cut.push(patch.toString());
    expect(cut).toEqual(patches);
  }
});

test.each([
  ['100,000 files', 317, 1],
  ['1 GB', 33, 2 ** 20],
])('a change of more than %s is refused before it is read', async (extent, width, bytes) => {
  const treeOf = (entry) =>
    repository.git(['mktree'], {
      input: Array.from({ length: width }, (_, n) => `${entry}\t${n}\n`).join(''),
    });
  const blob = repository.git(['hash-object', '-w', '--stdin'], { input: 'a'.repeat(bytes) });
  const square = treeOf(`040000 tree ${treeOf(`100644 blob ${blob}`)}`);
  await expect(diff(git, repository.git(['mktree'], { input: '' }), square)).rejects.toMatchObject({
    code: 'too-large',
    message: expect.stringContaining(extent),
  });
});
