import { readdir, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import matter from 'gray-matter';
import { parse } from 'yaml';
import { z } from 'zod';
import { decode } from '../model/document.js';

/** An `epic.md` or a story file of a v7 tree. */
export interface Page {
  /** The epic's folder, or the story's file name without `.md`. */
  name: string;
  path: string;
  /** The number that the name starts with. */
  nn: string | undefined;
  fields: Record<string, unknown>;
  body: string;
  /** Why there are no fields. */
  fault?: string;
}

export interface EpicFolder {
  name: string;
  path: string;
  page: Page | undefined;
  stories: Page[];
}

function refuseCode(): never {
  throw new Error('front matter must be YAML');
}

// Left to itself, gray-matter would run `---js` front matter as a program. The failsafe schema keeps `02` as text.
const ENGINES = {
  javascript: refuseCode,
  yaml: (text: string) => (parse(text, { schema: 'failsafe', logLevel: 'error' }) as object | null) ?? {},
};

function split(bytes: Uint8Array): Pick<Page, 'fields' | 'body' | 'fault'> {
  const text = decode(bytes)?.trimStart();
  const faulty = (fault: string) => ({ fields: {}, body: text ?? '', fault });
  if (text === undefined) return faulty('the file is not UTF-8 or UTF-16 text; save it as UTF-8');
  if (!text.startsWith('---')) return faulty('the file has no front matter');
  if (!/\n---/.test(text)) return faulty('the front matter is not closed with `---`');
  try {
    const { data, content } = matter(text, { engines: ENGINES });
    const fields = z.record(z.string(), z.unknown()).safeParse(data).data;
    return fields ? { fields, body: content } : faulty('the front matter is not a map of keys');
  } catch (error) {
    return faulty(
      `the front matter cannot be read: ${error instanceof Error ? error.message.split('\n')[0] : ''}`,
    );
  }
}

export function numberOf(name: string): string | undefined {
  return /^(\d+)-/.exec(name)?.[1];
}

/** Paths in the result are relative to `folder`, as `store` is. Nothing if the store has no `epics` folder. */
export async function readTree(folder: string, store: string): Promise<EpicFolder[] | undefined> {
  const entries = async (path: string) =>
    (await readdir(resolve(folder, path), { withFileTypes: true })).sort((a, b) =>
      a.name.localeCompare(b.name, 'en', { numeric: true }),
    );
  const page = async (name: string, path: string): Promise<Page> => ({
    name,
    path,
    nn: numberOf(name),
    ...split(await readFile(resolve(folder, path))),
  });

  const folders = await entries(join(store, 'epics')).catch(() => undefined);
  if (!folders) return undefined;
  const epics: EpicFolder[] = [];
  for (const { name } of folders.filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))) {
    const path = join(store, 'epics', name);
    const epic: EpicFolder = { name, path, page: undefined, stories: [] };
    for (const file of (await entries(path)).filter(
      (entry) => entry.isFile() && entry.name.endsWith('.md'),
    )) {
      if (file.name === 'epic.md') epic.page = await page(name, join(path, file.name));
      else epic.stories.push(await page(file.name.slice(0, -3), join(path, file.name)));
    }
    epics.push(epic);
  }
  return epics;
}
