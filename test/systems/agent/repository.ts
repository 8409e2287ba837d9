import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder with these files. One that starts with `#!` is executable. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'epicline-test-')));
  folders.push(folder);
  for (const [path, content] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { mode: content.includes('#!') ? 0o755 : 0o644 });
  }
  return folder;
}

export function repositoryWith(files = {}) {
  const folder = folderWith(files);
  const author = ['-c', 'user.name=Sample', '-c', 'user.email=sample@example.com'];
  const git = (...args) => execFileSync('git', [...author, ...args], { cwd: folder, encoding: 'utf8' });
  const commit = () => {
    git('add', '--all');
    git('commit', '--quiet', '--allow-empty', '-m', 'Change');
    return git('rev-parse', 'HEAD').trim();
  };
  git('init', '--quiet');
  return { folder, git, commit, head: commit() };
}
