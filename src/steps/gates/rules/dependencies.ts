import type { Observation } from '../../../domain/findings/finding.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { toChange } from '../change.js';
import type { Rule } from '../rule.js';
import { lineNaming, newPackages, packageChanges, type PackageChange } from './dependencies/changes.js';
import { lockfilesOutOfStep } from './dependencies/lockfiles.js';
import { asOneNote } from './dependencies/notes.js';

/** A repository or a download, which no registry stands behind. */
const OUTSIDE_REGISTRY = /^@?(?:git[+:@]|github:|https?:)/;

function describe({ file, name, from, to = '' }: PackageChange): Observation {
  const isForeign = OUTSIDE_REGISTRY.test(to);
  return {
    rule: from === undefined ? 'dependency-added' : 'dependency-upgraded',
    severity: isForeign ? 'MEDIUM' : 'LOW',
    path: file.path,
    line: lineNaming(file, name),
    summary:
      from === undefined ? `${name} ${to} is a new dependency.` : `${name} goes from ${from} to ${to}.`,
    fix: isForeign
      ? 'Take a released version from the registry, or pin a commit.'
      : from === undefined
        ? 'Make sure that it is needed, and is the package that was meant.'
        : 'Read its release notes for what breaks.',
  };
}

export const dependencies: Rule = {
  name: 'dependencies',
  gates: [2, 3],
  async run(change) {
    const changes = await packageChanges(change);
    const upgraded = changes.filter(({ from, to }) => from !== undefined && to !== undefined);
    const added = await newPackages(change, changes);
    const notes = [...added, ...upgraded].map(describe);
    return [
      ...(await lockfilesOutOfStep(change, changes)),
      ...asOneNote(notes.filter(({ severity }) => severity === 'MEDIUM')),
      ...asOneNote(notes.filter(({ severity }) => severity === 'LOW')),
    ];
  },
};

/** The direct dependencies that a manifest newly names. Both sides may be commits or trees. */
export async function addedPackages(
  git: Git,
  from: string,
  to: string,
  files: ChangedFile[],
): Promise<{ name: string; path: string }[]> {
  const change = toChange({ git, from, to, files });
  const added = await newPackages(change, await packageChanges(change));
  return added.map(({ name, file }) => ({ name, path: file.path }));
}
