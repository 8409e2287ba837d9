import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';

const root = mkdtempSync(join(tmpdir(), 'epicline-test-'));
afterAll(() => rmSync(root, { recursive: true }));

/** A new folder with these files. One without content is left out. */
export function folderWith(files) {
  const folder = mkdtempSync(join(root, 'store-'));
  for (const [path, content] of Object.entries(files).filter(([, content]) => content)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function filesIn(folder) {
  return Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => [
        relative(folder, join(parentPath, name)),
        readFileSync(join(parentPath, name), 'utf8'),
      ]),
  );
}

export const page = (fields, body = '') =>
  `---\n${Object.entries(fields)
    .filter(([, value]) => value)
    .map((pair) => pair.join(': '))
    .join('\n')}\n---\n${body}`;
export const epic = (more?, body?) =>
  page({ title: 'Basket', epic: '"01"', status: 'ready', depends_on: '[]', ...more }, body);
export const story = (more?, body?) =>
  page(
    { title: 'Save', type: 'feature', status: 'draft', epic: '01-basket', depends_on: '[]', ...more },
    body,
  );
