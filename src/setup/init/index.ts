import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { code } from '../../base/markdown/escape.js';
import { CONFIG_PATH } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';

const TEMPLATES = {
  '.github/workflows/epicline.yml': new URL('./templates/caller.yml', import.meta.url),
  '.github/workflows/epicline-forks.yml': new URL('./templates/forks.yml', import.meta.url),
  '.github/workflows/epicline-sweep.yml': new URL('./templates/sweep.yml', import.meta.url),
  '.github/workflows/epicline-sweep-hourly.yml': new URL('./templates/sweep-hourly.yml', import.meta.url),
  [CONFIG_PATH]: new URL('./templates/config.yml', import.meta.url),
  '.github/ISSUE_TEMPLATE/epic.yml': new URL('./templates/epic-form.yml', import.meta.url),
};

export interface Initialised {
  written: string[];
  /** These exist already and were left as they are. */
  kept: string[];
}

/** Writes the files with which a repository adopts Epicline. `from` says where Epicline itself is hosted. */
export async function initRepository(folder: string, from: string, dryRun: boolean): Promise<Initialised> {
  const [, repository, ref] = /^(\w[\w.-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(from) ?? [];
  if (!repository || !ref) {
    throw new HaltError(
      'bad-input',
      `${code(from)} is not of the form OWNER/REPO@REF.`,
      'Name the repository that hosts Epicline, and a tag, branch or commit of it.',
    );
  }
  const result: Initialised = { written: [], kept: [] };
  for (const [path, template] of Object.entries(TEMPLATES)) {
    const target = join(folder, path);
    const exists = existsSync(target);
    result[exists ? 'kept' : 'written'].push(path);
    if (exists || dryRun) continue;
    const text = (await readFile(template, 'utf8')).replace(/OWNER\/REPO|\bREF\b/g, (blank) =>
      blank === 'REF' ? ref : repository,
    );
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, text, { flag: 'wx' });
  }
  return result;
}
