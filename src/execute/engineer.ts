import { z } from 'zod';
import type { Agent } from '../agent/agent.js';
import { buildPrompt, instructionsFor, type Material } from '../agent/prompt.js';
import type { CheckCommands } from '../checks/detect.js';
import { runChecks, type CheckFailure } from '../checks/run.js';
import { ignoreUntracked, restoreTree, workingTree } from '../git/checkout.js';
import type { Git } from '../git/git.js';
import { truncate } from '../markdown/escape.js';
import type { Tier } from '../model/config.js';
import { HaltError } from '../model/halt.js';
import type { EntryOf } from '../model/marker.js';
import { lineage, ticketsOfKind, type Ticket } from '../model/ticket.js';
import type { Job } from '../step/job.js';
import { guidanceFor, ticketText } from '../step/material.js';

const PROMPT = new URL('./prompts/engineer.md', import.meta.url);
const MAX_FAILURES = 3;
/** For each background ticket. The Story and the Task are never cut. */
const MAX_BACKGROUND = 20_000;

const answer = z.object({ status: z.enum(['done', 'blocked']), summary: z.string() });

interface Assignment {
  /** How messages call it. */
  name: string;
  tier: Tier;
  material: Material;
  parent: string;
  failure?: CheckFailure;
}

function background({ snapshot: { epic }, ticket: story }: Job): Material {
  const text = (ticket: Ticket | undefined) => ticket && truncate(ticketText(ticket), MAX_BACKGROUND);
  return {
    Epic: text(epic),
    PRD: text(ticketsOfKind(epic, 'prd')[0]),
    'Tech Spec': text(ticketsOfKind(epic, 'tech-spec')[0]),
    Feature: text(lineage(epic, story.number).find(({ kind }) => kind === 'feature')),
    [`Story \`${story.key}\``]: ticketText(story),
  };
}

/** Has the agent change a checkout, and gives back only trees that passed the checks here. */
export class Engineer {
  private prepared = false;

  constructor(private readonly desk: { job: Job; agent: Agent; checks: CheckCommands; checkout: Git }) {}

  build(task: Ticket, parent: string): Promise<string> {
    const { tier = 'standard', persona = 'engineer' } = task.marker ?? {};
    const material = { [`Do now, as ${persona}: Task \`${task.key}\``]: ticketText(task) };
    return this.prove({ name: `Task #${task.number}`, tier, material, parent });
  }

  /** Gives nothing if all that failed was the checks, and they pass here: the gate then runs again. */
  async mend({ check, findings }: EntryOf<'verdict'>, parent: string): Promise<string | undefined> {
    await this.prepare();
    const failure = await this.check(await workingTree(this.desk.checkout));
    if (!failure && findings.every(({ rule }) => rule === 'checks')) return undefined;
    const lines = findings.map((each) => `- ${each.file_line} ${each.summary} ${each.suggested_fix}`);
    const material = { [`Do now: mend the findings of ${check}`]: lines.join('\n') };
    return this.prove({ name: `the findings of ${check}`, tier: 'standard', material, parent, failure });
  }

  /** Installs the dependencies, so that the agent can run the checks. A failure shows in the checks later. */
  private async prepare(): Promise<void> {
    if (this.prepared) return;
    this.prepared = true;
    const { job, checks, checkout } = this.desk;
    const setup = { ...checks, commands: checks.commands.filter(({ name }) => name === 'setup') };
    await runChecks(setup, checkout.folder, job.context.checksEnv);
    await ignoreUntracked(checkout);
  }

  private async check(tree: string): Promise<CheckFailure | undefined> {
    const { job, checks, checkout } = this.desk;
    const failure = await runChecks(checks, checkout.folder, job.context.checksEnv);
    await restoreTree(checkout, tree);
    if (failure) job.context.log(`${failure.summary}\n${failure.output}`);
    return failure;
  }

  private async prove({ name, tier, material, parent, failure: known }: Assignment): Promise<string> {
    const { job, agent, checks, checkout } = this.desk;
    await this.prepare();
    const instructions = await instructionsFor('engineer', PROMPT, checkout, job.snapshot.defaultBranch.head);
    const unchanged = await checkout.run(['rev-parse', `${parent}^{tree}`]);

    let failure = known;
    for (let tries = 0; tries < MAX_FAILURES; tries++) {
      job.context.log(`Working on ${name} of ${job.ticket.key}`);
      const prompt = buildPrompt(instructions, answer, {
        ...background(job),
        Checks: checks.commands.map(({ command }) => command).join('\n'),
        'Guidance from a maintainer': guidanceFor(job),
        'The checks fail on the files as they are now': failure && `${failure.summary}\n${failure.output}`,
        ...material,
      });
      const { status, summary } = await agent.ask({
        role: 'engineer',
        mode: 'edit',
        tier,
        folder: checkout.folder,
        prompt,
        answer,
      });
      if (status === 'blocked') {
        throw new HaltError(
          'agent-blocked',
          `The agent cannot go on with ${name}: ${summary}`,
          'Answer it in the ticket, or after the command that resumes.',
        );
      }
      const tree = await workingTree(checkout);
      if (tree === unchanged) {
        throw new HaltError(
          'no-change',
          `The agent reported ${name} as done, but changed nothing. It said: ${summary}`,
          'Make the ticket clearer, or close the Task if it is not needed.',
        );
      }
      failure = await this.check(tree);
      if (!failure) return tree;
    }
    throw new HaltError(
      'checks-failed',
      `The checks failed ${MAX_FAILURES} times in a row on ${name}. ${failure?.summary ?? ''}`,
      'Read their output in the log, then correct the Task or give guidance after the command that resumes.',
    );
  }
}
