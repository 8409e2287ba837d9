import { code } from '../../../base/markdown/escape.js';
import { diff } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { addedPackages } from '../../gates/index.js';
import type { Assignment, Brief } from '../build-request.js';
import { unplannedDependency } from '../engineer/answer.js';

/** Registries treat `-`, `_` and `.` alike, or people do. */
function normal(name: string): string {
  return name.toLowerCase().replace(/[_.]/g, '-');
}

/** The halt that came before is left out, since it names the very package. */
function plannedWords(brief: Brief, { text }: Assignment): Set<string> {
  const { story, documents, everyTask, remarks, guidance } = brief;
  const plan = [text, story?.text, everyTask, remarks, guidance, ...documents.map((each) => each.text)].join(
    '\n',
  );
  return new Set(plan.match(/@?\w+(?:[./-]\w+)*/g)?.map(normal));
}

/** Types go with their package, and people call a Go module by the end of its path. */
function spellingsOf(name: string): string[] {
  const path = name.replace(/\/v\d+$/, '').split('/');
  const isShortened = name.startsWith('@types/') || path[0]?.includes('.');
  return [name, ...(isShortened ? path.map((_, index) => path.slice(index).join('/')) : [])].map(normal);
}

/** In a merge, a package is new only if neither parent has it. */
async function newPackages(git: Git, parents: string[], tree: string) {
  const [first = [], ...others] = await Promise.all(
    parents.map(async (parent) => addedPackages(git, parent, tree, await diff(git, parent, tree))),
  );
  return first.filter(({ name }) => others.every((added) => added.some((each) => each.name === name)));
}

/** Halts if a manifest gains a package that neither the plan nor a maintainer has named. */
export async function requirePlannedPackages(
  git: Git,
  { parents, tree }: { parents: string[]; tree: string },
  brief: Brief,
  assignment: Assignment,
): Promise<void> {
  const added = await newPackages(git, parents, tree);
  if (added.length === 0) return;
  const planned = plannedWords(brief, assignment);
  const unplanned = added.filter(({ name }) => !spellingsOf(name).some((word) => planned.has(word)));
  if (unplanned.length === 0) return;
  const names = unplanned.map(({ name, path }) => `${code(name)} to ${code(path)}`).join(', ');
  throw unplannedDependency(
    `For ${assignment.name}, the agent added ${names}, which the plan does not name.`,
  );
}
