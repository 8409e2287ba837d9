import { sum } from '../../../base/collections.js';
import { count } from '../../../base/markdown/blocks.js';
import { doneElsewhere } from '../../../domain/plan/packed-plans.js';
import { commandsOn } from '../../../domain/state/commands.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { spentOn } from '../../../domain/state/spend.js';
import { isSettled, progressOfStories } from '../../../domain/state/story-progress.js';
import { entriesFor, notesOf, withDescendants, type Ticket } from '../../../domain/tickets/ticket.js';
import { describeSpend } from '../../status/index.js';
import { timesOf } from './timeline.js';

const NOT_RECORDED = 'not recorded';
const UNITS = [
  ['d', 86_400],
  ['h', 3600],
  ['min', 60],
  ['s', 1],
] as const;

/** In its two largest units, such as `3 h 20 min`. */
export function duration(milliseconds: number | undefined): string {
  if (milliseconds === undefined) return NOT_RECORDED;
  let left = Math.round(milliseconds / 1000);
  const parts = UNITS.map(([unit, seconds]) => {
    const amount = Math.floor(left / seconds);
    left %= seconds;
    return amount > 0 ? `${amount} ${unit}` : '';
  });
  const first = parts.findIndex(Boolean);
  return first < 0
    ? '0 s'
    : parts
        .slice(first, first + 2)
        .join(' ')
        .trim();
}

/** What went wrong on a ticket and below it. */
export function setbacksOf(ticket: Ticket) {
  const tickets = withDescendants(ticket);
  const handIns = tickets.map((each) => entriesFor(each, 'build').filter(({ pull }) => pull).length);
  return {
    rework: sum(handIns.map((times) => Math.max(0, times - 1))),
    failures: tickets
      .flatMap((each) => entriesFor(each, 'verdict'))
      .filter(({ verdict }) => verdict === 'fail'),
    halts: tickets.flatMap((each) => notesOf(each, 'halt')).map(({ halt }) => halt),
    friction: tickets.flatMap((each) => notesOf(each, 'friction')).flatMap(({ notes }) => notes),
  };
}

/** Such as `2 (gate-1)` or `3 (2 gate-1, 1 review)`. */
function tally(kinds: string[]): string {
  const distinct = [...new Set(kinds)].sort();
  const counted = distinct.map((kind) => `${kinds.filter((other) => other === kind).length} ${kind}`);
  if (kinds.length === 0) return '0';
  return `${kinds.length} (${(distinct.length === 1 ? distinct : counted).join(', ')})`;
}

export function figuresOf(snapshot: Snapshot): [string, string][] {
  const { epic } = snapshot;
  const tickets = withDescendants(epic);
  const stories = progressOfStories(snapshot);
  const merged = stories.filter(({ stage }) => stage === 'done');
  const open = stories.filter((each) => !isSettled(each)).length;
  const imported = doneElsewhere(epic).filter((each) => !merged.some(({ story }) => story === each)).length;
  const dropped = stories.length - merged.length - open - imported;
  const { elapsed, working, waiting, parallelism } = timesOf(epic);
  const { rework, failures, halts, friction } = setbacksOf(epic);
  const spent = spentOn(epic);
  const fates = [
    `${merged.length} merged`,
    open > 0 && `${open} open`,
    imported > 0 && `${imported} imported as done`,
    dropped > 0 && `${dropped} dropped`,
  ];
  return [
    ['Stories', fates.filter(Boolean).join(', ')],
    ['Tasks built', String(merged.flatMap(({ built }) => built).length)],
    [open > 0 ? 'Time so far' : 'Time to done', duration(elapsed)],
    ['Working', duration(working)],
    ['Waiting on people', duration(waiting)],
    ['Parallelism reached', parallelism ? `${count(parallelism, 'Story', 'Stories')} at once` : NOT_RECORDED],
    ['Rework rounds', String(rework)],
    ['Failed audits', tally(failures.map(({ check }) => check))],
    ['Halts', tally(halts.map(({ reason_code }) => reason_code))],
    ['Friction', tally(friction.map(({ kind }) => kind))],
    ['Approvals', String(commandsOn(tickets, 'approve').length)],
    ['Cost', Object.values(spent).some(Boolean) ? describeSpend(spent) : 'none reported'],
  ];
}
