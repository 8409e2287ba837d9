import { cellsOf, unformatted, type Line } from '../../base/markdown/parse.js';
import { sectionAt } from '../../base/markdown/sections.js';
import { labelOf } from '../../domain/story-text/labels.js';
import { contentOf, isContent, labelledSectionAt, sectionsOf } from '../../domain/story-text/sections.js';
import type { ListedFile } from '../model.js';

const CHANGES = [
  ['deleted', /^(?:deleted?|removed?|eliminad[oa]s?|removid[oa]s?|supprimés?|删除|削除|삭제|D)$/i],
  ['added', /^(?:new|created?|added|add|nuev[oa]s?|nov[oa]s?|cr[ei]ad[oa]s?|créés?|新增|新建|新規|신규|A)$/i],
  [
    'changed',
    /^(?:modified|modify|updated?|changed|edited|modificad[oa]s?|modifiés?|修改|更新|変更|수정|M)$/i,
  ],
] as const;

function changeOf(words: string[]): ListedFile['change'] {
  return words.flatMap((word) => CHANGES.find(([, spelling]) => spelling.test(word))?.[0] ?? []).at(0);
}

const wordsOf = (text: string) => text.match(/\p{L}+/gu) ?? [];

function isPath(text: string): boolean {
  return /^(?!https?:|n\/a$|e\.g)[^\s*<>|]*(?:\/[^\s*<>|]*|\.[A-Za-z][\w-]*)$|^(?:\w+file|LICENSE)$/i.test(
    text,
  );
}

/** The paths that a line starts with, perhaps after a word such as `NEW:`, and the note that follows them. */
function entryOf(text: string): { paths: string[]; note: string } {
  const [lead = '', word = ''] = /^[^\p{L}\p{N}`.~/_]*(?:(\p{L}+)[\]):：]*\s+)?/u.exec(text) ?? [];
  const rest = changeOf([word]) ? text.slice(lead.length) : text.replace(/^[^\p{L}\p{N}`.~/_]+/u, '');
  const [list = ''] = /^`[^`]+`(?:(?:,| and|, and) `[^`]+`)*|^[^\s（：]+/.exec(rest) ?? [];
  const paths = list.includes('`')
    ? list.split('`').filter((_, index) => index % 2 === 1)
    : [list.replace(/[,:;]$/, '')];
  return {
    paths: paths
      .map((path) => path.replace(/:\d[\d,-]*$/, ''))
      .filter((path) => isPath(path.replaceAll(' ', '_'))),
    note: `${changeOf([word]) ? word : ''} ${rest.slice(list.length)}`,
  };
}

function filesIn(lines: Line[]): ListedFile[] {
  let group: ListedFile['change'];
  // A line that only carries on an entry's note names no file.
  const isWrapped = ({ kind, item, depth, opens }: Line) => kind === 'text' && depth > 0 && !item && !opens;
  return lines
    .filter((line) => isContent(line) && !isWrapped(line))
    .flatMap((line) => {
      const cells = (line.kind === 'row' ? cellsOf(line) : [line.text]).map((cell) =>
        /`|\*\*|\]\(|\\[_[]/.test(cell) ? unformatted(cell) : cell,
      );
      const entries = cells.map(entryOf);
      const entry = entries.find(({ paths }) => paths.length > 0);
      if (!entry || (labelOf(line)?.rest === '' && !line.item)) {
        const named = changeOf(wordsOf(line.text).slice(0, 4));
        if (line.kind === 'heading' || labelOf(line)) group = named ?? group;
        return [];
      }
      // Only a note's first word counts: "(removed an import)" deletes no file, and neither does "- added tests" add one.
      const notes = [entry.note, ...cells.filter((_, index) => entries[index] !== entry)].map((note) =>
        wordsOf(note.split(/(?<=\p{L}\s*)[—–,;)\]]|(?<=\p{L}) - /u)[0] ?? ''),
      );
      const change = changeOf(notes.flatMap((words) => (words.length === 1 ? words : []))) ?? group;
      return entry.paths.map((path) => ({ path, change, line: line.number }));
    });
}

/** The File List: bullets, grouped bullets or a table, with notes after the paths. */
export function readFiles(lines: Line[]): ListedFile[] {
  const lists = lines.flatMap(
    (line, index) =>
      (/^file list$/i.test(labelOf(line)?.name ?? '') && labelledSectionAt(lines, index)) || [],
  );
  // Groups such as `**Files created:**` would end a list that has a heading.
  const files = (lists.length > 0 ? lists : sectionsOf(lines, 'files')).flatMap((section) =>
    filesIn(
      section.head.kind === 'heading' ? sectionAt(lines, lines.indexOf(section.head)) : contentOf(section),
    ),
  );
  return [...new Map(files.map((file) => [file.path, file])).values()];
}
