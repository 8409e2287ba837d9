// Commands that run something which the repository itself defines: a package script, a make target, a shell file.
import { z } from 'zod';
import { folderOf, foldersAbove } from '../../../base/paths.js';
import { folderAt } from '../check.js';
import type { Files } from '../files.js';
import { afterOptions, optionValues, type Invocation } from './invocation.js';

export interface Task {
  name: string;
  /** Its shell code, where that can be read. */
  script?: string;
  /** Where that code runs, if not where the command does. */
  folder?: string;
  /** The file that should define it does not. */
  isAbsent?: boolean;
}

type TaskReader = (
  invocation: Invocation,
  files: Files,
  env: Record<string, string>,
) => Task[] | Promise<Task[]>;

const scriptsSchema = z.object({
  scripts: z.record(z.string(), z.union([z.string(), z.array(z.string())]).catch('')).catch({}),
});

async function scriptsIn(files: Files, path: string): Promise<Map<string, string>> {
  const text = await files.read(path);
  try {
    const { scripts } = scriptsSchema.parse(JSON.parse(text));
    return new Map(Object.entries(scripts).map(([name, lines]) => [name, [lines].flat().join('\n')]));
  } catch {
    return new Map();
  }
}

const positional = (args: string[]) => args.filter((arg) => !/^-|=|^\d+$/.test(arg));
const named = (names: string[]): Task[] => names.map((name) => ({ name }));

const MAX_MEMBERS_READ = 30;
const IN_MEMBERS = /^(-r|-ws?|-F|--recursive|--filter|--workspaces?|workspaces?)(=|$)/;

/** The script of each package beneath the folder. Which of them a filter picks is not worked out. */
async function memberScripts(files: Files, folder: string, name: string): Promise<Task[]> {
  const manifests = [...files.paths].filter(
    (path) => path.startsWith(folder) && path.slice(folder.length).endsWith('/package.json'),
  );
  const tasks: Task[] = [];
  for (const path of manifests.slice(0, MAX_MEMBERS_READ)) {
    const script = (await scriptsIn(files, path)).get(name);
    if (script) tasks.push({ name, script, folder: folderOf(path) });
  }
  return tasks.length > 0 ? tasks : named([name]);
}

const packageScript: TaskReader = async ({ program, args, folder }, files) => {
  const [first = '', ...rest] = afterOptions(args);
  const inMembers = args.some((arg) => IN_MEMBERS.test(arg));
  const words = /^workspaces?$/.test(first) ? afterOptions(rest.slice(1)) : [first, ...rest];
  const saysRun = /^run(-script)?$/.test(words[0] ?? '');
  const [word = '', ...further] = saysRun ? afterOptions(words.slice(1)) : words;
  const name = program === 'npm' && word === 't' ? 'test' : word;
  if (inMembers) return memberScripts(files, folder, name);

  const home = foldersAbove(`${folder}.`).find((each) => files.paths.has(`${each}package.json`)) ?? folder;
  const script = (await scriptsIn(files, `${home}package.json`)).get(name);
  if (script?.includes('no test specified')) return [{ name, isAbsent: true }];
  if (script !== undefined)
    return [{ name, script: [script, ...further.filter((arg) => arg !== '--')].join(' '), folder: home }];
  // The others also run a dependency's program by its name.
  if (program !== 'npm' && !/^(test|lint|build|typecheck)\b/.test(name))
    return [{ name: '', script: [name, ...further].join(' ') }];
  return saysRun || /^(test|lint|build|typecheck)\b/.test(name) ? [{ name, isAbsent: true }] : [];
};

const composerScript: TaskReader = async ({ args, folder }, files) => {
  const [name = ''] = afterOptions(args).filter((arg) => !/^(run(-script)?|-.*)$/.test(arg));
  const script = (await scriptsIn(files, `${folder}composer.json`)).get(name);
  return script
    ? [{ name, script: script.replace(/^@(php )?/gm, (_, php) => (php ? '' : 'composer ')) }]
    : [];
};

