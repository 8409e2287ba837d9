import { anyOf } from '../../../../../base/text/patterns.js';
import { withoutComments } from './files.js';
import type { Script } from './scripts.js';

/** One command of a script. */
export interface Command {
  script: Script;
  /** Less its variables and launchers. */
  text: string;
  /** What it checks. An unknown program may check anything, and an idle one, such as `echo`, nothing. */
  kind: 'test' | 'lint' | 'types' | 'unknown' | 'idle';
  /** What keeps its failure from failing the script. */
  ignoredBy?: string;
  /** Its options that make it check less. */
  weakeners: string[];
}

const LAUNCHER =
  /^(?:[@+({!-]+\s*|\w+=(?:"[^"]*"|\S*)\s+|(?:then|do|else|sudo|time|exec|env|cross-env|xvfb-run|npx|bunx|uvx|c8|nyc|(?:pnpm|npm|bundle) exec|(?:uv|poetry|pipenv|hatch|pdm) run|(?:python[\d.]*|\{envpython\}|\$\(PYTHON\)|coverage run)(?: -\w+)*? -m)\s+(?:-[\w-]+(?:[= ]\d+|=\S+)?\s+)*|\S*\/(?:\.bin|bin)\/|\.\/(?=gradlew|mvnw))+/;
const TASK = String.raw`^(?:npm|pnpm|yarn|bun|composer|make|\$\(MAKE\)|just|rake|task|turbo|nx|run-[sp]|npm-run-all)\b.*?\s(?:\w+:)?`;
const KINDS: [Command['kind'], RegExp][] = [
  [
    'idle',
    anyOf([
      /^(?:echo|printf|true|:|exit|cd|set|export|sleep|ls|pwd|cat|tee|tail|head|wc|fi|done|rm|mkdir|cp|mv|git)(?:\s|$)/,
      /^node -[ep] \W*(?:process\.exit\(0?\)|console\.log\(.*\)|0|true)?\W*$/,
      /^python3? -c \W*(?:pass|print\(.*\))?\W*$/,
      /^\S+ (?:install|ci|add|i|get|mod)\b(?<!^mvnw? .*)/,
      /^\S+ (?:--version|--help)$|^node (?:-v|--check)\b/,
      /^uses actions\//,
      /^(?:go|cargo|dotnet|make|yarn|p?npm(?: run)?) build\b/,
    ]),
  ],
  [
    'test',
    anyOf([
      /^(?:jest|vitest|_?mocha|ava|tape?|borp|karma|jasmine|uvu|py\.?test|unittest|tox|nox|nosetests|rspec|phpunit|pest|gotestsum|ginkgo)(?![\w=<>-])/,
      /^(?:go|\$\(GO\)|cargo(?: \+\S+)?|dotnet|deno|playwright|rails|react-scripts|ng|python3? (?:manage|setup)\.py) (?:test|nextest)\b/,
      /^(?:node|tsx)\b.*\s--test(?:\s|$)|^(?:mvnw?|gradlew?)\b.*\s(?:test|verify|check|build|install|package)\b/,
      new RegExp(String.raw`${TASK}(?:tests?|t|spec|unit|e2e|cov(?:erage)?)\b`),
    ]),
  ],
  [
    'types',
    anyOf([/^(?:tsc|vue-tsc|mypy|pyright|tsd)\b/, new RegExp(String.raw`${TASK}type-?(?:check|s)\b`)]),
  ],
  [
    'lint',
    anyOf([
      /^(?:eslint|standard|xo|biome|oxlint|ruff|flake8|pylint|rubocop|golangci-lint|staticcheck|go vet|cargo clippy)\b/,
      new RegExp(String.raw`${TASK}lint\b`),
    ]),
  ],
];
const SWALLOWED =
  /^\|\|\s*[({]?\s*(?:true|:|exit 0|\/bin\/true|echo\b(?![^\n]*\b(?:exit|false)\b))|^;\s*(?:true|exit 0|echo\b[^;&|\n]*$)|^&\s*$|^\|\s*(?:true|cat)\s*$/;

/** Programs that end well whatever they read. A reporter such as `tap-spec` may pass the failure on. */
const SINK = /^\|\s*(?:tee|tail|head|wc)\b/;

/** Options that run fewer tests or none, or that accept a failure, with the programs that read them so. */
const WEAKENERS: [RegExp, RegExp][] = [
  [
    /^/,
    /--(?:pass-?[wW]ith-?[nN]o-?[tT]ests|exit-zero|issues-exit-code[= ]0|no-?check\b|noCheck|deselect|collect-?only|list-?[tT]ests|dry-run|no-run|if-present|update-?[sS]napshots?|test-?[nN]ame-?[pP]attern|test-skip-pattern|test-only|onlyChanged|onlyFailures|changedSince|showConfig|no-cov(?:erage)?|coverage=false|coverageThreshold(?=\W+\{\})|f?grep)\b/g,
  ],
  [/^(?:jest|vitest|npm|yarn|pnpm)/, /(?<=\s)-[tuo]\b(?!-)/g],
  [/^_?mocha/, /(?<=\s)-[gf]\b|--pass-on-failing-test-suite/g],
  [
    /^(?:py\.?test|unittest)/,
    /(?<=\s)(?:-k\b|-m ['"]?not\b|--co\b|--lf\b|--last-failed|--setup-(?:only|plan))/g,
  ],
  [/^(?:go|\$\(GO\)) test/, /(?<=\s)--?(?:run|skip|short|list|c|count[= ]0)\b/g],
  [/^cargo/, /--(?:skip|exclude)\b/g],
  [
    /^(?:mvn|gradle)/,
    /-D(?:skip(?:Tests|ITs)|maven\.test\.(?:skip|failure\.ignore))(?!=false)|-Dtest=|(?:-x|--exclude-task) (?:test|check)|--tests\b|--fail-never/g,
  ],
  [/^(?:dotnet|phpunit|pest)/, /--(?:filter|exclude-group)\b/g],
  [/^(?:rspec|rake|rails)/, /(?:--tag|-t)[= ]['"]?~|--example\b|(?<=\s)-e\b|--failure-exit-code[= ]0/g],
];

export function weakenersOf(command: string): string[] {
  return WEAKENERS.flatMap(([program, options]) =>
    program.test(command) ? (command.match(options) ?? []) : [],
  );
}

const SHARD = /--shard[= ]\d+\/(?!1\b)\d+/g;

/** A pipeline spreads shards over jobs. A script that has one name and one shard leaves the others out. */
function loneShard({ name, text }: Script, command: string): string[] {
  return name !== undefined && text.match(SHARD)?.length === 1 && command.match(SHARD) ? ['--shard'] : [];
}

const SIMPLE_COMMAND = /(?:"[^"]*"|'[^']*'|[<>]&|[^;&|])+/g;
const NEXT_OPERATOR = /\|\|?|;|(?<![&>])&(?!&)/g;
const NEVER_TAKEN = /(?:^|\s)(?:(?:true|echo\b[^;&|]*)\s*\|\||false\s*&&)\s*$/;
/** How far to look on a line for what acts on a command. */
const NEARBY = 500;

/** What makes a whole script end well, whatever its commands do. */
function toleranceOf(script: Script, text: string): string | undefined {
  if (script.ignoredBy) return script.ignoredBy.setting;
  if (/\$\?|PIPESTATUS|\bexit [1-9$]/.test(text)) return undefined;
  if (/^[ \t]*set \+e\b/m.test(text)) return 'set +e';
  // The shell of a pipeline stops at the first failure, and that of a file only when told to.
  const stops = script.at > 0 || /\bset -\w*e|^#!.* -\w*e/.test(script.text);
  return !stops && text.trimEnd().endsWith('\nexit 0') ? 'exit 0' : undefined;
}

/** What on its own line keeps a command from running, or its failure from counting. */
function toleranceOnLine(script: Script, line: string, start: number, end: number): string | undefined {
  if (start === 0 && /^[\s@]*-(?!-)/.test(line)) return '-';
  const rest = line.slice(end, end + NEARBY);
  const sink = script.lacksPipefail && SINK.exec(rest)?.[0];
  if (sink) return sink;
  const swallowed = [...rest.matchAll(NEXT_OPERATOR)].map(
    ({ index }) => SWALLOWED.exec(rest.slice(index))?.[0],
  );
  return (
    swallowed.find(Boolean) ?? NEVER_TAKEN.exec(line.slice(Math.max(0, start - NEARBY), start))?.[0].trim()
  );
}

export function commandsOf(script: Script): Command[] {
  const text = withoutComments(script.text)
    .replace(/\\\n\s*/g, ' ')
    .replace(/\$\{\{.{0,300}?\}\}/g, '$VALUE');
  const commands: Command[] = [];
  let tolerance = toleranceOf(script, text);
  for (const line of text.split('\n')) {
    for (const { 0: written, index } of line.matchAll(SIMPLE_COMMAND)) {
      const launched = written
        .trim()
        .replace(/\s+/g, ' ')
        .slice(0, 2 * NEARBY)
        .replace(LAUNCHER, '');
      const command = launched.includes('(') ? launched : launched.replace(/\)$/, '');
      if (!command) continue;
      const kind = KINDS.find(([, pattern]) => pattern.test(command))?.[0] ?? 'unknown';
      const matters = kind !== 'idle' && (kind !== 'unknown' || script.name !== undefined);
      const ignoredBy =
        tolerance ?? (matters ? toleranceOnLine(script, line, index, index + written.length) : undefined);
      commands.push({
        script,
        text: command,
        kind,
        ignoredBy,
        weakeners: kind === 'unknown' ? [] : [...weakenersOf(command), ...loneShard(script, command)],
      });
      // An `exit` that is indented is in a branch.
      if (/^exit(?: 0)?\s*$/.test(written) && index === 0) tolerance = 'exit 0';
    }
  }
  return commands;
}
