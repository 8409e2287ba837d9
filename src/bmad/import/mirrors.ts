import { readMarker, type Marker } from '../../domain/markers/marker.js';
import { unpackPlan } from '../../domain/plan/packed-plans.js';
import { plannedStories, unnumbered, type Plan } from '../../domain/plan/plan.js';
import { readStore, type StoredPlan } from '../../domain/plan/stored-plans.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { notesOf } from '../../domain/tickets/ticket.js';
import type { Epic } from '../../plan-formats/index.js';
import { numbered } from '../../plan-formats/to-plan/index.js';
import type { GitHub } from '../../systems/github/client/client.js';
import type { MarkedEpic } from '../../systems/github/issues/imported.js';
import { loadSnapshot } from '../../systems/github/snapshot/snapshot.js';
import { shortDigest } from './source-name.js';

/** An Epic on GitHub that an import created, and keeps in step with an epic in the files. */
export interface Mirror {
  snapshot: Snapshot;
  record: Marker<'import'>;
  /** The plans that came from files and not from the planner, oldest first. */
  imported: StoredPlan[];
  /** The latest imported plan. */
  plan: Plan | undefined;
}

export async function loadMirror(github: GitHub, { number, record }: MarkedEpic): Promise<Mirror> {
  const snapshot = await loadSnapshot(github, number);
  const imported = readStore(snapshot.epic).plans.filter(({ waits, usage }) => !waits && !usage);
  const last = imported.at(-1);
  const note = notesOf(snapshot.epic, 'import')[0]?.comment.body ?? '';
  return { snapshot, record: readMarker('import', note) ?? record, imported, plan: last && unpackPlan(last) };
}

export const nameOf = (epic: Epic) => shortDigest(unnumbered(numbered('Epic', epic)));

/**
 * Counts the signs that an Epic was imported from this epic: the same path and id, the same title, some
 * shared Story titles, and mostly shared ones. A match needs two, because nearly every project has an epic 1,
 * and files get moved, renumbered and reworded.
 */
function signsOf(epic: Epic, source: string, { record, plan }: Mirror): number {
  const known = new Set((plan ? plannedStories(plan) : []).map(({ title }) => unnumbered(title)));
  const shared = epic.stories.filter((story) => known.has(unnumbered(numbered('Story', story)))).length;
  const hasId = record.id === epic.id;
  return [
    hasId && record.source === source,
    record.name === nameOf(epic),
    // An Epic that has no Stories yet cannot show any.
    known.size === 0 ? hasId : shared >= (record.source === source ? 1 : known.size / 2),
    shared > Math.max(1, known.size / 2),
  ].filter(Boolean).length;
}

/** The Epics that earlier imports made of these epics. */
export async function findMirrors(
  github: GitHub,
  known: MarkedEpic[],
  source: string,
  epics: Epic[],
): Promise<Map<Epic, Mirror>> {
  const pairs = [];
  for (const each of known.filter(({ record }) => !record.undone)) {
    const near = epics.filter((epic) => each.record.id === epic.id || each.record.name === nameOf(epic));
    const mirror = near.length > 0 ? await loadMirror(github, each) : undefined;
    if (mirror && !mirror.record.undone)
      pairs.push(...near.map((epic) => ({ epic, mirror, signs: signsOf(epic, source, mirror) })));
  }
  const mirrors = new Map<Epic, Mirror>();
  for (const { epic, mirror, signs } of pairs.sort((a, b) => b.signs - a.signs))
    if (signs >= 2 && !mirrors.has(epic) && ![...mirrors.values()].includes(mirror))
      mirrors.set(epic, mirror);
  return mirrors;
}
