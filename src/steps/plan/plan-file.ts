import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { listFaults, parseYaml } from '../../base/yaml/document.js';
import type { Granularity } from '../../domain/config/plan.js';
import { HaltError } from '../../domain/halt.js';
import { planFaults, plannedStories, planSchema, type Plan } from '../../domain/plan/plan.js';
import { isPlanningFile } from '../../plan-formats/index.js';
import { planFromSources } from '../../plan-formats/to-plan/index.js';
import { pathsAt } from '../../systems/git/tree.js';
import { openClone, type Context } from '../runtime/context.js';
import type { Job } from '../runtime/job.js';
import { codeFaults, coverageFaults, evidenceFaults, gherkinFaults, sizeFaults } from './checking/faults.js';
import { gherkinIn, loadGherkin } from './checking/gherkin.js';

export function readInput({ folder }: Pick<Context, 'folder'>, path: string, what: string): Promise<Buffer> {
  return readFile(resolve(folder, path)).catch(() => {
    throw new HaltError('bad-input', `The file ${path} cannot be read.`, `Give the path of ${what}.`);
  });
}

function badPlan(path: string, faults: string[], mend = 'Correct the file.'): HaltError {
  return new HaltError(
    'bad-plan',
    `${path} is not a valid plan: ${listFaults(faults)}.`,
    `${mend} Nothing was created.`,
  );
}

/** Whether a path is one for `epicline import`. Any other is taken for a plan file. */
export function isPlanning({ folder }: Pick<Context, 'folder'>, path: string): boolean {
  const isFolder = statSync(resolve(folder, path), { throwIfNoEntry: false })?.isDirectory();
  return (
    isFolder ||
    /\.(?:md|markdown)$|sprint[-_ ]?status[^/]*\.ya?ml$/i.test(path) ||
    isPlanningFile(path, folder)
  );
}

/** Planning files come with their own `warnings`, and are not held to the rules for a plan file. */
export async function readPlanFrom(
  context: Pick<Context, 'folder'>,
  path: string,
  options: { before?: Plan; force?: boolean } = {},
): Promise<{ plan: Plan; warnings?: string[] }> {
  if (isPlanning(context, path)) return planFromSources(context.folder, path, options);
  const parsed = parseYaml(await readInput(context, path, 'a JSON or YAML plan file'), planSchema);
  const faults = parsed.faults ?? planFaults(parsed.value);
  if (!parsed.faults && faults.length === 0) return { plan: parsed.value };
  throw badPlan(path, faults);
}

/**
 * Refuses what a person's plan gets wrong, and gives warnings for what is their choice: the size of a Story, and
 * whether to trace requirements at all.
 */
export async function checkPlanFile(
  { context, snapshot }: Job,
  plan: Plan,
  { from, force, granularity }: { from: string; force: boolean; granularity: Granularity },
): Promise<string[]> {
  const stories = plannedStories(plan);
  const traces = stories.some(({ covers }) => covers.length > 0);
  const criteria = stories
    .flatMap((story) => [story, ...story.tasks])
    .flatMap(({ acceptance = [] }) => acceptance);
  const hasGherkin = criteria.some((each) => gherkinIn(each).length > 0);
  const faults = [
    ...(traces ? coverageFaults(plan) : []),
    ...(hasGherkin ? gherkinFaults(plan, await loadGherkin()) : []),
  ];
  if (plan.requirements.some(({ evidence }) => evidence?.length)) {
    const { head } = snapshot.baseBranch;
    faults.push(...evidenceFaults(plan, await pathsAt((await openClone(context, head)).git, head)));
  }
  if (faults.length > 0 && !force)
    throw badPlan(from, faults, 'Correct the file, or use `force` to take it as it is.');
  return [
    ...faults,
    ...(traces ? [] : coverageFaults(plan)),
    ...codeFaults(plan),
    ...sizeFaults(stories, granularity),
  ];
}
