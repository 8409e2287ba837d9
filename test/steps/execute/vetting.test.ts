import { createHash } from 'node:crypto';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parseConfig } from '../../../src/domain/config/config.js';
import { vetCommits } from '../../../src/steps/execute/index.js';
import { isProtected } from '../../../src/steps/execute/publish/protected-paths.js';
import { Git } from '../../../src/systems/git/git.js';
import { repositoryWith } from './repository.js';

const config = parseConfig(
  Buffer.from(
    'agent: { command: [node, ./tools/agent.js] }\nexecute: { max-file-megabytes: 0.01, protected: [infra/**] }',
  ),
);
const vet = ({ folder, base }, head, more) =>
  vetCommits(new Git(folder), config, { base, pushed: undefined, head, ...more });

// Made here, so that this file holds nothing that looks like a secret.
const TOKEN = ['ghp', createHash('sha512').update('a').digest('base64').replace(/\W/g, '').slice(0, 36)].join(
  '_',
);

test.each([
  ['a secret', 'src/client.js', `export const token = '${TOKEN}';`, 'unsafe-change'],
  ['an oversized file', 'data.bin', Buffer.alloc(11_000), 'unsafe-change'],
  ['installed packages', 'node_modules/a/index.js', '1', 'unsafe-change'],
  ['new build output', 'dist/index.js', '1', 'unsafe-change'],
  ['a workflow', '.github/workflows/ci.yml', '1', 'protected-path'],
])(
  '%s is refused even if a later commit removes it, and the commit before it may be pushed',
  async (_, path, content, code) => {
    const repository = repositoryWith();
    const good = repository.commit({ good: '' });
    repository.commit({ [path]: content });
    const { head, refusal } = await vet(repository, repository.commit({ [path]: null }));
    expect(head).toBe(good);
    expect(refusal).toMatchObject({ code, message: expect.stringContaining(path) });
    expect(refusal.message).not.toContain(TOKEN);
  },
);

test('what people committed is not held against the agent, on the branch or in the base that it merges', async () => {
  const repository = repositoryWith({ files: { 'dist/index.js': '1' } });
  const base = repository.commit({ '.github/workflows/ci.yml': 'theirs' });
  repository.git('checkout', '--quiet', '--detach', repository.base);
  const pushed = repository.commit({ CODEOWNERS: '* @a' });
  repository.git('merge', '--quiet', '--no-edit', base);
  const head = repository.commit({ 'dist/other.js': '2' });
  expect(await vet(repository, head, { base, pushed })).toEqual({ head });

  // A merge that drops the base's workflow changes nothing against the branch, yet would undo it.
  repository.git('checkout', '--quiet', '--detach', pushed);
  repository.git('merge', '--quiet', '--no-edit', '--strategy=ours', base);
  expect(await vet(repository, repository.git('rev-parse', 'HEAD'), { base, pushed })).toMatchObject({
    head: pushed,
    refusal: { code: 'protected-path' },
  });
});

test('rewritten history, foreign history and a missing commit are refused', async () => {
  const repository = repositoryWith();
  const { git, commit, base } = repository;
  const pushed = commit({ a: '1' });
  git('checkout', '--quiet', '--detach', base);
  const rewritten = commit({ a: '2' });
  git('checkout', '--quiet', '--detach', pushed);
  git('merge', '--quiet', '--no-edit', '--strategy=ours', rewritten);
  const smuggling = git('rev-parse', 'HEAD');
  for (const head of [rewritten, base, smuggling, 'f'.repeat(40)]) {
    await expect(vet(repository, head, { pushed })).rejects.toMatchObject({ code: 'bad-hand-off' });
  }
  await expect(vet(repository, git('commit-tree', '-m', 'Root', 'HEAD^{tree}'))).rejects.toMatchObject({
    code: 'bad-hand-off',
  });
});

test('protected paths are those that steer agents and gates, and no look-alike', () => {
  const refused = [
    ...[
      '.github',
      '.GitHub/Workflows/a.yml',
      '.github/epicline.yml',
      '.github/epicline/skills/a.md',
      'docs/CODEOWNERS',
    ],
    ...[
      '.github/actions/epicline-setup/action.yml',
      '.claude',
      'app/.claude/settings.json',
      '.mcp.json',
      '.codex/config.toml',
    ],
    ...['.gemini/settings.json', 'opencode.jsonc', '.github/hooks/a.json', 'Tools/Agent.js', 'Infra/main.tf'],
  ];
  const allowed = [
    '.github/dependabot.yml',
    'docs/workflows/a.md',
    'src/claude/a.ts',
    'AGENTS.md',
    'src/agents/a.ts',
    'CODEOWNERS.md',
  ];
  expect([...refused, ...allowed].filter(isProtected(config))).toEqual(refused);
});

test.each([
  ['a link in the place of a folder above', { '.GitHub/Actions': '../own' }, '.GitHub/Actions'],
  ["a link above the agent's script", { tools: 'own' }, 'tools'],
  ['a link above a path that the config names', { infra: '/tmp' }, 'infra'],
  ['the target of a link', { '.mcp.json': 'config/[mcp].json' }, 'Config/[MCP].json'],
  ['a file in a linked folder', { 'app/.claude/skills': '../../skills/' }, 'skills/a/SKILL.md'],
  ['a file behind a link above', { '.github/actions': '../ci' }, 'ci/epicline-setup/action.yml'],
  ['a link on the way to a target', { '.mcp.json': 'a/b.json', a: 'c' }, 'a'],
  ['the end of a chain of links', { '.mcp.json': 'a/b.json', a: 'c', 'c/b.json': 'd' }, 'c/d'],
  ['the target of a link that the config names', { 'infra/live': '../live' }, 'live/main.tf'],
])('%s is protected', (_, links, path) => {
  const isRefused = isProtected(config, [new Map(Object.entries({ ...links, loop: 'loop/x', lib: 'src' }))]);
  expect([path, 'lib', 'src/a.js', 'ci/build/action.yml', 'config/m.json'].filter(isRefused)).toEqual([path]);
});

test('links are read from the commits, and from the base that the branch will merge into', async () => {
  const repository = repositoryWith();
  const { folder, git, commit } = repository;
  symlinkSync('servers.json', join(folder, '.mcp.json'));
  const base = commit({});
  git('checkout', '--quiet', '--detach', repository.base);
  const { refusal } = await vet(repository, commit({ 'servers.json': '{}' }), { base });
  expect(refusal).toMatchObject({ code: 'protected-path', message: expect.stringContaining('servers.json') });

  git('checkout', '--quiet', '--detach', repository.base);
  mkdirSync(join(folder, '.github'), { recursive: true });
  symlinkSync('../own', join(folder, '.github/actions'));
  expect((await vet(repository, commit({}))).refusal.message).toContain('.github/actions');
});
