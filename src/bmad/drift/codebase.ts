import { posix } from 'node:path';
import { groupBy } from '../../base/collections.js';
import {
  foldersAbove,
  isBorrowed,
  isLockfile,
  isProse,
  isSource,
  isTestFile,
  nameOf,
} from '../../base/paths.js';
import { declarationsOf, parseSource, type Declaration } from '../../base/syntax/index.js';
import { Store } from '../../plan-formats/index.js';
import { pathsNow } from '../../systems/git/files-now.js';
import type { Git } from '../../systems/git/git.js';
import { nameKey, stemsOf } from './words.js';

const COMMENT = /^\s*(?:\/\/|\/\*|\*|#(?![[!]|include|define|pragma)|--\s|<!--)/;
const BESIDE_SOURCE =
  /\.(?:sql|prisma|graphql|proto|xaml|razor|html|s?css|toml|ya?ml|tf|jsonc?|xml|gradle|csproj|cshtml|properties)$|(?:^|\/)(?:Dockerfile|Makefile|\.env\.example)$/;
/** Planning tools keep JSON and YAML here, which would vouch for its own claims. */
const PLAN_DATA =
  /(?:^|\/)(?:\.taskmaster|\.kiro|\.specify|[._]?bmad[\w-]*|openspec)\/|^specs\/\d|(?:^|\/)(?:tasks\.json|sprint-status[^/]*|[^/]*\.context\.xml)$/;
/** Longer lines were not written by hand. */
const MAX_LINE = 500;

export interface CodeLine {
  path: string;
  line: number;
  text: string;
}

/** A function, type or value, where a file declares it. */
export interface Declared extends Pick<Declaration, 'name' | 'owner' | 'isLocal'> {
  path: string;
  line: number;
  endLine: number;
}

/** A name that stands in more files than this is looked for in the first of them only. */
const MAX_PARSED = 12;
const NAME = /[\w$]+(?:-[a-z]\w*)*/g;

const namesIn = (text: string) =>
  (text.match(NAME) ?? []).flatMap((name) => [name, ...(name.includes('-') ? name.split('-') : [])]);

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
  private readonly declarations = new Map<string, Promise<Declared[]>>();
  private readonly words = new Map<string, Set<string>>();
  private readonly known: Set<string>;
  private names: Map<string, string[]> | undefined;

  private constructor(
    private readonly store: Store,
    readonly paths: string[],
    /** Of the paths that the plan names, those that git ignores or that lie in a submodule or behind a link. */
    readonly hidden: Set<string>,
    /** Files that git tracks, and that are no longer there. */
    readonly deleted: string[],
  ) {
    this.known = new Set(paths);
    this.find = pathFinder(new Set(paths.flatMap((path) => [path, ...foldersAbove(path)])));
  }

  static async open(git: Git, named: string[]): Promise<Codebase> {
    const listed = new Set(await pathsNow(git));
    const deleted = await git.list(['ls-files', '-z', '--deleted']);
    for (const path of deleted) listed.delete(path);
    const isWalled = (path: string) =>
      foldersAbove(path).some((folder) => listed.has(folder) || listed.has(folder.slice(0, -1)));
    const asked = named.filter((path) => !isWalled(path) && !/^(?:\.\.|[/:])/.test(posix.normalize(path)));
    const { stdout } = await git.attempt(['check-ignore', '-z', '--stdin'], {
      input: asked.map((path) => `${path}\0`).join(''),
      env: { GIT_LITERAL_PATHSPECS: '0' },
    });
    const hidden = new Set([...named.filter(isWalled), ...stdout.toString().split('\0')]);
    return new Codebase(new Store(git.folder, '.'), [...listed], hidden, deleted);
  }

  has(path: string): boolean {
    return this.known.has(path);
  }

  /** Whether a `package.json` depends on this name. Packages such as `decimal.js` are spelled like files. */
  isPackage(name: string): boolean {
    const manifests = this.paths.filter((path) => nameOf(path) === 'package.json');
    return manifests.some((path) => this.text(path)?.includes(`"${name}":`));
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

  private codeLines(path: string): CodeLine[] {
    return this.lines(path).filter(({ text }) => isCode(text));
  }

  /** Every name that stands outside a comment, by its key. The product's files come before its tests. */
  private nameIndex(): Map<string, string[]> {
    if (this.names) return this.names;
    this.names = new Map();
    const own = this.paths.filter(
      (path) =>
        (isSource(path) || BESIDE_SOURCE.test(path)) &&
        !isBorrowed(path) &&
        !isLockfile(path) &&
        !PLAN_DATA.test(path),
    );
    for (const path of [...own.filter((each) => !isTestFile(each)), ...own.filter(isTestFile)]) {
      for (const written of new Set(this.codeLines(path).flatMap(({ text }) => namesIn(text)))) {
        const paths = this.names.get(nameKey(written)) ?? [];
        if (paths.at(-1) !== path) paths.push(path);
        this.names.set(nameKey(written), paths);
      }
    }
    return this.names;
  }

  filesWith(name: string): string[] {
    return this.nameIndex().get(nameKey(name)) ?? [];
  }

  lineWith(path: string, name: string): number | undefined {
    const key = nameKey(name);
    const holds = ({ text }: CodeLine) =>
      nameKey(text).includes(key) && namesIn(text).some((each) => nameKey(each) === key);
    return (isProse(path) ? this.lines(path) : this.codeLines(path)).find(holds)?.line;
  }

  /** The words of which the names in a file are made. */
  wordsIn(path: string): Set<string> {
    if (!this.words.has(path))
      this.words.set(path, new Set(this.codeLines(path).flatMap(({ text }) => stemsOf(text))));
    return this.words.get(path) ?? new Set();
  }

  /** A file with a name that holds all of these words. One word is too little to go by. */
  similarName(words: string[]): string | undefined {
    if (words.length < 2) return undefined;
    for (const [key, paths] of this.nameIndex())
      if (words.every((word) => key.includes(word))) return paths[0];
    return undefined;
  }

  /** A declaration outside the tests whose name holds all of these words, if they are two or more. */
  async similarDeclaration(words: string[]): Promise<Declared | undefined> {
    const keys =
      words.length < 2
        ? []
        : [...this.nameIndex().keys()].filter((key) => words.every((word) => key.includes(word)));
    for (const key of keys.slice(0, MAX_PARSED)) {
      const found = (await this.declarationsOf(key)).find(
        ({ isLocal, path }) => !isLocal && !isTestFile(path),
      );
      if (found) return found;
    }
    return undefined;
  }

  /** Nothing for a language that the parser does not know. */
  async declarationsIn(path: string, text: string): Promise<Declared[]> {
    const file = await parseSource(path, text);
    return (file.readable ? declarationsOf(file) : []).map(({ name, owner, isLocal, node }) => ({
      name,
      owner,
      isLocal,
      path,
      line: node.line,
      endLine: node.endLine,
    }));
  }

  /** Where a name is declared, in any case style. The `likely` files are searched first. */
  async declarationsOf(name: string, likely: string[] = []): Promise<Declared[]> {
    const holders = this.filesWith(name);
    const paths = [...new Set([...likely.filter((path) => holders.includes(path)), ...holders])].slice(
      0,
      MAX_PARSED,
    );
    for (const path of paths)
      if (!this.declarations.has(path))
        this.declarations.set(path, this.declarationsIn(path, this.text(path) ?? ''));
    const declared = await Promise.all(paths.flatMap((path) => this.declarations.get(path) ?? []));
    return declared.flat().filter((each) => nameKey(each.name) === nameKey(name));
  }
}
