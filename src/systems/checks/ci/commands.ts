// Reads one job's steps as commands that can run outside that job.
import { posix } from 'node:path';
import { folderAt } from '../check.js';
import { meaningOf, type Meaning } from '../commands/meaning.js';
import { isLeftOut, LEFT_OUT, roleOfName, type Role } from '../commands/roles.js';
import { statementsOf, variablesRead, type Statement } from '../commands/shell.js';
import type { Files } from '../files.js';
import { scriptOf } from './actions.js';
import { isResolved, WORKSPACE } from './expressions.js';
import type { Job } from './jobs.js';

export interface CiCommand extends Meaning {
  run: string;
  folder: string;
  env: Record<string, string>;
  /** The secrets that the job gives it. */
  secrets: string[];
  /** The virtual environment that the job had activated, from the top of the repository. */
  venv?: string;
  /** Why it cannot be a check. It completes "It was left out, because …". */
  obstacle?: string;
}

type JobStep = Job['steps'][number];

export const NEEDS_SECRET = 'it needs a secret';
const CHECKING: Role[] = ['lint', 'typecheck', 'test', 'browser-test'];
/** Secrets that only report a result or speed a run up. */
const OPTIONAL_SECRET =
  /^(GITHUB_TOKEN|GH_TOKEN)$|CODECOV|COVERALLS|CODACY|CC_TEST|TURBO|NX_|DEVELOCITY|GRADLE|SENTRY_AUTH|RECORD_KEY/;
/** Variables that steer the workflow or its output, or that only hold on the CI's own machine. */
const CI_ONLY =
  /_VERSION$|COLOR|^(CI|GOPATH|GOBIN|UV_SYSTEM_PYTHON|RUSTC_WRAPPER|REGISTRY\w*|IMAGE\w*|SCCACHE\w*|GITHUB_\w+|ACTIONS_\w+|GIT_(COMMIT|BRANCH)\w*)$/;
const ACTIVATES =
  /^(?:source|\.) "?(\S+?)\/bin\/activate"?$|^echo "?(?:\$PWD\/|\.\/)?(\S*venv)\/bin"? >> "?\$GITHUB_PATH/;
const EXPORTS = /^echo ["']?(\w+)=([^$`"']*)["']? *>> *"?\$\{?GITHUB_ENV/;
const SHARD = / --(shard|splits|group|partition)[= ](\w+:)?\d+(\/\d+)?/g;

export const isChecking = (role: Role): boolean => CHECKING.includes(role);

export function secretsIn(texts: string[]): string[] {
  const names = texts.flatMap((text) => [...text.matchAll(/\bsecrets\.(\w+)/g)].map(([, name = '']) => name));
  return [...new Set(names)].filter((name) => !OPTIONAL_SECRET.test(name));
}

/** The folder of the job's workspace that holds this repository. Nothing if the job works on another one. */
function checkoutFolder({ steps }: Job): string | undefined {
  const checkouts = steps.filter(({ uses }) => uses?.startsWith('actions/checkout@'));
  const isOwn = ({ with: { repository } }: JobStep) =>
    !repository || !isResolved(repository) || repository === 'owner/repository';
  if (checkouts.some((step) => !isOwn(step) && !step.with.path)) return undefined;
  return posix.resolve(WORKSPACE, checkouts.find(isOwn)?.with.path ?? '.');
}

class JobReader {
  readonly commands: CiCommand[] = [];
  private readonly exported: Record<string, string> = {};
  private venv: string | undefined;
  private hasServer = false;

  constructor(
    private readonly files: Files,
    private readonly top: string,
  ) {}

  async read(step: JobStep): Promise<void> {
    const script = scriptOf(step)?.replace(/\$\{?GITHUB_WORKSPACE\}?/g, WORKSPACE);
    if (!script || /^(python|node|cmd)/.test(step.shell ?? '')) return;
    const directory =
      step['working-directory'] || (step.with['working-directory'] ?? step.with['build-root-directory']);
    const folder = folderAt('', posix.relative(this.top, posix.resolve(WORKSPACE, directory ?? '.')));
    const relative = (text: string) => text.replaceAll(this.top, posix.relative(`/${folder}`, '/') || '.');
    const env = Object.fromEntries(
      Object.entries({ ...this.exported, ...step.env }).map(([name, value]) => [name, relative(value)]),
    );

    const statements = statementsOf(relative(script), folder);
    const commands: CiCommand[] = [];
    for (const statement of statements) {
      if (!this.remember(statement, env))
        commands.push(await this.command([statement], statement, step, env));
    }
    // Statements that share variables or functions cannot run apart.
    const isWhole =
      /^\s*(function \w+|\w+\s*\(\))/m.test(script) ||
      commands.some(({ run }) => variablesRead(run).some((name) => !(name in env)));
    const whole =
      isWhole &&
      (await this.command(statements, { text: relative(script).trim(), folder, commands: [] }, step, env));
    if (whole && !whole.obstacle && (isChecking(whole.role) || whole.role === 'machine'))
      this.commands.push(whole);
    else this.commands.push(...withoutGuesses(commands));
  }

