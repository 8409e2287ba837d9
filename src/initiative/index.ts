import { join, resolve } from 'node:path';
import { blocks, count, table } from '../markdown/blocks.js';
import { fence, inline } from '../markdown/escape.js';
import { mentionedCodes, readInventory } from './inventory.js';
import { dependenciesOf, field, numbered, treeProblems, type Problem } from './rules.js';
import { numberOf, readTree, type EpicFolder, type Page } from './tree.js';

export interface ValidateRequest {
  /** What the other paths are relative to. */
  folder: string;
  store: string | undefined;
  inventory: string | undefined;
  coverageStrict: boolean;
  lax: boolean;
  epic: string | undefined;
}

function tally(pages: Page[], key: string): Record<string, number> {
  const counts = new Map<string, number>();
  for (const page of pages) counts.set(field(page, key), (counts.get(field(page, key)) ?? 0) + 1);
  return Object.fromEntries(counts);
}

function describeEpic(epic: EpicFolder) {
  const stories = numbered(epic);
  return {
    folder: epic.name,
    nn: numberOf(epic.name) ?? '',
    title: epic.page ? field(epic.page, 'title') : '',
    status: epic.page ? field(epic.page, 'status') : '',
    depends_on: epic.page ? dependenciesOf(epic.page) : [],
    story_count: stories.length,
    story_status_counts: tally(stories, 'status'),
    stories: stories.map((story) => ({
      basename: story.name,
      nn: story.nn,
      title: field(story, 'title'),
      type: field(story, 'type'),
      status: field(story, 'status'),
      depends_on: dependenciesOf(story),
      body_len: story.body.length,
    })),
  };
}

/** Checks a BMAD v7 planning tree. */
export async function validateInitiative(request: ValidateRequest) {
  const { folder, store = '.', coverageStrict, lax } = request;
  const inventory =
    request.inventory === undefined ? [] : await readInventory(resolve(folder, request.inventory));
  const tree = await readTree(folder, store);
  const epics = tree ?? [];
  const shown = epics.filter(({ name }) => request.epic === undefined || name === request.epic);

  const path = join(store, 'epics');
  const mentioned = new Set(epics.flatMap(numbered).flatMap(({ body }) => mentionedCodes(body)));
  const missing = inventory.filter((code) => !mentioned.has(code));
  const findings: Problem[] = treeProblems(epics, shown, lax);
  if (!tree) {
    findings.push({
      level: 'error',
      code: 'no-epics-dir',
      message: 'there is no such folder; name the folder that holds `epics`',
      path,
    });
  } else if (request.epic !== undefined && shown.length === 0) {
    findings.push({
      level: 'error',
      code: 'epic-filter-not-found',
      message: `there is no epic folder "${request.epic}"`,
      path,
    });
  }
  for (const code of missing) {
    findings.push({
      level: coverageStrict ? 'error' : 'warning',
      code: 'coverage-missing',
      message: `no story mentions ${code}`,
      path,
    });
  }

  const stories = shown.flatMap(numbered);
  const errors = findings.filter(({ level }) => level === 'error').length;
  return {
    findings,
    summary: {
      epics: shown.map(describeEpic),
      story_count: stories.length,
      story_status_counts: tally(stories, 'status'),
      story_type_counts: tally(stories, 'type'),
      errors,
      warnings: findings.length - errors,
      mentioned_requirements: [...mentioned].sort(),
      coverage_missing: missing,
    },
  };
}

export type Validation = Awaited<ReturnType<typeof validateInitiative>>;

export function treeText({ summary }: Validation): string {
  return summary.epics
    .flatMap(({ folder, status, stories }) => [
      `${folder} (epic, ${status})`,
      ...stories.map((story) => `  ${story.basename} (${story.type}, ${story.status})`),
    ])
    .join('\n');
}

export function renderValidation(validation: Validation): string {
  const { findings, summary } = validation;
  return blocks(
    `## Planning files: ${count(summary.errors, 'error')}, ${count(summary.warnings, 'warning')}`,
    table(
      ['Level', 'Code', 'Where', 'Problem'],
      findings.map(({ level, code, path, message }) => [level, code, inline(path), inline(message)]),
    ),
    summary.epics.length > 0 && fence(treeText(validation)),
  );
}
