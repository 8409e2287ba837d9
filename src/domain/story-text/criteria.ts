import { cellsOf, unformatted, type Line } from '../../base/markdown/parse.js';
import { labelOf } from './labels.js';
import {
  contentOf,
  isContent,
  labelledSectionAt,
  sectionsOf,
  userStoryLines,
  type Section,
} from './sections.js';
import { holdsOutcome, stepOf, type Step } from './steps.js';

const LOOSE_ITEM =
  /^(?:[(（]?(\d+)(?:[:：、．)）]|\\\.|\.(?=\p{L})| ?[-–] )|[•▪◦●–✓✅☐☑□]\ufe0f?|-(?=\p{Lu}))\s*/u;

interface Criterion {
  first: Line;
  /** `name` holds everything up to the next name, and `steps` up to the next Given. */
  form: 'name' | 'steps' | 'plain';
  last: Step | undefined;
  parts: string[];
  /** Whether one of the parts is its Then. */
  hasOutcome: boolean;
}

/** The bold word that a line starts with. In a language that is not known, the first one seen stands for Given. */
function keywordOf({ text }: Line): string | undefined {
  return /^\*\*([^*:：\d]{1,20})\*\*\s*\S/.exec(text)?.[1];
}

function continues(current: Criterion, line: Line, step: Step | undefined): boolean {
  const { first, form, last } = current;
  if (line.depth > first.depth && first.item) return true;
  if (step === 'name' || line.kind === 'heading') return false;
  const isSibling = line.item !== undefined && first.item !== undefined;
  if (isSibling && (line.item === 'number' || line.ticked !== undefined)) {
    const startsAnew = step === undefined || step === 'given' || (step === 'when' && last === 'when');
    return form === 'steps' && !startsAnew && last !== 'then' && !current.hasOutcome;
  }
  if (form === 'name') return !isSibling || step !== undefined;
  if (step === 'given') return last === 'given' && !line.opens && line.kind !== 'code' && !current.hasOutcome;
  if (form === 'steps') {
    if (step === 'when' && isSibling && holdsOutcome(line.text)) return !current.hasOutcome;
    if (step === 'when') return last !== 'then' || !line.opens;
    return step !== undefined || !isSibling;
  }
  if (line.kind === 'code') return first.kind !== 'code';
  return !line.item && line.kind !== 'row' && (!line.opens || line.depth > 0);
}

function textOf(line: Line, current: Criterion | undefined): string {
  if (line.kind === 'row' && !current) return cellsOf(line).map(unformatted).filter(Boolean).join(': ');
  if (line.kind === 'code') return line.text;
  return `${current && line.item && !stepOf(line) ? '- ' : ''}${unformatted(line.text)}`;
}

/**
 * A second label inside the section, such as `**Acceptance Criteria (API):**`, is no criterion itself. An item with
 * text of its own is one, whatever words it starts with.
 */
function withoutLabel(line: Line): Line[] {
  const label = labelOf(line);
  if (!label || !['criteria', 'done'].includes(label.kind ?? '') || stepOf(line)) return [line];
  const isCriterion = line.item && label.rest !== '' && !/^AC$/i.test(label.name);
  return isCriterion ? [line] : contentOf({ head: line, label, lines: [] });
}

/** BMAD's v4 template numbers criteria as `1: …`, and people type `(1)` or `1.Text`. These are no lists to Markdown. */
function asItem(line: Line): Line {
  const [mark, number] = (line.kind === 'text' && !line.item && LOOSE_ITEM.exec(line.text)) || [];
  return mark
    ? { ...line, item: number ? 'number' : 'bullet', depth: 1, text: line.text.slice(mark.length) }
    : line;
}

