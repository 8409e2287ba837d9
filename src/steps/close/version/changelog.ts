import type { Heading } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';

export const EMPTY_CHANGELOG = '# Changelog\n';

const VERSION = /^[#\s]*(?:\[|\*\*)?(?:(?:version|release)\s+)?v?(\d+\.\d+[\w.+-]*)/i;

interface Section {
  version: string;
  depth: number;
  start: number;
  /** Where the heading ends. */
  body: number;
  end: number;
}

/** The releases that a changelog lists, in its order. A heading in a code block is none. */
function sectionsOf(changelog: string): Section[] {
  // The parser skips a byte-order mark, and counts from after it.
  const shift = changelog.startsWith('\ufeff') ? 1 : 0;
  const headings = fromMarkdown(changelog)
    .children.filter((node): node is Heading => node.type === 'heading')
    .map(({ depth, position }) => {
      const [start, body] = [(position?.start.offset ?? 0) + shift, (position?.end.offset ?? 0) + shift];
      return { depth, start, body, version: VERSION.exec(changelog.slice(start, body))?.[1] };
    });
  return headings.flatMap(({ version, ...heading }, index) => {
    if (!version) return [];
    const next = headings.slice(index + 1).find((each) => each.version ?? each.depth <= heading.depth);
    return [{ ...heading, version, end: next?.start ?? changelog.length }];
  });
}

/** Puts the release above the newest one, below any introduction and "Unreleased" section. */
export function withRelease(changelog: string | undefined, version: string, notes: string): string {
  const existing = changelog?.trim() ? changelog : EMPTY_CHANGELOG;
  const lineEnd = existing.includes('\r\n') ? '\r\n' : '\n';
  const [newest] = sectionsOf(existing);
  const heading = '#'.repeat(Math.min(newest?.depth ?? 2, 2));
  const entry = `${heading} ${version}\n\n${notes}\n`.replaceAll('\n', lineEnd);
  if (!newest) return `${existing.trimEnd()}${lineEnd}${lineEnd}${entry}`;
  return `${existing.slice(0, newest.start)}${entry}${lineEnd}${existing.slice(newest.start)}`;
}

/** Takes out an Epic's entry, with whatever people have made of it. Another release may have the same version. */
export function withoutRelease(
  changelog: string,
  version: string,
  epic: number,
): { rest: string; notes: string | undefined } {
  const namesEpic = new RegExp(`#${epic}\\b`);
  const own = sectionsOf(changelog).find(
    (section) => section.version === version && namesEpic.test(changelog.slice(section.body, section.end)),
  );
  if (!own) return { rest: changelog, notes: undefined };
  const [before, after] = [changelog.slice(0, own.start), changelog.slice(own.end)];
  return {
    rest: after ? before + after : before.replace(/(\r?\n)\s*$/, '$1'),
    notes: changelog.slice(own.body, own.end).replaceAll('\r\n', '\n').trim(),
  };
}
