import { extractUsage, findProvider } from '@pydantic/genai-prices';
import { z } from 'zod';
import { parseJson } from '../../../base/text/json.js';
import type { Config } from '../../../domain/config/config.js';
import type { Usage } from '../../../domain/usage.js';
import type { TokenCounts } from '../adapter.js';
import { costOf } from '../prices.js';
import { splitEvents } from './events.js';
import type { Route } from './routes.js';

const CHARACTERS_PER_TOKEN = 4;
/** The start of a field in which one of the APIs streams what the model writes, and that text. */
const WRITTEN = /"(?:text|delta|partial_json|thinking|content|arguments)":\s*"([^"\\]*(?:\\.[^"\\]*)*)/g;

const counts = z.record(z.string(), z.unknown()).nullish();
const report = z.object({ model: z.string().nullish(), usage: counts, usageMetadata: counts });
const eventSchema = report.extend({ message: report.optional(), response: report.optional() });

export interface MeteredRequest {
  form: NonNullable<Route['usage']>;
  model: string | undefined;
  bytes: number;
}

/** Counts what one request to a model costs. Whatever its answer does not report is estimated from its size. */
export class Meter {
  /** How many characters the model has written so far. */
  written = 0;
  private reported: Record<string, unknown> = {};
  private answeringModel: string | undefined;
  private priced: Partial<Usage> | undefined;
  private unread: Buffer = Buffer.alloc(0);

  constructor(
    private readonly request: MeteredRequest,
    private readonly prices: Config['prices'],
  ) {}

  /** Takes the next bytes of the answer, or nothing once it has ended or broken off. */
  read(bytes?: Buffer): void {
    const { events, rest } = splitEvents(bytes ? Buffer.concat([this.unread, bytes]) : this.unread, !bytes);
    this.unread = rest;
    this.priced = undefined;
    for (const event of events) {
      for (const [, text = ''] of event.matchAll(WRITTEN)) this.written += text.length;
      if (event.includes('"usage')) [parseJson(event)].flat().forEach((each) => this.note(each));
    }
  }

  /** The model has finished and is paid, so nothing is saved by cutting its answer off. */
  get isFinal(): boolean {
    return Boolean(this.reported.output_tokens ?? this.reported.completion_tokens);
  }

  get usage(): Partial<Usage> {
    // A call makes hundreds of requests, and all are added up before each new one.
    return (this.priced ??= this.price());
  }

  private price(): Partial<Usage> {
    const reported = this.reportedCounts();
    const input = reported.input_tokens || Math.ceil(this.request.bytes / CHARACTERS_PER_TOKEN);
    const output = reported.output_tokens || Math.ceil(this.written / CHARACTERS_PER_TOKEN);
    const names = [this.request.model, this.answeringModel].flatMap((name) => name || []);
    const all = { ...reported, input_tokens: input, output_tokens: output };
    return { cost: costOf(this.prices, names, all), tokens: input + output };
  }

  private note(value: unknown): void {
    const event = eventSchema.safeParse(value).data;
    if (!event) return;
    const { model, usage, usageMetadata } = event.message ?? event.response ?? event;
    const fields = Object.entries(usage ?? usageMetadata ?? {}).filter(([, count]) => count !== null);
    this.reported = { ...this.reported, ...Object.fromEntries(fields) };
    // Anthropic's first event counts a token or two of output, and only its last has the real number.
    if (event.message) this.reported.output_tokens = 0;
    this.answeringModel ??= model ?? undefined;
  }

  private reportedCounts(): TokenCounts {
    const { provider: providerId, flavour } = this.request.form;
    const provider = findProvider({ providerId });
    const answer = { usage: this.reported, usageMetadata: this.reported };
    try {
      return provider ? extractUsage(provider, answer, flavour).usage : {};
    } catch {
      // The answer has reported nothing yet.
      return {};
    }
  }
}
