import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { Answer } from '../github/call.js';
import type { BlockContent } from './objects.js';
import { typeAndContent } from './objects.js';
import { ROUTES } from './routes.js';
import { NotionError, validate, Workspace } from './workspace.js';

/** The routes answer as this version does, and as no other. */
const VERSION = '2026-03-11';
const REQUESTS_PER_SECOND = 3;

interface NotionCall {
  name: string;
  id: string;
  write: boolean;
  query: Record<string, string>;
  status?: number;
}

function countBlocks({ children = [] }: BlockContent): number {
  return children.reduce((sum, block) => sum + 1 + countBlocks(typeAndContent(block)[1] as BlockContent), 0);
}

/** A simulated Notion on loopback. It logs every call, and `fault` can make any go wrong. */
export class Notion {
  token = 'dummy-notion-token';
  calls: NotionCall[] = [];
  /** Set once it listens. */
  url = '';
  /** What it was asked for and does not implement. Any entry fails the test. */
  problems: string[] = [];
  /** Gives the answer to a call. Giving none resets the connection. */
  fault: (carryOut: () => Answer, call: NotionCall) => Answer | void | Promise<Answer | void> = (carryOut) =>
    carryOut();
  #http = createServer((request, response) => void this.#serve(request, response));
  #allowance = { left: REQUESTS_PER_SECOND, at: Date.now() };

  private constructor(
    readonly space: Workspace,
    readonly realTime: boolean,
  ) {}

  /**
   * With `realTime` off, each request counts as a third of a second, in place of the pause that tests switch off.
   * Without `namesRelations`, it names the other side of a relation itself.
   */
  static async start({ realTime = false, namesRelations = true } = {}) {
    const notion = new Notion(new Workspace(namesRelations), realTime);
    notion.#http.keepAliveTimeout = 600_000;
    await once(notion.#http.listen(0, '127.0.0.1'), 'listening');
    notion.url = `http://127.0.0.1:${(notion.#http.address() as AddressInfo).port}`;
    return notion;
  }

  async close() {
    this.#http.closeAllConnections();
    await once(this.#http.close(), 'close');
    if (this.problems.length > 0) throw new Error(`Notion cannot do this:\n${this.problems.join('\n')}`);
  }

  #limitRate() {
    const { left, at } = this.#allowance;
    const gained = this.realTime ? ((Date.now() - at) / 1000) * REQUESTS_PER_SECOND : 1;
    const now = Math.min(REQUESTS_PER_SECOND, left + gained);
    this.#allowance = { left: now < 1 ? now : now - 1, at: Date.now() };
    if (now < 1)
      throw new NotionError(429, 'rate_limited', 'You have been rate limited.', { 'retry-after': '1' });
  }

  #carryOut(
    call: NotionCall,
    { authorization, 'notion-version': version }: IncomingHttpHeaders,
    raw: Buffer,
  ) {
    if (authorization !== `Bearer ${this.token}`)
      throw new NotionError(401, 'unauthorized', 'API token is invalid.');
    const route = ROUTES[call.name];
    if (!route || version !== VERSION) {
      this.problems.push(`${call.name} of version ${String(version)} is not implemented.`);
      throw new NotionError(400, 'invalid_request_url', 'Invalid request URL.');
    }
    this.#limitRate();
    validate(raw.length <= 500_000, 'The request body is too large.');
    const { data: body, error } = route.body?.safeParse(JSON.parse(raw.toString() || '{}')) ?? {};
    validate(!error, `body failed validation: ${error?.message}`);
    validate(countBlocks(body ?? {}) <= 1000, 'A request holds at most 1000 blocks.');
    return { status: 200, body: route.run(this.space, { ...call, body }) };
  }

  async #serve(request: IncomingMessage, response: ServerResponse) {
    const { pathname, searchParams } = new URL(request.url ?? '', this.url);
    const [, resource, id, rest = ''] = /^\/v1\/(\w+)(?:\/([\w-]+))?(.*)/.exec(pathname) ?? [];
    const name = `${request.method} /${resource}${id ? '/:id' : ''}${rest}`;
    const write = request.method !== 'GET' && rest !== '/query';
    const call: NotionCall = { name, id, write, query: Object.fromEntries(searchParams) };
    this.calls.push(call);
    let answer: Answer | void;
    try {
      const raw = await buffer(request);
      answer = await this.fault(() => this.#carryOut(call, request.headers, raw), call);
    } catch (error) {
      if (!(error instanceof NotionError) && !request.errored)
        this.problems.push(`It crashed: ${(error as Error).stack}`);
      const { status = 500, code, message, headers } = error as NotionError;
      answer = { status, headers, body: { object: 'error', status, code, message } };
    }
    if (!answer) return request.socket.destroy();
    call.status = answer.status;
    response.writeHead(answer.status, { 'content-type': 'application/json', ...answer.headers });
    return response.end(JSON.stringify(answer.body));
  }
}
