import { EPIC_TRAILER } from '../../../domain/tickets/names.js';
import { commitTree } from '../../../systems/git/commits.js';
import type { Git } from '../../../systems/git/git.js';
import type { BranchUpdates } from '../../../systems/git/remote.js';
import type { Clone } from '../../runtime/context.js';

/**
 * Two Epics share no lock, but only one can create a branch. A version belongs to the Epic whose token its branch
 * holds: a commit without parents, so that no other Epic's push is a fast-forward of it.
 */
const PREFIX = 'epicline/version/';

async function tokenOf(git: Git, epic: number): Promise<string> {
  const message = { subject: `Reserve this version for Epic ${epic}`, trailers: { [EPIC_TRAILER]: epic } };
  // The fixed date makes it the same commit each time, so a repeated claim succeeds.
  return commitTree(git, await git.run(['mktree'], { input: '' }), [], message, '@1000000000 +0000');
}

export interface Claims {
  /** The commit of each tag, by name. */
  tags: Map<string, string>;
  /** The versions that other Epics have reserved. */
  taken: string[];
  /** The branches that reserve a version for this Epic. */
  own: string[];
  /** The part of a push that reserves a version. The whole push fails if another Epic came first. */
  reserve(version: string): BranchUpdates;
}

/** Tags and claims are read at one moment, because a release turns the one into the other. */
export async function readClaims({ git, remote }: Clone, epic: number): Promise<Claims> {
  const token = await tokenOf(git, epic);
  const refs = [...(await remote.refs('refs/tags/*', `refs/heads/${PREFIX}*`))];
  const under = (prefix: string) =>
    refs.flatMap(([name, commit]) =>
      name.startsWith(prefix) ? [[name.slice(prefix.length), commit] as const] : [],
    );
  const claims = under(`refs/heads/${PREFIX}`);
  return {
    tags: new Map(under('refs/tags/')),
    taken: claims.filter(([, commit]) => commit !== token).map(([version]) => version),
    own: claims.filter(([, commit]) => commit === token).map(([version]) => PREFIX + version),
    reserve: (version) => (version ? { [PREFIX + version]: token } : {}),
  };
}
