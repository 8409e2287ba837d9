import { gunzipSync, gzipSync } from 'node:zlib';
import type { GitHub } from '../github/client.js';
import { postNote } from '../github/comments.js';
import { digest } from '../model/digest.js';
import { parseJson } from '../model/json.js';
import { planSchema, type Plan } from '../model/plan.js';
import { notesOf, type Ticket } from '../model/ticket.js';
import { renderPlan } from './summary.js';

/** Half of a comment. The other half is for the text that people read. */
const PART_SIZE = 32_000;

/** Puts the plan on the Epic before any ticket exists, so that a resumed run continues the same plan. */
export async function storePlan(github: GitHub, epic: Ticket, plan: Plan): Promise<void> {
  const packed = gzipSync(JSON.stringify(plan)).toString('base64');
  const whole = { ticket: epic.number, digest: digest(packed), parts: Math.ceil(packed.length / PART_SIZE) };
  for (let part = 0; part < whole.parts; part++) {
    if (notesOf(epic, 'plan').some((note) => note.digest === whole.digest && note.part === part)) continue;
    const data = packed.slice(part * PART_SIZE, (part + 1) * PART_SIZE);
    const text = part === 0 ? renderPlan(plan) : `This comment stores part ${part + 1} of the plan.`;
    await postNote(github, epic, 'plan', { ...whole, part, data }, text);
  }
}

/** The first plan that was stored whole. */
export function storedPlan(epic: Ticket): Plan | undefined {
  const notes = notesOf(epic, 'plan');
  for (const { digest: expected, parts } of notes) {
    const own = notes.filter((note) => note.digest === expected);
    const packed = Array.from(
      { length: parts },
      (_, part) => own.find((note) => note.part === part)?.data,
    ).join('');
    if (digest(packed) === expected) {
      return planSchema.safeParse(parseJson(gunzipSync(Buffer.from(packed, 'base64')).toString())).data;
    }
  }
  return undefined;
}
