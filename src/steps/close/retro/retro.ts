import { z } from 'zod';
import { blocks, count, list, section, table } from '../../../base/markdown/blocks.js';
import { inline, truncate } from '../../../base/markdown/escape.js';
import { approvedTitle } from '../../../domain/state/commands.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { notesOf, ticketsOfKind, type Ticket } from '../../../domain/tickets/ticket.js';
import { totalUsage, usageSchema, type Usage } from '../../../domain/usage.js';
import { keepNote } from '../../../systems/github/issues/comments.js';
import type { Job } from '../../runtime/job.js';
import type { Outcome } from '../../runtime/outcome.js';
import { MAX_FAILURE } from '../optional-agent.js';
import { dismissalRefinements } from './dismissals.js';
import { duration, figuresOf, setbacksOf } from './figures.js';
import { cited, insightsSchema, type Insights } from './insights.js';
import { workingTime } from './timeline.js';

/** Without an agent there are no insights, and the figures stand alone. */
export const retroSchema = z.strictObject({
  value: insightsSchema.optional(),
  failure: z.string().max(MAX_FAILURE).optional(),
  usage: usageSchema,
});
export type Retro = z.infer<typeof retroSchema>;

const MAX_STORIES = 15;

function hardestStories(epic: Ticket): string {
  const troubled = ticketsOfKind(epic, 'story')
    .map((story) => {
      const { rework, failures, halts, friction } = setbacksOf(story);
      const counts = [rework, failures.length, halts.length, friction.length];
      return { story, counts, sum: counts.reduce((a, b) => a + b) };
    })
    .filter(({ sum }) => sum > 0)
    .sort((a, b) => b.sum - a.sum);
  const rows = troubled
    .slice(0, MAX_STORIES)
    .map(({ story, counts }) => [
      `#${story.number} ${inline(truncate(approvedTitle(epic, story), 80))}`,
      duration(workingTime(story)),
      ...counts.map(String),
    ]);
  return blocks(
    table(['Story', 'Working', 'Rework', 'Failed audits', 'Halts', 'Friction'], rows),
    troubled.length > MAX_STORIES && `${troubled.length - MAX_STORIES} more had fewer.`,
  );
}

function creditFor(insights: Insights, kept: Insights): string {
  const given = Object.values(insights).flat().length;
  const shown = Object.values(kept).flat().length;
  const sentences = [
    shown > 0 ? 'A model wrote the points below.' : 'The agent added no point.',
    given > shown && `Left out for citing none of this Epic's tickets: ${count(given - shown, 'point')}.`,
  ];
  return `_${sentences.filter(Boolean).join(' ')}_`;
}

export function renderRetro(snapshot: Snapshot, { value, failure }: Retro): string {
  const { epic } = snapshot;
  const pointsOf = (kind: keyof Insights) => cited(snapshot, value?.[kind] ?? []).map(inline);
  const kept = {
    wins: pointsOf('wins'),
    frictions: pointsOf('frictions'),
    refinements: pointsOf('refinements'),
  };
  return blocks(
    `## Retro: ${inline(epic.title)} (#${epic.number})`,
    table(['Computed from the tickets', 'Figure'], figuresOf(snapshot)),
    section('Stories with setbacks', hardestStories(epic)),
    value ? creditFor(value, kept) : `No agent added to the figures: ${inline(failure ?? '')}.`,
    section('Wins', list(kept.wins)),
    section('Frictions', list(kept.frictions)),
    section('Refinements', list([...kept.refinements, ...dismissalRefinements(epic)])),
  );
}

/** The Epic has one retro comment, which each later retro rewrites. */
export function postRetro({ context, ticket, stamp }: Job, text: string, spentNow?: Usage): Promise<void> {
  const earlier = notesOf(ticket, 'retro')[0]?.spent;
  const spent = spentNow ? totalUsage([earlier ?? {}, spentNow]) : earlier;
  return keepNote(
    context.github,
    ticket,
    'retro',
    { ticket: ticket.number, epoch: stamp.epoch, spent },
    text,
  );
}

/** `/sprint-retro`. Only the release commit writes the file. */
export async function publishRetro(job: Job, retro: Retro): Promise<Outcome> {
  const summary = renderRetro(job.snapshot, retro);
  if (!job.context.dryRun) await postRetro(job, summary, retro.usage);
  return { summary };
}
