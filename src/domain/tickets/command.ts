export const COMMANDS = [
  'plan',
  'execute',
  'code-review',
  'retro',
  'close',
  'approve',
  'resume',
  'stop',
  'status',
  'replan',
  'triage',
  'investigate',
] as const;

export type CommandName = (typeof COMMANDS)[number];

export interface Command {
  /** As typed, so it may name no known command. */
  name: string;
  argument: string;
}

/** Only the first line counts, so quoting or discussing a command does not run it. */
export function parseCommand(comment: string): Command | undefined {
  const [firstLine = ''] = comment.split(/\r?\n/, 1);
  const [, name, argument = ''] = /^\/sprint-(\S*)(.*)$/i.exec(firstLine) ?? [];
  return name === undefined ? undefined : { name: name.toLowerCase(), argument: argument.trim() };
}

export function isCommandName(name: string): name is CommandName {
  return COMMANDS.some((known) => known === name);
}
