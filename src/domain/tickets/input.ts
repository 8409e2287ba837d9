import { code } from '../../base/markdown/escape.js';
import { HaltError } from '../halt.js';

/** `what` names the input or flag, as the start of a sentence. */
export function choose<const T extends string | number>(
  what: string,
  text: string,
  choices: readonly T[],
): T {
  const choice = choices.find((each) => String(each) === text.toLowerCase());
  if (choice !== undefined) return choice;
  throw new HaltError('bad-input', `${what} is ${code(text)}.`, `Give one of: ${choices.join(', ')}.`);
}

export function parseTicketNumber(what: string, text: string): number {
  const [, digits] = /^#?([1-9]\d{0,8})$/.exec(text.trim()) ?? [];
  if (digits) return Number(digits);
  throw new HaltError(
    'bad-input',
    `${what} is ${code(text)}, which is not a ticket number.`,
    'Give a number, such as 12.',
  );
}
