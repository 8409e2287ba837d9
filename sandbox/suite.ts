// The copy of Epicline that a sandbox's jobs run. A test run shares one, and with it the code that Node has compiled.
import { cpSync, mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROJECT } from './project.js';

/** `name` is the `OWNER/REPO@REF` by which workflows use the copy in `folder`. */
export interface Suite {
  name: string;
  folder: string;
}

/** The commit at which the tag in a suite's name stands. */
export const SUITE_COMMIT = '0123456789abcdef0123456789abcdef01234567';

export function temporaryFolder(name: string) {
  return realpathSync(mkdtempSync(join(tmpdir(), `epicline-${name}-`)));
}

/** The space shows up paths that are not handled as text. */
export const suiteIn = (folder: string) => join(folder, 'epicline suite');

/** Only what a clone of Epicline has, with nothing installed. */
export function copySuite(folder: string) {
  for (const part of ['actions', 'dist', '.github/workflows', 'package.json'])
    cpSync(join(PROJECT, part), join(suiteIn(folder), part), { recursive: true });
  return folder;
}
