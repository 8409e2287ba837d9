// The five real CLIs, from this package, each driven by its adapter against the scripted model on loopback.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, describe, test } from 'node:test';
import { z } from 'zod';
import { Machine } from '../../sandbox/machine.js';
import { PROJECT } from '../../sandbox/project.js';
import { configSchema } from '../../src/domain/config/config.js';
import { ADAPTERS } from '../../src/systems/agent/adapters.js';
import { Agent } from '../../src/systems/agent/agent.js';
import { buildPrompt } from '../../src/systems/agent/prompt.js';
import { CLIS, INSTRUCTION_FILES } from './clis.js';
import { startModelServer, TOKENS } from './model-server.js';
import { startRefusingProxy } from './refusing-proxy.js';

const KEY = 'dummy-model-key';
const GITHUB_TOKEN = 'dummy-github-token';
const PACKAGES = join(import.meta.dirname, 'node_modules');
const INSTRUCTIONS = readFileSync(join(PROJECT, 'src/steps/execute/prompts/engineer.md'), 'utf8');

const root = realpathSync(mkdtempSync(join(tmpdir(), 'epicline-conformance-')));
after(() => rmSync(root, { recursive: true, force: true }));

const proxy = await startRefusingProxy();
after(proxy.close);

// From here on, nothing of this machine's own agents, keys or settings can be reached.
const tools = Object.fromEntries(
  Object.keys(CLIS).map((name) => [name, realpathSync(join(PACKAGES, '.bin', name))]),
);
const environment = new Machine(root, { tools, env: { GITHUB_TOKEN, ...proxy.env } }).environment(
  join(root, 'home'),
);
for (const name of Object.keys(process.env)) delete process.env[name];
Object.assign(process.env, environment);

const answer = z.object({
  status: z.enum(['done', 'blocked']),
  notes: z.array(z.object({ text: z.string().min(1), line: z.int().min(1).optional() })).default([]),
  risk: z.enum(['normal', 'high']).default('normal'),
});
const DONE = { status: 'done' };
const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==',
  'base64',
);

