// The states of the code in which the new tests must fail.
import { groupBy } from '../../../base/collections.js';
import type { PathTest } from '../../../base/globs.js';
import { isLockfile } from '../../../base/paths.js';
import { treeReverting } from '../../../systems/git/revert.js';
import { bothSides } from '../change.js';
import type { Change } from '../rule.js';
import { isManifest } from '../rules/dependencies/manifests.js';
import { withInlineTests } from '../rules/test-integrity/index.js';
import { applyEdits, emptyingEdits, type Edit, type Emptying } from './emptying/index.js';
import type { ChangedFunction } from './new-logic.js';
import type { Variant } from './variant-runner.js';

/** What is done to one function. `revert` puts an old function back as it was. */
export interface Removal {
  target: ChangedFunction;
  how: Emptying | 'revert';
}

export function editsOf({ target: { source, node, old }, how }: Removal): Edit[] | undefined {
  if (how === 'revert') return old && [{ start: node.start, end: node.end, text: old.text }];
  return emptyingEdits(source.language, node, how);
}

function editedTexts(removals: Removal[]): Map<string, string> {
  const bySource = groupBy(removals, ({ target }) => target.source);
  return new Map(
    [...bySource].map(([{ path, text }, own]) => [
      path,
      applyEdits(
        text,
        own.flatMap((each) => editsOf(each) ?? []),
      ),
    ]),
  );
}

export function variantWithout({ to }: Change, removals: Removal[]): Variant {
  return { tree: to, texts: editedTexts(removals) };
}

/**
 * Every file of the product as it was at the base, which also takes back what lies outside functions. A new file
 * with functions stays, emptied, so that its tests still load.
 */
export async function revertedVariant(
  change: Change,
  isTestSide: PathTest,
  functions: ChangedFunction[],
): Promise<Variant> {
  const added = new Set(change.files.filter(({ status }) => status === 'added').map(({ path }) => path));
  const inNewFiles = functions.filter(({ source }) => added.has(source.path));
  const texts = editedTexts(inNewFiles.map((target) => ({ target, how: 'nothing' })));
  const stays = (path: string) => isTestSide(path) || isManifest(path) || isLockfile(path) || texts.has(path);
  const tree = await treeReverting(change.git, change.from, change.to, (path) => !stays(path));

  for (const { file, before, after } of await bothSides(
    change,
    (path) => path.endsWith('.rs') && !stays(path),
  )) {
    const isPlain = file.status === 'changed' && file.kind === 'text' && file.path === file.oldPath;
    if (isPlain) texts.set(file.path, await withInlineTests(before, after));
  }
  return { tree, texts };
}
