import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf } from '../../base/errors.js';
import { HaltError } from '../../domain/halt.js';
import { refuse } from './draft.js';

/** An entry of the new `epics` folder: new content, a copy of something that exists, or an edit of it. */
export interface NewEntry {
  content?: string | Buffer;
  from?: string;
}

const WORK = '.epicline-edit';

function isRunning(work: string): boolean {
  try {
    process.kill(Number(readFileSync(join(work, 'pid'), 'utf8')) || NaN, 0);
    return true;
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'EPERM';
  }
}

/** Removes an edit's working folder. If the edit died between its two renames, first restores the old tree. */
function clear(store: string, epics: string): void {
  const old = join(store, WORK, 'old');
  if (existsSync(old) && !existsSync(epics)) renameSync(old, epics);
  rmSync(join(store, WORK), { recursive: true, force: true });
}

/** Undoes an edit that was killed, and refuses while another runs. */
export function recover(store: string): void {
  if (!existsSync(join(store, WORK))) return;
  if (isRunning(join(store, WORK)))
    refuse(`Another edit is running in ${store}.`, 'Wait for it to end, and try again.');
  clear(store, join(store, 'epics'));
}

function put(path: string, { content, from }: NewEntry): void {
  mkdirSync(dirname(path), { recursive: true });
  if (content === undefined)
    return cpSync(from ?? '', path, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
  writeFileSync(path, content, { flag: 'wx' });
  if (from) chmodSync(path, statSync(from).mode);
}

/**
 * Replaces the `epics` folder whole or not at all: the new one is built beside it, and two renames swap them.
 * `beside` are new files elsewhere. All paths are absolute, but those of `entries`, which are inside the folder.
 */
export function replaceTree(
  epics: string,
  entries: Map<string, NewEntry>,
  beside = new Map<string, string>(),
): void {
  const store = dirname(epics);
  const work = join(store, WORK);
  const added: string[] = [];
  let isOwn = false;
  try {
    mkdirSync(store, { recursive: true });
    mkdirSync(work);
    isOwn = true;
    writeFileSync(join(work, 'pid'), String(process.pid));
    mkdirSync(join(work, 'new'));
    for (const [path, entry] of entries) put(join(work, 'new', path), entry);
    for (const [path, content] of beside) {
      put(path, { content });
      added.push(path);
    }
    if (existsSync(epics)) renameSync(epics, join(work, 'old'));
    renameSync(join(work, 'new'), epics);
  } catch (error) {
    for (const path of added) rmSync(path);
    throw new HaltError(
      'bad-input',
      `The tree cannot be written, and is as it was: ${messageOf(error)}.`,
      'Remove the cause, and run the command again.',
    );
  } finally {
    if (isOwn) clear(store, epics);
  }
}
