import { cellsOf, unformatted, type Line } from '../../../base/markdown/parse.js';
import { withHeadings } from '../../../base/markdown/sections.js';
import { STORY_NAME } from './spec.js';

const STORY = new RegExp(STORY_NAME, 'giu');
const WAITS =
  /\b(?:depend(?:s|ent|e|ency|encies)?|requires?|needs?|after|builds on|blocked by|extends)\b|依[赖賴存]|의존|завис/i;
const BLOCKS = /\b(?:blocks|before|enables)\b/i;
/** What follows these words is no prerequisite, as in "may integrate with US1" or "independent of US1". */
const NO_BLOCKER =
  /\b(?:no|not|none|independent|parallel|may|optional(?:ly)?|ideally|but)\b.*|(?:不|无|無)依[赖賴].*|可?[与與].*并行.*/i;
const ORDER_HEADING = /depend|order|依[赖賴存]|顺序|의존|завис/i;

function storiesIn(text: string): string[] {
  // `US1-US3` is a range, and `Stories 1 and 2` a list.
  const spelledOut = text
    .replace(/\bUS(\d{1,2}) ?[-–] ?(?:US)?(\d{1,2})\b/g, (_, first: string, last: string) =>
      Array.from({ length: Number(last) - Number(first) + 1 }, (__, at) => `US${Number(first) + at}`).join(
        ' ',
      ),
    )
    .replace(/\bstories ((?:\d+(?:, and |, | and | & )?)+)/gi, (_, list: string) =>
      list.replace(/\d+/g, 'US$&'),
    );
  return [...spelledOut.matchAll(STORY)].map(([, number = '']) => number);
}

type Wait = [later: string, earlier: string];

const pairs = (later: string[], earlier: string[]) =>
  later.flatMap((story) => earlier.map((other): Wait => [story, other]));

function waitsInSentence(text: string): Wait[] {
  const [lead = '', label = ''] = /^([^:：]*)[:：]/.exec(text) ?? [];
  const labelled = WAITS.test(label) ? [] : storiesIn(label);
  const clauses = text
    .slice(labelled.length > 0 ? lead.length : 0)
    .split(/ [–—-] |[;；。，]|\. |, (?=but|can)/);
  return clauses.flatMap((whole) => {
    const clause = whole.replace(NO_BLOCKER, '');
    const verb = WAITS.exec(clause) ?? BLOCKS.exec(clause);
    if (!verb) return [];
    const before = storiesIn(clause.slice(0, verb.index));
    const subjects = before.length > 0 ? before : labelled;
    const objects = storiesIn(clause.slice(verb.index));
    return BLOCKS.test(verb[0]) ? pairs(objects, subjects) : pairs(subjects, objects);
  });
}

/** `US1 → US2 → US3`. */
function waitsInChain(text: string): Wait[] {
  const links = text
    .split(/→|-+>/)
    .map(storiesIn)
    .filter((stories) => stories.length > 0);
  return links.slice(1).flatMap((stories, index) => pairs(stories, links[index] ?? []));
}

/** The order between user stories, which tasks.md gives in prose, in chains of arrows or in a table. */
export function waitsIn(lines: Line[]): Wait[] {
  const waits: Wait[] = [];
  let waitColumn = -1;
  for (const [line, above] of withHeadings(lines)) {
    const text = unformatted(line.text);
    if (line.kind === 'row') {
      const cells = cellsOf(line).map(unformatted);
      if (line.opens) waitColumn = cells.findIndex((cell) => WAITS.test(cell));
      const awaited = (cells[waitColumn] ?? '').replace(NO_BLOCKER, '');
      waits.push(...pairs(storiesIn(cells.slice(0, Math.max(waitColumn, 0)).join(' ')), storiesIn(awaited)));
    } else if (/→|->/.test(text) && !WAITS.test(text)) {
      if (ORDER_HEADING.test(above.at(-1)?.text ?? '')) waits.push(...waitsInChain(text));
    } else if (line.kind === 'text' || line.kind === 'code') waits.push(...waitsInSentence(text));
  }
  return waits.filter(([later, earlier]) => later !== earlier);
}

/** The tasks that a task says it waits for, as in `(depends on T012, T013)`. */
export function tasksAwaitedBy(text: string): string[] {
  const [, list = ''] =
    /\b(?:depends on|after|requires)\b:? ((?:T\d+[a-z]?[\s,&–-]*(?:and )?)+)/i.exec(text) ?? [];
  return list.match(/T\d+[a-z]?/g) ?? [];
}
