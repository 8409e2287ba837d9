// Builds dist/, the config's JSON Schema and docs/reference/. All are committed, and CI fails if they are not fresh.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import ncc from '@vercel/ncc';
import { transform } from 'esbuild';
import { format, resolveConfig } from 'prettier';
import { configSchema } from '../src/domain/config/config.js';
import { referencePages } from './reference.js';

const root = resolve(import.meta.dirname, '..');
const dist = join(root, 'dist');
const treeSitter = join(root, 'node_modules/@vscode/tree-sitter-wasm');
const sandboxRuntime = join(root, 'node_modules/@anthropic-ai/sandbox-runtime/vendor');

const CLI = `#!/usr/bin/env node
import { cli } from './index.js';
await cli(process.argv.slice(2));
`;

async function write(name, content) {
  // ncc minifies only the entry, and nearly everything is in the chunks. Line breaks keep stack traces short.
  const options = { minify: true, lineLimit: 200, legalComments: 'none' };
  writeFileSync(
    join(dist, name),
    /\.c?js$/.test(name) ? (await transform(content.toString(), options)).code : content,
  );
}

const DAMAGED_BY_NCC = /\.(wasm|sh|jar)$/;

const originals = [join(root, 'src'), treeSitter, sandboxRuntime].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => DAMAGED_BY_NCC.test(name))
    .map((name) => readFileSync(join(folder, name))),
);

/** ncc reads every asset as text and drops a `#!` line, which ruins grammars and scripts. This finds the real file. */
function undamaged(name, content) {
  if (!DAMAGED_BY_NCC.test(name)) return content;
  const text = content.toString();
  const original = originals.find((bytes) => bytes.toString().endsWith(text));
  if (!original) throw new Error(`No source file was found for the asset ${name}.`);
  return original;
}

/** Grammars shrink to a tenth when gzipped. The code that names them is pointed at the new files. */
function withGzippedWasm(files) {
  const wasm = Object.keys(files).filter((name) => name.endsWith('.wasm'));
  const renamed = (code) => wasm.reduce((text, name) => text.replaceAll(name, `${name}.gz`), code.toString());
  return Object.entries(files).map(([name, content]) => {
    if (wasm.includes(name)) return [`${name}.gz`, gzipSync(content, { level: 9 })];
    return [name, name.endsWith('.js') ? renamed(content) : content];
  });
}

async function bundle() {
  // `filterAssetBase` leaves prompts and templates to webpack. ncc's own relocation breaks in a path with a space.
  const options = { cache: false, quiet: true, license: 'licenses.txt', filterAssetBase: dist };
  const main = await ncc(join(root, 'src/index.ts'), {
    ...options,
    externals: {
      // tree-sitter reads `__filename`, so it stays a CommonJS file of its own.
      '@vscode/tree-sitter-wasm': './tree-sitter.cjs',
    },
  });
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  const files = { 'index.js': main.code };
  for (const [name, asset] of Object.entries(main.assets)) files[name] = undamaged(name, asset.source);
  for (const [name, content] of withGzippedWasm(files)) await write(name, content);
  await write('tree-sitter.cjs', readFileSync(join(treeSitter, 'wasm/tree-sitter.js')));
  await write('tree-sitter-license.txt', readFileSync(join(treeSitter, 'LICENSE')));
  writeFileSync(join(dist, 'cli.js'), CLI, { mode: 0o755 });
}

async function writeDoc(path, text) {
  const filepath = join(root, 'docs', path);
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

async function writeReference() {
  const schema = configSchema.toJSONSchema({ io: 'input' });
  await writeDoc('epicline.schema.json', JSON.stringify(schema));
  const usage = execFileSync(process.execPath, [join(dist, 'cli.js'), '--help'], { encoding: 'utf8' });
  for (const [name, text] of referencePages(schema, usage)) await writeDoc(`reference/${name}`, text);
}

await bundle();
await writeReference();
