// What holds for one run of an action or a command. Agents and checks are started many layers below those, so
// each says this once, at its start.

export interface Invocation {
  log: (text: string) => void;
  /** Where transcripts are kept. Without it, none are. */
  transcriptFolder?: string;
  /** Masked in transcripts, beside the model keys. */
  secrets?: string[];
  /** What runs without walls, whatever the config says. */
  unwalled?: 'everything' | 'checks';
}

let current: Invocation = { log: () => undefined };
let notices = new Set<string>();

export function beginInvocation(given: Invocation): void {
  current = given;
  notices = new Set();
}

export function invocation(): Invocation {
  return current;
}

/** Logs a line of Markdown once, and keeps it for the job's summary. */
export function notice(text: string): void {
  if (!notices.has(text)) current.log(text);
  notices.add(text);
}

export function noticesSoFar(): string[] {
  return [...notices];
}
