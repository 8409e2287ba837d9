// The only place where a real agent and a real key are used, and only because the person asked for them by name.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { Document, parseDocument } from 'yaml';
import type { IssueText } from '../github/issues.js';
import type { Files } from '../github/repository.js';
import type { Sandbox, SandboxOptions } from '../index.js';
import { findOnPath } from '../machine.js';
import { epicFrom } from '../sample/index.js';

export class BadUsage extends Error {}

/** An Epic, the repository that it runs in, and a notice that says what is real. */
export interface Scenario {
  notice: string;
  epic: IssueText;
  sandbox?: SandboxOptions;
  seed: (sandbox: Sandbox) => Promise<void>;
}

const CONFIG = '.github/epicline.yml';
const CALLER = '.github/workflows/epicline.yml';
const PASSED_ON =
  /^(PATH|ANTHROPIC_BASE_URL|(HTTPS?|NO)_PROXY|NODE_EXTRA_CA_CERTS|SSL_CERT_FILE|JAVA_HOME|GOROOT)$/i;

function checkRepository(repo: string) {
  let answer;
  try {
    answer = execFileSync(
      'git',
      ['-C', repo, 'rev-parse', '--is-shallow-repository', '--absolute-git-dir', 'HEAD'],
      { stdio: 'pipe' },
    );
  } catch {
    throw new BadUsage(
      `${repo} is not a git repository with a commit. Give the folder of a clone with --repo.`,
    );
  }
  const [shallow, gitFolder] = answer.toString().split('\n');
  if (shallow === 'true')
    throw new BadUsage(`${repo} is a shallow clone. Run \`git fetch --unshallow\` in it first.`);
  return gitFolder;
}

function readEpic(path: string) {
  const text = existsSync(path) ? readFileSync(path, 'utf8').trim() : '';
  if (!text || text.includes('\0'))
    throw new BadUsage(
      `${path} is missing, empty or not UTF-8. Give a Markdown file whose first line is the Epic's title.`,
    );
  return epicFrom(text);
}

async function seedCopy(sandbox: Sandbox, gitFolder: string, agent: string) {
  const { hub, maintainer } = sandbox;
  const { repository, defaultBranch } = hub;
  repository.git(['fetch', '--quiet', '--tags', gitFolder, `HEAD:refs/heads/${defaultBranch}`]);

  // The team's own workflows and set-up action use actions that the sandbox does not have.
  const foreign = repository.git([
    'ls-tree',
    '-r',
    '-z',
    '--name-only',
    defaultBranch,
    '.github/workflows',
    '.github/actions/epicline-setup',
  ]);
  const files: Files = {
    ...Object.fromEntries(
      foreign
        .split('\0')
        .filter(Boolean)
        .map((path) => [path, null]),
    ),
    ...(await sandbox.initFiles()),
  };
  const caller = parseDocument(String(files[CALLER]));
  caller.setIn(['jobs', 'epicline', 'with', 'agent-version'], 'installed');
  const own = repository.read(defaultBranch, CONFIG);
  const config = own ? parseDocument(own) : new Document({});
  config.set('agent', agent);

  const commit = repository.commitFiles(
    defaultBranch,
    { ...files, [CALLER]: String(caller), [CONFIG]: String(config) },
    'Adopt Epicline',
  );
  hub.setRef(`refs/heads/${defaultBranch}`, commit, maintainer.caller);
}

/** The scenario for someone's own Epic, with their own agent, on a copy of their repository's HEAD. */
export function rehearsal({ agent, repo, epic }: { agent?: string; repo?: string; epic?: string }): Scenario {
  if (!agent || !repo || !epic) throw new BadUsage('A rehearsal needs all of --agent, --repo and --epic.');
  if (agent !== 'claude')
    throw new BadUsage(`There is no agent "${agent}" to rehearse with. Give --agent claude.`);
  const gitFolder = checkRepository(repo);
  const issue = readEpic(epic);
  const key = process.env.ANTHROPIC_API_KEY || process.env.CLAUDE_CODE_OAUTH_TOKEN;
  if (!key) throw new BadUsage('A rehearsal needs a key. Set ANTHROPIC_API_KEY or CLAUDE_CODE_OAUTH_TOKEN.');
  if (!findOnPath(agent))
    throw new BadUsage('`claude` is not on PATH. Install @anthropic-ai/claude-code first.');

  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => PASSED_ON.test(name)));
  return {
    notice:
      'GitHub is simulated on this machine. The agent is real: it spends from your key, and has a shell here. ' +
      "It works on a copy of your repository's HEAD without your workflows. High-risk Tasks and the release are approved for you.",
    epic: issue,
    sandbox: { secrets: { EPICLINE_AGENT_KEY: key }, machine: { env, online: true } },
    seed: (sandbox) => seedCopy(sandbox, gitFolder, agent),
  };
}
