// Reads one job's steps as commands that can run outside that job.
import { posix } from 'node:path';
import { folderAt } from '../check.js';
import { meaningOf, type Call, type Meaning } from '../commands/meaning.js';
import { isChecking, isLeftOut, roleOfName, type Role } from '../commands/roles.js';
import { statementsOf, variablesRead, type Statement } from '../commands/shell.js';
import type { Files } from '../files.js';
import { scriptOf } from './actions.js';
import type { CiCommand } from './ci-command.js';
import { isResolved, OWN_REPOSITORY, TEMPORARY, WORKSPACE } from './expressions.js';
import type { Job, JobStep } from './jobs.js';
import { obstacleTo, TRIES_PRODUCT } from './obstacles.js';
import { secretsIn, variablesFor } from './variables.js';
import { POETRY_VENV } from './virtual-environment.js';

const ACTIVATES = /^(?:source|\.) "?(\S+?)\/bin\/activate"?$/;
const ACTIVATES_POETRY = /^(source|\.|eval) .*(\$\{?VENV\b|poetry env)/;
const ADDS_VENV_TO_PATH = /^echo "?(?:\$\w+\/|\.\/)?(\S*venv)\/bin"? >> *"?\$\{?GITHUB_PATH/;
const EXPORTS = /^echo ["']?(\w+)=([^$`"']*)["']? *>> *"?\$\{?GITHUB_ENV/;
const DEFINES_FUNCTION = /^\s*(function \w+|\w+\s*\(\))/m;
const INSTALLS_FROM_WEB = /\b(curl|wget)\b.*\|\s*(sudo )?((ba)?sh|python3?|tar)\b/;
const WRITES_FILE = /^(echo|cat|printf)\b.*[^>&2]>>? *["']?[\w.]/;

/** Whether its program or its script shows it to be a check, and not only the name of its step. */
export function isKnownCheck({ calls }: Meaning): boolean {
  return calls.some(({ role }) => isChecking(role));
}

/** The CI may split the tests among machines, or run only those that a change affects. The checks run all. */
function inFull(command: string): string {
  return command
    .replace(/(?<=^go test .*)(-bench[= ]\S+|-benchmem) /g, '')
    .replace(/ --(shard|splits|group|partition)[= ](\w+:)?\d+(\/\d+)?/g, '')
    .replace(/\bnx affected\b.*/, (nx) =>
      nx.replace('affected', 'run-many').replace(/ --(base|head)[= ]\S+/g, ''),
    )
    .replace(/ --affected\b| --filter=["']?\.{0,3}\[[^\]]*\]\S*/g, '');
}

/** The folder of the job's workspace that holds this repository. Nothing if the job works on another one. */
function checkoutFolder({ steps }: Job): string | undefined {
  const checkouts = steps.filter(({ uses }) => uses?.startsWith('actions/checkout@'));
  const isOwn = ({ with: { repository } }: JobStep) =>
    !repository || !isResolved(repository) || repository === OWN_REPOSITORY;
  if (checkouts.some((step) => !isOwn(step) && !step.with.path)) return undefined;
  return posix.resolve(WORKSPACE, checkouts.find(isOwn)?.with.path ?? '.');
}

function roleOf({ text }: Statement, { role }: Meaning, step: JobStep): Role {
  if (!isLeftOut(role) && (text.includes('GITHUB_PATH') || INSTALLS_FROM_WEB.test(text))) return 'machine';
  if (role === 'noise' && WRITES_FILE.test(text)) return 'prepares';
  if (role !== 'unknown') return role;
  const byName = roleOfName(step.name ?? '');
  if (/^(sudo )?(curl|wget|tar|unzip|rm)\b/.test(text)) return byName === 'setup' ? 'machine' : 'noise';
  return byName;
}

/** A step's name speaks of its main command. Where that is a known check, the others are not checks too. */
function withoutGuesses(commands: CiCommand[]): CiCommand[] {
  if (!commands.some(isKnownCheck)) return commands;
  const isGuess = (command: CiCommand) => isChecking(command.role) && !isKnownCheck(command);
  return commands.map((command) => (isGuess(command) ? { ...command, role: 'unknown' } : command));
}

class JobReader {
  readonly commands: CiCommand[] = [];
  private readonly exported: Record<string, string> = {};
  private venv: string | undefined;
  private readonly madeFolders = new Set<string>();
  private hasServer = false;

  constructor(
    private readonly files: Files,
    private readonly top: string,
  ) {}

  async read(step: JobStep): Promise<void> {
    const source = scriptOf(step);
    if (!source || /^(python|node|cmd)/.test(step.shell ?? '')) return;
    const directory = step['working-directory'] || (step.with['working-directory'] ?? '.');
    const folder = folderAt('', posix.relative(this.top, posix.resolve(WORKSPACE, directory)));
    const script = this.withLocalPaths(source, folder);
    const variables = Object.entries({ ...this.exported, ...step.env });
    const env = Object.fromEntries(
      variables.map(([name, value]) => [name, this.withLocalPaths(value, folder)]),
    );

    const statements = statementsOf(script, folder);
    const commands: CiCommand[] = [];
    for (const statement of statements) {
      if (!this.remember(statement, env))
        commands.push(await this.command([statement], statement, step, env));
    }
    // Statements that share variables or functions cannot run apart.
    const isChanged = (name: string) => commands.some(({ run }) => run.includes(` ${name}=`));
    const needsOthers = ({ run }: CiCommand) =>
      variablesRead(run).some((name) => !(name in env) || isChanged(name));
    if (DEFINES_FUNCTION.test(script) || commands.some(needsOthers)) {
      const whole = await this.command(statements, { text: script.trim(), folder, commands: [] }, step, env);
      const isWorthIt = isChecking(whole.role) || whole.role === 'machine';
      if (isWorthIt && !whole.obstacle) return void this.commands.push(whole);
    }
    const obstacle = this.onlyTriesProduct(commands) ? TRIES_PRODUCT : undefined;
    this.commands.push(
      ...withoutGuesses(commands).map((each) => ({ ...each, obstacle: each.obstacle ?? obstacle })),
    );
  }

  /** After the real tests, a step that only its name calls a test, and that runs no file of the repository. */
  private onlyTriesProduct(step: CiCommand[]): boolean {
    const runsOwnFile = ({ folder, path, args: [first = ''] }: Call) =>
      [path, first].some((word) => this.files.paths.has(folderAt(folder, word).slice(0, -1)));
    return (
      this.commands.some(
        (command) => command.role === 'test' && !command.obstacle && isKnownCheck(command),
      ) &&
      step.some(({ role }) => role === 'test') &&
      !step.some((command) => isKnownCheck(command) || command.calls.some(runsOwnFile))
    );
  }

  /** Replaces the runner's own folders. A line for `GITHUB_PATH` goes to the set-up action, where they exist. */
  private withLocalPaths(text: string, folder: string): string {
    const toTop = posix.relative(`/${folder}`, '/') || '.';
    const lines = text.split('\n').map((line) => {
      const absolute = line
        .replace(/\$\{?GITHUB_WORKSPACE\}?/g, WORKSPACE)
        .replace(/\$\{?RUNNER_TEMP\}?/g, TEMPORARY);
      return absolute.replaceAll(this.top, () =>
        line.includes('GITHUB_PATH') ? '$GITHUB_WORKSPACE' : toTop,
      );
    });
    return lines.join('\n');
  }

  /** Takes note of a statement that only changes the environment of later ones. */
  private remember({ text, folder, variables }: Statement, env: Record<string, string>): boolean {
    const [, venv] = ACTIVATES.exec(text) ?? ADDS_VENV_TO_PATH.exec(text) ?? [];
    if (venv) this.venv = folderAt(folder, venv);
    if (ACTIVATES_POETRY.test(text)) {
      this.venv = POETRY_VENV;
      return true;
    }
    const [, made] = /^(?:mkdir(?: -p)?|cmake .*-B) ?([\w./-]+)/.exec(text) ?? [];
    if (made) this.madeFolders.add(folderAt(folder, made));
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
    env: Record<string, string>,
  ): Promise<CiCommand> {
    const { files, venv, hasServer, madeFolders } = this;
    const run = inFull(statement.text).replace(/ 2>&1$/, '');
    const meaning = await meaningOf(parts, files, env);
    const command = {
      ...meaning,
      role: roleOf(statement, meaning, step),
      run,
      folder: statement.folder,
      env: variablesFor(run, env),
      secrets: secretsIn(Object.values(env)),
      venv,
    };
    if (statement.inBackground && command.role !== 'machine') this.hasServer = true;
    return { ...command, obstacle: obstacleTo(command, { statement, step, files, hasServer, madeFolders }) };
  }
}

/** What a command is for may show only from its place in the job. */
function inContext(command: CiCommand, at: number, commands: CiCommand[], jobId: string): CiCommand {
  const before = commands.slice(0, at);
  const firstTest = commands.findIndex(({ role }) => role === 'test');
  const isSecondRound =
    firstTest >= 0 && commands.slice(firstTest, at + 1).some(({ role }) => role === 'alters');
  if (isSecondRound) {
    const role = command.role === 'alters' ? 'unknown' : command.role;
    return { ...command, role, obstacle: 'it repeats the tests with other dependencies' };
  }
  // After a migration it works on the project's tables, which the set-up action cannot see yet.
  if (
    /^(psql|mysql)\b/.test(command.run) &&
    before.some(({ role, run }) => role === 'prepares' && /migrat|alembic|\bdb\b/.test(run))
  )
    return { ...command, role: 'prepares' };
  // In a job that lints, what follows the last known command lints too.
  const lastKnown = commands.findLast(({ role }) => role !== 'unknown');
  const followsLint = lastKnown?.role === 'lint' && before.includes(lastKnown);
  return followsLint && roleOfName(jobId) === 'lint' ? { ...command, role: 'lint' } : command;
}

export async function commandsOf(job: Job, files: Files): Promise<CiCommand[]> {
  const top = checkoutFolder(job);
  if (top === undefined) return [];
  const reader = new JobReader(files, top);
  for (const step of job.steps) await reader.read(step);
  const commands = reader.commands.filter(({ role }) => role !== 'noise');
  return commands.map((command, at) => inContext(command, at, commands, job.id));
}
