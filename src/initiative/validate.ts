import { dirname, join, resolve } from 'node:path';
import { codeKey, Codes } from './codes.js';
import { planningProblems } from './flat/rules.js';
import { textField } from './front-matter.js';
import { byNumber, idKey, twoDigits } from './ids.js';
import { storiesOf, type Planning, type Requirement } from './model.js';
import { planningIn } from './planning.js';
import { error, nearest, warning, type Problem } from './problem.js';
import { sprintSpelling } from './status.js';
import { isInside, Store } from './store.js';
import { readInventory, usualInventory } from './v7/inventory.js';
import { treeProblems } from './v7/rules.js';
import { dependenciesOf, epicsFolderIn, findTree, readTree, type EpicFolder } from './v7/tree.js';

export interface ValidateRequest {
  /** What the other paths are relative to. */
  folder: string;
  store?: string;
  inventory?: string;
  coverageStrict?: boolean;
  lax?: boolean;
  epic?: string;
}

interface StorySummary {
  basename: string;
  nn: string;
  title: string;
  type: string;
  status: string;
  depends_on: string[];
  body_len: number;
}

interface EpicSummary {
  folder: string;
  nn: string;
  title: string;
  status: string;
  depends_on: string[];
  stories: StorySummary[];
}

/** What either layout gives for the report. */
interface Checked {
  format: string;
  /** Where a finding about the whole goes. */
  path: string;
  findings: Problem[];
  /** The names of all epics, and the summaries of those that were asked for. */
  names: string[];
  epics: EpicSummary[];
  requirements: Requirement[];
  /** What cites which codes. */
  citations: [string, string[]][];
}

function describeFolder({ name, nn, page, stories }: EpicFolder): EpicSummary {
  return {
    folder: name,
    nn: twoDigits(nn ?? 0),
    title: page ? textField(page, 'title') : '',
    status: page ? textField(page, 'status').toLowerCase() : '',
    depends_on: dependenciesOf(page),
    stories: stories.map((story) => ({
      basename: story.name,
      nn: twoDigits(story.nn ?? 0),
      title: textField(story, 'title'),
      type: textField(story, 'type').toLowerCase(),
      status: textField(story, 'status').toLowerCase(),
      depends_on: dependenciesOf(story),
      body_len: story.body.length,
    })),
  };
}

/** Parses no Markdown, which is what makes a large tree quick. */
function checkTree(
  store: Store,
  path: string,
  request: ValidateRequest,
  given: Requirement[] | undefined,
): Checked {
  const tree = readTree(store, path);
  const wanted = request.epic
    ?.trim()
    .replace(/[\\/]$/, '')
    .normalize()
    .toLowerCase();
  const shown = tree.filter(({ name }) => wanted === undefined || name.normalize().toLowerCase() === wanted);
  const { requirements, problems } = given
    ? { requirements: given, problems: [] }
    : usualInventory(store, dirname(path));
  const codes = new Codes(requirements.map(({ code }) => code));
  const isHidden = ({ path: file }: Problem) =>
    tree.some((epic) => isInside(epic.path, file) && !shown.includes(epic));
  return {
    format: 'v7',
    path,
    findings: [
      ...store.problems.filter((problem) => !isHidden(problem)),
      ...problems,
      ...treeProblems(tree, shown, request.lax ?? false),
    ],
    names: tree.map(({ name }) => name),
    epics: shown.map(describeFolder),
    requirements,
    citations: tree.flatMap((epic) =>
      epic.stories.map(({ name, text = '' }): [string, string[]] => [
        `${epic.name}/${name}`,
        codes.mentionedIn(text),
      ]),
    ),
  };
}

function checkPlanning(
  planning: Planning,
  path: string,
  request: ValidateRequest,
  given: Requirement[] | undefined,
): Checked {
  const wanted = request.epic && idKey(request.epic.trim().replace(/^epic[- ]?/i, ''));
  const shown = planning.epics.filter(({ id }) => wanted === undefined || idKey(id) === wanted);
  const others = planning.epics.filter((epic) => !shown.includes(epic));
  const findings = planningProblems({
    ...planning,
    epics: shown,
    // The other stories stay, so that dependencies on them resolve.
    unlistedStories: [...planning.unlistedStories, ...storiesOf({ epics: others })],
  });
  const own = new Set(
    storiesOf({ epics: shown }).flatMap(({ place, claims }) =>
      [place, ...claims].map((at) => `${at.path}:${at.line}`),
    ),
  );
  return {
    format: planning.format,
    path,
    findings: [
      ...planning.problems,
      ...findings.filter((each) => wanted === undefined || own.has(`${each.path}:${each.line}`)),
    ],
    names: planning.epics.map(({ id }) => `epic-${id}`),
    epics: shown.map((epic) => ({
      folder: `epic-${epic.id}`,
      nn: epic.id,
      title: epic.title,
      status: sprintSpelling(epic.status),
      depends_on: epic.dependsOn,
      stories: epic.stories.map((story) => ({
        basename: story.id,
        nn: story.id,
        title: story.title,
        type: story.type,
        status: sprintSpelling(story.status),
        depends_on: story.dependsOn,
        body_len: story.body.length,
      })),
    })),
    requirements: given ?? [...planning.requirements, ...planning.unlistedRequirements],
    citations: [
      ...storiesOf(planning)
        .filter(({ status }) => status !== 'cancelled')
        .map(({ id, covers }): [string, string[]] => [id, covers]),
      ...planning.epics.map(({ id, covers }): [string, string[]] => [`epic-${id}`, covers]),
    ],
  };
}

