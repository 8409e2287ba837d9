import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runChecks } from '../../../src/systems/checks/run.js';
import { moveTo, withLinkedFiles, withScratchCheckout } from '../../../src/systems/git/checkout.js';
import { Git } from '../../../src/systems/git/git.js';
import { repositoryWith } from '../agent/repository.js';

function inCheckout(folder, commit, use) {
  const git = new Git(folder);
  return withScratchCheckout(git, commit, withLinkedFiles(git, use));
}

const read = (checkout, path) => readFileSync(join(checkout.folder, path), 'utf8');
const failureOf = ({ folder }, command) =>
  runChecks({ commands: [{ name: 'test', command }], env: {} }, folder, {});

function withSubmodule() {
  const cases = repositoryWith({ 'case.txt': 'first' });
  const repository = repositoryWith();
  repository.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', cases.folder, 'cases');
  return { ...repository, first: repository.commit() };
}

test("a submodule is there for the checks, and follows the checkout's commit", async () => {
  const { folder, git, commit, first } = withSubmodule();
  writeFileSync(join(folder, 'cases/case.txt'), 'second');
  git('-C', 'cases', 'commit', '--quiet', '--all', '-m', 'Change');
  await inCheckout(folder, commit(), async (checkout) => {
    expect(read(checkout, 'cases/case.txt')).toBe('second');
    await moveTo(checkout, first);
    expect(read(checkout, 'cases/case.txt')).toBe('first');
    expect(await checkout.run(['status', '--porcelain'])).toBe('');
  });
});

test('a submodule that cannot be fetched is named beside the failure', async () => {
  const { folder, first } = withSubmodule();
  rmSync(join(folder, '.git/modules'), { recursive: true });
  expect(
    await inCheckout(folder, first, (checkout) => failureOf(checkout, 'cat cases/case.txt')),
  ).toMatchObject({
    lacksFiles: true,
    summary: expect.stringContaining('submodules could not be fetched: `cases`'),
  });
});

test('an LFS file has its content and stays a pointer in commits, or else it is named', async () => {
  const { folder, git, commit } = repositoryWith({ '.gitattributes': '*.bin filter=lfs -text' });
  git('lfs', 'install', '--local', '--skip-repo');
  writeFileSync(join(folder, 'image.bin'), 'pixels');
  const head = commit();
  await inCheckout(folder, head, async (checkout) => {
    expect(read(checkout, 'image.bin')).toBe('pixels');
    await checkout.run(['add', '--renormalize', '.']);
    expect(await checkout.run(['status', '--porcelain'])).toBe('');
  });

  rmSync(join(folder, '.git/lfs'), { recursive: true });
  const failure = await inCheckout(folder, head, (checkout) => failureOf(checkout, 'grep pixels image.bin'));
  expect(failure.summary).toContain('Git LFS files could not be fetched: `image.bin`');
});
