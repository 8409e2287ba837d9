import { digest } from '../../base/text/digest.js';
import { readMarker, type CommentKind, type Entry, type EntryOf, type Marker } from '../markers/marker.js';
import type { Shape } from '../state/attempt.js';
import { checklistOf, standInNumber } from './checklist.js';
import { hasLabel, type TicketKind } from './names.js';
import { criteriaOf, HEADINGS, withoutSections, withoutTicks } from './ticket-text.js';

/** A comment that starts with a marker, by an author who is trusted to write one. */
export interface MarkedComment {
  id: number;
  body: string;
  /** When it was first written. */
  at: string;
}

export interface Ticket {
  number: number;
  /** GitHub's database id, which the link routes take. */
  id: number;
  title: string;
  /** Without its marker. */
  body: string;
  createdAt: string;
  open: boolean;
  closedAt: string | undefined;
  labels: string[];
  kind: TicketKind | undefined;
  /** A Story or Task whose author has no write access, yet can rewrite it at any time. */
  fromOutsider: boolean;
  key: string;
  marker: Marker<'ticket'> | undefined;
  blockers: { id: number; open: boolean }[];
  comments: MarkedComment[];
  /** Whether people have said anything on it, other than commands. */
  discussed?: boolean;
  children: Ticket[];
  /** For a Task of a checklist: its Story. Such a Task is no issue, and its `number` only tells it from others. */
  within?: Ticket;
  /** A plain issue that is built by itself. It is a Story with no Epic, and its own only Task. */
  single?: boolean;
  /** For a single issue that states no acceptance criteria: those that were drawn from its text. */
  drawnCriteria?: string[];
}

/** A comment of Epicline's, with the data of its marker. */
export type Note<Kind extends CommentKind> = Marker<Kind> & { comment: MarkedComment };

/** The ticket's comments of one kind, oldest first. A marker copied from another ticket does not count. */
export function notesOf<Kind extends CommentKind>(
  ticket: Pick<Ticket, 'number' | 'comments'>,
  kind: Kind,
): Note<Kind>[] {
  return ticket.comments.flatMap((comment) => {
    const marker = readMarker(kind, comment.body);
    return marker?.ticket === ticket.number ? [{ ...marker, comment }] : [];
  });
}

/** The results that the ticket's report lists, oldest first. */
export function entriesOf(ticket: Ticket): Entry[] {
  return notesOf(ticket, 'report')[0]?.entries ?? [];
}

export function entriesFor<Step extends Entry['step']>(ticket: Ticket, step: Step): EntryOf<Step>[] {
  return entriesOf(ticket).filter((entry): entry is EntryOf<Step> => entry.step === step);
}

export function withDescendants(ticket: Ticket): Ticket[] {
  return [ticket, ...ticket.children.flatMap(withDescendants)];
}

/** The key of a ticket that no plan named. */
export function ownKey(number: number): string {
  return `issue-${number}`;
}

/** What tells a ticket from the others of its Epic. A document and a Story may share a key. */
export function identityOf({ kind, key }: Pick<Ticket, 'kind' | 'key'>): string {
  return `${kind}/${key}`;
}

/** A copied body brings its marker along. The original keeps the key, or the copy would count as finished work. */
export function withDistinctKeys(root: Ticket): Ticket {
  const taken = new Set<string>();
  for (const ticket of withDescendants(root).sort((a, b) => a.number - b.number)) {
    if (taken.has(identityOf(ticket))) ticket.key = ownKey(ticket.number);
    taken.add(identityOf(ticket));
  }
  return root;
}

export function keysDigest(root: Ticket): string {
  return digest(withDescendants(root).map(identityOf).join()).slice(0, 12);
}

export function ticketsOfKind(root: Ticket, kind: TicketKind): Ticket[] {
  return withDescendants(root).filter((ticket) => ticket.kind === kind);
}

/** The tickets from the root down to the numbered one, or none if it is not in the tree. */
export function lineage(root: Ticket, number: number): Ticket[] {
  if (root.number === number) return [root];
  for (const child of root.children) {
    const below = lineage(child, number);
    if (below.length > 0) return [root, ...below];
  }
  return [];
}

/** The issue that holds a ticket's text, and takes comments about it. */
export function issueOf(ticket: Ticket): Ticket {
  return ticket.within ?? ticket;
}

/** How to name a ticket to people, as Markdown. */
export function referenceTo({ number, key, within }: Ticket): string {
  return within ? `\`${key}\` in #${within.number}` : `#${number}`;
}

function readChecklist(story: Ticket, { epic, tasks = [] }: Marker<'ticket'>): Ticket[] {
  // The Story's label speaks for the Tasks that the plan marked. If a person put it there, it speaks for all.
  const explained = tasks.some(({ risk }) => risk === 'high');
  return checklistOf(story.body).map(({ key, title, body }) => {
    const planned = tasks.find((task) => task.key === key);
    const number = standInNumber(story.number, key);
    return {
      ...story,
      number,
      id: number,
      title,
      body,
      kind: 'task',
      key,
      labels: planned && explained ? [] : story.labels,
      marker: { ...planned, epic, kind: 'task', key },
      blockers: [],
      comments: [],
      discussed: false,
      children: [],
      within: story,
    };
  });
}

/** Progress is derived often, and callers compare Tasks by identity. */
const checklists = new WeakMap<Ticket, { body: string; tasks: Ticket[] }>();

function checklistTasks(story: Ticket): Ticket[] {
  if (!story.marker?.tasks) return [];
  const known = checklists.get(story);
  if (known?.body === story.body) return known.tasks;
  const tasks = readChecklist(story, story.marker);
  checklists.set(story, { body: story.body, tasks });
  return tasks;
}

/** A Story's checklist, then its sub-issues. A Story that a person added without Tasks is its own single Task. */
export function tasksOf(story: Ticket): Ticket[] {
  const tasks = [...checklistTasks(story), ...ticketsOfKind(story, 'task')];
  return tasks.length > 0 ? tasks : [story];
}

/** A ticket's text without the checklist that holds its Tasks. */
export function ownText({ body, marker }: Ticket): string {
  return marker?.tasks ? withoutSections(body, HEADINGS.tasks) : body;
}

/** The marker counts too, because a triager can take the label off. */
export function isHighRisk(task: Ticket): boolean {
  return task.fromOutsider || task.marker?.risk === 'high' || hasLabel(task.labels, 'risk::high');
}

function digestOf(title: string, body: string): string {
  return digest(JSON.stringify([title, body])).slice(0, 32);
}

/** Identifies the text that an approval covers. Ticking a box does not change it. */
export function textDigest({ title, body }: Pick<Ticket, 'title' | 'body'>): string {
  return digestOf(title, withoutTicks(body));
}

/** Identifies the criteria that a review was made against. */
export function criteriaDigest(story: Ticket): string {
  return digest(JSON.stringify(criteriaOf(story))).slice(0, 12);
}

/** Earlier releases stored the digest of the text with its ticks. */
export function hasText(ticket: Ticket, stored: string): boolean {
  return stored === textDigest(ticket) || stored === digestOf(ticket.title, ticket.body);
}

export function shapeOf(epic: Ticket): Shape {
  const widest = (tickets: Ticket[]) => Math.max(0, ...tickets.map(({ children }) => children.length));
  const stories = epic.children.flatMap(({ children }) => children);
  return [epic.children.length, widest(epic.children), widest(stories)];
}
