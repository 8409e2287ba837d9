// `npm run demo`: takes an Epic to a release in the sandbox, and writes a page that shows what happened.
// With `--github`, it is a trial on a real repository instead.
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { parseArgs } from 'node:util';
import { Sandbox } from '../index.js';
import { EPIC, seedSample } from '../sample/index.js';
import { actAsMaintainer } from './maintainer.js';
import { GENERATOR, writePage } from './page.js';
import { showProgress } from './progress.js';
import { BadUsage, rehearsal, type Scenario } from './rehearsal.js';
import { runTrial } from './trial/index.js';

const USAGE = `Usage: npm run demo -- [--out DIR] [--agent claude --repo PATH --epic FILE]
       npm run demo -- --github OWNER/SCRATCH --from OWNER/REPO@REF`;

const SCRIPTED: Scenario = {
  notice:
    "GitHub is simulated on this machine, and the model's answers are scripted. The workflows, the actions, git and the library's tests are real.",
  sandbox: { machine: { reuseNode: true } },
  epic: EPIC,
  seed: seedSample,
};

const text = { type: 'string' } as const;
const OPTIONS = { out: text, agent: text, repo: text, epic: text, github: text, from: text };
type Options = Partial<Record<keyof typeof OPTIONS, string>>;

function scenarioOf({ out = 'demo-output', agent, repo, epic }: Options) {
  // npm moves into the project, and says where the person was.
  const path = (given: string) => resolve(process.env.INIT_CWD ?? '.', given);
  return {
    out: path(out),
    scenario:
      agent || repo || epic
        ? rehearsal({ agent, repo: repo && path(repo), epic: epic && path(epic) })
        : SCRIPTED,
  };
}

/** Replaces only what an earlier demo left. */
function checkOutput(out: string) {
  const page = join(out, 'index.html');
  const ours = existsSync(page) && readFileSync(page, 'utf8').includes(GENERATOR);
  const foreign = !ours && [page, join(out, 'repo')].find((path) => existsSync(path));
  if (foreign)
    throw new BadUsage(`${foreign} exists and is not from an earlier demo. Give another folder with --out.`);
}

async function confirmOnTerminal() {
  if (!process.stdin.isTTY) return;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  terminal.once('SIGINT', () => process.exit(130));
  await terminal.question('Press Enter to begin, or Ctrl+C to leave the repository as it is. ');
  terminal.close();
}

async function onGitHub({ github, from, ...others }: Options) {
  const [other] = Object.keys(others);
  if (other) throw new BadUsage(`A trial with --github takes no --${other}.`);
  const { env } = process;
  const trial = await runTrial({
    repository: github,
    from,
    env,
    print: console.log,
    confirm: confirmOnTerminal,
  });
  return trial.passed ? 0 : 1;
}

async function inSandbox(options: Options) {
  const { out, scenario } = scenarioOf(options);
  checkOutput(out);
  console.log(`Epicline demo\n${scenario.notice}\n`);
  const sandbox = await Sandbox.start(scenario.sandbox);
  process.once('SIGINT', () => void sandbox.close().finally(() => process.exit(130)));
  try {
    await scenario.seed(sandbox);
    const say = showProgress(sandbox);
    const status = await actAsMaintainer(sandbox, scenario.epic, say);

    mkdirSync(out, { recursive: true });
    writePage(out, sandbox, status, scenario.notice);
    rmSync(join(out, 'repo'), { recursive: true, force: true });
    await sandbox.clone(join(out, 'repo'));
    const released = status.stage === 'released';
    const halts = status.halts.map(
      ({ ticket, message, required_action }) => `#${ticket}: ${message} ${required_action}`,
    );
    console.log(
      ['', released ? `Released v${status.version}.` : `Not released. ${status.next}`, ...halts].join('\n'),
    );
    console.log(`What happened:  ${join(out, 'index.html')}\nThe repository: ${join(out, 'repo')}`);
    return released ? 0 : 1;
  } finally {
    await sandbox.close();
  }
}

async function main() {
  const { values } = parseArgs({ options: OPTIONS });
  return 'github' in values || 'from' in values ? onGitHub(values) : inSandbox(values);
}

process.exitCode = await main().catch((error: NodeJS.ErrnoException) => {
  if (!(error instanceof BadUsage || error.code?.startsWith('ERR_PARSE_ARGS'))) throw error;
  console.error(`${error.message}\n${USAGE}`);
  return 2;
});
