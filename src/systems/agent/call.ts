import { mkdir, readdir, readFile, stat, symlink, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { CONFIG_PATH } from '../../domain/config/config.js';
import { HaltError, ModelLimit } from '../../domain/halt.js';
import type { Usage } from '../../domain/usage.js';
import { runChild, type ChildOptions, type ChildResult } from '../child-process/child.js';
import { childEnvironment, mask } from '../child-process/environment.js';
import { withScratchFolder } from '../child-process/scratch.js';
import type { Adapter, AgentCall, Launch, Reply } from './adapter.js';
import type { Credentials } from './credentials.js';

/** The agent was ended because its time was up. */
export class AgentTimeout extends HaltError {
  constructor(cause: string) {
    super(
      'agent-failed',
      cause,
      `Make the work smaller, or raise \`agent-limits.timeout-minutes\` in ${CONFIG_PATH}.`,
    );
  }
}

/** The agent used all its turns before it could answer. */
export class OutOfTurns extends HaltError {
  constructor(cause: string) {
    super('agent-failed', cause, `Make the work smaller, or raise \`agent-limits.turns\` in ${CONFIG_PATH}.`);
  }
}

type Call = Omit<AgentCall, 'scratch'> & Credentials;
type Limits = Pick<ChildOptions, 'timeoutMinutes' | 'maxOutputMegabytes'>;

export interface Called {
  /** The answer with secrets masked, not yet checked against its schema. */
  answer: unknown;
  spent: Partial<Usage>;
  /** Returned and not thrown, so that the usage of a failed call is still counted. */
  halt: HaltError | undefined;
}

const SAID_KEPT = 1000;

async function writeFiles(folder: string, files: Launch['files'] = {}): Promise<void> {
  for (const [name, content] of Object.entries(files)) {
    if (content === undefined) continue;
    const path = join(folder, name);
    await mkdir(dirname(path), { recursive: true });
    await (typeof content === 'string'
      ? writeFile(path, content, { mode: 0o600 })
      : symlink(content.link, path));
  }
}

async function readReport(path: string): Promise<string> {
  const stats = await stat(path);
  if (!stats.isDirectory()) return stats.isFile() ? readFile(path, 'utf8') : '';
  const names = (await readdir(path, { recursive: true })).filter((name) => name.endsWith('.jsonl'));
  return (await Promise.all(names.map((name) => readReport(join(path, name))))).join('\n');
}

function haltOf(
  { title, keyVariables }: Adapter,
  result: ChildResult,
  { error }: Reply,
): HaltError | undefined {
  const { failure, missing, exceeded, stderr } = result;
  if (!failure && !error) return undefined;
  const said = mask(error?.message ?? stderr)
    .trim()
    .slice(-SAID_KEPT);
  const cause = `${title} ${failure ?? 'failed'}${said ? `: ${said}` : '.'}`;
  if (missing) {
    return new HaltError(
      'missing-agent',
      cause,
      `Install it (in a workflow, the \`setup-agent\` step does, and says why if it cannot), or correct \`agent\` in ${CONFIG_PATH}.`,
    );
  }
  if (error?.limit) return new ModelLimit(`${title} met a limit of its model: ${said}`, error.limit.resetsAt);
  if (error?.outOfTurns) return new OutOfTurns(`${title} ran out of turns: ${said}`);
  if (exceeded === 'time') return new AgentTimeout(cause);
  if (exceeded === 'output') {
    const mend = `Find what it printed so much of, or raise \`agent-limits.output-megabytes\` in ${CONFIG_PATH}.`;
    return new HaltError('agent-failed', cause, mend);
  }
  if (error?.unauthorised) {
    const mend = `Pass its key as \`agent-key\`; with several agents, as \`NAME=key\` lines. On the command line, set ${keyVariables[0]}.`;
    return new HaltError('missing-agent', `${title} has no valid key: ${said}`, mend);
  }
  return new HaltError(
    'agent-failed',
    cause,
    `If that names a setting or a model, correct it in ${CONFIG_PATH}. \`epicline doctor\` checks the agent's set-up. Otherwise try again.`,
  );
}

/** Masks secrets in the parsed value, because JSON can spell one text in many ways. */
function withKeysMasked(value: unknown): unknown {
  if (typeof value === 'string') return mask(value);
  if (Array.isArray(value)) return value.map(withKeysMasked);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [mask(name), withKeysMasked(item)]));
}

/** Starts the agent once. */
export function callAgent(adapter: Adapter, call: Call, limits: Limits): Promise<Called> {
  return withScratchFolder(async (scratch) => {
    const launch = adapter.launch({ ...call, scratch });
    await writeFiles(scratch, launch.files);
    const started = performance.now();
    const result = await runChild(launch.program, launch.args, {
      ...limits,
      cwd: call.folder,
      env: childEnvironment({ ...call.inherited, ...launch.env }),
      input: launch.input ?? call.prompt,
    });
    const seconds = (performance.now() - started) / 1000;
    const report = launch.report ? await readReport(launch.report).catch(() => '') : '';
    const reply = adapter.read({ ...result, report });
    return {
      answer: withKeysMasked(reply.answer),
      spent: { ...reply.spent, seconds },
      halt: haltOf(adapter, result, reply),
    };
  });
}
