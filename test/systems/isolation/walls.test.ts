import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { NODE } from '../../../sandbox/project.js';
import { configSchema } from '../../../src/domain/config/config.js';
import { Agent } from '../../../src/systems/agent/agent.js';
import { runChecks } from '../../../src/systems/checks/run.js';
import { beginInvocation, noticesSoFar } from '../../../src/systems/child-process/invocation.js';
import { EARLIER_PORTS, openPorts } from '../../../src/systems/isolation/network.js';
import { wallsFor } from '../../../src/systems/isolation/walls.js';
import { useCleanMachine } from '../agent/machine.js';
import { folderWith, repositoryWith } from '../agent/repository.js';

const install = useCleanMachine();
beforeEach(() => beginInvocation({ log: () => undefined }));

const closing = [];
afterEach(() => closing.splice(0).forEach((close) => close()));

async function serve(...address) {
  const server = createServer((_request, response) => response.end('answered'));
  await once(server.listen(...address), 'listening');
  closing.push(() => server.close());
  return server.address().port;
}

/** Another process, as a database would be. Its environment holds a secret. */
async function startService() {
  const script = `const server = require('http').createServer((_, response) => response.end('answered'));
    server.listen(0, '127.0.0.1', () => console.log(server.address().port));`;
  const child = spawn(NODE, ['-e', script], { env: { SECRET: 'dummy-outer-secret' } });
  closing.push(() => child.kill());
  return { pid: child.pid, port: Number(await once(child.stdout, 'data')) };
}

const get = (address) => `printf 'GET / HTTP/1.0\\r\\n\\r\\n' | socat -t 5 - ${address},shut-none`;
const getThroughProxy = (port) =>
  `login=\${HTTP_PROXY#http://}; ${get(`PROXY:127.0.0.1:127.0.0.1:${port},proxyport=3128,proxyauth=\${login%@*}`)}`;

/** Has a command agent run each probe, and gives the names of those that succeeded. */
async function succeeding(probes, folder, { mode = 'edit', ...config } = {}) {
  const lines = Object.entries(probes).map(
    ([name, probe]) => `( ${probe} ) >/dev/null 2>&1 && passed+=' ${name}'`,
  );
  const command = ['bash', '--norc', '-c', `${lines.join('\n')}\necho "{\\"passed\\": \\"$passed\\"}"`];
  const agent = new Agent(configSchema.parse({ agent: { command }, isolation: 'on', ...config }), undefined);
  const answer = z.object({ passed: z.string() });
  const { passed } = await agent.ask({ role: 'engineer', mode, tier: 'fast', folder, prompt: '', answer });
  return passed.split(' ').filter(Boolean);
}

test('an agent reaches its checkout, the caches, the allowed hosts and the services, and nothing else', async () => {
  const { folder } = await repositoryWith({ 'a.txt': 'a' });
  const outside = folderWith();
  const { HOME } = process.env;
  mkdirSync(join(HOME, '.ssh'));
  writeFileSync(join(HOME, '.ssh/key'), 'private');
  const [allowed, other] = [await serve(0, '127.0.0.1'), await serve(0, '127.0.0.1')];
  await serve(join(outside, 'socket'));
  const earlier = await startService();
  process.env[EARLIER_PORTS] = openPorts().join();
  const service = await startService();

  const answers = (command) => `[[ $(${command}) == *answered ]]`;
  const open = {
    checkout: 'echo > made.txt',
    git: 'git log',
    temporary: 'echo > "$TMPDIR/made"',
    settings: 'cat ~/.npmrc',
    cache: `mkdir -p ${HOME}/.cache/made`,
    allowed: answers(get(`TCP:127.0.0.1:${allowed}`)),
    proxied: answers(getThroughProxy(allowed)),
    service: answers(get(`TCP:127.0.0.1:${service.port}`)),
  };
  const closed = {
    outside: `echo > ${outside}/made`,
    home: `echo > ${HOME}/made`,
    config: 'echo >> .git/config',
    credentials: `cat ${HOME}/.ssh/key`,
    environment: `cat /proc/${service.pid}/environ`,
    socket: answers(get(`UNIX-CONNECT:${outside}/socket`)),
    direct: answers(get(`TCP:127.0.0.1:${other}`)),
    earlier: answers(get(`TCP:127.0.0.1:${earlier.port}`)),
    refused: answers(getThroughProxy(other)),
  };
  const network = { allow: [`127.0.0.1:${allowed}`] };
  expect(await succeeding({ ...open, ...closed }, folder, { network })).toEqual(Object.keys(open));
  expect(noticesSoFar()).toEqual([expect.stringContaining(`refused \`127.0.0.1:${other}\``)]);

  // So each probe fails because of the walls. The last needs their proxy.
  const unwalled = await succeeding(closed, folder, { isolation: 'off' });
  expect(unwalled).toEqual(Object.keys(closed).slice(0, -1));
});

