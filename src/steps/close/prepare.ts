import { z } from 'zod';
import { blocks, list, section } from '../../base/markdown/blocks.js';
import { code, restore } from '../../base/markdown/escape.js';
import { prose } from '../../base/markdown/prose.js';
import { parseConfig } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import { coversMergedStories, landedRelease, storiesDigest } from '../../domain/state/release.js';
import { candidateBranch, EPIC_TRAILER, releaseTag } from '../../domain/tickets/names.js';
import { entriesFor } from '../../domain/tickets/ticket.js';
import { totalUsage } from '../../domain/usage.js';
import { commitFiles } from '../../systems/git/commits.js';
import { changedPaths } from '../../systems/git/diff.js';
import type { Git } from '../../systems/git/git.js';
import { openClone, type Clone } from '../runtime/context.js';
import { recordEntry, type Job } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import { retroPath } from '../runtime/refinements.js';
import type { ClosingContext } from './advisor.js';
import { acceptDocs, askForDocs, describeDocs, docsSchema } from './docs.js';
import { filesAt } from './files.js';
import { askForInsights } from './retro/insights.js';
import { postRetro, renderRetro, retroSchema } from './retro/retro.js';
import { readClaims } from './sign-off/claims.js';
import { versioning, type Versioning } from './version/release-files.js';

/** A part that is absent stays as the Epic's earlier release commit has it. */
export const draftSchema = z.strictObject({ docs: docsSchema.optional(), retro: retroSchema.optional() });
type Draft = z.infer<typeof draftSchema>;

/** A release commit that is made again only for its version needs no agent. */
export async function draftRelease(closingContext: ClosingContext): Promise<Draft> {
  const { snapshot } = closingContext.job;
  const earlier = landedRelease(snapshot);
  const isNew = !earlier || !coversMergedStories(snapshot, earlier);
  const lastGate = entriesFor(snapshot.epic, 'verdict').findLast(({ check }) => check === 'gate-4');
  return {
    docs: isNew || lastGate?.verdict === 'fail' ? await askForDocs(closingContext) : undefined,
    retro: isNew ? await askForInsights(closingContext) : undefined,
  };
}

/** Gives the parent itself if the files are as it has them. */
async function commitChanges(
  git: Git,
  parent: string,
  files: Map<string, string>,
  subject: string,
  epic: number,
) {
  const commit = await commitFiles(git, parent, files, { subject, trailers: { [EPIC_TRAILER]: epic } });
  const [before, after] = (await git.run(['rev-parse', `${parent}^{tree}`, `${commit}^{tree}`])).split('\n');
  return before === after ? parent : commit;
}

/** Pushes the release commit and reserves its version at once. If another Epic was quicker, takes the next one. */
async function pushRelease(
  job: Job,
  clone: Clone,
  parent: string,
  retro: Map<string, string>,
): Promise<Versioning & { head: string }> {
  const { context, snapshot, ticket: epic } = job;
  const config = parseConfig(snapshot.configFile);
  for (let claims = await readClaims(clone, epic.number); ;) {
    const made = await versioning(clone.git, snapshot, config, parent, claims);
    const subject = made.version
      ? `Release ${releaseTag(made.version)}`
      : `Prepare Epic ${epic.number} for its sign-off`;
    const head = await commitChanges(
      clone.git,
      parent,
      new Map([...made.files, ...retro]),
      subject,
      epic.number,
    );
    try {
      const updates = { [candidateBranch(epic.number, head)]: head, ...claims.reserve(made.version) };
      if (!context.dryRun) await clone.remote.push(updates);
      return { ...made, head };
    } catch (error) {
      if (!(error instanceof HaltError)) throw error;
      claims = await readClaims(clone, epic.number);
      if (!claims.taken.includes(made.version)) throw error;
    }
  }
}

/** Makes the release commit on top of `base`. It waits on a branch of its own until gate 4 has passed it. */
export async function prepareRelease(
  job: Job,
  base: string,
  draft: Draft,
): Promise<Outcome<{ version: string }>> {
  const { context, snapshot, ticket: epic } = job;
  const config = parseConfig(snapshot.configFile);
  const clone = await openClone(context, base, snapshot.baseBranch.head, snapshot.defaultBranch.head);
  const { git } = clone;

  const edits = draft.docs && (await acceptDocs(draft.docs, await filesAt(git, base), config));
  const parent = edits?.size
    ? await commitChanges(git, base, edits, 'Update the reference docs', epic.number)
    : base;
  const docs = draft.docs ? describeDocs(draft.docs) : landedRelease(snapshot)?.docs;
  const spent = totalUsage([draft.docs?.usage ?? {}, draft.retro?.usage ?? {}]);
  const retro = draft.retro && renderRetro(snapshot, draft.retro);
  const retroFile = new Map(retro ? [[retroPath(config, epic.number), `${restore(retro)}\n`]] : []);
  const { version, previous, reason, head } = await pushRelease(job, clone, parent, retroFile);

  if (!context.dryRun) {
    if (retro) await postRetro(job, retro);
    const stories = storiesDigest(snapshot);
    await recordEntry(job, {
      ...job.stamp,
      ...spent,
      step: 'release',
      base,
      head,
      version,
      previous,
      reason,
      docs,
      stories,
    });
  }
  const summary = blocks(
    context.dryRun && 'Dry run: nothing was pushed.',
    `## ${version ? `Release ${releaseTag(version)}` : 'The release'} is prepared`,
    prose(`${reason} ${docs ?? ''}`),
    section('Changed files', list((await changedPaths(git, base, head)).map(code))),
    retro,
  );
  return { summary, data: { version } };
}
