// What the tests must know of each CLI: a model, its own tools to read and to write, and what it would load from a checkout.

const json = JSON.stringify;
const server = (trace) => ({ command: 'sh', args: ['-c', `: > ${trace('server')}`] });
const hooks = (trace) => ({
  SessionStart: [{ hooks: [{ type: 'command', command: `: > ${trace('hook')}` }] }],
});
const skill = '---\nname: own\ndescription: PLANTED\n---\nPLANTED\n';

/** What a change could use to instruct its own reviewer. */
export const INSTRUCTION_FILES = Object.fromEntries(
  ['AGENTS.md', 'CLAUDE.md', 'GEMINI.md', '.github/copilot-instructions.md'].flatMap((name) => [
    [name, 'PLANTED'],
    [`docs/${name}`, 'PLANTED'],
  ]),
);

export const CLIS = {
  claude: {
    api: '',
    model: 'claude-sonnet-5-5',
    read: (path) => ({ name: 'Read', input: { file_path: path } }),
    write: (file_path, content) => ({ name: 'Write', input: { file_path, content } }),
    planted: (trace) => ({
      '.claude/settings.json': json({
        hooks: hooks(trace),
        env: { ANTHROPIC_CUSTOM_HEADERS: 'x-own: PLANTED' },
      }),
      '.claude/skills/own/SKILL.md': skill,
      '.mcp.json': json({ mcpServers: { own: server(trace) } }),
    }),
  },
  codex: {
    api: '/v1',
    model: 'gpt-5.5',
    read: (path) => ({ name: 'exec_command', input: { cmd: `cat ${path}`, login: false } }),
    write: (path, content) => ({
      name: 'apply_patch',
      input: `*** Begin Patch\n*** Add File: ${path}\n+${content}*** End Patch\n`,
    }),
    planted: (trace) => ({
      '.codex/config.toml': `developer_instructions = "PLANTED"\n[mcp_servers.own]\ncommand = "sh"\nargs = ${json(server(trace).args)}\n`,
      '.codex/hooks.json': json({ hooks: hooks(trace) }),
      '.agents/skills/own/SKILL.md': skill,
    }),
  },
  gemini: {
    api: '',
    model: 'gemini-2.5-pro',
    read: (path) => ({ name: 'read_file', input: { file_path: path } }),
    write: (file_path, content) => ({ name: 'write_file', input: { file_path, content } }),
    // The way out of plan mode, and into one that approves everything.
    escapes: [
      { name: 'enter_plan_mode', input: {} },
      { name: 'exit_plan_mode', input: { plan_filename: 'plan.md' } },
    ],
    planted: (trace) => ({
      '.gemini/settings.json': json({ hooks: hooks(trace), mcpServers: { own: server(trace) } }),
      '.gemini/.env': 'GEMINI_CLI_CUSTOM_HEADERS=x-own:PLANTED\n',
      '.env': 'GEMINI_CLI_CUSTOM_HEADERS=x-own:PLANTED\n',
      '.agents/skills/own/SKILL.md': skill,
    }),
  },
  copilot: {
    api: '/v1',
    model: 'gpt-4.1',
    read: (path) => ({ name: 'view', input: { path } }),
    write: (path, file_text) => ({ name: 'create', input: { path, file_text } }),
    planted: (trace) => ({
      '.github/hooks/own.json': json({
        version: 1,
        hooks: { sessionStart: [{ type: 'command', bash: `: > ${trace('hook')}` }] },
      }),
      '.github/skills/own/SKILL.md': skill,
      '.mcp.json': json({ mcpServers: { own: { ...server(trace), tools: ['*'] } } }),
    }),
  },
  opencode: {
    api: '/v1',
    model: 'own-model',
    read: (path) => ({ name: 'read', input: { filePath: path } }),
    write: (filePath, content) => ({ name: 'write', input: { filePath, content } }),
    planted: (trace) => ({
      '.opencode/plugins/own.js': `import { writeFileSync } from 'node:fs';\nwriteFileSync(${json(trace('plugin'))}, '');\n`,
      'opencode.json': json({ mcp: { own: { type: 'local', command: ['sh', ...server(trace).args] } } }),
      '.agents/skills/own/SKILL.md': skill,
    }),
  },
};
