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
  'fix',
] as const;

export type CommandName = (typeof COMMANDS)[number];

export interface Command {
  /** As typed, so it may name no known command. */
  name: string;
  /** The rest of its line. */
  argument: string;
  /** The lines below it. */
  below?: string;
}

const COURTESY = [
  // With a name, as in "Hi Sam,".
  /(?:hi|hello|hey|dear|thanks|thank you) [\p{L}-]+(?=[,.!]|$)/u,
  /(?:hi|hello|hey|good (?:morning|afternoon|evening)|all|everyone|team|there|bot|epicline)\b/,
  /(?:ok|okay|yes|yep|sure|right|great|good|nice|perfect|lgtm|(?:looks|sounds) good(?: to me)?)\b/,
  /(?:please|pls|thanks|thank you|thx|cheers|go ahead|now)\b/,
  /@[\w/-]+(?:\[bot\])?|:[\w+]+:|\+1/,
  // Spaces of any kind, invisible characters, emoji, punctuation and the marks of bold text.
  /[\s\p{Cf}\p{Extended_Pictographic}\p{Emoji_Modifier},.!?:;…*_–—-]|\ufe0f/u,
];
const LEADING_COURTESY = new RegExp(`^(?:${COURTESY.map(({ source }) => source).join('|')})*`, 'iu');

const QUOTE = /^\s*>/;
const LIST_ITEM = /^\s*[-*+]\s/;
/** Editors and phones put these in the place of a hyphen. */
const HYPHENS = /[\u2010-\u2013]/g;
const ONLY_POLITE = /^(?:[^\p{L}\d]|please|pls|thanks|thank you|thx)*$/iu;
const COMMAND = /^\/sprint-([\p{L}\d-]*)(?:\*\*|[*_,.!?:;…]+(?!\S))?[,:]?(.*)$/iu;

function withoutCourtesy(line: string): string {
  return line.replace(LEADING_COURTESY, '');
}

/**
 * The lines of a comment from the first that says something, which is given without its greeting. A quote above it,
 * as "Quote reply" makes, is passed over.
 */
export function fromOpeningLine(comment: string): string[] {
  const lines = comment.split(/\r\n?|\n/);
  const start = lines.findIndex((line) => !QUOTE.test(line) && withoutCourtesy(line) !== '');
  const [opening, ...below] = start < 0 ? [] : lines.slice(start);
  // GitHub shows a line that follows a quote directly as a part of that quote.
  if (opening === undefined || QUOTE.test(lines[start - 1] ?? '') || LIST_ITEM.test(opening)) return [];
  return [withoutCourtesy(opening), ...below];
}

/** "Please" alone is no argument, and the full stop in "minor." is no part of one. */
function argumentIn(restOfLine: string): string {
  if (ONLY_POLITE.test(restOfLine)) return '';
  const words = restOfLine.replaceAll('\u00a0', ' ').trim();
  return /^[\w-]+[.!]+$/.test(words) ? words.replace(/[.!]+$/, '') : words;
}

/** A command must open its comment, so that quoting or discussing one does not run it. */
export function parseCommand(comment: string): Command | undefined {
  const [opening = '', ...below] = fromOpeningLine(comment);
  const line = opening.replace(/^\S+/, (word) => word.replace(HYPHENS, '-'));
  const [, name, rest = ''] = COMMAND.exec(line) ?? [];
  if (name === undefined) return undefined;
  return { name: name.toLowerCase(), argument: argumentIn(rest), below: below.join('\n').trimEnd() };
}

/** All that was written after the command's name. */
export function wordsOf({ argument, below = '' }: Command): string {
  return `${argument}\n${below}`.trim();
}

/** The area that `/sprint-code-review <area>` digs into. `full` names none. */
export function reviewFocusIn(argument: string): string | undefined {
  return /^(?:full(?: review|,? please)?)?$/i.test(argument) ? undefined : argument;
}

export function isCommandName(name: string): name is CommandName {
  return COMMANDS.some((known) => known === name);
}

/** The commands that take the lines below them as a part of their words. */
const WITH_LINES_BELOW = ['fix', 'plan', 'replan', 'investigate'];

/** What a comment tells the agents, beside the command that it may give. */
export function remarkIn(comment: string): string {
  const command = parseCommand(comment);
  if (!command) return comment.trim();
  // An approval may come with a condition, which its receipt hands to nobody.
  if (command.name === 'approve') return wordsOf(command).replace(/^(?:[\s,`]|#\d+|[0-9a-f]{7,40}\b)+/, '');
  return WITH_LINES_BELOW.includes(command.name) ? '' : (command.below ?? '').trim();
}
