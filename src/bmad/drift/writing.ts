import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { messageOf } from '../../base/errors.js';
import { HaltError } from '../../domain/halt.js';

/** A rename puts the content in place, so a killed run leaves no file half written. */
function replace(path: string, content: Buffer): void {
  const next = join(dirname(path), `.${basename(path)}.epicline`);
  accessSync(path, constants.W_OK);
  try {
    rmSync(next, { force: true });
    writeFileSync(next, content, { flag: 'wx', mode: statSync(path).mode });
    renameSync(next, path);
  } finally {
    rmSync(next, { force: true });
  }
}

export function refuseExisting(root: string, added: Map<string, string>): void {
  const taken = [...added.keys()].find((path) => existsSync(resolve(root, path)));
  if (taken)
    throw new HaltError(
      'bad-input',
      `${taken} exists, so nothing was written.`,
      'Move it away, or give --backfill another folder.',
    );
}

/** Changes and adds files all over a clone. If one cannot be written, the others are put back. */
export function writeAll(root: string, changed: Map<string, Buffer>, added: Map<string, string>): void {
  const undo: (() => void)[] = [];
  try {
    for (const [name, content] of changed) {
      const path = realpathSync(resolve(root, name));
      const before = readFileSync(path);
      replace(path, content);
      undo.push(() => replace(path, before));
    }
    for (const [name, content] of added) {
      const path = resolve(root, name);
      const made = mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content, { flag: 'wx' });
      undo.push(() => rmSync(made ?? path, { recursive: true }));
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw new HaltError(
      'bad-input',
      `The files cannot be written, and are as they were: ${messageOf(error)}.`,
      'Remove the cause, and run the command again.',
    );
  }
}
