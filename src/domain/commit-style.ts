import { oneLine, truncate } from '../base/markdown/escape.js';
import { hasLabel } from './tickets/names.js';
import type { Ticket } from './tickets/ticket.js';

/** How a repository that uses Conventional Commits writes a subject. */
export interface CommitStyle {
  /** The types that its linter allows. Empty if it allows the usual ones. */
  types: string[];
  /** Set where a subject must have one. */
  scope?: string;
  startsWithCapital: boolean;
  maxLength: number;
}

export const CONVENTIONAL_SUBJECT =
  /^(build|chore|ci|docs|feat|fix|perf|refactor|revert|style|test)(\([^()]+\))?(!?): (\S.*)$/;

/** A Story that a person added has no marker. Without a label that says otherwise, it is a feature. */
export function storyTypeOf({ marker, labels }: Ticket): string {
  return marker?.type ?? (hasLabel(labels, 'bug') ? 'bug' : 'feature');
}

/** The type of a Story's commits. Release tools read it: `feat` is a minor release, and `fix` a patch. */
export function commitTypeOf(storyType: string | undefined): string {
  if (storyType === 'bug') return 'fix';
  return storyType === undefined || storyType === 'feature' ? 'feat' : 'chore';
}

function allowedType({ types }: CommitStyle, type: string): string {
  if (types.length === 0) return type;
  const startingWith = (wanted: string) => types.find((each) => each.toLowerCase().includes(wanted));
  return startingWith(type) ?? startingWith('chore') ?? types[0] ?? type;
}

function inCase({ startsWithCapital }: CommitStyle, text: string): string {
  if (startsWithCapital) return text.charAt(0).toUpperCase() + text.slice(1);
  // A name such as `API` must keep its letters, and commitlint does not judge what is quoted.
  if (/^\p{Lu}[^\s`]*\p{Lu}/u.test(text)) return text.replace(/^[^\s`]+/, '`$&`');
  return text.charAt(0).toLowerCase() + text.slice(1);
}

/**
 * A commit's subject or a pull request's title, as the repository writes them. `type` may end in `!`. A text that
 * has a type of its own keeps it.
 */
export function inStyle(style: CommitStyle | undefined, type: string, text: string): string {
  if (!style) return text;
  const [, ownType, ownScope, ownMark, ownText] = CONVENTIONAL_SUBJECT.exec(oneLine(text)) ?? [];
  const scope = ownScope ?? (style.scope ? `(${style.scope})` : '');
  const mark = type.endsWith('!') ? '!' : (ownMark ?? '');
  const summary = inCase(style, ownText ?? oneLine(text)).replace(/[.\s]+$/, '');
  return truncate(
    `${allowedType(style, ownType ?? type.replace('!', ''))}${scope}${mark}: ${summary}`,
    style.maxLength,
  );
}
