import { HaltError } from '../../domain/halt.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import type { Environment } from '../../systems/child-process/environment.js';
import { withLinkedFiles, withScratchCheckout, withSwitchedWorkspace } from '../../systems/git/checkout.js';
import { Git } from '../../systems/git/git.js';
import { Remote, type BranchUpdates } from '../../systems/git/remote.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { repositoryUrl } from '../../systems/github/client/connection.js';

/** What an action or the command line gives to a step. */
export interface Context {
  github: GitHub;
  /** Where the clone is, for the steps that need one. */
  folder: string;
  /** Whether the clone is a job's workspace, whose files may be switched. A person's clone never is. */
  ownsWorkspace: boolean;
  agentKey: string | undefined;
  checksEnv: Environment;
  dryRun: boolean;
  /** The page of the workflow run. */
  link: string | undefined;
  log: (text: string) => void;
}

export interface Clone {
  git: Git;
  remote: Remote;
}

const clones = new WeakMap<GitHub, Clone & { folder: string }>();

/** Opens the clone, and makes sure that it has these commits. */
export async function openClone(
  { folder, github }: Context,
  ...commits: (string | undefined)[]
): Promise<Clone> {
  let clone = clones.get(github);
  if (clone?.folder !== folder) {
    const git = await Git.open(folder);
    const remote = new Remote(git, `${repositoryUrl(github.connection)}.git`, github.connection.token);
    clone = { folder, git, remote };
    clones.set(github, clone);
  }
  await clone.remote.fetch(...commits);
  return { git: clone.git, remote: clone.remote };
}

/** Calls `use` with a checkout of the commit, which an agent or the checks may change. */
export function withWorkingCopy<T>(
  context: Pick<Context, 'ownsWorkspace'> & Partial<Pick<Context, 'github'>>,
  git: Git,
  commit: string,
  use: (checkout: Git) => Promise<T>,
) {
  const withCheckout = context.ownsWorkspace ? withSwitchedWorkspace : withScratchCheckout;
  const remote = context.github && clones.get(context.github)?.remote;
  return withCheckout(git, commit, withLinkedFiles(git, use, remote));
}

/** GitHub would let such a token create issues, and silently drop their labels. */
export function requireWriteAccess({ dryRun }: Context, { readOnly }: Pick<Snapshot, 'readOnly'>): void {
  if (!readOnly || dryRun) return;
  throw new HaltError(
    'missing-permission',
    'The token belongs to someone without write access to the repository.',
    'Use the token of someone with write access.',
  );
}

/** For `.catch()` on posting a halt: the halt itself is what the person needs to see, not this failure. */
export function logUnposted({ log }: Context, issue: number): (error: unknown) => void {
  return (error) => log(`The halt could not be posted on #${issue}: ${String(error)}`);
}

/** Pushes, and keeps the snapshot's branches true. */
export async function pushBranches(
  remote: Remote,
  snapshot: Snapshot,
  updates: BranchUpdates,
): Promise<void> {
  await remote.push(updates);
  for (const [branch, commit] of Object.entries(updates)) {
    if (commit) snapshot.branches.set(branch, commit);
    else snapshot.branches.delete(branch);
  }
}
