// Builds dist/, the config's JSON Schema and docs/reference/. All are committed, and CI fails if they are not fresh.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { transform } from 'esbuild';
import { format, resolveConfig } from 'prettier';
import { source } from '../test/bench/source.js';
import { referencePages } from './reference.js';

const root = resolve(import.meta.dirname, '..');
const dist = join(root, 'dist');

const CLI = `#!/usr/bin/env node
import { cli } from './index.js';
await cli(process.argv.slice(2));
`;

async function bundle() {
  const { code, assets } = await ncc(join(root, 'src/index.ts'), {
    cache: false,
    quiet: true,
    license: 'licenses.txt',
    // Leaves prompts and templates to webpack. ncc's own relocation breaks in a path that holds a space.
    filterAssetBase: dist,
  });
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  for (const [name, { source: content }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    // ncc minifies only the entry, and nearly everything is in the chunks. Line breaks keep stack traces short.
    const options = { minify: true, keepNames: true, lineLimit: 200, legalComments: 'none' };
    writeFileSync(
      join(dist, name),
      name.endsWith('.js') ? (await transform(content.toString(), options)).code : content,
    );
  }
  writeFileSync(join(dist, 'cli.js'), CLI, { mode: 0o755 });
}

async function writeDoc(path, text) {
  const filepath = join(root, 'docs', path);
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

async function writeReference() {
  const { configSchema } = await source('model/config.ts');
  const schema = configSchema.toJSONSchema({ io: 'input' });
  await writeDoc('epicline.schema.json', JSON.stringify(schema));
  const usage = execFileSync(process.execPath, [join(dist, 'cli.js'), '--help'], { encoding: 'utf8' });
  rmSync(join(root, 'docs/reference'), { recursive: true, force: true });
  mkdirSync(join(root, 'docs/reference'));
  for (const [name, text] of referencePages(schema, usage)) await writeDoc(`reference/${name}`, text);
}

await bundle();
await writeReference();
