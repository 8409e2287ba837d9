import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { z } from 'zod';
import { blocks, list } from '../../base/markdown/blocks.js';
import { fence } from '../../base/markdown/escape.js';
import { MINUTE } from '../../base/time.js';
import { listFaults } from '../../base/yaml/document.js';
import {
  agentFor,
  effortFor,
  kindOf,
  minutesFor,
  modelFor,
  requireAgent,
  turnsFor,
} from '../../domain/config/agent-choice.js';
import { DEFAULT_CHECK_MINUTES } from '../../domain/config/checks.js';
import { CONFIG_PATH, type Config, type Tier } from '../../domain/config/config.js';
import { namesOf } from '../../domain/config/roles.js';
import { HaltError, isHalt } from '../../domain/halt.js';
import type { Spent } from '../../domain/state/spend.js';
import type { Usage } from '../../domain/usage.js';
import { keepSecret, mask } from '../child-process/environment.js';
import { adapterOf } from './adapters.js';
import type { Adapter, AgentCall, ImageFiles } from './adapter.js';
import { commandAgent } from './adapters/command.js';
import { answerSchema, parseAnswer } from './answer.js';
import { Budget } from './budget.js';
import { callAgent, type Called } from './call.js';
import { credentialsFor } from './credentials.js';
import { AgentTimeout, OutOfTurns } from './failures.js';
import { withoutHazards } from './hazards.js';
import { withImageFiles, type Image } from './images.js';
import { secretsIn } from './keys.js';
import { maskingLeaks } from './leaks.js';
import { undoingWrites } from './read-only.js';
import { outlastingShortLimits } from './waiting.js';

export { AgentTimeout, OutOfTurns };

export interface Question<T> {
  role: string;
  mode: AgentCall['mode'];
  tier: Tier;
  /** Never a person's own clone: in `read` mode, whatever changes here during the call is undone. */
  folder: string;
  prompt: string;
  /** Those that the prompt's material shows. */
  images?: Image[];
  answer: z.ZodType<T>;
  /** The time for the whole question, repairs and waits included. The config's limit on each call holds too. */
  timeoutMinutes?: number;
  /** Finds faults that the schema cannot. */
  check?: (answer: T) => string[];
}

interface AgentOptions {
  /** A trusted checkout. A command agent's own files are taken from there, not from the change. */
  home?: string;
  /** What already counts against the caps. By default, what the ticket of the current step has cost. */
  earlier?: Spent;
}

const MAX_REPAIRS = 2;

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function repairPrompt(prompt: string, given: unknown, faults: string[]): string {
  return blocks(
    prompt,
    '## Your last answer was refused',
    given !== undefined && fence(JSON.stringify(given), 'json'),
    'Give the whole answer again, with these faults corrected:',
    list(faults),
  );
}

function afterInterruption<T>(question: Question<T>): Question<T> {
  const note =
    'An earlier try at this was cut off. What it changed is in the files, and is part of your work.';
  return question.mode === 'edit' ? { ...question, prompt: blocks(question.prompt, note) } : question;
}

const followsReviewer = (role: string) => namesOf(role)[1] === 'reviewer';

/** Whether a `command` agent failed in a way that not knowing the role would explain. */
export function isUnanswered(config: Config, role: string, error: unknown): error is HaltError {
  return (
    isHalt(error, 'bad-answer', 'agent-failed') &&
    !(error instanceof AgentTimeout) &&
    kindOf(agentFor(config, role)) === 'command'
  );
}

/** The configured coding agents, one for each role. It only ever returns answers that fit their schema. */
export class Agent {
  private readonly budget: Budget;
  /** For each role, whether the command has failed it as one that it does not know. */
  private readonly unknown = new Map<string, boolean>();
  private asReviewer = false;

  constructor(
    private readonly config: Config,
    private readonly key: string | undefined,
    private readonly options: AgentOptions = {},
  ) {
    requireAgent(config);
    this.budget = new Budget(config, options.earlier);
  }

  /** What has been spent so far, failed calls included. Calls that ran side by side each add their seconds. */
  get usage(): Usage {
    return this.budget.usage;
  }

  /** Halts if a cap is used up. */
  requireBudget(): void {
    const capped = this.budget.exhausted();
    if (capped) throw capped;
  }

