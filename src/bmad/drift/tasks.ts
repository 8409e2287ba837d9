import { isSource, plainPath } from '../../base/paths.js';
import { withSubtasks, type Story } from '../../plan-formats/index.js';
import type { Git } from '../../systems/git/git.js';
import { Codebase, pathFinder, type CodeLine } from './codebase.js';
import { isSound, resultOf, type Evidence, type Result } from './evidence.js';
import type { History } from './history.js';
import { isDropped, mentionsIn, type Mention } from './mentions.js';
import { definitionAt, stubIn } from './stubs.js';

/** A task, or an entry of the File List, with what the code says to it. */
export interface Check {
  text: string;
  line: number;
  /** Null where there is no box. */
  ticked: boolean | null;
  result: Result;
  evidence: Evidence[];
}

export interface Work {
  tasks: Check[];
  files: Check[];
}

/** `proves` is for what would not be so unless the work were done. That a file to be changed exists proves nothing. */
type Seen = Evidence & { proves?: boolean };

function isDefinition(name: string, { text }: CodeLine): boolean {
  const lead = text.slice(0, text.indexOf(name));
  return (
    /\b(?:class|function\*?|def|func(?: \(.*\))?|fn|fun|interface|type|struct|enum|model|const|let|var)\s+$/.test(
      lead,
    ) ||
    (/^\s*(?:(?:public|private|protected|static|async)\b[^=(]*)?$/.test(lead) && /\(.*\{\s*$/.test(text))
  );
}

/** Holds tasks and File Lists against the code. */
export class Checker {
  private readonly departed: (named: string) => string[];
  private readonly stubs = new Map<string, Evidence | undefined>();

  private constructor(
    readonly code: Codebase,
    private readonly history: History,
    private readonly places: Map<string, CodeLine[]>,
  ) {
    this.departed = pathFinder(history.departures.keys());
  }

  static async open(git: Git, history: History, stories: Story[]): Promise<Checker> {
    const mentions = stories.flatMap(({ tasks }) =>
      tasks.flatMap(withSubtasks).map(({ text }) => mentionsIn(text)),
    );
    const code = await Codebase.open(git, [
      ...mentions.flatMap(({ files }) => files.map(({ name }) => name)),
      ...stories.flatMap(({ files }) => files.map(({ path }) => path)),
    ]);
    const names = new Set(mentions.flatMap(({ symbols }) => symbols.map(({ name }) => name)));
    return new Checker(code, history, code.placesOf(names));
  }

  private existing(path: string, note: string): Evidence {
    if (!this.stubs.has(path))
      this.stubs.set(
        path,
        this.code.text(path) === undefined ? undefined : stubIn(path, this.code.lines(path)),
      );
    return this.stubs.get(path) ?? { state: 'present', path, note };
  }

  /** Follows a path that is not there through its renames. */
  private traced(name: string): Evidence {
    const passed = new Set<string>();
    let step = this.history.departures.get(this.departed(name)[0] ?? '');
    while (step && !passed.has(step.path)) {
      if (!step.to) return { state: 'gone', path: name, note: `was deleted in ${step.commit}` };
      if (this.code.find(step.to).includes(step.to))
        return { ...this.existing(step.to, `was ${name}`), formerly: name };
      passed.add(step.path);
      step = this.history.departures.get(step.to);
    }
    return { state: 'missing', path: name, note: 'does not exist' };
  }

  private file({ name, intent }: Mention, listed: string[]): Seen[] {
    const found = [...this.code.find(name), ...this.code.find(`${name}/`)];
    const [path, rival] =
      found.length > 1 ? [...found.filter((each) => listed.includes(each)), ...found] : found;
    // Git knows no empty folder.
    if (path === undefined && (this.code.hidden.has(name) || name.endsWith('/'))) return [];
    if (intent === 'remove') {
      if (path === name) return [{ state: 'remains', path, note: 'is still there' }];
      const proves = this.departed(name).length > 0;
      return path ? [] : [{ state: 'removed', path: name, note: 'is not there', proves }];
    }
    const isClear = rival === undefined || listed.includes(path ?? '');
    // Of several files with one name, a stub in one says nothing.
    if (path && !isClear)
      return [{ state: 'present', path, note: `is one of ${found.length} with this name` }];
    const seen = path ? this.existing(path, 'exists') : this.traced(name);
    // A data file that a task only speaks of may be one that the product reads or writes.
    if (!isSound(seen) && intent === 'touch' && !isSource(name) && !listed.includes(name)) return [];
    return [{ ...seen, proves: intent === 'make' && !name.endsWith('/') }];
  }

  private symbol(name: string, files: string[], near: string[], story: string, line: number): Seen {
    const places = this.places.get(name) ?? [];
    const rank = (place: CodeLine) =>
      4 * Number(files.includes(place.path)) +
      2 * Number(isDefinition(name, place)) +
      Number(near.includes(place.path));
    const best = places.reduce<CodeLine | undefined>((a, b) => (a && rank(a) >= rank(b) ? a : b), undefined);
    if (!best)
      return { state: 'missing', path: story, line, note: `names ${name}, which no source file holds` };
    const isDefined = isDefinition(name, best);
    const stub = isDefined && stubIn(best.path, definitionAt(this.code.lines(best.path), best));
    const proves = files.length > 0 ? files.includes(best.path) : isDefined;
    return stub || { state: 'present', path: best.path, line: best.line, note: `holds ${name}`, proves };
  }

  check(story: Story): Work {
    const listed = story.files.map(({ path }) => plainPath(path));
    const own = story.file?.path ?? story.place.path;
    const checked = (text: string, line: number, ticked: boolean | null, seen: Seen[]): Check => {
      const evidence = seen.map(({ state, path, line, note, formerly }) => ({
        state,
        path,
        line,
        note,
        formerly,
      }));
      const isUnproved = !ticked && seen.every(isSound) && !seen.some(({ proves }) => proves);
      return { text, line, ticked, result: isUnproved ? 'unchecked' : resultOf(evidence), evidence };
    };

    const tasks = story.tasks.flatMap(withSubtasks).map(({ text, line, ticked = null }) => {
      if (isDropped(text)) return checked(text, line, ticked, []);
      const mentions = mentionsIn(text);
      const files = mentions.files.flatMap((mention) => this.file(mention, listed));
      const paths = files.map(({ path }) => path);
      const symbols = mentions.symbols.map(({ name }) => this.symbol(name, paths, listed, own, line));
      return checked(text, line, ticked, [...files, ...symbols]);
    });
    const files = story.files.map(({ change, line }, index) => {
      const name = listed[index] ?? '';
      const intent = change === 'deleted' ? 'remove' : change === 'added' ? 'make' : 'touch';
      const isPlain = !/^[~/]|\.\.|[{}*<\\]/.test(name);
      return checked(name, line, true, isPlain ? this.file({ name, intent }, listed) : []);
    });
    return { tasks, files };
  }
}
