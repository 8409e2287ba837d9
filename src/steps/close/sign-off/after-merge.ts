import { blocks } from '../../../base/markdown/blocks.js';
import { code, inline } from '../../../base/markdown/escape.js';
import { parseConfig } from '../../../domain/config/config.js';
import { landedRelease, releaseTag } from '../../../domain/state/release.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import type { Tree } from '../../../systems/git/tree.js';
import { publishingAdvice, publishingWorkflows } from '../scheme/publishing.js';

const important = (text: string) => `> [!IMPORTANT]\n> ${text}`;

/** Tells the person who signs off how the release gets published, and what is left for them to do. */
export async function stepsAfterMerge(tree: Tree, snapshot: Snapshot, hasApp: boolean): Promise<string> {
  const { version, tool } = landedRelease(snapshot) ?? {};
  if (tool && !hasApp) {
    return important(
      `Merge this yourself, so that ${inline(tool)} runs. A merge by \`/sprint-approve\` uses the default token and starts no workflow, so the release would wait for the next push.`,
    );
  }
  if (!version) return '';

  const tag = releaseTag(snapshot.epic, version);
  const started = parseConfig(snapshot.configFile).close['publish-workflow'];
  const waiting = hasApp ? [] : await publishingWorkflows(tree, tag);
  const advice = waiting
    .filter(({ file }) => file !== started)
    .map((workflow) => publishingAdvice(workflow, tag));
  return blocks(
    started && `${code(started)} then runs on the tag.`,
    ...advice.map(({ message, mend }) => important(`${message} ${mend}`)),
  );
}
