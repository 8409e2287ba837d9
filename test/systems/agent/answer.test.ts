import { z } from 'zod';
import { planSchema } from '../../../src/domain/plan/plan.js';
import { ADAPTERS } from '../../../src/systems/agent/adapters.js';
import { answerSchema, parseAnswer } from '../../../src/systems/agent/answer.js';
import { lastJsonIn } from '../../../src/systems/agent/output.js';
import { strictSchema } from '../../../src/systems/agent/strict-schema.js';

const VALUE = { text: 'a } and ```', list: [{ n: 1 }] };
const PRETTY = JSON.stringify(VALUE, null, 2);

test.each([
  ['alone', PRETTY],
  ['after a log', `{"level": "info"}\nstarting {now}\n${JSON.stringify(VALUE)}\n`],
  ['over many lines after a log', `{"level": "info"}\n${PRETTY}\n`],
  ['after a sentence', `Here it is: ${PRETTY}`],
  ['in a fence, before a remark', `Done.\r\n\`\`\`json\r\n${PRETTY}\r\n\`\`\`\r\nMind the {braces}.`],
  ['after an example', `\`\`\`json\n{"text": "example"}\n\`\`\`\nMy answer:\n\`\`\`\n${PRETTY}\n\`\`\``],
])('an answer is found %s', (_name, text) => {
  expect(lastJsonIn(text)).toEqual(VALUE);
});

test.each(['', 'All is well.', PRETTY.slice(0, -4), `{"findings": [{"n": 1}`])(
  'no part of %j passes for an answer',
  (text) => {
    expect(lastJsonIn(text)).toBeUndefined();
  },
);

describe('a strict schema', () => {
  const strict = (answer) => strictSchema(answerSchema(answer));
  const answer = z.object({ line: z.int().min(1).optional(), tags: z.array(z.literal('a')).default([]) });

  test('requires every field, and lets null stand for one that is left out', () => {
    expect(strict(answer)).toEqual({
      type: 'object',
      additionalProperties: false,
      required: ['line', 'tags'],
      properties: {
        line: { anyOf: [{ type: 'integer' }, { type: 'null' }] },
        tags: { anyOf: [{ type: 'array', items: { type: 'string', enum: ['a'] } }, { type: 'null' }] },
      },
    });
    expect(parseAnswer({ line: null, tags: null }, answer)).toEqual({ value: { tags: [] } });
    expect(parseAnswer({ line: 0, tags: null }, answer).faults).toEqual([expect.stringMatching(/^line: /)]);
  });

  test('exists for a plan', () => {
    expect(strict(planSchema).required).toContain('features');
  });

  test.each([
    ['a map', z.object({ a: z.record(z.string(), z.string()) })],
    ['a null with a meaning', z.object({ a: z.string().nullable() })],
    ['any value', z.object({ a: z.unknown() })],
    ['a list', z.array(z.string())],
  ])('is not attempted for %s', (_name, schema) => {
    expect(strict(schema)).toBeUndefined();
  });
});

test.each([
  ['claude', '{"subtype":"success","is_error":true,"api_error_status":429,"result":"rate limited"}'],
  ['codex', '{"type":"turn.failed","error":{"message":"rate limited"}}'],
  ['gemini', '{"type":"result","status":"error","error":{"message":"rate limited"}}'],
  ['copilot', '{"type":"session.error","data":{"errorType":"rate_limit","message":"rate limited"}}'],
  ['opencode', '{"type":"error","error":{"name":"APIError","data":{"message":"rate limited"}}}'],
])('an error of %s is one even with exit code 0', (name, stdout) => {
  expect(ADAPTERS[name].read({ code: 0, stdout, stderr: '', report: '' }).error).toMatchObject({
    message: 'rate limited',
    limit: { resetsAt: undefined },
    unauthorised: false,
  });
});

test('Codex fails where its sandbox let no command start, though it gives an answer', () => {
  const said = 'bwrap: loopback: Failed RTM_NEWADDR: Operation not permitted';
  const command = (exit_code, aggregated_output) =>
    JSON.stringify({ item: { type: 'command_execution', exit_code, aggregated_output } });
  const errorOf = (stdout, report = '') => ADAPTERS.codex.read({ code: 0, stdout, stderr: '', report }).error;
  const recorded = JSON.stringify({ payload: { type: 'function_call_output', output: `Output:\n${said}` } });
  expect(errorOf(command(1, said)).message).toMatch(/RTM_NEWADDR.*sysctl/);
  expect(errorOf('', recorded).message).toContain(said);
  const nested = 'error building bubblewrap command: Read-only file system';
  expect(errorOf(command(1, nested)).message).toContain(nested);
  expect(errorOf(command(0, said), recorded)).toBeUndefined();
  expect(errorOf(command(1, 'no match'))).toBeUndefined();
});

test.each([
  ['claude', '{"message":{"id":"ID","usage":{"input_tokens":7,"cache_read_input_tokens":3}}}'],
  ['gemini', '{"id":"ID","tokens":{"total":10}}'],
])('each turn of a %s run that was ended is counted once', (name, line) => {
  const lines = ['a', 'a', 'b'].map((id) => line.replace('ID', id)).join('\n');
  expect(ADAPTERS[name].read({ code: null, stdout: lines, stderr: '', report: lines }).spent).toEqual({
    tokens: 20,
  });
});

describe('a subscription', () => {
  const LOGIN = '{"refresh_token": "a"}';
  const launch = (name, call) =>
    ADAPTERS[name].launch({
      role: 'planner',
      mode: 'read',
      tier: 'high',
      model: 'a/b',
      prompt: '',
      schema: {},
      folder: '.',
      scratch: '.',
      ...call,
    });

  test.each([
    ['codex', 'at-a', { env: { CODEX_ACCESS_TOKEN: 'at-a' } }],
    ['codex', LOGIN, { files: { 'auth.json': LOGIN } }],
    [
      'gemini',
      LOGIN,
      {
        files: {
          '.gemini/oauth_creds.json': LOGIN,
          '.gemini/settings.json': expect.stringContaining('oauth-personal'),
        },
      },
    ],
    ['copilot', 'github_pat_a', { env: { COPILOT_GITHUB_TOKEN: 'github_pat_a' } }],
    ['opencode', LOGIN, { env: { OPENCODE_AUTH_CONTENT: LOGIN } }],
  ])('of %s, given as %s, goes where the CLI looks for it', (name, key, expected) => {
    const launched = launch(name, { key });
    expect(launched).toMatchObject(expected);
    expect(Object.keys(launched.env).filter((variable) => variable.endsWith('API_KEY'))).toEqual([]);
  });

  test('does not let opencode choose a provider by itself', () => {
    expect(() => launch('opencode', { model: undefined })).toThrow('in the form provider/model');
  });
});
