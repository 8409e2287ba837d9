import { lstatSync, readdirSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { groupBy } from '../../base/collections.js';
import { decode, encodeLike } from '../../base/text/encoding.js';
import { listFaults } from '../../base/yaml/document.js';
import { usualInventory } from '../../plan-formats/formats/bmad-v7/inventory.js';
import { readingProblems, treeProblems } from '../../plan-formats/formats/bmad-v7/rules.js';
import {
  epicsFolderIn,
  findTree,
  readTree,
  usualStores,
  type EpicFolder,
} from '../../plan-formats/formats/bmad-v7/tree.js';
import type { Requirement } from '../../plan-formats/model.js';
import { problemLine, type Problem } from '../../plan-formats/problem.js';
import { Store } from '../../plan-formats/store.js';
import { draftOf, refuse, type Draft } from './draft.js';
import { rewriteMentions } from './mentions.js';
import { recover, replaceTree, type NewEntry } from './transaction.js';
import { renamingOf, writtenTree } from './written.js';

export interface Target {
  /** What the other paths are relative to. */
  folder: string;
  store: string | undefined;
  dryRun: boolean;
}

export interface Change {
  action: 'add' | 'change' | 'move' | 'remove';
  path: string;
  from?: string;
}

interface File {
  path: string;
  from: string | undefined;
  /** The new text. Absent if the file is unchanged. */
  text: string | undefined;
  /** What `text` was made from. */
  old?: string;
}

/** One edit of a BMAD v7 tree: loads it, holds the changed draft and writes it back. */
export class Edit {
  readonly draft: Draft;
  private readonly store: Store;
  private readonly epics: string;
  private readonly tree: EpicFolder[];

  constructor(readonly target: Target) {
    const { folder, store: root = '.', dryRun } = target;
    this.store = new Store(folder, root);
    if (this.store.find(root) !== 'folder')
      refuse(`${root} is no folder.`, 'Give --initiative-store the folder that holds `epics`.');
    if (!dryRun) for (const path of usualStores(this.store)) recover(resolve(folder, path));
    const found = findTree(this.store);
    this.epics = found ?? epicsFolderIn(this.store, root) ?? join(root, 'epics');
    const exists = this.store.find(this.epics) !== undefined;
    if (!found && exists && this.store.list(this.epics).length > 0)
      refuse(
        `${this.epics} is no v7 tree.`,
        'Make one with `epicline initiative migrate`, in another store.',
      );
    this.tree = exists ? readTree(this.store, this.epics) : [];

    const link = [this.epics, ...this.tree.map(({ path }) => path)].find((path) =>
      lstatSync(resolve(folder, path), { throwIfNoEntry: false })?.isSymbolicLink(),
    );
    if (link)
      refuse(`${link} is a link, which an edit cannot replace safely.`, 'Put the folder itself there.');
    // The references in a file that cannot be read could not be rewritten.
    const faults = [...this.store.problems, ...this.tree.flatMap(readingProblems)].filter(
      ({ level }) => level === 'error',
    );
    if (faults.length > 0)
      refuse(
        `The tree cannot be edited: ${listFaults(faults.map(problemLine))}.`,
        'Correct these files first.',
      );
    this.draft = this.newDraft();
  }

  /** Those of the inventory beside the tree. */
  requirements(): Requirement[] {
    const { requirements, problems } = usualInventory(this.store, dirname(this.epics));
    if (problems[0]) refuse(`${problemLine(problems[0])}.`, 'Correct the file.');
    return requirements;
  }

  newDraft(): Draft {
    return draftOf(this.tree);
  }

  /**
   * The errors that the edit would add. They are compared by error code, because an edit changes the names in
   * them.
   */
  newErrors(draft = this.draft): Problem[] {
    const errors = (tree: EpicFolder[]) =>
      groupBy(
        treeProblems(tree, tree, true).filter(({ level }) => level === 'error'),
        ({ code }) => code,
      );
    const before = errors(this.tree);
    return [...errors(writtenTree(draft, this.epics))].flatMap(([code, after]) =>
      after.length > (before.get(code)?.length ?? 0) ? after : [],
    );
  }

  private namesIn(folder: string): string[] {
    return this.store.find(folder) ? readdirSync(resolve(this.store.base, folder)) : [];
  }

  /** Every file of the edited tree. Files that are neither epics nor stories move with their folder. */
  private files(): File[] {
    const renaming = renamingOf(this.draft);
    const pages = new Set(
      this.tree.flatMap(({ path, page, stories }) => [
        path,
        page?.path,
        ...stories.map((story) => story.path),
      ]),
    );
    const others = (from: string, to: string) =>
      this.namesIn(from)
        .filter((name) => !pages.has(join(from, name)))
        .map((name): File => {
          const path = join(from, name);
          const bytes =
            /\.md$/i.test(name) && this.store.find(path) === 'file' ? this.store.bytes(path) : undefined;
          const old = bytes && decode(bytes);
          const text = old && rewriteMentions(old, basename(from), basename(to), renaming);
          return { path: join(to, name), from: path, text: text === old ? undefined : text, old };
        });

    return [
      ...others(this.epics, this.epics),
      ...writtenTree(this.draft, this.epics).flatMap(({ draft, path, page, stories }) => [
        ...[page, ...stories].flatMap((written, index): File[] => {
          const old = (index === 0 ? draft : draft.stories[index - 1])?.origin?.page;
          const name =
            old && (index === 0 || old.name === written?.name)
              ? basename(old.path)
              : basename(written?.path ?? '');
          return written
            ? [
                {
                  path: join(path, name),
                  from: old?.path,
                  text: written.text === old?.text ? undefined : written.text,
                  old: old?.text,
                },
              ]
            : [];
        }),
        ...[draft, ...draft.absorbed].flatMap(({ origin }) =>
          origin ? others(origin.folder.path, path) : [],
        ),
      ]),
    ];
  }

  /** Writes the draft, unless that would add an error to the tree. */
  commit(): Change[] {
    const errors = this.newErrors();
    if (errors.length > 0)
      refuse(
        `The edit would break the tree: ${listFaults(errors.map(problemLine))}.`,
        'Choose another place or other dependencies. Nothing was changed.',
      );
    const files = this.files();
    const [, clash] =
      [...groupBy(files, ({ path }) => path.toLowerCase()).values()].find((same) => same.length > 1) ?? [];
    if (clash)
      refuse(`Two files would become ${clash.path}.`, `Rename ${clash.from ?? 'one of them'} first.`);

    const changes = [
      ...files.flatMap(({ path, from, text }): Change[] => {
        if (from === path) return text === undefined ? [] : [{ action: 'change', path }];
        return [from === undefined ? { action: 'add', path } : { action: 'move', path, from }];
      }),
      ...this.draft.epics.flatMap(({ absorbed }) =>
        absorbed.flatMap(({ origin }): Change[] =>
          origin ? [{ action: 'remove', path: origin.page.path }] : [],
        ),
      ),
    ];
    if (this.target.dryRun || changes.length === 0) return changes;

    const entries = files.map(({ path, from, text, old }): [string, NewEntry] => {
      const original = from !== undefined && text !== undefined && this.store.bytes(from);
      if (original && decode(original) !== old)
        refuse(`${from} has changed since it was read.`, 'Run the command again. Nothing was changed.');
      return [
        relative(this.epics, path),
        {
          from: from && resolve(this.store.base, from),
          content: original ? encodeLike(original, text) : text,
        },
      ];
    });
    replaceTree(resolve(this.store.base, this.epics), new Map(entries));
    return changes;
  }
}
