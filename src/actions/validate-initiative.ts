import { renderValidation, validateInitiative } from '../initiative/index.js';
import { count } from '../markdown/blocks.js';
import { writeJson } from './findings.js';
import { flagInput, textInput, workspace } from './inputs.js';
import type { Shown } from './show.js';

export async function run(): Promise<Shown> {
  const report = await validateInitiative({
    folder: workspace(),
    store: textInput('initiative-store'),
    inventory: textInput('inventory'),
    coverageStrict: flagInput('coverage-strict'),
    lax: flagInput('lax'),
    epic: textInput('epic'),
  });
  const { errors, warnings } = report.summary;
  return {
    summary: renderValidation(report),
    outputs: { errors, warnings, 'report-file': await writeJson('initiative.json', report) },
    annotations: report.findings.map(({ level, code, message, path }) => ({
      level,
      message: `${message} (${code})`,
      file: path,
    })),
    failure: errors > 0 && `The planning files have ${count(errors, 'error')}.`,
  };
}
