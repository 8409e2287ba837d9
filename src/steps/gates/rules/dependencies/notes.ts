import type { Observation } from '../../../../domain/findings/finding.js';

/** Many notes of one kind as one, placed at the first, with all of them listed in its detail. */
export function asOneNote(notes: Observation[]): Observation[] {
  const [first, second] = notes;
  if (!first || !second) return notes;
  const lines = notes.map(({ path, summary }) => (path === first.path ? summary : `${path}: ${summary}`));
  const detail = lines.join('\n');
  const fix = [...new Set(notes.map((note) => note.fix))].slice(0, 2).join(' ');
  const summary = `${first.summary.replace(/\.$/, '')}, and there ${notes.length > 2 ? `are ${notes.length - 1} more such changes` : 'is one more such change'}.`;
  return [{ ...first, summary, fix, detail, context: detail }];
}
