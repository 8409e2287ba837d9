import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Machine } from '../../../sandbox/machine.js';
import { folderWith } from './repository.js';

/**
 * Gives each test of the file a fresh home and a PATH of a few tools, so that none can reach this machine's own
 * agents. The result installs a shell script as a program.
 */
export function useCleanMachine() {
  const own = process.env;
  beforeEach(() => {
    // The tools are looked for on the real PATH, not on that of the last test.
    process.env = own;
    process.env = new Machine(folderWith()).environment(folderWith());
  });
  afterAll(() => {
    process.env = own;
  });
  return (name, script) => {
    const path = join(process.env.PATH.split(':').at(-1), name);
    writeFileSync(path, `#!/bin/sh\n${script}\n`);
    chmodSync(path, 0o755);
  };
}
