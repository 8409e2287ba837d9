import { cellsOf, unformatted, type Line } from '../../../base/markdown/parse.js';
import { EPIC_WORD, fold, startsWith, STORY_WORD } from '../../../domain/story-text/words.js';
import { CODE } from '../../codes.js';
import { shownId } from '../../ids.js';
import { isOnlyStatus, statusOfSign } from '../../status.js';

/** From the least to the most deliberate way to name something. */
export const FORMS = ['row', 'item', 'bold', 'heading'] as const;

/** A line that names an epic or a story. Whether it defines one depends on the rest of the document. */
export interface Title {
  kind: 'epic' | 'story';
  id: string;
  title: string;
  /** A status that the line shows. */
  mark: string | undefined;
  form: (typeof FORMS)[number];
  /** What stands before the id: a word for a story or an epic, another word, or nothing. */
  prefix: 'known' | 'other' | 'none';
  /** That word, as it is written. */
  word: string;
  /** A colon or a dash follows the id, or nothing does. `Epic 9 Dependency Graph` has neither. */
  separated: boolean;
}

export const MAX_TITLE_LINE = 1000;

const PART = String.raw`\d{1,4}[A-Za-z]?(?![A-Za-z\d])`;
const SUFFIX = String.raw`(?:[-.](?:[a-z]|[A-Z]{1,4}\d{0,2})(?![\p{L}\d]))?`;
const NUMBERED = String.raw`${PART}(?:[.-]${PART}){1,3}${SUFFIX}`;
const LETTERED = String.raw`[Ee][Pp]?-?\d+[a-z]?[-._]?(?:US|ST?|s)-?\d+[a-z]?|(?:[A-Z][A-Z\d]{0,9}[-._]|[a-z]{1,8}[-.](?=\d)){0,2}[A-Z]{0,4}${PART}(?:[.-][A-Z]{0,3}${PART}){0,3}${SUFFIX}`;
export const STORY_ID = String.raw`${NUMBERED}|${LETTERED}`;
const EPIC_ID = String.raw`(?:[A-Z]{1,10}[-_]?)?\d{1,4}[A-Za-z]?(?:\.\d+[a-z]?)?(?:-[A-Z]{1,4}(?=\s*:))?(?![A-Za-z\d])|[A-Z]$|[A-Z]{1,10}(?:-[A-Z]{1,10})?(?=\s*(?:[:：–—]|- ))`;

const GAP = String.raw`[\s_#:№-]{0,3}`;
const STORY = new RegExp(
  String.raw`^(?!${EPIC_WORD} )(?:\p{L}{2,12} )??${STORY_WORD}${GAP}(?=[A-Z\d])`,
  'iu',
);
const EPIC = new RegExp(String.raw`^${EPIC_WORD}${GAP}(?=[A-Z\d])`, 'iu');
const EPIC_AFTER_NAME = new RegExp(String.raw`^.{1,60}?(?:\s[-–—|]|[:：])\s*(?=${EPIC_WORD}${GAP}\d)`, 'iu');
/** Before a colon, any word with a digit is an id: `1.2bis:`, `6-A.1:`. A range such as `1-3` is no epic's. */
const ANY_ID = String.raw`(?=[\w.-]{0,12}\d)\w[\w.-]{0,20}\w(?=\s*[:：])`;
const AT_START = {
  story: new RegExp(`^(?:${ANY_ID}|${STORY_ID})`, 'u'),
  epic: new RegExp(String.raw`^(?:(?!\d+-\d)${ANY_ID}|${EPIC_ID})`, 'u'),
};
const SHORT_STORY = new RegExp(
  String.raw`^(?:(?:US|HU|S|ST)[- ]?(?=${NUMBERED})|(?=(?:US|HU)-?\d|EP?-?\d+[a-z]?[-._]?(?:US|S)-?\d|E\d+\.\d))`,
  'u',
);
const SHORT_EPIC = /^EP?-?(?=\d{1,3}[A-Za-z]?\s*(?:[:：–—]|- ))/;
const OTHER_PREFIX = new RegExp(
  String.raw`^(?:\p{L}{1,14}(?: \p{L}{1,14})?[ -]?)?(?=${NUMBERED})|^(?:\p{L}{2,14} )?(?=[A-Z]{2,10}-\d+\s*[:：–—-])`,
  'u',
);
const NO_STORY = startsWith(
  `step, phase, sprint, section, chapter, part, ac, scenario, test, tc, version, v, release, week, day, table, figure, risk, adr, decision, pattern, option, rule, question, journey, flow, wave, milestone, stories, epics, sub-?task, paso, passo, fase, étape, 阶段`,
);
const IS_CODE = new RegExp(`^${CODE}`);

