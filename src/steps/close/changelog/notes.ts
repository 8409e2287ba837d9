import { blocks, list, section } from '../../../base/markdown/blocks.js';
import { inline } from '../../../base/markdown/escape.js';
import { prose } from '../../../base/markdown/prose.js';
import { storyTypeOf } from '../../../domain/commit-style.js';
import { parseConfig } from '../../../domain/config/config.js';
import { mergedStories } from '../../../domain/state/closing-commands.js';
import { releasedStories } from '../../../domain/state/release.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { entriesFor, type Ticket } from '../../../domain/tickets/ticket.js';
import type { Git } from '../../../systems/git/git.js';
import { breakingChanges, type Breaking } from '../version/bump.js';
import { Changelog } from './edit.js';
import { DEFAULT_CHANGELOG } from './find.js';

const HEADINGS = { feature: 'Features', bug: 'Fixes', other: 'Other changes' };
const KEEP_A_CHANGELOG = { feature: 'Added', bug: 'Fixed', other: 'Changed' };

/** What users get from a Story, in the engineer's words if it gave any. */
function noteOn(story: Ticket): string {
  const note = entriesFor(story, 'build').findLast(({ releaseNote }) => releaseNote)?.releaseNote;
  return note?.replace(/\.$/, '') ?? story.title;
}

/** `changelog` is the text that they go into, whose subheadings they take up. */
export function releaseNotes(snapshot: Snapshot, breaking: Breaking[], changelog = ''): string {
  const { epic } = snapshot;
  const headings = /^#+ (?:Added|Fixed|Changed)\s*$|keepachangelog/m.test(changelog)
    ? KEEP_A_CHANGELOG
    : HEADINGS;
  const headingOf = (type: string) =>
    type === 'feature' || type === 'bug' ? headings[type] : headings.other;
  const under = (heading: string) =>
    releasedStories(snapshot)
      .filter(({ story }) => !entriesFor(story, 'build').at(-1)?.mendsUnreleased)
      .filter(({ story }) => headingOf(storyTypeOf(story)) === heading)
      .map(({ story, pull }) => `${inline(noteOn(story))} (#${pull ?? story.number})`);
  return blocks(
    `${inline(epic.title)} (#${epic.number})`,
    section('Breaking changes', list(breaking.map(({ text, source }) => `${inline(text)} (${source})`))),
    ...Object.values(headings).map((heading) => section(heading, list(under(heading)))),
  );
}

/** Where the Epic's latest entry is, if it has one. Older release records do not say. */
export function changelogOf({ epic, configFile }: Snapshot): string {
  const recorded = entriesFor(epic, 'release').findLast(({ changelog }) => changelog)?.changelog;
  return recorded ?? (parseConfig(configFile).close.changelog || DEFAULT_CHANGELOG);
}

/** The notes as the changelog of a commit has them, so that what people reworded there is what gets published. */
export async function notesAt(
  git: Git,
  commit: string,
  snapshot: Snapshot,
  version: string,
): Promise<string> {
  const path = changelogOf(snapshot);
  const changelog = new Changelog(path, (await git.readFile(commit, path))?.toString());
  const { notes } = changelog.withoutRelease(version, snapshot.epic.number);
  if (notes !== undefined) return prose(notes);
  const stories = mergedStories(snapshot).map(({ story }) => story);
  return releaseNotes(snapshot, breakingChanges(stories, []));
}
