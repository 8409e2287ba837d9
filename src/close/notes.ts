import { blocks, list } from '../markdown/blocks.js';
import { inline } from '../markdown/escape.js';
import { epicProgress } from '../model/epic-progress.js';
import type { Snapshot } from '../model/snapshot.js';
import type { StoryProgress } from '../model/story-progress.js';

export function mergedStories(snapshot: Snapshot): StoryProgress[] {
  return epicProgress(snapshot).stories.filter(({ stage }) => stage === 'done');
}

export function releaseNotes(snapshot: Snapshot): string {
  const { epic } = snapshot;
  const stories = mergedStories(snapshot).map(
    ({ story, pull }) => `${inline(story.title)} (#${pull ?? story.number})`,
  );
  return blocks(`${inline(epic.title)} (#${epic.number})`, list(stories));
}

/** Puts the release above the newest one, below any introduction and "Unreleased" section. */
export function withRelease(changelog: string | undefined, version: string, notes: string): string {
  const existing = changelog ?? '# Changelog\n';
  const lineEnd = existing.includes('\r\n') ? '\r\n' : '\n';
  const entry = `## ${version}\n\n${notes}\n`.replaceAll('\n', lineEnd);
  const newest = existing.search(/^#{1,3} +\[?v?\d/m);
  if (newest < 0) return `${existing.trimEnd()}${lineEnd}${lineEnd}${entry}`;
  return `${existing.slice(0, newest)}${entry}${lineEnd}${existing.slice(newest)}`;
}
