import { z } from 'zod';
import { parseJson } from '../../../../base/text/json.js';
import { installHook, readReports } from '../hook-files.js';
import { emptyReport, NAME_SEPARATOR, type TestRunner } from '../test-runner.js';

const testSchema = z.object({
  ancestorTitles: z.array(z.string()),
  title: z.string(),
  status: z.enum(['passed', 'failed', 'skipped']).catch('skipped'),
  failureMessages: z.array(z.string()).nullish(),
});

const reportSchema = z.object({
  testResults: z.array(
    z.object({
      name: z.string(),
      status: z.string(),
      message: z.string().default(''),
      assertionResults: z.array(testSchema),
    }),
  ),
});

/** Jest and Vitest, which write the same JSON. `hooks/node-preload.cjs` asks them for it. */
export const jest: TestRunner = {
  async prepare({ folder }) {
    await installHook(new URL('../hooks/jest-filter.cjs', import.meta.url), folder, 'jest-filter.cjs');
    return [];
  },

  async read(folder) {
    const report = emptyReport();
    const files = (await readReports(folder, 'report-jest-')).flatMap(
      (text) => reportSchema.safeParse(parseJson(text)).data?.testResults ?? [],
    );
    for (const { name: path, status, message, assertionResults } of files) {
      const failedOutsideTests =
        status === 'failed' && assertionResults.every((test) => test.status !== 'failed');
      if (failedOutsideTests) report.unloadable.push({ path, error: message });
      for (const test of failedOutsideTests ? [] : assertionResults) {
        const name = [...test.ancestorTitles.filter(Boolean), test.title].join(NAME_SEPARATOR);
        report.tests.push({ name, path, status: test.status, failure: test.failureMessages?.[0] });
      }
    }
    return report;
  },
};
