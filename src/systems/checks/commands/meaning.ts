import { folderAt, type Check } from '../check.js';
import type { Files } from '../files.js';
import { invocationOf, type Invocation } from './invocation.js';
import { roleOfProgram } from './programs.js';
import { isLeftOut, mainRole, roleOfName, type Role } from './roles.js';
import { statementsOf, type Statement } from './shell.js';
import { tasksOf, type Task } from './tasks.js';

export interface Call extends Invocation {
  role: Role;
  /** 0 for a command of the script itself, 1 for one in a package script or a make target that it runs, and so on. */
  depth: number;
  /** Its role is that of a well-known program, and not that of a script which it runs. */
  isKnownProgram: boolean;
}

/** What a command does, as far as the repository's files tell. */
export interface Meaning {
  role: Role;
  calls: Call[];
}

interface Scope {
  files: Files;
  env: Record<string, string>;
  /** The tasks that are being read, since one may call itself. */
  open: string[];
}

const MAX_DEPTH = 4;

function combine(meanings: Meaning[]): Meaning {
  return { role: mainRole(meanings.map(({ role }) => role)), calls: meanings.flatMap(({ calls }) => calls) };
}

/** The name says what its author meant, and the script what happens. Each can correct the other. */
function roleOfTask(byName: Role, script: Meaning): Role {
  const byScript = script.role;
  if (byName === 'unknown') return byScript === 'noise' ? 'unknown' : byScript;
  if (isLeftOut(byName) || byName === 'setup' || byName === 'build') return byName;
  if (byName === 'browser-test')
    return script.calls.some(({ role }) => role === 'test') && byScript === 'test' ? 'test' : byName;
  if (byScript === 'test' || byScript === 'browser-test') return byScript;
  const isFullyKnown = script.calls.length > 0 && script.calls.every(({ role }) => role !== 'unknown');
  if (isFullyKnown && (byScript === 'lint' || byScript === 'typecheck' || isLeftOut(byScript)))
    return byScript;
  return byName;
}

async function meaningOfTask(
  { name, script = '', folder, isAbsent }: Task,
  from: Invocation,
  scope: Scope,
): Promise<Meaning> {
  if (isAbsent) return { role: from.args.includes('--if-present') ? 'noise' : 'absent', calls: [] };
  const key = `${folder ?? from.folder} ${from.program} ${name}`;
  const isReadable = scope.open.length < MAX_DEPTH && !scope.open.includes(key);
  const inner = { ...scope, open: [...scope.open, key] };
  const meaning = await meaningOfAll(isReadable ? statementsOf(script, folder ?? from.folder) : [], inner);
  const byName = roleOfName(name);
  // A task is often named after the tool that it runs, as in `rake standard`.
  const isNamedLinter = byName === 'unknown' && roleOfProgram(name) === 'lint';
  return { role: roleOfTask(isNamedLinter ? 'lint' : byName, meaning), calls: meaning.calls };
}

async function meaningOfCommand(words: string[], folder: string, scope: Scope): Promise<Meaning> {
  const expanded = words.map((word) =>
    word.replace(/^\$\{?(\w+)\}?$/, (all, name: string) => scope.env[name] ?? all),
  );
  const invocation = invocationOf(expanded, folder);
  const { program, args, launchers } = invocation;
  const byProgram = roleOfProgram([program, ...args].join(' '));
  // `scripts/test` is not the shell's `test`.
  const isNamesake = byProgram === 'noise' && invocation.path.includes('/') && args.length === 0;
  const known = isNamesake ? undefined : byProgram;
  const tasks = known ? [] : await tasksOf(invocation, scope.files, scope.env);
  const inner = combine(await Promise.all(tasks.map((task) => meaningOfTask(task, invocation, scope))));

  let role = known ?? (tasks.length > 0 ? inner.role : 'unknown');
  // `pdm run test` and its like start a script that the project names.
  if (
    role === 'unknown' &&
    tasks.length === 0 &&
    /^(pdm|pipenv|poetry|rye|pixi)$/.test(launchers.at(-1) ?? '')
  )
    role = roleOfName(program);
  if (launchers[0] === 'sudo' && program !== 'rm' && ['unknown', 'prepares', 'noise'].includes(role))
    role = 'machine';
  const call = { ...invocation, role, depth: scope.open.length, isKnownProgram: known !== undefined };
  return { role, calls: [call, ...inner.calls] };
}

async function meaningOfAll(statements: Statement[], scope: Scope): Promise<Meaning> {
  const commands = statements.flatMap(({ commands, folder }) =>
    commands.map((words) => meaningOfCommand(words, folder, scope)),
  );
  return combine(await Promise.all(commands));
}

export function meaningOf(statements: Statement[], files: Files, env: Scope['env'] = {}): Promise<Meaning> {
  return meaningOfAll(statements, { files, env, open: [] });
}

/** The files and folders of the repository that the calls have as arguments. */
export function pathsNamed(calls: Call[], files: Files): string[] {
  const paths = calls.flatMap(({ folder, args }) =>
    args.filter((arg) => /\w[./]/.test(arg)).map((arg) => folderAt(folder, arg)),
  );
  return paths.filter((path) => files.folders.has(path) || files.paths.has(path.slice(0, -1)));
}

export async function callsOf(checks: Check[], files: Files): Promise<Call[]> {
  const statements = checks.flatMap(({ run, folder }) => statementsOf(run, folder));
  return (await meaningOf(statements, files)).calls;
}
