import {
  idKey,
  readSprint,
  readStoryText,
  sprintSpelling,
  type Status,
  type StatusClaim,
  type Story,
} from '../../plan-formats/index.js';
import { linesOf, withLine, withLinesAfter } from './sections.js';

/** Replaces the value and nothing else, so a label, its formatting, quotes and a comment all stay. */
function withClaim(text: string, { line, written }: StatusClaim, value: string, key = 'status'): string {
  return withLine(text, line, (raw) => {
    const keyAt = raw.toLowerCase().indexOf(key.toLowerCase());
    const found = written ? raw.indexOf(written, keyAt < 0 ? 0 : keyAt + key.length) : -1;
    if (found >= 0) return raw.slice(0, found) + value + raw.slice(found + written.length);
    // The value is empty, or has formatting inside it.
    const label = /^[^:：]*[:：](?:\*\*|__)?/.exec(raw)?.[0];
    return label ? `${label} ${value}${/\s+#.*$/.exec(raw.slice(label.length))?.[0] ?? ''}` : value;
  });
}

/** Moves the status wherever a story file states it. A file that states none gets a line below its title. */
export function withStoryStatus(text: string, status: Status, spell = sprintSpelling): string {
  const { claims } = readStoryText({ path: '', text });
  if (claims.length > 0)
    return claims.reduce(
      (edited, claim) => (claim.status === status ? edited : withClaim(edited, claim, spell(status))),
      text,
    );
  const lines = linesOf(text);
  const title = lines.find(({ level }) => level === 1);
  const line = `Status: ${spell(status)}`;
  return title
    ? withLinesAfter(text, title.number, ['', line])
    : withLinesAfter(text, (lines[0]?.number ?? 1) - 1, [line, '']);
}

function withLastUpdated(text: string, date: string): string {
  const stated = /^(last_updated:[ \t]*["']?)[^#"'\n]*?(["']?(?:[ \t]+#.*)?[ \t]*)$/m;
  if (stated.test(text))
    return text.replace(
      stated,
      (_, key: string, rest: string) => `${key.replace(/:$/, ': ')}${date}${rest.replace(/^#/, ' #')}`,
    );
  const generated = text.split('\n').findIndex((line) => line.startsWith('generated:'));
  const line = `last_updated: ${date}`;
  return generated < 0
    ? text.replace(/^(?=[A-Za-z_][\w-]*:)/m, `${line}\n`)
    : withLinesAfter(text, generated + 1, [line]);
}

/** Moves a story's entry, and starts its epic. The file is edited as text, so every comment and the order stay. */
export function withSprintStatus(
  text: string,
  { sprintKey, epic }: Pick<Story, 'sprintKey'> & { epic: string },
  status: Status,
  date: string,
): string {
  const { entries } = readSprint({ path: '', text });
  const entry = entries.find(({ kind, key }) => kind === 'story' && key === sprintKey);
  if (!entry || entry.claim.status === status) return text;
  const moved = withClaim(text, entry.claim, sprintSpelling(status), entry.key);
  const above = entries.find(
    ({ kind, key }) => kind === 'epic' && idKey(key.replace(/^epic[-_ ]?/i, '')) === idKey(epic),
  );
  const started =
    above?.claim.status === 'backlog' ? withClaim(moved, above.claim, 'in-progress', above.key) : moved;
  return withLastUpdated(started, date);
}
