import { statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { blocks, list } from '../markdown/blocks.js';
import { fence } from '../markdown/escape.js';
import { minutesFor, modelFor } from '../model/casting.js';
import { CONFIG_PATH, requireAgent, type Config, type Tier } from '../model/config.js';
import { describeIssue, listFaults } from '../model/document.js';
import { HaltError } from '../model/halt.js';
import { totalUsage, type Usage } from '../model/usage.js';
import { runChild } from '../process/child.js';
import { childEnvironment, mask } from '../process/environment.js';
import { withScratchFolder } from '../process/scratch.js';
import type { Adapter, AgentCall } from './adapter.js';
import { ADAPTERS } from './adapters.js';
import { commandAgent } from './command.js';

export interface Question<T> {
  role: string;
  mode: AgentCall['mode'];
  tier: Tier;
  folder: string;
  prompt: string;
  answer: z.ZodType<T>;
  /** The time for the whole question, repairs included. The config's limit on each call holds too. */
  timeoutMinutes?: number;
  /** Finds faults that the schema cannot. */
  check?: (answer: T) => string[];
}

const MAX_REPAIRS = 2;

/** The agent was ended because its time was up. */
export class AgentTimeout extends HaltError {}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The configured coding agent. It only ever returns answers that fit their schema. */
export class Agent {
  /** What has been spent so far. */
  usage: Usage = totalUsage([]);

  /** `home` is a trusted checkout. A command agent's own files are taken from there, not from the change. */
  constructor(
    private readonly config: Config,
    private readonly key: string | undefined,
    private readonly home?: string,
  ) {
    requireAgent(config);
  }

  private adapterFor(role: string): Adapter {
    const { home } = this;
    const agent = requireAgent(this.config, role);
    const fromHome = (word: string) => (home && isFile(join(home, word)) ? join(home, word) : word);
    return typeof agent === 'string'
      ? ADAPTERS[agent]
      : commandAgent(
          agent.command.map((word, index) => (index > 0 || word.includes('/') ? fromHome(word) : word)),
        );
  }

  private run<T>(
    { role, mode, tier, folder, answer }: Question<T>,
    prompt: string,
    minutesLeft: number,
  ): Promise<unknown> {
    const adapter = this.adapterFor(role);
    return withScratchFolder(async (scratch) => {
      // Claude Code refuses a schema that names its draft.
      const json = JSON.stringify({ ...z.toJSONSchema(answer, { io: 'input' }), $schema: undefined });
      const schema = { json, path: join(scratch, 'answer.schema.json') };
      await writeFile(schema.path, json);

      const launch = adapter.launch({
        role,
        mode,
        tier,
        schema,
        key: this.key,
        model: modelFor(this.config, role, tier),
      });
      const env = childEnvironment(launch.env, launch.inherits);
      const result = await runChild(launch.program, launch.args, {
        cwd: folder,
        env,
        input: prompt,
        timeoutMinutes: Math.min(minutesLeft, minutesFor(this.config, role)),
      });
      if (result.failure?.startsWith('ran for more'))
        throw new AgentTimeout(
          'agent-failed',
          `The ${role} ${result.failure}.`,
          'Raise `agent-limits.timeout-minutes`.',
        );
      if (result.missing) {
        throw new HaltError(
          'missing-agent',
          `The agent \`${launch.program}\` ${result.failure}.`,
          `Install it (in a workflow, the \`setup-agent\` step does, and says why if it cannot), or correct \`agent\` in ${CONFIG_PATH}.`,
        );
      }
      const keys = Object.entries(env).flatMap(([name, value]) =>
        /_(KEY|TOKEN)$/.test(name) ? [value] : [],
      );
      const reply = adapter.read({
        ...result,
        stdout: mask(result.stdout, keys),
        stderr: mask(result.stderr, keys),
      });
      this.usage = totalUsage([this.usage, { cost: reply.cost }]);
      return reply.answer;
    });
  }

  async ask<T>(question: Question<T>): Promise<T> {
    const deadline = Date.now() + (question.timeoutMinutes ?? Infinity) * 60_000;
    let prompt = question.prompt;
    for (let repairs = 0; ; repairs++) {
      const given = await this.run(question, prompt, (deadline - Date.now()) / 60_000);
      const parsed = question.answer.safeParse(given);
      const faults = parsed.success
        ? (question.check?.(parsed.data) ?? [])
        : given === undefined
          ? ['the answer was not JSON']
          : parsed.error.issues.map(describeIssue);
      if (parsed.success && faults.length === 0) return parsed.data;
      if (repairs === MAX_REPAIRS) {
        throw new HaltError(
          'bad-answer',
          `The ${question.role} gave an unusable answer ${repairs + 1} times: ${listFaults(faults)}.`,
          'Try again, with a stronger model if it keeps happening.',
        );
      }
      prompt = blocks(
        question.prompt,
        '## Your last answer was refused',
        given !== undefined && fence(JSON.stringify(given), 'json'),
        'Give the whole answer again, with these faults corrected:',
        list(faults),
      );
    }
  }
}