test('a reader cannot write its checkout, even below a folder that the config lets it write', async () => {
  const named = folderWith();
  const probes = { checkout: 'echo > made.txt', named: `echo > ${named}/made` };
  expect(await succeeding(probes, folderWith(), { mode: 'read', writable: [dirname(named)] })).toEqual([
    'named',
  ]);
});

test('the checks keep what their set-up installs, name a refused host, and plant no repository', async () => {
  const { folder } = await repositoryWith({ 'a.txt': 'a' });
  const port = await serve(0, '127.0.0.1');
  const plant = 'git init -q inner && git config -f .gitmodules submodule.inner.path inner';
  const commands = [
    { name: 'setup', command: `echo 'echo installed' > "$GOBIN/tool"; chmod +x "$GOBIN/tool"; ${plant}` },
    { name: 'test', command: `tool; echo > .git/HEAD || ${getThroughProxy(port)}` },
  ];
  const walls = wallsFor(configSchema.parse({ isolation: 'on' }), 'checks');
  const failure = await runChecks({ commands, env: {}, walls }, folder, {});
  expect(failure).toMatchObject({ check: 'test', output: expect.stringContaining('installed') });
  expect(failure.summary).toContain(`The walls refused \`127.0.0.1:${port}\``);
  expect(failure.summary).toContain('`writable`');
  expect(readFileSync(join(folder, '.gitmodules'), 'utf8')).toContain('inner');
  expect(existsSync(join(folder, 'inner/.git'))).toBe(false);
});

test.each([
  ['is missing', undefined, 'not installed: bubblewrap'],
  ['fails', 'echo "bwrap: loopback: Failed RTM_NEWADDR" >&2; exit 1', 'RTM_NEWADDR'],
  [
    'walls nothing in',
    'all="$*"; script="${all##*--norc }"; exec bash --norc "${script%%enter.sh*}enter.sh"',
    'any file can be written',
  ],
])('if bubblewrap %s, nothing runs, unless the person asks for that', async (_name, script, cause) => {
  rmSync(join(process.env.PATH, 'bwrap'));
  if (script) install('bwrap', script);
  const folder = folderWith();
  const probes = { ran: 'echo > ran' };
  await expect(succeeding(probes, folder)).rejects.toMatchObject({
    code: 'missing-isolation',
    message: expect.stringContaining(cause),
    mend: expect.stringMatching(/bubblewrap.*--no-isolation/),
  });
  expect(existsSync(join(folder, 'ran'))).toBe(false);
  beginInvocation({ log: () => undefined, unwalled: 'everything' });
  expect(await succeeding(probes, folder)).toEqual(['ran']);
});

test('an agent that is not installed, or hangs, halts as it does without walls', async () => {
  const ask = (command, minutes) =>
    new Agent(
      configSchema.parse({
        agent: { command },
        isolation: 'on',
        'agent-limits': { 'timeout-minutes': minutes },
      }),
      undefined,
    ).ask({
      role: 'engineer',
      mode: 'edit',
      tier: 'fast',
      folder: folderWith(),
      prompt: '',
      answer: z.object({}),
    });
  await expect(ask(['absent'], 1)).rejects.toMatchObject({ code: 'missing-agent' });
  await expect(ask(['sleep', '600'], 0.01)).rejects.toThrow('ran for more than');
});
