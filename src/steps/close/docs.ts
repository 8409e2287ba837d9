import { posix } from 'node:path';
import { z } from 'zod';
import { code, truncate } from '../../base/markdown/escape.js';
import type { Config } from '../../domain/config/config.js';
import { findSecrets } from '../../domain/findings/secrets.js';
import { HaltError } from '../../domain/halt.js';
import { mergedStories } from '../../domain/state/closing-commands.js';
import { approvedTitle } from '../../domain/state/commands.js';
import { entriesFor, ticketsOfKind } from '../../domain/tickets/ticket.js';
import { totalUsage, usageSchema } from '../../domain/usage.js';
import { changedPaths, diff } from '../../systems/git/diff.js';
import { Git } from '../../systems/git/git.js';
import { stageFiles } from '../../systems/git/staging.js';
import { staleDocs } from '../gates/index.js';
import { refuseHandOff } from '../runtime/hand-off.js';
import { ticketText } from '../runtime/material.js';
import { isReferenceDoc } from '../runtime/reference-docs.js';
import { askIfPossible, MAX_FAILURE, type ClosingContext } from './optional-agent.js';
import { filesAt, type CommitFiles } from './files.js';

const PROMPT = new URL('./prompts/docs-writer.md', import.meta.url);
const MAX_DOCS = 50;
const MAX_TEXT = 20_000;
const MAX_DIFF = 100_000;

export const docsSchema = z.strictObject({
  value: z
    .array(z.strictObject({ path: z.string().max(500), text: z.string() }))
    .max(MAX_DOCS)
    .optional(),
  failure: z.string().max(MAX_FAILURE).optional(),
  usage: usageSchema,
});
export type DocEdits = z.infer<typeof docsSchema>;

/** However wide the globs are, the agent gets no say in workflows, Epicline's config, code owners or past retros. */
function editableIn(files: CommitFiles, config: Config): (path: string) => boolean {
  const isDoc = isReferenceDoc(config);
  const isFolder = (path: string) => files.paths.some((other) => other.startsWith(`${path}/`));
  const isBelowFile = (path: string) => files.paths.some((other) => path.startsWith(`${other}/`));
  return (path) =>
    isDoc(path) &&
    !/(^|\/)(\.{0,2}|\.git|\.github|CODEOWNERS)(\/|$)|[\0\\]/i.test(path) &&
    !path.startsWith(posix.join(config.docs.epics, '/')) &&
    !files.isLink(path) &&
    !isFolder(path) &&
    !isBelowFile(path);
}

async function materialFor({ job, git, config, head }: ClosingContext, docs: string[]) {
  const { epic, baseBranch } = job.snapshot;
  const base = await git.mergeBase(baseBranch.head, head);
  const changed = await diff(git, base, head);
  const lastGate = entriesFor(epic, 'verdict').findLast(({ check }) => check === 'gate-4');
  const faults = [
    ...(await staleDocs(git, base, head, config)).map(
      ({ path, line, summary }) => `${path}:${line} ${summary}`,
    ),
    ...(lastGate?.findings ?? []).map(({ file_line, summary }) => `${file_line} ${summary}`),
  ];
  const bounded = (parts: string[], length = MAX_TEXT) => truncate(parts.join('\n'), length);
  return {
    'Reference docs': bounded(docs),
    'Faults that an audit found': bounded(faults),
    Epic: bounded([epic, ...ticketsOfKind(epic, 'tech-spec')].map(ticketText)),
    'Merged Stories': bounded(
      mergedStories(job.snapshot).map(
        ({ story }) => `#${story.number} ${approvedTitle(job.snapshot.epic, story)}`,
      ),
    ),
    'Changed files': bounded(changed.map(({ status, path }) => `${status} ${path}`)),
    Diff: bounded(
      changed.map(({ patch }) => truncate(patch, MAX_TEXT)),
      MAX_DIFF,
    ),
  };
}

/** Has the agent update the reference docs. Gives their new texts, and drops whatever else it changed. */
export async function askForDocs(closingContext: ClosingContext): Promise<DocEdits> {
  const { job, git, config, head } = closingContext;
  const files = await filesAt(git, head);
  const isEditable = editableIn(files, config);
  const docs = files.paths.filter(isEditable);
  // With neither a value nor a failure, there was nothing to ask.
  if (docs.length === 0 || !config.close['update-docs']) return { usage: totalUsage([]) };

  const answer = z.object({ summary: z.string().max(1000) });
  const material = () => materialFor(closingContext, docs);
  const role = { role: 'docs-writer', mode: 'edit', prompt: PROMPT, tier: 'standard', answer } as const;
  return askIfPossible(closingContext, role, material, async ({ summary }, folder) => {
    job.context.log(`Docs: ${summary}`);
    const checkout = new Git(folder);
    const tree = await stageFiles(checkout, head);
    const edited = await filesAt(checkout, tree);
    const edits: NonNullable<DocEdits['value']> = [];
    for (const path of await changedPaths(checkout, head, tree)) {
      const text = isEditable(path) && edits.length < MAX_DOCS ? await edited.read(path) : undefined;
      if (text === undefined) job.context.log(`The change to ${path} was dropped.`);
      else edits.push({ path, text });
    }
    return edits;
  });
}

/** The edits of a hand-off, once it is sure that they touch only reference docs and add no secret. */
export async function acceptDocs({ value = [] }: DocEdits, files: CommitFiles, config: Config) {
  const isEditable = editableIn(files, config);
  for (const { path, text } of value) {
    if (!isEditable(path)) throw refuseHandOff(`it changes ${code(path)}, which is no reference doc`);
    const old = new Set((await files.read(path))?.split('\n'));
    const added = text.split('\n').filter((line) => !old.has(line));
    if ((await findSecrets([added.join('\n')])).length > 0) {
      throw new HaltError(
        'unsafe-change',
        `The agent wrote what looks like a secret into ${code(path)}, so nothing was pushed.`,
        'Try again, or set `close.update-docs` to `false` and update the docs yourself.',
      );
    }
  }
  return new Map(value.map(({ path, text }) => [path, text]));
}

export function describeDocs({ value, failure }: DocEdits): string | undefined {
  if (failure !== undefined) return `The reference docs were not updated: ${failure}.`;
  if (!value) return undefined;
  if (value.length === 0) return 'The agent found no reference doc to update.';
  return truncate(`The agent updated ${value.map(({ path }) => code(path)).join(', ')}.`, 600);
}
