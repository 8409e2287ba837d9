import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { agentFor, agentsInUse, modelFor, requireAgent } from '../../../src/domain/config/agent-choice.js';
import { parseConfig } from '../../../src/domain/config/config.js';
import { ROLES } from '../../../src/domain/config/roles.js';
import { agentAvailability } from '../../../src/systems/agent/availability.js';
import { keyFor, secretsIn } from '../../../src/systems/agent/keys.js';
import { useCleanMachine } from './machine.js';

const install = useCleanMachine();
const parse = (text) => parseConfig(Buffer.from(text));

const MIXED = parse(`
models: { high: own-claude }
roles:
  reviewer: { agent: codex, model: { high: own-codex } }
  refuter: { agent: claude }
  walkthrough: { agent: gemini }
  planner: { model: planning-claude }
`);

test.each([
  ['engineer', 'claude', 'own-claude'],
  ['planner', 'claude', 'planning-claude'],
  ['reviewer', 'codex', 'own-codex'],
  ['blind-reviewer', 'codex', 'own-codex'],
  ['refuter', 'claude', 'own-claude'],
  ['walkthrough', 'gemini', undefined],
])('the %s uses %s with the model %s', (role, agent, model) => {
  expect([agentFor(MIXED, role), modelFor(MIXED, role, 'high')]).toEqual([agent, model]);
});

test('every prompt is a role that the config can name, with a heading of its own', () => {
  const prompts = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((path) =>
    /prompts\/[^/]+\.md$/.test(path),
  );
  expect(prompts.map((path) => basename(path, '.md')).filter((role) => !ROLES.includes(role))).toEqual([]);
  const headings = prompts.map((path) => /^# .*/m.exec(readFileSync(join('src', path), 'utf8'))[0]);
  expect(new Set(headings).size).toBe(prompts.length);
});

test('one role can have an agent where the others have none', () => {
  const config = parse('agent: none\nroles: { reviewer: { agent: codex } }');
  expect([requireAgent(config), agentsInUse(config), keyFor(config, 'a', 'reviewer')]).toEqual([
    'codex',
    ['codex'],
    'a',
  ]);
  expect(() => requireAgent(config, 'engineer')).toThrow('`agent: none` for the engineer');
});

test.each([
  [
    'roles:\n  reveiwer: { agent: codex }',
    'line 2: unknown key `roles.reveiwer`; the nearest known key is `reviewer`',
  ],
  ['roles: { reviewer: { agent: gpt } }', 'must be one of claude, codex'],
  ['base-urls: { claude: gateway.example }', 'must be an http or https address'],
  ['models: { high: --yolo }', "must be a model's name"],
  ['agent-limits: { timeout-minutes: 0 }', 'agent-limits'],
])('%j is refused with its cause', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

describe('agent-key', () => {
  const keys = (secret) =>
    ['engineer', 'blind-reviewer', 'refuter', 'walkthrough'].map((role) => keyFor(MIXED, secret, role));

  test("a plain key is never sent to another vendor's agent", () => {
    expect(keys(' abc=def==\n')).toEqual(['abc=def==', undefined, 'abc=def==', undefined]);
  });

  test("a line names an agent or a role, and a role's key does not follow it to another agent", () => {
    expect(keys('# keys\r\nClaude = a==\r\n\r\ncodex=b\r\nreviewer=c\r\n')).toEqual([
      'a==',
      'c',
      'a==',
      undefined,
    ]);
  });

  test('a line with no known name is refused without showing it', () => {
    expect(() => keys('claude=a\ncodx=dummy-secret')).toThrow(
      /^Line 2 of `agent-key` does not start with the name of an agent or a role\.$/,
    );
  });

  test('each token of a login file is a secret', () => {
    const login = JSON.stringify({ auth_mode: 'chatgpt', tokens: { access_token: 'a', refresh_token: 'b' } });
    expect(secretsIn(`claude=c\ncodex=${login}`)).toEqual(['c', login, 'a', 'b']);
  });
});

test('an agent is available once it is installed and has a key, a variable or a login', () => {
  const reason = (text, key?) => agentAvailability(parse(text), key, 'reviewer');
  expect(reason('agent: none')).toMatch('`agent: none`');
  expect(reason('agent: { command: [own-agent] }')).toBe('`own-agent` is not installed');
  expect(reason('agent: { command: [node, agent.js] }')).toBeUndefined();
  expect(reason('agent: codex', 'a')).toBe('`codex` is not installed');

  for (const name of ['codex', 'gemini']) install(name, '');
  expect(reason('agent: codex')).toBe('`codex` has no key');
  expect(reason('agent: codex', 'gemini=a')).toBe('`codex` has no key');
  expect(reason('agent: codex', 'a')).toBeUndefined();
  process.env.GEMINI_API_KEY = 'a';
  expect(reason('agent: gemini')).toBeUndefined();
  mkdirSync(join(process.env.HOME, '.codex'));
  writeFileSync(join(process.env.HOME, '.codex/auth.json'), '{}');
  expect(reason('agent: codex')).toBeUndefined();
});
