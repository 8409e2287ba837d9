import { REACH, type Source } from '../syntax/source.js';
import type { Declaration } from './language.js';

/** A function or a type of a language with braces. */
export interface Member extends Omit<Declaration, 'role'> {
  /** The code from its first attribute to its body. */
  preamble: string;
}

function preambleStart(source: Source, name: number): number {
  let at = name - 1;
  for (; at >= 0 && name - at < 50 * REACH && !'{};'.includes(source.code.charAt(at)); at--) {
    at = Math.min(at, source.partner(at) ?? at);
  }
  return at + 1 + (source.matchAt(/\s*/y, at + 1)?.[0].length ?? 0);
}

function bodyStart(source: Source, from: number): number | undefined {
  for (let at = from, steps = 0; steps < REACH / 4; at++, steps++) {
    if (source.code[at] === '{' || source.code.startsWith('=>', at)) return at;
    if (';)}='.includes(source.code.charAt(at))) return undefined;
    at = Math.max(at, source.partner(at) ?? at);
  }
  return undefined;
}

/** Finds what has a body, by a global pattern whose first group is the name. */
export function members(source: Source, signature: RegExp): Member[] {
  return [...source.code.matchAll(signature)].flatMap(({ 0: found, 1: name = '', index }) => {
    const body = bodyStart(source, index + found.length);
    if (body === undefined) return [];
    const start = preambleStart(source, index);
    const end = source.code[body] === '{' ? source.after(body) : source.statementEnd(body);
    return [{ name, start, body, end, preamble: source.code.slice(start, body) }];
  });
}

/** A method of Java or C#: a name between a type and a bracket. */
export const METHOD =
  /(?<=[\w>\]?]\s{1,40})(?<!\b(?:new|return|else|await|record|class|throw|in|is)\s+|[-=]>\s+)(?!(?:if|for|foreach|while|switch|catch|using|lock|when|try|synchronized)\b)(\w+)(?=(?:<[\w, ]+>)?\s*\()/g;
export const CLASS = /(?<![\w.])class\s+(\w+)/g;
