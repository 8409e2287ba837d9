import { blocksOf } from '../../../base/markdown/sections.js';

/** A release in a changelog, or its list of unreleased changes. The numbers are offsets in the text. */
export interface Section {
  /** Absent under a heading that only says "Unreleased". */
  version: string | undefined;
  isUnreleased: boolean;
  start: number;
  /** Where the heading ends. */
  body: number;
  end: number;
}

interface Heading {
  start: number;
  end: number;
  /** From 1. Beyond Markdown every heading has the same, and only the next release ends a section. */
  level: number;
}

/** Up to two words may come first, as in `Version 1.2.3` or `jsoup 1.2.3`. */
export const HEADING_VERSION =
  /^[\s#=~^*-]*(?:\d{4}-\d\d-\d\d\W+)?(?:[a-z@][\w/.-]*[ @]){0,2}[[(*`_]*v?(\d+\.\d+(?:[.+-]?[a-z\d]+)*)/i;
/** The word itself anywhere, or a phrase that makes up the title or stands in the place of the date. */
const UNRELEASED =
  /\bunreleased\b|x{2,4}-x{2}|(?:^|[(–—-])[\s#=[*]*(?:next(?: release)?|latest changes|upcoming(?: release)?|pending|in development|tbd|head|main|master)[\s)\]=~*-]*$/i;
/** A title with an underline and perhaps an overline, one that starts with `=`, or a line that starts with a version. */
const PLAIN_HEADING =
  /^(?:([=~^*#+-])\1{2,}\r?\n)?\S.*\r?\n([=~^*#+-])\2{2,}[ \t]*$|^=+ \S.*$|^(?:(?:version|release) )?v?\d+\.\d.*$|(?<![=~^*#+-]\s+)^unreleased:?$/gim;

export const isMarkdown = (path: string, text: string): boolean =>
  /\.(?:mdx?|markdown)$/i.test(path) || /^##? \S/m.test(text);

function headingsOf(path: string, text: string): Heading[] {
  const inMarkdown = isMarkdown(path, text) ? blocksOf(text).filter(({ level }) => level > 0) : [];
  if (inMarkdown.length > 0) return inMarkdown;
  const found = [...text.matchAll(PLAIN_HEADING)];
  return found.map(({ index, 0: source }) => ({ start: index, end: index + source.length, level: 0 }));
}

/** In the changelog's order. A heading in a code block is none. */
export function sectionsOf(path: string, text: string): Section[] {
  const headings = headingsOf(path, text).map((heading) => {
    const source = text.slice(heading.start, heading.end);
    const version = HEADING_VERSION.exec(source)?.[1];
    const saysSo =
      UNRELEASED.test(source) ||
      (version !== undefined &&
        /^\s*unreleased\W*$/im.test(text.slice(heading.end).trimStart().split('\n', 1)[0] ?? ''));
    return { ...heading, version, isUnreleased: saysSo };
  });
  const opensSection = ({ version, isUnreleased }: (typeof headings)[number]) =>
    version !== undefined || isUnreleased;
  const links = /^\[[^\]\n]+\]:/m.test(text) ? finalLinksAt(text) : text.length;

  return headings.flatMap((heading, index) => {
    if (!opensSection(heading)) return [];
    const { version, isUnreleased, start, end: body, level } = heading;
    // Some tools give a patch release a lower heading than the release above it.
    const next = headings
      .slice(index + 1)
      .find((each) => opensSection(each) || (level > 0 && each.level <= level));
    return [{ version, isUnreleased, start, body, end: next?.start ?? Math.max(body, links) }];
  });
}

/** Where the link targets at the end of a Markdown changelog start. They belong to no release. */
function finalLinksAt(text: string): number {
  const lines = text.split(/(?<=\n)/);
  const lastProse = lines.findLastIndex((line) => line.trim() !== '' && !/^\[[^\]]+\]:/.test(line));
  const firstLink = lines.findIndex((line, index) => index > lastProse && line.trim() !== '');
  return firstLink < 0 ? text.length : lines.slice(0, firstLink).join('').length;
}
