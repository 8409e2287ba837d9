import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const PROJECT = join(import.meta.dirname, '..');

/** Prompts are found beside the file that names them. */
const keepAddresses = {
  name: 'keep-addresses',
  setup: (builder) =>
    builder.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))),
    })),
};

/** Imports TypeScript modules of `src/` into a plain script, as one module with all their exports. */
export async function source(...paths) {
  const folder = mkdtempSync(join(tmpdir(), 'epicline-bench-'));
  const outfile = join(folder, 'source.mjs');
  await build({
    stdin: {
      contents: paths.map((path) => `export * from './src/${path}';`).join('\n'),
      resolveDir: PROJECT,
    },
    bundle: true,
    platform: 'node',
    format: 'esm',
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
    define: { __filename: 'import.meta.filename' },
    plugins: [keepAddresses],
    outfile,
  });
  return import(pathToFileURL(outfile)).finally(() => rmSync(folder, { recursive: true }));
}
