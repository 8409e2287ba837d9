import { installHook } from '../hook-files.js';
import { emptyReport, NAME_SEPARATOR, type TestResult, type TestRunner } from '../test-runner.js';

const STATUSES = { ok: 'passed', FAILED: 'failed', ignored: 'skipped' } as const;

const SUITE_STARTS = /^ +(?=Running \S.*\(.*\)$|Doc-tests \S+$)/m;
const TEST_ENDS = /^test (.+?)(?: - should panic)? \.\.\. (ok|FAILED|ignored)\b/gm;

/** `Running unittests src/lib.rs (target/debug/deps/shop-1f2e)` is `shop src/lib.rs`. */
function suiteOf(heading: string): string {
  const [, source, crate] = /(\S+) \(.*\/(\w+)-\w+\)$/.exec(heading) ?? [];
  return crate ? `${crate} ${source}` : heading;
}

function failureOf(name: string, output: string): string | undefined {
  const [, after] = output.split(`---- ${name} stdout ----\n`);
  return after?.split(/^(?:---- |failures:|note: run with)/m)[0];
}

function testsIn(output: string, suite: string): TestResult[] {
  return [...output.matchAll(TEST_ENDS)].map(([, name = '', word]) => ({
    // A documentation test is named after its line, which any edit above it moves.
    name: name.replace(/ \(line \d+\)/, '').replaceAll('::', NAME_SEPARATOR),
    path: '',
    suite,
    status: STATUSES[word as keyof typeof STATUSES],
    failure: word === 'FAILED' ? failureOf(name, output) : undefined,
  }));
}

export const cargo: TestRunner = {
  async prepare({ folder }) {
    await installHook(new URL('../hooks/cargo.sh', import.meta.url), folder, 'bin/cargo');
    return [];
  },

  read(_folder, output) {
    const report = emptyReport();
    if (/^error: could not compile/m.test(output))
      report.unloadable.push({ error: output.slice(output.search(/^error/m)) });
    for (const part of output.split(SUITE_STARTS).slice(1)) {
      const suite = suiteOf(part.slice(0, part.indexOf('\n')));
      report.tests.push(...testsIn(part, suite));
      const hasStarted = /^running \d+ tests?$/m.test(part);
      if (hasStarted && !/^(?:test result|error):/m.test(part)) report.endedEarly.push(suite);
    }
    return report;
  },
};
