import { restore, visible } from '../base/markdown/escape.js';
import { jsonEscape } from '../base/text/json.js';
import type { Finding } from '../domain/findings/finding.js';
import { haltLine, type Halt } from '../domain/halt.js';

export interface Printed {
  json: object;
  /** For people. Without it, the JSON is printed. */
  text: string | undefined;
  failed?: boolean;
  halts?: (Halt & { story?: string | null })[];
}

/** The command may run inside a workflow, whose runner takes a line that starts with `::` for a workflow command. */
function safe(text: string): string {
  return restore(visible(text))
    .replace(/^(\s*):(?=:)/gm, '$1: ')
    .replaceAll('##[', '## [');
}

/** The older form of a workflow command, `##[`, works anywhere in a line. */
function safeJson(json: object): string {
  return JSON.stringify(json, null, 2).replace(/#(?=#\[)/g, jsonEscape);
}

/** Progress goes to standard error, so that standard output holds only the result. */
export function log(text: string): void {
  process.stderr.write(`${safe(text)}\n`);
}

export function print({ json, text, failed, halts = [] }: Printed, asJson: boolean): void {
  for (const halt of halts) {
    log(`${haltLine(halt, halt.story ?? undefined)}\n${halt.required_action}`);
    if (halt.transcript) log(`Transcript: ${halt.transcript}`);
  }
  const output = asJson || text === undefined ? safeJson(json) : safe(text);
  if (output) {
    // Joining the two would copy the output, which for a large plan is over 50 MB.
    process.stdout.write(output);
    process.stdout.write('\n');
  }
  process.exitCode = failed || halts.length > 0 ? 1 : 0;
}

export function halted(halt: Halt, fields: object = {}): Printed {
  return { json: { ...fields, halt }, text: '', halts: [halt] };
}

export function findingLines(findings: Finding[]): string[] {
  return findings.map(
    ({ id, severity, file_line, summary, suggested_fix }) =>
      `${severity} ${file_line} ${summary} (${id})\n  ${suggested_fix}`,
  );
}

/** Lists the files that a command wrote, and the existing ones that it left alone. */
export function fileLines(
  { written, kept }: { written: string[]; kept: string[] },
  dryRun: boolean,
): string[] {
  return [
    ...written.map((path) => `${dryRun ? 'Would write' : 'Wrote'} ${path}`),
    ...kept.map((path) => `Kept ${path}, which exists`),
  ];
}
