import { groupBy } from '../../../base/collections.js';
import { cellsOf, unformatted, type Line } from '../../../base/markdown/parse.js';
import { withHeadings } from '../../../base/markdown/sections.js';
import { labelOf } from '../../../domain/story-text/labels.js';
import { isContent } from '../../../domain/story-text/sections.js';
import { anyOf, EPIC_WORD, fold, STORY_WORD } from '../../../domain/story-text/words.js';
import { CODE, codeKey } from '../../codes.js';
import type { Requirement } from '../../model.js';
import { warning, type Problem } from '../../problem.js';
import type { Document } from '../../story/document.js';

const DEFINITION = new RegExp(
  String.raw`^[^\p{L}\p{N}]{0,8}(${CODE}|N?FR(?:-[A-Z]{2,16})+(?=:))(?:-(\d+[a-z]?)(?![\w.]))?[\]\x60)]?(.*)`,
  'su',
);
const SEVERAL = new RegExp(
  String.raw`^\s*(?:[-–—~～,/&+、]|\.{2,3}|to|through|and|a|à|y|e|et)\s*${CODE}|^[–~～/][A-Z]?\d|^\.\.`,
);
const SEPARATOR = /^\s*(?:[:：|=]|[-–—→]+>?|[.)](?=\s|$))\s*/;
const MAPPING = new RegExp(
  String.raw`^[^\p{L}\p{N}]*(?:(?:${EPIC_WORD}|${STORY_WORD}|stories)s?[ -]?\d|E\d+(?![a-z\d]))`,
  'iu',
);
const INVENTORY = new RegExp(
  anyOf(
    `requirement, requisit, requerimiento, exigence, anforderung, vereisten, wymagani, gereksinim, требован, вимог, 需求, 要件, 要求, 요구, yêu cầu`,
  ),
  'u',
);
const REQUIRED = anyOf(
  `(?<![a-z])(?:n?fr|rn?f)s?(?![a-z]), requirements?, requisitos?, exigences?, anforderungs?, 需求, 要件, 요구(?:사항)?, требовани`,
);
const COVERED = anyOf(`cobert, cubiert, couvert, abdeck, copertura, покрыт, 覆[盖蓋], カバ, 커버, 映射`);
/** `FR Coverage Map` only cites codes, but `Test Coverage Requirements` and `Map Requirements` define them. */
const COVERAGE_MAP = new RegExp(
  `^(?!.*inventor).*(?:${REQUIRED}.{0,9}(?:cover|traceab|map|${COVERED})|${COVERED}.{0,9}${REQUIRED}|coverage ma[pt]|de ${COVERED}ur[ae]$)|^traceability(?: matrix)?$`,
  'u',
);

interface Definition extends Requirement {
  /** 2 in an inventory, 1 elsewhere, 0 where codes are only cited: in a coverage map, an epic's list or a story. */
  weight: number;
  /** The number after a hyphen, as in `FR1-7`. */
  tail: string | undefined;
}

