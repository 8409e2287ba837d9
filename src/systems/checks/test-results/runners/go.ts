import { quote } from '../../check.js';
import { emptyReport, NAME_SEPARATOR, type TestResult, type TestRunner } from '../test-runner.js';

const STATUSES = { PASS: 'passed', FAIL: 'failed', SKIP: 'skipped' } as const;
const MAX_NAMED_TESTS = 500;

const TEST_SPEAKS = /^=== (?:RUN|CONT|NAME) +(\S+)/;
const TEST_ENDS = /--- (PASS|FAIL|SKIP): (\S+) \(/;
const PACKAGE_ENDS = /^(ok|FAIL) *\t(\S+)\s*(.*)/;
const COMPILER_ERROR = /^\S+\.go:\d+:\d+: .*/gm;

/** The tests in what one package printed. */
function testsIn(lines: string[], suite: string): TestResult[] {
  const statuses = new Map<string, TestResult['status']>();
  const printed = new Map<string, string>();
  let speaker = '';
  for (const line of lines) {
    const [, speaks] = TEST_SPEAKS.exec(line) ?? [];
    const [, word, ended] = TEST_ENDS.exec(line) ?? [];
    speaker = speaks ?? ended ?? speaker;
    if (ended) statuses.set(ended, STATUSES[word as keyof typeof STATUSES]);
    else if (!speaks) printed.set(speaker, `${printed.get(speaker) ?? ''}${line.trim()}\n`.slice(0, 2000));
  }
  return [...statuses].map(([name, status]) => ({
    name: name.replaceAll('/', NAME_SEPARATOR),
    path: '',
    suite,
    status,
    failure: status === 'failed' ? printed.get(name) : undefined,
  }));
}

export const go: TestRunner = {
  prepare({ selection }) {
    const topNames = selection?.tests.flatMap(({ name }) => /^(?:Test|Example|Fuzz)\w*/.exec(name) ?? []);
    const names = [...new Set(topNames)];
    const filter = names.length > 0 && names.length <= MAX_NAMED_TESTS ? ` -run=^(${names.join('|')})$` : '';
    // Not `-json`, which would also change what `go list` and `go vet` print.
    return [`export GOFLAGS="$GOFLAGS "${quote(`-v${filter}`)}`];
  },

  read(_folder, output) {
    const report = emptyReport();
    let lines: string[] = [];
    for (const line of output.split('\n')) {
      const [, word, suite, remark = ''] = PACKAGE_ENDS.exec(line) ?? [];
      if (!suite) {
        lines.push(line);
        continue;
      }
      report.tests.push(...testsIn(lines, suite));
      if (/\[(?:build|setup) failed\]/.test(remark))
        report.unloadable.push({ suite, error: output.match(COMPILER_ERROR)?.join('\n') ?? remark });
      // Go's own harness prints PASS when the last test is done.
      if (word === 'ok' && !lines.some((printed) => printed.endsWith('PASS'))) report.endedEarly.push(suite);
      lines = [];
    }
    return report;
  },
};
