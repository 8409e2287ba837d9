import { groupBy } from '../../base/collections.js';
import { folderOf, isLockfile, isSource, isTestFile, nameOf } from '../../base/paths.js';
import { pathFinder, type Codebase } from './codebase.js';
import { doubted, isSound, type Evidence, type Sighting } from './evidence.js';
import type { Departure, History } from './history.js';
import { isFileName, type Mention } from './mentions.js';
import { stubIn } from './stubs.js';
import { nameKey, stemsOf, subjectOf, wordsOf } from './words.js';

/** Many folders have a file of one of these names, so it is the folder that names it. */
const COMMON_STEM = /^(?:index|mod|main|__init__|\+?page|route|\+?layout)$/;
const CONFIG = /(?:^|\/)\.?[\w.-]*(?:config|rc)(?:\.\w+)*$|(?:^|\/)\./;
const TYPES_ONLY = /(?:^|[/.])types(?:\/[^/]+)?\.ts$|\.d\.ts$/;

function stemOf(path: string): string {
  return nameOf(path).replace(/\.[^.]*$/, '');
}

/** What a file keeps when it moves, changes its language's flavour or its name's style, or becomes a folder. */
function identityOf(path: string): string {
  const stem = stemOf(path).replace(/[._-](?:test|spec)$|^test_/i, '');
  const name = COMMON_STEM.test(stem) ? nameOf(folderOf(path).slice(0, -1)) : stem;
  // A migration's number or date is settled only when it is generated.
  const words = wordsOf(name.replace(/^v?\d+[_.-]+(?=\D)/i, ''));
  const ending = nameOf(path).slice(stemOf(path).length);
  const family = ending
    .replace(/^\.[cm]?[jt]sx?$/, '.js')
    .replace('.yml', '.yaml')
    .replace('.scss', '.css');
  return `${words.join('')}${isTestFile(path) ? ' test' : ''}${family}`;
}

function sharedFolders(a: string, b: string): number {
  const folders = new Set(folderOf(a).split('/'));
  return folderOf(b)
    .split('/')
    .filter((folder) => folders.has(folder)).length;
}

/** The paths that one story names: in its File List, and there or in its tasks. */
export interface StoryPaths {
  listed: string[];
  named: string[];
}

/** Finds the files that a plan names, wherever they are now. */
export class FileChecker {
  private readonly departed: (named: string) => string[];
  private readonly byIdentity: Map<string, string[]>;
  private readonly byFolder: Map<string, string[]>;
  /** Files that the plan names where they are. None of them is another of its files under a new name. */
  private readonly planned: Set<string>;
  private readonly stubs = new Map<string, Evidence | undefined>();

  constructor(
    private readonly code: Codebase,
    private readonly history: History,
    named: string[],
    /** Paths that some story is to delete or replace. */
    private readonly retired: Set<string>,
  ) {
    this.departed = pathFinder(history.departures.keys());
    this.byIdentity = groupBy(code.paths, identityOf);
    this.byFolder = groupBy(code.paths, folderOf);
    this.planned = new Set(
      named
        .filter((name) => name.includes('/'))
        .map(code.find)
        .flatMap((found) => (found.length === 1 ? found : [])),
    );
  }

  /** The last step of a path's history: the rename to where it is now, or its deletion. */
  lastDeparture(name: string): Departure | undefined {
    const passed = new Set<Departure>();
    let step = this.history.departures.get(this.departed(name)[0] ?? '');
    while (step?.to && !this.code.has(step.to) && !passed.has(step)) {
      passed.add(step);
      step = this.history.departures.get(step.to);
    }
    return step;
  }

  private existing(path: string, note: string): Evidence {
    if (!this.stubs.has(path))
      this.stubs.set(
        path,
        this.code.text(path) === undefined ? undefined : stubIn(path, this.code.lines(path)),
      );
    return this.stubs.get(path) ?? { state: 'present', path, note };
  }

  private moved(name: string, path: string): Evidence {
    return { state: 'present', path, note: `stands for ${name}`, formerly: name };
  }

  private namesakes(name: string): string[] {
    const alike = this.byIdentity.get(identityOf(name)) ?? [];
    return alike.toSorted((a, b) => sharedFolders(name, b) - sharedFolders(name, a));
  }

  /** Git sees no rename where a file was also rewritten, split or merged. Its text or its declarations show one. */
  private async successorOf(name: string, { path, text }: Departure): Promise<string | undefined> {
    if (text === undefined) return undefined;
    const lines = new Set(
      text
        .split('\n')
        .map((line) => line.trim())
        .filter(({ length }) => length > 8),
    );
    const isCopy = (other: string) =>
      this.code.lines(other).filter((line) => lines.has(line.text.trim())).length > lines.size / 2;
    const copy = this.namesakes(name).find((other) => !this.planned.has(other) && isCopy(other));
    if (copy) return copy;

    // A name of one word, such as `run`, is declared all over.
    const declared = await this.code.declarationsIn(path, text);
    const names = declared.filter((each) => !each.isLocal && !each.owner && wordsOf(each.name).length > 1);
    const homes: string[] = [];
    for (const each of names) {
      const [home] = await this.code.declarationsOf(each.name);
      if (home && isTestFile(home.path) === isTestFile(path)) homes.push(home.path);
    }
    return homes.length > names.length / 2 ? homes[0] : undefined;
  }

