import { groupBy } from '../../../base/collections.js';
import { cellsOf, unformatted, type Line } from '../../../base/markdown/parse.js';
import { labelOf, type Label } from '../../../domain/story-text/labels.js';
import { contentOf, isContent, labelledSectionAt } from '../../../domain/story-text/sections.js';
import { CODE, type Codes } from '../../codes.js';
import { byNumber, idKey } from '../../ids.js';
import { storiesOf, type Epic, type Story } from '../../model.js';
import { dependenciesIn } from '../../story/dependencies.js';
import type { Problem } from '../../problem.js';
import type { Outline } from './epics.js';
import type { StoryIds } from '../../story/references.js';

const STARTS_WITH_CODE = new RegExp(String.raw`^[^\p{L}\p{N}]*${CODE}`, 'u');
const ANY_CODE = new RegExp(CODE);
const LEFT_OUT = /\b(?:not|out of scope|deferred|exclud\w+|later|future|depends|prerequisites?)\b/i;

/** Lines such as `**UX-DRs:** UX-DR1, UX-DR2` or `Delivers FR3.` give codes to their epic, whatever the label. */
function assignsCodes({ text }: Line): boolean {
  const at = text.search(ANY_CODE);
  return at > 0 && !STARTS_WITH_CODE.test(text) && !LEFT_OUT.test(text.slice(0, at));
}

/** The lines that give codes to the epic in which they stand. */
function coverageLines(lines: Line[]): Line[] {
  const under = (isWanted: (label: Label) => boolean) =>
    lines.flatMap((line, index) => {
      const label = labelOf(line);
      return (label && isWanted(label) && labelledSectionAt(lines, index)) || [];
    });
  const leftOut = new Set(under(({ name }) => LEFT_OUT.test(name)).flatMap((section) => section.lines));
  const listsCodes = ({ kind, name }: Label) =>
    kind === 'coverage' || /^(?:UX|\w+ (?:N?FR|UX-?DR)s)\b/.test(name);
  return [
    ...under(listsCodes).flatMap(contentOf),
    ...lines.filter((line) => line.kind === 'text' && assignsCodes(line) && !leftOut.has(line)),
  ];
}

function add(list: string[], more: string[]): void {
  const known = new Set(list);
  for (const item of new Set(more)) if (!known.has(item)) list.push(item);
}

/** Reads what each story and epic depends on. A story that waits for an earlier epic makes its own epic wait. */
export function linkDependencies(epics: Epic[], lines: Map<Epic | Story, Line[]>, ids: StoryIds): Problem[] {
  const problems: Problem[] = [];
  const byKey = new Map(epics.map((epic) => [idKey(epic.id), epic]));
  for (const epic of epics) {
    const waitFor = (named: string[]) =>
      add(
        epic.dependsOn,
        named.flatMap((id) => byKey.get(idKey(id))?.id ?? []).filter((id) => byNumber(id, epic.id) < 0),
      );
    waitFor(dependenciesIn(lines.get(epic) ?? [], ids, epic.id).epics);
    for (const story of epic.stories) {
      const named = dependenciesIn(lines.get(story) ?? [], ids, epic.id, story);
      problems.push(...named.problems);
      add(
        story.dependsOn,
        named.stories.filter((id) => id !== story.id),
      );
      waitFor(named.epics);
    }
  }
  return problems;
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
    // A map inside an epic's own file may give codes to other epics.
    const listed = coverageLines(lines.get(epic) ?? []).filter(({ text }) =>
      ids.namedIn(unformatted(text)).epics.every((id) => idKey(id) === idKey(epic.id)),
    );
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
