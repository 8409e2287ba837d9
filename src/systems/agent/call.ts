// One call of an agent: started, watched, metered and, where it must be, ended.
import { mkdir, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Config } from '../../domain/config/config.js';
import type { HaltError } from '../../domain/halt.js';
import type { Usage } from '../../domain/usage.js';
import { childEnvironment, mask, type Environment } from '../child-process/environment.js';
import { withScratchFolder } from '../child-process/scratch.js';
import { runInside, wallsFor, type WalledResult } from '../isolation/walls.js';
import { openAccess, type Access, type Call } from './access.js';
import type { Adapter, Launch, Output, Reply } from './adapter.js';
import type { Broker } from './broker/broker.js';
import type { Budget, CallRecord } from './budget.js';
import { haltOf, haltOfUpstream } from './failures.js';
import { limitIn, type Refusal } from './limit.js';
import { readReport, reportedSpend } from './spending.js';
import { Transcript } from './transcript/transcript.js';
import { MAX_WAIT } from './waiting.js';

export interface CallSettings {
  config: Config;
  budget: Budget;
  timeoutMinutes: number;
}

/**
 * `checks.env`, so that an engineer can run the checks. It reaches the shell through the agent's own process, so
 * what would change how the agent starts or signs in is left out.
 */
function checkVariables({ checks }: Config, { keyVariables, baseUrlVariable }: Adapter): Environment {
  const agentsOwn = ['HOME', 'PATH', baseUrlVariable, ...keyVariables];
  const variables = Object.entries(checks.env).filter(([name]) => !agentsOwn.includes(name));
  return Object.fromEntries(variables.map(([name, value]) => [name, String(value)]));
}

export interface Called {
  /** The answer with secrets masked, not yet checked against its schema. */
  answer: unknown;
  /** Returned and not thrown, so that what a failed call wrote is still masked or undone. */
  halt: HaltError | undefined;
  transcript: string | undefined;
}

const POLL_MS = 2000;

async function writeFiles(folder: string, files: Launch['files'] = {}): Promise<void> {
  for (const [name, content] of Object.entries(files)) {
    if (content === undefined) continue;
    const path = join(folder, name);
    await mkdir(dirname(path), { recursive: true });
    await (typeof content === 'string'
      ? writeFile(path, content, { mode: 0o600 })
      : symlink(content.link, path));
  }
}

/** Masks secrets in the parsed value, because JSON can spell one text in many ways. */
function withKeysMasked(value: unknown): unknown {
  if (typeof value === 'string') return mask(value);
  if (Array.isArray(value)) return value.map(withKeysMasked);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [mask(name), withKeysMasked(item)]));
}

class RunningCall {
  private readonly record: CallRecord = { spent: () => this.spent };
  private readonly transcript: Transcript;
  private readonly stop = new AbortController();
  private broker: Broker | undefined;
  /** By the agent's own account. */
  private reported: Partial<Usage> = {};
  private seconds = 0;
  /** Set if the call was ended at a cap. */
  private capped: HaltError | undefined;

  constructor(
    private readonly adapter: Adapter,
    private readonly call: Call,
    private readonly settings: CallSettings,
  ) {
    this.transcript = new Transcript(call.role, settings.config.transcripts === 'on');
    this.record.transcript = this.transcript.path;
    settings.budget.add(this.record);
  }

  async run(scratch: string): Promise<Called> {
    const { adapter, call, transcript } = this;
    transcript.begin([adapter.title, call.model].filter(Boolean).join(', '), call.prompt);
    const access = await openAccess(adapter, call, {
      ...this.settings.config,
      mayGoOn: () => this.mayGoOn(),
      onRefusal: (refusal) => this.stopAtLongLimit(refusal),
    });
    this.broker = access.broker;
    const { result, reply } = await this.start(access, scratch).finally(() => access.broker?.close());

    const answer = withKeysMasked(reply.answer);
    const halt = this.haltAfter(result, reply);
    const { cost = 0, tokens = 0 } = this.spent;
    transcript.end({
      Answer: answer === undefined ? !adapter.package && result.stdout : JSON.stringify(answer, null, 2),
      Failure: halt?.message,
      'Standard error': halt && result.stderr,
      'Refused hosts': result.refused.join('\n'),
      Spent: `${cost.toFixed(4)} USD, ${tokens} tokens, ${Math.round(this.seconds)} s`,
    });
    return { answer, halt, transcript: transcript.path };
  }