const SIGNS = /\p{Extended_Pictographic}|✓/gu;
const LEAD = /^(?:\d\ufe0f?\u20e3|[^\p{L}\p{N}[(]|\[[^\]\d]{0,20}\]|\([^)\d]{0,20}\))*/u;
const SECTION_NUMBER = /^\d+(?:\.\d+)*[.)]?\s+/;
const SEPARATOR = /^\s*(?:[(（[][^()（）[\]]{1,40}[)）\]]\s*)?(?:[:：|·]|[–—]|--?(?!\d)|[.)\]](?=\s|$)|$)\s*/;
/** `Story 1.1 → 1.2` and `Epic 1-6` speak of several. */
const SEVERAL = new RegExp(
  String.raw`^\s*(?:[,&+/~→]|->|and |to )\s*(?:(?:${STORY_WORD}|${EPIC_WORD}) )?\d|^[-–]\d|^'s`,
  'iu',
);
const TRAILING =
  /\s*(?:[[(（]([^()[\]（）]{1,60})[\])）]|(?:\s[-–—]|[✅✔✓☑🚧🔄❌🚫]\ufe0f?)\s*(\p{L}[\p{L} -]{1,24}))\s*$/u;

function splitMark(written: string, lead: string, line: Line): Pick<Title, 'title' | 'mark'> {
  const bare = written.replace(/[\s\p{Extended_Pictographic}\ufe0f✓]{1,12}$/u, '');
  const [trailing = '', bracketed, dashed] = TRAILING.exec(bare) ?? [];
  const word = bracketed ?? dashed ?? '';
  // In "Checkout - Review" the last word is part of the title.
  const isMark = isOnlyStatus(word) && (!/^\s*[-–—]/.test(trailing) || word === word.toUpperCase());
  const title = isMark && bare !== trailing ? bare.slice(0, -trailing.length) : written;
  const sign = `${lead}${written}`.match(SIGNS)?.find(statusOfSign);
  const isStruck = /^[^\p{L}]*~~|~~[^\p{L}]*$|~~.*~~ *[A-Z([]/u.test(line.text.slice(0, 300));
  return {
    title: title.replace(/^(?:[✅✔✓☑🚧🔄❌🚫\s]|\ufe0f)+|(?:[✅✔✓☑🚧🔄❌🚫\s:–—-]|\ufe0f){1,12}$/gu, ''),
    mark: isMark
      ? word.trim()
      : isOnlyStatus(lead)
        ? lead.replace(/[^\p{L} -]/gu, '').trim()
        : (sign ?? (line.ticked ? 'done' : isStruck ? 'removed' : undefined)),
  };
}

const OPENS_AS_STORY = new RegExp(`^(?:${STORY_WORD}|(?:US|HU|ST?|EP?)[- ]?\\d)`, 'iu');

/** What a text names, by what prefix, and the text from the id on. */
function opening(text: string, level: number): [Title['kind'], Title['prefix'], string] | undefined {
  const after = (pattern: RegExp, from = text) =>
    pattern.test(from) ? from.replace(pattern, '') : undefined;
  const unnumbered = text.replace(SECTION_NUMBER, '');
  const story = after(STORY, unnumbered) ?? after(SHORT_STORY, unnumbered);
  // "Previous Story 1.1" only refers to one, and "Tech Story 1.1" may be one.
  if (story !== undefined && AT_START.story.test(story))
    return ['story', OPENS_AS_STORY.test(unnumbered) ? 'known' : 'other', story];

  const epic = after(EPIC, unnumbered) ?? (level > 0 ? after(SHORT_EPIC) : undefined);
  if (epic !== undefined) return ['epic', 'known', epic];
  const isCode = IS_CODE.test(text.replace(/^\p{L}+ /u, ''));
  const other = isCode || NO_STORY.test(fold(text)) ? undefined : after(OTHER_PREFIX);
  if (other !== undefined) return ['story', /^\d/.test(text) ? 'none' : 'other', other];
  const late = level > 0 ? after(EPIC, after(EPIC_AFTER_NAME) ?? '') : undefined;
  return late === undefined ? undefined : ['epic', level === 1 ? 'known' : 'other', late];
}

export function titleOf(line: Line): Title | undefined {
  if (!['heading', 'text', 'row'].includes(line.kind)) return undefined;
  // Every id has a digit or a capital, which rules most prose out at once.
  if (!/\d|.\p{Lu}/u.test(line.text)) return undefined;
  const isHeading = line.kind === 'heading';
  const [, bold] = /^[^\p{L}\p{N}*]{0,8}\*\*(.{1,300}?)\*\*/u.exec(line.text) ?? [];
  const form = isHeading ? 'heading' : line.kind === 'row' ? 'row' : bold && !line.item ? 'bold' : 'item';
  const [first = '', second = ''] = form === 'row' ? cellsOf(line) : [line.text];
  const whole = unformatted(first.slice(0, MAX_TITLE_LINE))
    .replace(/\s+/g, ' ')
    .replace(/^`([^`]+)`/, '$1');
  const lead = LEAD.exec(whole)?.[0] ?? '';
  const [kind, prefix, fromId = ''] =
    opening(whole.slice(lead.length).replace(/^[[(]/, ''), line.level) ?? [];
  const id = kind && AT_START[kind].exec(fromId)?.[0];
  if (!kind || !prefix || !id) return undefined;

  const rest = fromId.slice(id.length);
  const separator = SEPARATOR.exec(rest)?.[0];
  const endsBold = bold !== undefined && unformatted(bold).endsWith(id);
  const namesSeveral = SEVERAL.test(rest);
  if (
    (namesSeveral && (kind === 'epic' || !isHeading)) ||
    (form === 'item' && separator === undefined && !bold && prefix === 'known' && !/^ \p{Lu}/u.test(rest))
  )
    return undefined;
  // Of `**Story 1.1: Title** more words`, the title is the bold part.
  const inBold =
    bold && !isHeading ? unformatted(bold).split(id).slice(1).join(id).replace(SEPARATOR, '').trim() : '';
  const written =
    rest.slice(separator?.length ?? 0).trim() ||
    unformatted(second) ||
    (/\p{L}.*[^\s)）\]:：]/u.exec(separator ?? '')?.[0] ?? '');
  const { title, mark } = splitMark(written, `${lead}${separator?.replace(/[^\p{L} ]/gu, '') ?? ''}`, line);
  return {
    kind,
    prefix: namesSeveral ? 'other' : prefix,
    word: whole.slice(lead.length, -fromId.length).replace(/[^\p{L}]+/gu, ''),
    form,
    id: kind === 'epic' ? shownId(id.replace(/^EP?-?(?=\d)/, '')) : shownId(id),
    title: inBold ? splitMark(inBold, '', line).title : title,
    mark,
    separated: (separator !== undefined || endsBold) && (kind === 'story' || prefix === 'known'),
  };
}
