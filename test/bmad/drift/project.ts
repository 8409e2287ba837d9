import { execFileSync } from 'node:child_process';
import { folderWith } from '../../plan-formats/files.js';

export const CODE = 'export function total(items) {\n  return items.length;\n}\n';
export const SPRINT = 'docs/sprint-status.yaml';

export const git = (folder, ...args) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder },
    encoding: 'utf8',
  });

export function commit(folder, message, ...paths) {
  git(folder, 'add', '--all', ...paths);
  git(folder, 'commit', '--quiet', '--allow-empty', '-m', message);
}

export function cloneWith(files, message = 'Start') {
  const folder = folderWith(files);
  git(folder, 'init', '--quiet');
  if (message) commit(folder, message);
  return folder;
}

/** The file of story 1.`number`. Its first task is on line 12. */
export const storyFile = (number, status, tasks, more = '') => ({
  [`docs/stories/1-${number}-part.md`]: [
    `# Story 1.${number}: Part`,
    `Status: ${status}`,
    '## Acceptance Criteria',
    '1. It adds up.\n2. It rounds.',
    '## Tasks',
    tasks.map((task) => `- ${task}`).join('\n'),
    more,
  ].join('\n\n'),
});
