import type { IssueReading } from '../markers/story.js';
import { criteriaOf } from './ticket-text.js';
import { notesOf, ownKey, textDigest, type Ticket } from './ticket.js';

const BUG_LABEL = /(^|[:/] ?)bug$/i;

/** A plain issue in the shape of a Story, so that it is built, gated and reviewed by the same code. */
export function asSingleIssue(issue: Ticket, fromOutsider: boolean): Ticket {
  const story: Ticket = {
    ...issue,
    single: true,
    kind: 'story',
    key: ownKey(issue.number),
    marker: undefined,
    fromOutsider,
    children: [],
  };
  const [reading] = notesOf(issue, 'reading');
  if (reading) applyReading(story, reading);
  return story;
}

/** An issue that has become an Epic, or a part of one, starts afresh: it is neither halted nor told to build. */
export function forgetSingleRun(ticket: Ticket): void {
  if (!isStarted(ticket)) return;
  const notes = [...notesOf(ticket, 'receipt'), ...notesOf(ticket, 'halt')];
  const outdated = notes.filter(({ single }) => single).map(({ comment }) => comment);
  ticket.comments = ticket.comments.filter((comment) => !outdated.includes(comment));
}

/** Gives a single issue what a planner gives a Story: a type, and criteria unless it states its own. */
export function applyReading(issue: Ticket, reading: IssueReading): void {
  const type = issue.labels.some((label) => BUG_LABEL.test(label)) ? 'bug' : reading.type;
  issue.marker = { epic: issue.number, kind: 'story', key: issue.key, type };
  issue.drawnCriteria = statedCriteria(issue).length > 0 ? undefined : reading.criteria;
}

/** Whether this is a single issue whose present text has not been read yet. */
export function needsReading(ticket: Ticket): boolean {
  return ticket.single === true && notesOf(ticket, 'reading')[0]?.digest !== textDigest(ticket);
}

export function statedCriteria({ body }: Ticket): string[] {
  return criteriaOf({ body });
}

/** Whether a maintainer has ever asked for this issue to be built by itself. */
export function isStarted(issue: Pick<Ticket, 'number' | 'comments'>): boolean {
  return notesOf(issue, 'receipt').some(({ accepted, single }) => accepted && single);
}
