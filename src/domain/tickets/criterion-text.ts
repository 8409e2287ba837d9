// How an acceptance criterion is shown outside its ticket. It may be a sentence, a few lines or a Gherkin scenario.
import { fence, inline, oneLine, restore, truncate } from '../../base/markdown/escape.js';
import { unformatted } from '../../base/markdown/parse.js';
import { prose } from '../../base/markdown/prose.js';

const FENCE_LINE = /^\s*(?:`{3,}|~{3,})[^`]*$/;
const SCENARIO = /^\s*Scenario(?: Outline)?: *(\S.*)/m;

function linesOf(criterion: string): string[] {
  return restore(criterion)
    .split('\n')
    .filter((line) => line.trim() && !FENCE_LINE.test(line));
}

/** Plain text on one line: a scenario's title, or all of any other criterion. */
export function criterionName(criterion: string): string {
  const text = linesOf(criterion).join('\n');
  return oneLine(SCENARIO.exec(text)?.[1] ?? text);
}

/** For a table's cell: a scenario's title, or a line for each step. */
export function criterionCell(criterion: string, length: number): string {
  const text = linesOf(criterion).map(unformatted).join('\n');
  const shown = truncate(SCENARIO.exec(text)?.[1] ?? text, length);
  return shown.split('\n').map(inline).join('<br>');
}

/** For a list's item. Outside a fence, a scenario would lose its indentation and its `<placeholders>`. */
export function criterionBlock(criterion: string, length: number): string {
  const text = truncate(restore(criterion), length);
  const isBareScenario = SCENARIO.test(text) && text.includes('\n') && !/```|~~~/.test(text);
  return isBareScenario ? fence(text, 'gherkin') : prose(text);
}
