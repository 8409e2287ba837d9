// What looks like a command but is not run. Its author is told why, and does not wait in vain.
import { closest, distance } from 'fastest-levenshtein';
import { COMMANDS, fromOpeningLine, isCommandName, type CommandName } from './command.js';

export interface StrayCommand {
  name: CommandName;
  /** Why it is not run, and what to do. */
  reason: string;
}

const FENCE = /^\s*(`{3,}|~{3,})/;
const NAMED = /(?<![^\s(])\/sprint-([a-z-]*[a-z])(?![\w/])/gi;
const MAX_TYPOS = 2;

/** The command that a mistyped name stands for, such as `plan` for "plna" and `code-review` for "review". */
export function nearestCommand(typed: string): CommandName | undefined {
  const best = closest(typed, COMMANDS);
  if (isCommandName(best) && distance(typed, best) <= Math.min(MAX_TYPOS, typed.length / 2)) return best;
  return COMMANDS.find((name) => typed.length >= 3 && (name.includes(typed) || typed.startsWith(name)));
}

/** A comment without its quotes, its code and its hidden parts. */
function ownWords(comment: string): string {
  const kept: string[] = [];
  let openFence: string | undefined;
  for (const line of comment.replace(/<!--[^]*?(?:-->|$)/g, '').split(/\r\n?|\n/)) {
    const marks = FENCE.exec(line)?.[1];
    if (openFence) openFence = marks?.startsWith(openFence) ? undefined : openFence;
    else if (marks) openFence = marks;
    else if (!/^\s*>/.test(line)) kept.push(line.replace(/`[^`]*`/g, ''));
  }
  return kept.join('\n');
}

/** The commands that a text names outside quotes and code. */
export function commandsNamedIn(text: string): CommandName[] {
  const names = [...ownWords(text).matchAll(NAMED)].map(([, name = '']) => name.toLowerCase());
  return [...new Set(names.filter(isCommandName))];
}

/** Such as "/sprint plan", "sprint-plan" or "/spirnt-plan". */
function misspelt(opening: string): CommandName | undefined {
  const [, slash, prefix = '', name = ''] = /^([/\\]?) ?(sprint|[a-z]+)[\s_:-]*([a-z-]+)/.exec(opening) ?? [];
  if (slash) return distance(prefix, 'sprint') <= MAX_TYPOS ? nearestCommand(name) : undefined;
  return opening.startsWith('sprint-') && isCommandName(name) ? name : undefined;
}

/** For a comment in which `parseCommand` finds nothing. */
export function strayCommand(comment: string): StrayCommand | undefined {
  const opening = (fromOpeningLine(comment)[0] ?? '').trimEnd().toLowerCase();
  const [, shown = ''] = /^`\/sprint-([a-z-]+)[^`]*`[.!]?$/.exec(opening) ?? [];
  if (isCommandName(shown))
    return { name: shown, reason: 'A command in backticks is only shown. To run it, write it without them.' };

  const meant = misspelt(opening);
  if (meant) return { name: meant, reason: `Did you mean \`/sprint-${meant}\`? Write it in a new comment.` };

  const [name] = commandsNamedIn(comment);
  const reason = 'A command counts only at the start of a comment. To run it, start a new comment with it.';
  return name && { name, reason };
}
