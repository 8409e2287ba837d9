import { findLoop } from '../model/graph.js';
import { STORY_TYPES } from '../model/plan.js';
import { numberOf, type EpicFolder, type Page } from './tree.js';

export interface Problem {
  level: 'error' | 'warning';
  code: string;
  message: string;
  path: string;
}

const STATUSES = ['draft', 'ready', 'in-progress', 'review', 'done', 'blocked'];
const KEYS = {
  epic: ['title', 'epic', 'status', 'depends_on'],
  story: ['title', 'type', 'status', 'epic', 'depends_on'],
};

export function field({ fields }: Page, key: string): string {
  const value = fields[key];
  return typeof value === 'string' ? value : '';
}

export function dependenciesOf({ fields }: Page): string[] {
  return Array.isArray(fields.depends_on) ? fields.depends_on.map(String) : [];
}

export function numbered(epic: EpicFolder): Page[] {
  return epic.stories.filter(({ nn }) => nn !== undefined);
}

/** Turns the checks that failed into errors of one file. */
function errors(path: string, checks: Record<string, string | false | undefined>): Problem[] {
  return Object.entries(checks).flatMap(([code, message]) =>
    message ? [{ level: 'error' as const, code, message, path }] : [],
  );
}

function schemaProblems(kind: keyof typeof KEYS, page: Page): Problem[] {
  if (page.fault) return errors(page.path, { [`${kind}-frontmatter-parse`]: page.fault });
  const has = (key: string) => key in page.fields;
  const extra = Object.keys(page.fields).filter((key) => key !== 'metadata' && !KEYS[kind].includes(key));
  const missing = KEYS[kind].filter((key) => !has(key));
  const notAmong = (key: string, allowed: readonly string[]) =>
    has(key) &&
    !allowed.includes(field(page, key)) &&
    `${key} is "${field(page, key)}", not one of ${allowed.join(', ')}`;
  return errors(page.path, {
    [`${kind}-extra-keys`]: extra.length > 0 && `keys that are not allowed: ${extra.join(', ')}`,
    [`${kind}-missing-keys`]: missing.length > 0 && `missing keys: ${missing.join(', ')}`,
    [`${kind}-bad-status`]: notAmong('status', STATUSES),
    [`${kind}-deps-not-list`]:
      has('depends_on') && !Array.isArray(page.fields.depends_on) && 'depends_on must be a list, such as []',
    'story-bad-type': kind === 'story' && notAmong('type', STORY_TYPES),
  });
}

function storyId(epic: EpicFolder, reference: string): string {
  return reference.includes('/') ? reference : `${epic.name}/${reference}`;
}

function storyProblems(epic: EpicFolder, story: Page, known: Set<string>): Problem[] {
  const references = dependenciesOf(story).flatMap((reference) => {
    const sibling = numbered(epic).find(({ name }) => storyId(epic, name) === storyId(epic, reference));
    return errors(story.path, {
      'story-dep-unresolved':
        !known.has(storyId(epic, reference)) && `depends on "${reference}", which is no story`,
      'story-dep-forward':
        Number(sibling?.nn) >= Number(story.nn) && `depends on "${reference}", which does not come before it`,
    });
  });
  const named = field(story, 'epic');
  const mismatch =
    'epic' in story.fields && named !== epic.name && `epic is "${named}", but the folder is "${epic.name}"`;
  return [
    ...schemaProblems('story', story),
    ...errors(story.path, { 'story-epic-mismatch': mismatch }),
    ...references,
  ];
}

function folderProblems(epic: EpicFolder, epics: EpicFolder[]): Problem[] {
  const { page } = epic;
  const numbers = numbered(epic).map(({ nn }) => Number(nn));
  const distinct = [...new Set(numbers)];
  const layout = errors(epic.path, {
    'missing-epic-md': !page && 'the folder has no epic.md',
    'story-numbering-duplicates':
      distinct.length < numbers.length && `story numbers repeat: ${numbers.join(', ')}`,
    'story-numbering-gaps':
      distinct.some((number, index) => number !== index + 1) &&
      `story numbers are ${distinct.join(', ')}, not 1 to ${distinct.length}`,
  });
  if (!page) return layout;
  const unresolved = dependenciesOf(page).filter(
    (nn) => !epics.some(({ name }) => Number(numberOf(name)) === Number(nn)),
  );
  const mismatch = 'epic' in page.fields && Number(field(page, 'epic')) !== Number(page.nn);
  return [
    ...layout,
    ...schemaProblems('epic', page),
    ...errors(page.path, {
      'epic-nn-mismatch': mismatch && `epic is "${field(page, 'epic')}", but the folder is "${epic.name}"`,
    }),
    ...unresolved.flatMap((nn) =>
      errors(page.path, { 'epic-dep-unresolved': `depends on epic "${nn}", which does not exist` }),
    ),
  ];
}

function warnings(epic: EpicFolder, lax: boolean): Problem[] {
  const stories = numbered(epic);
  const mean = stories.reduce((sum, { body }) => sum + body.length, 0) / stories.length;
  const oversized = lax || stories.length < 3 ? [] : stories.filter(({ body }) => body.length > 3 * mean);
  const warn =
    (code: string, message: string) =>
    ({ path }: Page): Problem => ({ level: 'warning', code, message, path });
  return [
    ...oversized.map(
      warn('story-oversized', "the story is over 3 times the mean length of its epic's stories"),
    ),
    ...epic.stories
      .filter(({ nn }) => !nn)
      .map(warn('story-bad-prefix', 'the name starts with no number, so the file is not read as a story')),
  ];
}

function loopProblem(code: string, pages: Map<string, { path: string; before: string[] }>): Problem[] {
  const loop = findLoop(new Map([...pages].map(([id, { before }]) => [id, before])));
  return errors(pages.get(loop?.[0] ?? '')?.path ?? '', {
    [code]: loop && `these depend on each other: ${loop.join(' → ')}`,
  });
}

/** Reports on `shown`, and resolves references against all epics. */
export function treeProblems(epics: EpicFolder[], shown: EpicFolder[], lax: boolean): Problem[] {
  const stories = new Map(
    epics.flatMap((epic) =>
      numbered(epic).map(
        (story) =>
          [
            storyId(epic, story.name),
            { path: story.path, before: dependenciesOf(story).map((each) => storyId(epic, each)) },
          ] as const,
      ),
    ),
  );
  const epicId = (nn: string | undefined) => String(Number(nn));
  const pages = new Map(
    epics.flatMap(({ page }) =>
      page ? [[epicId(page.nn), { path: page.path, before: dependenciesOf(page).map(epicId) }] as const] : [],
    ),
  );
  const known = new Set(stories.keys());
  return [
    ...shown.flatMap((epic) => [
      ...folderProblems(epic, epics),
      ...numbered(epic).flatMap((story) => storyProblems(epic, story, known)),
      ...warnings(epic, lax),
    ]),
    ...loopProblem('epic-dep-cycle', pages),
    ...loopProblem('story-dep-cycle', stories),
  ];
}
