import { Agent } from '../agent/agent.js';
import { buildPrompt, instructionsFor } from '../agent/prompt.js';
import type { Config } from '../model/config.js';
import { planSchema, type Plan } from '../model/plan.js';
import { openClone, withWorkingCopy } from '../step/context.js';
import type { Job } from '../step/job.js';
import { guidanceFor, ticketText } from '../step/material.js';
import { faultsOf } from './drafts.js';

const PROMPT = new URL('./prompts/planner.md', import.meta.url);

const document = planSchema.shape.prd.unwrap().trim().min(1, 'must not be empty');
const answer = planSchema.extend({ prd: document, tech_spec: document });

export async function askPlanner(job: Job, config: Config): Promise<{ plan: Plan; cost: number }> {
  const { context, snapshot, ticket } = job;
  const agent = new Agent(config, context.agentKey);
  const trusted = snapshot.defaultBranch.head;
  const { git } = await openClone(context, trusted);
  const prompt = buildPrompt(await instructionsFor('planner', PROMPT, git, trusted), answer, {
    Epic: ticketText(ticket),
    'Guidance from a maintainer': guidanceFor(job),
  });
  context.log(`Asking the planner about #${ticket.number}`);
  const plan = await withWorkingCopy(context, git, trusted, ({ folder }) =>
    agent.ask({ role: 'planner', mode: 'read', tier: 'high', folder, prompt, answer, check: faultsOf }),
  );
  return { plan, cost: agent.usage.cost };
}