/** Cuts the lines of a section into criteria: Given/When/Then blocks, named blocks, list items, rows or paragraphs. */
function splitCriteria(section: Line[]): string[] {
  const lines = section
    .filter(isContent)
    .map(asItem)
    .flatMap(withoutLabel)
    .filter((line) => !(line.kind === 'code' && /^(?:Feature:|[#@])/.test(line.text)));
  const firstKeyword = lines.flatMap((line) => (!line.item && keywordOf(line)) || []).at(0);
  const hasSteps = lines.some((line) => stepOf(line) === 'given');
  const criteria: Criterion[] = [];
  let current: Criterion | undefined;
  for (const [index, line] of lines.entries()) {
    const next = lines[index + 1];
    const isForeignGiven = !hasSteps && firstKeyword !== undefined && keywordOf(line) === firstKeyword;
    let step = stepOf(line) ?? (isForeignGiven ? 'given' : undefined);
    const isTitle =
      !step &&
      !line.item &&
      line.depth === 0 &&
      (line.kind === 'heading' ||
        (line.opens && (labelOf(line)?.rest === '' || /^\*\*[^*]+\*\*$/.test(line.text))));
    if (isTitle && next && stepOf(next) === 'given') step = 'name';
    const isGroup = isTitle && !step && next && (next.item || stepOf(next) === 'name');
    if (isGroup && (line.kind === 'heading' || current?.form === 'plain' || !current || current.first.item)) {
      current = undefined;
    } else if (current && continues(current, line, step)) {
      const text = textOf(line, current);
      current.parts.push(text);
      current.hasOutcome ||= current.form !== 'plain' && holdsOutcome(text);
      if (step && step !== 'and') current.last = step;
    } else if (!(line.kind === 'row' && line.opens)) {
      const form =
        step === 'name' || isTitle ? 'name' : step === 'given' || step === 'when' ? 'steps' : 'plain';
      const text = textOf(line, undefined);
      current = {
        first: line,
        form,
        last: step,
        parts: [text],
        hasOutcome: form !== 'plain' && holdsOutcome(text),
      };
      criteria.push(current);
    }
  }
  // A remark beside a list, or a placeholder, is no criterion.
  const isRemark = ({ first, form }: Criterion) => form === 'plain' && first.kind !== 'row' && !first.item;
  return (criteria.every(isRemark) ? criteria : criteria.filter((each) => !isRemark(each)))
    .map(({ parts }) => parts.join('\n').replace(/^AC[- ]?\d+\s*(?:[:：)–—]|\.(?!\d)|- )\s*/, ''))
    .filter((text) => !/^[\s([{<]*(?:tbd|todo|none|n\/a)?[\s.…)\]}>-]*$/i.test(text));
}

/** The lines from the first Given or `AC1`, in a story that has no label for them. */
function unlabelledSteps(lines: Line[]): Line[] {
  const start = lines.findIndex((line) => isContent(line) && ['given', 'name'].includes(stepOf(line) ?? ''));
  if (start < 0) return [];
  const rest = lines.slice(start);
  const end = rest.findIndex(
    (line) => line.kind === 'rule' || (!stepOf(line) && !line.item && labelOf(line)),
  );
  const taken = end < 0 ? rest : rest.slice(0, end);
  return taken.some((line) => stepOf(line) === 'name' || holdsOutcome(line.text)) ? taken : [];
}

/** Going by form alone: the first list or run of bold keywords, unless its label is known as something else. */
function likelyCriteria(lines: Line[]): Line[] {
  const userStory = new Set(userStoryLines(lines));
  const index = lines.findIndex((line) => !userStory.has(line) && (line.item ?? labelOf(line)?.rest === ''));
  const head = lines[index];
  const section = labelledSectionAt(lines, index);
  if (!head || section?.label.kind) return [];
  if (section) return section.lines.some((line) => line.item ?? keywordOf(line)) ? section.lines : [];
  const end = lines.findIndex((line, at) => at > index && isContent(line) && line.depth < head.depth);
  return head.item === 'number' || head.ticked !== undefined
    ? lines.slice(index, end < 0 ? undefined : end)
    : [];
}

export function criteriaSections(lines: Line[]): Section[] {
  const sections = sectionsOf(lines, 'criteria');
  return sections.length > 0 ? sections : sectionsOf(lines, 'done');
}

/** With `guess`, for a document in which no label for criteria is known, their form is enough. */
export function readCriteria(lines: Line[], guess = false): string[] {
  const labelled = criteriaSections(lines).flatMap((section) => splitCriteria(contentOf(section)));
  if (labelled.length > 0) return labelled;
  const steps = unlabelledSteps(lines);
  return splitCriteria(steps.length > 0 || !guess ? steps : likelyCriteria(lines));
}
