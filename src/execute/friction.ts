import { keepNote } from '../github/comments.js';
import { blocks } from '../markdown/blocks.js';
import { MAX_BODY, withMarker } from '../model/marker.js';
import type { Friction } from '../model/markers/story.js';
import { maskSecrets } from '../model/secrets.js';
import { notesOf } from '../model/ticket.js';
import type { Job } from '../step/job.js';
import { describeFriction } from './journal.js';

const MAX_NOTES = 50;

/** Keeps the Story's one comment of friction notes. A run that met none writes nothing. */
export async function recordFriction({ context, ticket, stamp }: Job, friction: Friction[]): Promise<void> {
  if (friction.length === 0) return;
  const { attempt } = stamp;
  const earlier = notesOf(ticket, 'friction')[0]?.notes.filter((note) => note.attempt !== attempt) ?? [];
  // A note quotes the output of checks, which may show a secret.
  const texts = await maskSecrets(friction.map(({ text }) => text));
  const added = friction.map((note, index) => ({ ...note, attempt, text: texts[index] ?? '' }));
  const notes = [...earlier, ...added].slice(-MAX_NOTES);
  const data = { ticket: ticket.number, notes };
  const text = () =>
    blocks('### Friction', 'What got in the way of this Story. The retro reads it.', describeFriction(notes));
  while (withMarker('friction', data, text()).length > MAX_BODY) notes.shift();
  await keepNote(context.github, ticket, 'friction', data, text());
}
