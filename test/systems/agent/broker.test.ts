import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { Broker } from '../../../src/systems/agent/broker/broker.js';
import { costOf } from '../../../src/systems/agent/prices.js';
import { keepSecret } from '../../../src/systems/child-process/environment.js';
import { beginInvocation, noticesSoFar } from '../../../src/systems/child-process/invocation.js';

const KEY = 'dummy-upstream-key';
const TOKEN = 'token-of-this-call';
const MODEL = 'own-model';
// A token in then costs 1 USD, a cached one 0.5 and a token out 2.
const PRICES = { [MODEL]: { input: 1e6, 'cached-input': 0.5e6, output: 2e6 } };
keepSecret([KEY]);

const events = (...all) => all.map((event) => `data: ${JSON.stringify(event)}\n\n`).join('');
const streams = (body) => (response) =>
  response.writeHead(200, { 'content-type': 'text/event-stream' }).end(body);

const closing = [];
afterEach(() => Promise.all(closing.splice(0).map((close) => close())));

async function start(answer, settings = {}) {
  const seen = [];
  const upstream = createServer(async (request, response) => {
    seen.push({ url: request.url, headers: request.headers, body: await text(request) });
    answer(response);
  });
  await once(upstream.listen(0, '127.0.0.1'), 'listening');
  const broker = await Broker.start({
    upstream: `http://127.0.0.1:${upstream.address().port}/base/?version=1`,
    keys: new Map([[TOKEN, KEY]]),
    headers: {},
    prices: PRICES,
    mayGoOn: () => true,
    onRefusal: () => undefined,
    ...settings,
  });
  closing.push(
    () => broker.close(),
    () => upstream.close().closeAllConnections(),
  );
  const post = (path, body = {}, headers = { authorization: `Bearer ${TOKEN}` }) =>
    fetch(broker.url + path, {
      method: 'POST',
      headers,
      redirect: 'manual',
      body: JSON.stringify({ model: MODEL, ...body }),
    });
  return { broker, post, seen, upstream };
}

test('the key replaces the token in the header and nowhere else, and gateway headers are added', async () => {
  const { post, seen } = await start(streams(''), { headers: { 'x-team': 'payments' } });
  await post(
    '/v1/messages?beta=true',
    { system: TOKEN },
    { 'x-api-key': TOKEN, 'x-own': TOKEN, 'x-team': 'other' },
  );
  expect(seen).toMatchObject([
    {
      url: '/base/v1/messages?version=1&beta=true',
      headers: { 'x-api-key': KEY, 'x-own': TOKEN, 'x-team': 'payments' },
    },
  ]);
  expect(seen[0].body).not.toContain(KEY);
});

test.each([
  ['another token', 401, '/v1/messages', {}, { 'x-api-key': 'guessed' }],
  ['another route', 404, '/v1/files'],
  ['a batch', 404, '/v1/messages/batches'],
  [
    "the vendor's web fetch",
    400,
    '/v1/messages',
    { tools: [{ type: 'web_fetch_20250910', name: 'web_fetch' }] },
  ],
  ["the vendor's MCP client", 400, '/v1/messages', { mcp_servers: [{}] }],
  ["Google's search", 400, '/v1beta/models/m:generateContent', { tools: [{ googleSearch: {} }] }],
  ["OpenAI's file search", 400, '/responses', { tools: [{ type: 'file_search' }] }],
  [
    "OpenAI's own shell",
    400,
    '/responses',
    { tools: [{ type: 'shell', environment: { type: 'container_auto' } }] },
  ],
  ["OpenRouter's plugins", 400, '/chat/completions', { plugins: [{ id: 'web' }] }],
  ['a response in the background', 400, '/responses', { background: true }],
])('%s is refused, and never reaches the upstream', async (_name, status, ...request) => {
  const { post, seen } = await start(streams(''));
  expect((await post(...request)).status).toBe(status);
  expect(seen).toEqual([]);
});

const MESSAGES = [
  { message: { usage: { input_tokens: 6, cache_read_input_tokens: 4, output_tokens: 1 } } },
  { usage: { input_tokens: null, output_tokens: 3 } },
];

function bedrockFrame(event) {
  const payload = Buffer.from(JSON.stringify({ bytes: btoa(JSON.stringify(event)) }));
  const frame = Buffer.concat([Buffer.alloc(12), payload, Buffer.alloc(4)]);
  frame.writeUInt32BE(frame.length);
  return frame;
}

const CHAT = {
  usage: { prompt_tokens: 10, prompt_tokens_details: { cached_tokens: 4 }, completion_tokens: 3 },
};
const RESPONSE = {
  usage: { input_tokens: 10, input_tokens_details: { cached_tokens: 4 }, output_tokens: 3 },
};
const GEMINI = {
  promptTokenCount: 10,
  cachedContentTokenCount: 4,
  candidatesTokenCount: 2,
  thoughtsTokenCount: 1,
};

