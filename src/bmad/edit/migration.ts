import { basename, join } from 'node:path';
import { groupBy } from '../../base/collections.js';
import { blocks, list } from '../../base/markdown/blocks.js';
import { fence } from '../../base/markdown/escape.js';
import { readFrontMatter } from '../../base/markdown/front-matter.js';
import { parseLines, sourceOf, type Line } from '../../base/markdown/parse.js';
import { criteriaSections } from '../../domain/story-text/criteria.js';
import { userStoryLines } from '../../domain/story-text/sections.js';
import { requireEditable } from '../../plan-formats/planning.js';
import { parseDocument } from '../../plan-formats/story/document.js';
import { duplicateStories } from '../../plan-formats/validate/rules.js';
import { epicPage, nameOf, slugOf, storyPage } from '../../plan-formats/formats/bmad-v7/pages.js';
import { INVENTORY_PATH } from '../../plan-formats/formats/bmad-v7/tree.js';
import { byNumber, twoDigits } from '../../plan-formats/ids.js';
import { linesMissingFrom } from '../../plan-formats/lost-text.js';
import { allStories, type Epic, type Planning, type Status, type Story } from '../../plan-formats/model.js';
import { problemLine, warning, where, type Problem } from '../../plan-formats/problem.js';
import { dependenciesFirst, refuse } from './draft.js';
import type { NewTree } from './new-tree.js';

const LOST_LINES = join('unplaced', 'lines.md');

/**
 * Maps a status to v7, which lacks `backlog` and `cancelled`. Cancelled becomes `blocked`, so that it is not
 * built.
 */
function treeStatus(status: Status): string {
  return status === 'backlog' ? 'draft' : status === 'cancelled' ? 'blocked' : status;
}

/** Epics keep their numbers. One such as `4.5` gets the next that is free. */
function epicNumbers(epics: Epic[]): Map<Epic, number> {
  const isWhole = ({ id }: Epic) => /^\d+$/.test(id);
  let last = Math.max(0, ...epics.filter(isWhole).map(({ id }) => Number(id)));
  return new Map(epics.map((epic) => [epic, isWhole(epic) ? Number(epic.id) : ++last]));
}

/** Sorts a story's lines into the sections of a v7 story. Each line is kept as it was written. */
function sectionsFor(story: Story) {
  const own = story.file && readFrontMatter(story.file.text);
  const lines = parseLines(own?.body ?? story.body);
  const sections = criteriaSections(lines);
  const isPlainLabel = ({ text }: Line) => /^\P{L}*acceptance criteria\P{L}*$/iu.test(text);
  const criteria = sections.flatMap(({ head, lines: below }) => [head, ...below]);
  const inCriteria = new Set(criteria);
  const userStory = userStoryLines(lines).filter((line) => !inCriteria.has(line));
  const taken = new Set([...criteria, ...userStory]);
  // Below a heading of the second level, a higher one would end the section.
  const lowered = (line: Line) =>
    line.kind === 'heading' && line.level < 3 ? { ...line, raw: `### ${line.text}` } : line;
  const isKept = (line: Line, index: number) =>
    !taken.has(line) && !(line.kind === 'blank' && taken.has(lines[index - 1] ?? line));
  const others = sourceOf(
    lines.filter(isKept).map((line) => (line.level === 1 ? { ...line, raw: `## ${line.text}` } : line)),
  );
  const fromEpics = own && story.place.path !== story.file?.path && story.body;
  return {
    userStory: sourceOf(userStory) || story.userStory,
    criteria:
      sourceOf(criteria.filter((line) => !isPlainLabel(line)).map(lowered)) ||
      story.criteria.map((text, index) => `${index + 1}. ${text.replaceAll('\n', '\n   ')}`).join('\n'),
    notes: own || others === story.userStory ? '' : others,
    rest: blocks(
      own && others,
      own?.yaml && blocks('## Front matter of the story file', fence(own.yaml, 'yaml')),
      fromEpics && blocks('## As the epics file had it', fromEpics),
    ),
  };
}

function coverageOf({ coverage, covers }: Story): Story['coverage'] {
  const mapped = new Set(Object.values(coverage).flat());
  const others = covers.filter((code) => !mapped.has(code));
  return others.length > 0 ? { ...coverage, Story: others } : coverage;
}

function besideTree({
  requirements,
  unlistedRequirements,
  notes,
  unlistedStories,
}: Planning): NewTree['beside'] {
  const beside = new Map<string, string>();
  const entries = (list: Planning['requirements']) => list.map(({ code, text }) => ({ code, text }));
  const inventory = {
    requirements: {
      migrated: entries(requirements),
      ...(unlistedRequirements.length > 0 && { prd: entries(unlistedRequirements) }),
    },
  };
  if (requirements.length > 0) beside.set(INVENTORY_PATH, `${JSON.stringify(inventory, null, 2)}\n`);
  if (notes.length > 0)
    beside.set(
      'initiative.md',
      `${blocks(...notes.flatMap(({ path, text }) => [`<!-- From ${basename(path)} -->`, text]))}\n`,
    );
  for (const { file } of unlistedStories) {
    const path = file && join('unplaced', basename(file.path));
    if (path)
      beside.set(beside.has(path) ? join('unplaced', `${beside.size}-${basename(path)}`) : path, file.text);
  }
  return beside;
}

