import { z } from 'zod';
import { blocks, section, table } from '../../../base/markdown/blocks.js';
import { inline, oneLine, truncate } from '../../../base/markdown/escape.js';
import { frictionSchema, taskUsageSchema, type Friction } from '../../../domain/markers/story.js';
import { contentsSchema } from '../engineer/briefing.js';

/** A Story has 100 Tasks at most, and a Task a few notes. */
const MAX_ROWS = 1000;
const MAX_NOTE = 500;
const MAX_RELEASE_NOTE = 200;

/** What a run has to tell beside its commits. */
export const journalSchema = z.strictObject({
  usage: z.array(taskUsageSchema).max(MAX_ROWS),
  friction: z
    .array(frictionSchema.extend({ task: z.string().max(100), text: z.string().max(MAX_NOTE) }))
    .max(MAX_ROWS),
  changes: z
    .array(
      z.strictObject({
        task: z.string().max(100),
        summary: z.string().max(MAX_NOTE),
        releaseNote: z.string().max(MAX_RELEASE_NOTE).optional(),
      }),
    )
    .max(MAX_ROWS),
  prompts: z.array(contentsSchema.extend({ task: z.string().max(100) })).max(MAX_ROWS),
});
export type Journal = z.infer<typeof journalSchema>;

export function emptyJournal(): Journal {
  return { usage: [], friction: [], changes: [], prompts: [] };
}

export function noteFriction(
  { friction }: Journal,
  task: string,
  kind: Friction['kind'],
  text: string,
): void {
  // A note is one cell of a table, where a list's dashes would be noise.
  const line = oneLine(text.replace(/^- /gm, ''));
  if (line && friction.length < MAX_ROWS) friction.push({ task, kind, text: truncate(line, MAX_NOTE) });
}

export function noteChange(
  { changes }: Journal,
  task: string,
  said: { summary: string; releaseNote?: string },
): void {
  const releaseNote = oneLine(said.releaseNote ?? '');
  changes.push({
    task,
    summary: truncate(oneLine(said.summary), MAX_NOTE),
    // Half a sentence would be worse than the Story's title.
    releaseNote: releaseNote && releaseNote.length <= MAX_RELEASE_NOTE ? releaseNote : undefined,
  });
}

export function describeFriction(notes: Friction[]): string {
  return table(
    ['Task', 'Kind', 'What happened'],
    notes.map(({ task, kind, text }) => [inline(task), kind, inline(text)]),
  );
}

/** For the job's summary: what got in the way, and what each prompt held. */
export function describeJournal({ friction, prompts }: Journal): string {
  const rows = prompts.map(({ task, tokens, budget, included, left_out }) => [
    inline(task),
    `${tokens} of ${budget}${tokens > budget ? ': what is never cut is larger' : ''}`,
    ...[included, left_out].map((names) => names.map(inline).join('<br>') || 'Nothing'),
  ]);
  return blocks(
    section('Friction', describeFriction(friction)),
    section('Context', table(['Task', 'Tokens', 'Went in', 'Left out'], rows)),
  );
}
