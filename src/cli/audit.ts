import { auditLocally } from '../audit/local.js';
import { explanationOf } from '../audit/summary.js';
import { Git } from '../git/git.js';
import { GATES } from '../model/attempt.js';
import { FAIL_ON } from '../model/finding.js';
import type { Flags } from './flags.js';
import { findingLines, log, type Printed } from './print.js';

export async function run(flags: Flags): Promise<Printed> {
  const request = {
    gate: flags.choice('gate', GATES),
    base: flags.text('base'),
    head: flags.optional('head') ?? 'HEAD',
    failOn: flags.optionalChoice('fail-on', FAIL_ON),
    rulesOnly: flags.has('rules-only'),
  };
  const { gate, verdict, findings, audits } = await auditLocally(await Git.open(process.cwd()), request, log);
  const lines = [
    `Gate ${gate}: ${verdict}`,
    ...findingLines(findings),
    ...audits.map((audit) => `  ${audit.status.padEnd(8)}${audit.name} (${explanationOf(audit)})`),
  ];
  return { json: { verdict, findings, audits }, text: lines.join('\n'), failed: verdict === 'fail' };
}
