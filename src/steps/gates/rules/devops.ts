import { without } from '../../../base/collections.js';
import { isBorrowed, isFixture } from '../../../base/paths.js';
import type { Observation } from '../../../domain/findings/finding.js';
import { bothSides } from '../change.js';
import type { Rule } from '../rule.js';
import { deploymentFaults, dockerfileFaults } from './devops/containers.js';
import { workflowFaults } from './devops/workflows.js';

const READERS: [path: RegExp, faults: (text: string) => Observation[]][] = [
  [/^\.github\/workflows\/[^/]*\.ya?ml$|(?:^|\/)action\.ya?ml$/i, workflowFaults],
  [
    /(?:^|\/)(?:(?:Docker|Container)file(?:[.-](?!md$|\w*ignore$)[\w.-]+)?|[\w.-]+\.[dD]ockerfile)$/,
    dockerfileFaults,
  ],
  [/\.ya?ml$/, deploymentFaults],
];

function readerOf(path: string) {
  // Whatever lies under .github can run, so no folder's name excuses it there.
  if (!path.startsWith('.github/') && (isBorrowed(path) || isFixture(path))) return undefined;
  return READERS.find(([pattern]) => pattern.test(path))?.[1];
}

function faultsIn(path: string, text: string): Observation[] {
  return (readerOf(path)?.(text) ?? []).map((fault) => ({ ...fault, path }));
}

/** A new version of an action that was never pinned is the same fault, and so is a step that moves. */
function identityOf({ rule, severity, proof, summary }: Observation): string {
  const what = rule === 'unpinned-action' ? proof?.replace(/@.*/, '') : proof?.replace(/\s/g, '');
  return [rule, severity, what ?? summary].join();
}

export const devops: Rule = {
  name: 'devops',
  gates: [2, 3],
  async run(change) {
    const sides = await bothSides(change, (path) => readerOf(path) !== undefined);
    const compared = sides.map(({ file, before, after }) => {
      const [old, now] = [faultsIn(file.oldPath, before), faultsIn(file.path, after)];
      // Of two faults that look alike, the one on an added line is the new one.
      const added = new Set(file.added.map(({ number }) => number));
      now.sort((a, b) => Number(added.has(a.line ?? 0)) - Number(added.has(b.line ?? 0)));
      return { gained: without(now, old, identityOf), lost: without(old, now, identityOf) };
    });
    return without(
      compared.flatMap(({ gained }) => gained),
      compared.flatMap(({ lost }) => lost),
      identityOf,
    );
  },
};
