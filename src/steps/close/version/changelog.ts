import { blocksOf, sectionAt } from '../../../base/markdown/sections.js';

export const EMPTY_CHANGELOG = '# Changelog\n';

const VERSION = /^[#\s]*(?:\[|\*\*)?(?:(?:version|release)\s+)?v?(\d+\.\d+[\w.+-]*)/i;

interface Release {
  version: string;
  depth: number;
  start: number;
  /** Where the heading ends. */
  body: number;
  end: number;
}

/** The releases that a changelog lists, in its order. A heading in a code block is none. */
function releasesIn(changelog: string): Release[] {
  const headings = blocksOf(changelog).filter(({ level }) => level > 0);
  return headings.flatMap(({ source, level, start, end: body }, index) => {
    const version = VERSION.exec(source)?.[1];
    if (!version) return [];
    // Some tools give a patch release a lower heading than the release above it.
    const own = sectionAt(headings, index, (next) => next.level <= level || VERSION.test(next.source));
    const end = headings[index + own.length + 1]?.start ?? changelog.length;
    return { version, depth: level, start, body, end };
  });
}

/** Puts the release above the newest one, below any introduction and "Unreleased" section. */
export function withRelease(changelog: string | undefined, version: string, notes: string): string {
  const existing = changelog?.trim() ? changelog : EMPTY_CHANGELOG;
  const lineEnd = existing.includes('\r\n') ? '\r\n' : '\n';
  const [newest] = releasesIn(existing);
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
  const own = releasesIn(changelog).find(
    (section) => section.version === version && namesEpic.test(changelog.slice(section.body, section.end)),
  );
  if (!own) return { rest: changelog, notes: undefined };
  const [before, after] = [changelog.slice(0, own.start), changelog.slice(own.end)];
  return {
    rest: after ? before + after : before.replace(/(\r?\n)\s*$/, '$1'),
    notes: changelog.slice(own.body, own.end).replaceAll('\r\n', '\n').trim(),
  };
}
