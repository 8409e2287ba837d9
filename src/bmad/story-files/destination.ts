import { code } from '../../base/markdown/escape.js';
import { inStyle } from '../../domain/commit-style.js';
import { HaltError } from '../../domain/halt.js';
import { openClone, type Context } from '../../steps/runtime/context.js';
import { commitStyleAt } from '../../steps/runtime/conventions/commit-style.js';
import { Git } from '../../systems/git/git.js';
import { repositoryUrl } from '../../systems/github/client/connection.js';
import { openPull, openPullsFrom, updatePull } from '../../systems/github/pulls/pulls.js';
import { readMainBranches } from '../../systems/github/repository/branches.js';

/** Where the work on story files starts from and goes to. */
export interface Destination {
  git: Git;
  /** The commit that the config, the prompts and the checks come from. */
  trusted: string;
  base: { name: string; head: string };
  /** The address under which files are shown, less the commit. */
  blobs?: string;
  /** Gives the branch's head, if it exists. With `toWrite`, it first makes sure that the branch can be moved. */
  open: (branch: string, toWrite: boolean) => Promise<string | undefined>;
  push: (branch: string, head: string) => Promise<void>;
  /** Opens or updates the pull request and returns its number. An open one gets the new text only if `isNews`. */
  openStoryPull?: (branch: string, pull: { title: string; text: string; isNews: boolean }) => Promise<number>;
}

/** The branch that is checked out, unless it is a story's own. */
async function workingBranch(git: Git): Promise<string | undefined> {
  const name = await git.query(['symbolic-ref', '--quiet', '--short', 'HEAD']);
  return name?.startsWith('story/') ? undefined : name;
}

/** A branch on GitHub, and a pull request into the base branch, or into a further one that the job checked out. */
export async function onGitHub(context: Context): Promise<Destination> {
  const { github } = context;
  const { defaultBranch, baseBranch } = await readMainBranches(github);
  const { git, remote } = await openClone(context, defaultBranch.head, baseBranch.head);
  const headOf = async (branch: string) => {
    const head = (await remote.refs(`refs/heads/${branch}`)).get(`refs/heads/${branch}`);
    if (head) await remote.fetch(head);
    return head;
  };
  const name = await workingBranch(git);
  const head = name && name !== defaultBranch.name ? await headOf(name) : undefined;
  const base = name && head ? { name, head } : baseBranch;
  return {
    git,
    trusted: defaultBranch.head,
    base,
    blobs: `${repositoryUrl(github.connection)}/blob`,
    async open(branch, toWrite) {
      const pushed = await headOf(branch);
      if (toWrite) await remote.checkPushAccess(branch, pushed ?? base.head);
      return pushed;
    },
    push: (branch, commit) => remote.push({ [branch]: commit }),
    async openStoryPull(branch, { title, text, isNews }) {
      const pulls = await openPullsFrom(github, `${github.owner}:${branch}`);
      const open = pulls.find((pull) => pull.base.ref === base.name);
      if (!open) {
        const style = await commitStyleAt(git, defaultBranch.head);
        return openPull(github, {
          head: branch,
          base: base.name,
          title: inStyle(style, 'feat', title),
          text,
        });
      }
      if (isNews) await updatePull(github, open.number, undefined, text);
      return open.number;
    },
  };
}

async function localBase(git: Git): Promise<string> {
  if (!(await git.query(['symbolic-ref', '--quiet', 'HEAD']))) return 'HEAD';
  const name = await workingBranch(git);
  if (name) return name;
  throw new HaltError(
    'bad-input',
    "A story's own branch is checked out.",
    'Name the branch that it merges into with --base.',
  );
}

/** A branch of a person's clone. Their files change only if they have that very branch checked out. */
export async function inClone(folder: string, given: string | undefined): Promise<Destination> {
  const git = await Git.open(folder);
  const name = given ?? (await localBase(git));
  const head = await git.commit(name);
  return {
    git,
    trusted: head,
    base: { name, head },
    open: (branch) => git.findCommit(`refs/heads/${branch}`),
    async push(branch, commit) {
      const isShown = (await git.query(['symbolic-ref', '--quiet', 'HEAD'])) === `refs/heads/${branch}`;
      // Both refuse anything but a fast-forward.
      const { code: status, stderr } = await git.attempt(
        isShown
          ? ['merge', '--quiet', '--ff-only', commit]
          : ['fetch', '--quiet', '--no-write-fetch-head', '.', `${commit}:refs/heads/${branch}`],
      );
      if (status === 0) return;
      throw new HaltError(
        'push-refused',
        `${code(branch)} could not be moved: ${stderr}`,
        `The work is the commit ${commit}. Merge it yourself.`,
      );
    },
  };
}
