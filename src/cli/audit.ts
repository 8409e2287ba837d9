import { FAIL_ON } from '../domain/findings/finding.js';
import { STORY_TYPES } from '../domain/tickets/names.js';
import { GATES } from '../domain/state/attempt.js';
import { auditLocally } from '../steps/gates/local.js';
import { explanationOf } from '../steps/gates/summary.js';
import { wallChecksOnlyBesideKey } from '../systems/agent/availability.js';
import { Git } from '../systems/git/git.js';
import type { Flags } from './flags.js';
import { findingLines, log, type Printed } from './print.js';

export async function run(flags: Flags): Promise<Printed> {
  const proof = flags.optionalChoice('proof', ['strict', 'advise']);
  const type = flags.optionalChoice('type', STORY_TYPES) ?? 'feature';
  const request = {
    gate: flags.choice('gate', GATES),
    base: flags.text('base'),
    head: flags.optional('head') ?? 'HEAD',
    failOn: flags.optionalChoice('fail-on', FAIL_ON),
    rulesOnly: flags.has('rules-only'),
    ...(proof === 'strict' ? { storyType: type } : { proof, proofType: type }),
  };
  wallChecksOnlyBesideKey(undefined);
  const { gate, verdict, findings, audits, proofReport } = await auditLocally(
    await Git.open(process.cwd()),
    request,
    log,
  );
  const lines = [
    `Gate ${gate}: ${verdict}`,
    ...proofReport.map((sentence) => `Proof: ${sentence}`),
    ...findingLines(findings),
    ...audits.map((audit) => `  ${audit.status.padEnd(8)}${audit.name} (${explanationOf(audit)})`),
  ];
  return { json: { verdict, findings, audits }, text: lines.join('\n'), failed: verdict === 'fail' };
}
