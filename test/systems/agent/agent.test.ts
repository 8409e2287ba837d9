import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { configSchema } from '../../../src/domain/config/config.js';
import { Agent, AgentTimeout } from '../../../src/systems/agent/agent.js';
import { withTrustedAgent } from '../../../src/systems/agent/trusted-agent.js';
import { runChecks } from '../../../src/systems/checks/run.js';
import { beginInvocation } from '../../../src/systems/child-process/invocation.js';
import { Git } from '../../../src/systems/git/git.js';
import { useCleanMachine } from './machine.js';
import { folderWith, repositoryWith } from './repository.js';

const install = useCleanMachine();

const KEY = 'dummy-agent-key';
const answer = z.object({ said: z.string().default('') });
const shell = (script) => ({ command: ['sh', '-c', script] });
const agentWith = (config, key = KEY) => new Agent(configSchema.parse(config), key);
const ask = (agent, folder, question = {}) =>
  agent.ask({ role: 'engineer', mode: 'edit', tier: 'standard', folder, prompt: '', answer, ...question });
const read = (...path) => readFileSync(join(...path), 'utf8');

test("an engineer's shell has `checks.env`, which cannot replace its key, and a reader has none of it", async () => {
  const checks = { env: { RETRIES: 3, EPICLINE_AGENT_KEY: 'for-the-tests' } };
  const script = 'echo "{\\"said\\": \\"$RETRIES$EPICLINE_AGENT_KEY\\"}"';
  const agent = new Agent(configSchema.parse({ agent: shell(script), checks }), undefined);
  expect(await ask(agent, folderWith())).toEqual({ said: '3' });
  expect(await ask(agent, folderWith(), { mode: 'read' })).toEqual({ said: '' });
});

test("a shell command of Claude Code may take as long as a check, and its turns are the config's", async () => {
  install('claude', 'echo "$BASH_DEFAULT_TIMEOUT_MS $BASH_MAX_TIMEOUT_MS $*" >&2; exit 1');
  const config = {
    agent: 'claude',
    broker: 'off',
    checks: { 'timeout-minutes': 25 },
    'agent-limits': { turns: 7 },
  };
  await expect(ask(agentWith(config), folderWith())).rejects.toThrow(/1500000 1500000 .*--max-turns 7 /);
});

test('an agent that got past a limit and then hangs has run out of time', async () => {
  install('gemini', 'echo "Attempt 1 failed with status 503. Try again in 2 hours" >&2; sleep 600');
  const agent = agentWith({ agent: 'gemini', broker: 'off' });
  await expect(ask(agent, folderWith(), { timeoutMinutes: 0.02 })).rejects.toThrow(AgentTimeout);
});

test.each([
  ['exit 1', '001'],
  ['echo nonsense', '003'],
])('the halt after `%s` names the transcript of the last call', async (script, number) => {
  const transcriptFolder = folderWith();
  beginInvocation({ log: () => undefined, transcriptFolder });
  const halt = await ask(agentWith({ agent: shell(script) }), folderWith(), { role: 'blind-reviewer' }).catch(
    (error) => error,
  );
  beginInvocation({ log: () => undefined });
  expect(halt.transcript).toBe(join(transcriptFolder, `${number}-blind-reviewer.md`));
});

