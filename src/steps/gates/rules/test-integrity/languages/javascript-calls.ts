import { unquote } from '../syntax/lexemes.js';
import type { Source, Span } from '../syntax/source.js';
import {
  aliasesIn,
  DEFINER,
  emptyFunctionsIn,
  meaningOf,
  MODIFIER,
  type Meaning,
} from './javascript-aliases.js';
import type { Declaration, Switch } from './language.js';

/** A name with the properties and calls that follow it, such as `test.skip.each(rows)('title', body)`. */
interface Chain extends Meaning {
  /** The bracket of each call, and the name that it follows. */
  calls: { open: number; name: string }[];
  end: number;
}

const HOOK = /^(?:(?:before|after)(?:Each|All)?|setup|teardown|suiteSetup)$/;
/** The objects that carry `test` or `skip`: a test's context, or a framework's namespace. */
const HOLDER =
  /^(?:[a-z]?t|t\d|this|ctx|context|testInfo|tap|Deno|QUnit|vitest|jest|mocha|global|globalThis|window)$/;
const NAMES_OF: [Switch['kind'], RegExp][] = [
  ['skip', /^(?:x|skip|todo|fixme|ignore|pending|skipIf|todoIf|runIf|if)$/],
  ['expect-failure', /^(?:fail|fails|failing|expectFailure)$/],
  ['focus', /^(?:f|only)$/],
];
const kindOf = (name: string) => NAMES_OF.find(([, names]) => names.test(name))?.[0];

const ROOT =
  /(?<![\w$.\\]|function\s)[A-Za-z_$][\w$]*(?=\s*[.([?])|\((?=[^()\n]{0,200}(?:\([^()\n]{0,80}\)[^()\n]{0,80})?\b(?:it|test|describe)\b[\w. :]*\)\s*[.(])/g;
const LINK = /\s*(?:\??\.\s*([\w$]+)|(?:\?\.)?(\[)|(?:<[^()\n]{0,200}>)?(\()|(?<=each\s*)"_*")/y;
const CALLBACK = /(?:async\b|function\b|[\w$]+\s*=>|\([^]{0,300}?\)\s*(?::[^=]{0,80})?=>)/y;
const TAKES_SETTINGS = /^(?:each|for|\w*[iI]f)$/;
const IDLE_WRAPPER =
  /^(?:void|noop|_+(?:it|test)?|(?:skip(?:ped)?|ignored?|disabled?|todo|pending)(?:Test|It)?)$/;
const OPTION = /^\[?['"]?(skip|todo|only|ignore|fails|expectFailure)['"]?\]?(?:\s*:\s*([^]+))?$/;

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

function optionSwitches(source: Source, given: Span[], at: number): Switch[] {
  return given.slice(0, 3).flatMap((argument) => {
    const name = source.matchAt(/(?:\{\s*\.{3})?(\w+)\s*(?:\}\s*)?,/y, argument.start)?.[1];
    const defined =
      name &&
      /\b(?:skip|todo|only)\b/.test(source.code) &&
      new RegExp(String.raw`\b${name}\s*=\s*\{`).exec(source.code);
    const open = defined ? defined.index + defined[0].length - 1 : argument.start;
    if (source.code[open] !== '{') return [];
    return source.argumentsAt(open).flatMap((option): Switch[] => {
      const [, key = '', condition = key] = OPTION.exec(option) ?? [];
      const kind = kindOf(key);
      return kind ? [{ kind, at, condition }] : [];
    });
  });
}

function modifierSwitches(source: Source, { names, calls, condition }: Chain, at: number): Switch[] {
  return names.flatMap((name): Switch[] => {
    const kind = kindOf(DEFINER.exec(name)?.groups?.prefix ?? name);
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
  const kind = kindOf(name);
  if (!kind || name.length === 1 || names.length > 2 || /if$/i.test(name) || kind === 'focus') return [];
  if (names.length === 1 ? !/^(?:pending|skip)$/.test(name) : kind !== 'skip' && holder !== 'test') return [];
  if (/^\d/.test(first ?? '')) return [];
  const isReason = first === undefined || /^['"`]/.test(first);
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

/** A chain with its alias spelled out, up to the call that could define a test. */
function calledAt(source: Source, start: number, aliases: Map<string, Meaning>) {
  const written = chainAt(source, start);
  const {
    names: [root = '', ...rest],
    calls,
  } = written;
  const meaning = root ? aliases.get(root) : meaningOf(source.argumentsAt(start).join(), aliases);
  const call =
    calls.find(({ name }, place) => !TAKES_SETTINGS.test(name) || calls[place - 1]?.name === name) ??
    calls.at(-1);
  // What follows that call, such as `.timeout(100)`, is no part of it.
  const names = [...(meaning?.names ?? [root]), ...rest.slice(0, rest.lastIndexOf(call?.name ?? '') + 1)];
  return { chain: { names, calls, end: written.end, condition: meaning?.condition }, call };
}

/** The tests, groups and hooks that a file's calls define, with what switches them off. */
export function testCalls(source: Source): { declarations: Declaration[]; switches: Switch[] } {
  const aliases = aliasesIn(source);
  const empty = emptyFunctionsIn(source);
  const declarations: Declaration[] = [];
  const switches: Switch[] = [];
  let testEnd = 0;
  for (const { index: start } of source.code.matchAll(ROOT)) {
    const { chain, call } = calledAt(source, start, aliases);
    if (!call) continue;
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
      // As an argument, `skip(…)` is an operator of some library.
      const isStatement = !/[(,=[]\s*$/.test(source.code.slice(Math.max(0, start - 80), start));
      const mayRun = isStatement && (known ?? start < testEnd);
      if (mayRun) switches.push(...runtimeSwitch(chain, source.argumentsAt(call.open), start));
      continue;
    }
    const end = source.after(call.open);
    const name = first && first !== callback ? unquote(source.excerpt(first)) : '';
    declarations.push({ role, name, start, body: callback?.start ?? end, end });
    if (role !== 'group' && known) testEnd = Math.max(testEnd, end);
    const marks = [...modifierSwitches(source, chain, start), ...optionSwitches(source, given, start)];
    switches.push(...marks);
    const callee = chain.names.join('.');
    if (hasTitle && (empty.has(callee) || IDLE_WRAPPER.test(callee)))
      switches.push({ kind: 'skip', at: start });
    if (isPlaceholder && marks.length === 0) switches.push({ kind: 'skip', at: start, onlyIfAdded: true });
  }
  return { declarations, switches };
}