  private async deleted(name: string, departure: Departure): Promise<Evidence> {
    const successor = await this.successorOf(name, departure);
    if (successor) return this.moved(name, successor);
    if (!departure.commit)
      return { state: 'gone', path: name, note: 'was deleted, and that is not committed' };
    const isReplaced = departure.isDeliberate || this.retired.has(name) || !isSource(name);
    return doubted(
      { state: 'gone', path: name, note: `was deleted in ${departure.commit}` },
      isReplaced && 'later work may have replaced it',
    );
  }

  private isInDeletedFolder(name: string): boolean {
    const folder = folderOf(name);
    if (folder === '' || this.code.find(folder).length > 0) return false;
    return [...this.history.departures.values()].some(
      ({ path, isDeliberate }) => isDeliberate && path.includes(folder),
    );
  }

  /** A file that the history never had may have been written in another place, or as a part of another file. */
  private async neverSeen(name: string, { listed, named }: StoryPaths): Promise<Evidence> {
    const namesakes = this.namesakes(name);
    // The story's File List says where its files ended up, unless it has this one too.
    const isListedInstead = (path: string) => listed.includes(path) && !listed.includes(name);
    const namesake =
      namesakes.find((path) => isListedInstead(path)) ?? namesakes.find((path) => !this.planned.has(path));
    if (namesake) return this.moved(name, namesake);

    const stem = stemOf(name);
    const [home] = isSource(name) && wordsOf(stem).length > 1 ? await this.code.declarationsOf(stem) : [];
    if (home) return this.moved(name, home.path);

    const folder = this.code.find(`${folderOf(name)}${stem}/`)[0];
    const subject = subjectOf(stem.replace(/[._-]spec$/, ''));
    const isSimilar = (path: string) =>
      !this.planned.has(path) || isListedInstead(path)
        ? isTestFile(path) === isTestFile(name) &&
          subject.every((word) => nameKey(nameOf(path)).includes(word))
        : false;
    const neighbours = [
      ...listed.filter((path) => this.code.has(path)),
      ...(this.byFolder.get(this.code.find(folderOf(name))[0] ?? '') ?? []),
    ];
    // A file of the same name that only another story speaks of may be this one, after a move.
    const ofOtherStory = namesakes.find((path) => !named.some((each) => path.endsWith(each)));
    const declared = isTestFile(name) ? undefined : await this.code.similarDeclaration(stemsOf(stem));
    const similar = folder ?? ofOtherStory ?? neighbours.find(isSimilar) ?? declared?.path;
    const missing: Evidence = { state: 'missing', path: name, note: 'does not exist' };
    if (this.isInDeletedFolder(name)) return doubted(missing, 'later work has replaced its folder');
    if (similar) return doubted(missing, `${similar} may stand for it`);
    if (TYPES_ONLY.test(name)) return doubted(missing, 'types are often written where they are used');
    return doubted(missing, CONFIG.test(name) && 'tools take their settings from several places');
  }

  private async traced(name: string, story: StoryPaths): Promise<Evidence> {
    const departure = this.lastDeparture(name);
    if (departure?.to && this.code.has(departure.to))
      return { ...this.existing(departure.to, `was ${name}`), formerly: name };
    return departure ? this.deleted(name, departure) : this.neverSeen(name, story);
  }

  private removal(name: string, path: string | undefined): Sighting[] {
    if (path === undefined)
      return [{ state: 'removed', path: name, note: 'is not there', proves: this.departed(name).length > 0 }];
    if (path !== name) return [];
    const mayBeNew = this.history.departures.has(name) || !isSource(name);
    return [
      doubted({ state: 'remains', path, note: 'is still there' }, mayBeNew && 'it may have been made again'),
    ];
  }

  /** Gives nothing where the code can say nothing. */
  async check({ name, intent }: Mention, story: StoryPaths): Promise<Sighting[]> {
    const { listed } = story;
    const found = [...this.code.find(name), ...this.code.find(`${name}/`)];
    const [path] = [...found.filter((each) => listed.includes(each)), ...found];
    // Git knows no empty folder, and lockfiles come and go with the package manager.
    const isUnknowable = this.code.hidden.has(name) || !isFileName(name) || isLockfile(name);
    if (path === undefined && (isUnknowable || this.code.isPackage(name))) return [];
    if (intent === 'remove') return this.removal(name, path);
    // Of several files with one name, a stub in one says nothing.
    if (path && found.length > 1 && !listed.includes(path))
      return [{ state: 'present', path, note: `is one of ${found.length} with this name` }];

    const evidence = path ? this.existing(path, 'exists') : await this.traced(name, story);
    // A data file that a task only speaks of may be one that the product reads or writes.
    const isAside = !isSource(name) ? intent !== 'make' : intent === 'mention' && !this.lastDeparture(name);
    if (!isSound(evidence) && isAside && !listed.includes(name)) return [];
    const isMisnamed =
      intent === 'change' &&
      evidence.state === 'missing' &&
      !listed.includes(name) &&
      !this.lastDeparture(name);
    const proves = intent === 'make' && !name.endsWith('/');
    return [
      doubted(
        { ...evidence, proves },
        isMisnamed && 'the plan may have guessed the name of the file to change',
      ),
    ];
  }
}
