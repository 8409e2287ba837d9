import { unescaped } from '../../../base/markdown/escape.js';
import { literalPattern } from '../../../base/text/patterns.js';
import { dateLineLike, headingLike, linkToNext } from './heading.js';
import { isMarkdown, sectionsOf, type Section } from './sections.js';

export const EMPTY_CHANGELOG = '# Changelog\n';

const UNRELEASED_LINK = /^(\[unreleased\]:\s*\S+\/compare\/)(\S+?)(\.{2,3}\S+)/im;
const SUBHEADING = /^#{2,6} +(.+?):?\s*$/;
/** What a section says when it has no entries. */
const FILLER =
  /^[\s*_-]*(?:unreleased|(?:none|nothing)(?: yet)?|no (?:\w+ )?changes(?: yet)?|n\/a|tbd)?[\s*_.]*$/i;

/** Splits a body at its subheadings. What comes before the first is under ''. */
function groupsOf(body: string): Map<string, { heading: string; lines: string[] }> {
  let group = { heading: '', lines: [] as string[] };
  const groups = new Map([['', group]]);
  let isInCode = false;
  for (const line of body.split(/\r?\n/)) {
    if (/^\s*(?:```|~~~)/.test(line)) isInCode = !isInCode;
    const name = isInCode ? undefined : SUBHEADING.exec(line)?.[1]?.toLowerCase();
    if (name) groups.set(name, (group = groups.get(name) ?? { heading: line, lines: [] }));
    else group.lines.push(line);
  }
  return groups;
}

/** Joins bodies under their shared subheadings. An entry that is there already is not added again. */
export function combined(...bodies: string[]): string {
  const groups = new Map<string, { heading: string; text: string }>();
  for (const [name, { heading, lines }] of bodies.flatMap((body) => [...groupsOf(body)])) {
    const group = groups.get(name) ?? { heading, text: '' };
    groups.set(name, group);
    const entries = lines.join('\n').split(/^(?=[-*+] )/m);
    const isNew = (entry: string) =>
      !FILLER.test(entry) && !`${group.text}\n`.includes(`${entry.trim().replace(/^[-*+] /, '')}\n`);
    const added = entries
      .filter(isNew)
      .join('')
      .replace(/^\s*\n/, '')
      .trimEnd();
    const continuesList = /^ *[-*+] /.test(added) && /^ *[-*+] /m.test(group.text.split('\n\n').at(-1) ?? '');
    group.text = [group.text, added].filter(Boolean).join(continuesList ? '\n' : '\n\n');
  }
  return [...groups.values()]
    .filter(({ text }) => text)
    .map(({ heading, text }) => (heading ? `${heading}\n\n${text}` : text))
    .join('\n\n');
}

/** A changelog in Markdown, reStructuredText or plain text. Each change gives the new text. */
export class Changelog {
  private readonly sections: Section[];
  private readonly lineEnd: string;
  readonly text: string;

  constructor(
    readonly path: string,
    text: string | undefined,
  ) {
    this.text = text?.trim() ? text : isMarkdown(path, '') ? EMPTY_CHANGELOG : 'Changelog\n=========\n';
    this.sections = sectionsOf(path, this.text);
    this.lineEnd = this.text.includes('\r\n') ? '\r\n' : '\n';
  }

  private bodyOf({ body, end }: Section): string {
    return this.text
      .slice(body, end)
      .replaceAll('\r\n', '\n')
      .replace(/^\s*\n/, '')
      .trimEnd();
  }

  /** Only a section at the top counts, since old releases have such words in their headings too. */
  private get unreleased(): Section | undefined {
    return this.sections[0]?.isUnreleased ? this.sections[0] : undefined;
  }

  /** The entries that wait for a release. */
  get waiting(): string {
    return this.unreleased ? combined(this.bodyOf(this.unreleased)) : '';
  }

  /** Replaces a stretch of the text with blocks, and keeps an empty line on both sides of them. */
  private spliced(start: number, end: number, ...blocks: string[]): string {
    const [before, after] = [this.text.slice(0, start), this.text.slice(end)];
    const gap = this.lineEnd.repeat(2);
    const middle = blocks.filter(Boolean).map((block) => block.replaceAll('\n', this.lineEnd));
    const [mark = ''] = /^\ufeff/.exec(before) ?? [];
    const parts = [before.slice(mark.length).trimEnd(), ...middle].filter(Boolean);
    return mark + (after ? [...parts, after].join(gap) : parts.join(gap) + this.lineEnd);
  }

  /** Notes are written in Markdown. They take the changelog's markup and its sign for a list item. */
  private inOwnMarkup(notes: string, heading: string): string {
    const bullet =
      /^ {0,4}[-*+] {1,3}(?=\S)/m.exec(this.text.slice(this.sections[0]?.body ?? Infinity))?.[0] ?? '- ';
    const listed = notes.replace(/^- /gm, bullet);
    const level = /^#*/.exec(heading)?.[0].length ?? 0;
    const usual = this.sections.map((section) => /^#+(?= )/m.exec(this.bodyOf(section))?.[0]).find(Boolean);
    const subheading = usual && usual.length > level ? usual : '#'.repeat(Math.max(3, level + 1));
    if (isMarkdown(this.path, this.text)) return listed.replace(/^###(?= )/gm, subheading);
    const plain = listed.replace(/^### (.*)/gm, '$1:');
    return this.path.endsWith('.rst') ? plain : unescaped(plain);
  }

  private headingFor(version: string, example: Section | undefined, today: Date): string {
    if (example) return headingLike(this.text.slice(example.start, example.body), version, today);
    if (!isMarkdown(this.path, this.text)) return `${version}\n${'-'.repeat(version.length)}`;
    const keepsAChangelog = /^## \[unreleased\]/im.test(this.text);
    return keepsAChangelog ? `## [${version}] - ${today.toISOString().slice(0, 10)}` : `## ${version}`;
  }

  /** Puts the release above the newest one, and moves the unreleased entries into it, with any that are `carried`. */
  withRelease(version: string, notes: string, today: Date, carried: string[] = []): string {
    const { unreleased } = this;
    const newest = this.sections.find((section) => section !== unreleased && section.version);
    const heading = this.headingFor(version, newest, today);
    const dateLine = newest && dateLineLike(this.bodyOf(newest), today);
    const body = combined(dateLine ?? '', this.inOwnMarkup(notes, heading), ...carried, this.waiting);

    const place = newest?.start ?? this.text.length;
    // A heading such as `1.3.0 (unreleased)` gives way. A plain "Unreleased" stays for the next entries.
    const start = unreleased?.version ? unreleased.start : (unreleased?.body ?? place);
    const text = this.spliced(start, unreleased?.end ?? place, heading, body);
    return withLinks(text, version, newest?.version, this.lineEnd);
  }

  /** Takes out an Epic's entry, with whatever people have made of it. Another release may have the same version. */
  withoutRelease(version: string, epic: number): { rest: string; notes: string | undefined } {
    const namesEpic = new RegExp(`#${epic}\\b`);
    const own = this.sections.find(
      (section) => section.version === version && namesEpic.test(this.bodyOf(section)),
    );
    if (!own) return { rest: this.text, notes: undefined };
    const body = this.bodyOf(own);
    const notes = dateLineLike(body, new Date(0)) ? body.replace(/^.*\s*/, '') : body;
    const rest = this.spliced(own.start, own.end);
    const isShared = this.sections.some((section) => section !== own && section.version === version);
    const older = this.sections[this.sections.indexOf(own) + 1]?.version;
    return { rest: isShared ? rest : withoutLinks(rest, version, older), notes };
  }

  /** Lists entries as unreleased again. */
  withWaiting(entries: string[]): string {
    const { unreleased, sections } = this;
    const body = combined(...entries, this.waiting);
    if (body === this.waiting) return this.text;
    if (unreleased) return this.spliced(unreleased.body, unreleased.end, body);
    const place = sections[0]?.start ?? this.text.length;
    const heading = isMarkdown(this.path, this.text) ? '## Unreleased' : 'Unreleased\n----------';
    return this.spliced(place, place, heading, body);
  }
}

const linkOf = (version: string) =>
  new RegExp(`^\\[(v?)${literalPattern(version)}\\]:[ \\t]*(\\S+).*(?:\\r?\\n)?`, 'm');

/** Keep a Changelog lists a link for each release, and compares "Unreleased" with the newest tag. */
function withLinks(text: string, version: string, old: string | undefined, lineEnd: string): string {
  if (!old || linkOf(version).test(text)) return text;
  return text
    .replace(
      linkOf(old),
      (line, prefix: string, url: string) =>
        `[${prefix}${version}]: ${linkToNext(url, old, version)}${lineEnd}${line}`,
    )
    .replace(UNRELEASED_LINK, (link) => link.replace(old, version));
}

function withoutLinks(text: string, version: string, older: string | undefined): string {
  if (!older) return text;
  return text.replace(linkOf(version), '').replace(UNRELEASED_LINK, (link) => link.replace(version, older));
}
