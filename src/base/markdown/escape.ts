/** U+2060 renders as nothing, yet splits a token so that GitHub no longer acts on it. */
export const JOINER = '\u2060';

// Control characters drive terminals, and direction overrides make text read as something else.
// eslint-disable-next-line no-control-regex
const INVISIBLE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g;
const MENTION = /(?<![a-z\d])(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi;
const CLOSING_KEYWORD =
  /\b([cfr])(?=(?:lose[sd]?|ix(?:e[sd])?|esolve[sd]?)[:\s*_]+(?:\[?[\w./\\-]{0,140}(?:#|&#0*35;|&#x0*23;|&num;)\d|GH-\d|[<[]?https?:))/gi;
/** The start of what makes GitHub Actions or another CI service skip a commit, such as `[skip ci]` or `[ci skip]`. */
const CI_SKIP =
  /\[\w(?=(?:kip[ _-][\w -]{1,30}|o[ _-]ci|[\w-]{1,30}[ _-]skip)\\?\])|\bs(?=kip-checks\s*:)|N(?=O\\?_CI\\?\*)/gi;
/** Three backticks are left out, since a cut fence looks like that. */
const SPAN = /(?<!`)(`{1,2})(?!`).{1,500}?(?<!`)\1(?!`)/g;
const ESCAPE_OR_SPAN = /\\([^\w\s]|_)|(?<!`)(`+)(?!`).{1,500}?(?<!`)\2(?!`)/g;
/** See `prose`. */
const ADDED_FENCE = new RegExp(`\\n[\`~]{3,}\\r?\\n${JOINER}`, 'g');

export function visible(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(INVISIBLE, '');
}

export function oneLine(text: string): string {
  return visible(text).replace(/\s+/g, ' ').trim();
}

export function truncate(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Markdown's text as it is shown: without the backslashes that escape its signs. Code keeps its own. */
export function unescaped(markdown: string): string {
  return markdown.replace(ESCAPE_OR_SPAN, (found, sign?: string) => sign ?? found);
}

function closingNothing(text: string): string {
  return text.replace(CLOSING_KEYWORD, `$1${JOINER}`);
}

/** For text that may become a commit message, where not even code is inert: it closes no issue and skips no CI. */
export function inertInCommit(text: string): string {
  return closingNothing(text).replace(CI_SKIP, `$&${JOINER}`);
}

export function defuse(text: string): string {
  return closingNothing(text.replace(MENTION, `$1${JOINER}`));
}

/** One line for places that are not Markdown, such as a commit subject: it pings, closes and skips nothing. */
export function plain(text: string): string {
  return inertInCommit(defuse(oneLine(text)));
}

function escapeSigns(text: string): string {
  return defuse(text).replace(/[\\`*_[\]<>|~&$]/g, '\\$&');
}

function escapeLineStart(line: string): string {
  return line.replace(/^[#+=-]/, '\\$&').replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

/** Whether GitHub is sure to read a span as code. An address swallows the backtick after it, and a cell's `\|` is ambiguous. */
function staysCode(before: string, span: string): boolean {
  const lastWord = before.slice(before.lastIndexOf(' ') + 1);
  return !/:\/\/|www\./i.test(lastWord) && !span.includes('\\|');
}

/** One line of Markdown that shows the given characters. Names in backticks show as code, and all else as it is. */
export function inline(text: string): string {
  const line = oneLine(text);
  let result = '';
  let done = 0;
  for (const { 0: span, index } of line.matchAll(SPAN)) {
    if (!staysCode(line.slice(0, index), span)) continue;
    result += escapeSigns(line.slice(done, index)) + span;
    done = index + span.length;
  }
  return escapeLineStart(result + escapeSigns(line.slice(done)));
}

function backticksAround(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

export function code(text: string): string {
  const line = oneLine(text);
  const ticks = backticksAround(line, 1);
  return ticks.length > 1 ? `${ticks} ${line} ${ticks}` : `\`${line}\``;
}

/** As `code`, for a table cell. A span there cannot show a backslash before a bar, so such a text stays plain. */
export function codeCell(text: string): string {
  return text.includes('\\|') ? escapeSigns(oneLine(text)) : code(text).replaceAll('|', '\\|');
}

/** A fenced block that the text cannot close. */
export function fence(text: string, language = 'text'): string {
  const content = visible(text).trimEnd();
  const ticks = backticksAround(content, 3);
  return `${ticks}${language}\n${content}\n${ticks}`;
}

export function restore(markdown: string): string {
  return markdown.replace(ADDED_FENCE, '').replaceAll(JOINER, '');
}
