import { parseConfig } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import { releaseTag } from '../../domain/state/release.js';
import type { Pull, Snapshot } from '../../domain/state/snapshot.js';
import { isPrerelease } from '../../domain/version.js';
import { Tree } from '../../systems/git/tree.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { startPublishing } from '../../systems/github/repository/publishing.js';
import { ensureRelease } from '../../systems/github/repository/releases.js';
import { openClone, type Context } from '../runtime/context.js';
import { notesAt } from './changelog/notes.js';
import { publishingWorkflows } from './scheme/publishing.js';
import { readClaims } from './sign-off/claims.js';

export interface Published {
  url: string;
  /** The branches that reserved a version for the Epic, and have served. */
  claims: string[];
}

/** Tags the commit that the merge made, whichever merge method it was, and publishes the release. */
export async function publishRelease(
  context: Context,
  releaser: GitHub,
  snapshot: Snapshot,
  { version, pull }: { version: string; pull: Pull },
): Promise<Published> {
  const commit = pull.mergeCommit ?? pull.head;
  const clone = await openClone(context, commit);
  const { tags, own: claims } = await readClaims(clone, snapshot.epic.number);
  if (!version) return { url: pull.url, claims };

  const tag = releaseTag(snapshot.epic, version);
  const tagged = tags.get(tag);
  // GitHub would attach the release to the existing tag without a word.
  if (tagged !== undefined && tagged !== commit) {
    throw new HaltError(
      'tag-exists',
      `The tag ${tag} points at ${tagged.slice(0, 7)}, not at the merged commit ${commit.slice(0, 7)}.`,
      `If that tag is a mistake, run \`git push origin --delete refs/tags/${tag}\`. If it is a real release, release this Epic by hand under another version and close it.`,
    );
  }
  const notes = await notesAt(clone.git, commit, snapshot, version);
  const release = await ensureRelease(releaser, { tag, commit, notes, prerelease: isPrerelease(version) });

  const workflow = parseConfig(snapshot.configFile).close['publish-workflow'];
  if (!workflow) return { url: release.url, claims };
  // An App's or a person's release starts the workflows that wait for one, and publishing twice does harm.
  const started = release.startsWorkflows ? await publishingWorkflows(Tree.of(clone.git, commit), tag) : [];
  if (!started.some(({ file }) => file === workflow))
    await startPublishing(context.github, workflow, tag, release);
  return { url: release.url, claims };
}
