import { z } from 'zod';
import { oneLine, restore, truncate } from '../../../base/markdown/escape.js';
import { approvedTitle } from '../../../domain/state/commands.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { storyProgress } from '../../../domain/state/story-progress.js';
import { ticketsOfKind, withDescendants, type Ticket } from '../../../domain/tickets/ticket.js';
import { ticketText } from '../../runtime/material.js';
import { pastRefinements } from '../../runtime/refinements.js';
import { askIfPossible, type OptionalAnswer, type ClosingContext } from '../optional-agent.js';
import { figuresOf, setbacksOf } from './figures.js';

const PROMPT = new URL('../prompts/retro.md', import.meta.url);
const MAX_HISTORY = 2000;

const points = z.array(z.string().max(1000)).max(10);
export const insightsSchema = z.object({ wins: points, frictions: points, refinements: points });
export type Insights = z.infer<typeof insightsSchema>;

function history(snapshot: Snapshot, ticket: Ticket): string {
  const isStory = ticket.kind === 'story';
  const { failures, halts, friction } = setbacksOf(isStory ? ticket : { ...ticket, children: [] });
  const stage = isStory ? storyProgress(snapshot, ticket).stage : 'done';
  const events = [
    ...failures.map(({ check, findings }) => `sent back by ${check}: ${findings[0]?.summary ?? ''}`),
    ...halts.map(({ message }) => `halted: ${truncate(message, 1000)}`),
    ...friction.map(({ kind, text }) => `${kind}: ${truncate(text, 300)}`),
  ];
  const line = `#${ticket.number} ${approvedTitle(snapshot.epic, ticket)}: ${events.join('; ') || 'no setback'}`;
  return `${truncate(oneLine(line), MAX_HISTORY)}${stage === 'done' ? '' : ` (not merged: ${stage})`}`;
}

export function askForInsights(closingContext: ClosingContext): Promise<OptionalAnswer<Insights>> {
  const { job, git, config } = closingContext;
  const { snapshot } = job;
  const { epic } = snapshot;
  const material = async () => ({
    Epic: ticketText(epic),
    Figures: figuresOf(snapshot)
      .map((row) => row.join(': '))
      .join('\n'),
    Stories: ticketsOfKind(epic, 'story')
      .map((story) => history(snapshot, story))
      .join('\n'),
    'The Epic as a whole': history(snapshot, epic),
    'Earlier refinements': await pastRefinements(git, snapshot.defaultBranch.head, config),
  });
  const role = { role: 'retro', prompt: PROMPT, tier: 'standard', answer: insightsSchema } as const;
  return askIfPossible(closingContext, role, material, (answer) => answer);
}

/** Keeps the points that cite one of the Epic's tickets or pull requests. One that quotes a Story's title gets its number. */
export function cited({ epic, pulls }: Snapshot, given: string[]): string[] {
  const own = new Set([...withDescendants(epic), ...pulls].map(({ number }) => number));
  const stories = ticketsOfKind(epic, 'story');
  return given.flatMap((point) => {
    if ([...point.matchAll(/(?<![\w/])#(\d+)\b/g)].some(([, number]) => own.has(Number(number))))
      return point;
    const named = stories.filter(({ title }) => oneLine(point).includes(oneLine(restore(title))));
    return named.length > 0 ? `${point} (${named.map(({ number }) => `#${number}`).join(', ')})` : [];
  });
}
