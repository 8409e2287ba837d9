// A git repository with the scripted agent, for the tests that need no GitHub.
import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { scriptedAgent } from '../../../sandbox/sample/index.js';

const folders = [];
afterEach(() => folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true, force: true })));

const END = '\n== end of prompt ==\n';

/** The config of the scripted agent, made to keep its prompts, and the way to read them. */
export function recordingAgent() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'epicline-test-')));
  folders.push(folder);
  const log = join(folder, 'prompts');
  appendFileSync(log, '');
  const keep = `tee -a '${log}' | node "$0" && printf '${END}' >> '${log}'`;
  return {
    folder,
    agent: { command: ['sh', '-c', keep, '.github/epicline/agent.mjs'] },
    prompts: () => readFileSync(log, 'utf8').split(END).filter(Boolean),
  };
}

export function repositoryWith({ turns = [], config = {}, files = {} } = {}) {
  const { agent, prompts, ...recording } = recordingAgent();
  const folder = join(recording.folder, 'clone');
  const identity = [
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgSign=false',
  ];
  const git = (...args) =>
    execFileSync('git', [...identity, ...args], { cwd: folder, encoding: 'utf8' }).trim();
  /** `null` deletes a file. */
  const commit = (changes, message = 'Change') => {
    for (const [path, content] of Object.entries(changes)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      if (content === null) rmSync(join(folder, path));
      else writeFileSync(join(folder, path), content);
    }
    git('add', '--all');
    git('commit', '--quiet', '--allow-empty', '--message', message);
    return git('rev-parse', 'HEAD');
  };
  mkdirSync(folder);
  git('init', '--quiet', '--initial-branch=main');
  const settings = { agent, checks: { test: 'test ! -e broken' }, ...config };
  const base = commit({ ...scriptedAgent(turns, settings), ...files }, 'Start');
  return { folder, base, git, commit, prompts };
}
