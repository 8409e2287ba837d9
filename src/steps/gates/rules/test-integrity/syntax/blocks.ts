import { innermost, type Source, type Span } from './source.js';

/** The body of a function, branch, loop or class. */
export interface Block extends Span {
  /** What introduces it, such as `if (ready)` or `def test_sum()`. */
  head: Span;
  parent?: Block;
  /** The clauses of one statement, such as `try` and `catch`, are linked. */
  previous?: Block;
  next?: Block;
}

const LATER_CLAUSE = /(?:else|elif|elsif|catch|except|rescue|finally|ensure|when)\b/y;

/** Collects blocks in the order in which they open. */
class Nest {
  readonly blocks: Block[] = [];
  current: Block | undefined;
  private closed: Block | undefined;

  constructor(private readonly source: Source) {}

  open(head: Span, start: number): void {
    const block: Block = { head, start, end: this.source.code.length, parent: this.current };
    if (this.closed && this.closed.parent === this.current && this.source.matchAt(LATER_CLAUSE, head.start)) {
      block.previous = this.closed;
      this.closed.next = block;
    }
    this.blocks.push((this.current = block));
  }

  close(end: number): void {
    if (!this.current) return;
    this.current.end = end;
    this.closed = this.current;
    this.current = this.current.parent;
  }
}

export function bracedBlocks(source: Source): Block[] {
  const nest = new Nest(source);
  for (const { 0: brace, index } of source.code.matchAll(/[{}]/g)) {
    if (source.partner(index) === undefined) continue;
    let end = index;
    while (brace === '{' && /\s/.test(source.code.charAt(end - 1))) end--;
    if (brace === '{') nest.open({ start: source.statementStart(end), end }, index + 1);
    else nest.close(index);
  }
  return nest.blocks;
}

const COMPOUND = /(?:async\s+)?(?:def|class|if|elif|else|for|while|try|except|finally|with|match|case)\b/y;

/** The end of one of Python's logical lines, and the first colon outside its brackets. */
function logicalLine(source: Source, start: number): { end: number; colon?: number } {
  const { code } = source;
  let colon;
  let end = start;
  for (; end < code.length && (code[end] !== '\n' || code[end - 1] === '\\'); end++) {
    if (code[end] === ':' && code[end + 1] !== '=') colon ??= end;
    end = Math.max(end, source.partner(end) ?? end);
  }
  return { end, colon };
}

export function indentedBlocks(source: Source): Block[] {
  const nest = new Nest(source);
  const depths: number[] = [];
  for (let at = 0, lastEnd = 0; at < source.code.length;) {
    const depth = source.matchAt(/[ \t\f]*/y, at)?.[0].length ?? 0;
    const start = at + depth;
    const { end, colon } = logicalLine(source, start);
    at = end + 1;
    if (end === start) continue;
    for (; depth <= (depths.at(-1) ?? -1); depths.pop()) nest.close(lastEnd);
    if (colon !== undefined && source.matchAt(COMPOUND, start)) {
      nest.open({ start, end: colon }, colon + 1);
      depths.push(depth);
    }
    lastEnd = end;
  }
  return nest.blocks;
}

const RUBY_KEYWORD =
  /(?<![.:\w@$])(?:def|class|module|begin|case|if|unless|while|until|for|do|else|elsif|when|rescue|ensure|end)\b(?![:?!])|[{}]/g;
const MODIFIER = /^(?:if|unless|while|until|rescue)$/;
const RUBY_HEAD = /(?:(?!\bthen\b)[^\n;]){0,500}/y;
const ENDLESS_METHOD = /^def\s+[\w.?!]+(?:\([^)]*\)\s*|\s+)=\s/;

/** Ruby's blocks, which close with `end` or a brace. */
export function keywordBlocks(source: Source): Block[] {
  const nest = new Nest(source);
  for (const { 0: word, index } of source.code.matchAll(RUBY_KEYWORD)) {
    const start = source.statementStart(index);
    const before = source.code.slice(start, index);
    if (word === 'end' || word === '}') nest.close(index);
    else if (word === 'do' || word === '{') {
      const ofLoop = word === 'do' && /^(?:while|until|for)\b/.test(before);
      if (!ofLoop) nest.open({ start, end: index + word.length }, index + word.length);
    } else if (!MODIFIER.test(word) || /(?:^|[=(])\s*$/.test(before)) {
      const head = source.matchAt(RUBY_HEAD, index)?.[0] ?? word;
      if (source.matchAt(LATER_CLAUSE, index)) nest.close(index);
      const end = index + (word === 'else' ? word : head).length;
      if (!ENDLESS_METHOD.test(head)) nest.open({ start: index, end }, end);
    }
  }
  return nest.blocks;
}

/** Where a statement ends whose first clause this is. */
export function endOfClauses(block: Block): number {
  let last = block;
  while (last.next) last = last.next;
  return last.end;
}

/** No honest file nests deeper, and the limit keeps the work linear. */
const DEEPEST = 100;

/** The blocks that hold an offset and start after another, from the inside out. */
export function blocksAround(blocks: Block[], offset: number, after = -1): Block[] {
  const around: Block[] = [];
  let block = innermost(blocks, offset);
  for (; block && block.start > after && around.length < DEEPEST; block = block.parent) around.push(block);
  return around;
}
