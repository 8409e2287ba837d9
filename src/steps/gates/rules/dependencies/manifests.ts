import { parse } from 'smol-toml';
import { z } from 'zod';
import { isBorrowed, isFixture, nameOf } from '../../../../base/paths.js';
import { parseJson } from '../../../../base/text/json.js';
import { childOf, elementsNamed, parseXml, type XmlElement } from '../../../../base/xml.js';

/** The version that a manifest asks for, by the package's name. */
export type Requirements = Map<string, string>;

export interface Ecosystem {
  manifest: RegExp;
  /** Gives nothing for a file that cannot be parsed. */
  read(text: string): Requirements;
  /** In the order in which they are looked for, beside the manifest and above it. */
  lockfiles: string[];
}

const table = z.record(z.string(), z.unknown()).catch({});
const strings = z
  .array(z.unknown())
  .catch([])
  .transform((items) => items.filter((item) => typeof item === 'string'));

function at(value: unknown, ...path: string[]): unknown {
  return path.reduce((parent, key) => table.parse(parent)[key], value);
}

const valuesAt = (value: unknown, ...path: string[]) => Object.values(table.parse(at(value, ...path)));

/** A table of names, each with a version or a table that has one. */
function namedIn(section: unknown): [string, string][] {
  return Object.entries(table.parse(section)).map(([name, spec]) => {
    if (typeof spec === 'string') return [name, spec];
    const { package: real = name, version, path, git, workspace } = table.parse(spec);
    const wanted = path ? 'path:' : workspace ? 'workspace:' : (version ?? git);
    return [String(real), typeof wanted === 'string' ? wanted : '*'];
  });
}

function parseToml(text: string): unknown {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

function readJson(...sections: string[]) {
  return (text: string) => {
    const manifest = parseJson(text);
    return new Map(sections.flatMap((section) => namedIn(at(manifest, section))));
  };
}

/** Python takes `-`, `_` and `.` for the same, in any case. */
export const pythonName = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, '-');

