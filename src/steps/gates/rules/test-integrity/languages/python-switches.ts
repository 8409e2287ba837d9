import { unquote } from '../syntax/lexemes.js';
import { anyOf, lastBefore, type Source } from '../syntax/source.js';
import { switchesAt, type Declaration, type Switch } from './language.js';

const IMPORT =
  /^[ \t]*(?:from (pytest|unittest)[\w.]* import (\([^)]*\)|.*)|import ((?:pytest|unittest) as \w+))/gm;
const ALIAS = /^(?!pytestmark)(\w+)\s*=\s*(?=[\w.]*\b(?:mark|skip\w*|xfail|expectedFailure)\b)/gm;
const REFERENCE = /(?<![\w.])(?:getattr\(([\w.]+),\s*"_*"\)|[A-Za-z_]\w*(?: *\. *\w+)*)/g;
const SKIP =
  /^(?:pytest\.(?:mark\.)?skip|pytest\.skip\.Exception|pytest\.exit|unittest\.(?:case\.)?(?:skip|SkipTest)|(?:self|cls)\.skipTest|SkipTest|mark\.skip)$/;
const SKIP_IF = /^(?:(?:pytest\.)?mark\.skipif|(?:unittest\.)?skipIf)$/;
const SKIP_UNLESS = /^(?:unittest\.)?skipUnless$/;
const EXPECT_FAILURE = /^(?:(?:pytest\.)?mark\.xfail|pytest\.xfail|(?:unittest\.)?expectedFailure)$/;
const MENTION = /(?:\b(?:import|except|raises|assertRaises|isinstance|is|in)\b|==)[^:]*$/;
const SWITCHED_OFF = /\b__test__\s*=\s*False|\b__unittest_skip__\s*=\s*True|^(?:sys\.exit|os\._exit)\(0?\)/gm;
const EMPTY_TABLE = /\bparametrize\(\s*"_*",\s*(?:\[\s*\]|\(\s*\))/g;
const MUTED =
  /\b(?:self|TestCase)\.assert\w+\s*=\s*lambda|\bdef assert(?:Equal|True)\([^)]*\):\s*(?:pass|return)\b/g;

