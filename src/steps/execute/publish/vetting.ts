import { atMost } from '../../../base/markdown/blocks.js';
import { code } from '../../../base/markdown/escape.js';
import type { Config } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import { commitsBetween, mergeTrees, type Commit } from '../../../systems/git/commits.js';
import { diff } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { Tree } from '../../../systems/git/tree.js';
import { hygiene } from '../../gates/index.js';
import { refuseHandOff } from '../../runtime/hand-off.js';
import { isProtected, type Links } from './protected-paths.js';

export interface Offer {
  /** The commit that the branch will merge into. */
  base: string;
  /** Where the branch is now, if it exists. */
  pushed: string | undefined;
  head: string;
}

export interface Vetted {
  /** The last commit that may be pushed. */
  head: string;
  /** Why the commit after it may not. */
  refusal?: HaltError;
}

const MAX_NAMED = 10;

/** The offered commits, oldest first. They must be one line on top of the branch, which merges nothing but its base. */
async function newCommits(git: Git, { base, pushed, head }: Offer): Promise<Commit[]> {
  if ((await git.findCommit(head)) !== head) throw refuseHandOff(`it lacks the commit ${head}`);
  const commits = await commitsBetween(git, [base, pushed ?? base], head);
  const isLine = commits.every(({ parents }, index) =>
    index === 0
      ? parents.length > 0 && parents.length < 3
      : parents[0] === commits[index - 1]?.id && parents.length < 3,
  );
  const root = commits[0]?.parents[0] ?? head;
  // A branch that has been merged starts again from its base.
  const startsAtBase = async () =>
    (await git.isAncestor(root, base)) && (!pushed || (await git.isAncestor(pushed, root)));
  if (isLine && (root === pushed || (await startsAtBase()))) return commits;
  throw refuseHandOff('its commits do not continue the branch, and history is never rewritten');
}

async function linksAt(git: Git, commit: string): Promise<Links> {
  const tree = Tree.of(git, commit);
  return tree.read(await tree.links());
}

async function refusalOf(git: Git, config: Config, { id, parents, subject }: Commit, links: Links[]) {
  const [first = '', second] = parents;
  // Of a merge, only what differs from git's own result is the agent's work.
  const from = second ? (await mergeTrees(git, first, second)).tree : first;
  const files = await diff(git, from, id);
  const commit = `The commit ${code(subject)} was not pushed`;

  const forbidden = [...new Set(files.flatMap(({ path, oldPath }) => [oldPath, path]))].filter(
    isProtected(config, links),
  );
  if (forbidden.length > 0) {
    return new HaltError(
      'protected-path',
      `${commit}: it changes ${atMost(MAX_NAMED, forbidden.map(code)).join(', ')}, which only people may change.`,
      'Make that change yourself on the default branch, and take it out of the Task.',
    );
  }

  const limit = config.execute['max-file-megabytes'];
  const faults = [
    ...files
      .filter(({ status, size }) => status !== 'deleted' && size > limit * 2 ** 20)
      .map(({ path }) => `${code(path)}: It is larger than \`execute.max-file-megabytes\` (${limit}).`),
    ...(await hygiene.run({ git, from, to: id, files }))
      // A conflict marker harms nobody on a branch, and gate 1 sends it back.
      .filter(({ severity, rule }) => severity === 'HIGH' && rule !== 'conflict-marker')
      .map(({ path = '', summary }) => `${code(path)}: ${summary}`),
  ];
  if (faults.length === 0) return undefined;
  return new HaltError(
    'unsafe-change',
    `${commit}. ${atMost(MAX_NAMED, faults).join(' ')}`,
    'Say what to leave out, in the Task or with `/sprint-resume <guidance>`. Add build output to `.gitignore`, and replace a secret that is real.',
  );
}

/** Looks at each commit by itself, since a secret that a later one removes is still in the history. */
export async function vetCommits(git: Git, config: Config, offer: Offer): Promise<Vetted> {
  // The base may have gained a link since the branch left it.
  const links = [await linksAt(git, offer.base)];
  if (offer.pushed) links.push(await linksAt(git, offer.pushed));
  for (const commit of await newCommits(git, offer)) {
    const refusal = await refusalOf(git, config, commit, [...links, await linksAt(git, commit.id)]);
    if (refusal) return { head: commit.parents[0] ?? offer.base, refusal };
  }
  return { head: offer.head };
}
