import type { Source } from '../syntax/source.js';

export const DEFINER = /^(?<prefix>[xf]?)(?:(?<test>it|test|specify)|describe|suite|context)$/;
export const MODIFIER =
  /^(?:skip|only|todo|fixme|ignore|fail|fails|failing|each|for|concurrent|sequential|serial|parallel|cb|skipIf|runIf|if|todoIf|test|it|describe|suite|call)$/;
const ASSIGNED =
  /(?<![\w$.])(?:(?:global|globalThis)\.)?([\w$]+)\s*=(?![=>])\s*(?=[^;]{0,200}?\b(?:[xf]?(?:it|test|describe)|skip|todo|only)\b)/g;
const EMPTY_FUNCTION =
  /\bfunction\s+([\w$]+)\s*\([^()]*\)\s*\{\s*\}|(?<![\w$.])([\w$]+)\s*=\s*\([^()]*\)\s*=>\s*\{\s*\}/g;
const DESTRUCTURED = /\{([^{}]{1,300})\}\s*(?:=\s*(it|test|describe)\b(?![.(])|from\s*"|=\s*require\()/g;

/** A way to define tests, as the names of its chain. */
export interface Meaning {
  names: string[];
  /** Where it is one of two, the condition under which it is chosen. */
  condition?: string;
}

/** What an expression stands for, if it is a way to define tests: `it.skip`, or `posix ? it : it.skip`. */
export function meaningOf(expression: string, aliases: Map<string, Meaning>): Meaning | undefined {
  const plain = expression
    .replace(/^require\(.node:test.\)/, 'test')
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

/** The names that a file gives to such expressions. */
export function aliasesIn(source: Source): Map<string, Meaning> {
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
    const meaning = meaningOf(wrapped ?? value, aliases);
    if (meaning) aliases.set(alias, meaning);
  }
  return aliases;
}

/** The functions of a file that do nothing. A test that is handed to one never runs. */
export function emptyFunctionsIn({ code }: Source): Set<string | undefined> {
  return new Set(Array.from(code.matchAll(EMPTY_FUNCTION), ([, declared, assigned]) => declared ?? assigned));
}