function pythonRequirement(line: string): [string, string][] {
  const [, name, spec = ''] =
    /^\s*([A-Za-z0-9][\w.-]*)\s*(?:\[[^\]]*\])?\s*((?:[<>=!~@(][^;#\\]*)?)(?:[;#\\].*)?$/.exec(
      line.trimEnd(),
    ) ?? [];
  return name ? [[pythonName(name), spec.replace(/[\s()]/g, '') || '*']] : [];
}

function readPython(text: string): Requirements {
  const project = parseToml(text);
  const lists = [
    at(project, 'project', 'dependencies'),
    ...valuesAt(project, 'project', 'optional-dependencies'),
    ...valuesAt(project, 'dependency-groups'),
    at(project, 'tool', 'uv', 'dev-dependencies'),
  ];
  const poetry = at(project, 'tool', 'poetry');
  const tables = [
    ...[poetry, ...valuesAt(poetry, 'group')].map((group) => at(group, 'dependencies')),
    at(poetry, 'dev-dependencies'),
    at(project, 'packages'),
    at(project, 'dev-packages'),
  ];
  return new Map([
    ...lists.flatMap((list) => strings.parse(list)).flatMap(pythonRequirement),
    ...tables
      .flatMap(namedIn)
      .flatMap(([name, spec]): [string, string][] => (name === 'python' ? [] : [[pythonName(name), spec]])),
  ]);
}

function readCargo(text: string): Requirements {
  const crate = parseToml(text);
  const sections = [crate, at(crate, 'workspace'), ...valuesAt(crate, 'target')].flatMap((owner) =>
    ['dependencies', 'dev-dependencies', 'build-dependencies'].map((name) => at(owner, name)),
  );
  // To Cargo a bare version is a range.
  return new Map(sections.flatMap(namedIn).map(([name, spec]) => [name, spec.replace(/^(?=\d)/, '^')]));
}

function readMatches(pattern: RegExp) {
  return (text: string): Requirements =>
    new Map([...text.matchAll(pattern)].map(([, name = '', spec = '*']) => [name, spec]));
}

function readGoModule(text: string): Requirements {
  const required = (text.match(/^require\s*(?:\([^]*?^\)|.*)/gm) ?? []).join('\n');
  const all = readMatches(/^(?:require)?[ \t]+(\S+)[ \t]+(v\S+)(?![^\n]*\/\/ indirect)/gm)(required);
  for (const [, name = ''] of text.matchAll(/^(?:replace)?[ \t]+(\S+)(?: v\S+)? => \./gm))
    if (all.has(name)) all.set(name, 'path:');
  return all;
}

function xmlElements(text: string, ...names: string[]): XmlElement[] {
  const document = parseXml(text);
  return document.readable ? names.flatMap((name) => elementsNamed(document.root, name)) : [];
}

function readPom(text: string): Requirements {
  return new Map(
    xmlElements(text, 'dependency').map((dependency) => {
      const field = (name: string) => childOf(dependency, name)?.text;
      return [`${field('groupId')}:${field('artifactId')}`, field('version') ?? '*'];
    }),
  );
}

function readDotnet(text: string): Requirements {
  const requirements: Requirements = new Map();
  for (const element of xmlElements(text, 'PackageReference', 'PackageVersion', 'GlobalPackageReference')) {
    const { Include, Version, VersionOverride } = element.attributes;
    if (Include)
      requirements.set(Include, VersionOverride ?? Version ?? childOf(element, 'Version')?.text ?? '*');
  }
  return requirements;
}

const ECOSYSTEMS: Ecosystem[] = [
  {
    manifest: /(?:^|\/)package\.json$/,
    read: readJson('dependencies', 'devDependencies', 'optionalDependencies'),
    lockfiles: ['npm-shrinkwrap.json', 'package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'],
  },
  {
    manifest: /(?:^|\/)pyproject\.toml$/,
    read: readPython,
    lockfiles: ['uv.lock', 'poetry.lock', 'pdm.lock'],
  },
  { manifest: /(?:^|\/)Pipfile$/, read: readPython, lockfiles: ['Pipfile.lock'] },
  {
    manifest: /(?:^|\/)(?:[\w.-]*requirements[\w.-]*|requirements\/[\w.-]+)\.(?:txt|in)$/,
    // A text about a product's requirements has sentences, and a line of one word is then no package either.
    read: (text) => new Map(/^\w+ \w+ \w+/m.test(text) ? [] : text.split('\n').flatMap(pythonRequirement)),
    lockfiles: [],
  },
  { manifest: /(?:^|\/)go\.mod$/, read: readGoModule, lockfiles: ['go.sum'] },
  { manifest: /(?:^|\/)Cargo\.toml$/, read: readCargo, lockfiles: ['Cargo.lock'] },
  {
    manifest: /(?:^|\/)Gemfile$/,
    read: readMatches(/^[ \t]*gem[ (]+['"]([^'"]+)['"](?:,\s*['"]([^'"]+)['"])?/gm),
    lockfiles: ['Gemfile.lock'],
  },
  {
    manifest: /(?:^|\/)composer\.json$/,
    read: (text) =>
      new Map([...readJson('require', 'require-dev')(text)].filter(([name]) => name.includes('/'))),
    lockfiles: ['composer.lock'],
  },
  { manifest: /(?:^|\/)pom\.xml$/, read: readPom, lockfiles: [] },
  {
    manifest: /\.gradle(?:\.kts)?$/,
    read: readMatches(
      /^[ \t]*\w*(?:[iI]mplementation|[aA]pi|Only)[ (]+['"]([\w.-]+:[\w.-]+)(?::([^'"]+))?['"]/gm,
    ),
    lockfiles: [],
  },
  {
    manifest: /\.(?:cs|fs|vb)proj$|(?:^|\/)Directory\.(?:Packages|Build)\.props$/,
    read: readDotnet,
    lockfiles: ['packages.lock.json'],
  },
];

export function ecosystemOf(path: string): Ecosystem | undefined {
  const ecosystem = ECOSYSTEMS.find(({ manifest }) => manifest.test(path));
  return ecosystem && !isBorrowed(path) && !isFixture(path) ? ecosystem : undefined;
}

export const isManifest = (path: string): boolean => ecosystemOf(path) !== undefined;

export function ecosystemLockedBy(path: string): Ecosystem | undefined {
  return ECOSYSTEMS.find(({ lockfiles }) => lockfiles.includes(nameOf(path)));
}

/** One of the repository's own packages. */
export const isOwnPackage = (spec: string): boolean =>
  /^(?:workspace|file|link|path|portal):|^\.{1,2}\//.test(spec);
