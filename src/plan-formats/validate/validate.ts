import { dirname, join, resolve } from 'node:path';
import { countsOf } from '../../base/collections.js';
import { checkPlanning } from './check.js';
import { checkTree } from '../formats/bmad-v7/check.js';
import { epicsFolderIn, findTree } from '../formats/bmad-v7/tree.js';
import type { Checked, StorySummary, ValidateRequest } from './checked.js';
import { codeKey, withUniqueCodes } from '../codes.js';
import { byNumber } from '../ids.js';
import { error, nearest, warning } from '../problem.js';
import { Store } from '../store.js';
import { uncoveredWarnings } from './uncovered.js';

// These two load zod and both Markdown parsers, which takes as long as checking thousands of stories of a v7 tree.
const loadFormats = () => import('../planning.js');
const loadInventory = async (absolute: string, path: string) =>
  (await import('../formats/bmad-v7/inventory.js')).readInventory(absolute, path);

async function check(request: ValidateRequest): Promise<Checked> {
  const { folder, store: root = '.', inventory } = request;
  const given =
    inventory === undefined ? undefined : await loadInventory(resolve(folder, inventory), inventory);
  const probe = new Store(folder, root);
  const kind = probe.find(root);
  const store = kind === 'file' ? new Store(folder, dirname(root)) : probe;

  const tree = kind === 'folder' ? findTree(store) : undefined;
  if (tree !== undefined) return checkTree(store, tree, request, given);
  const { planningIn, unreadFormatAt } = await loadFormats();
  const planning = kind && planningIn(store, kind === 'file' ? root : undefined);
  if (planning && planning.format !== 'v7' && planning.epics.length + planning.problems.length > 0)
    return checkPlanning(given ? planning : withUniqueCodes(planning), root, request, given);
  const empty = kind === 'folder' ? epicsFolderIn(store, root) : undefined;
  if (empty !== undefined) return checkTree(store, empty, request, given);

  const path = join(root, 'epics');
  const message =
    unreadFormatAt(root, folder) ??
    'there is no such folder, and no epics file in the usual places; name the folder that holds `epics` or epics.md';
  const findings = [
    ...store.problems,
    error('no-epics-dir', { path }, message, planning?.format === 'v7' ? join(root, '..') : undefined),
  ];
  return { format: 'v7', path, findings, names: [], epics: [], requirements: [], citations: [] };
}

function tally(stories: StorySummary[], key: 'status' | 'type'): Record<string, number> {
  return Object.fromEntries(countsOf(stories.map((story) => story[key])));
}

/** Checks a BMAD v7 tree, or else a plan in any other format, in a store or its usual places. */
export async function validateInitiative(request: ValidateRequest) {
  const { format, path, findings, names, epics, requirements, citations } = await check(request);
  if (
    request.epic !== undefined &&
    epics.length === 0 &&
    !findings.some(({ code }) => code === 'no-epics-dir')
  ) {
    const meant = names.find((name) => name.includes(request.epic ?? '')) ?? nearest(request.epic, names);
    findings.push(error('epic-filter-not-found', { path }, `there is no epic "${request.epic}"`, meant));
  }

  const mentioned = new Map<string, string[]>();
  for (const [name, codes] of citations) {
    for (const code of codes) {
      if (!mentioned.has(code)) mentioned.set(code, []);
      mentioned.get(code)?.push(name);
    }
  }
  const citers = new Map([...mentioned].map(([code, by]) => [codeKey(code), by]));
  const coverage = requirements.map(({ code, text }) => ({
    code,
    text,
    covered_by: citers.get(codeKey(code)) ?? [],
  }));
  const missing = requirements.filter(({ code }) => !citers.has(codeKey(code)));
  // BMAD's validator gives a finding for each code, and its users count them.
  if (format === 'v7' || request.coverageStrict) {
    const problem = request.coverageStrict ? error : warning;
    for (const { code, place } of missing)
      findings.push(
        problem('coverage-missing', format === 'v7' ? { path } : place, `no story mentions ${code}`),
      );
  } else findings.push(...uncoveredWarnings(missing, requirements));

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

export type Validation = Awaited<ReturnType<typeof validateInitiative>>;