  private get spent(): Partial<Usage> {
    const metered = this.broker?.spent;
    return { ...(metered?.tokens ? metered : this.reported), seconds: this.seconds };
  }

  private mayGoOn(): boolean {
    this.capped ??= this.settings.budget.exhausted();
    if (this.capped) this.stop.abort();
    return !this.capped;
  }

  /** Some CLIs would sleep through a limit for hours, and hold a runner meanwhile. */
  private stopAtLongLimit(refusal: Refusal): void {
    if ((limitIn(refusal)?.resetsAt ?? 0) > Date.now() + MAX_WAIT) this.stop.abort();
  }

  private async read(output: Omit<Output, 'report'>, launch: Launch): Promise<Reply> {
    const reply = this.adapter.read({ ...output, report: await readReport(launch.report) });
    if (!this.broker?.spent.tokens)
      this.reported = await reportedSpend(reply, this.settings.config, this.call.model);
    return reply;
  }

  private async start({ call, hosts }: Access, scratch: string) {
    const { adapter, transcript } = this;
    const { config, budget, timeoutMinutes } = this.settings;
    const configured = wallsFor(config, 'agent');
    const walls = configured && {
      allow: [...configured.allow, ...hosts],
      writable: [...configured.writable, scratch],
      isReadOnly: call.mode === 'read',
      login: call.login,
    };
    const launch = adapter.launch({ ...call, scratch, isWalled: walls !== undefined });
    await writeFiles(scratch, launch.files);

    // Without a broker, the agent's own account is all that can be held against a cap.
    let stdout = '';
    let polled: Promise<unknown> = Promise.resolve();
    const poll = () => {
      const readSoFar = () => this.read({ code: null, stdout, stderr: '' }, launch);
      polled = polled.then(readSoFar).then(() => this.mayGoOn());
    };
    const timer = this.broker ? undefined : setInterval(poll, POLL_MS);
    const readEvent = (line: string) => {
      stdout += `${line}\n`;
      transcript.readEvent(line);
    };

    const shellVariables = call.mode === 'edit' ? checkVariables(config, adapter) : {};
    const started = performance.now();
    const result = await runInside(walls, [launch.program, ...launch.args], {
      cwd: call.folder,
      env: childEnvironment({ ...shellVariables, ...call.inherited, ...launch.env }),
      input: launch.input ?? call.prompt,
      timeoutMinutes: Math.min(timeoutMinutes, budget.minutesLeft),
      maxOutputMegabytes: config['agent-limits']['output-megabytes'],
      signal: this.stop.signal,
      onLine: adapter.package ? { stdout: readEvent } : { stderr: (line) => transcript.readLog(line) },
    }).finally(() => clearInterval(timer));
    await polled;
    this.seconds = (performance.now() - started) / 1000;
    return { result, reply: await this.read(result, launch) };
  }

  private haltAfter(result: WalledResult, reply: Reply): HaltError | undefined {
    const failed = haltOf(this.adapter, result, reply);
    if (!failed) return undefined;
    const capped = this.capped ?? (result.exceeded === 'time' ? this.settings.budget.exhausted() : undefined);
    return capped ?? haltOfUpstream(this.adapter, this.broker) ?? failed;
  }
}

/** Starts the agent once, and adds what it spends to the budget as it goes. */
export function callAgent(adapter: Adapter, call: Call, settings: CallSettings): Promise<Called> {
  return withScratchFolder((scratch) => new RunningCall(adapter, call, settings).run(scratch));
}
