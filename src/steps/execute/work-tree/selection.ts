import { posix } from 'node:path';
import { atMost } from '../../../base/markdown/blocks.js';
import { code } from '../../../base/markdown/escape.js';
import { folderOf, isFixture, isLockfile, nameOf } from '../../../base/paths.js';
import { declaredBy } from '../../../domain/plan/declared-paths.js';
import { restoreTree } from '../../../systems/git/checkout.js';
import { treeWithout } from '../../../systems/git/commits.js';
import { changedPaths } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { ignoredAmong, stageFiles, uncommittable } from '../../../systems/git/staging.js';
import { pathsAt } from '../../../systems/git/tree.js';
import type { Answer } from '../engineer/answer.js';
import type { Checker } from '../task-loop/checker.js';
import { listedPaths } from '../task-loop/evidence.js';
import type { GitState } from './git-state.js';

const MAX_NAMED = 20;
/** Left by shells, editors and merges. This decides only where the agent gives no list. */
const LITTER =
  /(?:^|\/)(?:nohup\.out|\.DS_Store|Thumbs\.db|npm-debug\.log|yarn-error\.log)$|(?:\.orig|\.rej|\.sw[op]|\.pyc|~)$/;

export const named = (paths: string[]): string => atMost(MAX_NAMED, paths.map(code)).join(', ');

export interface SelectionInput {
  checkout: Git;
  checker: Checker;
  /** The tree that the agent found. */
  start: string;
  /** The files that the plan names for this work. */
  planned: string[];
  /** Halts if the checks may not run on a tree. */
  beforeChecks: (tree: string) => Promise<void>;
}

/** The tree to commit, or what to ask the agent first. */
export type Selection = { tree: string; leftOut: string[] } | { question: string };

/** Tells the agent's work from whatever else is in the checkout, over all its tries at one assignment. */
export class FileSelection {
  /** On a second try, an agent lists only what it changed in that one. */
  private readonly listed: string[] = [];
  private readonly leftOut = new Set<string>();
  private hasAsked = false;

  constructor(private readonly input: SelectionInput) {}

  /** Afterwards the checkout shows the tree that is given, or all the files if there is a question. */
  async select({ files = [] }: Answer, { forced, setAside }: GitState): Promise<Selection> {
    const { checkout, start } = this.input;
    const claimed = listedPaths(checkout, files);
    this.listed.push(...claimed);

    // Epicline's own rules ignore what the set-up wrote. They must not hide what the agent says is its work.
    const ignored = [...(await ignoredAmong(checkout, claimed))].filter(([path]) => !forced.includes(path));
    const hidden = ignored.filter(([, source]) => nameOf(source) === '.gitignore').map(([path]) => path);
    const wanted = ignored.map(([path]) => path).filter((path) => !hidden.includes(path));
    const whole = await stageFiles(checkout, start, [...forced, ...wanted]);

    const strays = await this.straysIn(whole);
    const changed = await changedPaths(checkout, start, whole);
    const untrue = claimed.filter((path) => !hidden.includes(path) && !changed.some(declaredBy([path])));
    const questions = [
      // A commit's claim cannot be taken back. After this one chance, gate 1 judges it.
      changed.length > 0 &&
        untrue.length > 0 &&
        `Git sees no change in ${named(untrue)}, which the answer lists as changed.`,
      strays.unexplained.length > 0 &&
        `These new files are not in your list: ${named(strays.unexplained)}. List those that belong to the work, and delete the others. What stays unlisted is left out of the commit.`,
      hidden.length > 0 &&
        `Git ignores ${named(hidden)}, which you list. Change \`.gitignore\` if that belongs in the repository. If not, take it off your list.`,
      ...setAside.map(
        ({ name, commit }) =>
          `You left work in ${code(name)}, as commit ${commit}. Only the files of the checkout count, so bring in what belongs to the work.`,
      ),
    ].filter(Boolean);
    if (questions.length > 0 && !this.hasAsked) {
      this.hasAsked = true;
      await restoreTree(checkout, whole);
      return { question: questions.join('\n') };
    }

    if (hidden.length > 0)
      throw uncommittable(
        `The agent lists ${named(hidden)} as its work, but \`.gitignore\` keeps that out of git.`,
        'Correct `.gitignore`, or tell the agent what not to commit: `/sprint-resume <guidance>`.',
      );
    if (setAside.length > 0)
      throw uncommittable(
        `The agent left work in ${named(setAside.map(({ name }) => name))}, and not in the files.`,
      );
    const tree = await treeWithout(checkout, whole, strays.all);
    if (tree !== whole) await restoreTree(checkout, tree);
    for (const path of strays.all) this.leftOut.add(path);
    const kept = changed.filter((path) => !strays.all.includes(path));
    return { tree, leftOut: [...this.leftOut].filter((path) => !kept.includes(path)) };
  }

  /** The new files that nobody has named. A moved file is not new, and a lockfile goes with its manifest. */
  private async unnamedIn(tree: string): Promise<string[]> {
    const { checkout, start, planned } = this.input;
    const added = await checkout.list([
      'diff-tree',
      '-r',
      '-z',
      '--name-only',
      '-M',
      '--diff-filter=A',
      start,
      tree,
    ]);
    const isNamed = declaredBy([...this.listed, ...planned]);
    const isListed = declaredBy(this.listed);
    return added.filter((path) => !isLockfile(path) && !(LITTER.test(path) ? isListed : isNamed)(path));
  }

  /** The new files that are not the agent's work, and those of them that the checks do not explain. */
  private async straysIn(whole: string): Promise<{ all: string[]; unexplained: string[] }> {
    const unnamed = await this.unnamedIn(whole);
    if (this.listed.length > 0) {
      const written = await this.writtenByChecks(whole, unnamed);
      const isSnapshot = (path: string) => written.includes(path) && isFixture(path);
      return {
        all: unnamed.filter((path) => !isSnapshot(path)),
        unexplained: unnamed.filter((path) => !written.includes(path)),
      };
    }

    // Without a list, a new file is the agent's work unless the checks write it.
    const litter = unnamed.filter((path) => LITTER.test(path));
    const tree = await treeWithout(this.input.checkout, whole, litter);
    const suspects = await this.touchedByChecks(
      tree,
      unnamed.filter((path) => !litter.includes(path) && !isFixture(path)),
    );
    return { all: [...litter, ...(await this.writtenByChecks(tree, suspects))], unexplained: [] };
  }

  /** A formatter touches files too, so this is only a suspicion. Where such files are tracked, as in `dist/`, there is none. */
  private async touchedByChecks(tree: string, paths: string[]): Promise<string[]> {
    if (paths.length === 0) return [];
    const touched = await this.probe(tree, paths);
    if (touched.length === 0) return [];
    const kindOf = (path: string) => folderOf(path) + posix.extname(path);
    const tracked = new Set(
      (await pathsAt(this.input.checkout, this.input.start)).filter(folderOf).map(kindOf),
    );
    return touched.filter((path) => !tracked.has(kindOf(path)));
  }

  /** Runs the checks without these files, and gives those that come back. */
  private async writtenByChecks(tree: string, paths: string[]): Promise<string[]> {
    if (paths.length === 0) return [];
    return this.probe(await treeWithout(this.input.checkout, tree, paths), paths);
  }

  private async probe(tree: string, paths: string[]): Promise<string[]> {
    const { checkout, checker, beforeChecks } = this.input;
    await beforeChecks(tree);
    await restoreTree(checkout, tree);
    return checker.filesWritten(tree, paths);
  }
}