function definitionOn(line: Line, below: Line[]): Pick<Definition, 'code' | 'text' | 'tail'> | undefined {
  if (!isContent(line)) return undefined;
  const cells = (line.kind === 'row' ? cellsOf(line) : [line.text]).map(unformatted);
  // A table may have a number or a category before the code.
  const startsLater =
    cells.length > 2 &&
    !DEFINITION.test(cells[0] ?? '') &&
    !MAPPING.test(cells[0] ?? '') &&
    DEFINITION.exec(cells[1] ?? '')?.[3] === '';
  const [first = '', ...others] = startsLater ? cells.slice(1) : cells;
  const [, code, tail, rest = ''] =
    DEFINITION.exec(first.replace(/^\d+(?:\.\d+)*\.? (?=\p{Lu})/u, '').replace(/^(N?FR) (?=\d)/, '$1')) ?? [];
  if (!code || SEVERAL.test(rest)) return undefined;
  // Outside a list, and without a separator or emphasis, "FR1 is covered by …" is a sentence.
  const isSetOff =
    line.kind !== 'text' ||
    line.item !== undefined ||
    /^[^\p{L}]*[*`[]/u.test(line.text) ||
    SEPARATOR.test(rest) ||
    /^\s*(?:[([（【].*[)\]）】]|\p{Lu}|\p{Lo})/u.test(rest);
  if (!isSetOff) return undefined;

  const end = below.findIndex(
    (next) => next.kind !== 'text' || next.opens || DEFINITION.test(unformatted(next.text)) || labelOf(next),
  );
  const wrapped =
    line.kind === 'text'
      ? below.slice(0, end < 0 ? undefined : end).map(({ text }) => unformatted(text))
      : [];
  // The text is in the first cell that is more than a priority or a category.
  const longest = Math.max(...others.map(({ length }) => length));
  const described = others.find((cell) => MAPPING.test(others[0] ?? '') || cell.length * 2 >= longest);
  const text = [rest.replace(SEPARATOR, '') || described, ...wrapped].join(' ').trim();
  const next = below.find(isContent);
  const fromBelow =
    next?.kind === 'text' && !DEFINITION.test(unformatted(next.text)) ? unformatted(next.text) : '';
  return { code, tail, text: text || fromBelow };
}

function definitionsIn(document: Document, inStories: Set<Line>): Definition[] {
  const found: Definition[] = [];
  let lead: Line | undefined;
  for (const [line, above, index] of withHeadings(document.lines)) {
    const definition = definitionOn(line, document.lines.slice(index + 1, index + 8));
    if (!definition) {
      if (labelOf(line) && !line.item) lead = line.kind === 'heading' ? undefined : line;
      continue;
    }
    const context = [
      ...above.filter(({ level }) => level > 1 || above.length === 1),
      ...(lead ? [lead] : []),
    ];
    const isMap = (heading: Line) => COVERAGE_MAP.test(fold(labelOf(heading)?.name ?? ''));
    const isCited = inStories.has(line) || MAPPING.test(definition.text) || context.some(isMap);
    const weight = isCited
      ? 0
      : above.some(({ text }) => INVENTORY.test(fold(text))) && line.kind !== 'code'
        ? 2
        : 1;
    found.push({ ...definition, weight, place: { path: document.path, line: line.number } });
  }
  // `FR1-7` is a range, unless the document also has such codes as `FR1-1`.
  const tailsAreParts = found.some(
    ({ code, tail }) => tail && parseInt(tail) <= Number(/\d+$/.exec(code)?.[0]),
  );
  return found.flatMap((each) =>
    !each.tail ? each : tailsAreParts ? { ...each, code: `${each.code}-${each.tail}` } : [],
  );
}

export interface Inventory {
  requirements: Requirement[];
  /** Codes that only a coverage map or a story describes. */
  cited: Requirement[];
  problems: Problem[];
}

/** The requirements that documents define, in lines, lists, headings or tables. A range defines none. */
export function readRequirements(documents: Document[], inStories: Set<Line>): Inventory {
  const inventory: Inventory = { requirements: [], cited: [], problems: [] };
  const all = documents.flatMap((document) => definitionsIn(document, inStories));
  const defined = all.filter(({ weight }) => weight > 0);
  for (const same of groupBy(defined, ({ code }) => codeKey(code)).values()) {
    const { code, text, place } = same.find(({ weight }) => weight === 2) ?? same[0];
    inventory.requirements.push({ code, text, place });
    const rival = same.find(
      (other) =>
        other.weight === 2 && other.place.path === place.path && other.text !== text && other.place !== place,
    );
    if (rival)
      inventory.problems.push(
        warning(
          'requirement-duplicate',
          rival.place,
          `${rival.code} is already defined on line ${place.line}; give one of them another code`,
        ),
      );
  }
  for (const [{ code, text, place }] of groupBy(
    all.filter(({ text }) => !MAPPING.test(text)),
    ({ code }) => codeKey(code),
  ).values())
    inventory.cited.push({ code, text, place });
  return inventory;
}
