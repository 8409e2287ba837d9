import { strengthOf, type Strength } from './strength.js';
import { normalise } from './syntax/lexemes.js';
import type { Source, Span } from './syntax/source.js';
import { comparisonIn, type Names } from './syntax/truth.js';

export interface Claim extends Span {
  /** The values that it is about, without a message. */
  operands: string[];
  strength: Strength;
}

const NAME = /\s*\??\.?\s*([\w$]+[!?]?)(?:<[^()\n]{0,200}>)?/y;
const NEXT_LINK = /\s*\??\.\s*(?!expect\b|then\b|catch\b|end\b)[A-Za-z]/y;
const BARE_ARGUMENTS = /[ \t]+(?!(?:do|as|if|unless|in|end)\b)(?=[\w"([:@!-])/y;
const RSPEC_MATCHER = /[ \t]*\(?([a-z]\w*\??)/y;
const TEST_HANDLE = /^(?:t|tb|tt|\w+\.T\(\))$/;

/** The names and arguments of a chain of calls, with or without brackets. */
function readChain(
  source: Source,
  start: number,
  isStatement: boolean,
): { names: string[]; operands: string[]; end: number } {
  const chain = { names: [] as string[], operands: [] as string[], end: start };
  for (let link = source.matchAt(NAME, start); link && chain.names.length < 20;) {
    const name = link[1] ?? '';
    chain.names.push(name);
    chain.end += link[0].length;
    const takesMatcher = /^(?:to|not_to|to_not|should(?:_not)?)$/.test(name);
    const matcher = takesMatcher && source.matchAt(RSPEC_MATCHER, chain.end);
    if (matcher && source.code[chain.end] === ' ') {
      link = matcher;
      continue;
    }
    if (source.code[chain.end] === '(' && !isStatement) {
      chain.operands.push(...source.argumentsAt(chain.end));
      chain.end = source.after(chain.end);
    } else if (name === 'expect' && source.matchAt(/ ?\{/y, chain.end)) {
      const end = source.after(source.code.indexOf('{', chain.end));
      chain.operands.push(source.excerpt({ start: chain.end, end }));
      chain.end = end;
    } else if (isStatement || source.matchAt(BARE_ARGUMENTS, chain.end)) {
      const end = source.statementEnd(chain.end);
      chain.operands.push(...source.split({ start: chain.end, end }).map((part) => source.excerpt(part)));
      return { ...chain, end };
    }
    link = source.matchAt(NEXT_LINK, chain.end) && source.matchAt(NAME, chain.end);
  }
  return chain;
}

/** What the plain assignments just above an offset set, as in `expected = actual`. */
export function bindingsAbove(source: Source, offset: number): Names {
  const bindings = new Map<string, string>();
  const lines = source.bare
    .slice(Math.max(0, offset - 300), offset)
    .split(/[\n;]/)
    .slice(1, -1);
  for (const line of lines.filter((line) => line.trim()).reverse()) {
    const [, name, value] = /^\s*(?:\w+ )?(\w+) :?= ([^{]+)$/.exec(line.trimEnd()) ?? [];
    if (!name || !value) break;
    if (!bindings.has(name)) bindings.set(name, value);
  }
  return (name) => bindings.get(bindings.get(name) ?? '') ?? bindings.get(name);
}

/** Where the subject of `sum.should.equal(3)` starts. Earlier lines of a long chain are left out. */
function subjectStart(source: Source, dot: number): number {
  const start = Math.max(source.statementStart(dot), dot - 300);
  return start + source.code.slice(start, dot).lastIndexOf('\n') + 1;
}

/** Reads the assertion that starts at an offset, in any of the languages. */
export function claimAt(source: Source, at: number, keyword?: string): Claim {
  const { names, operands: given, end } = readChain(source, at, keyword !== undefined);
  const follows = source.code[at] === '.';
  const start = follows ? subjectStart(source, at) : at;
  const subject = follows ? [source.excerpt({ start, end: at }) || 'subject'] : [];
  const operands = [
    ...subject,
    ...(TEST_HANDLE.test(given[0] ?? '') && given.length > 1 ? given.slice(1) : given),
  ];
  // Jest's matchers do nothing until they are called.
  const isUncalled =
    /^to[A-Z]/.test(names.at(-1) ?? '') && source.code[end - 1] !== ')' && source.code[end] !== '<';
  const strength = isUncalled ? 'trivial' : strengthOf(names, operands, bindingsAbove(source, start));
  const sides =
    operands.length > 0 &&
    /^(?:assert|ok|assertTrue|True|IsTrue)!?$/.test(names.at(-1) ?? '') &&
    comparisonIn(operands[0] ?? '');
  return {
    start,
    end,
    strength,
    operands: (sides ? [sides[0], sides[2]] : operands.slice(0, 2)).map(normalise),
  };
}
