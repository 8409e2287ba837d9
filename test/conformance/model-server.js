// The scripted model as an HTTP server that speaks Anthropic's Messages API.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { findTurn } from '../sandbox/script.js';

const ROLES = {
  '# Plan an Epic': 'planner',
  '# Build one piece': 'engineer',
  '# Review a change': 'reviewer',
  '# Look back': 'retro',
};

const quote = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** The tool calls of a turn, in order. `calls` lets a test name its own. */
function toolCalls({ write = {}, run, calls = [], answer }) {
  const commands = [
    ...Object.entries(write).map(([path, content]) => `printf %s ${quote(content)} > ${quote(path)}`),
    ...(run ? [run] : []),
  ];
  const shell = commands.map((command) => ({ name: 'Bash', input: { command } }));
  return [
    ...calls,
    ...shell,
    ...(typeof answer === 'object' ? [{ name: 'StructuredOutput', input: answer }] : []),
  ];
}

function events(model, call, id) {
  const message = {
    id,
    type: 'message',
    role: 'assistant',
    model,
    content: [],
    usage: { input_tokens: 1000, output_tokens: 1 },
  };
  const [content_block, delta] = call
    ? [
        { type: 'tool_use', id: `toolu_${id}`, name: call.name, input: {} },
        { type: 'input_json_delta', partial_json: JSON.stringify(call.input) },
      ]
    : [
        { type: 'text', text: '' },
        { type: 'text_delta', text: 'That is all.' },
      ];
  return [
    { type: 'message_start', message },
    { type: 'content_block_start', index: 0, content_block },
    { type: 'content_block_delta', index: 0, delta },
    { type: 'content_block_stop', index: 0 },
    {
      type: 'message_delta',
      delta: { stop_reason: call ? 'tool_use' : 'end_turn' },
      usage: { output_tokens: 1000 },
    },
    { type: 'message_stop' },
  ];
}

/** Accepts only `key`. Every request that carried a prompt is kept in `requests`. */
export async function startModelServer(script, key) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const refuse = (status, type, message) =>
      response
        .writeHead(status, { 'content-type': 'application/json', 'x-should-retry': 'false' })
        .end(JSON.stringify({ type: 'error', error: { type, message } }));
    if (request.method !== 'POST' || !request.url.startsWith('/v1/messages'))
      return refuse(404, 'not_found_error', 'No such route');
    const { model, messages, tools = [] } = await json(request);
    if (request.headers['x-api-key'] !== key) return refuse(401, 'authentication_error', 'invalid x-api-key');

    const prompt = [messages[0].content]
      .flat()
      .map((block) => block.text ?? block)
      .join('\n');
    const role = Object.entries(ROLES).find(([heading]) => prompt.includes(heading))?.[1];
    requests.push({
      role,
      model,
      prompt,
      messages,
      headers: request.headers,
      tools: tools.map(({ name }) => name),
    });
    try {
      const call = toolCalls(findTurn(script, role, prompt))[
        messages.filter((message) => message.role === 'assistant').length
      ];
      const stream = events(model, call, `msg_${requests.length}`).map(
        (event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`,
      );
      return response.writeHead(200, { 'content-type': 'text/event-stream' }).end(stream.join(''));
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