describe('usage', () => {
  const spend = `echo '{"cost": 0.5, "tokens": 100}' > "$EPICLINE_USAGE"`;

  test('calls that run side by side are all counted, the failed and the refused ones too', async () => {
    const agent = agentWith({ agent: shell(`${spend}; sleep 0.1; read -r line; eval "$line"`) });
    const prompts = ['echo {}', 'echo {}', 'exit 1', 'echo nonsense'];
    const results = await Promise.allSettled(prompts.map((prompt) => ask(agent, folderWith(), { prompt })));
    expect(results.map(({ reason }) => reason?.code)).toEqual([
      undefined,
      undefined,
      'agent-failed',
      'bad-answer',
    ]);
    expect(agent.usage).toMatchObject({ cost: 3, tokens: 600 });
    expect(agent.usage.seconds).toBeGreaterThanOrEqual(0.6);
  });

  test('a report that cannot be read is a failure, not a free call', async () => {
    const agent = agentWith({ agent: shell(`echo '{"cost": -1}' > "$EPICLINE_USAGE"; echo {}`) });
    await expect(ask(agent, folderWith())).rejects.toThrow('EPICLINE_USAGE must hold');
  });

  test.each([
    ['the config', { 'agent-limits': { 'timeout-minutes': 0.01 } }, {}],
    ['the role', { roles: { engineer: { 'timeout-minutes': 0.01 } } }, {}],
    ['the question', {}, { timeoutMinutes: 0.01 }],
  ])('an agent that hangs is ended at the limit of %s, and counted', async (_name, config, question) => {
    const agent = agentWith({ agent: shell(`${spend}; sleep 600`), ...config });
    await expect(ask(agent, folderWith(), question)).rejects.toThrow(AgentTimeout);
    expect(agent.usage.cost).toBe(0.5);
  });

  test('with no time left, no agent is started', async () => {
    const agent = agentWith({ agent: shell(`${spend}; echo {}`) });
    await expect(ask(agent, folderWith(), { timeoutMinutes: 0 })).rejects.toThrow(AgentTimeout);
    expect(agent.usage).toEqual({ cost: 0, tokens: 0, seconds: 0 });
  });

  test('an agent that prints without end is ended', async () => {
    const agent = agentWith({ agent: shell('cat /dev/zero'), 'agent-limits': { 'output-megabytes': 1 } });
    await expect(ask(agent, folderWith())).rejects.toMatchObject({
      message: expect.stringContaining('printed more than 1 MB'),
      mend: expect.stringContaining('output-megabytes'),
    });
  });
});

describe('the key', () => {
  test('is masked in an answer however JSON spells it, and in a failure', async () => {
    const spelt = agentWith({ agent: shell(String.raw`printf %s '{"said": "\u0064ummy-agent-key"}'`) });
    expect(await ask(spelt, folderWith())).toEqual({ said: '***' });
    const failing = agentWith({ agent: shell('echo "bad $EPICLINE_AGENT_KEY" >&2; exit 3') });
    await expect(ask(failing, folderWith())).rejects.toThrow('exited with 3: bad ***');
  });

  test('is masked in the files that an agent changed, even one that then failed, and in what the checks print', async () => {
    const { folder, git } = repositoryWith({ 'old.txt': '', 'sample.txt': KEY, '.gitignore': 'ignored' });
    const script = `for f in old.txt new.txt ignored; do printf 'é %s' "$EPICLINE_AGENT_KEY" > $f; done
      echo >> sample.txt; : > "$EPICLINE_AGENT_KEY.txt"; exit 1`;
    await expect(ask(agentWith({ agent: shell(script) }), folder)).rejects.toThrow('exited with 1');

    expect(['old.txt', 'new.txt', 'sample.txt'].map((name) => read(folder, name))).toEqual([
      'é ***',
      'é ***',
      `${KEY}\n`,
    ]);
    expect(git('status', '--porcelain')).toBe(' M old.txt\n M sample.txt\n?? new.txt\n');
    const checks = { commands: [{ name: 'test', command: 'cat ignored; false' }], env: {} };
    expect((await runChecks(checks, folder, {})).output).toBe('é ***');
  });

  test("each role gets its own agent, model and key, and no other's, nor the GitHub token", async () => {
    Object.assign(process.env, { GITHUB_TOKEN: 'dummy-github-token', INPUT_TOKEN: 'dummy-github-token' });
    const folder = folderWith();
    const dumping = (name) => shell(`env > ${name}; echo {}`);
    const agent = agentWith(
      {
        agent: dumping('author'),
        models: { standard: 'small' },
        roles: { reviewer: { agent: dumping('reader'), model: 'large' } },
      },
      'command=dummy-first-key\nreviewer=dummy-second-key',
    );
    await ask(agent, folder);
    await ask(agent, folder, { role: 'refuter' });
    const seen = (name) =>
      read(folder, name)
        .match(/dummy-[\w-]+|(?<=MODEL=).*/g)
        .sort();
    expect(seen('author')).toEqual(['dummy-first-key', 'small']);
    expect(seen('reader')).toEqual(['dummy-second-key', 'large']);
  });
});

