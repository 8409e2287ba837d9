import { unquote } from '../syntax/lexemes.js';
import type { Source, Span } from '../syntax/source.js';
import { truthOf } from '../syntax/truth.js';
import type { Declaration, Switch } from './language.js';

/** A name with the properties and calls that follow it, such as `test.skip.each(rows)('title', body)`. */
interface Chain {
  names: string[];
  /** The bracket of each call, and the name that it follows. */
  calls: { open: number; name: string }[];
  /** Where the chain is one of two, the condition under which it is the skipping one. */
  condition?: string;
  end: number;
}

const DEFINER = /^(?<prefix>[xf]?)(?:(?<test>it|test|specify)|describe|suite|context)$/;
const HOOK = /^(?:(?:before|after)(?:Each|All)?|setup|teardown|suiteSetup)$/;
/** The objects that carry `test` or `skip`: a test's context, or a framework's namespace. */
const HOLDER =
  /^(?:[a-z]?t|t\d|this|ctx|context|testInfo|tap|Deno|QUnit|vitest|jest|mocha|global|globalThis|window)$/;
const MODIFIER =
  /^(?:skip|only|todo|fixme|ignore|fail|fails|failing|each|for|concurrent|sequential|serial|parallel|cb|skipIf|runIf|if|todoIf|test|it|describe|suite|call)$/;
const KIND_OF: Record<string, Switch['kind'] | undefined> = Object.assign(
  Object.create(null) as object,
  {
    x: 'skip',
    skip: 'skip',
    todo: 'skip',
    fixme: 'skip',
    ignore: 'skip',
    pending: 'skip',
    skipIf: 'skip',
    todoIf: 'skip',
    runIf: 'skip',
    if: 'skip',
    fail: 'expect-failure',
    fails: 'expect-failure',
    failing: 'expect-failure',
    expectFailure: 'expect-failure',
    f: 'focus',
    only: 'focus',
  } as const,
);

