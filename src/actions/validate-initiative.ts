import { isAbsolute, relative } from 'node:path';
import { renderValidation, validateInitiative } from '../initiative/index.js';
import { count } from '../markdown/blocks.js';
import { writeJson } from './findings.js';
import { flagInput, textInput, workspace } from './inputs.js';
import type { Shown } from './show.js';

export async function run(): Promise<Shown> {
  const validation = validateInitiative({
    folder: workspace(),
    store: textInput('initiative-store'),
    inventory: textInput('inventory'),
    coverageStrict: flagInput('coverage-strict'),
    lax: flagInput('lax'),
    epic: textInput('epic'),
  });
  const { report } = validation;
  const { errors, warnings } = report.summary;
  return {
    summary: renderValidation(validation),
    outputs: { errors, warnings, 'report-file': await writeJson('initiative.json', report) },
    annotations: report.findings.map(({ level, code, message, path, line }) => ({
      level,
      message: `${message} (${code})`,
      file: isAbsolute(path) ? relative(workspace(), path) : path,
      line,
    })),
    failure: errors > 0 && `The planning files have ${count(errors, 'error')}.`,
  };
}
