import { blocks, list } from '../../../base/markdown/blocks.js';
import { code, inline } from '../../../base/markdown/escape.js';
import { isDeferred, type Tracked } from '../../../domain/findings/review-record.js';
import { notesOf } from '../../../domain/tickets/ticket.js';
import type { GitHub } from '../../../systems/github/client/client.js';
import { absentIfForbidden } from '../../../systems/github/client/failure.js';
import { backlogIssue } from '../../../systems/github/issues/backlog.js';
import { commentsOn, markedAmong, postNote, type Thread } from '../../../systems/github/issues/comments.js';

/** What is filed of a finding. Of a gate's, little more than the id may be known. */
export type Deferral = Pick<Tracked, 'id' | 'summary' | 'file_line' | 'decided'>;

function describe({ id, summary, file_line, decided }: Deferral): string {
  const why = decided ? `Deferred by ${code(decided.by)}. ${inline(decided.reason)}` : 'It was there before.';
  return `[ ] ${[code(id), file_line && code(file_line), inline(summary), why].filter(Boolean).join(' ')}`.trim();
}

async function file(github: GitHub, from: number, findings: Deferral[]): Promise<number> {
  const number = await backlogIssue(github);
  const backlog: Thread = { number, comments: await markedAmong(github, await commentsOn(github, number)) };
  const filed = notesOf(backlog, 'deferred').flatMap(({ ids }) => ids);
  const fresh = findings.filter(({ id }) => !filed.includes(id));
  if (fresh.length > 0) {
    const marker = { ticket: backlog.number, ids: fresh.map(({ id }) => id) };
    await postNote(github, backlog, 'deferred', marker, blocks(`From #${from}:`, list(fresh.map(describe))));
  }
  return backlog.number;
}

/** Files findings in the repository's issue for them, each once. Gives nothing if the token may not write issues. */
export async function fileDeferred(
  github: GitHub,
  from: number,
  findings: Deferral[],
): Promise<number | undefined> {
  return findings.length > 0 ? file(github, from, findings).catch(absentIfForbidden) : undefined;
}

/** Files the deferred findings among these, and notes on each where. */
export async function withFiling<T extends Tracked>(
  github: GitHub,
  from: number,
  findings: T[],
): Promise<T[]> {
  const due = findings.filter((finding) => isDeferred(finding) && !finding.filed);
  const filed = await fileDeferred(github, from, due);
  return findings.map((finding) => (due.includes(finding) ? { ...finding, filed } : finding));
}