const ROOT =
  /(?<![\w$.]|function\s)[A-Za-z_$][\w$]*(?=\s*[.([?])|\((?=[^()\n]{0,200}(?:\([^()\n]{0,80}\)[^()\n]{0,80})?\b(?:it|test|describe)\b[\w. :]*\)\s*[.(])/g;
const LINK = /\s*(?:\??\.\s*([\w$]+)|(?:\?\.)?(\[)|(?:<[^()\n]{0,200}>)?(\()|(?<=each\s*)"_*")/y;
const CALLBACK = /(?:async\b|function\b|[\w$]+\s*=>|\([^]{0,300}?\)\s*(?::[^=]{0,80})?=>)/y;
const ASSIGNED =
  /(?<![\w$.])(?:(?:global|globalThis)\.)?([\w$]+)\s*=(?![=>])\s*(?=[^;]{0,200}?\b[xf]?(?:it|test|describe)\b|\([^()]*\)\s*=>\s*\{\s*\})/g;
const DESTRUCTURED = /\{([^{}]{1,300})\}\s*(?:=\s*(it|test|describe)\b(?![.(])|from\s*"|=\s*require\()/g;
const OPTION = /^['"]?(skip|todo|only|ignore|fails|expectFailure)['"]?(?:\s*:\s*([^]+))?$/;

function chainAt(source: Source, start: number): Chain {
  const root = source.matchAt(/[\w$]*/y, start)?.[0] ?? '';
  const chain: Chain = { names: [root], calls: [], end: root ? start + root.length : source.after(start) };
  for (let link, count = 0; count < 8 && (link = source.matchAt(LINK, chain.end)); count++) {
    const [whole, name, square, round] = link;
    const open = chain.end + whole.length - 1;
    if (name) chain.names.push(name);
    if (square) chain.names.push(DEFINER.test(root) || HOLDER.test(root) ? propertyIn(source, open) : '');
    if (round) chain.calls.push({ open, name: chain.names.at(-1) ?? '' });
    chain.end = (square ?? round) ? source.after(open) : open + 1;
  }
  return chain;
}

/** The property that `['sk' + 'ip']` or `[NAME]` reads. One that a condition chooses reads as a plain test. */
function propertyIn(source: Source, open: number): string {
  const [written = ''] = source.argumentsAt(open);
  if (written.includes('?')) return 'call';
  const value =
    /^\w+$/.test(written) && new RegExp(String.raw`\b${written}\s*=\s*(['"]\w+['"])`).exec(source.bare)?.[1];
  return (value || written).replace(/['"`+\s]/g, '');
}

type Meaning = Pick<Chain, 'names' | 'condition'>;

/** What an expression stands for, if it is a way to define tests: `it.skip`, or `posix ? it : it.skip`. */
function meaningOf(expression: string, aliases: Map<string, Meaning>): Meaning | undefined {
  const plain = expression
    .replace(/\s+as\s+\w+|\.bind\(.*\)/, '')
    .replace(/\[['"`](\w+)['"`]\]/g, '.$1')
    .trim();
  const [, condition, yes = '', no = ''] = /^([^]+)\?\s*([\w$.]+)\s*:\s*([\w$.]+)$/.exec(plain) ?? [];
  if (condition) {
    const skips = (branch: string) => /\.(?:skip|todo|only)$|^x/.test(branch);
    const meaning = meaningOf(skips(yes) ? yes : no, aliases);
    return meaning && { ...meaning, condition: skips(yes) ? condition : `!(${condition})` };
  }
  if (!/^[\w$.]+$/.test(plain)) return undefined;
  const [root = '', ...rest] = plain.split('.');
  const known = aliases.get(root) ?? (DEFINER.test(root) ? { names: [root] } : undefined);
  return known && rest.every((name) => MODIFIER.test(name))
    ? { ...known, names: [...known.names, ...rest] }
    : undefined;
}

function aliasesIn(source: Source): Map<string, Meaning> {
  const aliases = new Map<string, Meaning>();
  for (const [, names = '', holder] of source.code.matchAll(DESTRUCTURED)) {
    for (const [, name = '', alias = name] of names.matchAll(/([\w$]+)(?:(?:\s*:\s*|\s+as\s+)([\w$]+))?/g)) {
      if (holder) aliases.set(alias, { names: [holder, name] });
      else if (alias !== name && DEFINER.test(name)) aliases.set(alias, { names: [name] });
      else if (alias !== name && /^(?:skip|only|todo)$/.test(name))
        aliases.set(alias, { names: ['test', name] });
    }
  }
  for (const { 0: left, 1: alias = '', index } of source.code.matchAll(ASSIGNED)) {
    const start = index + left.length;
    const value = source.excerpt({ start, end: source.statementEnd(start) });
    const [, wrapped] = /^\([^()]*\)\s*=>\s*([\w$.]+)\([^()]*\)$/.exec(value) ?? [];
    const doesNothing = /^\([^()]*\)\s*=>\s*\{\s*\}$/.test(value);
    const meaning = doesNothing ? { names: ['test', 'skip'] } : meaningOf(wrapped ?? value, aliases);
    if (meaning) aliases.set(alias, meaning);
  }
  return aliases;
}

function optionSwitches(source: Source, given: Span[], at: number): Switch[] {
  return given.slice(0, 3).flatMap((argument) => {
    const name = source.matchAt(/\w+(?=\s*,)/y, argument.start)?.[0];
    const defined =
      name &&
      /\b(?:skip|todo|only)\b/.test(source.code) &&
      new RegExp(String.raw`\b${name}\s*=\s*\{`).exec(source.code);
    const open = defined ? defined.index + defined[0].length - 1 : argument.start;
    if (source.code[open] !== '{') return [];
    return source.argumentsAt(open).flatMap((option): Switch[] => {
      const [, key = '', condition = key] = OPTION.exec(option) ?? [];
      const kind = KIND_OF[key];
      return kind ? [{ kind, at, condition }] : [];
    });
  });
}

function modifierSwitches(source: Source, { names, calls, condition }: Chain, at: number): Switch[] {
  return names.flatMap((name): Switch[] => {
    const kind = KIND_OF[DEFINER.exec(name)?.groups?.prefix ?? name];
    if (!kind) return [];
    const call = /if$/i.test(name) && calls.find((call) => call.name === name);
    if (!call) return [{ kind, at, condition, onlyIfAdded: name === 'todo' }];
    const [given = ''] = source.argumentsAt(call.open);
    return [{ kind, at, condition: /^(?:skip|todo)/.test(name) ? given : `!(${given})` }];
  });
}

/** A call inside a test that skips it: `this.skip()`, `t.todo()`, Playwright's `test.skip(condition)`. */
function runtimeSwitch({ names }: Chain, [first]: string[], at: number): Switch[] {
  const [holder = '', name = holder] = names;
  const kind = KIND_OF[name];
  if (!kind || name.length === 1 || names.length > 2 || /if$/i.test(name) || kind === 'focus') return [];
  if (names.length === 1 ? !/^(?:pending|skip)$/.test(name) : kind !== 'skip' && holder !== 'test') return [];
  const isReason = first === undefined || /^['"`]/.test(first) || truthOf(first) === true;
  return [{ kind, at, condition: isReason ? undefined : first }];
}

function roleOf(names: string[]): Declaration['role'] | undefined {
  const [root = '', ...rest] = names;
  if (HOOK.test(names.at(-1) ?? '') && (rest.length === 0 || DEFINER.test(root) || HOLDER.test(root)))
    return 'hook';
  if (!rest.every((name) => MODIFIER.test(name) || DEFINER.test(name))) return undefined;
  const definer = names.findLast((name) => DEFINER.test(name));
  if (!definer)
    return HOLDER.test(root) && rest.some((name) => /^(?:skip|only|todo)$/.test(name)) ? 'test' : undefined;
  if (!DEFINER.test(root) && !HOLDER.test(root)) return undefined;
  return DEFINER.exec(definer)?.groups?.test ? 'test' : 'group';
}

/** The tests, groups and hooks that a file's calls define, with what switches them off. */
export function testCalls(source: Source): { declarations: Declaration[]; switches: Switch[] } {
  const aliases = aliasesIn(source);
  const declarations: Declaration[] = [];
  const switches: Switch[] = [];
  let testEnd = 0;
  for (const { 0: root, index: start } of source.code.matchAll(ROOT)) {
    const written = chainAt(source, start);
    const meaning = root === '(' ? meaningOf(source.argumentsAt(start).join(), aliases) : aliases.get(root);
    const chain = {
      ...written,
      ...meaning,
      names: [...(meaning?.names ?? [root]), ...written.names.slice(1)],
    };
    // What follows the defining call, such as `.timeout(100)`, is no part of it.
    const call =
      chain.calls.find(
        ({ name }, place) => !/^(?:each|for|\w*[iI]f)$/.test(name) || chain.calls[place - 1]?.name === name,
      ) ?? chain.calls.at(-1);
    if (!call) continue;
    const later = written.names.length - 1 - written.names.lastIndexOf(call.name);
    chain.names = chain.names.slice(0, chain.names.length - later);
    const known = roleOf(chain.names);
    if (!known && chain.names.length > 1) continue;

    const given = source.items(call.open);
    const [first] = given;
    const hasTitle = first !== undefined && source.code[first.start] === '"';
    const callback = given.find((argument) => source.matchAt(CALLBACK, argument.start));
    // A project's own wrapper, such as `itOnPosix('title', () => {})`, defines a test too.
    const isWrapper = hasTitle && callback !== undefined && start >= testEnd;
    const role = known ?? (isWrapper ? 'test' : undefined);
    const isPlaceholder =
      hasTitle && given.length === 1 && DEFINER.test(chain.names[0] ?? '') && start >= testEnd;
    const isNamed = hasTitle && given.length > 1 && chain.names.some((name) => DEFINER.test(name));
    const isOpen = hasTitle && source.partner(call.open) === undefined;
    if (!role || !(callback ?? (isPlaceholder || isNamed || isOpen))) {
      const mayRun = known ?? start < testEnd;
      if (mayRun) switches.push(...runtimeSwitch(chain, source.argumentsAt(call.open), start));
      continue;
    }
    const end = source.after(call.open);
    const name = first && first !== callback ? unquote(source.excerpt(first)) : '';
    declarations.push({ role, name, start, body: callback?.start ?? end, end });
    if (role !== 'group' && known) testEnd = Math.max(testEnd, end);
    const marks = [...modifierSwitches(source, chain, start), ...optionSwitches(source, given, start)];
    switches.push(...marks);
    if (isPlaceholder && marks.length === 0) switches.push({ kind: 'skip', at: start, onlyIfAdded: true });
  }
  return { declarations, switches };
}
