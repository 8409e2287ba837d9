// A manifest belongs partly to the product, and partly to the tests.
import { parse, stringify } from 'smol-toml';
import { z } from 'zod';
import { nameOf } from '../../../base/paths.js';
import { parseJson } from '../../../base/text/json.js';

const tableSchema = z.record(z.string(), z.unknown());
type Table = z.infer<typeof tableSchema>;
const asTable = (value: unknown): Table => tableSchema.safeParse(value).data ?? {};

/** The scripts of a `package.json` that a command names, with those that they name in turn. */
export function scriptsIn(manifest: string, command: string): string {
  const scripts = Object.entries(asTable(asTable(parseJson(manifest)).scripts));
  const reached = new Set([command]);
  for (const text of reached) {
    const words = new Set(text.match(/[\w:-]+/g));
    for (const [name, script] of scripts)
      if (words.has(name) || words.has(name.replace(/^(?:pre|post)/, ''))) reached.add(String(script));
  }
  return [...reached].join('\n');
}

/** `now`, with the value that `old` has at this path of keys. */
function withOldValue(now: Table, old: Table, [key = '', ...deeper]: string[]): Table {
  if (deeper.length > 0 && !(key in now) && !(key in old)) return now;
  const value = deeper.length > 0 ? withOldValue(asTable(now[key]), asTable(old[key]), deeper) : old[key];
  return Object.fromEntries(
    Object.entries({ ...now, [key]: value }).filter(([, each]) => each !== undefined),
  );
}

const JSON_FORMAT = { parse: JSON.parse, stringify: (table: Table) => JSON.stringify(table, null, 2) + '\n' };
const TOML_FORMAT = { parse, stringify };

const MANIFESTS = [
  {
    name: 'package.json',
    format: JSON_FORMAT,
    keys: ['scripts', 'jest', 'mocha', 'ava', 'tap', 'c8', 'nyc'],
  },
  { name: 'pyproject.toml', format: TOML_FORMAT, keys: ['tool.pytest', 'tool.tox', 'tool.coverage'] },
  { name: 'Cargo.toml', format: TOML_FORMAT, keys: ['test', 'package.autotests', 'lib.test', 'lib.doctest'] },
];

const PYTEST_SECTION = /^\[tool:pytest\].*\n(?:(?!\[).*\n?)*/m;

/** A manifest with test settings, or a Rust source, which may have inline tests. */
export function isPartlyTests(path: string): boolean {
  return (
    path.endsWith('.rs') ||
    nameOf(path) === 'setup.cfg' ||
    MANIFESTS.some(({ name }) => name === nameOf(path))
  );
}

/** The new text of a manifest, with the test settings of the old one. */
export function withOldTestSettings(path: string, nowText: string, oldText: string): string {
  const manifest = MANIFESTS.find(({ name }) => name === nameOf(path));
  if (!manifest) {
    const [oldSection = ''] = PYTEST_SECTION.exec(oldText) ?? [];
    return nowText.includes(oldSection) && oldSection
      ? nowText
      : `${nowText.replace(PYTEST_SECTION, '')}\n${oldSection}`;
  }
  const { format, keys } = manifest;
  try {
    const [now, old] = [asTable(format.parse(nowText)), asTable(format.parse(oldText))];
    const merged = keys.reduce((table, key) => withOldValue(table, old, key.split('.')), now);
    return format.stringify(merged) === format.stringify(now) ? nowText : format.stringify(merged);
  } catch {
    // No runner can read it either.
    return nowText;
  }
}
