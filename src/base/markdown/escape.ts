/** U+2060 renders as nothing, yet splits a token so that GitHub no longer acts on it. */
export const JOINER = '\u2060';

// Control characters drive terminals, and direction overrides make text read as something else.
// eslint-disable-next-line no-control-regex
const INVISIBLE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g;
const MENTION = /(?<![a-z\d])(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi;
const CLOSING_KEYWORD =
  /\b([cfr])(?=(?:lose[sd]?|ix(?:e[sd])?|esolve[sd]?)[:\s*_]+(?:[\w./\\-]{0,140}#\d|GH-\d|[<[]?https?:))/gi;

export function visible(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(INVISIBLE, '');
}

export function oneLine(text: string): string {
  return visible(text).replace(/\s+/g, ' ').trim();
}

export function truncate(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Markdown's text as it is shown: without the backslashes that escape its signs. */
export function unescaped(markdown: string): string {
  return markdown.replace(/\\([^\w\s]|_)/g, '$1');
}

export function closingNothing(text: string): string {
  return text.replace(CLOSING_KEYWORD, `$1${JOINER}`);
}

export function defuse(text: string): string {
  return closingNothing(text.replace(MENTION, `$1${JOINER}`));
}

/** One line for places that are not Markdown, such as a commit subject: it pings and closes nothing. */
export function plain(text: string): string {
  return defuse(oneLine(text));
}

/** One line of Markdown that shows exactly the given characters, also inside a table cell. */
export function inline(text: string): string {
  return plain(text)
    .replace(/[\\`*_[\]<>|~&$]/g, '\\$&')
    .replace(/^[#+=-]/, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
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
  return text.includes('\\|') ? inline(text) : code(text).replaceAll('|', '\\|');
}

/** A fenced block that the text cannot close. */
export function fence(text: string, language = 'text'): string {
  const content = visible(text).trimEnd();
  const ticks = backticksAround(content, 3);
  return `${ticks}${language}\n${content}\n${ticks}`;
}

export function restore(markdown: string): string {
  return markdown.replaceAll(JOINER, '');
}

const SPAN = /(?<!`)`([^`]+)`(?!`)/;

/** As `inline`, for a sentence by a person or a model, whose names in backticks still show as code. */
export function inlineWithCode(text: string): string {
  return oneLine(text)
    .split(SPAN)
    .map((part, index) => (index % 2 ? code(part) : part.replace(/\S(.*\S)?/, inline)))
    .join('');
}
