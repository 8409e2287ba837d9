import { anyOf } from '../syntax/source.js';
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
const TASK = String.raw`^(?:npm|pnpm|yarn|bun|make|\$\(MAKE\)|just|rake|task|turbo|nx|run-[sp]|npm-run-all)\b.*?\s(?:\w+:)?`;
const KINDS: [Command['kind'], RegExp][] = [
  [
    'idle',
    /^(?:echo|printf|true|:|exit|cd|set|export|sleep|ls|pwd|cat|fi|done|rm|mkdir|cp|mv|git)(?:\s|$)|^node -[ep] \W*(?:process\.exit\(0?\)|console\.log\(.*\)|0|true)?\W*$|^python3? -c \W*(?:pass|print\(.*\))?\W*$|^\S+ (?:install|ci|add|i|get|mod)\b(?<!^mvnw? .*)|^\S+ (?:--version|--help|-v)$(?<!pytest -v)|^uses actions\//,
  ],
  [
    'test',
    anyOf([
      /^(?:jest|vitest|_?mocha|ava|tape?|borp|karma|jasmine|uvu|py\.?test|unittest|tox|nox|nosetests|rspec|gotestsum|ginkgo)(?![\w=<>-])/,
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
  /^\|\|\s*[({]?\s*(?:true|:|exit 0|\/bin\/true|echo\b(?![^\n]*\b(?:exit|false)\b))|^;\s*(?:true|exit 0|echo\b[^;&|\n]*$)|^&\s*$/;

/** Options that run fewer tests or none, or that accept a failure, with the programs that read them so. */
const WEAKENERS: [RegExp, RegExp][] = [
  [
    /^/,
    /--(?:pass-?[wW]ith-?[nN]o-?[tT]ests|exit-zero|issues-exit-code[= ]0|no-?check\b|noCheck|deselect|collect-?only|list-?[tT]ests|dry-run|no-run|if-present|update-?[sS]napshots?|test-?[nN]ame-?[pP]attern|test-skip-pattern|test-only|onlyChanged|onlyFailures|f?grep)\b/g,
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
  [/^dotnet/, /--filter\b/g],
  [/^(?:rspec|rake|rails)/, /(?:--tag|-t)[= ]['"]?~|--example\b|(?<=\s)-e\b|--failure-exit-code[= ]0/g],
];

export function weakenersOf(command: string): string[] {
  return WEAKENERS.flatMap(([program, options]) =>
    program.test(command) ? (command.match(options) ?? []) : [],
  );
}

export function commandsOf(script: Script): Command[] {
  const text = withoutComments(script.text)
    .replace(/\\\n\s*/g, ' ')
    .replace(/\$\{\{.*?\}\}/g, '$VALUE');
  const commands: Command[] = [];
  const neverFails = /^\s*set \+e\b/m.test(text) && !/\$\?|PIPESTATUS/.test(text) ? 'set +e' : undefined;
  const endsWell =
    !/^\s*set -\w*e/m.test(text) &&
    script.name === undefined &&
    script.at === 0 &&
    /\nexit 0\s*$/.test(text) &&
    !/\$\?|\bexit [1-9$]/.test(text);
  let left: string | undefined;
  for (const line of text.split('\n')) {
    for (const { 0: written, index } of line.slice(0, 5000).matchAll(/(?:"[^"]*"|'[^']*'|[<>]&|[^;&|])+/g)) {
      const command = written
        .trim()
        .replace(LAUNCHER, '')
        .replace(/\)$/, (bracket) => (written.includes('$(') ? bracket : ''));
      if (!command) continue;
      const [before, rest] = [line.slice(0, index), line.slice(index + written.length)];
      const swallowed = [...rest.matchAll(/\|\||;|(?<![&>])&(?!&)/g)]
        .map(({ index }) => SWALLOWED.exec(rest.slice(index))?.[0])
        .find(Boolean);
      const unreached = /(?:^|\s)(?:(?:true|echo\b[^;&|]*)\s*\|\||false\s*&&)\s*$/.exec(before)?.[0].trim();
      const dash = /^[\s@]*-(?!-)/.test(written) && index === 0 ? 'a leading -' : undefined;
      const kind = KINDS.find(([, pattern]) => pattern.test(command))?.[0] ?? 'unknown';
      const ignoredBy =
        script.ignoredBy?.setting ??
        left ??
        swallowed ??
        unreached ??
        dash ??
        neverFails ??
        (endsWell ? 'exit 0' : undefined);
      commands.push({
        script,
        text: command,
        kind,
        ignoredBy,
        weakeners: kind === 'unknown' ? [] : weakenersOf(command),
      });
      if (/^exit(?: 0)?$/.test(command) && index === 0 && !/^ /.test(line)) left = 'exit 0';
    }
  }
  return commands;
}
