import { parse as parseToml } from 'smol-toml';
import { z } from 'zod';
import { globMatcher } from '../../../base/globs.js';
import { foldersAbove, nameOf } from '../../../base/paths.js';
import { yamlData } from '../../../base/yaml/parsing.js';
import { exportedValue } from './exported-value.js';

export type ReadFile = (path: string) => Promise<string | undefined>;

const SCRIPTS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'];
/** In the order in which Prettier looks for them. */
const CONFIG_FILES = [
  'package.json',
  '.prettierrc',
  ...['json', 'yml', 'yaml', 'json5', ...SCRIPTS].map((ending) => `.prettierrc.${ending}`),
  ...SCRIPTS.map((ending) => `prettier.config.${ending}`),
  '.prettierrc.toml',
];

const globs = z.union([z.string(), z.array(z.string())]).transform((given) => [given].flat());
const overrideSchema = z.object({
  files: globs,
  excludeFiles: globs.default([]),
  options: z.looseObject({}).default({}),
});
const configSchema = z.looseObject({ overrides: z.array(overrideSchema).catch([]) });

/** A glob without a slash matches a file's name in any folder. */
function matchesAny(path: string, patterns: string[]): boolean {
  return patterns.some((pattern) => globMatcher([pattern])(pattern.includes('/') ? path : nameOf(path)));
}

function parseConfigFile(path: string, text: string): unknown {
  if (path.endsWith('package.json')) return z.looseObject({}).parse(JSON.parse(text)).prettier;
  if (path.endsWith('.toml')) return parseToml(text);
  if (/\.[cm]?[jt]s$/.test(path)) return exportedValue(text).then((value) => value ?? {});
  // JSON, also with comments or as JSON5, is a JavaScript value.
  const isJson = /\.json5?$/.test(path) || /^\s*(?:\{\s*["/]|\/[/*])/.test(text);
  return isJson ? exportedValue(`export default\n${text}`).catch(() => yamlData(text)) : yamlData(text);
}

/** A shared config in an npm package cannot be read without installing it, and counts as empty. */
async function nearestConfig(read: ReadFile, path: string): Promise<object> {
  for (const folder of foldersAbove(path)) {
    for (const name of CONFIG_FILES) {
      const text = await read(folder + name);
      const found: unknown = text === undefined ? undefined : await parseConfigFile(name, text);
      if (found === undefined) continue;

      const { overrides, ...options } = configSchema.catch({ overrides: [] }).parse(found);
      const below = path.slice(folder.length);
      return overrides
        .filter(({ files, excludeFiles }) => matchesAny(below, files) && !matchesAny(below, excludeFiles))
        .reduce((all, override) => ({ ...all, ...override.options }), options);
    }
  }
  return {};
}

async function editorSettings(read: ReadFile, path: string): Promise<Map<string, string>> {
  const settings = new Map<string, string>();
  for (const folder of foldersAbove(path).reverse()) {
    const text = (await read(`${folder}.editorconfig`)) ?? '';
    if (/^\s*root\s*=\s*true/im.test(text)) settings.clear();
    let applies = false;
    for (const line of text.split('\n').map((each) => each.trim())) {
      const [, glob] = /^\[(.+)\]$/.exec(line) ?? [];
      if (glob) applies = matchesAny(path.slice(folder.length), [glob]);
      const [, key, value] = /^(\w+)\s*=\s*(\w+)/.exec(line.toLowerCase()) ?? [];
      if (applies && key && value) settings.set(key, value);
    }
  }
  return settings;
}

function fromEditorSettings(settings: Map<string, string>): object {
  const number = (key: string) => Number(settings.get(key)) || undefined;
  const useTabs = settings.get('indent_style') === 'tab';
  const widths = [number('indent_size'), number('tab_width')];
  const lineEnd = settings.get('end_of_line');
  return {
    useTabs,
    tabWidth: (useTabs ? widths.reverse() : widths).find(Boolean) ?? 2,
    printWidth: settings.get('max_line_length') === 'off' ? Infinity : (number('max_line_length') ?? 80),
    endOfLine: lineEnd === 'crlf' ? 'crlf' : 'lf',
  };
}

/** The options that Prettier would use for a file, found without running any of the repository's code. */
export async function prettierOptions(read: ReadFile, path: string): Promise<object> {
  return { ...fromEditorSettings(await editorSettings(read, path)), ...(await nearestConfig(read, path)) };
}
