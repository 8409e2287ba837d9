import { count } from '../base/markdown/blocks.js';
import { problemLine } from '../plan-formats/problem.js';
import { treeText } from '../plan-formats/validate/summary.js';
import { validateInitiative } from '../plan-formats/validate/validate.js';
import type { Flags } from './flags.js';
import type { Printed } from './print.js';

export async function run(flags: Flags): Promise<Printed> {
  const validation = await validateInitiative({
    folder: process.cwd(),
    store: flags.optional('initiative-store'),
    inventory: flags.optional('inventory'),
    coverageStrict: flags.has('coverage-strict'),
    lax: flags.has('lax'),
    epic: flags.optional('epic'),
  });
  const { findings, summary } = validation.report;
  if (flags.has('tree')) return { json: { summary }, text: treeText(validation) };
  if (flags.has('summary-only')) return { json: { summary }, text: undefined };
  const lines = [
    ...findings.map((finding) => `${finding.level} ${problemLine(finding)}`),
    `${count(summary.errors, 'error')}, ${count(summary.warnings, 'warning')}`,
  ];
  // BMAD's validator prints JSON whenever it is piped, and its users' scripts rely on that.
  return {
    json: validation.report,
    text: process.stdout.isTTY ? lines.join('\n') : undefined,
    failed: summary.errors > 0,
  };
}