function check(request: ValidateRequest): Checked {
  const { folder, store: root = '.', inventory } = request;
  const given = inventory === undefined ? undefined : readInventory(resolve(folder, inventory), inventory);
  const probe = new Store(folder, root);
  const kind = probe.find(root);
  const store = kind === 'file' ? new Store(folder, dirname(root)) : probe;

  const tree = kind === 'folder' ? findTree(store) : undefined;
  if (tree !== undefined) return checkTree(store, tree, request, given);
  const planning = kind && planningIn(store, kind === 'file' ? root : undefined);
  if (planning && planning.format !== 'v7' && planning.epics.length + planning.problems.length > 0)
    return checkPlanning(planning, root, request, given);
  const empty = kind === 'folder' ? epicsFolderIn(store, root) : undefined;
  if (empty !== undefined) return checkTree(store, empty, request, given);

  const path = join(root, 'epics');
  const message =
    'there is no such folder, and no epics file in the usual places; name the folder that holds `epics` or epics.md';
  const findings = [
    ...store.problems,
    error('no-epics-dir', { path }, message, planning?.format === 'v7' ? join(root, '..') : undefined),
  ];
  return { format: 'v7', path, findings, names: [], epics: [], requirements: [], citations: [] };
}

function tally(stories: StorySummary[], key: 'status' | 'type'): Record<string, number> {
  const counts = new Map<string, number>();
  for (const story of stories) counts.set(story[key], (counts.get(story[key]) ?? 0) + 1);
  return Object.fromEntries(counts);
}

/** Checks a BMAD v7 tree, or else the flat files, in a store or its usual places. */
export function validateInitiative(request: ValidateRequest) {
  const { format, path, findings, names, epics, requirements, citations } = check(request);
  if (
    request.epic !== undefined &&
    epics.length === 0 &&
    !findings.some(({ code }) => code === 'no-epics-dir')
  ) {
    const meant = names.find((name) => name.includes(request.epic ?? '')) ?? nearest(request.epic, names);
    findings.push(error('epic-filter-not-found', { path }, `there is no epic "${request.epic}"`, meant));
  }

  const mentioned = new Map<string, string[]>();
  for (const [name, codes] of citations)
    for (const code of codes) mentioned.get(code)?.push(name) ?? mentioned.set(code, [name]);
  const citers = new Map([...mentioned].map(([code, by]) => [codeKey(code), by]));
  const coverage = requirements.map(({ code, text }) => ({
    code,
    text,
    covered_by: citers.get(codeKey(code)) ?? [],
  }));
  const missing = requirements.filter(({ code }) => !citers.has(codeKey(code)));
  for (const { code, place } of missing)
    findings.push(
      (request.coverageStrict ? error : warning)(
        'coverage-missing',
        format === 'v7' ? { path } : place,
        `no story mentions ${code}`,
      ),
    );

  const stories = epics.flatMap((epic) => epic.stories);
  const errors = findings.filter(({ level }) => level === 'error').length;
  return {
    report: {
      findings,
      summary: {
        epics: epics.map(({ stories: own, ...epic }) => ({
          ...epic,
          story_count: own.length,
          story_status_counts: tally(own, 'status'),
          stories: own,
        })),
        story_count: stories.length,
        story_status_counts: tally(stories, 'status'),
        story_type_counts: tally(stories, 'type'),
        errors,
        warnings: findings.length - errors,
        mentioned_requirements: [...mentioned.keys()].sort(),
        coverage_missing: missing.map(({ code }) => code).sort(),
      },
    },
    format,
    coverage: coverage.sort((a, b) => byNumber(a.code, b.code)),
  };
}

export type Validation = ReturnType<typeof validateInitiative>;