test.each([
  ['/v1/messages', 'text/event-stream', events(...MESSAGES)],
  [
    `/model/${MODEL}/invoke-with-response-stream`,
    'application/vnd.amazon.eventstream',
    Buffer.concat(MESSAGES.map(bedrockFrame)),
  ],
  ['/responses', 'text/event-stream', events({ response: { usage: null } }, { response: RESPONSE })],
  ['/chat/completions', 'text/event-stream', `${events({ usage: null }, CHAT)}data: [DONE]\n\n`],
  ['/chat/completions', 'text/plain', JSON.stringify(CHAT)],
  ['/v1/messages', 'application/json', events(...MESSAGES).replaceAll('\n', '\r\n')],
  ['/chat/completions', 'application/json', JSON.stringify(CHAT, null, 2)],
  [`/v1beta/models/${MODEL}:streamGenerateContent`, 'text/event-stream', events({ usageMetadata: GEMINI })],
])('%s as %s is metered, cached tokens at their own price', async (path, type, content) => {
  const bytes = Buffer.from(content);
  const { broker, post } = await start((response) => {
    response.writeHead(200, { 'content-type': type }).write(bytes.subarray(0, 30));
    setTimeout(() => response.end(bytes.subarray(30)), 5);
  });
  expect(Buffer.from(await (await post(path)).arrayBuffer()).equals(bytes)).toBe(true);
  expect(broker.spent).toMatchObject({ tokens: 13, cost: 6 + 2 + 6 });
});

test("a tool of the agent's own may have the name of a hosted one", async () => {
  const { post } = await start(streams(''));
  const tools = [
    { type: 'function', name: 'web_fetch' },
    { type: 'shell', environment: { type: 'local' } },
  ];
  expect((await post('/responses', { tools })).status).toBe(200);
});

test.each([
  ['gzip', gzipSync],
  ['br', brotliCompressSync],
])('an answer in %s is metered', async (encoding, compress) => {
  const { broker, post } = await start((response) =>
    response.writeHead(200, { 'content-encoding': encoding }).end(compress(events(...MESSAGES))),
  );
  expect(await (await post('/v1/messages')).text()).toBe(events(...MESSAGES));
  expect(broker.spent).toMatchObject({ tokens: 13, cost: 14 });
});

test('a refusal loses the key also if it is compressed, and spells the key with escapes', async () => {
  const said = gzipSync(`{"error": "${KEY.replaceAll('-', '\\u002d')}"}`);
  const { post } = await start((response) =>
    response.writeHead(401, { 'content-encoding': 'gzip' }).end(said),
  );
  expect(await (await post('/v1/messages')).json()).toEqual({ error: '***' });
});

test('a document that breaks off is counted by its size', async () => {
  const { broker, post } = await start((response) =>
    response.write(`{"content": [{"text": "${'word'.repeat(1000)}`, () => response.socket.end()),
  );
  await expect((await post('/v1/messages')).text()).rejects.toThrow();
  expect(broker.spent.tokens).toBeGreaterThan(1000);
});

test('an answer without end is cut off at the cap, and counted by its size', async () => {
  const piece = events({ delta: { text: 'word'.repeat(1000) } });
  const { broker, post, seen } = await start(
    (response) => {
      const timer = setInterval(() => response.write(piece), 1);
      response.on('close', () => clearInterval(timer)).write(events(MESSAGES[0]));
    },
    { mayGoOn: () => broker.spent.tokens < 10_000 },
  );
  await expect((await post('/v1/messages')).text()).rejects.toThrow();
  expect(broker.spent.tokens).toBeGreaterThanOrEqual(10_000);
  expect((await post('/v1/messages')).status).toBe(400);
  expect(seen).toHaveLength(1);
});

test('a request that is still unanswered when the call ends is not free', async () => {
  const { broker, post, upstream } = await start(() => undefined);
  const asked = post('/v1/messages', { system: 'word'.repeat(100) }).catch(() => undefined);
  await once(upstream, 'request');
  await broker.close();
  await asked;
  expect(broker.spent.tokens).toBeGreaterThan(100);
});

test.each([307, 401, 429])(
  'a %d is passed back without the key, costs nothing, and is kept',
  async (status) => {
    const { broker, post, seen } = await start((response) =>
      response.writeHead(status, { location: `/other?${KEY}`, 'retry-after': '600' }).end(`No: ${KEY}`),
    );
    const answer = await post('/v1/messages');
    expect([answer.status, answer.headers.get('location'), await answer.text()]).toEqual([
      status,
      '/other?***',
      'No: ***',
    ]);
    expect(broker.failure).toMatchObject({ status, headers: { 'retry-after': '600' } });
    expect([broker.spent.tokens, seen.length]).toEqual([0, 1]);
  },
);

test('an upstream that cannot be reached is told from one that refuses', async () => {
  const { broker, post, upstream } = await start(streams(''));
  upstream.close();
  expect((await post('/v1/messages')).status).toBe(502);
  expect(broker.failure).toEqual({ message: expect.stringContaining('could not be reached') });
  expect(broker.spent.tokens).toBe(0);
});

test("prices come from the list under each seller's name for a model, and an unknown one is dear", () => {
  beginInvocation({ log: () => undefined });
  const cost = (name) => costOf({}, [name], { input_tokens: 1000, output_tokens: 1000 });
  const names = [
    'claude-sonnet-4-5',
    'anthropic/claude-sonnet-4.5',
    'global.anthropic.claude-sonnet-4-5-20250929-v1:0',
  ];
  for (const name of names) expect(cost(name)).toBeCloseTo(0.018, 6);
  expect(noticesSoFar()).toEqual([]);
  expect(cost('own-model')).toBeCloseTo(0.09, 6);
  expect(noticesSoFar()).toEqual([expect.stringMatching(/`own-model`.*`prices`/)]);
});
