import { groupBy } from '../../../base/collections.js';
import { lineOfField, textField } from '../../../base/markdown/front-matter.js';
import { STORY_TYPES } from '../../../domain/tickets/names.js';
import { findLoops } from '../../validate/loops.js';
import { error, nearest, warning, type Problem } from '../../problem.js';
import { readStatus } from '../../status.js';
import { dependenciesOf, epicKey, numberOf, storyKey, type EpicFolder, type Page } from './tree.js';

export const STATUSES = ['draft', 'ready', 'in-progress', 'review', 'done', 'blocked'] as const;
const KEYS = {
  epic: ['title', 'epic', 'status', 'depends_on'],
  story: ['title', 'type', 'status', 'epic', 'depends_on'],
};
/** Each suggestion compares a name with all others, which a tree with thousands of faults cannot afford. */
const MAX_SUGGESTIONS = 200;

type Kind = keyof typeof KEYS;
type Found = Problem | false | undefined;

const present = (found: Found[]) => found.filter((problem) => typeof problem === 'object');

function at(page: Page, key: string, item?: number) {
  return { path: page.path, line: lineOfField(page, key, item) };
}

function parseProblem(kind: Kind, page: Page | undefined): Found {
  // The store has already said why it refused a file.
  return (
    page?.text !== undefined &&
    page.fault &&
    error(`${kind}-frontmatter-parse`, { path: page.path, line: page.fault.line }, page.fault.message)
  );
}

/** What keeps a part of an epic from being read. */
export function readingProblems(epic: EpicFolder): Problem[] {
  return present([
    !epic.page && error('missing-epic-md', epic, 'the folder has no epic.md'),

    parseProblem('epic', epic.page),
    ...epic.stories.map((story) => parseProblem('story', story)),
    ...epic.unnumbered.map((path) =>
      warning(
        'story-bad-prefix',
        { path },
        'the name starts with no number, so the file is not read as a story; rename it to NN-slug.md',
      ),
    ),
  ]);
}

function notAmong(code: string, page: Page, key: string, allowed: readonly string[]): Found {
  const value = textField(page, key);
  if (!page.fields.has(key) || allowed.includes(value.toLowerCase())) return undefined;
  const meant = allowed.find((each) => each === readStatus(value)) ?? nearest(value, allowed);
  return error(code, at(page, key), `${key} is "${value}", not one of ${allowed.join(', ')}`, meant);
}

function schemaProblems(kind: Kind, page: Page): Found[] {
  if (page.fault) return [];
  const { fields } = page;
  const missing = KEYS[kind].filter((key) => !fields.has(key));
  const hasOthers = fields.size > KEYS[kind].length - missing.length;
  const extra = [...(hasOthers ? fields.keys() : [])].filter(
    (key) => key !== 'metadata' && !KEYS[kind].includes(key),
  );
  const meant = () =>
    extra
      .map((key) => (/^dep/.test(key) ? 'depends_on' : nearest(key, [...KEYS[kind], 'metadata'])))
      .find(Boolean);
  return [
    extra[0] !== undefined &&
      error(
        `${kind}-extra-keys`,
        at(page, extra[0]),
        `keys that are not allowed outside metadata: ${extra.join(', ')}`,
        meant(),
      ),
    missing.length > 0 && error(`${kind}-missing-keys`, at(page, ''), `missing keys: ${missing.join(', ')}`),
    notAmong(`${kind}-bad-status`, page, 'status', STATUSES),
    fields.has('depends_on') &&
      !Array.isArray(fields.get('depends_on')) &&
      error(`${kind}-deps-not-list`, at(page, 'depends_on'), 'depends_on must be a list, such as []'),
    kind === 'story' && notAmong('story-bad-type', page, 'type', STORY_TYPES),
  ];
}

function numberingProblems(epic: EpicFolder): Found[] {
  if (epic.stories.every(({ nn }, index) => Number(nn) === index + 1)) return [];
  const numbers = [...groupBy(epic.stories, ({ nn }) => String(Number(nn)))];
  const repeated = numbers.flatMap(([, same]) => (same.length > 1 ? same.map(({ name }) => name) : []));
  const gap = numbers.findIndex(([number], index) => Number(number) !== index + 1);
  return [
    repeated.length > 0 &&
      error('story-numbering-duplicates', epic, `story numbers repeat: ${repeated.join(', ')}`),
    gap >= 0 &&
      error(
        'story-numbering-gaps',
        epic,
        `story numbers must run from 1 to ${numbers.length}, but ${numbers[gap]?.[1][0].name} stands where ${gap + 1} should`,
      ),
  ];
}

function sizeProblems({ stories }: EpicFolder): Problem[] {
  const mean = stories.reduce((sum, { body }) => sum + body.length, 0) / stories.length;
  return stories
    .filter(({ body }) => stories.length >= 3 && body.length > 3 * mean)
    .map(({ path, bodyLine, body }) =>
      warning(
        'story-oversized',
        { path, line: bodyLine },
        `the story has ${body.length} characters, over 3 times its epic's mean of ${Math.round(mean)}; split it`,
      ),
    );
}

