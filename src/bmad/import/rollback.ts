import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { blocks, list } from '../../base/markdown/blocks.js';
import { inline } from '../../base/markdown/escape.js';
import { asHalt, HaltError } from '../../domain/halt.js';
import { closing } from '../../domain/plan/drafts.js';
import { storedDrafts } from '../../domain/plan/packed-plans.js';
import { identityOf, withDescendants } from '../../domain/tickets/ticket.js';
import { readPlanning } from '../../plan-formats/index.js';
import { requireWriteAccess, type Context } from '../../steps/runtime/context.js';
import type { Outcome } from '../../steps/runtime/outcome.js';
import { takeInventory } from '../../systems/github/issues/imported.js';
import { updateIssue } from '../../systems/github/issues/issues.js';
import { findMirrors, loadMirror, type Mirror } from './mirrors.js';
import { sourceName } from './source-name.js';
import { Writer } from './writer.js';

export interface RolledBack {
  dry_run: boolean;
  /** The numbers of the issues that were closed, or would be. */
  closed: number[];
}

function hasBegun({ snapshot: { epic, branches, ledger } }: Mirror): boolean {
  return epic.open && branches.size + ledger.attempts.length > 0;
}

/** Finds the Epics that were imported from the path, including those whose files were moved there later. */
async function mirrorsOf(context: Context, path: string, source: string): Promise<Mirror[]> {
  const { github, folder } = context;
  const inventory = await takeInventory(github);
  requireWriteAccess(context, inventory);
  const mirrors: Mirror[] = [];
  const others = inventory.epics.filter(({ record }) => record.source !== source && !record.undone);
  for (const each of inventory.epics)
    if (each.record.source === source) mirrors.push(await loadMirror(github, each));
  if (others.length === 0 || !existsSync(resolve(folder, path))) return mirrors;
  const found = await findMirrors(github, inventory.epics, source, readPlanning(path, folder).epics);
  return [...mirrors, ...[...found.values()].filter(({ record }) => record.source !== source)];
}

async function close(writer: Writer, mirror: Mirror, source: string, closed: number[]): Promise<void> {
  const { epic } = mirror.snapshot;
  const drafts = mirror.imported.flatMap((stored) => storedDrafts(epic, stored));
  const made = new Set(drafts.map(({ identity }) => identity));
  writer.takeBudget(mirror.snapshot);
  await writer.record(mirror, { source, undone: true });
  // The Epic goes first, which keeps the sweep from finishing or building its plan meanwhile.
  for (const ticket of withDescendants(epic)) {
    if (!ticket.open || (ticket !== epic && !made.has(identityOf(ticket)))) continue;
    await writer.write(`Close #${ticket.number} ${inline(ticket.title)}`, () =>
      updateIssue(writer.context.github, ticket, closing('cancelled')),
    );
    closed.push(ticket.number);
  }
}

/** Closes what the imports of a path created. Nothing is deleted, and tickets that people added stay open. */
export async function rollBack(context: Context, path: string): Promise<Outcome<RolledBack>> {
  const source = await sourceName(context.folder, path);
  const mirrors = await mirrorsOf(context, path, source);
  if (mirrors.length === 0)
    throw new HaltError(
      'bad-input',
      `Nothing was imported from ${path}.`,
      'Give the path that the import was given.',
    );
  const writer = new Writer(context);
  const closed: number[] = [];
  const closeAll = async (): Promise<undefined> => {
    for (const mirror of mirrors) if (!hasBegun(mirror)) await close(writer, mirror, source, closed);
    const begun = mirrors.filter(hasBegun).map(({ snapshot }) => `#${snapshot.epic.number}`);
    if (begun.length > 0)
      throw new HaltError(
        'not-ready',
        `Work has begun in ${begun.join(', ')}, so nothing there was closed.`,
        'To give that work up, close the Epic yourself, and roll back again.',
      );
  };
  const halt = await closeAll().catch((error: unknown) => asHalt(error, 'import'));
  const summary = blocks(
    context.dryRun && 'Dry run: nothing was closed.',
    list(writer.changes) || 'Nothing to close.',
  );
  return { summary, data: { dry_run: context.dryRun, closed }, halt };
}
