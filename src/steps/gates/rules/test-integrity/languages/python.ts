import { indentedBlocks, type Block } from '../syntax/blocks.js';
import { DOUBLE_QUOTED, SINGLE_QUOTED, TRIPLE_QUOTED } from '../syntax/lexemes.js';
import { anyOf, type Source } from '../syntax/source.js';
import type { Declaration, Language } from './language.js';
import { pythonSwitches } from './python-switches.js';

const DEFINITION = /(?:async\s+)?(def|class)\s+([\p{L}\d_]+)/uy;
const HOOK_NAME = /^(?:(?:async)?(?:set_?up|tear_?down)\w*|pytest_\w+)$/i;
const REBOUND = /^(?:del\s+(?:\w+\.)?(\w+)|(?:\w+\.)?([Tt]est\w*)\s*=\s*(?:None|lambda))/gm;
const ASSERTION = anyOf(
  [
    /(?<![\w.])(?<keyword>assert)\b|\braise AssertionError\b/,
    /(?<![\w.]|def )(?:(?:self|cls|np\.testing|npt|tm|testing|pd\.testing)\.)?_?assert\w+\(/,
    /\b(?:self\.fail|pytest\.(?:fail|raises|warns|deprecated_call))\(|(?<![\w.])raises\(/,
    /\.(?:assert_\w+|fnmatch_lines)\(/,
  ],
  'g',
);

/** Where the decorators above a definition start. */
function decoratedStart(source: Source, definition: number): number {
  for (let start = definition; ;) {
    let end = start;
    while (end > 0 && /\s/.test(source.code.charAt(end - 1))) end--;
    const above = source.statementStart(end);
    if (end === 0 || source.code[above] !== '@') return start;
    start = above;
  }
}

/** A class counts when a runner takes it by its name or base, or another class inherits its tests. */
function isCollected(name: string, head: string, code: string): boolean {
  if (/^Test|Mixin|Base|Common/.test(name) || /\((?!\s*(?:object)?\s*\))/.test(head)) return true;
  return code.indexOf(name) !== code.lastIndexOf(name);
}

function declarationsIn(source: Source, blocks: Block[]): Declaration[] {
  const byBlock = new Map<Block | undefined, Declaration>();
  const byName = new Map<string, Declaration>();
  const rebound = new Set(Array.from(source.code.matchAll(REBOUND), (match) => match[1] ?? match[2]));
  for (const block of blocks) {
    const [, keyword, name] = source.matchAt(DEFINITION, block.head.start) ?? [];
    if (!name) continue;
    let outer = block.parent;
    while (outer && !byBlock.has(outer)) outer = outer.parent;
    const start = decoratedStart(source, block.head.start);
    const decorators = source.code.slice(start, block.head.start);
    const seen = (!outer || byBlock.get(outer)?.role === 'group') && !rebound.has(name);
    let role: Declaration['role'] = 'function';
    if (seen && keyword === 'class' && isCollected(name, source.excerpt(block.head), source.code))
      role = 'group';
    else if (seen && (HOOK_NAME.test(name) || /autouse\s*=\s*True/.test(decorators))) role = 'hook';
    else if (seen && name.startsWith('test') && !/@[\w.]*(?:fixture|property)\b/.test(decorators))
      role = 'test';
    const declaration = { role, name, start, body: block.start - 1, end: block.end };
    // A second definition of a name replaces the first, which then never runs.
    const place = `${block.parent?.start} ${name}`;
    const shadowed = byName.get(place);
    if (shadowed?.role === 'test') shadowed.role = 'function';
    byName.set(place, declaration);
    byBlock.set(block, declaration);
  }
  return [...byBlock.values()];
}

export const python: Language = {
  files: /\.py$/,
  collected: /^(?!(?:build|dist)\/)(?:[^./][^/]*\/)*(?:test[^/]*|[^/]*_tests?)\.py$/,
  holdsTests: /^(?:import|from) (?:pytest|unittest)\b(?=[^]*^\s{0,80}(?:async )?def test)/m,
  lexicon: {
    opaque: anyOf(
      [
        /(?<comment>#[^\n]*)/,
        TRIPLE_QUOTED,
        /'''[^]*?(?:(?<!(?<!\\)\\)'''|(?![^]))/,
        DOUBLE_QUOTED,
        SINGLE_QUOTED,
      ],
      'g',
    ),
  },
  blocks: indentedBlocks,
  read(source, blocks) {
    const declarations = declarationsIn(source, blocks);
    return { declarations, switches: pythonSwitches(source, declarations) };
  },
  assertion: () => ASSERTION,
  cases:
    /\bparametrize\(\s*(?:"_*"|[([][^()[\]]*[)\]]),\s*[[(]|\bparameterized\.expand\(\s*\[|\b\w*(?:cases|CASES)\s*=\s*[[(]/g,
};
