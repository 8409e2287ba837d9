import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { INVENTORY_PATH } from '../../plan-formats/formats/bmad-v7/tree.js';
import { readBytes } from '../../plan-formats/store.js';
import { validateInitiative } from '../../plan-formats/validate/validate.js';
import { withScratchFolder } from '../../systems/child-process/scratch.js';
import { refuse } from './draft.js';
import type { Change, Target } from './edit.js';
import { recover, replaceTree } from './transaction.js';

export interface NewTree {
  /** By their paths in `epics`. */
  pages: Map<string, string>;
  /** By their paths in the store. */
  beside: Map<string, string>;
}

function write(store: string, { pages, beside }: NewTree): void {
  const entries = new Map([...pages].map(([path, content]) => [path, { content }]));
  replaceTree(
    join(store, 'epics'),
    entries,
    new Map([...beside].map(([path, text]) => [join(store, path), text])),
  );
}

export const OVERVIEW_PATH = 'initiative.md';

function refuseToOverwrite(path: string): never {
  refuse(
    `${path} already exists, and is never overwritten.`,
    'Move it away, or give --initiative-store another folder.',
  );
}

/** Refuses a store that has a tree already, or one of the files `beside`. */
export function requireRoom({ folder, store = '.', dryRun }: Target, beside: string[] = []): void {
  const epics = resolve(folder, store, 'epics');
  if (!dryRun) recover(resolve(folder, store));
  if (existsSync(epics) && (!statSync(epics).isDirectory() || readdirSync(epics).length > 0))
    refuseToOverwrite(join(store, 'epics'));
  for (const path of beside)
    if (existsSync(resolve(folder, store, path))) refuseToOverwrite(join(store, path));
}

/** Writes a tree where there is none, and validates it. A dry run does both in a scratch folder. */
export async function createTree(target: Target, tree: NewTree) {
  const { folder, store = '.', dryRun } = target;
  const root = resolve(folder, store);
  requireRoom(target);
  // A run that was killed may have left the same files.
  const beside = [...tree.beside].filter(([path, text]) => {
    const present = readBytes(join(root, path));
    if (!Buffer.isBuffer(present)) return true;
    return present.toString() !== text && refuseToOverwrite(join(store, path));
  });

  if (!dryRun) write(root, { ...tree, beside: new Map(beside) });
  const { report } = dryRun
    ? await withScratchFolder((scratch) => {
        write(scratch, tree);
        return validateInitiative({ folder: scratch });
      })
    : await validateInitiative({
        folder,
        store,
        inventory: tree.beside.has(INVENTORY_PATH) ? join(store, INVENTORY_PATH) : undefined,
      });
  const paths = [...tree.pages.keys()];
  const epicCount = paths.filter((path) => /[\\/]epic\.md$/.test(path)).length;
  return {
    initiative_store: store,
    epics_created: epicCount,
    stories_created: paths.length - epicCount,
    inventory_path: tree.beside.has(INVENTORY_PATH) ? join(store, INVENTORY_PATH) : null,
    validation: report,
    exit_code: Number(report.summary.errors > 0),
    changes: [...paths.map((path) => join('epics', path)), ...tree.beside.keys()].map((path): Change => ({
      action: 'add',
      path: join(store, path),
    })),
  };
}