/** Makefiles and justfiles share this shape: `name: prerequisites`, and indented lines below it. */
function recipeReader(fileNames: string[]): TaskReader {
  return async ({ program, args, folder }, files) => {
    const path = fileNames.map((name) => folder + name).find((each) => files.paths.has(each));
    const text = path ? (await files.read(path)).replace(/\\\r?\n/g, ' ') : '';
    const variables = new Map(
      [...text.matchAll(/^(\w+)\s*[:?]?=\s*"?(.*?)"?$/gm)].map(([, name, value]) => [name, value]),
    );
    variables.set('MAKE', 'make');
    const expand = (line: string) =>
      line.replace(
        /\$[({](\w+)[)}]|\{\{\s*(\w+)\s*\}\}/g,
        (_, inMake?: string, inJust?: string) => variables.get(inMake ?? inJust) ?? '',
      );

    const recipes = new Map<string, string>();
    const rules = text.matchAll(/^@?(\w[\w./-]*)[^:=\n]*:(?!=)([^#\n]*).*\n((?:[ \t]+.*(?:\n|$)|\r?\n)*)/gm);
    for (const [, name = '', prerequisites = '', body = ''] of rules) {
      if (prerequisites.includes('=')) continue;
      const calls = (prerequisites.match(/(?<!\S)\w[\w-]*(?!\S)/g) ?? []).map((each) => `${program} ${each}`);
      // Each line has a shell of its own, so a `cd` ends with it.
      const lines = body.split('\n').map((line) => expand(expand(line.replace(/^[\s@-]+/, ''))));
      const commands = lines.filter((line) => line && !line.startsWith('#')).map((line) => `( ${line}\n)`);
      recipes.set(name, [...calls, ...commands].join('\n'));
    }
    const asked = positional(afterOptions(args)).filter((name, at) => at === 0 || recipes.has(name));
    const names = asked.length > 0 ? asked : [...recipes.keys()].slice(0, 1);
    return names.map((name) => ({ name, script: recipes.get(name) }));
  };
}

/** Without a choice, tox and nox run the default environments, which are the tests. */
function sessionReader(option: RegExp, variable: RegExp): TaskReader {
  return ({ args }, _files, env) => {
    const inEnv = Object.entries(env).flatMap(([name, value]) => (variable.test(name) ? value : []));
    const names = [...optionValues(args, option), ...inEnv].flatMap((list) => list.split(','));
    if (args.includes('--notest') || args.includes('--install-only')) return named(['install']);
    const sessions = names.map((name) => name.replace(/^(py|pypy)?[\d.]*(-.*)?$/, 'test'));
    return named(sessions.length > 0 ? sessions : ['test']);
  };
}

const namedTasks: TaskReader = ({ args }) => {
  const targets = optionValues(args, /^(-t|--targets?)$/).flatMap((list) => list.split(','));
  const words = positional(args).filter((word) => !/^(run|run-many|affected)$/.test(word));
  return named([...new Set([...targets, ...words])]);
};

const READERS: [RegExp, TaskReader][] = [
  [/^(npm|pnpm|yarn|bun)$/, packageScript],
  [/^composer$/, composerScript],
  [/^make$/, recipeReader(['GNUmakefile', 'Makefile', 'makefile'])],
  [/^just$/, recipeReader(['justfile', 'Justfile', '.justfile'])],
  [/^tox$/, sessionReader(/^(-e|-m|-f)$/, /^TOX_?ENV$/)],
  [/^nox$/, sessionReader(/^(-s|-e|-t|--sessions?)$/, /^NOXSESSION$/)],
  [
    /^(turbo|nx|lerna|run-[sp]|npm-run-all|rake|bake|task|poe|invoke|inv|hatch|mise|mage|gulp|grunt|gradlew?)$/,
    namedTasks,
  ],
  [
    /^(cargo|deno)$/,
    ({ args }) => (/^(x?task|make)$/.test(args[0] ?? '') ? named(positional(args.slice(1))) : []),
  ],
  [
    /^(node|tsx|ts-node|python|ruby|php|bash|sh)$/,
    ({ args }) =>
      named(
        afterOptions(args)
          .slice(0, 1)
          .filter((path) => /^[\w./-]+$/.test(path)),
      ),
  ],
];

async function repositoryScript({ path, folder }: Invocation, files: Files): Promise<Task[]> {
  const file = folderAt(folder, path).slice(0, -1);
  if (!files.paths.has(file)) return [];
  const text = await files.read(file);
  const isShell = /^#!.*\b(ba|z|da)?sh\b/.test(text) || file.endsWith('.sh');
  // Scripts often put a variable before a tool's name, to choose a virtual environment.
  const script = text.replace(/^(\s*)\$\{\w+\}(?=[a-z])/gm, '$1');
  return [{ name: file.slice(folderOf(file).length), script: isShell ? script : undefined }];
}

/** Nothing if the command is not of this kind. */
export async function tasksOf(
  invocation: Invocation,
  files: Files,
  env: Record<string, string>,
): Promise<Task[]> {
  const reader = READERS.find(([programs]) => programs.test(invocation.program))?.[1] ?? repositoryScript;
  return reader(invocation, files, env);
}
