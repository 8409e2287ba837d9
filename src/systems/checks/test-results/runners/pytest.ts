import { join } from 'node:path';
import { quote } from '../../check.js';
import { readReport } from '../hook-files.js';
import { readJunit } from '../junit.js';
import type { TestRunner } from '../test-runner.js';

const REPORT = 'report-pytest.xml';
/** Linux takes at most 128 KB in one variable. */
const MAX_IGNORED_FILES = 500;

export const pytest: TestRunner = {
  prepare({ folder, selection }) {
    const ignored = selection?.otherFiles.filter((path) => path.endsWith('.py')) ?? [];
    const options = [
      `--junitxml=${join(folder, REPORT)}`,
      // Only this family names each test's file.
      '--override-ini=junit_family=xunit1',
      '--continue-on-collection-errors',
      ...ignored.slice(0, MAX_IGNORED_FILES).map((path) => `--ignore=${path}`),
    ];
    return [`export PYTEST_ADDOPTS="$PYTEST_ADDOPTS "${quote(options.map(quote).join(' '))}`];
  },

  async read(folder, output) {
    const report = readJunit(await readReport(join(folder, REPORT)));
    const [brokenConftest] = /^ImportError while loading conftest[^]*/m.exec(output) ?? [];
    if (brokenConftest) report.unloadable.push({ error: brokenConftest });
    if (/^!+ _pytest\.outcomes\.Exit/m.test(output)) report.endedEarly.push('pytest');
    return report;
  },
};
