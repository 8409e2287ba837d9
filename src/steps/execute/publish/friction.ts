import { blocks } from '../../../base/markdown/blocks.js';
import { maskSecrets } from '../../../domain/findings/secrets.js';
import { MAX_BODY, withMarker } from '../../../domain/markers/marker.js';
import type { Friction } from '../../../domain/markers/story.js';
import { notesOf } from '../../../domain/tickets/ticket.js';
import { keepNote } from '../../../systems/github/issues/comments.js';
import type { Job } from '../../runtime/job.js';
import { describeFriction } from '../task-loop/journal.js';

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
