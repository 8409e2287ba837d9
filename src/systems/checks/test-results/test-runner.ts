export interface TestResult {
  /** The names of the groups around it come first, joined by `NAME_SEPARATOR`. */
  name: string;
  /** Its file, as the runner gives it. Go and Cargo give none. */
  path: string;
  /** The package, crate or class, for a runner that gives no file. */
  suite?: string;
  status: 'passed' | 'failed' | 'skipped';
  failure?: string;
}

export const NAME_SEPARATOR = ' > ';
/** What a file is called that is a test as a whole, such as a script of bare assertions. */
export const WHOLE_FILE = '(the whole file)';

/** What a runner said of one run. */
export interface TestReport {
  tests: TestResult[];
  /** The files or suites that could not be built or imported. Without a path or suite, it may be any. */
  unloadable: { path?: string; suite?: string; error: string }[];
  /** The files or suites whose process exited with 0 before their tests were done. */
  endedEarly: string[];
}

/** Which tests a run needs. A runner may run more. */
export interface Selection {
  tests: TestResult[];
  /** Absolute paths of the test files to run, and of those to leave out. */
  files: string[];
  otherFiles: string[];
}

export interface RunSetting {
  /** A scratch folder for hooks and reports. */
  folder: string;
  selection: Selection | undefined;
}

/**
 * A test command can be anything, such as `make test`. So a runner is asked for its report through the
 * environment, and the command stays as it is.
 */
export interface TestRunner {
  /** Shell lines that run before the command. */
  prepare(setting: RunSetting): string[] | Promise<string[]>;
  /** An empty report if the command did not use this runner. */
  read(folder: string, output: string): TestReport | Promise<TestReport>;
}

export const emptyReport = (): TestReport => ({ tests: [], unloadable: [], endedEarly: [] });

export function mergeReports(reports: TestReport[]): TestReport {
  return {
    tests: reports.flatMap(({ tests }) => tests),
    unloadable: reports.flatMap(({ unloadable }) => unloadable),
    endedEarly: reports.flatMap(({ endedEarly }) => endedEarly),
  };
}
