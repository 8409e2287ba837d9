import { groupBy } from '../../base/collections.js';
import { cellsOf, unformatted, type Line } from '../../base/markdown/parse.js';
import { labelOf } from '../../domain/story-text/labels.js';
import { contentOf, isContent, labelledSectionAt } from '../../domain/story-text/sections.js';
import { CODE, type Codes } from '../codes.js';
import { byNumber, idKey } from '../ids.js';
import { storiesOf, type Epic, type Story } from '../model.js';
import type { Outline } from './epics.js';
import { dependenciesIn, type StoryIds } from './references.js';

const STARTS_WITH_CODE = new RegExp(String.raw`^[^\p{L}\p{N}]*${CODE}`, 'u');

function add(list: string[], more: string[]): void {
  for (const item of more) if (!list.includes(item)) list.push(item);
}

/** Reads what each story and epic depends on. A story that waits for an earlier epic makes its own epic wait. */
export function linkDependencies(epics: Epic[], lines: Map<Epic | Story, Line[]>, ids: StoryIds): void {
  const byKey = new Map(epics.map((epic) => [idKey(epic.id), epic]));
  for (const epic of epics) {
    const waitFor = (named: string[]) =>
      add(
        epic.dependsOn,
        named.flatMap((id) => byKey.get(idKey(id))?.id ?? []).filter((id) => byNumber(id, epic.id) < 0),
      );
    waitFor(dependenciesIn(lines.get(epic) ?? [], ids, epic.id).epics);
    for (const story of epic.stories) {
      const named = dependenciesIn(lines.get(story) ?? [], ids, epic.id);
      add(
        story.dependsOn,
        named.stories.filter((id) => id !== story.id),
      );
      waitFor(named.epics);
    }
  }
}

/** Gives the codes of a coverage map, and of an epic's `FRs covered`, to the epics and stories that they name. */
export function linkCoverage(
  epics: Epic[],
  lines: Map<Epic | Story, Line[]>,
  outline: Outline,
  ids: StoryIds,
  codes: Codes,
): void {
  const byKey = new Map(epics.map((epic) => [idKey(epic.id), epic]));
  const stories = groupBy(storiesOf({ epics }), ({ id }) => id);
  for (const epic of epics) {
    const own = lines.get(epic) ?? [];
    const labelled = own.flatMap(
      (line, index) => (labelOf(line)?.kind === 'coverage' && labelledSectionAt(own, index)) || [],
    );
    // A map inside an epic's own file may give codes to other epics.
    const listed = labelled
      .flatMap(contentOf)
      .filter(({ text }) => ids.namedIn(unformatted(text)).epics.length === 0);
    add(epic.covers, codes.citedIn([epic.heading, ...listed.map(({ text }) => text)].join('\n')));
  }

  let header: string[] = [];
  for (const line of outline.documents.flatMap((document) => document.lines)) {
    if (!isContent(line) || outline.inStories.has(line)) continue;
    const cells = (line.kind === 'row' ? cellsOf(line) : [line.text]).map((cell) =>
      unformatted(cell.slice(0, 2000)),
    );
    if (line.kind === 'row' && line.opens) header = cells;
    // Under the column `Epic`, a bare `2` is epic 2.
    const text = cells
      .map((cell, at) =>
        line.kind === 'row' && /^E?\d/.test(cell) && /epic|stor/i.test(header[at] ?? '')
          ? `${/stor/i.test(header[at] ?? '') || /^\d+\.\d/.test(cell) ? 'Story' : 'Epic'} ${cell.replace(/\bE(?=\d)/g, '')}`
          : cell,
      )
      .join(' | ');
    const isMapping =
      line.kind === 'row' || STARTS_WITH_CODE.test(text) || /^\S+ \d[\w.-]*\s*[:：→(–—-]/.test(text);
    const cited = isMapping
      ? codes.citedIn(STARTS_WITH_CODE.test(text) ? (text.split(/[:：|→]| [–—-] /)[0] ?? '') : text)
      : [];
    if (cited.length === 0) continue;
    const named = ids.namedIn(text.replace(new RegExp(CODE, 'g'), 'code'));
    for (const id of named.epics) add(byKey.get(idKey(id))?.covers ?? [], cited);
    for (const id of named.stories) add(stories.get(id)?.[0].covers ?? [], cited);
  }
}
