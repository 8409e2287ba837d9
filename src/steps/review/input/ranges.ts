// What a person can name on the command line, as two commits. No ref, index or file of their clone changes.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { code } from '../../../base/markdown/escape.js';
import { HaltError } from '../../../domain/halt.js';
import { withScratchFolder } from '../../../systems/child-process/scratch.js';
import { commitTree, treeWithout } from '../../../systems/git/commits.js';
import { decodeText } from '../../../systems/git/decoding.js';
import { commitOfFilesNow } from '../../../systems/git/files-now.js';
import type { Git } from '../../../systems/git/git.js';
import { filesUnder } from '../../../systems/git/tree.js';
import { configAt } from '../../runtime/trusted-config.js';
import type { Range } from '../../runtime/verdict.js';

/** The first byte of each. */
const BYTE_ORDER_MARKS = [0xef, 0xfe, 0xff];

const commit = (git: Git, tree: string, parent: string) =>
  commitTree(git, tree, [parent], { subject: 'Change under review', trailers: {} });

export async function stagedRange(git: Git): Promise<Range> {
  const base = await git.commit('HEAD');
  const tree = await git.query(['write-tree']);
  if (tree) return { base, head: await commit(git, tree, base) };
  throw new HaltError(
    'bad-input',
    'The index holds a merge with conflicts.',
    'Resolve and stage them first.',
  );
}

/** Staged, unstaged and untracked files. */
export async function uncommittedRange(git: Git): Promise<Range> {
  return { base: await git.commit('HEAD'), head: await commitOfFilesNow(git) };
}

/** A change that adds these files and folders whole, as they are now. Its base may lack the config. */
export async function wholeFilesRange(git: Git, paths: string[]): Promise<Range & { trusted: string }> {
  const { base: trusted, head: now } = await uncommittedRange(git);
  const others = await treeWithout(git, `${now}^{tree}`, await filesUnder(git, [now], paths));
  const base = await commit(git, others, trusted);
  return { base, head: await commit(git, `${now}^{tree}`, base), trusted };
}

/** As git writes a range. A side that is left out is `HEAD`. */
export function parseRange(text: string): Range {
  const [base, head, ...more] = text.split(/\.{2,3}/);
  if (head !== undefined && more.length === 0) return { base: base || 'HEAD', head: head || 'HEAD' };
  throw new HaltError('bad-input', `${code(text)} is no range.`, 'Write it as `BASE..HEAD`.');
}

/** A branch, against the base branch of `origin`. */
export async function branchRange(git: Git, branch: string): Promise<Range> {
  const defaultHead = await git.findCommit('refs/remotes/origin/HEAD');
  if (!defaultHead) {
    throw new HaltError(
      'bad-input',
      'This clone does not know the default branch of `origin`.',
      'Give `--base` and `--head`, or run `git remote set-head origin --auto`.',
    );
  }
  const baseBranch = (await configAt(git, defaultHead))['base-branch'];
  return {
    base: baseBranch ? `origin/${baseBranch}` : defaultHead,
    head: (await git.findCommit(branch)) ?? (await git.findCommit(`origin/${branch}`)) ?? branch,
  };
}

/** A diff file, which may be yet to apply to a commit, or be in it already. */
export function diffRange(git: Git, file: { path: string; content: Buffer }, onto: string): Promise<Range> {
  const { path, content } = file;
  return withScratchFolder(async (folder) => {
    const known = await git.commit(onto);
    // PowerShell saves what git prints as UTF-16, and editors add a byte order mark or change the line ends.
    const text = BYTE_ORDER_MARKS.includes(content[0] ?? 0) ? Buffer.from(decodeText(content)) : content;
    if (!text.toString().trim()) return { base: known, head: known };
    const forms = [text, Buffer.from(text.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')];
    const [patch, env] = [join(folder, 'change.diff'), { GIT_INDEX_FILE: join(folder, 'index') }];
    await git.run(['read-tree', known], { env });

    let fault = '';
    for (const reverse of [[], ['--reverse']]) {
      for (const form of forms) {
        await writeFile(patch, form);
        const applied = await git.attempt(['apply', '--cached', '--whitespace=nowarn', ...reverse, patch], {
          env,
        });
        fault ||= applied.stderr;
        if (applied.code !== 0) continue;
        const other = await commit(git, await git.run(['write-tree'], { env }), known);
        if (reverse.length === 0) return { base: known, head: other };
        return { base: other, head: await commit(git, `${known}^{tree}`, other) };
      }
    }
    throw new HaltError(
      'bad-input',
      `${code(path)} does not apply to ${code(onto)}: ${fault}`,
      'Give a unified diff, and name the commit that it was made from with `--base`.',
    );
  });
}
