import { z } from 'zod';
import { blocks, count, list, section, table } from '../../../base/markdown/blocks.js';
import { inline, inlineWithCode, truncate } from '../../../base/markdown/escape.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { notesOf, ticketsOfKind, type Ticket } from '../../../domain/tickets/ticket.js';
import { totalUsage, usageSchema, type Usage } from '../../../domain/usage.js';
import { keepNote } from '../../../systems/github/issues/comments.js';
import type { Job } from '../../runtime/job.js';
import type { Outcome } from '../../runtime/outcome.js';
import { MAX_FAILURE } from '../optional-agent.js';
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
const HEADINGS: Record<keyof Insights, string> = {
  wins: 'Wins',
  frictions: 'Frictions',
  refinements: 'Refinements',
};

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
      `#${story.number} ${inline(truncate(story.title, 80))}`,
      duration(workingTime(story)),
      ...counts.map(String),
    ]);
  return blocks(
    table(['Story', 'Working', 'Rework', 'Failed audits', 'Halts', 'Friction'], rows),
    troubled.length > MAX_STORIES && `${troubled.length - MAX_STORIES} more had fewer.`,
  );
}

function renderInsights(snapshot: Snapshot, insights: Insights): string {
  const kinds = insightsSchema.keyof().options;
  const kept = kinds.map((kind) => cited(snapshot, insights[kind]));
  const left = kinds.flatMap((kind) => insights[kind]).length - kept.flat().length;
  const credit = [
    kept.flat().length > 0 ? 'A model wrote the points below.' : 'The agent added no point.',
    left > 0 && `Left out for citing none of this Epic's tickets: ${count(left, 'point')}.`,
  ];
  return blocks(
    `_${credit.filter(Boolean).join(' ')}_`,
    ...kinds.map((kind, index) => section(HEADINGS[kind], list(kept[index]?.map(inlineWithCode) ?? []))),
  );
}

export function renderRetro(snapshot: Snapshot, { value, failure }: Retro): string {
  const { epic } = snapshot;
  return blocks(
    `## Retro: ${inline(epic.title)} (#${epic.number})`,
    table(['Computed from the tickets', 'Figure'], figuresOf(snapshot)),
    section('Stories with setbacks', hardestStories(epic)),
    value ? renderInsights(snapshot, value) : `No agent added to the figures: ${inline(failure ?? '')}.`,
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