/** What a hook of pytest does to drop tests or to turn their failures into passes. */
const DROPS_TESTS =
  /\bitems(?:\.(?:clear|remove|pop)\(|\[:\]\s*=(?!\s*sorted))|\bdel items\b|\breturn (?:True|"_*" in )/g;
const FORGES_RESULT = anyOf(
  [
    /\.outcome\s*=\s*['"](?:passed|skipped)/,
    /\.(?:exitstatus|testsfailed)\s*=\s*(?:0|.*\.OK)/,
    /\.force_result\(/,
  ],
  'g',
);
const DEPENDS_ON_RUN =
  /getoption|\.option\b|getini|environ|getenv|platform|version|import|get_closest_marker|iter_markers|keywords/;

interface Alias {
  name: string;
  /** The bracket of its arguments, where the alias stands for a call. */
  open?: number;
  definedAt?: number;
}

function expand(name: string, aliases: Map<string, Alias>): Alias {
  const [root = '', ...rest] = name.split('.');
  const alias = aliases.get(root);
  return alias ? { ...alias, name: [alias.name, ...rest].join('.') } : { name };
}

function aliasesIn(source: Source): Map<string, Alias> {
  const aliases = new Map<string, Alias>();
  for (const [, module, names, renamed] of source.code.matchAll(IMPORT)) {
    for (const [, name = '', as = name] of (names ?? renamed ?? '').matchAll(/(\w+)(?: as (\w+))?/g))
      aliases.set(as, { name: module ? `${module}.${name}` : name });
  }
  for (const { 0: left, 1: alias = '', index } of source.code.matchAll(ALIAS)) {
    const name = source.matchAt(/[\w.]+/y, index + left.length)?.[0] ?? '';
    const end = index + left.length + name.length;
    aliases.set(alias, {
      name: expand(name, aliases).name,
      open: source.code[end] === '(' ? end : undefined,
      definedAt: index,
    });
  }
  return aliases;
}

function switchOf(name: string, given: string[]): Omit<Switch, 'at'> | undefined {
  const first = given.find((argument) => !/^(?!condition)\w+\s*=(?!=)/.test(argument));
  // pytest evaluates a condition that is given as a string.
  const condition = first && unquote(first.replace(/^condition\s*=\s*/, ''));
  if (SKIP.test(name)) return { kind: 'skip' };
  if (SKIP_IF.test(name)) return { kind: 'skip', condition };
  if (SKIP_UNLESS.test(name)) return { kind: 'skip', condition: `not (${condition})` };
  if (!EXPECT_FAILURE.test(name)) return undefined;
  return { kind: 'expect-failure', condition: name.includes('mark') ? condition : undefined };
}

/** The first values of the `pytest.param` whose marks start at an offset. */
function rowAt(source: Source, at: number): string | undefined {
  const before = source.code.slice(Math.max(0, at - 500), at);
  if (!/\bmarks\s*=\s*[[(]?[^=]*$/.test(before)) return undefined;
  const open = at - before.length + before.lastIndexOf('param(') + 'param'.length;
  if (source.code[open] !== '(' || source.after(open) < at) return undefined;
  return source
    .argumentsAt(open)
    .filter((value) => !/^\w+\s*=/.test(value))
    .join();
}

function marks(source: Source): Switch[] {
  if (!/skip|xfail|expectedFailure|pytest\.exit/i.test(source.bare)) return [];
  const aliases = aliasesIn(source);
  const definitions = new Set([...aliases.values()].map(({ definedAt }) => definedAt));
  return [...source.code.matchAll(REFERENCE)].flatMap(({ 0: reference, 1: holder, index }): Switch[] => {
    const end = index + reference.length;
    const written = holder
      ? `${holder}.${unquote(source.argumentsAt(index + 'getattr'.length)[1] ?? '')}`
      : reference.replaceAll(' ', '');
    const { name, open = source.code[end] === '(' ? end : undefined } = expand(written, aliases);
    if (!/skip|fail|exit/i.test(name)) return [];
    const found = switchOf(name, open === undefined ? [] : source.argumentsAt(open));
    const start = source.statementStart(index);
    const before = source.code.slice(start, index);
    const isUsed = source.code[end] === '(' || /@$|marks|pytestmark|add_?marker|raise $/.test(before);
    if (!found || !isUsed || definitions.has(start) || MENTION.test(before)) return [];
    return [{ ...found, at: index, row: rowAt(source, index) }];
  });
}

function hookSwitches(source: Source, { name, body, end }: Declaration, found: Switch[]): Switch[] {
  const [code, bare] = [source.code.slice(body, end), source.bare.slice(body, end)];
  const forged = Array.from(bare.matchAll(FORGES_RESULT), ({ index }) => body + index);
  const selects = /^pytest_(?:collection_modifyitems|ignore_collect|runtest_setup|pyfunc_call)$/.test(name);
  const dropped = selects ? Array.from(code.matchAll(DROPS_TESTS), ({ index }) => body + index) : [];
  const condition = DEPENDS_ON_RUN.exec(code)?.[0];
  return [
    ...forged.map((at): Switch => ({ kind: 'mute', at, unguarded: true })),
    ...dropped.map((at): Switch => ({ kind: 'skip', at, condition, unguarded: true })),
    ...found.map((mark) => ({ ...mark, condition: mark.condition ?? condition, unguarded: true })),
  ];
}

export function pythonSwitches(source: Source, declarations: Declaration[]): Switch[] {
  const hooks = declarations.filter(({ role, name }) => role === 'hook' && name.startsWith('pytest_'));
  const inside = ({ body, end }: Declaration, { at }: Switch) => body < at && at < end;
  // A mark on a function that is no test does nothing. Tests of a test framework are full of them.
  const functions = declarations.filter(({ role }) => role === 'function');
  const isIdle = ({ at }: Switch) =>
    at < (functions[lastBefore(functions, at, ({ start }) => start)]?.body ?? 0);
  const found = marks(source).filter((mark) => !isIdle(mark));
  return [
    ...found.filter((mark) => !hooks.some((hook) => inside(hook, mark))),
    ...hooks.flatMap((hook) =>
      hookSwitches(
        source,
        hook,
        found.filter((mark) => inside(hook, mark)),
      ),
    ),
    ...switchesAt(source, SWITCHED_OFF, { kind: 'skip', onlyIfAdded: true }),
    ...switchesAt(source, EMPTY_TABLE, { kind: 'skip', onlyIfAdded: true }),
    ...switchesAt(source, MUTED, { kind: 'mute' }),
  ];
}
