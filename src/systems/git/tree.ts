import { code } from '../../base/markdown/escape.js';
import { HaltError } from '../../domain/halt.js';
import { decodePath, decodeText, fieldsOf } from './decoding.js';
import { missingObject, type Git } from './git.js';

/** Every file, link and submodule of a commit. */
export function pathsAt(git: Git, commit: string): Promise<string[]> {
  return git.list(['ls-tree', '-r', '-z', '--name-only', '--full-tree', commit]);
}

const LINK_MODE = '120000';

/** Small reads are kept, because rule after rule asks for the same few files. */
const MAX_KEPT_BYTES = 2 ** 20;

/** A step reads the same few commits from many places. */
const MAX_SHARED_TREES = 6;
const sharedTrees = new WeakMap<Git, Map<string, Tree>>();

/** The files of one commit, read from git's objects, so that no attribute, filter or link has a say. */
export class Tree {
  private listing: Promise<Map<string, string>> | undefined;
  private readonly linkPaths: string[] = [];
  private readonly kept = new Map<string, Buffer>();
  private keptBytes = 0;

  constructor(
    private readonly git: Git,
    readonly commit: string,
  ) {}

  /** What a full id names cannot change, so its readers share one listing. */
  static of(git: Git, commit: string): Tree {
    if (!/^[0-9a-f]{40,64}$/.test(commit)) return new Tree(git, commit);
    const trees = sharedTrees.get(git) ?? new Map<string, Tree>();
    const tree = trees.get(commit) ?? new Tree(git, commit);
    const others = [...trees].filter(([id]) => id !== commit).slice(1 - MAX_SHARED_TREES);
    sharedTrees.set(git, new Map([...others, [commit, tree]]));
    return tree;
  }

  private async list(): Promise<Map<string, string>> {
    const stdout = await this.git.bytes(['ls-tree', '-r', '-z', '--full-tree', this.commit]);
    const blobs = new Map<string, string>();
    for (const entry of fieldsOf(stdout)) {
      const tab = entry.indexOf('\t');
      const [mode, type, id = ''] = entry.toString('latin1', 0, tab).split(' ');
      const path = decodePath(entry.subarray(tab + 1));
      if (type === 'blob') blobs.set(path, id);
      if (mode === LINK_MODE) this.linkPaths.push(path);
    }
    return blobs;
  }

  private blobs(): Promise<Map<string, string>> {
    // A commit that is missing now may be fetched later.
    return (this.listing ??= this.list().catch((error: unknown) => {
      this.listing = undefined;
      throw error;
    }));
  }

  /** Every file and link. Submodules are left out. */
  async paths(): Promise<string[]> {
    return [...(await this.blobs()).keys()];
  }

  /** The symbolic links. The text of each is its target. */
  async links(): Promise<string[]> {
    await this.blobs();
    return this.linkPaths;
  }

  async has(path: string): Promise<boolean> {
    return (await this.blobs()).has(path);
  }

  /** The texts of those paths that exist. A call is one process however many paths it has, so gather them first. */
  async read(paths: Iterable<string>): Promise<Map<string, string>> {
    const contents = await this.contents(paths);
    return new Map([...contents].map(([path, bytes]) => [path, decodeText(bytes)]));
  }

  async contents(paths: Iterable<string>): Promise<Map<string, Buffer>> {
    const asked = [...new Set(paths)];
    if (asked.length === 0) return new Map();
    const blobs = await this.blobs();
    const wanted = asked.filter((path) => blobs.has(path));
    const contents = new Map(wanted.map((path) => [path, this.kept.get(path) ?? Buffer.alloc(0)]));
    const unread = wanted.filter((path) => !this.kept.has(path));
    if (unread.length === 0) return contents;
    const input = unread.map((path) => `${blobs.get(path)}\n`).join('');
    const stdout = await this.git.bytes(['cat-file', '--batch=%(objectsize)'], { input });
    const fits = this.keptBytes + stdout.length <= MAX_KEPT_BYTES;
    if (fits) this.keptBytes += stdout.length;
    let at = 0;
    for (const path of unread) {
      const start = stdout.indexOf('\n', at) + 1;
      const end = start + Number(stdout.toString('latin1', at, start));
      if (Number.isNaN(end)) throw missingObject(`the contents of ${path}.`);
      contents.set(path, stdout.subarray(start, end));
      if (fits) this.kept.set(path, stdout.subarray(start, end));
      at = end + 1;
    }
    return contents;
  }
}

/** The files at or below paths that a person named from the clone's root. Each must be in one of the commits. */
export async function filesUnder(git: Git, commits: string[], paths: string[]): Promise<string[]> {
  const all = new Set(
    (await Promise.all(commits.map((commit) => pathsAt(git, commit)))).flatMap((each) => [...each]),
  );
  const found = paths.flatMap((path) => {
    const files = [...all].filter((file) => path === '.' || file === path || file.startsWith(`${path}/`));
    if (files.length > 0) return files;
    throw new HaltError(
      'bad-input',
      `There is no file at ${code(path)}, or git ignores it.`,
      'Give the path of a file or folder in this clone.',
    );
  });
  return [...new Set(found)];
}
