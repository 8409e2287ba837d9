// A CI job may install into the runner's own Python. The checks also run on people's machines, so they never do.
import { posix } from 'node:path';
import { quote } from '../check.js';
import type { Call } from '../commands/meaning.js';
import { python } from '../ecosystems/python.js';
import { ECOSYSTEMS } from '../projects.js';
import type { CiCommand } from './ci-command.js';

/** Python's linters skip `.tox` by default, and would read any other folder. */
const OWN_FOLDER = '.tox/checks';
export const CREATE_VENV = `python3 -m venv --system-site-packages ${OWN_FOLDER} && echo '*' > .tox/.gitignore`;

/** Stands for the environment of Poetry, which alone knows where that is. */
export const POETRY_VENV = '"$(poetry env info --path)"';

const FINDS_ITS_OWN = /^(uvx?|poetry|pdm|pipenv|pipx|venv|virtualenv)$/;
const NO_PYTHON = /^(cp|mkdir|chmod|docker|echo)$/;

const outermost = ({ launchers, program }: Call) =>
  launchers[0] === 'python' ? program : (launchers[0] ?? program);
const isPip = (call: Call) => outermost(call) === 'pip' || (call.program === 'uv' && call.args[0] === 'pip');

function mayNeedPython({ calls }: CiCommand): boolean {
  const names = calls.map(outermost);
  if (FINDS_ITS_OWN.test(names[0] ?? '')) return calls.some(isPip);
  const isOtherTool = (name: string) =>
    NO_PYTHON.test(name) || (name !== 'make' && ECOSYSTEMS.some(({ programs }) => programs.test(name)));
  return names.some((name) => python.programs.test(name)) || !names.some(isOtherTool);
}

/** Follows one job's commands in their order, and knows which environment each must run in. */
export class VirtualEnvironment {
  private own: string | undefined;
  private ofUv: string | undefined;

  /** Whether `CREATE_VENV` must run before this command. From then on that environment is used. */
  startsAt({ role, calls, venv, folder }: CiCommand): boolean {
    if (this.own ?? this.ofUv ?? venv) return false;
    if (role === 'setup' && calls.some(isPip)) this.own = folder + OWN_FOLDER;
    return this.own !== undefined;
  }

  /** The command's text, after the activation of its environment if it has one. */
  activated(command: CiCommand): string {
    const { run, folder, calls } = command;
    if (/^uv (sync|venv)\b/.test(run)) this.ofUv ??= `${folder}.venv`;
    // A CI that calls a tool of uv's environment by its bare name has had an action activate it.
    const isBareTool = calls.some((call) => call.depth === 0 && python.programs.test(outermost(call)));
    const venv = command.venv ?? this.own ?? (isBareTool ? this.ofUv : undefined);
    if (!venv || !mayNeedPython(command)) return run;
    const path = venv === POETRY_VENV ? venv : quote(posix.relative(`/${folder}`, `/${venv}`));
    return `source ${path}/bin/activate && ${run.replace(/(?<=\bpip3? .*) --(system|user)(?= |$)/, '')}`;
  }
}
