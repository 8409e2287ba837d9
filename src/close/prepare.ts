import { isUtf8 } from 'node:buffer';
import { commitFiles } from '../git/commits.js';
import { keepNote } from '../github/comments.js';
import { blocks, list } from '../markdown/blocks.js';
import { code, restore } from '../markdown/escape.js';
import { HaltError } from '../model/halt.js';
import { candidateBranch, EPIC_TRAILER, releaseTag } from '../model/names.js';
import { openClone } from '../step/context.js';
import { recordEntry, type Job } from '../step/job.js';
import type { Outcome } from '../step/outcome.js';
import { mergedStories, releaseNotes, withRelease } from './notes.js';
import { renderRetro, type Retro } from './retro.js';
import { bumpVersion, chooseBump } from './version.js';

const CHANGELOG = 'CHANGELOG.md';

/** Makes the release commit on top of `base`. It waits on a branch of its own until gate 4 has passed it. */
export async function prepareRelease(
  job: Job,
  base: string,
  retro: Retro,
): Promise<Outcome<{ version: string }>> {
  const { context, snapshot, ticket: epic } = job;
  const { git, remote } = await openClone(context, base);
  const file = async (path: string) => {
    const bytes = await git.readFile(base, path);
    if (!bytes || (isUtf8(bytes) && !bytes.includes(0))) return bytes?.toString();
    throw new HaltError(
      'bad-input',
      `${path} is not UTF-8, and editing it would damage it.`,
      "Save it as UTF-8 on the Epic's branch.",
    );
  };

  const bump = chooseBump(
    epic,
    mergedStories(snapshot).map(({ story }) => story),
  );
  const { version, files } = await bumpVersion(file, [...(await remote.tags()).keys()], bump);
  const retroText = renderRetro(snapshot, retro);
  // In a file, GitHub acts on no mention or keyword, so the text goes in as it was written.
  files.set(CHANGELOG, withRelease(await file(CHANGELOG), version, restore(releaseNotes(snapshot))));
  files.set(`docs/epics/${epic.number}/retro.md`, `${restore(retroText)}\n`);

  const summary = blocks(
    `## Release ${releaseTag(version)}`,
    `A ${bump} release. It changes:`,
    list([...files.keys()].map(code)),
    retroText,
  );
  if (context.dryRun) return { summary: blocks('Dry run: nothing was pushed.', summary), data: { version } };

  const head = await commitFiles(git, base, files, {
    subject: `Release ${releaseTag(version)}`,
    trailers: { [EPIC_TRAILER]: epic.number },
  });
  await remote.push({ [candidateBranch(epic.number, head)]: head });
  await keepNote(context.github, epic, 'retro', { ticket: epic.number }, retroText);
  await recordEntry(job, { ...job.stamp, step: 'release', base, head, version, cost: retro.cost });
  return { summary, data: { version } };
}