/** Checks epics, and resolves their references against the whole tree. */
class Checker {
  readonly stories = new Map<string, { epic: EpicFolder; page: Page }>();
  /** Whether a story depends on one that is not before it in the tree. Without that there is no loop. */
  looksAhead = false;
  readonly epics: Map<string, [EpicFolder, ...EpicFolder[]]>;
  private suggestions = 0;

  constructor(tree: EpicFolder[]) {
    for (const epic of tree) {
      for (const page of epic.stories) {
        this.looksAhead ||= page.dependsOn.some(
          (reference) => !this.stories.has(storyKey(epic.name, reference)),
        );
        this.stories.set(storyKey(epic.name, page.name), { epic, page });
      }
    }
    this.epics = groupBy(tree, ({ nn }) => epicKey(nn));
  }

  /** A story with the same slug has been renumbered or moved. Otherwise the name is mistyped. */
  private storyMeant(from: EpicFolder, reference: string): string | undefined {
    if (++this.suggestions > MAX_SUGGESTIONS) return undefined;
    const names = [...this.stories.values()].map(({ epic, page }) =>
      epic === from && !reference.includes('/') ? page.name : `${epic.name}/${page.name}`,
    );
    const slug = (name: string) => name.replace(/^(?:.*\/)?(?:\d+-)?/, '');
    const alike = names.filter((name) => slug(name) === slug(reference));
    const numbered = from.stories.find(({ nn }) => Number(nn) === Number(reference))?.name;
    return nearest(reference, alike) ?? alike[0] ?? numbered ?? nearest(reference, names);
  }

  story(epic: EpicFolder, page: Page): Found[] {
    const named = textField(page, 'epic');
    const isMismatch =
      page.fields.has('epic') && named !== epic.name && storyKey(named, '') !== storyKey(epic.name, '');
    return schemaProblems('story', page).concat(
      isMismatch &&
        error(
          'story-epic-mismatch',
          at(page, 'epic'),
          `epic is "${named}", which is not this folder`,
          epic.name,
        ),
      page.dependsOn.map((reference, index) => {
        const target = this.stories.get(storyKey(epic.name, reference));
        if (!target)
          return error(
            'story-dep-unresolved',
            at(page, 'depends_on', index),
            `depends on "${reference}", which is no story`,
            this.storyMeant(epic, reference),
          );
        const isForward = target.epic === epic && Number(target.page.nn) >= Number(page.nn);
        return (
          isForward &&
          error(
            'story-dep-forward',
            at(page, 'depends_on', index),
            `depends on "${reference}", which does not come before it`,
          )
        );
      }),
    );
  }

  epic(epic: EpicFolder): Found[] {
    const { page, name, nn } = epic;
    const twin = this.epics.get(epicKey(nn))?.[0];
    const duplicate =
      twin !== epic &&
      warning('epic-duplicate', epic, `${twin?.name} has the same number; renumber one of them`);
    if (!page) return [duplicate];
    const named = textField(page, 'epic');
    return [
      duplicate,
      ...schemaProblems('epic', page),
      page.fields.has('epic') &&
        epicKey(named) !== epicKey(nn) &&
        error('epic-nn-mismatch', at(page, 'epic'), `epic is "${named}", but the folder is "${name}"`, nn),
      ...dependenciesOf(page).map((reference, index) => {
        const meant = numberOf(reference) ?? /\d+/.exec(reference)?.[0];
        return (
          !this.epics.has(epicKey(reference)) &&
          error(
            'epic-dep-unresolved',
            at(page, 'depends_on', index),
            `depends on epic "${reference}", which does not exist`,
            this.epics.get(epicKey(meant))?.[0].nn,
          )
        );
      }),
    ];
  }
}

function loopProblems(
  code: string,
  nodes: [string, Page | undefined, string[]][],
  shown: Set<Page | undefined>,
): Found[] {
  const pages = new Map(nodes.map(([key, page]) => [key, page]));
  return findLoops(new Map(nodes.map(([key, , before]) => [key, before]))).map(({ members, text }) => {
    const page = members.map((key) => pages.get(key)).find((each) => shown.has(each));
    return page && error(code, at(page, 'depends_on'), `these depend on each other: ${text}`);
  });
}

/** Reports on `shown`, and resolves references against all epics. */
export function treeProblems(tree: EpicFolder[], shown: EpicFolder[], lax: boolean): Problem[] {
  const checker = new Checker(tree);
  const pages = new Set(shown.flatMap(({ page, stories }) => [page, ...stories]));
  return present([
    ...shown.flatMap((epic) => [
      ...readingProblems(epic),
      ...numberingProblems(epic),
      ...checker.epic(epic),
      ...present(
        epic.stories
          .map((story) => checker.story(epic, story))
          .filter((found) => found.some(Boolean))
          .flat(),
      ),
      ...(lax ? [] : sizeProblems(epic)),
    ]),
    ...loopProblems(
      'epic-dep-cycle',
      [...checker.epics].map(([key, [{ page }]]) => [key, page, dependenciesOf(page).map(epicKey)]),
      pages,
    ),
    ...loopProblems(
      'story-dep-cycle',
      [...(checker.looksAhead ? checker.stories : [])].map(([key, { epic, page }]) => [
        key,
        page,
        dependenciesOf(page).map((each) => storyKey(epic.name, each)),
      ]),
      pages,
    ),
  ]);
}
