import { join } from 'node:path';
import { listField, readFrontMatter, type FrontMatter } from '../../../base/markdown/front-matter.js';
import { configuredFolders } from '../bmad-flat/places.js';
import { warning } from '../../problem.js';
import type { Store } from '../../store.js';

/** An `epic.md` or a story file of a v7 tree. */
export interface Page extends FrontMatter {
  /** The epic's folder, or the story's file name without `.md`. */
  name: string;
  path: string;
  /** The number that the name starts with. */
  nn: string | undefined;
  /** Absent for a file that the store refused. */
  text: string | undefined;
  dependsOn: string[];
}

export interface EpicFolder {
  name: string;
  path: string;
  nn: string | undefined;
  page: Page | undefined;
  stories: Page[];
  /** Markdown files whose names start with no number. */
  unnumbered: string[];
}

export const INVENTORY_PATH = join('.bmad-cache', 'inventory.json');

const PLAIN_NAME = /^[a-z\d-]+$/;
const USUAL_STORES = [
  '.',
  '_bmad-output/planning-artifacts',
  '_bmad-output',
  '_bmad-output/implementation-artifacts',
  'docs',
];

const isMarkdown = (name: string) => /\.md$/i.test(name);

export function numberOf(name: string): string | undefined {
  return /^(\d+)-/.exec(name)?.[1];
}

export function pageOf(name: string, path: string, text: string | undefined): Page {
  const front = readFrontMatter(text ?? '');
  const { fields, yaml, offset, firstLine, body, bodyLine, fault } = front;
  // Spelled out, because spreading is slow enough to show in a large tree.
  return {
    name,
    path,
    nn: numberOf(name),
    text,
    dependsOn: listField(front, 'depends_on'),
    fields,
    yaml,
    offset,
    firstLine,
    body,
    bodyLine,
    fault,
  };
}

export function dependenciesOf(page: Page | undefined): string[] {
  return page?.dependsOn ?? [];
}

/** A story's name in the whole tree. File systems differ in letter case and in how they compose accents. */
export function storyKey(folder: string, reference: string): string {
  if (PLAIN_NAME.test(reference) && PLAIN_NAME.test(folder)) return `${folder}/${reference}`;
  const name = reference.replaceAll('\\', '/').replace(/\.md$/i, '');
  return (name.includes('/') ? name : `${folder}/${name}`).normalize().toLowerCase();
}

export function epicKey(reference: string | undefined): string {
  return /^\d+$/.test(reference ?? '') ? String(Number(reference)) : `"${reference}"`;
}

/** The `epics` folder in a folder, in any letter case. */
export function epicsFolderIn(store: Store, folder: string): string | undefined {
  return store.list(folder, (name) => name.toLowerCase() === 'epics').find(({ isFolder }) => isFolder)?.path;
}

export function holdsTree(store: Store, epics: string): boolean {
  const entries = store.list(epics);
  const folders = entries.filter(({ name, isFolder }) => isFolder && numberOf(name));
  // Shards of a flat breakdown may be sorted into numbered folders too.
  const hasShards = entries.some(({ name }) => /^epic.*\.md$/i.test(name));
  return folders.some(
    ({ path }) => !hasShards || store.list(path, (name) => /^epic\.md$/i.test(name)).length > 0,
  );
}

export function usualStores(store: Store): string[] {
  return [...USUAL_STORES.map((path) => join(store.root, path)), ...configuredFolders(store)];
}

/** The `epics` folder of the tree in a store, or in one of the usual places below it. */
export function findTree(store: Store): string | undefined {
  for (const folder of usualStores(store)) {
    const epics = store.find(folder) === 'folder' ? epicsFolderIn(store, folder) : undefined;
    if (epics !== undefined && holdsTree(store, epics)) return epics;
  }
  return undefined;
}

export function readTree(store: Store, epics: string): EpicFolder[] {
  const folders = store.list(epics).filter(({ isFolder }) => isFolder);
  for (const folder of folders.filter(
    ({ name, path }) => !numberOf(name) && store.list(path, isMarkdown).length > 0,
  ))
    store.note(
      warning(
        'epic-bad-prefix',
        folder,
        'the name starts with no number, so the folder is not read as an epic; rename it to NN-slug',
      ),
    );
  return folders
    .filter(({ name }) => numberOf(name))
    .map(({ name, path }) => {
      const epic: EpicFolder = {
        name,
        path,
        nn: numberOf(name),
        page: undefined,
        stories: [],
        unnumbered: [],
      };
      for (const file of store.list(path, isMarkdown)) {
        const stem = file.name.slice(0, -3).trim();
        if (file.isFolder) continue;
        if (stem.toLowerCase() === 'epic') epic.page = pageOf(name, file.path, store.text(file.path));
        else if (numberOf(stem)) epic.stories.push(pageOf(stem, file.path, store.text(file.path)));
        else epic.unnumbered.push(file.path);
      }
      return epic;
    });
}
