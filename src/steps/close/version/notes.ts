import { blocks, list, section } from '../../../base/markdown/blocks.js';
import { inline, inlineWithCode } from '../../../base/markdown/escape.js';
import { prose } from '../../../base/markdown/prose.js';
import { parseConfig } from '../../../domain/config/config.js';
import { mergedStories } from '../../../domain/state/closing-commands.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import type { Git } from '../../../systems/git/git.js';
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
