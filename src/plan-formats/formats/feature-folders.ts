// spec-kit, Kiro and OpenSpec each keep a folder for every feature, with a checklist in its tasks.md.
import { basename, join, resolve } from 'node:path';
import { sourceOf, unformatted, type Line } from '../../base/markdown/parse.js';
import { bareEpic, type Epic, type Place, type Status, type Story, type Task } from '../model.js';
import { warning } from '../problem.js';
import { statusOfAll } from '../status.js';
import type { Store } from '../store.js';
import { parseDocument, type Document } from '../story/document.js';

export interface FeatureLayout {
  /** Where the features' folders lie, seen from the repository's root or from a folder on the way there. */
  homes: string[];
  /** The Markdown files that stand for their whole feature, without the ending. */
  files: string[];
  isFeature(folder: FeatureFolder): boolean;
}

/** The folder of one feature. File names are matched in any letter case. */
export class FeatureFolder {
  readonly name: string;
  /** The absolute path, with forward slashes. */
  readonly location: string;

  constructor(
    readonly store: Store,
    readonly path: string,
  ) {
    this.location = resolve(store.base, path).replaceAll('\\', '/');
    this.name = basename(this.location);
  }

  private pathOf(stem: string): string | undefined {
    return this.store.list(this.path, (name) => name.toLowerCase() === `${stem}.md`)[0]?.path;
  }

  has(stem: string): boolean {
    return this.pathOf(stem) !== undefined;
  }

  text(stem: string): string {
    const path = this.pathOf(stem);
    return (path && this.store.text(path)) ?? '';
  }

  document(stem: string): Document | undefined {
    const path = this.pathOf(stem);
    return path === undefined ? undefined : parseDocument({ path, text: this.text(stem) });
  }

  subfolders(path = '.'): FeatureFolder[] {
    const folder = join(this.path, path);
    if (this.store.find(folder) !== 'folder') return [];
    const entries = this.store.list(folder).filter(({ isFolder }) => isFolder);
    return entries.map((entry) => new FeatureFolder(this.store, entry.path));
  }
}

/** The feature that was asked for, or all those below the folder that was. */
export function findFeatures(store: Store, file: string | undefined, layout: FeatureLayout): FeatureFolder[] {
  if (file !== undefined && !layout.files.includes(basename(file).toLowerCase().replace(/\.md$/, '')))
    return [];
  // What is wrong with the files of other folders concerns nobody.
  const root = new FeatureFolder(store.quietly, store.root);
  const below = file === undefined ? layout.homes.flatMap((home) => root.subfolders(home)) : [];
  const found = layout.isFeature(root) ? [root] : below.filter((folder) => layout.isFeature(folder));
  return found.map(({ path }) => new FeatureFolder(store, path));
}

/** The first heading of a document without a lead such as `Feature Specification:`, if it has the top level. */
export function titleIn(document: Document | undefined, lead: RegExp): string {
  const heading = document?.lines.find(({ level }) => level > 0);
  return heading?.level === 1 ? unformatted(heading.text).replace(lead, '').trim() : '';
}

/** `user-auth` as `User auth`. */
export function titleFromName(name: string): string {
  const words = name.replace(/[-_]+/g, ' ').trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The source of some lines, without rules and without headings that have nothing below them. */
export function proseOf(lines: Line[]): string {
  const filled = lines.filter(({ kind }) => kind !== 'blank' && kind !== 'rule');
  const empty = new Set<Line>();
  let next: Line | undefined;
  for (const line of filled.toReversed()) {
    if (line.level > 0 && (!next || (next.level > 0 && next.level <= line.level))) empty.add(line);
    else next = line;
  }
  return sourceOf(lines.filter((line) => line.kind !== 'rule' && !empty.has(line))).replace(
    /\n{3,}/g,
    '\n\n',
  );
}

/** The number that a task starts with, such as `2.1`. */
export function numberOf({ text }: Task): string | undefined {
  return /^(?:task )?(\d+(?:\.\d+)*[a-z]?)(?=[.):]?(?:\s|$))/i.exec(text)?.[1];
}

/** Task 2.1 is a part of task 2, whether or not it is indented. */
export function nestedByNumber(tasks: Task[]): Task[] {
  const byNumber = new Map<string, Task>();
  return tasks.filter((task) => {
    const number = numberOf(task);
    if (number === undefined) return true;
    const parent = number.includes('.') ? byNumber.get(number.replace(/\.[^.]*$/, '')) : undefined;
    byNumber.set(number, task);
    parent?.subtasks.push(task);
    return !parent;
  });
}

function boxesIn(tasks: Task[]): boolean[] {
  return tasks.flatMap(({ ticked, optional, subtasks }) => {
    if (optional && !ticked) return [];
    return [...(ticked === undefined ? [] : [ticked]), ...boxesIn(subtasks)];
  });
}

/** These formats show progress in their ticks alone. Optional work that is open holds nothing up. */
export function progressOf(tasks: Task[], { path, line }: Place): Pick<Story, 'status' | 'claims'> {
  const boxes = boxesIn(tasks);
  const ticked = boxes.filter(Boolean).length;
  const status: Status = ticked === 0 ? 'backlog' : ticked === boxes.length ? 'done' : 'in-progress';
  return { status, claims: [{ source: 'tasks', path, line, written: status, status }] };
}

export function featureEpic(id: string, title: string, place: Place, stories: Story[]): Epic {
  return { ...bareEpic(id, title, place), stories, status: statusOfAll(stories) };
}

/** A tasks.md from which nothing was read would look like a feature with nothing left to do. */
export function warnIfNoTasks(store: Store, checklist: Document | undefined, tasks: Task[]): void {
  const isRefused = store.problems.some(({ path }) => path === checklist?.path);
  if (!checklist || tasks.length > 0 || isRefused) return;
  const message = 'no task is read from this file; write each as a checkbox, such as "- [ ] 1. …"';
  store.note(warning('task-unread', checklist, message));
}