  async ask<T>(question: Question<T>): Promise<T> {
    const { role, timeoutMinutes = Infinity } = question;
    const deadline = Date.now() + timeoutMinutes * MINUTE;
    if (!this.unknown.has(role)) this.unknown.set(role, true);
    try {
      const answer = await outlastingShortLimits((isRepeat) =>
        this.askAndRepair(isRepeat ? afterInterruption(question) : question, deadline),
      );
      this.unknown.set(role, false);
      return answer;
    } catch (error) {
      if (!isUnanswered(this.config, role, error)) this.unknown.set(role, false);
      else if (namesOf(role).length > 1) {
        const hint = `If the command does not know the role \`${role}\`, have it answer as EPICLINE_SCHEMA asks.`;
        throw new HaltError(error.code, error.message, `${error.mend} ${hint}`).withTranscript(
          error.transcript,
        );
      }
      throw error;
    }
  }

  /**
   * Decides whether to ask again with the role `reviewer`. A command written for the first release knows that
   * role but none that follow it. So this holds only if the command failed every such role that it was given,
   * and no other.
   */
  fallBackOnReviewer(): boolean {
    const roles = [...this.unknown];
    this.asReviewer =
      Object.keys(this.config.roles).length === 0 &&
      roles.some(([role]) => followsReviewer(role)) &&
      roles.every(([role, isUnknown]) => isUnknown === followsReviewer(role));
    return this.asReviewer;
  }

  private async askAndRepair<T>(question: Question<T>, deadline: number): Promise<T> {
    const { role, answer, check } = question;
    let { prompt } = question;
    for (let repairs = 0; ; repairs++) {
      const minutesLeft = (deadline - Date.now()) / MINUTE;
      if (minutesLeft <= 0) throw new AgentTimeout(`The ${role} has no time left.`);
      this.requireBudget();
      const called = await withImageFiles(prompt, question.images ?? [], (whole, files) =>
        this.call({ ...question, prompt: whole, timeoutMinutes: minutesLeft }, files),
      );
      if (called.halt) throw called.halt.withTranscript(called.transcript);
      const parsed = parseAnswer(called.answer, answer, check);
      if (!parsed.faults) return parsed.value;
      if (repairs === MAX_REPAIRS) {
        throw new HaltError(
          'bad-answer',
          `The ${role} gave an unusable answer ${repairs + 1} times: ${listFaults(parsed.faults)}.`,
          `Try again. If it keeps happening, name a stronger model under \`roles.${role}\` in ${CONFIG_PATH}.`,
        ).withTranscript(called.transcript);
      }
      prompt = repairPrompt(question.prompt, called.answer, parsed.faults);
    }
  }

  private adapterFor(role: string): Adapter {
    const { config } = this;
    const { home } = this.options;
    const agent = requireAgent(config, role);
    if (typeof agent === 'string') return adapterOf(agent, config);
    const fromHome = (word: string) => (home && isFile(join(home, word)) ? join(home, word) : word);
    return commandAgent(
      agent.command.map((word, index) => (index > 0 || word.includes('/') ? fromHome(word) : word)),
    );
  }

  private call<T>(question: Question<T> & { timeoutMinutes: number }, images?: ImageFiles): Promise<Called> {
    const { config } = this;
    const { role, mode, tier, prompt } = question;
    const adapter = this.adapterFor(role);
    const credentials = credentialsFor(config, this.key, role, adapter);
    const secrets = [this.key, ...Object.values(credentials.inherited)].flatMap(secretsIn);
    keepSecret(secrets);
    const call = {
      role: this.asReviewer ? 'reviewer' : role,
      mode,
      tier,
      prompt,
      images,
      model: modelFor(config, role, tier),
      effort: effortFor(config, role),
      turns: turnsFor(config, role),
      shellMinutes: config.checks['timeout-minutes'] ?? DEFAULT_CHECK_MINUTES,
      schema: answerSchema(question.answer),
    };
    const timeoutMinutes = Math.min(question.timeoutMinutes, minutesFor(config, role));
    const settings = { config, budget: this.budget, timeoutMinutes };

    return withoutHazards(adapter, question, async (folder) => {
      const run = () => callAgent(adapter, { ...call, ...credentials, folder }, settings);
      if (mode === 'edit') return secrets.length > 0 ? maskingLeaks(folder, run) : run();
      const { result, written } = await undoingWrites(folder, run);
      // A command has no read-only mode to break, and may leave a log or a cache behind.
      if (written.length === 0 || !adapter.package) return result;
      throw new HaltError(
        'unsafe-change',
        `The ${role} may only read, but these files changed while ${adapter.title} ran: ${mask(listFaults(written))}. They were put back, and the answer was dropped.`,
        `Use the version of ${adapter.title} that \`setup-agent\` installs by default, or name another agent in ${CONFIG_PATH}.`,
      ).withTranscript(result.transcript);
    });
  }
}