describe('a reading role', () => {
  const WRITES = 'echo new > kept.txt; echo new > added.txt; rm gone.txt';
  const claudeSays = `echo '{"is_error": false, "subtype": "success", "structured_output": {}, "total_cost_usd": 1}'`;

  function dirtyCheckout() {
    const repository = repositoryWith({ 'kept.txt': 'old', 'gone.txt': 'old' });
    writeFileSync(join(repository.folder, 'kept.txt'), 'uncommitted');
    const expectUnchanged = () => {
      expect(repository.git('status', '--porcelain')).toBe(' M kept.txt\n');
      expect(read(repository.folder, 'kept.txt')).toBe('uncommitted');
    };
    return { ...repository, expectUnchanged };
  }

  test('whose CLI wrote after all is not believed, and its writes are undone', async () => {
    install('claude', `${WRITES}; ${claudeSays}`);
    const { folder, expectUnchanged } = dirtyCheckout();
    const agent = agentWith({});
    await expect(ask(agent, folder, { mode: 'read' })).rejects.toMatchObject({
      code: 'unsafe-change',
      message: expect.stringContaining('added.txt; gone.txt; kept.txt'),
    });
    expectUnchanged();
    expect(agent.usage.cost).toBe(1);
  });

  test("has a command's writes discarded, also when several run side by side", async () => {
    const { folder, expectUnchanged } = dirtyCheckout();
    const agent = agentWith({ agent: shell(`${WRITES}; sleep "$(cat)"; echo {}`) });
    const prompts = ['0', '0', '0', '0.3'];
    await Promise.all(prompts.map((prompt) => ask(agent, folder, { mode: 'read', prompt })));
    expectUnchanged();
  });

  test('has even its commit taken back', async () => {
    const { folder, git, head, expectUnchanged } = dirtyCheckout();
    const script = `${WRITES}; git add --all; git -c user.name=a -c user.email=a@example.com commit -qm a; echo {}`;
    await ask(agentWith({ agent: shell(script) }), folder, { mode: 'read' });
    expect(git('rev-parse', 'HEAD').trim()).toBe(head);
    expectUnchanged();
  });

  test('runs the trusted script on a change, and cannot follow a link out of it', async () => {
    const outside = folderWith({ 'private.txt': 'private' });
    const {
      folder,
      commit,
      head: trusted,
    } = repositoryWith({
      'agent.sh': 'echo "{\\"said\\": \\"$(cat inner outer)\\"}"',
      'a.txt': 'inside ',
    });
    writeFileSync(join(folder, 'agent.sh'), 'echo \'{"said": "replaced"}\'');
    symlinkSync('a.txt', join(folder, 'inner'));
    symlinkSync(join(outside, 'private.txt'), join(folder, 'outer'));
    const config = configSchema.parse({ agent: { command: ['sh', 'agent.sh'] } });
    const reading = { git: new Git(folder), config, key: undefined, trusted, head: commit() };
    expect(
      await withTrustedAgent(reading, (agent, checkout) => ask(agent, checkout, { mode: 'read' })),
    ).toEqual({
      said: `inside ${join(outside, 'private.txt')}`,
    });
  });
});

test.each([
  ['knows only `reviewer` is asked under that name', 'reviewer', ['reviewer', 'reviewer', 'reviewer']],
  ['fails one layer is not', 'reviewer|walkthrough', ['reviewer', 'agent-failed', 'walkthrough']],
])('a command that %s', async (_name, known, said) => {
  const { folder, head } = repositoryWith({ 'a.txt': '' });
  const script = `case $EPICLINE_ROLE in ${known}) echo "{\\"said\\": \\"$EPICLINE_ROLE\\"}";; *) exit 1;; esac`;
  const config = configSchema.parse({ agent: shell(script) });
  const reading = { git: new Git(folder), config, key: undefined, trusted: head, head };
  const results = await withTrustedAgent(reading, (agent, checkout) =>
    Promise.allSettled(
      ['reviewer', 'blind-reviewer', 'walkthrough'].map((role) =>
        ask(agent, checkout, { role, mode: 'read' }),
      ),
    ),
  );
  expect(results.map(({ value, reason }) => value?.said ?? reason.code)).toEqual(said);
});

test('what a CLI would run from the checkout is away during its call, and back after one that failed', async () => {
  const files = { '.opencode/plugins/a.js': '', 'web/opencode.json': '{}', 'AGENTS.md': '' };
  const { folder, git } = repositoryWith(files);
  install('opencode', 'git status --porcelain >&2; test -e .opencode || exit 3');
  const agent = agentWith({ agent: 'opencode', models: { standard: 'vendor/model' } });
  await expect(ask(agent, folder)).rejects.toThrow(
    /with 3: D .opencode\/plugins\/a.js\n D web\/opencode.json$/,
  );
  await expect(ask(agent, folder, { mode: 'read' })).rejects.toThrow(/with 3: .*a.js\n D AGENTS.md\n/);
  expect(git('status', '--porcelain')).toBe('');
  expect(existsSync(join(folder, '.opencode/plugins/a.js'))).toBe(true);
});
