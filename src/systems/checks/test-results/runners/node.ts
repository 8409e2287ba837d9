import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { parseJson } from '../../../../base/text/json.js';
import { quote } from '../../check.js';
import { installHook, readReport, readReports } from '../hook-files.js';
import { isLoadError } from '../load-errors.js';
import { emptyReport, NAME_SEPARATOR, WHOLE_FILE, type TestRunner } from '../test-runner.js';

const recordSchema = z.object({
  names: z.array(z.string()),
  file: z.string(),
  kind: z.string(),
  status: z.enum(['passed', 'failed', 'skipped']),
  failure: z.string().optional(),
});

/** node:test. Its preload script also serves Jest and Vitest. */
export const nodeTest: TestRunner = {
  async prepare({ folder, selection }) {
    const [preload, reporter] = await Promise.all([
      installHook(new URL('../hooks/node-preload.cjs', import.meta.url), folder, 'preload.cjs'),
      installHook(new URL('../hooks/node-reporter.cjs', import.meta.url), folder, 'reporter.cjs'),
      installHook(new URL('../hooks/node.sh', import.meta.url), folder, 'bin/node'),
    ]);
    const options = `--require="${preload}" --test-reporter="${reporter}" --test-reporter-destination=stdout`;
    await writeFile(join(folder, 'node-options'), options);
    // Node reads these as globs, so only plain names can be given to it.
    const { files = [] } = selection ?? {};
    const arePlain = files.every((path) => /^[\w./-]+\.[cm]?js$/.test(path));
    await writeFile(join(folder, 'node-files'), arePlain ? `${files.join('\n')}\n` : '');
    await writeFile(join(folder, 'settings.json'), JSON.stringify({ options, selection }));
    return [`export NODE_OPTIONS="$NODE_OPTIONS "${quote(options)}`];
  },

  async read(folder) {
    const report = emptyReport();
    const lines = (await readReports(folder, 'report-node-')).flatMap((text) => text.split('\n'));
    for (const line of lines) {
      const record = recordSchema.safeParse(parseJson(line)).data;
      if (!record || record.kind === 'suite') continue;
      const { names, file: path, kind, status, failure } = record;
      const name = kind === 'file' ? WHOLE_FILE : names.join(NAME_SEPARATOR);
      if (kind === 'file' && failure && isLoadError(failure))
        report.unloadable.push({ path, error: failure });
      else report.tests.push({ name, path, status, failure });
    }
    report.endedEarly = (await readReport(join(folder, 'exits'))).split('\n').filter(Boolean);
    return report;
  },
};
