import { parse, type AndOr, type Command, type PipelineNode, type Statement as Node } from 'unbash';
import { folderAt } from '../check.js';

/** A part of a shell script that can run by itself. */
export interface Statement {
  text: string;
  /** Where it runs, after the `cd` commands before it. */
  folder: string;
  /** The words of every command in it, also of those in a block or a `$(…)`. */
  commands: string[][];
  /** What it assigns or exports, if that is all that it does. */
  variables?: Record<string, string>;
  /** The script goes on if it fails, as after `|| true`. */
  mayFail?: boolean;
  inBackground?: boolean;
}

const FAILS = /\b(exit|return)(?!\s+0)\b|\bfalse\b/;
const ONLY_REPORTS = /^[{(\s]*(true|:|echo|printf|exit 0)(\s|;|$)/;
/** Getters of the library's nodes, which `Object.values` does not see. */
const LAZY_CHILDREN = ['parts', 'script', 'value'];

function nodesIn(node: unknown): object[] {
  if (typeof node !== 'object' || node === null) return [];
  const keys = new Set([...Object.keys(node), ...LAZY_CHILDREN]);
  const children = [...keys].flatMap((key) => nodesIn(Reflect.get(node, key)));
  return [...new Set([node, ...children])];
}

function isCommand(node: object): node is Command {
  return Reflect.get(node, 'type') === 'Command';
}

function wordsOf({ name, args }: Command): string[] {
  return name ? [name.value, ...args.map((arg) => (arg.type === 'Word' ? arg.value : arg.text))] : [];
}

function variablesOf(node: PipelineNode | AndOr): Statement['variables'] {
  if (node.type !== 'Command' || (node.name && node.name.value !== 'export')) return undefined;
  const entries = [...node.prefix, ...node.args].flatMap((part) =>
    part.type === 'Assignment' && part.value.type === 'Word' ? [[part.name, part.value.value] as const] : [],
  );
  return Object.fromEntries(entries);
}

class Splitter {
  readonly statements: Statement[] = [];
  private readonly earlierFolders: string[] = [];

  constructor(
    private readonly script: string,
    private folder: string,
  ) {}

  addAll(nodes: readonly Node[]): void {
    for (const { command, background } of nodes) {
      if (background) this.keep(command, { inBackground: true });
      else this.add(command);
    }
  }

  private textOf(node: PipelineNode | AndOr): string {
    // The body of a here-document lies after the end of its command.
    const closings = nodesIn(node).map((each) => Reflect.get(each, 'closing') as { end: number } | undefined);
    const end = Math.max(node.end, ...closings.map((closing) => closing?.end ?? 0));
    return this.script.slice(node.pos, end).replace(/[ \t]*\\\n\s*/g, ' ');
  }

  private keep(node: PipelineNode | AndOr, traits: Partial<Statement> = {}): void {
    const commands = nodesIn(node).filter(isCommand).map(wordsOf);
    this.statements.push({
      text: this.textOf(node),
      folder: this.folder,
      commands: commands.filter((words) => words.length > 0),
      variables: variablesOf(node),
      ...traits,
    });
  }

  private add(node: PipelineNode | AndOr): void {
    if (node.type === 'AndOr') return this.addChain(node);
    if (node.type === 'Subshell') {
      const outside = this.folder;
      this.addAll(node.body.commands);
      this.folder = outside;
      return;
    }
    if (node.type === 'Pipeline' && node.commands.length === 2) {
      const [first, last] = node.commands;
      const onlyLogs = last && /^tee\b(?!.*GITHUB_(ENV|PATH|OUTPUT))/.test(this.textOf(last));
      if (first && onlyLogs && !/^(echo|cat|printf)\b/.test(this.textOf(first))) return this.add(first);
    }
    const [program, path = '-'] = node.type === 'Command' ? wordsOf(node) : [];
    if (program === 'popd' || (program === 'cd' && path === '-')) {
      this.folder = this.earlierFolders.pop() ?? this.folder;
    } else if (program === 'cd' || program === 'pushd') {
      this.earlierFolders.push(this.folder);
      this.folder = folderAt(this.folder, path);
    } else this.keep(node);
  }

  private addChain(chain: AndOr): void {
    const { commands, operators } = chain;
    const [first = '', ...rest] = commands.map((command) => this.textOf(command));
    const fallbackAt = operators.indexOf('||');
    if (/^(\[|test |command -v|which )/.test(first)) return this.keep(chain);
    if (fallbackAt === -1) return commands.forEach((command) => this.add(command));

    const attempt = commands.slice(0, fallbackAt + 1);
    const fallback = rest.slice(fallbackAt).join(' ');
    if (FAILS.test(fallback) || fallback.includes(first)) return attempt.forEach((each) => this.add(each));
    if (!ONLY_REPORTS.test(fallback)) return this.keep(chain);
    const start = this.statements.length;
    attempt.forEach((each) => this.add(each));
    for (const statement of this.statements.slice(start)) statement.mayFail = true;
  }
}

/** Splits a script that starts in `folder`. Blocks such as `if` and `for` stay whole. */
export function statementsOf(script: string, folder: string): Statement[] {
  const splitter = new Splitter(script, folder);
  splitter.addAll(parse(script).commands);
  return splitter.statements;
}

const ALWAYS_SET = /^(HOME|PWD|OLDPWD|PATH|USER|CI|SHELL|RANDOM|PIPESTATUS|BASH_\w+|NF|NR)$/;

/** The variables that a script reads, but neither sets itself nor has a default for. */
export function variablesRead(script: string): string[] {
  const expanding = script.replace(/"(?:\\.|[^"\\])*"|'[^']*'/g, (text) =>
    text.startsWith('"') ? text : '',
  );
  const names = [...expanding.matchAll(/(?<!\\)\$(?:\{([A-Za-z_]\w*)\b(?!:?-)|([A-Za-z_]\w*))/g)];
  return names
    .map(([, inBraces, bare]) => inBraces ?? bare ?? '')
    .filter((name) => !ALWAYS_SET.test(name))
    .filter((name) => !new RegExp(`(?<![\\w$-])${name}=|\\b(for|read( -r)?) ${name}\\b`).test(script));
}
