import { isAbsolute, relative } from 'node:path';
import { renderValidation, validateInitiative } from '../initiative/index.js';
import { blocks, count } from '../markdown/blocks.js';
import { asHalt, type Halt } from '../model/halt.js';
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
  let halt: Halt | undefined;
  // A drift check that cannot run must not hide the findings above.
  const drift =
    flagInput('drift') && report.summary.story_count > 0
      ? await (await import('./drift.js')).runDrift().catch((error) => void (halt = asHalt(error, 'drift')))
      : undefined;
  const findings = [...report.findings, ...(drift?.findings ?? [])];
  const errors = findings.filter(({ level }) => level === 'error').length;
  return {
    halt,
    summary: blocks(drift?.summary, renderValidation(validation)),
    outputs: {
      errors,
      warnings: findings.length - errors,
      'report-file': await writeJson('initiative.json', { ...report, drift: drift?.report }),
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
