import { literalPattern } from '../base/text/patterns.js';
import { byNumber } from './ids.js';
import type { Planning } from './model.js';

/** FR, NFR and UX-DR, also as Portuguese, Spanish, French and Russian write them. */
const FAMILY = '(?:N?FR|UX-?DR|RN?F|EN?F|Н?ФТ)';
const NUMBER = String.raw`\d+(?:\.\d+)*[A-Za-z]?`;
const AREA = String.raw`(?:[-_](?!${FAMILY}[-\d])[A-Za-z]{1,16}(?:\d+[A-Z]+(?=-))?){0,3}`;
const END = String.raw`(?![A-Za-z\d])`;

/** Such as `FR1`, `FR-001`, `FR1.1`, `NFR-P1` or `FR-FIN-01`. */
export const CODE = String.raw`${FAMILY}${AREA}[-_.‑]?${NUMBER}${END}`;

// D (debt) and R (research) are short enough to be anything, so they have no variants.
const CITED = String.raw`${CODE}|[DR]-?${NUMBER}${END}`;
const THROUGH = String.raw`(?: ?(?:[-–—~～〜…]|\.{2,3}) ?| (?:to|through|thru|a|à|até|al|bis) )(?=${CITED})|[-–~～〜]|\.{2,3}`;
const CITATION = new RegExp(
  String.raw`(?<![\w-])(${CITED})(?:(?:${THROUGH})(${CITED}|[A-Z]{0,4}${NUMBER}${END})|((?:/\d+${END})+))?`,
  'g',
);
const ONE_CITATION = new RegExp(CITATION.source);
const ONE_CODE = new RegExp(`^(?:${CITED})$`);
const MAX_RANGE = 500;

/** What all spellings of one code share. */
export function codeKey(code: string): string {
  return code
    .toUpperCase()
    .replace(/(?<!\d)[-_.‑ ]|(?<!\d)0+(?=\d)/g, '')
    .replace(/[-_]/g, '.');
}

function stemOf(code: string): string {
  return code.replace(/\d+[A-Za-z]?$/, '');
}

/** The requirement codes that are defined, which give meaning to those that a text cites. */
export class Codes {
  private readonly defined: Map<string, string>;
  /** Defined codes of a family that `CITATION` does not know, such as `SEC-1`. */
  private readonly foreign: RegExp | undefined;
  private readonly meanings = new Map<string, string[]>();

  constructor(codes: string[]) {
    this.defined = new Map(codes.map((code) => [codeKey(code), code]));
    const others = codes.filter((code) => code && !ONE_CODE.test(code)).map(literalPattern);
    this.foreign =
      others.length > 0
        ? new RegExp(String.raw`(?<![\w-])(?:${others.join('|')})(?!\w|\.\d)`, 'gi')
        : undefined;
  }

  has(code: string): boolean {
    return this.defined.has(codeKey(code));
  }

  private spelled(code: string): string {
    return this.defined.get(codeKey(code)) ?? code;
  }

  private range(first: string, end: string): string[] {
    const last =
      ONE_CODE.test(end) && end[0] === first[0]
        ? end
        : first.replace(end.includes('.') ? /\d.*/ : /\d+[A-Za-z]?$/, end.replace(/^[A-Z]+/, ''));
    const [from, to] = [codeKey(first), codeKey(last)];
    const letters = (key: string) => key.replace(/\d.*/, '');
    if (letters(from) !== letters(to) || byNumber(from, to) >= 0)
      return last === end ? [first, last] : [first];
    const within = [...this.defined].filter(
      ([key]) => byNumber(from, key) <= 0 && (byNumber(key, to) <= 0 || key.startsWith(`${to}.`)),
    );
    if (within.length > 0) return within.map(([, code]) => code);
    const [start = '', stop = ''] = [first, last].map((code) => code.slice(stemOf(code).length));
    const length = Number(stop) - Number(start) + 1;
    if (stemOf(from) !== stemOf(to) || !(length <= MAX_RANGE)) return [first, last];
    return Array.from(
      { length },
      (_, index) => stemOf(first) + String(Number(start) + index).padStart(start.length, '0'),
    );
  }

  private meaning(whole: string): string[] {
    const [, first = '', end, more] = ONE_CITATION.exec(whole) ?? [];
    if (this.has(whole)) return [whole];
    if (end) return this.range(first, end);
    if (more)
      return [
        first,
        ...more
          .slice(1)
          .split('/')
          .map((number) => stemOf(first) + number),
      ];
    // `FR1` stands for `FR1.1` and `FR1.2` where only those are defined.
    const parts = [...this.defined].filter(([key]) => key.startsWith(`${codeKey(first)}.`));
    return parts.length > 0 ? parts.map(([, code]) => code) : [first];
  }

  /** Every code that the text cites, with ranges filled in, spelled as it is defined. */
  mentionedIn(text: string): string[] {
    const found = new Set<string>();
    for (const match of text.match(CITATION) ?? []) {
      const codes = this.meanings.get(match) ?? this.meaning(match).map((code) => this.spelled(code));
      this.meanings.set(match, codes);
      for (const code of codes) found.add(code);
    }
    for (const code of (this.foreign && text.match(this.foreign)) ?? []) found.add(this.spelled(code));
    return [...found];
  }

  /** The same, without what only looks like a code in prose, such as the store `R2`. */
  citedIn(text: string): string[] {
    return this.mentionedIn(text).filter((code) => this.has(code) || /^(?:N?FR|UX)/.test(code));
  }
}

/** Where several epics each have their own `FR-001`, one report or plan tells them apart as `2/FR-001`. */
export function withUniqueCodes(planning: Planning): Planning {
  const { epics, requirements } = planning;
  if (epics.length < 2 || requirements.every(({ epic }) => epic === undefined)) return planning;
  return {
    ...planning,
    requirements: requirements.map((each) => ({ ...each, code: `${each.epic}/${each.code}` })),
    epics: epics.map((epic) => {
      const unique = (codes: string[]) => codes.map((code) => `${epic.id}/${code}`);
      const stories = epic.stories.map((story) => ({ ...story, covers: unique(story.covers) }));
      return { ...epic, covers: unique(epic.covers), stories };
    }),
  };
}
