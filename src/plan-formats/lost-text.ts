import { unformatted, type Line } from '../base/markdown/parse.js';
import { labelOf } from '../domain/story-text/labels.js';
import { isContent } from '../domain/story-text/sections.js';

/** Text is compared in runs of this many words, so that new marks, numbers and line breaks make no difference. */
const RUN = 3;

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
}

function runsOf(words: string[], length: number): string[] {
  return words.slice(length - 1).map((_, index) => words.slice(index, index + length).join(' '));
}

/** What a line says, without a label or a criterion's number that a conversion may reword. */
function wordingOf(line: Line): string[] {
  const label = labelOf(line);
  if (label?.kind === 'status') return [];
  const text = unformatted(label?.kind ? label.rest : line.text);
  return wordsOf(text.replace(/^\W*(?:AC|Story|Epic)[- ]?[\d.]+[a-z]?/i, ''));
}

/** The lines whose words are not in the converted text. Migration and import keep these, so that none is lost. */
export function linesMissingFrom(converted: string[], lines: Line[]): Line[] {
  const words = converted.flatMap((text) => text.split('\n')).flatMap((line) => wordsOf(unformatted(line)));
  const known = new Set([...words, ...runsOf(words, RUN)]);
  return lines.filter(isContent).filter((line) => {
    const own = wordingOf(line);
    const runs = runsOf(own, own.length < RUN ? 1 : RUN);
    return runs.filter((run) => !known.has(run)).length > runs.length / 2;
  });
}
