import { oneLine, truncate } from '../base/markdown/escape.js';
import { clockTime, nextMinute } from '../base/time.js';

/**
 * Every reason for which Epicline stops. `input`: the caller gave something unusable. `temporary`: a service will
 * recover by itself, so the step is tried again. `work`: a person must look at the ticket.
 */
export const HALT_KINDS = {
  'bad-input': 'input',
  'missing-token': 'input',
  'missing-permission': 'input',
  'missing-ticket': 'input',
  'missing-label': 'input',
  'missing-agent': 'input',
  'missing-checks': 'input',
  'missing-isolation': 'input',
  'missing-workflow': 'input',
  'bad-config': 'input',
  'bad-plan': 'input',
  'not-ready': 'input',
  'newer-format': 'input',
  'too-large': 'input',
  'notion-refused': 'input',
  'rate-limited': 'temporary',
  'github-unavailable': 'temporary',
  'notion-unavailable': 'temporary',
  'model-limit': 'temporary',
  'github-refused': 'work',
  'epic-unclear': 'work',
  'open-question': 'work',
  'agent-failed': 'work',
  'agent-blocked': 'work',
  'bad-answer': 'work',
  'bad-hand-off': 'work',
  'upload-failed': 'work',
  'checks-failed': 'work',
  'base-failing': 'work',
  'missing-config': 'work',
  'unplanned-dependency': 'work',
  'spend-cap': 'work',
  'no-change': 'work',
  'uncommittable-work': 'work',
  'unsafe-change': 'work',
  'review-incomplete': 'work',
  'merge-refused': 'work',
  'protected-path': 'work',
  'push-refused': 'work',
  'merge-conflict': 'work',
  'branch-missing': 'work',
  'already-merged': 'work',
  'gate-failed': 'work',
  'changes-requested': 'work',
  'rounds-exhausted': 'work',
  'attempts-exhausted': 'work',
  'pull-request-closed': 'work',
  'unknown-release-scheme': 'work',
  'tag-exists': 'work',
} as const;

export type HaltCode = keyof typeof HALT_KINDS;

export interface Halt {
  reason_code: string;
  step_id: string;
  message: string;
  required_action: string;
  /** Tells halts with the same code apart, so that no decision rests on their wording. For example `pull-12`. */
  about?: string;
  /** Where the agent's transcript is: a path, or in a workflow a file of the run's artifacts. */
  transcript?: string;
  /** What the step's agents spent, where no entry of a report records it. */
  spent?: { cost: number; tokens: number; seconds: number };
  /** For `model-limit`: when the limit resets, if the provider said. */
  until?: string;
  /** For a failed sync: the files that the base branch has changed. It holds only the Stories that name one. */
  paths?: string[];
}

export class HaltError extends Error {
  transcript?: string;

  constructor(
    readonly code: HaltCode,
    cause: string,
    readonly mend: string,
    readonly about?: string,
  ) {
    super(cause);
  }

  withTranscript(path: string | undefined): this {
    this.transcript = path;
    return this;
  }

  at(step: string): Halt {
    return {
      reason_code: this.code,
      step_id: step,
      message: truncate(this.message, 4000),
      required_action: truncate(this.mend, 1000),
      ...(this.about && { about: this.about }),
      ...(this.transcript && { transcript: this.transcript }),
    };
  }
}

/** The model is overloaded, or a rate or usage limit is reached. Work waits for it, and does not halt. */
export class ModelLimit extends HaltError {
  constructor(
    cause: string,
    /** In milliseconds since 1970, if the provider said. */
    readonly resetsAt: number | undefined,
  ) {
    const when = resetsAt === undefined ? 'in a few minutes' : `after ${clockTime(nextMinute(resetsAt))}`;
    super('model-limit', cause, `Run it again ${when}.`);
  }

  override at(step: string): Halt {
    const halt = super.at(step);
    return this.resetsAt === undefined ? halt : { ...halt, until: new Date(this.resetsAt).toISOString() };
  }
}

export function haltKind(code: string): 'input' | 'temporary' | 'work' {
  return Object.hasOwn(HALT_KINDS, code) ? HALT_KINDS[code as HaltCode] : 'work';
}

export function isHalt(error: unknown, ...codes: [HaltCode, ...HaltCode[]]): error is HaltError {
  return error instanceof HaltError && codes.includes(error.code);
}

/** For a reader that can do without what it cannot read. */
export function unlessHalted<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof HaltError) return undefined;
    throw error;
  }
}

/** Turns an expected stop into a value, and lets every other error go on. */
export function asHalt(error: unknown, step: string): Halt {
  if (error instanceof HaltError) return error.at(step);
  throw error;
}

export function haltLine(halt: Halt, story = 'unknown'): string {
  const detail = JSON.stringify(oneLine(halt.message));
  return `HALT[${halt.reason_code}] step=${halt.step_id} story=${story} detail=${detail}`;
}
