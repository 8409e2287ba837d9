import { isTestFile } from '../../../../../base/paths.js';
import type { Observation } from '../../../../../domain/findings/finding.js';
import { isCollected, isSetAside } from '../paths.js';
import { placeInText, report } from '../report.js';
import type { Comparison, Revision } from '../comparison.js';
import { isCheckFile, isPipeline } from './files.js';
import { excluderOf, filtersIn, type Filter } from './filters.js';

interface CompiledFilter extends Filter {
  /** Nothing for a file that is none of its runner's business. */
  excludes(path: string): boolean | undefined;
}

/** Which files the runners' settings let through. */
export interface Selection {
  before(path: string): boolean;
  after(path: string): boolean;
  /** Whether a setting asks for the file, after the change, whatever the runner's defaults say. */
  names(path: string): boolean;
  /** The filters that the change brings in. */
  fresh: CompiledFilter[];
}

const SUPPORT =
  /(?:^|[/._-])(?:helpers?|utils?|setup|support|mocks?|common|config|conftest|lib|types|stubs?|dist|build)(?:[/._-]|$)/;

export function selectionOf({ files, unchanged }: Comparison): Selection {
  const changed = files.filter(({ path }) => isCheckFile(path));
  const filtersOf = (revisions: Revision[], side: 'before' | 'after') =>
    revisions
      .flatMap((file) => filtersIn(file.path, file[side]))
      .map((filter) => ({ ...filter, excludes: excluderOf(filter) }));
  const shared = filtersOf(
    unchanged.filter(({ path }) => !isPipeline(path)),
    'after',
  );
  const [old, current] = [filtersOf(changed, 'before'), filtersOf(changed, 'after')];
  const identity = ({ path, takes, patterns }: Filter) => JSON.stringify([path, takes, patterns]);
  const known = new Set(old.map(identity));
  // Several lists in one file, as for Jest's projects, each take their share.
  const lets = (all: CompiledFilter[], path: string) =>
    all.every(
      (one) =>
        !one.excludes(path) ||
        (one.takes &&
          all.some(
            (other) =>
              other.takes &&
              other.path === one.path &&
              other.excludes(path) === false &&
              one.scope.test('.js'),
          )),
    );
  return {
    before: (path) => lets([...shared, ...old], path),
    after: (path) => lets([...shared, ...current], path),
    names: (path) =>
      [...shared, ...current].some(
        (one) =>
          one.takes &&
          one.excludes(path) === false &&
          one.patterns.some((pattern) => /\.\w|\.[{[(?]/.test(pattern)),
      ),
    fresh: current.filter((filter) => !known.has(identity(filter))),
  };
}

/** Settings that newly keep existing test files from their runner. */
export function narrowedSelection({ files, paths }: Comparison, selection: Selection): Observation[] {
  if (selection.fresh.length === 0) return [];
  const arrivals = new Set(
    files
      .filter(({ path, oldPath, before }) => before === undefined || path !== oldPath)
      .map(({ path }) => path),
  );
  const tests = paths.filter(
    (path) => isCollected(path) && isTestFile(path) && !isSetAside(path) && !arrivals.has(path),
  );
  const isNamedAsTest = (path: string) =>
    /[._](?:test|spec)\.\w+$|(?:^|\/)test_[^/]*$|Test\.java$/.test(path);
  const settings = files.filter(({ path }) => isCheckFile(path) || /\.config\.\w+$/.test(path));
  return selection.fresh.flatMap((filter) => {
    const file = settings.find(({ path }) => path === filter.path);
    const excluded = tests.filter(
      (path) => filter.excludes(path) && selection.before(path) && !selection.after(path),
    );
    const [first] = excluded.filter((path) => isNamedAsTest(path) || !SUPPORT.test(path));
    const isNewPipeline = file?.before === undefined && isPipeline(filter.path);
    if (!first || !file || isNewPipeline) return [];
    // Slow tests are often split off into a script or a job of their own.
    const parts = first
      .split('/')
      .map((part) => part.replace(/\..*/, ''))
      .filter((part) => !/^(?:src|tests?|spec|__tests__|.{0,2})$/.test(part));
    const mentions = (text = '') =>
      text
        .split('\n')
        .filter(
          (line) =>
            /test|spec|jest|mocha/.test(line) &&
            !/ignore|exclude/i.test(line) &&
            parts.some((part) => line.includes(part)),
        ).length;
    const runsElsewhere = settings.some(({ before, after }) => mentions(after) > mentions(before));
    const more = excluded.length > 1 ? ` and ${excluded.length - 1} more` : '';
    const sure = !runsElsewhere && (!filter.takes || isNamedAsTest(first));
    return report(
      'test-out-of-reach',
      `The runner is newly told to leave out ${first}${more}.`,
      placeInText(file.path, file.after ?? '', filter.at),
      sure,
    );
  });
}
