import { posix } from 'node:path';
import { groupBy } from '../../base/collections.js';
import { foldersAbove, isBorrowed, isSource, isTestFile, nameOf } from '../../base/paths.js';
import { Store } from '../../plan-formats/index.js';
import { pathsNow } from '../../systems/git/files-now.js';
import type { Git } from '../../systems/git/git.js';

const COMMENT = /^\s*(?:\/\/|\/\*|\*|#(?![[!]|include|define|pragma)|--\s|<!--)/;
const BESIDE_SOURCE =
  /\.(?:sql|prisma|graphql|proto|xaml|razor|html|s?css|toml|ya?ml|tf)$|(?:^|\/)(?:package\.json|Makefile|\.env\.example)$/;
/** Longer lines were not written by hand. */
const MAX_LINE = 500;

export interface CodeLine {
  path: string;
  line: number;
  text: string;
}

export const isCode = (text: string): boolean => text.trim() !== '' && !COMMENT.test(text);

/** Finds paths by their end, as people name them. A path that is given whole is the only match. */
export function pathFinder(paths: Iterable<string>): (named: string) => string[] {
  // TypeScript's imports name a `.ts` file as `.js`.
  const plain = (path: string) => `/${path.toLowerCase().replace(/\.([cm]?)ts(x?)$/, '.$1js$2')}`;
  const lastPart = (path: string) => nameOf(plain(path).replace(/\/$/, ''));
  const byName = groupBy([...paths], lastPart);
  return (named) => {
    const found = byName.get(lastPart(named))?.filter((path) => plain(path).endsWith(plain(named))) ?? [];
    return found.includes(named) ? [named] : found;
  };
}

/** The files of a clone as they are now, committed or not, less those that git ignores. */
export class Codebase {
  /** Files, and folders with their final slash. */
  readonly find: (named: string) => string[];
  private readonly texts = new Map<string, string | undefined>();

  private constructor(
    private readonly store: Store,
    readonly paths: string[],
    /** Of the paths that the plan names, those that git ignores or that lie in a submodule or behind a link. */
    readonly hidden: Set<string>,
  ) {
    this.find = pathFinder(new Set(paths.flatMap((path) => [path, ...foldersAbove(path)])));
  }

  static async open(git: Git, named: string[]): Promise<Codebase> {
    const listed = new Set(await pathsNow(git));
    for (const path of await git.list(['ls-files', '-z', '--deleted'])) listed.delete(path);
    const isWalled = (path: string) =>
      foldersAbove(path).some((folder) => listed.has(folder) || listed.has(folder.slice(0, -1)));
    const asked = named.filter((path) => !isWalled(path) && !/^(?:\.\.|[/:])/.test(posix.normalize(path)));
    const { stdout } = await git.attempt(['check-ignore', '-z', '--stdin'], {
      input: asked.map((path) => `${path}\0`).join(''),
      env: { GIT_LITERAL_PATHSPECS: '0' },
    });
    const hidden = new Set([...named.filter(isWalled), ...stdout.toString().split('\0')]);
    return new Codebase(new Store(git.folder, '.'), [...listed], hidden);
  }

  /** Nothing for what is no text, is too large, or is a link that leaves the clone. */
  text(path: string): string | undefined {
    if (!this.texts.has(path))
      this.texts.set(path, this.store.find(path) === 'file' ? this.store.text(path) : undefined);
    return this.texts.get(path);
  }

  lines(path: string): CodeLine[] {
    return (this.text(path) ?? '')
      .split('\n')
      .map((text, index) => ({ path, line: index + 1, text: text.slice(0, MAX_LINE) }));
  }

  /** Where each name stands outside comments, with the product's code before its tests. */
  placesOf(names: Set<string>): Map<string, CodeLine[]> {
    const own = this.paths.filter(
      (path) => names.size > 0 && (isSource(path) || BESIDE_SOURCE.test(path)) && !isBorrowed(path),
    );
    const places = new Map<string, CodeLine[]>([...names].map((name) => [name, []]));
    for (const path of [...own.filter((path) => !isTestFile(path)), ...own.filter(isTestFile)]) {
      for (const line of this.lines(path).filter(({ text }) => isCode(text)))
        for (const word of line.text.match(/[\w$]+/g) ?? []) places.get(word)?.push(line);
    }
    return places;
  }
}
