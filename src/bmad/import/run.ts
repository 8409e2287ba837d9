import { count } from '../../base/markdown/blocks.js';
import { inline } from '../../base/markdown/escape.js';
import { asHalt } from '../../domain/halt.js';
import { draftsOf } from '../../domain/plan/drafts.js';
import { planHistory } from '../../domain/plan/stored-plans.js';
import { isPlanned } from '../../domain/state/planning-progress.js';
import { storiesOf } from '../../plan-formats/index.js';
import {
  blockersOf,
  readSources,
  toPlan,
  type Blockers,
  type Item,
} from '../../plan-formats/to-plan/index.js';
import { applyPlan, cameFrom } from '../../steps/plan/index.js';
import { requireWriteAccess, type Context } from '../../steps/runtime/context.js';
import type { Outcome } from '../../steps/runtime/outcome.js';
import { takeInventory, type Inventory } from '../../systems/github/issues/imported.js';
import { withPlanningLock } from '../../systems/github/issues/lock-label.js';
import { describeEntries, linksOutOf, type Entry } from './entries.js';
import { draftEpic, openEpic, rewriteEpic, settleEpic } from './epic.js';
import { keepLinks } from './links.js';
import { findMirrors, loadMirror, type Mirror } from './mirrors.js';
import { renderImport, type Imported } from './report.js';
import { sourceName } from './source-name.js';
import { Writer } from './writer.js';

interface Run {
  writer: Writer;
  inventory: Inventory;
  source: string;
  entries: Entry[];
  blockers: Blockers<Item>;
  impacts: string[];
}

/** Whether the Epic was released or closed by a person. An import leaves such an Epic alone. */
function isOver({ snapshot, record }: Mirror): boolean {
  return !snapshot.epic.open && !record.closed;
}

/** Compares the files with the last import, not the last plan, so that unchanged files do not undo a replan. */
function isCurrent({ plan }: Entry, { snapshot, imported }: Mirror): boolean {
  return !plan || (cameFrom(imported.at(-1), plan) && !planHistory(snapshot.epic).cleared);
}

async function keepTickets({ writer, impacts }: Run, entry: Entry, mirror: Mirror): Promise<void> {
  const { context, warnings } = writer;
  const { number, title } = mirror.snapshot.epic;
  if (!entry.plan || isCurrent(entry, mirror)) return;
  if (!mirror.plan && isPlanned(mirror.snapshot.epic))
    return void warnings.push(`#${number} has Stories that no import made, so it gets none from the files`);
  writer.requireRoom(3);
  const { summary, data, halt } = await applyPlan(context, number, entry.plan, writer.writesBefore);
  writer.changes.push(`${mirror.plan ? 'Update' : 'Create'} the tickets of #${number}`);
  warnings.push(...(data?.warnings ?? []), ...(data?.kept ?? []));
  impacts.push(`# #${number} ${inline(title)}`, summary);
  if (!context.dryRun) entry.mirror = await loadMirror(context.github, { number, record: mirror.record });
  if (halt) throw writer.pause();
}

async function keepEpic(run: Run, entry: Entry): Promise<void> {
  const { writer, inventory, source } = run;
  const { draft, plan } = entry;
  const mirror = (entry.mirror ??= await openEpic(writer, inventory, source, draft));
  if (!mirror)
    return void (plan && writer.changes.push(`Create its ${count(draftsOf(plan, '').length, 'ticket')}`));
  const { epic, ledger } = mirror.snapshot;
  writer.takeBudget(mirror.snapshot);
  if (!isOver(mirror)) {
    await rewriteEpic(writer, mirror, draft);
    await keepTickets(run, entry, mirror);
  } else if (!isCurrent(entry, mirror)) {
    if (!ledger.released)
      writer.warnings.push(`#${epic.number} is closed, and follows the files only if you reopen it`);
    else if (!draft.status) writer.warnings.push(`#${epic.number} is released, so new work needs a new epic`);
    return;
  }
  // This also records that the Epic was closed, if the run that closed it died before recording that.
  if (!ledger.released) await settleEpic(writer, entry.mirror ?? mirror, draft);
}

async function linkEpic({ writer, entries, blockers }: Run, entry: Entry): Promise<void> {
  const mirrors = entries.flatMap(({ mirror }) => mirror ?? []);
  if (entry.mirror && !isOver(entry.mirror))
    await keepLinks(writer, entry.mirror, linksOutOf(entry, entries, blockers), mirrors);
}

async function keepAll(run: Run): Promise<undefined> {
  // Each Epic is linked at once, since a pause may follow. Links to later Epics need a second pass.
  for (const entry of run.entries) {
    await keepEpic(run, entry);
    await linkEpic(run, entry);
  }
  for (const entry of run.entries) await linkEpic(run, entry);
}

/** Matches the files with the Epics that GitHub has now. It writes nothing. */
async function prepareRun(
  context: Context,
  source: string,
  read: ReturnType<typeof readSources>,
): Promise<Run> {
  const { github } = context;
  const { planning } = read;
  const warnings = [...read.warnings];
  const sources = { planning, blockers: blockersOf('story', storiesOf(planning), warnings) };
  const blockers = new Map<Item, Item[]>([
    ...sources.blockers,
    ...blockersOf('epic', planning.epics, warnings),
  ]);

  const inventory = await takeInventory(github);
  requireWriteAccess(context, inventory);
  const mirrors = await findMirrors(github, inventory.epics, source, planning.epics);
  const entries = planning.epics.map((epic): Entry => {
    const mirror = mirrors.get(epic);
    const converted = epic.stories.length > 0 ? toPlan(sources, [epic], mirror?.plan, true) : undefined;
    const draft = draftEpic(planning, epic, converted?.plan);
    if (!converted && !draft.status)
      warnings.push(`epic ${epic.id} has no stories; \`/sprint-plan\` can plan it`);
    return { epic, draft, mirror, ...converted };
  });
  const matched = [...mirrors.values()].map(({ snapshot }) => snapshot.epic.number);
  for (const { number, record } of inventory.epics)
    if (record.source === source && !record.undone && !record.closed && !matched.includes(number))
      warnings.push(
        `#${number} came from an epic ${record.id} that these files no longer have; it is left as it is`,
      );

  return { writer: new Writer(context, warnings), inventory, source, entries, blockers, impacts: [] };
}

async function carryOut(
  run: Run,
  format: Imported['format'],
): Promise<Outcome<Imported> & { data: Imported }> {
  const { writer, entries, blockers } = run;
  const halt = await keepAll(run).catch((error: unknown) => asHalt(error, 'import'));
  const data: Imported = {
    format,
    dry_run: writer.context.dryRun,
    epics: describeEntries(entries, blockers),
    changes: writer.changes,
    writes: writer.writes,
    warnings: [...new Set(writer.warnings)],
  };
  return { summary: renderImport(data, run.impacts), data, halt };
}

/** Mirrors planning files as Epics with their tickets. Nothing is written until all of them are known to fit. */
export async function importPlanning(
  context: Context,
  path: string,
  force = false,
): Promise<Outcome<Imported> & { data: Imported }> {
  const { github, folder, dryRun, log } = context;
  const read = readSources(folder, path, force);
  const { format } = read.planning;
  const source = await sourceName(folder, path);
  const run = await prepareRun(context, source, read);
  if (dryRun || run.entries.every(({ mirror }) => mirror)) return carryOut(run, format);
  // Another import may be creating the same Epics, so they are looked for again under the lock.
  return withPlanningLock(github, log, async () => carryOut(await prepareRun(context, source, read), format));
}
