import { z } from 'zod';
import { blocks, list, section } from '../../base/markdown/blocks.js';
import { code, restore, truncate } from '../../base/markdown/escape.js';
import { prose } from '../../base/markdown/prose.js';
import { parseConfig } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import { coversMergedStories, landedRelease, storiesDigest } from '../../domain/state/release.js';
import { candidateBranch, EPIC_TRAILER } from '../../domain/tickets/names.js';
import { entriesFor } from '../../domain/tickets/ticket.js';
import { totalUsage } from '../../domain/usage.js';
import { tagFor } from '../../domain/version.js';
import { commitFiles, treeOf, type Edits, type Message } from '../../systems/git/commits.js';
import { changedPaths } from '../../systems/git/diff.js';
import type { Git } from '../../systems/git/git.js';
import { openClone, type Clone } from '../runtime/context.js';
import { styledAt } from '../runtime/conventions/commit-style.js';
import { formatEdits, formatterAt } from '../runtime/conventions/formatter.js';
import { recordEntry, type Job } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import { retroPath } from '../runtime/refinements.js';
import type { ClosingContext } from './optional-agent.js';
import { acceptDocs, askForDocs, describeDocs, docsSchema, type DocEdits } from './docs.js';
import { filesAt } from './files.js';
import { askForInsights } from './retro/insights.js';
import { postRetro, renderRetro, retroSchema } from './retro/retro.js';
import { readClaims } from './sign-off/claims.js';
import type { VersioningInput } from './version/edits.js';
import { versioning, type Versioning } from './version/versioning.js';

/** commitlint's default. */
const MAX_BODY_LINE = 100;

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
async function commitChanges(git: Git, parent: string, files: Edits, message: Message) {
  const commit = await commitFiles(git, parent, files, message);
  return (await treeOf(git, commit)) === (await treeOf(git, parent)) ? parent : commit;
}

/** Where a tool reads the commits, this one speaks for the whole Epic, so it is made even if it changes no file. */
async function commitRelease({ git, snapshot, parent }: VersioningInput, made: Versioning): Promise<string> {
  const { epic, defaultBranch } = snapshot;
  const { version, tagForm, commitType } = made.record;
  const commit = async (message: Omit<Message, 'trailers'>) => {
    const whole = await styledAt(git, defaultBranch.head, {
      ...message,
      trailers: { [EPIC_TRAILER]: epic.number },
    });
    return (commitType ? commitFiles : commitChanges)(git, parent, made.files, whole);
  };
  if (tagForm) return commit({ subject: `Release ${tagFor(tagForm, version)}` });
  if (!commitType) return commit({ subject: `Prepare Epic ${epic.number} for its sign-off` });
  // semantic-release's default parser takes a subject with `!` for no conventional commit at all.
  const body = made.breakingChange && truncate(`BREAKING CHANGE: ${made.breakingChange}`, MAX_BODY_LINE);
  return commit({ subject: epic.title, type: commitType.replace('!', ''), body });
}

/** Pushes the release commit and reserves its version at once. If another Epic was quicker, takes the next one. */
async function pushRelease(job: Job, clone: Clone, input: VersioningInput, retro: Map<string, string>) {
  const { context, ticket: epic } = job;
  for (let claims = await readClaims(clone, epic.number); ;) {
    const made = await versioning(input, claims);
    const { record } = made;
    const head = await commitRelease(input, { ...made, files: new Map([...made.files, ...retro]) });
    try {
      const updates = { [candidateBranch(epic.number, head)]: head, ...claims.reserve(record.version) };
      if (!context.dryRun) await clone.remote.push(updates);
      return { ...record, head };
    } catch (error) {
      if (!(error instanceof HaltError)) throw error;
      claims = await readClaims(clone, epic.number);
      if (!claims.taken.includes(record.version)) throw error;
    }
  }
}

async function commitDocs(
  { git, snapshot, config, parent }: VersioningInput,
  docs: DocEdits,
): Promise<string> {
  const edits = await acceptDocs(docs, await filesAt(git, parent), config);
  if (edits.size === 0) return parent;
  const message = {
    subject: 'Update the reference docs',
    type: 'docs',
    trailers: { [EPIC_TRAILER]: snapshot.epic.number },
  };
  return commitChanges(
    git,
    parent,
    await formatEdits(git, parent, edits),
    await styledAt(git, snapshot.defaultBranch.head, message),
  );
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

  const input = { git, snapshot, config, format: formatterAt(git, base), parent: base };
  const parent = draft.docs ? await commitDocs(input, draft.docs) : base;
  const docs = draft.docs ? describeDocs(draft.docs) : landedRelease(snapshot)?.docs;
  const spent = totalUsage([draft.docs?.usage ?? {}, draft.retro?.usage ?? {}]);
  const retro = draft.retro && renderRetro(snapshot, draft.retro);
  const retroFile = new Map<string, string>();
  const path = retroPath(config, epic.number);
  if (retro && config.close.retro) retroFile.set(path, await input.format(path, `${restore(retro)}\n`));
  const release = await pushRelease(job, clone, { ...input, parent }, retroFile);
  const { version, tagForm, reason, head } = release;

  if (!context.dryRun) {
    if (retro) await postRetro(job, retro);
    const stories = storiesDigest(snapshot);
    await recordEntry(job, { ...job.stamp, ...spent, ...release, step: 'release', base, docs, stories });
  }
  const summary = blocks(
    context.dryRun && 'Dry run: nothing was pushed.',
    `## ${tagForm ? `Release ${tagFor(tagForm, version)}` : 'The release'} is prepared`,
    prose(`${reason} ${docs ?? ''}`),
    section('Changed files', list((await changedPaths(git, base, head)).map(code))),
    retro,
  );
  return { summary, data: { version } };
}
