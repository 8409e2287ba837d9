import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { Answer, Call, GraphqlCall } from './call.js';
import { HttpError } from './errors.js';
import type { Fault } from './faults.js';
import { answerGit } from './git-http.js';
import { answerGraphql } from './graphql.js';
import type { Hub } from './hub.js';
import { Limits, writesIn } from './limits.js';
import { answerRest, findRoute, redirectTo } from './rest.js';

function tokenOf({ headersDistinct: { authorization = [] } }: IncomingMessage) {
  if (authorization.length > 1) throw new HttpError(400, 'Duplicate header: "Authorization"');
  const [scheme, value = ''] = (authorization[0] ?? '').split(' ');
  return /^basic$/i.test(scheme) ? (Buffer.from(value, 'base64').toString().split(':').at(-1) ?? '') : value;
}

function parseBody(raw: Buffer) {
  try {
    return raw.length > 0 ? (JSON.parse(raw.toString()) as object) : undefined;
  } catch {
    throw new HttpError(400, 'Problems parsing JSON');
  }
}

/** The simulated GitHub on loopback. It logs every call, and can make chosen ones go wrong. */
export class Server {
  calls: Call[] = [];
  readonly limits: Limits;
  #faults: { matches: (call: Call) => boolean; fault: Fault; times: number; struck: number }[] = [];
  #http = createServer((request, response) => void this.#serve(request, response));

  constructor(readonly hub: Hub) {
    this.limits = new Limits(hub);
  }

  async listen() {
    // The test's own synchronous work can outlast the default, and a closing socket would look like a fault.
    this.#http.keepAliveTimeout = 600_000;
    await once(this.#http.listen(0, '127.0.0.1'), 'listening');
    this.hub.url = `http://127.0.0.1:${(this.#http.address() as AddressInfo).port}`;
  }

  close() {
    this.#http.closeAllConnections();
    return once(this.#http.close(), 'close');
  }

  /** `fault` is one of FAULTS. The record that comes back counts how often it struck. */
  inject(matches: (call: Call) => boolean, fault: Fault, times = 1) {
    this.#faults.push({ matches, fault, times, struck: 0 });
    return this.#faults.at(-1);
  }

  async #read(request: IncomingMessage): Promise<Call> {
    const { hub } = this;
    const { method = 'GET', headers } = request;
    const url = new URL(request.url ?? '', hub.url);
    const raw = await buffer(request);
    const caller = hub.callerOf(tokenOf(request));
    if (!caller)
      throw new HttpError(401, 'Bad credentials', {
        headers: { 'www-authenticate': 'Basic realm="GitHub"' },
      });
    const call = { caller, method, url, headers };

    if (url.pathname.startsWith(`/${hub.fullName}.git/`)) {
      const write = url.pathname.endsWith('/git-receive-pack');
      return { ...call, kind: 'git', name: write ? 'git push' : 'git fetch', write, raw };
    }
    if (method === 'POST' && url.pathname === '/api/graphql') {
      const body: GraphqlCall['body'] = parseBody(raw);
      return {
        ...call,
        kind: 'graphql',
        name: 'POST /graphql',
        write: /^\s*mutation\b/.test(body?.query ?? ''),
        body,
      };
    }
    const route =
      url.pathname.startsWith('/api/v3/') && findRoute(method, url.pathname.slice('/api/v3'.length));
    if (route)
      return {
        ...call,
        kind: 'rest',
        name: route.name,
        write: method !== 'GET',
        route,
        body: parseBody(raw),
      };
    hub.problems.push(`The route ${method} ${url.pathname} is not implemented.`);
    throw new HttpError(404, 'Not Found');
  }

  async #carryOut(call: Call): Promise<Answer> {
    const { hub, limits } = this;
    if (call.kind === 'git') return answerGit(hub, call);
    const exhausted = call.kind === 'rest' && limits.primary(call.caller, 'core', 1);
    if (exhausted) throw new HttpError(403, 'API rate limit exceeded', { headers: exhausted });
    for (let left = writesIn(call); left > 0; left--) {
      // Stands in for the pause between writes, which the sandbox's jobs switch off.
      hub.pass(hub.settings.secondsPerWrite);
      limits.contentCreation(call.caller);
    }
    return call.kind === 'rest' ? answerRest(hub, call) : answerGraphql(hub, limits, call);
  }

  #answer(call: Call) {
    this.calls.push(call);
    const injected = this.#faults.find(({ matches, times, struck }) => struck < times && matches(call));
    if (!injected) return this.#carryOut(call);
    injected.struck++;
    return injected.fault(() => this.#carryOut(call), call);
  }

  /** Logs and attachments are no part of the API. */
  #download({ url = '' }: IncomingMessage): Answer | undefined {
    const file = this.hub.downloads.get(url);
    if (file instanceof URL) return redirectTo(file);
    if (file) return { status: 200, body: file };
    return url.startsWith('/user-attachments/') ? { status: 404 } : undefined;
  }

  async #serve(request: IncomingMessage, response: ServerResponse) {
    let call: Call | undefined;
    let answer: Answer | void;
    try {
      answer = this.#download(request);
      if (!answer) {
        call = await this.#read(request);
        answer = await this.#answer(call);
      }
    } catch (error) {
      if (!(error instanceof HttpError) && !request.errored)
        this.hub.problems.push(`The sandbox crashed: ${(error as Error).stack}`);
      const { status = 500, message, errors, headers } = error as HttpError;
      answer = {
        status,
        headers,
        body: { message, errors, documentation_url: 'https://docs.github.com/rest', status: String(status) },
      };
    }
    if (!answer) return request.socket.destroy();

    const { status, headers, body } = answer;
    const isJson = body !== undefined && !Buffer.isBuffer(body);
    if (call) Object.assign(call, { status, raw: undefined, answer: isJson ? body : undefined });
    const date = new Date(this.hub.time).toUTCString();
    response.writeHead(status, {
      date,
      ...(isJson && { 'content-type': 'application/json; charset=utf-8' }),
      ...headers,
    });
    return response.end(isJson ? JSON.stringify(body) : body);
  }
}
