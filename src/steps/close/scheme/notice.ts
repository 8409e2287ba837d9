import { blocks } from '../../../base/markdown/blocks.js';
import { prose } from '../../../base/markdown/prose.js';
import { parseConfig } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { keepNote } from '../../../systems/github/issues/comments.js';
import { openClone, type Context } from '../../runtime/context.js';
import { detectRelease } from './report.js';

async function obstacleToRelease(context: Context, snapshot: Snapshot): Promise<string | undefined> {
  const { git, remote } = await openClone(context, snapshot.baseBranch.head);
  const tags = snapshot.releases?.tags.length ? await remote.tags() : new Map<string, string>();
  const { warnings } = await detectRelease(
    git,
    snapshot.baseBranch.head,
    parseConfig(snapshot.configFile),
    tags,
  );
  const obstacle = warnings.find(({ topic }) => topic === 'scheme');
  return obstacle && `${obstacle.message} ${obstacle.mend}`;
}

/** Says on the Epic, once, what would stop its release, so that nobody learns it only after paying for the work. */
export async function warnOfUnknownScheme(context: Context, snapshot: Snapshot): Promise<string | undefined> {
  const obstacle = await obstacleToRelease(context, snapshot).catch((error: unknown) => {
    // A plan can be made without a clone. The warning then comes when the work starts.
    if (error instanceof HaltError) return undefined;
    throw error;
  });
  if (!obstacle || context.dryRun) return obstacle;
  const text = blocks(
    '### How is this Epic to be released?',
    prose(obstacle),
    'Its Stories can be built meanwhile. Closing it halts until this is settled.',
  );
  await keepNote(context.github, snapshot.epic, 'release-notice', { ticket: snapshot.epic.number }, text);
  return obstacle;
}
