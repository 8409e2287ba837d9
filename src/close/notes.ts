import type { Git } from '../git/git.js';
import { blocks, list, section } from '../markdown/blocks.js';
import { inline } from '../markdown/escape.js';
import { prose } from '../markdown/prose.js';
import { inlineWithCode } from '../markdown/spans.js';
import { mergedStories } from '../model/closing-orders.js';
import { parseConfig } from '../model/config.js';
import type { Snapshot } from '../model/snapshot.js';
import { typeOf, type Breaking } from './bump.js';
import { withoutRelease } from './changelog.js';

const HEADINGS: Record<string, string> = { feature: 'Features', bug: 'Fixes' };
const OTHER = 'Other changes';

export function releaseNotes(snapshot: Snapshot, breaking: Breaking[]): string {
  const { epic } = snapshot;
  const stories = mergedStories(snapshot);
  const under = (heading: string) =>
    stories
      .filter(({ story }) => (HEADINGS[typeOf(story)] ?? OTHER) === heading)
      .map(({ story, pull }) => `${inline(story.title)} (#${pull ?? story.number})`);
  return blocks(
    `${inline(epic.title)} (#${epic.number})`,
    section(
      'Breaking changes',
      list(breaking.map(({ text, source }) => `${inlineWithCode(text)} (${source})`)),
    ),
    ...[...Object.values(HEADINGS), OTHER].map((heading) => section(heading, list(under(heading)))),
  );
}

/** The notes as the changelog of a commit has them, so that what people reworded there is what gets published. */
export async function notesAt(
  git: Git,
  commit: string,
  snapshot: Snapshot,
  version: string,
): Promise<string> {
  const changelog = await git.readFile(commit, parseConfig(snapshot.configFile).close.changelog);
  const { notes } = withoutRelease(changelog?.toString() ?? '', version, snapshot.epic.number);
  return notes === undefined ? releaseNotes(snapshot, []) : prose(notes);
}
