import { realpath, rm } from 'node:fs/promises';
import { isAbsolute, join, relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { globMatcher } from '../../../base/globs.js';
import { mask } from '../../child-process/environment.js';
import { withScratchFolder } from '../../child-process/scratch.js';
import type { Git } from '../../git/git.js';
import type { CheckCommand } from '../detect.js';
import { quote } from '../check.js';
import type { CheckFailure } from '../run.js';
import { readReport } from './hook-files.js';
import { readJunit } from './junit.js';
import { cargo } from './runners/cargo.js';
import { go } from './runners/go.js';
import { jest } from './runners/jest.js';
import { nodeTest } from './runners/node.js';
import { pytest } from './runners/pytest.js';
import { mergeReports, type Selection, type TestReport, type TestRunner } from './test-runner.js';

const RUNNERS: TestRunner[] = [nodeTest, jest, pytest, go, cargo];
const OUTPUT_KEPT = 20_000;

export interface TestRun extends TestReport {
  /** How the first command that failed did so. */
  failure: CheckFailure | undefined;
}

export interface TestRequest {
  checkout: Git;
  commands: CheckCommand[];
  runCommand: (command: CheckCommand) => Promise<CheckFailure | undefined>;
  /** The files of the repository, by which a runner's relative paths are completed. */
  paths: string[];
  /** `checks.report`. */
  junitGlob?: string;
  selection?: Selection;
  /** False for a command that does not work once its runner is asked for a report. */
  askRunners: boolean;
  /** Masked wherever the tests show them. */
  secrets: string[];
}

/** Only files that git does not track: a committed one is no result of this run, and may be `pom.xml`. */
async function junitFiles({ checkout, junitGlob }: TestRequest): Promise<string[]> {
  if (!junitGlob) return [];
  const paths = await checkout.list(['ls-files', '-z', '--others', '--exclude=node_modules']);
  return paths.filter(globMatcher([junitGlob])).map((path) => join(checkout.folder, path));
}

/** Runners name a file in full, or from the folder of its project. */
function withRepositoryPaths(report: TestReport, top: string, paths: string[]): TestReport {
  const known = new Map(paths.map((path) => [path, path]));
  const complete = (path: string) => {
    if (isAbsolute(path)) return relative(top, path);
    if (path && !known.has(path)) known.set(path, paths.find((each) => each.endsWith(`/${path}`)) ?? path);
    return known.get(path) ?? path;
  };
  return {
    tests: report.tests.map((test) => ({ ...test, path: complete(test.path) })),
    unloadable: report.unloadable.map((each) => ({ ...each, path: each.path && complete(each.path) })),
    endedEarly: report.endedEarly.map(complete),
  };
}

const forShowing = (text: string, { secrets }: TestRequest) => mask(stripVTControlCharacters(text), secrets);

function withoutSecrets(report: TestReport, request: TestRequest): TestReport {
  const shown = (text: string) => forShowing(text, request);
  return {
    ...report,
    tests: report.tests.map((test) => ({
      ...test,
      name: shown(test.name),
      failure: test.failure && shown(test.failure),
    })),
    unloadable: report.unloadable.map((each) => ({ ...each, error: shown(each.error) })),
  };
}

function runOneCommand(request: TestRequest, command: CheckCommand): Promise<TestRun> {
  const { selection, askRunners, runCommand } = request;
  return withScratchFolder(async (scratch) => {
    const folder = await realpath(scratch);
    const runners = askRunners ? RUNNERS : [];
    const prepared = await Promise.all(runners.map(async (runner) => runner.prepare({ folder, selection })));
    const outputFile = join(folder, 'output');
    const prelude = [
      command.prelude,
      `export PATH=${quote(join(folder, 'bin'))}:"$PATH"`,
      ...prepared.flat(),
      `exec >>${quote(outputFile)} 2>&1`,
    ].join('\n');

    const failure = await runCommand({ ...command, prelude, scratch: folder });
    const output = forShowing(await readReport(outputFile), request);
    const reports = await Promise.all(runners.map(async (runner) => runner.read(folder, output)));
    return {
      ...mergeReports(reports),
      failure: failure && { ...failure, output: output.slice(-OUTPUT_KEPT) },
    };
  });
}

/** Runs every test command, also after one has failed, and gives the result of each test where it can be had. */
export async function runTests(request: TestRequest): Promise<TestRun> {
  for (const stale of await junitFiles(request)) await rm(stale, { force: true });
  const runs: TestRun[] = [];
  for (const command of request.commands) runs.push(await runOneCommand(request, command));

  const junit = await Promise.all((await junitFiles(request)).map(readReport));
  const report = withoutSecrets(mergeReports([...runs, ...junit.map(readJunit)]), request);
  return {
    ...withRepositoryPaths(report, await realpath(request.checkout.folder), request.paths),
    failure: runs.find(({ failure }) => failure)?.failure,
  };
}
