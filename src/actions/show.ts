import { appendFile } from 'node:fs/promises';
import * as core from '@actions/core';
import { blocks, list } from '../base/markdown/blocks.js';
import { fence, truncate, visible } from '../base/markdown/escape.js';
import { haltLine } from '../domain/halt.js';
import { renderHalt, type Outcome } from '../steps/runtime/outcome.js';
import { noticesSoFar } from '../systems/child-process/invocation.js';

export interface Annotation {
  level: 'error' | 'warning';
  message: string;
  file?: string;
  line?: number;
}

export interface Shown extends Outcome<unknown> {
  outputs?: Record<string, string | number | null | undefined>;
  annotations?: Annotation[];
  /** Fails the step without a halt, as a gate with findings does. */
  failure?: string | false;
}

/** In UTF-16 units, which keeps any text below GitHub's 1 MiB. */
const MAX_SUMMARY = 300_000;
/** GitHub shows ten of each level for a step, and one is kept for the failure itself. */
const MAX_ANNOTATIONS = 9;

/** The runner obeys a line that starts with `::` or holds `##[`, and this text may come from anyone. */
export function log(text: string): void {
  for (const line of visible(text).split('\n')) core.info(`| ${line.replaceAll('##[', '## [')}`);
}

async function writeSummary(markdown: string): Promise<void> {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file) await appendFile(file, `${truncate(markdown, MAX_SUMMARY)}\n`);
}

export async function show({
  summary,
  halt,
  story,
  handOff,
  outputs,
  annotations = [],
  failure,
}: Shown): Promise<void> {
  const all = { ...outputs, 'hand-off': handOff?.folder, 'hand-off-digest': handOff?.digest };
  for (const [name, value] of Object.entries(all)) {
    if (value !== undefined && value !== null) core.setOutput(name, value);
  }
  for (const level of ['error', 'warning'] as const) {
    for (const { message, file, line } of annotations
      .filter((each) => each.level === level)
      .slice(0, MAX_ANNOTATIONS)) {
      core[level](visible(message), { file, startLine: line });
    }
  }
  await writeSummary(blocks(halt && renderHalt(halt), list(noticesSoFar()), summary));
  if (halt) {
    core.info(haltLine(halt, story).replaceAll('##[', '## ['));
    core.setFailed(visible(`${halt.message} ${halt.required_action}`));
  } else if (failure) {
    core.setFailed(visible(failure));
  }
}

export async function showCrash(error: unknown): Promise<void> {
  const details = (error instanceof Error && error.stack) || String(error);
  log(details);
  core.setFailed(`Epicline hit an internal error: ${String(error)}`);
  await writeSummary(
    blocks('### Epicline hit an internal error', 'It is safe to run this step again.', fence(details)),
  );
}
