import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { decode, MAX_FILE_BYTES, NOT_TEXT, TOO_LARGE } from '../base/text/encoding.js';
import { byNumber } from './ids.js';
import { error, type Problem } from './problem.js';

export interface Entry {
  name: string;
  path: string;
  isFolder: boolean;
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

function reasonOf(failure: unknown): string {
  return failure instanceof Error && 'code' in failure ? String(failure.code) : String(failure);
}

/** Nearly every file fits in here, which saves asking for its size. */
const SMALL = Buffer.allocUnsafe(65_536);

type Read = Buffer | { code: string; cause: string };

/** The bytes may be overwritten by the next call. */
function peekBytes(path: string): Read {
  let descriptor: number | undefined;
  try {
    // Opening a named pipe would otherwise wait for ever.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const length = readSync(descriptor, SMALL, 0, SMALL.length, 0);
    if (length < SMALL.length) return SMALL.subarray(0, length);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return { code: 'file-unreadable', cause: 'it is not a regular file' };
    if (stats.size > MAX_FILE_BYTES) return { code: 'file-too-large', cause: TOO_LARGE };
    const bytes = Buffer.allocUnsafe(stats.size);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, stats.size, 0));
  } catch (failure) {
    const reason = reasonOf(failure);
    const cause = reason === 'ENOENT' ? 'the file was not found' : `the file cannot be read (${reason})`;
    return { code: 'file-unreadable', cause };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The bytes of a file, or the code and cause of its refusal. */
export function readBytes(path: string): Read {
  const read = peekBytes(path);
  return Buffer.isBuffer(read) ? Buffer.from(read) : read;
}

/**
 * Reads the files below one folder, and notes those that it refuses. It follows no link out of that folder: a pull
 * request could otherwise have a runner's files quoted in the report. Reads are synchronous, which is several
 * times faster for thousands of small files.
 */
export class Store {
  private readonly refusals = new Map<string, Problem>();

  /** `root` and all other paths are relative to `base`. */
  constructor(
    readonly base: string,
    readonly root: string,
  ) {}

  get problems(): Problem[] {
    return [...this.refusals.values()];
  }

  /** The same files, for looking at those whose faults concern nobody. */
  get quietly(): Store {
    return new Store(this.base, this.root);
  }

  note(problem: Problem): void {
    this.refusals.set(problem.path, problem);
  }

  private refuse(code: string, path: string, cause: string): undefined {
    this.note(error(code, { path }, cause));
  }

  /** What is at a path, which may lead through links. */
  find(path: string): 'file' | 'folder' | undefined {
    let real: string;
    try {
      real = realpathSync.native(resolve(this.base, path));
    } catch {
      return undefined;
    }
    if (isInside(realpathSync.native(resolve(this.base, this.root)), real))
      return statSync(real).isDirectory() ? 'folder' : 'file';
    return this.refuse(
      'link-outside-store',
      path,
      'this link leaves the store, so it is not followed; put the file itself here',
    );
  }

  /** The entries of a folder whose names are wanted, in natural order. Hidden ones never are. */
  list(folder: string, wanted: (name: string) => boolean = () => true): Entry[] {
    try {
      const prefix = join(folder, 'x').slice(0, -1);
      const entries = readdirSync(resolve(this.base, folder), { withFileTypes: true })
        .filter(({ name }) => !name.startsWith('.') && wanted(name))
        .map((entry) => {
          const path = prefix + entry.name;
          if (!entry.isSymbolicLink()) return { name: entry.name, path, isFolder: entry.isDirectory() };
          const kind = this.find(path);
          if (!kind && !this.refusals.has(path))
            this.refuse('file-unreadable', path, 'this link leads nowhere');
          return kind ? { name: entry.name, path, isFolder: kind === 'folder' } : undefined;
        })
        .filter((entry) => entry !== undefined);
      // The leading numbers nearly always decide, and are much quicker to compare.
      return entries.sort((a, b) => parseInt(a.name, 10) - parseInt(b.name, 10) || byNumber(a.name, b.name));
    } catch (failure) {
      this.refuse('file-unreadable', folder, `the folder cannot be read (${reasonOf(failure)})`);
      return [];
    }
  }

  /** For a path that `find` or `list` gave. */
  bytes(path: string, reader = readBytes): Buffer | undefined {
    const read = reader(isAbsolute(path) ? path : `${this.base}${sep}${path}`);
    return Buffer.isBuffer(read) ? read : this.refuse(read.code, path, read.cause);
  }

  text(path: string): string | undefined {
    const bytes = this.bytes(path, peekBytes);
    return bytes && (decode(bytes) ?? this.refuse('file-encoding', path, NOT_TEXT));
  }
}
