import { execFile } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { GIT_ENVIRONMENT } from '../../sandbox/github/repository.js';
import { findOnPath } from '../../sandbox/machine.js';
import { PROJECT } from '../../sandbox/project.js';
import { startWorld } from '../e2e/world.js';

/** What npm's `git clone --recurse-submodules` needs. */
const tools = Object.fromEntries(['basename', 'sed', 'uname'].map((name) => [name, findOnPath(name)]));

const SOURCES = {
  async 'a packed tarball'(run, folder) {
    const { stdout } = await run(PROJECT, 'npm', 'pack', '--json', '--pack-destination', folder);
    return join(folder, JSON.parse(stdout)[0].filename);
  },
  async 'a git URL'(run, folder) {
    for (const part of ['package.json', 'package-lock.json', '.gitignore', 'dist', 'docs'])
      cpSync(join(PROJECT, part), join(folder, part), { recursive: true });
    for (const args of ['init', 'add --all', 'commit --message=Copy'])
      await run(folder, 'git', ...args.split(' '));
    return `git+file://${folder}`;
  },
};

test.each(Object.keys(SOURCES))(
  'installed from %s, with no registry, `epicline` plans and runs an Epic',
  async (name) => {
    const world = await startWorld({ workflows: false, machine: { tools } });
    const env = { ...GIT_ENVIRONMENT, ...world.machine.environment(world.newFolder()), ...world.variables() };
    const run = (cwd, program, ...args) => promisify(execFile)(program, args, { cwd, env });
    const prefix = world.newFolder();
    await run(prefix, 'npm', 'install', '--prefix', prefix, await SOURCES[name](run, world.newFolder()));
    expect(readdirSync(join(prefix, 'node_modules')).filter((each) => !each.startsWith('.'))).toEqual([
      'epicline',
    ]);

    const clone = await world.clone();
    const epicline = (command) =>
      run(clone, join(prefix, 'node_modules/.bin/epicline'), command, '--epic', '1', '--json');
    expect(JSON.parse((await epicline('plan')).stdout).created).toBe(5);
    expect(JSON.parse((await epicline('run')).stdout).stage).toBe('built');
    expect(world.subjects('main..epic/1')).toEqual(['Task a-1']);
  },
);
