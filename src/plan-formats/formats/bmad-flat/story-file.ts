import { basename } from 'node:path';
import { lineOfField, listField, textField } from '../../../base/markdown/front-matter.js';
import { sourceOf, unformatted, type Line } from '../../../base/markdown/parse.js';
import { labelOf } from '../../../domain/story-text/labels.js';
import { Codes } from '../../codes.js';
import { shownId } from '../../ids.js';
import { bareStory, type Source, type StatusClaim, type Story } from '../../model.js';
import { readStatus, statusFrom } from '../../status.js';
import { readDetails, valueOf, type Details } from '../../story/details.js';
import { parseDocument, type Document } from '../../story/document.js';
import { splitKey } from './keys.js';
import { titleOf } from './titles.js';

/** Reviews further down have a status of their own, so only the top of the file and a Status heading count. */
function statusLines(lines: Line[]): Line[] {
  const end = lines.findIndex(
    (line) => line.kind === 'heading' && ['criteria', 'tasks'].includes(labelOf(line)?.kind ?? ''),
  );
  const heading = lines.findIndex((line) => line.level === 2 && labelOf(line)?.kind === 'status');
  return end < 0 ? lines : [...lines.slice(0, end), ...(heading > end ? lines.slice(heading) : [])];
}

function claimsOf({ path, front, lines }: Document): StatusClaim[] {
  const found = [
    valueOf(statusLines(lines), 'status'),
    front.fields.has('status') && { written: textField(front, 'status'), line: lineOfField(front, 'status') },
  ];
  return found.flatMap((each) =>
    each ? { ...each, source: 'story', path, status: readStatus(each.written) } : [],
  );
}

/** What one story file says, in either layout and with or without an id. Lines count in the whole text. */
export function readStoryText(source: Source): Details & Pick<Story, 'claims'> {
  const document = parseDocument(source);
  return { ...readDetails(document.lines, new Codes([])), claims: claimsOf(document) };
}

/** Nothing if neither the file's heading nor its name gives a story's id. */
export function readStoryFile(document: Document, codes: Codes): Story | undefined {
  const { path, text, front, lines } = document;
  const name = basename(path).replace(/\.\w+$/, '');
  const head = lines.find(({ kind }) => kind === 'heading');
  const title = head && titleOf(head);
  const named = title?.kind === 'story' && title.prefix !== 'other' ? title : undefined;
  const stated = ['story_id', 'story', 'id']
    .map((key) => textField(front, key))
    .find((value) => /^[\w.-]*\d[\w.-]*$/.test(value));
  const id =
    (/\d\D+\d/.test(named?.id ?? '') ? named?.id : undefined) ??
    splitKey(name)?.id ??
    named?.id ??
    (stated && shownId(stated));
  if (!id) return undefined;

  const below =
    head && head === lines.find(({ kind }) => !['blank', 'comment'].includes(kind))
      ? lines.slice(lines.indexOf(head) + 1)
      : lines;
  const heading = below === lines ? '' : (head?.text ?? '');
  const claims = claimsOf(document);
  const shown =
    named?.title ||
    textField(front, 'title') ||
    unformatted(heading).replace(/^story\s*[:–—-]\s*/i, '') ||
    (splitKey(name)?.words ?? name);
  return {
    ...bareStory(id, shown, { path, line: head?.number ?? 1 }),
    ...readDetails(below, codes, !below.some((line) => labelOf(line)?.kind)),
    claims,
    status: statusFrom(claims),
    dependsOn: [...listField(front, 'depends_on'), ...listField(front, 'dependencies')],
    heading,
    body: sourceOf(below),
    file: { path, text },
  };
}
