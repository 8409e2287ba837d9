import { appendFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../../base/errors.js';
import { blocks } from '../../../base/markdown/blocks.js';
import { code, fence, oneLine, truncate } from '../../../base/markdown/escape.js';
import { mask } from '../../child-process/environment.js';
import { invocation, notice } from '../../child-process/invocation.js';
import { stepsIn, type Step } from './steps.js';

const MAX_STEPS = 2000;
const STEP_KEPT = 8000;
const LOGGED_OF_STEP = 160;

const masked = (text: string) => mask(text, invocation().secrets);

/** The start and the end say the most: a command's last lines hold its verdict. */
function shortened(text: string): string {
  if (text.length <= STEP_KEPT) return text;
  const half = STEP_KEPT / 2;
  return `${text.slice(0, half)}\n… ${text.length - STEP_KEPT} characters left out …\n${text.slice(-half)}`;
}

function createFile(folder: string, role: string): string | undefined {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const number = String(readdirSync(folder).length + 1).padStart(3, '0');
    const path = join(folder, `${number}-${role}.md`);
    writeFileSync(path, '', { flag: 'wx' });
    return path;
  } catch (error) {
    notice(`No transcript could be kept in ${code(folder)}: ${code(messageOf(error))}`);
    return undefined;
  }
}

/** Logs what an agent does, and writes it to a Markdown file at once, so that a job which is killed leaves it too. */
export class Transcript {
  readonly path: string | undefined;
  private steps = 0;
  private unfinishedText = '';

  /** Unless it `isKept`, there is no file, and the log names only the tools that are called. */
  constructor(
    private readonly role: string,
    private readonly isKept: boolean,
  ) {
    const folder = invocation().transcriptFolder;
    this.path = isKept && folder ? createFile(folder, role) : undefined;
  }

  begin(agent: string, prompt: string): void {
    this.write(`# The ${this.role}: ${agent}`, '## Prompt', fence(masked(prompt)), '## Steps');
  }

  /** A line of a CLI's events. */
  readEvent(line: string): void {
    for (const step of stepsIn(line)) {
      if (step.kind === 'text' && step.isPiece) {
        this.unfinishedText += step.text;
        continue;
      }
      this.finishText();
      this.add(step);
    }
  }

  /** A line that a command agent logs. */
  readLog(text: string): void {
    this.add({ kind: 'text', text });
  }

  /** Each part is a heading and its text. Empty ones are left out. */
  end(parts: Record<string, string | false | undefined>): void {
    this.finishText();
    if (this.steps > MAX_STEPS) this.write(`Only the first ${MAX_STEPS} steps are kept.`);
    for (const [heading, text] of Object.entries(parts)) {
      if (text && text.trim()) this.write(`## ${heading}`, fence(shortened(masked(text))));
    }
  }

  private finishText(): void {
    this.add({ kind: 'text', text: this.unfinishedText });
    this.unfinishedText = '';
  }

  private add(step: Step): void {
    if ((step.kind !== 'tool' && !step.text.trim()) || ++this.steps > MAX_STEPS) return;
    const text = masked(step.text);
    const tool = step.kind === 'tool' ? truncate(masked(step.name), 60) : undefined;
    const heading = tool ? `Calls ${code(tool)}:` : step.kind === 'text' ? 'Says:' : 'Gets:';
    this.write(heading, fence(shortened(text)));

    const shown = [tool, this.isKept && truncate(oneLine(text), LOGGED_OF_STEP)].filter(Boolean);
    if (step.kind !== 'result' && shown.length > 0) invocation().log(`  ${this.role}: ${shown.join(' ')}`);
  }

  private write(...parts: string[]): void {
    try {
      if (this.path) appendFileSync(this.path, `${blocks(...parts)}\n\n`);
    } catch (error) {
      notice(`A transcript is incomplete: ${code(messageOf(error))}`);
    }
  }
}