  /** Takes note of a statement that only changes the environment of later ones. */
  private remember({ text, folder, variables }: Statement, env: Record<string, string>): boolean {
    const [, sourced, onPath] = ACTIVATES.exec(text) ?? [];
    const venv = sourced ?? onPath;
    if (venv) this.venv = folderAt(folder, venv);
    const [, name, value = ''] = EXPORTS.exec(text) ?? [];
    if (name) this.exported[name] = value;
    const isConstant = variables !== undefined && !/[$`]/.test(Object.values(variables).join());
    if (isConstant) Object.assign(env, variables);
    return Boolean(venv ?? name) || isConstant;
  }

  private async command(
    parts: Statement[],
    statement: Statement,
    step: JobStep,
    allEnv: Record<string, string>,
  ): Promise<CiCommand> {
    const run = statement.text.replace(SHARD, '').replace(/ 2>&1$/, '');
    const meaning = await meaningOf(parts, this.files, allEnv);
    const env = Object.entries(allEnv).filter(
      ([name, value]) =>
        isResolved(value) &&
        /^[A-Za-z_]\w*$/.test(name) &&
        ((value && !CI_ONLY.test(name)) || variablesRead(run).includes(name)),
    );
    const command = {
      ...meaning,
      role: roleOf(statement, meaning, step),
      run,
      folder: statement.folder,
      env: Object.fromEntries(env),
      secrets: secretsIn(Object.values(allEnv)),
      venv: this.venv,
    };
    const obstacle = this.obstacleTo(command, statement, step);
    if (statement.inBackground && command.role !== 'machine') this.hasServer = true;
    return { ...command, obstacle };
  }

  private obstacleTo(
    { role, run, folder, env }: CiCommand,
    statement: Statement,
    step: JobStep,
  ): string | undefined {
    const installs = role === 'setup' || role === 'machine';
    if (isLeftOut(role)) return LEFT_OUT[role];
    if (statement.inBackground && role !== 'machine') return LEFT_OUT.serves;
    if (statement.mayFail) return 'the CI ignores its result';
    if (secretsIn([run, ...(installs ? [] : Object.values(step.ownEnv))]).length > 0) return NEEDS_SECRET;
    const isProvided = (name: string) =>
      name in env || (role === 'machine' && /^(GITHUB_(PATH|ENV)|RUNNER_\w+)$/.test(name));
    if (!isResolved(run) || !variablesRead(run).every(isProvided))
      return 'it uses a value that only a run of the CI has';
    if (!this.files.folders.has(folder)) return 'its folder is not in the repository';
    if (this.hasServer && role.endsWith('test'))
      return 'it needs a server that the job starts in the background';
    if (/\.ps1\b/.test(run)) return 'it is a PowerShell script';
    return undefined;
  }
}

function roleOf({ text }: Statement, { role }: Meaning, step: JobStep): Role {
  if (/GITHUB_PATH|\b(curl|wget)\b.*\|\s*(sudo )?((ba)?sh|python3?|tar)\b/.test(text) && !isLeftOut(role))
    return 'machine';
  if (role === 'noise') return /^(echo|cat|printf)\b.*[^>&2]>>? *["']?[\w.]/.test(text) ? 'prepares' : role;
  if (role !== 'unknown') return role;
  const byName = roleOfName(step.name ?? '');
  if (/^(curl|wget|tar|unzip|rm)\b/.test(text)) return byName === 'setup' ? 'machine' : 'noise';
  return byName;
}

/** A step's name speaks of its main command. Where that is a known check, the others are not checks too. */
function withoutGuesses(commands: CiCommand[]): CiCommand[] {
  const isKnownCheck = ({ calls }: CiCommand) => calls.some(({ role }) => isChecking(role));
  if (!commands.some(isKnownCheck)) return commands;
  return commands.map((command) =>
    isChecking(command.role) && !isKnownCheck(command) ? { ...command, role: 'unknown' } : command,
  );
}

export async function commandsOf(job: Job, files: Files): Promise<CiCommand[]> {
  const top = checkoutFolder(job);
  if (top === undefined) return [];
  const reader = new JobReader(files, top);
  for (const step of job.steps) await reader.read(step);
  const commands = reader.commands.filter(({ role }) => role !== 'noise');
  // In a job that lints, what follows the last known command lints too.
  const last = commands.findLastIndex(({ role }) => role !== 'unknown');
  if (roleOfName(job.id) !== 'lint' || commands[last]?.role !== 'lint') return commands;
  return commands.map((command, at) => (at > last ? { ...command, role: 'lint' } : command));
}
