import type { GitHub } from '../github/client.js';
import { openPull } from '../github/pulls.js';
import { ensureRelease } from '../github/releases.js';
import { blocks, section } from '../markdown/blocks.js';
import { HaltError } from '../model/halt.js';
import { epicBranch, releaseTag } from '../model/names.js';
import type { Pull, Snapshot } from '../model/snapshot.js';
import type { Remote } from '../git/remote.js';
import { releaseNotes } from './notes.js';

/** Opens the pull request that a person signs off by merging. */
export function proposeRelease(github: GitHub, snapshot: Snapshot, version: string): Promise<number> {
  const { epic, defaultBranch } = snapshot;
  const tag = releaseTag(version);
  const text = blocks(
    `Merging this releases **${tag}**. Gates 3 and 4 have passed; the results and the retro are on #${epic.number}.`,
    section('What is in it', releaseNotes(snapshot)),
    section(
      'Before you merge',
      'Agents wrote this change, and you are the person who signs it off. ' +
        'If GitHub shows workflow runs that await approval, approve them so that your own CI runs too.',
    ),
  );
  const title = `Release ${tag}: ${epic.title}`;
  return openPull(github, {
    head: epicBranch(epic.number),
    base: defaultBranch.name,
    title,
    marker: { ticket: epic.number },
    text,
  });
}

/** Tags the commit that the merge made, whichever merge method it was, and gives the release's address. */
export async function publishRelease(
  github: GitHub,
  remote: Remote,
  snapshot: Snapshot,
  version: string,
  pull: Pull,
): Promise<string> {
  const tag = releaseTag(version);
  const commit = pull.mergeCommit ?? pull.head;
  const tagged = (await remote.tags()).get(tag);
  // GitHub would attach the release to the existing tag without a word.
  if (tagged !== undefined && tagged !== commit) {
    throw new HaltError(
      'tag-exists',
      `The tag ${tag} points at ${tagged.slice(0, 7)}, not at the merged commit ${commit.slice(0, 7)}.`,
      'Delete that tag if it is a mistake. If it is a real release, release this Epic by hand under another version and close it.',
    );
  }
  return ensureRelease(github, tag, commit, releaseNotes(snapshot));
}
