// Adds to a story's file in the form that it has. No line that is there changes.
import { list } from '../../base/markdown/blocks.js';
import { readFrontMatter, textField } from '../../base/markdown/front-matter.js';
import type { Line } from '../../base/markdown/parse.js';
import { criteriaSections, readCriteria } from '../../domain/story-text/criteria.js';
import {
  findSection,
  lastLineOf,
  linesOf,
  withItems,
  withLinesAfter,
  withSection,
} from '../story-files/sections.js';
import { refuse } from './draft.js';
import { asLine, type Criterion } from './proposed-story.js';

const ITEM_START = /^(\s*)(?:(\d+)([.)])|([-*+]))\s+(\[.\]\s+)?/;
const CRITERION_NAME = /\bAC[- #]?(\d+)/g;
const USER_STORY_START = '<!-- USER_STORY_START -->';

/** Without the title, which may read like a label. */
export function bodyLines(story: string): Line[] {
  const title = textField(readFrontMatter(story), 'title');
  return linesOf(story).filter(({ level, text }) => level !== 1 || text !== title);
}

export function criteriaIn(story: string): string[] {
  return readCriteria(bodyLines(story));
}

/** What starts the item after this one: the next number or the same bullet, and an empty box if it has a box. */
function nextItemStart({ raw }: Line): string {
  const [, indent = '', number, dot, bullet = '-', box] = ITEM_START.exec(raw) ?? [];
  return `${indent}${number ? `${Number(number) + 1}${dot}` : bullet} ${box ? '[ ] ' : ''}`;
}

/** The file with one more criterion, in each form that might fit those above it. The likeliest comes first. */
function formsWith(story: string, name: string, wording: string): string[] {
  const named = `${name}: ${wording}`;
  const section = criteriaSections(bodyLines(story)).at(-1);
  if (!section) return [withSection(story, undefined, 'Acceptance Criteria', [named])];
  const end = lastLineOf(section);
  const lastItem = section.lines.findLast(({ item, depth }) => item && depth === 1);
  const lastHeading = section.lines.findLast(({ level }) => level > 0);
  const isNamed = lastItem?.text.search(CRITERION_NAME) !== -1;
  const forms = [
    lastItem && [...(end.depth > 0 ? [] : ['']), nextItemStart(lastItem) + (isNamed ? named : wording)],
    lastHeading && ['', `${'#'.repeat(lastHeading.level)} ${named}`],
    criteriaIn(story).length === 0 && ['', list([named])],
    ['', `**${name}:** ${wording}`],
    ['', list([wording])],
  ];
  return forms.flatMap((lines) => (lines ? withLinesAfter(story, end.number, lines) : []));
}

function withListed(story: string, heading: RegExp | 'coverage', title: string, items: string[]): string {
  if (items.length === 0) return story;
  const section = findSection(story, heading);
  return section ? withItems(story, section, items) : withSection(story, undefined, title, items);
}

function withCriterion(story: string, { text, covers }: Criterion): string {
  const before = criteriaIn(story);
  const section = criteriaSections(bodyLines(story)).flatMap(({ lines }) => lines);
  const taken = section.flatMap(({ raw }) =>
    [...raw.matchAll(CRITERION_NAME)].map(([, digits]) => Number(digits)),
  );
  const name = `AC${Math.max(before.length, ...taken) + 1}`;
  const readsBack = (edited: string) => {
    const after = criteriaIn(edited);
    return after.length === before.length + 1 && before.every((each, index) => each === after[index]);
  };
  const edited =
    formsWith(story, name, asLine(text)).find(readsBack) ??
    refuse(
      `${JSON.stringify(text)} would not be read as one more criterion of this story.`,
      'Add it by hand.',
    );
  return withListed(
    edited,
    'coverage',
    'Coverage',
    covers.length > 0 ? [`${name}: ${covers.join(', ')}`] : [],
  );
}

/** Each is listed under Coverage with its codes. */
export function withCriteria(story: string, criteria: Criterion[]): string {
  return criteria.reduce(withCriterion, story);
}

export function withNotes(story: string, notes: string[]): string {
  return withListed(story, /^(?:technical|dev) notes/i, 'Technical Notes', notes.map(asLine));
}

/** Puts it between its two markers, or else before the first section. */
export function withUserStory(story: string, userStory: string): string {
  if (!userStory) return story;
  const lines = linesOf(story);
  const marker = lines.find(({ raw }) => raw.trim() === USER_STORY_START);
  if (marker) return withLinesAfter(story, marker.number, [asLine(userStory)]);
  const firstSection = lines.find(({ level }) => level > 1)?.number ?? story.split('\n').length;
  return withLinesAfter(story, firstSection - 1, [asLine(userStory), '']);
}
