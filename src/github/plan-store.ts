import { gunzipSync, gzipSync } from 'node:zlib';
import { splitText } from '../model/continuation.js';
import { digest } from '../model/digest.js';
import { draftsOf, type Draft } from '../model/drafts.js';
import { HaltError } from '../model/halt.js';
import { parseJson } from '../model/json.js';
import type { Terms } from '../model/markers/plan.js';
import { planSchema, type Plan } from '../model/plan.js';
import type { Roster } from '../model/roster.js';
import { groupOf, planHistory, readStore, type StoredPlan } from '../model/stored-plans.js';
import { entriesFor, type Ticket } from '../model/ticket.js';
import type { GitHub } from './client.js';
import { postNote } from './comments.js';

/** Half of a comment. Most of the other half is for the text that people read. */
const PART_SIZE = 32_000;
const TEXT_SIZE = 30_000;

/** The comments that hold a plan. One that waits for approval shows all its text, whatever that takes. */
export function planComments(plan: Plan, terms: Terms, text: string) {
  const packed = gzipSync(JSON.stringify(plan)).toString('base64');
  const pieces = splitText(text, TEXT_SIZE);
  const parts = Math.max(Math.ceil(packed.length / PART_SIZE), terms.waits ? pieces.length : 0);
  const whole = { digest: digest(packed), parts, ...terms };
  return Array.from({ length: parts }, (_, part) => ({
    note: { ...whole, part, data: packed.slice(part * PART_SIZE, (part + 1) * PART_SIZE) },
    text: pieces[part]?.text ?? `This comment stores part ${part + 1} of the plan.`,
  }));
}

/** Puts the plan on the Epic before any ticket exists, so that a resumed run continues the same plan. */
export async function storePlan(
  github: GitHub,
  epic: Ticket,
  plan: Plan,
  terms: Terms,
  text: string,
): Promise<void> {
  const { unfinished } = readStore(epic);
  for (const { note, text: shown } of planComments(plan, terms, text)) {
    if (unfinished.get(groupOf(note))?.some(({ part }) => part === note.part)) continue;
    await postNote(github, epic, 'plan', { ticket: epic.number, ...note }, shown);
  }
}

function tryUnpack({ packed }: StoredPlan): Plan | undefined {
  return planSchema.safeParse(parseJson(gunzipSync(Buffer.from(packed, 'base64')).toString())).data;
}

export function unpackPlan(stored: StoredPlan): Plan {
  const plan = tryUnpack(stored);
  if (plan) return plan;
  throw new HaltError(
    'newer-format',
    'The plan that is stored on the Epic has fields that this version does not know.',
    'Use the newer Epicline that wrote it.',
  );
}

export function storedDrafts(epic: Ticket, stored: StoredPlan): Draft[] {
  return draftsOf(unpackPlan(stored), epic.title, stored.checklist);
}

/** What was created from each plan, newest first. */
export function rostersOf(epic: Ticket): Roster[] {
  const { applied, cleared } = planHistory(epic);
  const entries = entriesFor(epic, 'plan');
  return [...applied.reverse(), ...(cleared ? [cleared] : [])].flatMap((stored) => {
    const plan = tryUnpack(stored);
    const issues = entries.find((entry) => entry.stored === stored.id)?.issues;
    return plan ? [{ drafts: draftsOf(plan, epic.title, stored.checklist), issues }] : [];
  });
}
