// A proxy on loopback for one call of an agent. The agent holds only a token, which dies with the call.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import pLimit from 'p-limit';
import { Agent, EnvHttpProxyAgent, request as send, type Dispatcher } from 'undici';
import { messageOf } from '../../../base/errors.js';
import { parseJson } from '../../../base/text/json.js';
import type { Config } from '../../../domain/config/config.js';
import { isLoopback } from '../../../domain/config/isolation.js';
import { totalUsage, type Usage } from '../../../domain/usage.js';
import { mask } from '../../child-process/environment.js';
import type { Refusal } from '../limit.js';
import { maskedText, unpacked, type Answer } from './answer.js';
import { withRealKeys } from './headers.js';
import { Meter } from './meter.js';
import { hostedFeatureIn, requestSchema, routeOf } from './routes.js';

export interface BrokerSettings {
  /** The base URL of the vendor or the gateway. */
  upstream: string;
  /** The real key for each token. */
  keys: Map<string, string>;
  /** Added to every request. Their names are in lower case. */
  headers: Record<string, string>;
  prices: Config['prices'];
  /** Asked before each request, and now and then during a long answer. */
  mayGoOn: () => boolean;
  onRefusal: (refusal: Refusal) => void;
}

interface Exchange {
  url: URL;
  headers: Record<string, string>;
  body: Buffer;
  meter: Meter | undefined;
  response: ServerResponse;
}

/** Bounds how far a cap can be passed, since a request is counted only once it is under way. */
const REQUESTS_AT_ONCE = 4;
const CHARACTERS_BETWEEN_CHECKS = 16_000;
const MAX_REQUEST_BYTES = 64 * 2 ** 20;

/** In a form that each vendor's client shows to its user. */
function refuse(response: ServerResponse, status: number, message: string): void {
  const error = { code: status, type: 'epicline_broker', message: `Epicline's broker: ${mask(message)}` };
  response.writeHead(status, { 'content-type': 'application/json' });
  response.end(JSON.stringify({ type: 'error', error }));
}

function upstreamUrl(base: string, asked: URL): URL {
  const url = new URL(base);
  url.pathname = url.pathname.replace(/\/$/, '') + asked.pathname;
  url.search = [url.search.slice(1), asked.search.slice(1)].filter(Boolean).join('&');
  return url;
}

/** It honours HTTPS_PROXY, as the agents themselves do. */
function dispatcherFor(upstream: string): Dispatcher {
  // A model may think for longer than the default time limits.
  const options = { headersTimeout: 0, bodyTimeout: 0 };
  const hasProxy = Object.entries(process.env).some(([name, value]) => value && /^https?_proxy$/i.test(name));
  return hasProxy && !isLoopback(new URL(upstream).host)
    ? new EnvHttpProxyAgent(options)
    : new Agent(options);
}

export class Broker {
  /** How the latest request failed, if it did. It has no status if the upstream could not be reached. */
  failure: Refusal | undefined;
  private readonly meters = new Set<Meter>();
  private readonly inTurn = pLimit(REQUESTS_AT_ONCE);
  private readonly dispatcher: Dispatcher;
  private readonly server = createServer((request, response) => {
    this.serve(request, response).catch(() => response.destroy());
  });

  private constructor(private readonly settings: BrokerSettings) {
    this.dispatcher = dispatcherFor(settings.upstream);
  }

  static async start(settings: BrokerSettings): Promise<Broker> {
    const broker = new Broker(settings);
    await once(broker.server.listen(0, '127.0.0.1'), 'listening');
    return broker;
  }

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  /** Requests that are under way, or were cut off, count too. */
  get spent(): Usage {
    return totalUsage([...this.meters].map(({ usage }) => usage));
  }

  async close(): Promise<void> {
    this.server.close();
    this.server.closeAllConnections();
    await this.dispatcher.destroy();
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { upstream, keys, prices } = this.settings;
    const headers = withRealKeys(request.headers, keys);
    if (!headers) return refuse(response, 401, 'the request does not carry the token of this call.');
    const asked = new URL(request.url ?? '', 'http://broker');
    const route = routeOf(request.method, asked.pathname);
    if (!route) return refuse(response, 404, `${request.method} ${asked.pathname} is no request to a model.`);
    if (Number(request.headers['content-length']) > MAX_REQUEST_BYTES)
      return refuse(response, 413, 'the request is too large.');

    const body = await buffer(request);
    const content = requestSchema.safeParse(parseJson(body.toString())).data;
    if (!content) return refuse(response, 400, 'the body is not the JSON of a request to a model.');
    const hosted = hostedFeatureIn(content);
    if (hosted) return refuse(response, 400, `\`${hosted}\` runs on the vendor's side, and is not allowed.`);

    const modelInPath = route.path.exec(asked.pathname)?.groups?.model;
    const model = modelInPath ? decodeURIComponent(modelInPath) : content.model;
    const meter = route.usage && new Meter({ form: route.usage, model, bytes: body.length }, prices);
    const url = upstreamUrl(upstream, asked);
    await this.inTurn(() => this.forward({ url, headers, body, meter, response }));
  }

  private async forward(exchange: Exchange): Promise<void> {
    const { url, body, meter, response } = exchange;
    if (response.closed) return;
    // A 429 would only invite retries.
    if (!this.settings.mayGoOn()) return refuse(response, 400, 'the spend cap is reached.');

    const hungUp = new AbortController();
    response.once('close', () => hungUp.abort());
    const headers = { ...exchange.headers, ...this.settings.headers };
    const options = { method: 'POST', headers, body, signal: hungUp.signal } as const;
    if (meter) this.meters.add(meter);
    let answer: Answer;
    try {
      answer = unpacked(await send(url, { ...options, dispatcher: this.dispatcher }));
    } catch (error) {
      // The vendor may still bill a request whose answer nobody waited for.
      if (hungUp.signal.aborted || !this.server.listening) return;
      if (meter) this.meters.delete(meter);
      this.failure = { message: `${url.origin} could not be reached (${messageOf(error)}).` };
      return refuse(response, 502, this.failure.message);
    }
    if (answer.status < 300) return this.relay(answer, exchange).finally(() => meter?.read());

    if (meter) this.meters.delete(meter);
    // A redirect is not followed, since the key would go along.
    const refusal = { message: await maskedText(answer), status: answer.status, headers: answer.headers };
    this.failure = refusal;
    response.writeHead(refusal.status, refusal.headers).end(refusal.message);
    this.settings.onRefusal(refusal);
  }

  private async relay(answer: Answer, { meter, response }: Exchange): Promise<void> {
    this.failure = undefined;
    response.writeHead(answer.status, answer.headers).flushHeaders();
    let checkedAt = 0;
    for await (const bytes of answer.body as AsyncIterable<Buffer>) {
      // Counted first, so that the agent's next request meets the new total.
      meter?.read(bytes);
      response.write(bytes);
      if (!meter || meter.written < checkedAt + CHARACTERS_BETWEEN_CHECKS || meter.isFinal) continue;
      checkedAt = meter.written;
      if (!this.settings.mayGoOn()) return void response.destroy();
    }
    response.end();
  }
}
