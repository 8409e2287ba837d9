// What a path says about its file. Nothing here asks `.gitattributes`, which a change could write.

const LOCKFILE =
  /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|go(?:\.work)?\.sum|packages\.lock\.json|gradle\.lockfile|[^/]+\.lock)$/;
const SOURCE =
  /\.(?:[cm]?[jt]sx?|vue|svelte|astro|pyi?|go|rs|java|kts?|scala|groovy|cs|fs|rb|php|swift|dart|exs?|erl|hs|clj|lua|pl|c|cc|cpp|cxx|h|hpp|mm?|zig|sh|bash|ps1)$/i;
const PROSE =
  /\.(?:mdx?|markdown|rst|adoc|asciidoc|org)$|(?:^|\/)(?:readme|changelog|changes|news|contributing)(?:\.txt)?$/i;
const EXAMPLE =
  /(?:^|\/)(?:docs?|documentation|examples?|_examples|samples?|demos?)\/|[._-](?:example|sample|template)(?:\.\w+)?$/i;
const FIXTURE =
  /(?:^|\/)(?:_*(?:test[-_]?)?(?:fixtures?|snapshots?|mocks?|cassettes)_*|test[-_]?data|goldens?)\/|\.(?:snap|golden|patch|diff|txtar)$/i;
const VENDORED =
  /(?:^|\/)(?:node_modules|bower_components|site-packages|_?vendor(?:ed)?|third[-_]?party|\.yarn)\//;
const GENERATED =
  /(?:^|\/)dist\/|\.min\.(?:js|css)$|\.(?:js|css)\.map$|\.pb(?:\.gw)?\.go$|_pb2(?:_grpc)?\.pyi?$|[._](?:generated|gen)\.\w+$/;

const CHANGELOG =
  /(?:^|\/)(?:change[-_]?log|changes|history|news|release[-_]?notes|releases)(?:\.(?:md|markdown|rst|txt|rdoc|adoc))?$/i;

export const isChangelog = (path: string): boolean => CHANGELOG.test(path);
export const isLockfile = (path: string): boolean => LOCKFILE.test(path);
/** Written in a programming language. Text, data and styles are not. */
export const isSource = (path: string): boolean => SOURCE.test(path);
export const isProse = (path: string): boolean => PROSE.test(path);
/** Example code, which the product does not use. */
export const isExample = (path: string): boolean => EXAMPLE.test(path);
export const isFixture = (path: string): boolean => FIXTURE.test(path);
/** Copied from another project, or written by a tool. */
export const isBorrowed = (path: string): boolean => VENDORED.test(path) || GENERATED.test(path);

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** People and models often start a path with `./`, and git never does. */
export function plainPath(path: string): string {
  return path.replace(/^\.\//, '');
}

/** The folder of a path, with its final slash. Empty at the top of the repository. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** The folders that hold a path, nearest first. */
export function foldersAbove(path: string): string[] {
  const folder = folderOf(path);
  return folder ? [folder, ...foldersAbove(folder.slice(0, -1))] : [''];
}

const TEST = [
  /(?:^|\/)(?:tests?|specs?|e2e|cypress|testdata|test[-_]?(?:utils?|helpers?)|__(?:tests|mocks|snapshots|fixtures)__|[^/]*\.(?:\w*Tests?|Specs))\//,
  /(?:^|\/)(?:conftest\.py|(?:jest|vitest)\.setup\.\w+|setupTests\.\w+|tests\.rs)$|\.snap$/,
  /(?:(?:^|[/._-])(?:test|spec|cy|e2e|test-d|tst)|(?:^|\/)test-[^/]*)\.[cm]?[jt]sx?$/,
  /(?:^|\/)test[^/]*\.py$|_(?:tests?|spec)\.(?:py|go|rb|exs|dart)$|^(?:test|spec)_[^/]*\.rb$/,
  /^(?!(?:.*\/)?src\/main\/)(?:.*\/)?(?:Test[^/]*|[^/]*(?:Tests?|TestCase|IT|Spec))\.(?:java|kt|scala|php|swift)$/s,
  /(?:Tests?|Specs?)(?:[/.].*)?\.cs$/s,
];

/** Tests, and what only they use. A Rust source with inline tests is code. */
export const isTestFile = (path: string): boolean => TEST.some((pattern) => pattern.test(path));

const PROMPT =
  /(^|\/)(prompts?|skills?|personas?|agents|\.claude\/commands)\/.*\.(md|mdx|txt|ya?ml|toml|xml)$|(^|\/)(SKILL|AGENTS|CLAUDE|GEMINI|copilot-instructions)\.md$|\.(prompt|instructions|agent)\.(md|ya?ml)$|\.(prompt|mdc)$|(^|\/)\.cursorrules$/;

/** Instructions for a model. */
export const isPromptFile = (path: string): boolean => PROMPT.test(path);

/** Prose for people. A prompt is written like a document, but is what the product runs on. */
export const isDocument = (path: string): boolean => isProse(path) && !isPromptFile(path);

/** Inside `src/`, a name such as `docs` or `com/example` is a part of the product like any other. */
function isStandaloneExample(path: string): boolean {
  const sourceFolder = /^(?:.*?\/)??src\//.exec(path)?.[0];
  return isExample(sourceFolder ?? path);
}

/** What the project itself wrote and its users get: code, prompts, templates, styles and settings. */
export function isProduct(path: string): boolean {
  const others = [isDocument, isTestFile, isFixture, isStandaloneExample, isBorrowed, isLockfile];
  return !others.some((is) => is(path));
}

/** The part of the product that is written in a programming language. */
export function isProductCode(path: string): boolean {
  return isSource(path) && isProduct(path);
}

/** Folders such as `src` that only group a repository's modules, and are no module themselves. */
const CONTAINERS = ['src', 'lib', 'app', 'apps', 'packages', 'crates', 'services', 'internal', 'pkg', 'cmd'];

/** The part of the repository that a file belongs to: its top folder, or the one below `src` and its like. */
export function moduleOf(path: string): string {
  const folders = path.split('/').slice(0, -1);
  const own = folders.findIndex((folder) => !CONTAINERS.includes(folder));
  return folders.slice(0, own < 0 ? undefined : own + 1).join('/') || '.';
}
