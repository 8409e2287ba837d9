import { isAbsolute, relative } from 'node:path';
import { blocks, count } from '../base/markdown/blocks.js';
import { renderValidation } from '../plan-formats/validate/summary.js';
import { validateInitiative } from '../plan-formats/validate/validate.js';
import { runDrift } from './drift.js';
import { writeJson } from './findings.js';
import { flagInput, textInput, workspace } from './inputs.js';
import type { Shown } from './show.js';

export async function run(): Promise<Shown> {
  const validation = await validateInitiative({
    folder: workspace(),
    store: textInput('initiative-store'),
    inventory: textInput('inventory'),
    coverageStrict: flagInput('coverage-strict'),
    lax: flagInput('lax'),
    epic: textInput('epic'),
  });
  const { report } = validation;
  const isWanted = flagInput('drift') && report.summary.story_count > 0;
  const drift = isWanted ? await runDrift() : undefined;
  const findings = [...report.findings, ...(drift?.findings ?? [])];
  const errors = findings.filter(({ level }) => level === 'error').length;
  return {
    halt: drift?.halt,
    summary: blocks(drift?.summary, renderValidation(validation)),
    outputs: {
      errors,
      warnings: findings.length - errors,
      'report-file': await writeJson('initiative.json', { ...report, drift: drift?.data }),
    },
    annotations: findings.map(({ level, code, message, path, line }) => ({
      level,
      message: `${message} (${code})`,
      file: isAbsolute(path) ? relative(workspace(), path) : path,
      line,
    })),
    failure: errors > 0 && `The planning files have ${count(errors, 'error')}.`,
  };
}
