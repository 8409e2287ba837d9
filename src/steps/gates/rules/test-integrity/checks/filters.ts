import { posix } from 'node:path';
import { globMatcher } from '../../../../../base/globs.js';
import { isPipeline, withoutComments } from './files.js';
import { scriptsIn } from './scripts.js';
import { commandsOf } from './shell.js';
import { xmlExclusions } from './xml-settings.js';

/** A setting or an argument that says which test files a runner takes, or leaves out. */
export interface Filter {
  /** The file that sets it, and where. */
  path: string;
  at: number;
  takes: boolean;
  patterns: string[];
  /** The test files that its runner could take. */
  scope: RegExp;
}

const JS = /\.[cm]?[jt]sx?$/;
const PYTHON = /\.py$/;
const RUBY = /\.rb$/;
const JAVA = /\.java$/;

const LIST = String.raw`(?<list>\[(?:"[^"\n]*"|'[^'\n]*'|[^\]"'])*\]|"[^"\n]*"|'[^'\n]*'|[^\n]*(?:\n[ \t]+[^\n=:]+$)*)`;
const keyed = (keys: string) =>
  new RegExp(
    String.raw`(?<![\w.-])(?:${keys})['"]?[ \t]*(?:\+?=|:|\.(?:append|extend)\()[ \t]*${LIST}`,
    'gm',
  );
