// Finds a model's quote in a text. Reporting a fault needs only a place to show it (`locate`). Dismissing a fault
// or proving work needs much more (`locateProof`), because there a wrong quote lets a change through.
import { oneLine } from '../../base/markdown/escape.js';

const WORD = /[\p{L}\p{N}_]+/gu;
/** Words that any file of code holds, so that a quote made of them alone shows nothing. */
const COMMON_WORDS = new Set(
  `async await begin break case catch class const continue def default do done elif else end esac except export
  false fi finally fn for func function if import let new nil none null pass private public raise return self
  static then this throw true try undefined var void while`.split(/\s+/),
);
/** With this many letters and digits in its other words, a quote may be less than half of its line. */
const MIN_LETTERS_IN_FRAGMENT = 10;

interface Match {
  line: number;
  /** The whole of the lines that the quote touches. */
  lines: string;
}

/** The first line of a quote that holds anything, with its white space made uniform. */
export function quotedLine(quote: string): string {
  return oneLine(quote.trim().split('\n', 1)[0] ?? '');
}

/** Each place where the whole quote stands, however its white space and line breaks differ. */
function matchesOf(content: string, quote: string): Match[] {
  const wanted = oneLine(quote);
  if (!wanted) return [];
  const lines = content
    .split('\n')
    .map((text, index) => ({ number: index + 1, text: oneLine(text) }))
    .filter(({ text }) => text);
  const joined = lines.map(({ text }) => text).join(' ');

  const matches: Match[] = [];
  let lineStart = 0;
  let found = joined.indexOf(wanted);
  for (const [index, { number, text }] of lines.entries()) {
    if (found < 0) break;
    const nextLineStart = lineStart + text.length + 1;
    if (found < nextLineStart) {
      let touched = text;
      for (let next = index + 1; lineStart + touched.length < found + wanted.length; next++)
        touched += ` ${lines[next]?.text}`;
      matches.push({ line: number, lines: touched });
      found = joined.indexOf(wanted, nextLineStart);
    }
    lineStart = nextLineStart;
  }
  return matches;
}

function nearestLine(matches: Match[], claimed: number): number | undefined {
  return matches.map(({ line }) => line).sort((a, b) => Math.abs(a - claimed) - Math.abs(b - claimed))[0];
}

function isSubstantial(quote: string, { lines }: Match): boolean {
  const words: string[] = quote.match(WORD) ?? [];
  const telling = words.filter((word) => !COMMON_WORDS.has(word.toLowerCase())).join('');
  const isHalfOrMore = 2 * words.join('').length >= (lines.match(WORD) ?? []).join('').length;
  return telling.length >= (isHalfOrMore ? 1 : MIN_LETTERS_IN_FRAGMENT);
}

/** Whether the text holds all of the quote, however short that is. */
export function holdsQuote(content: string, quote: string): boolean {
  return matchesOf(content, quote).length > 0;
}

/**
 * The line that a finding is about. Models miscount lines, so the quote decides, and the claimed line only picks
 * among its matches. If the whole quote is not there, its first line is enough.
 */
export function locate(content: string, quote: string, claimed: number): number | undefined {
  return (
    nearestLine(matchesOf(content, quote), claimed) ??
    nearestLine(matchesOf(content, quotedLine(quote)), claimed)
  );
}

/**
 * The line at which a quote that serves as proof begins. All of the quote must be there, in one piece. It must
 * also say something: not just `}` or `return null`, nor a scrap of a longer line.
 */
export function locateProof(content: string, quote: string, claimed = 1): number | undefined {
  const substantial = matchesOf(content, quote).filter((match) => isSubstantial(quote, match));
  return nearestLine(substantial, claimed);
}