/** Checks the tree against the files that it came from. A line that it lacks is warned about, and kept beside it. */
function keepLostLines(planning: Planning, { pages, beside }: NewTree): Problem[] {
  const bodies = [...pages.values()].map((page) => readFrontMatter(page).body);
  const files = [...planning.epicsFiles, ...allStories(planning).flatMap(({ file }) => file ?? [])];
  const paths = new Map(files.flatMap((file) => parseDocument(file).lines.map((line) => [line, file.path])));
  const lost = linesMissingFrom([...bodies, ...beside.values()], [...paths.keys()]).map((line) => ({
    place: { path: paths.get(line) ?? '', line: line.number },
    text: line.text,
  }));
  if (lost.length > 0)
    beside.set(LOST_LINES, `${list(lost.map(({ place, text }) => `${where(place)}: ${text}`))}\n`);
  return lost.map(({ place }) =>
    warning('text-unplaced', place, `this line is in no story, and is kept in ${LOST_LINES}`),
  );
}

/** Flat files as a v7 tree, with what could not be carried over as it was. */
export function migrated(planning: Planning): NewTree & { warnings: string[] } {
  requireEditable(planning, '`initiative migrate`');
  if (planning.format === 'v7')
    refuse('These files already are a v7 tree.', 'Give the path of flat planning files.');
  if (planning.epics.length === 0)
    refuse('These files hold no epic.', 'Give the path of an epics file, or of a folder that has one.');
  const unread = planning.problems.filter(({ code }) => /^(?:file|link)-/.test(code));
  if (unread[0]) refuse(`Text would be lost: ${problemLine(unread[0])}.`, 'Correct the file first.');

  const problems = [...planning.problems, ...duplicateStories(planning)];
  const numbers = epicNumbers(planning.epics);
  const byId = groupBy(
    planning.epics.flatMap(({ stories }) => stories),
    ({ id }) => id,
  );
  const before = ({ dependsOn }: Story) => dependsOn.map((id) => byId.get(id)?.[0]);
  // A second story with one id goes last, so that the others keep their numbers.
  const isDuplicate = (story: Story) => Number(byId.get(story.id)?.[0] !== story);
  const byOwnNumber = ({ stories }: Epic) =>
    stories.toSorted((a, b) => isDuplicate(a) - isDuplicate(b) || byNumber(a.id, b.id));
  // Sorting all stories into one sequence breaks every dependency loop.
  const ranks = new Map(
    dependenciesFirst(planning.epics.flatMap(byOwnNumber), before).map((story, rank) => [story, rank]),
  );
  const rankOf = (story: Story | undefined) => (story && ranks.get(story)) ?? Infinity;
  const kept = (story: Story) => before(story).filter((other) => rankOf(other) < rankOf(story));
  const names = new Map<Story | undefined, { folder: string; name: string }>();
  const folderOf = (epic: Epic) => nameOf(numbers.get(epic) ?? 0, slugOf(epic.title, 'epic'));
  for (const epic of planning.epics) {
    for (const [index, story] of dependenciesFirst(byOwnNumber(epic), kept).entries()) {
      names.set(story, { folder: folderOf(epic), name: nameOf(index + 1, slugOf(story.title, 'story')) });
      const id = `${numbers.get(epic)}.${index + 1}`;
      if (id !== story.id)
        problems.push(warning('story-renumbered', story.place, `story ${story.id} becomes ${id}`));
    }
  }

  const pages = new Map<string, string>();
  for (const epic of planning.epics) {
    const folder = folderOf(epic);
    pages.set(
      join(folder, 'epic.md'),
      epicPage({
        title: epic.title || `Epic ${epic.id}`,
        number: numbers.get(epic) ?? 0,
        status: treeStatus(epic.status),
        dependsOn: planning.epics
          .filter(({ id }) => epic.dependsOn.includes(id))
          .map((other) => twoDigits(numbers.get(other) ?? 0)),
        metadata: {
          source: where(epic.place),
          source_id: epic.id,
          source_heading: epic.heading || undefined,
        },
        goal: epic.body,
        references: epic.covers.length > 0 ? `Requirements: ${epic.covers.join(', ')}` : '',
      }),
    );
    for (const story of epic.stories) {
      const dependsOn = before(story).flatMap((other, index) => {
        const target = rankOf(other) < rankOf(story) ? names.get(other) : undefined;
        if (target) return target.folder === folder ? target.name : `${target.folder}/${target.name}`;
        problems.push(
          warning(
            'dependency-dropped',
            story.place,
            `story ${story.id} no longer depends on ${story.dependsOn[index]}, which ${other ? 'would close a loop' : 'is in no epic'}`,
          ),
        );
        return [];
      });
      pages.set(
        join(folder, `${names.get(story)?.name}.md`),
        storyPage({
          title: story.title || `Story ${story.id}`,
          type: story.type,
          status: treeStatus(story.status),
          folder,
          dependsOn,
          metadata: {
            source: where(story.place),
            source_id: story.id,
            source_heading: story.heading || undefined,
            source_status: story.claims[0]?.written,
          },
          coverage: coverageOf(story),
          ...sectionsFor(story),
        }),
      );
    }
  }
  for (const { id, place, file } of planning.unlistedStories)
    problems.push(
      warning(
        'story-not-in-epics',
        place,
        `story ${id} is in no epic, so it is not in the tree${file ? '; its file is copied to unplaced/' : ''}`,
      ),
    );
  const beside = besideTree(planning);
  problems.push(...keepLostLines(planning, { pages, beside }));
  return { pages, beside, warnings: problems.map(problemLine) };
}