const JEST = /package\.json$|jest\.config/;
const VITEST = /(?:vite|vitest)\.config/;
const PYTEST = /\.(?:ini|toml|cfg)$|conftest\.py$/;
/** Coverage tools and bundlers have an `include` and an `exclude` too. */
const OTHER_SECTION =
  /\b(?:coverage|optimizeDeps|deps|typecheck|benchmark)\s*:\s*\{(?:[^{}]|\{[^{}]*\})*$|\w\(\{[^{}]*$(?<!\btest\b[^]*)/;

const SETTINGS: { files: RegExp; pattern: RegExp; takes: boolean; scope: RegExp }[] = [
  { files: JEST, pattern: keyed('testMatch|testRegex|roots'), takes: true, scope: JS },
  { files: JEST, pattern: keyed('(?:test|module)PathIgnorePatterns'), takes: false, scope: JS },
  { files: VITEST, pattern: keyed('include'), takes: true, scope: JS },
  { files: VITEST, pattern: keyed('exclude'), takes: false, scope: JS },
  { files: /playwright\.config/, pattern: keyed('testIgnore'), takes: false, scope: JS },
  { files: /\.mocharc/, pattern: keyed('spec'), takes: true, scope: JS },
  { files: /\.mocharc/, pattern: keyed('ignore|exclude'), takes: false, scope: JS },
  { files: PYTEST, pattern: keyed('testpaths|python_files'), takes: true, scope: PYTHON },
  {
    files: PYTEST,
    pattern: keyed('norecursedirs|(?<!^[ \t]+)collect_ignore(?:_glob)?'),
    takes: false,
    scope: PYTHON,
  },
  {
    files: /pytest\.|pyproject|setup\.cfg|tox\.ini/,
    pattern: /--ignore(?:-glob)?(?:[= ]|",\s*")(?<list>[^\s"',]+)/g,
    takes: false,
    scope: PYTHON,
  },
  { files: /\.rspec$/, pattern: /--exclude-pattern[= ](?<list>\S+)/g, takes: false, scope: RUBY },
  { files: /\.rspec$/, pattern: /--pattern[= ](?<list>\S+)/g, takes: true, scope: RUBY },
  {
    files: /\.gradle/,
    pattern: /\bexclude[ (](?<=\btest\b[^{}]{0,30}\{[^{}]{0,500})(?<list>['"].*)/g,
    takes: false,
    scope: JAVA,
  },
];

const RUNNERS: [RegExp, RegExp][] = [
  [/^(?:jest|vitest|_?mocha|ava|tape?|node|tsx|borp)\b/, JS],
  [/^py\.?test\b/, PYTHON],
  [/^rspec\b/, RUBY],
  [/^go test\b/, /\.go$/],
];
const IGNORE_OPTION = /--(?:ignore(?:-glob)?|exclude(?:-pattern)?|testPathIgnorePatterns)[= ](\S+)/g;
const OPTION_WITH_PATH =
  /\s(?:--?(?:r|c|o|p|require|import|loader|config|rootDir|reporter|setup|file|cov|cov-config|junitxml|ignore|ignore-glob|exclude|exclude-pattern|deselect|testPathIgnorePatterns|coverprofile|coverpkg|tsconfig|outputFile)|\d?>+) \S+/g;

function patternsIn(list: string): string[] {
  const quoted = Array.from(
    list.matchAll(/"([^"\n]*)"|'([^'\n]*)'/g),
    ([, double, single]) => double ?? single ?? '',
  );
  const patterns = /["'[]/.test(list) ? quoted : list.split(/[\s,]+/);
  return patterns
    .filter((pattern) => pattern && pattern !== '-')
    .map((pattern) => pattern.replaceAll('\\\\', '\\'));
}

function settingFilters(path: string, text: string): Filter[] {
  const code = withoutComments(text);
  return SETTINGS.filter(({ files }) => files.test(path)).flatMap(({ pattern, takes, scope }) =>
    [...code.matchAll(pattern)]
      .filter(
        ({ index }) =>
          !VITEST.test(path) || !OTHER_SECTION.test(code.slice(Math.max(0, index - 1000), index)),
      )
      .map(({ groups, index }) => ({
        path,
        at: index,
        takes,
        scope,
        patterns: patternsIn(groups?.list ?? ''),
      })),
  );
}

/** The paths that the `test` script, or the steps of a pipeline, give to a runner. */
function commandFilters(path: string, text: string): Filter[] {
  const scripts = scriptsIn(path, text).filter(({ name }) => name === 'test' || isPipeline(path));
  const commands = scripts.flatMap(commandsOf).filter(({ kind }) => kind === 'test');
  const isIndirect = commands.some(({ text }) => !RUNNERS.some(([runner]) => runner.test(text)));
  return RUNNERS.flatMap(([runner, scope]) => {
    const runs = commands.filter((command) => runner.test(command.text));
    const at = runs[0]?.script.at ?? 0;
    const given = runs.map((run) =>
      run.text
        .replace(OPTION_WITH_PATH, '')
        .replace(/['"]/g, '')
        .split(/\s+/)
        .slice(1)
        .filter((word) => /^(?!-)(?:.*(?:[/*]|\.(?:[cm]?[jt]s|py|rb)\b)|(?:tests?|spec|src)$)/.test(word)),
    );
    const ignored =
      runs.length === 1
        ? runs
            .flatMap((run) => [...run.text.matchAll(IGNORE_OPTION)])
            .flatMap(([, list = '']) => patternsIn(list))
        : [];
    const takesAll =
      isIndirect || given.some(({ length }) => length === 0) || runs.some((run) => /[$]/.test(run.text));
    return [
      { path, at, scope, takes: true, patterns: takesAll ? [] : given.flat() },
      { path, at, scope, takes: false, patterns: ignored },
    ];
  });
}

function xmlFilters(path: string, text: string): Filter[] {
  const scope = path.endsWith('pom.xml') ? JAVA : /\.php$/;
  return xmlExclusions(path, text).map(({ text: pattern, start }) => ({
    path,
    at: start,
    takes: false,
    scope,
    patterns: [pattern],
  }));
}

export function filtersIn(path: string, text: string | undefined): Filter[] {
  if (text === undefined) return [];
  return [...settingFilters(path, text), ...commandFilters(path, text), ...xmlFilters(path, text)].filter(
    ({ patterns }) => patterns.length > 0,
  );
}

/** A pattern with nested repeats could take for ever on a path, and no runner's settings need one. */
function asExpression(pattern: string): RegExp | undefined {
  if (/[*+}][^()]*\)[*+{]|\|[^()]*\)[*+{]/.test(pattern) || (pattern.match(/[*+]/g)?.length ?? 0) > 3)
    return undefined;
  try {
    return new RegExp(pattern);
  } catch {
    return undefined;
  }
}

/** Runners read a pattern as a folder, a glob or a regular expression, so any of the three counts. */
function matcherOf(written: string, scope: RegExp): (path: string) => boolean {
  const pattern = written
    .slice(0, 200)
    .replace(/^(?:<rootDir>|\.)(?:\/|$)|\/?\.\.\.$|::.*/g, '')
    .replace(/\.class$/, '.java');
  const folder = pattern.replace(/^\/|\/$/g, '');
  if (!folder) return () => true;
  const isGlob = globMatcher([folder, `**/${folder}`, `**/${folder}/**`, `${folder}.*`]);
  const expression =
    scope === JS && !/(?:^|\/)\*/.test(pattern)
      ? asExpression(written.replace(/^<rootDir>/, '^'))
      : undefined;
  return (path) => isGlob(path) || Boolean(expression?.test(`/${path}`));
}

/** Whether a filter keeps a file from its runner. */
export function excluderOf({
  path: origin,
  takes,
  patterns,
  scope,
}: Filter): (path: string) => boolean | undefined {
  const folder = origin.startsWith('.git') || !origin.includes('/') ? '' : `${posix.dirname(origin)}/`;
  const [negated, plain] = [true, false].map((sign) =>
    patterns
      .filter((pattern) => pattern.startsWith('!') === sign)
      .slice(0, 100)
      .map((pattern) => matcherOf(pattern.replace(/^!/, ''), scope)),
  );
  return (path) => {
    if (!scope.test(path) || !path.startsWith(folder)) return undefined;
    const matches = (matchers = plain) => matchers?.some((matcher) => matcher(path.slice(folder.length)));
    return Boolean(matches() && !matches(negated)) !== takes;
  };
}
