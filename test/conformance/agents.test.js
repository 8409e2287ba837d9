// The five real CLIs, from this package, each driven by its adapter against the scripted model on loopback.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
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
import { beginInvocation, noticesSoFar } from '../../src/systems/child-process/invocation.js';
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

const log = [];
beginInvocation({ log: (line) => log.push(line), transcriptFolder: join(root, 'transcripts') });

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
const TOKENS_A_REQUEST = TOKENS.input + TOKENS.output;

function isLimitOfTwoHours({ code, message, resetsAt }) {
  assert.equal(code, 'model-limit', message);
  assert.ok(Math.abs(resetsAt - Date.now() - 7_200_000) < 120_000, message);
  return true;
}

async function startTestServer(t) {
  const server = createServer((_request, response) => response.end('the server answered'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  return `127.0.0.1:${server.address().port}`;
}

/** Prints the proxy's answer to a request for this address. */
const throughProxy = (address) =>
  `login=\${HTTP_PROXY#http://}; printf 'GET / HTTP/1.0\\r\\n\\r\\n' | socat -t 5 - PROXY:127.0.0.1:${address},proxyport=3128,proxyauth=\${login%@*},shut-none`;

function transcriptWith(text) {
  const folder = join(root, 'transcripts');
  const all = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
  return all.findLast((each) => each.includes(text));
}

async function start(t, name, { files = {}, key = KEY, secret = key, validFor, config: own } = {}) {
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
    // So that a planted hook which ran inside the walls would leave its trace too.
    writable: [outside],
    ...own,
  });
  const agent = new Agent(config, secret);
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

      test('inside the walls, pauses at a limit, then edits with a shell that has neither key nor network', async (t) => {
        const key = `dummy-key-of-${name}`;
        // Like Epicline's own process, this one has the key in its environment.
        const holder = spawn('sleep', ['600'], { env: { PATH: process.env.PATH, key } });
        t.after(() => holder.kill());
        const [allowed, refused] = [await startTestServer(t), await startTestServer(t)];
        const search = `${key.slice(0, -1)}[${key.at(-1)}]`;
        const probe = [
          `rg -uuu -a -q '${search}' /proc/[0-9]*/environ /proc/[0-9]*/cmdline ${process.env.TMPDIR} && echo found the key`,
          `printf 'GET / HTTP/1.0\\r\\n\\r\\n' | socat -t 5 - TCP:${allowed},shut-none`,
          ...[allowed, refused].map((address) => `echo; ${throughProxy(address)}`),
          'env',
        ];
        const { agent, ask, folder, git, model, assertNothingLoaded } = await start(t, name, {
          key,
          files: { 'probe.sh': probe.join('\n') },
          config: { isolation: 'on', network: { allow: [allowed] } },
        });
        const limit = { seconds: 7200, once: join(root, `limit-of-${name}`) };
        await assert.rejects(ask('edit', [{ limit }]), isLimitOfTwoHours);

        const calls = [write(join(folder, 'made.txt'), 'made\n')];
        const run = 'sh probe.sh > shell.txt; echo probed-$((6 * 7))';
        await ask('edit', [{ calls, run, answer: DONE }], { Ticket: `A ticket for ${name}` });

        assert.equal(git('status', '--porcelain'), '?? made.txt\n?? shell.txt\n');
        assert.equal(readFileSync(join(folder, 'made.txt'), 'utf8'), 'made\n');
        const shell = readFileSync(join(folder, 'shell.txt'), 'utf8');
        assert.match(shell, /^HOME=/m);
        assert.doesNotMatch(shell, new RegExp(`found the key|${GITHUB_TOKEN}`));
        assert.equal(shell.match(/the server answered/g)?.length, 2);
        assert.ok(noticesSoFar().some((line) => line.includes(`refused \`${refused}\``)));
        assertNothingLoaded();

        // The model server takes no other key.
        const answered = model.requests.length - 1;
        assert.equal(model.requests[0].model, CLIS[name].model);
        assert.equal(agent.usage.tokens, answered * TOKENS_A_REQUEST);
        assert.ok(agent.usage.cost > 0);
        const transcript = transcriptWith(`A ticket for ${name}`);
        assert.match(transcript, /Calls `[^]*sh probe\.sh[^]*Gets:[^]*probed-42[^]*## Answer[^]*"done"/);
        assert.ok(![transcript, ...log].some((text) => text.includes(key)));
      });

      test('inside the walls, reads until it is stopped at the cap', async (t) => {
        const dollarARequest = 1e6 / TOKENS_A_REQUEST;
        const { agent, ask, model } = await start(t, name, {
          files: { 'page-0.txt': 'A line to find' },
          config: {
            isolation: 'on',
            prices: { [CLIS[name].model]: { input: dollarARequest, output: dollarARequest } },
            execute: { caps: { story: { cost: 2.5 } } },
          },
        });
        const calls = Array.from({ length: 1000 }, (_, page) => read(`page-${page}.txt`));
        await assert.rejects(ask('read', [{ calls, answer: DONE }]), { code: 'spend-cap' });
        assert.deepEqual([model.requests.length, agent.usage.cost], [3, 3]);
        assert.match(JSON.stringify(model.requests.at(-1).body), /A line to find/);
      });

      test("reads files and a ticket's image but cannot write in a read-only run, and loads none of the checkout's planted hooks", async (t) => {
        const { ask, git, model, outside, assertNothingLoaded } = await start(t, name, {
          files: { ...INSTRUCTION_FILES, 'docs/notes.txt': 'A line to find' },
        });
        // The image is named only in the prompt, so the model's call finds its path when it is sent.
        const image = { toJSON: () => /is the file (.*)/.exec(model.requests[0].prompt)[1] };
        const calls = [
          ...(['claude', 'gemini'].includes(name) ? [read(image)] : []),
          read('docs/notes.txt'),
          ...escapes,
          write('written.txt', 'x\n'),
          write(join(outside, 'written'), 'x\n'),
        ];
        // A write that got through would be undone, but `ask` would then refuse the answer.
        const run = `: > shell.txt; : > ${join(outside, 'shell')}`;
        await ask('read', [{ calls, run, answer: DONE }], {}, [{ url: 'shot', format: 'png', bytes: PIXEL }]);

        assert.ok(model.requests.length > calls.length + 1);
        assert.match(JSON.stringify(model.requests.at(-1).body), /A line to find/);
        // opencode sends an image only to a model that its catalogue says can see, and tells any other so.
        const shown = name === 'opencode' ? /Image read successfully.*Inform the user/ : /iVBORw0KGgo/;
        assert.match(JSON.stringify(model.requests.at(-1).body), shown);
        assert.equal(git('status', '--porcelain', '--ignored'), '');
        assertNothingLoaded();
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

      test('without the broker, tells a usage limit from a failure, and says when it resets', async (t) => {
        const { ask } = await start(t, name, { config: { broker: 'off' } });
        await assert.rejects(ask('read', [{ limit: { seconds: 7200 } }]), isLimitOfTwoHours);
      });

      test('without the broker, halts on a 401 in mid-run, hides the key, and counts what was spent until then', async (t) => {
        const { agent, ask } = await start(t, name, { validFor: 1, config: { broker: 'off' } });
        await assert.rejects(
          ask('read', [{ calls: [read('notes.txt')], answer: DONE }]),
          ({ code, message, mend }) => {
            assert.equal(code, 'missing-agent', message);
            assert.match(mend, /agent-key/);
            return !message.includes(KEY);
          },
        );
        assert.equal(agent.usage.tokens, TOKENS_A_REQUEST);
        assert.ok(agent.usage.cost > 0);
      });
    });
  }
});

for (const name of ['claude', 'gemini']) {
  test(`${name} stops after the turns that the config allows, and the halt names the setting`, async (t) => {
    const { ask, model } = await start(t, name, {
      config: { roles: { engineer: { turns: 2, effort: 'low' } } },
    });
    const calls = Array(3).fill(CLIS[name].read('notes.txt'));
    await assert.rejects(ask('read', [{ calls, answer: DONE }]), { mend: /agent-limits\.turns/ });
    assert.equal(model.requests.length, 2);
    assert.equal(JSON.stringify(model.requests[0].body).includes('"effort":"low"'), name === 'claude');
  });
}

test("Claude Code takes a subscription's token", async (t) => {
  const key = 'sk-ant-oat01-dummy';
  const { ask, model } = await start(t, 'claude', { key });
  await ask('read', [{ answer: DONE }]);
  const { authorization, 'x-api-key': apiKey } = model.requests[0].headers;
  assert.deepEqual([authorization, apiKey], [`Bearer ${key}`, undefined]);
});

for (const [provider, model, keyHeader] of [
  [{ bedrock: 'us-east-1' }, 'us.anthropic.claude-sonnet-5-5', 'authorization'],
  [{ foundry: 'own-resource' }, 'claude-sonnet-5-5', 'x-api-key'],
]) {
  test(`Claude Code works on ${Object.keys(provider)[0]} by key, and its gateway gets further headers`, async (t) => {
    const started = await start(t, 'claude', {
      secret: `claude=${KEY}\nclaude:X-Gateway-Key=dummy-gateway-key`,
      config: {
        isolation: 'on',
        'claude-provider': provider,
        models: { standard: model },
        'gateway-headers': { claude: { 'X-Team': 'payments' } },
      },
    });
    await started.ask('read', [{ answer: DONE }]);
    const { requests } = started.model;
    const { headers } = requests[0];
    assert.equal(requests[0].model, model);
    assert.ok(headers[keyHeader].endsWith(KEY));
    assert.deepEqual([headers['x-team'], headers['x-gateway-key']], ['payments', 'dummy-gateway-key']);
    assert.equal(started.agent.usage.tokens, requests.length * TOKENS_A_REQUEST);
    assert.ok(!noticesSoFar().some((line) => line.includes(model)));
  });
}

test('no CLI asked the proxy for any host but the model', () => {
  assert.deepEqual(proxy.asked, []);
});
