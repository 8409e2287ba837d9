// Builds dist/ and the config's JSON Schema. Both are committed, and CI fails if they are not fresh.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ncc from '@vercel/ncc';
import { build, transform } from 'esbuild';
import { format, resolveConfig } from 'prettier';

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
  for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    // ncc minifies only the entry, and nearly everything is in the chunks. Line breaks keep stack traces short.
    const options = { minify: true, keepNames: true, lineLimit: 200, legalComments: 'none' };
    writeFileSync(
      join(dist, name),
      name.endsWith('.js') ? (await transform(source.toString(), options)).code : source,
    );
  }
  writeFileSync(join(dist, 'cli.js'), CLI, { mode: 0o755 });
}

async function writeConfigSchema() {
  const contents = `
    import { z } from 'zod';
    import { configSchema } from './src/model/config.ts';
    export default z.toJSONSchema(configSchema, { io: 'input' });`;
  const outfile = join(root, 'node_modules/.cache/epicline/config-schema.mjs');
  await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    outfile,
  });
  const { default: schema } = await import(outfile);
  const filepath = join(root, 'docs/epicline.schema.json');
  writeFileSync(
    filepath,
    await format(JSON.stringify(schema), { ...(await resolveConfig(filepath)), filepath }),
  );
}

await bundle();
await writeConfigSchema();
