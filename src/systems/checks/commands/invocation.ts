import { nameOf } from '../../../base/paths.js';
import { folderAt } from '../check.js';

/** A command without the programs that only start it: `uv run python -m pytest -q` is `pytest -q`. */
export interface Invocation {
  /** As it was written, such as `./vendor/bin/phpunit`. */
  path: string;
  /** Such as `phpunit`. */
  program: string;
  args: string[];
  /** Where it works, after options such as `--prefix web`. */
  folder: string;
  /** The programs that start it, the outermost first. */
  launchers: string[];
}

/** These are followed by their own options, and then by the command that they start. */
const WRAPPER = /^(sudo|env|time|timeout|exec|nice|xvfb-run|cross-env|dotenv|c8|nyc|npx|pnpx|bunx|uvx)$/;
const RUNNER =
  /^((npm|pnpm|yarn|bun) (exec|dlx|x)|(uv|poetry|pdm|pipenv|pipx|rye|pixi|coverage) run|(bundle|composer|mise) exec|go tool)$/;
/** A program of the repository that its interpreter is asked to run, as in `php artisan test`. */
const BUNDLED_TOOL = /(^|\/)(bin\/[\w-]+|artisan|gradlew|mvnw|manage\.py|[\w.-]+\.(phar|sh))$/;

const FOLDER_OPTION = /^(-C|--prefix|--cwd|--dir|--directory|--working-dir|--project|--project-dir)$/;
const OPTION_WITH_VALUE =
  /^(-[CFpfeurWX]|--(prefix|cwd|dir|directory|working-dir|project|filter|workspace|package|python|with(-\w+)?|(only-|no-)?group|extra|from|spec|source|env-file|rcfile|reporter|file))$/;
/** Programs that take `FOLDER_OPTION`. For others it may mean something else, as in `tsc --project`. */
const HAS_FOLDER_OPTION = /^(npm|pnpm|yarn|bun|uv|poetry|make|go|composer|gradlew?)$/;

function programOf(path: string): string {
  return nameOf(path)
    .replace(/(?<=.)(@.*|==.*|\.phar)$/, '')
    .replace(/^(python|pip)[\d.]+$/, '$1');
}

/** Drops the options and variables at the start. */
export function afterOptions(words: string[]): string[] {
  let at = 0;
  for (let word = words[0]; word && /^(-|\+|\w+=|\d+[smh]?$)/.test(word); word = words[at])
    at += OPTION_WITH_VALUE.test(word) ? 2 : 1;
  return words.slice(at);
}

/** The values of an option, whether written `--name value` or `--name=value`. */
export function optionValues(args: string[], option: RegExp): string[] {
  return args.flatMap((arg, at) => {
    const [name = '', ...value] = arg.split('=');
    if (!option.test(name)) return [];
    return value.length > 0 ? value.join('=') : (args[at + 1] ?? []);
  });
}

/** The words of the command that this one starts, if it is a launcher. */
function launched(program: string, args: string[]): string[] | undefined {
  const moduleAt = args.indexOf('-m');
  if (program === 'python' && moduleAt >= 0 && afterOptions(args.slice(0, moduleAt)).length === 0)
    return args.slice(moduleAt + 1);
  if (program === 'corepack' && /^(npm|pnpm|yarn)\b/.test(args[0] ?? '')) return args;
  if (WRAPPER.test(program)) return afterOptions(args);
  const [subcommand = '', ...rest] = afterOptions(args);
  if (RUNNER.test(`${program} ${subcommand}`)) return afterOptions(rest);
  if (program === 'uv' && subcommand === 'tool' && rest[0] === 'run') return afterOptions(rest.slice(1));
  const isBundledTool = /^(php|ruby|bash|sh|python)$/.test(program) && BUNDLED_TOOL.test(subcommand);
  return isBundledTool ? [subcommand, ...rest] : undefined;
}

export function invocationOf(words: string[], start: string, launchers: string[] = []): Invocation {
  const [path = '', ...args] = words;
  const program = programOf(path);
  const inner = launched(program, args);
  const own = inner ? args.slice(0, args.length - inner.length) : args;
  const [target] = HAS_FOLDER_OPTION.test(program) ? optionValues(own, FOLDER_OPTION) : [];
  const folder = target ? folderAt(start, target) : start;
  if (inner?.length) return invocationOf(inner, folder, [...launchers, program]);
  return { path, program, args, folder, launchers };
}
