// The scripted model as an HTTP server, which speaks the API of each agent CLI.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { PROJECT } from '../../sandbox/project.js';
import { findTurn, meetLimit } from '../../sandbox/script.js';
import { anthropic } from './wires/anthropic.js';
import { bedrock } from './wires/bedrock.js';
import { completions } from './wires/completions.js';
import { gemini } from './wires/gemini.js';
import { responses } from './wires/responses.js';

const WIRES = [anthropic, bedrock, completions, gemini, responses];

/** What every reply claims to have used. */
export const TOKENS = { input: 1000, output: 1000 };

/** Each role, by the first heading of its prompt file. */
const ROLES = new Map(
  readdirSync(join(PROJECT, 'src'), { recursive: true })
    .filter((path) => /(^|\/)prompts\/[^/]+\.md$/.test(path))
    .map((path) => [
      /^# .*/m.exec(readFileSync(join(PROJECT, 'src', path), 'utf8'))?.[0],
      basename(path, '.md'),
    ]),
);

const quote = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** The replies of a turn, in order. `calls` lets a test name its own tool calls. */
function repliesOf({ write = {}, run, calls = [], answer }, wire, tools) {
  const commands = [
    ...Object.entries(write).map(
      ([path, content]) => `mkdir -p ${quote(dirname(path))}; printf %s ${quote(content)} > ${quote(path)}`,
    ),
    ...(run ? [run] : []),
  ];
  const isText = typeof answer === 'string';
  const structured = !isText && tools.includes('StructuredOutput');
  const answering = structured ? [{ name: 'StructuredOutput', input: answer }] : [];
  return [
    ...[...calls, ...commands.map(wire.shell), ...answering].map((call) => ({ call })),
    { text: isText ? answer : structured ? 'That is all.' : JSON.stringify(answer) },
  ];
}

/** A usage limit with its reset time in each form that a provider uses, or else an overloaded model. */
function refuseAtLimit(response, limit, wire) {
  const reset = meetLimit(limit);
  const seconds = reset && Math.ceil(reset / 1000);
  const error = reset
    ? {
        type: 'usage_limit_reached',
        resets_at: seconds,
        message: `Usage limit reached. Please retry in ${limit.seconds}s.`,
      }
    : { type: 'overloaded_error', message: 'Overloaded' };
  const status = reset ? 429 : 529;
  if (wire === gemini) error.code = status;
  const headers = reset && {
    'anthropic-ratelimit-unified-status': 'rejected',
    'anthropic-ratelimit-unified-reset': seconds,
  };
  response
    .writeHead(status, {
      'content-type': 'application/json',
      'x-should-retry': 'false',
      'retry-after-ms': 1,
      ...headers,
    })
    .end(JSON.stringify({ type: 'error', error }));
}

function serverSentEvent(event) {
  const name = event.type ? `event: ${event.type}\n` : '';
  return `${name}data: ${typeof event === 'string' ? event : JSON.stringify(event)}\n\n`;
}

/** Accepts only `key`, and only for `validFor` requests. Every request that carried a prompt is kept in `requests`. */
export async function startModelServer(script, key, validFor = Infinity) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const refuse = (code, type, message) =>
      response
        .writeHead(code, { 'content-type': 'application/json', 'x-should-retry': 'false' })
        .end(JSON.stringify({ type: 'error', error: { code, type, message } }));
    const wire = WIRES.find(({ route }) => request.method === 'POST' && route.test(request.url));
    if (!wire) return refuse(404, 'not_found_error', 'No such route');
    try {
      const body = await json(request);
      const { key: given, texts, ...asked } = wire.read(body, request);
      // As some gateways do, it repeats the key that it refuses.
      if (given !== key || requests.length >= validFor)
        return refuse(401, 'authentication_error', `The key ${given} is not valid.`);

      const prompt = texts.join('\n');
      const role = ROLES.get(prompt.split('\n').find((line) => ROLES.has(line)));
      const seen = { ...asked, id: `msg_${requests.length}`, role, prompt, body, headers: request.headers };
      requests.push(seen);
      const turn = findTurn(script, role, prompt);
      if (turn.limit) return refuseAtLimit(response, turn.limit, wire);
      const replies = repliesOf(turn, wire, seen.tools);
      const events = wire.events(replies[seen.step] ?? replies.at(-1), seen, TOKENS);
      const { contentType = 'text/event-stream', encode = serverSentEvent } = wire;
      return response
        .writeHead(200, { 'content-type': contentType })
        .end(Buffer.concat(events.map((event) => Buffer.from(encode(event)))));
    } catch (error) {
      return refuse(400, 'invalid_request_error', error.message);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}
