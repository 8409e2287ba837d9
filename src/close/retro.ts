import { z } from 'zod';
import { Agent } from '../agent/agent.js';
import { buildPrompt, instructionsFor } from '../agent/prompt.js';
import { blocks, list, section, table } from '../markdown/blocks.js';
import { inline } from '../markdown/escape.js';
import { parseConfig } from '../model/config.js';
import { epicProgress } from '../model/epic-progress.js';
import { ordersOn } from '../model/orders.js';
import type { Snapshot } from '../model/snapshot.js';
import {
  entriesFor,
  entriesOf,
  notesOf,
  ticketsOfKind,
  withDescendants,
  type Ticket,
} from '../model/ticket.js';
import { openClone, withWorkingCopy } from '../step/context.js';
import type { Job } from '../step/job.js';
import { ticketText } from '../step/material.js';

const PROMPT = new URL('./prompts/retro.md', import.meta.url);

const points = z.array(z.string().max(1000)).max(10);
const answer = z.object({ wins: points, frictions: points, refinements: points });

/** Without an agent there are no insights, and the figures stand alone. */
export const retroSchema = z.strictObject({ insights: answer.optional(), cost: z.number().nonnegative() });
export type Retro = z.infer<typeof retroSchema>;

function failuresOf(ticket: Ticket) {
  return entriesFor(ticket, 'verdict').filter(({ verdict }) => verdict === 'fail');
}

function figures(snapshot: Snapshot): string[][] {
  const tickets = withDescendants(snapshot.epic);
  const { stories } = epicProgress(snapshot);
  const merged = stories.filter(({ stage }) => stage === 'done');
  const cost = tickets
    .flatMap(entriesOf)
    .reduce((sum, entry) => sum + (entry.step === 'release' ? 0 : entry.cost), 0);
  return Object.entries({
    'Stories merged': merged.length,
    'Stories dropped': stories.length - merged.length,
    'Tasks built': merged.flatMap(({ built }) => built).length,
    'Rework rounds': stories.flatMap(({ story }) => failuresOf(story)).length,
    Halts: tickets.flatMap((ticket) => notesOf(ticket, 'halt')).length,
    Approvals: ordersOn(tickets, 'approve').length,
    'Cost that the agent reported': cost > 0 ? `${cost.toFixed(2)} USD` : 'none',
  }).map(([name, value]) => [name, String(value)]);
}

function history(story: Ticket): string {
  const events = [
    ...failuresOf(story).map(({ check, findings }) => `sent back by ${check}: ${findings[0]?.summary ?? ''}`),
    ...notesOf(story, 'halt').map(({ halt }) => `halted: ${halt.message}`),
  ];
  return `#${story.number} ${story.title}: ${events.join('; ') || 'no setback'}`;
}

export async function askForRetro({ context, snapshot }: Job): Promise<Retro> {
  const config = parseConfig(snapshot.configFile);
  if (config.agent === 'none') return { cost: 0 };
  const agent = new Agent(config, context.agentKey);
  const trusted = snapshot.defaultBranch.head;
  const { git } = await openClone(context, trusted);
  const prompt = buildPrompt(await instructionsFor('retro', PROMPT, git, trusted), answer, {
    Epic: ticketText(snapshot.epic),
    Figures: figures(snapshot)
      .map((row) => row.join(': '))
      .join('\n'),
    Stories: ticketsOfKind(snapshot.epic, 'story').map(history).join('\n'),
  });
  const insights = await withWorkingCopy(context, git, trusted, ({ folder }) =>
    agent.ask({ role: 'retro', mode: 'read', tier: 'standard', folder, prompt, answer }),
  );
  return { insights, cost: agent.usage.cost };
}

export function renderRetro(snapshot: Snapshot, { insights }: Retro): string {
  const part = (heading: string, items: string[] = []) => section(heading, list(items.map(inline)));
  return blocks(
    `## Retro: ${inline(snapshot.epic.title)}`,
    table(['Computed from the tickets', 'Figure'], figures(snapshot)),
    insights && 'A model wrote the points below.',
    part('Wins', insights?.wins),
    part('Frictions', insights?.frictions),
    part('Refinements', insights?.refinements),
  );
}
