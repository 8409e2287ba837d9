import { cellsOf, unformatted, type Line } from '../../base/markdown/parse.js';
import { STORY_TYPES } from '../../domain/tickets/names.js';
import { readCriteria } from '../../domain/story-text/criteria.js';
import { labelOf, type LabelKind } from '../../domain/story-text/labels.js';
import { isContent, sectionsOf, userStoryLines } from '../../domain/story-text/sections.js';
import type { Codes } from '../codes.js';
import type { Story } from '../model.js';
import { readFiles } from './files.js';
import { readTasks } from './tasks.js';

/** The first value with such a label: after it, below it, or beside it in a table. */
export function valueOf(lines: Line[], kind: LabelKind): { written: string; line: number } | undefined {
  for (const [index, line] of lines.entries()) {
    // Several may share a line: `**Epic:** 2 | **Status:** done`.
    const parts =
      line.kind === 'row' && !line.opens
        ? [cellsOf(line).slice(0, 2).join(': ')]
        : line.text.split(/ [|·•] /);
    const labels =
      parts[0] === line.text
        ? [labelOf(line)]
        : parts.map((text) => labelOf({ ...line, kind: 'text', text }));
    const label = line.kind === 'code' ? undefined : labels.find((each) => each?.kind === kind);
    const below = lines.slice(index + 1, index + 6).find(isContent);
    if (label?.rest) return { written: unformatted(label.rest).replaceAll('`', ''), line: line.number };
    if (label && below?.kind === 'text')
      return {
        written: unformatted(labelOf(below)?.kind === kind ? (labelOf(below)?.rest ?? '') : below.text),
        line: below.number,
      };
  }
  return undefined;
}

function readUserStory(lines: Line[]): string {
  return userStoryLines(lines)
    .map((line) => unformatted((labelOf(line)?.kind && labelOf(line)?.rest) || line.text))
    .filter(Boolean)
    .join('\n');
}

/** Lines such as `- AC1: FR1, NFR3.2` or `**AC1, AC2** → FR1; FR2`. */
function mappedCoverage(lines: Line[], codes: Codes): Story['coverage'] {
  const coverage: Story['coverage'] = {};
  for (const { text } of sectionsOf(lines, 'coverage').flatMap((section) => section.lines)) {
    for (const [, names = '', cited = ''] of unformatted(text).matchAll(
      /((?:AC[- #]?\d+[\s,&/–-]*)+)((?:(?!AC[- #]?\d).)*)/gi,
    )) {
      for (const number of names.match(/\d+/g) ?? [])
        coverage[`AC${Number(number)}`] = [
          ...new Set([...(coverage[`AC${Number(number)}`] ?? []), ...codes.mentionedIn(cited)]),
        ];
    }
  }
  return coverage;
}

export type Details = Pick<
  Story,
  'type' | 'userStory' | 'criteria' | 'covers' | 'coverage' | 'tasks' | 'files'
>;

/** What the Markdown of one story says, in whichever format it stands. */
export function readDetails(lines: Line[], codes: Codes, guess = false): Details {
  const criteria = readCriteria(lines, guess);
  const cited = criteria.map((text, index) => [`AC${index + 1}`, codes.citedIn(text)] as const);
  const coverage = {
    ...Object.fromEntries(cited.filter(([, found]) => found.length > 0)),
    ...mappedCoverage(lines, codes),
  };
  const type = valueOf(lines, 'type')?.written.toLowerCase();
  return {
    type: STORY_TYPES.find((each) => type?.startsWith(each)) ?? 'feature',
    userStory: readUserStory(lines),
    criteria,
    covers: [
      ...new Set([
        ...Object.values(coverage).flat(),
        ...codes.citedIn(lines.map(({ text }) => text).join('\n')),
      ]),
    ],
    coverage,
    tasks: readTasks(lines),
    files: readFiles(lines),
  };
}
