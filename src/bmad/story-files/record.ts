import { code } from '../../base/markdown/escape.js';
import { cellsOf } from '../../base/markdown/parse.js';
import { readStoryText } from '../../plan-formats/index.js';
import { findSection, lastLineOf, withItems, withLinesAfter, withSection } from './sections.js';

const RECORD = /dev agent record/i;

/** Adds items to a part of the Dev Agent Record, and makes whichever of the two is missing. */
function withRecorded(text: string, name: RegExp, title: string, items: string[]): string {
  if (items.length === 0) return text;
  const section = findSection(text, name);
  if (section) return withItems(text, section, items);
  const recorded = findSection(text, RECORD) ? text : `${text.replace(/\n+$/, '')}\n\n## Dev Agent Record\n`;
  return withSection(recorded, findSection(recorded, RECORD), title, items);
}

/** `note` is one line of Markdown. */
export function withCompletionNote(text: string, note: string): string {
  return withRecorded(text, /^completion notes/i, 'Completion Notes List', [note]);
}

export function withListedFiles(text: string, paths: string[]): string {
  const listed = readStoryText({ path: '', text }).files.map(({ path }) => path);
  const known = findSection(text, /^file list/i) && listed;
  const items = paths.filter((path) => !known?.includes(path)).map(code);
  return withRecorded(text, /^file list/i, 'File List', items);
}

/** Adds an entry to the Change Log: a row if the log ends in a table, else a list item. `change` must hold no `|`. */
export function withChangeLogged(text: string, date: string, change: string): string {
  const section = findSection(text, /^change ?log/i);
  if (!section) return withSection(text, undefined, 'Change Log', [`${date}: ${change}`]);
  const last = lastLineOf(section);
  const header = section.lines.findLast(({ kind, opens }) => kind === 'row' && opens);
  if (!header || (last.kind !== 'row' && last.kind !== 'mark'))
    return withItems(text, section, [`${date}: ${change}`]);
  const cells = cellsOf(header).map((name) =>
    /date/i.test(name)
      ? date
      : /author|^by$/i.test(name)
        ? 'Epicline'
        : /version/i.test(name)
          ? ''
          : undefined,
  );
  const described = cells.indexOf(undefined);
  const row = cells.map((cell, index) => (index === described ? change : (cell ?? '')));
  return withLinesAfter(text, last.number, [`| ${row.join(' | ')} |`]);
}