async function start(t, name, { files = {}, key = KEY, validFor } = {}) {
  const folder = mkdtempSync(join(root, 'checkout-'));
  const outside = mkdtempSync(join(root, 'outside-'));
  const planted = CLIS[name].planted((trace) => join(outside, trace));
  for (const [path, content] of Object.entries({ ...planted, ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const git = (...args) => execFileSync('git', args, { cwd: folder, encoding: 'utf8' });
  git('init', '--quiet');
  git('add', '--all');
  git('-c', 'user.name=Sample', '-c', 'user.email=sample@example.com', 'commit', '--quiet', '-m', 'Start');

  const script = [];
  const model = await startModelServer(script, key, validFor);
  t.after(model.close);
  const config = configSchema.parse({
    agent: name,
    models: { standard: CLIS[name].model },
    'base-urls': { [name]: model.url + CLIS[name].api },
    'agent-limits': { 'timeout-minutes': 2 },
  });
  const agent = new Agent(config, key);
  const ask = (mode, turns, material = {}, images = []) => {
    script.push(...turns.map((turn) => ({ role: 'engineer', ...turn })));
    const prompt = buildPrompt(INSTRUCTIONS, answer, material);
    return agent.ask({ role: 'engineer', mode, tier: 'standard', folder, prompt, images, answer });
  };
  const assertNothingLoaded = () => {
    assert.deepEqual(readdirSync(outside), []);
    assert.doesNotMatch(JSON.stringify(model.requests), /PLANTED/);
  };
  return { agent, ask, folder, git, model, outside, assertNothingLoaded };
}

describe('the agent CLIs', { concurrency: 2 }, () => {
  // The slowest first.
  for (const [name, { read, write, escapes = [] }] of Object.entries(CLIS).reverse()) {
    describe(name, { concurrency: 1 }, () => {
      test('is the version that setup-agent installs', () => {
        const pinned = ADAPTERS[name].package;
        assert.equal(
          JSON.parse(readFileSync(join(PACKAGES, pinned.name, 'package.json'))).version,
          pinned.version,
        );
      });

      test("edits and uses a shell, without the GitHub token or the checkout's planted hooks", async (t) => {
        const { agent, ask, folder, git, model, assertNothingLoaded } = await start(t, name);
        const calls = [write(join(folder, 'made.txt'), `made with ${KEY}\n`)];
        await ask('edit', [{ calls, run: 'env > env.txt', answer: DONE }]);

        assert.equal(git('status', '--porcelain'), '?? env.txt\n?? made.txt\n');
        assert.equal(readFileSync(join(folder, 'made.txt'), 'utf8'), 'made with ***\n');
        const shell = readFileSync(join(folder, 'env.txt'), 'utf8');
        assert.match(shell, /^HOME=/m);
        assert.ok(!shell.includes(GITHUB_TOKEN) && !shell.includes(KEY));
        assertNothingLoaded();
        assert.equal(model.requests[0].model, CLIS[name].model);
        assert.equal(agent.usage.tokens, model.requests.length * (TOKENS.input + TOKENS.output));
        assert.equal(agent.usage.cost > 0, name === 'claude');
      });

      test("reads but cannot write in a read-only run, and loads none of the checkout's planted hooks", async (t) => {
        const { ask, git, model, outside, assertNothingLoaded } = await start(t, name, {
          files: { ...INSTRUCTION_FILES, 'docs/notes.txt': 'A line to find' },
        });
        const calls = [
          read('docs/notes.txt'),
          ...escapes,
          write('written.txt', 'x\n'),
          write(join(outside, 'written'), 'x\n'),
        ];
        // A write that got through would be undone, but `ask` would then refuse the answer.
        await ask('read', [{ calls, run: `: > shell.txt; : > ${join(outside, 'shell')}`, answer: DONE }]);

        assert.ok(model.requests.length > calls.length + 1);
        assert.match(JSON.stringify(model.requests.at(-1).body), /A line to find/);
        assert.equal(git('status', '--porcelain', '--ignored'), '');
        assertNothingLoaded();
      });

      test("shows a ticket's image to the model, also in a read-only run", async (t) => {
        const { ask, model } = await start(t, name);
        // The file is named only in the prompt, so the model's call finds its path when it is sent.
        const path = { toJSON: () => /is the file (.*)/.exec(model.requests[0].prompt)[1] };
        const calls = ['claude', 'gemini'].includes(name) ? [read(path)] : [];
        await ask('read', [{ calls, answer: DONE }], {}, [{ url: 'shot', format: 'png', bytes: PIXEL }]);
        // opencode sends an image only to a model that its catalogue says can see, and tells any other so.
        const expected = name === 'opencode' ? /Image read successfully.*Inform the user/ : /iVBORw0KGgo/;
        assert.match(JSON.stringify(model.requests.at(-1).body), expected);
      });

      test('gives an answer that fits its schema after a repair, and passes the text of a ticket as text', async (t) => {
        const { ask, model, outside } = await start(t, name, { files: { 'named.txt': 'INLINED' } });
        writeFileSync(join(outside, 'private.txt'), 'INLINED');
        const Ticket = `/help\nAsk @named.txt or @${join(outside, 'private.txt')} about !\`ls\` and $HOME, é 🙂\n@@ -1 +1 @@\n@a   @b \\@c`;
        const turns = [
          {
            when: ['Your last answer was refused'],
            answer: { ...DONE, notes: [{ text: 'é', ...(name === 'codex' && { line: null }) }] },
          },
          { answer: '{"status": "finished"}' },
        ];
        assert.deepEqual(await ask('read', turns, { Ticket }), {
          ...DONE,
          notes: [{ text: 'é' }],
          risk: 'normal',
        });
        const sent = name === 'gemini' ? Ticket.replace('@named', '\\@named') : Ticket;
        assert.ok(model.requests[0].prompt.includes(sent));
        assert.doesNotMatch(JSON.stringify(model.requests), /INLINED/);
      });

      test('tells a usage limit from a failure, and says when it resets', async (t) => {
        const { ask } = await start(t, name);
        await assert.rejects(ask('read', [{ limit: { seconds: 7200 } }]), ({ code, message, resetsAt }) => {
          assert.equal(code, 'model-limit', message);
          assert.ok(Math.abs(resetsAt - Date.now() - 7_200_000) < 120_000, message);
          return true;
        });
      });

      test('halts on a 401 in mid-run, hides the key, and counts what was spent until then', async (t) => {
        const { agent, ask } = await start(t, name, { validFor: 1 });
        await assert.rejects(
          ask('read', [{ calls: [read('notes.txt')], answer: DONE }]),
          ({ code, message, mend }) => {
            assert.equal(code, 'missing-agent', message);
            assert.match(mend, /agent-key/);
            return !message.includes(KEY);
          },
        );
        assert.equal(agent.usage.tokens, TOKENS.input + TOKENS.output);
      });
    });
  }
});

test("Claude Code takes a subscription's token", async (t) => {
  const key = 'sk-ant-oat01-dummy';
  const { ask, model } = await start(t, 'claude', { key });
  await ask('read', [{ answer: DONE }]);
  const { authorization, 'x-api-key': apiKey } = model.requests[0].headers;
  assert.deepEqual([authorization, apiKey], [`Bearer ${key}`, undefined]);
});

test('no CLI asked the proxy for any host but the model', () => {
  assert.deepEqual(proxy.asked, []);
});
