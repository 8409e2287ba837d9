import { basename } from 'node:path';
import { blocks } from '../../base/markdown/blocks.js';
import { code } from '../../base/markdown/escape.js';
import { prose } from '../../base/markdown/prose.js';
import { clockTime, nextMinute } from '../../base/time.js';
import type { Halt } from '../../domain/halt.js';

/** What a step gives back to the action or the command line. */
export interface Outcome<Data = never> {
  /** Markdown. */
  summary: string;
  /** Absent if the step did not get far enough to have any. */
  data?: Data;
  halt?: Halt;
  /** The key of the Story that halted. */
  story?: string;
  /** Set by a work half that left a hand-off for its publisher. */
  handOff?: { folder: string; digest: string };
}

export const VERDICTS = { pass: '✅ passed', fail: '❌ failed', 'not-run': '⚪ not run' };

export function renderHalt({ reason_code, step_id, message, required_action }: Halt): string {
  return blocks(
    `### Stopped: \`${reason_code}\` in \`${step_id}\``,
    prose(message),
    prose(`**What to do:** ${required_action}`),
  );
}

export function pauseComment(until: string, { message }: Halt): string {
  return blocks(
    `### Paused until ${clockTime(nextMinute(until))}`,
    prose(message),
    'The work so far is kept, and goes on with the first sweep after that time. To try sooner, comment `/sprint-resume`.',
  );
}

/** A workflow keeps its transcripts as an artifact of the run. */
function transcriptLine({ transcript }: Halt, link: string | undefined): string | undefined {
  if (!transcript) return undefined;
  return link
    ? `The agent's transcript is ${code(basename(transcript))} in [the run's artifacts](${link}#artifacts).`
    : `The agent's transcript is ${code(transcript)}, on the machine that ran it.`;
}

/** A halt as a comment, with what follows from it and a link to the run. */
export function haltComment(halt: Halt, consequence: string, link: string | undefined): string {
  return blocks(
    renderHalt(halt),
    transcriptLine(halt, link),
    link ? `${consequence} ([log](${link}))` : consequence,
  );
}
