import { asInCi } from '../conditions.js';
import { blocksAround, type Block } from './blocks.js';
import { anyOf, innermost, type Source, type Span } from './source.js';
import { all, not, truthOf, type Truth } from './truth.js';

/** Something that decides whether a statement runs. */
export interface Guard {
  condition: string;
  truth: Truth;
  /** Its value in CI, where that is known although it is not constant. */
  inCi?: Truth;
}

const CONDITIONAL = /^(?:else\s+|els?)?(?<keyword>if|unless|while)\b(?<condition>[^]*)$/;
const BRANCH = /^(?:else|catch|except|rescue|switch|select|match|case|when|default)\b|\b(?:match|switch) .*$/;
const EMPTY_LOOP =
  /^for\b.*\b(?:in|of) (?:\[\]|\(\)|range\(0\)|0\.\.0)\)?$|^\[\]\.(?:forEach|each)|< 0;|^for\b.*(?:\[0?:0\]|\.slice\(0, 0\))|^0\.times/;
const FUNCTION =
  /(?:=>|->|\||\bdo|\bdelegate)$|\bfunc(?:tion)?\b|^(?:async )?def |\bfn |^(?:async )?\w+\s*\([^]*\)$/;
const STATEMENT = /^(?:if|for|foreach|while|switch|catch|using|lock|with|try|elif|synchronized)\b/;
const BRACELESS_IF = /(?:else\s+)?if\s*\(/y;
const MODIFIER = / (if|unless) /y;
const SHORT_CIRCUIT = /(?:&&|\|\||\band|\bor|\?)$/;
const ASSIGNMENT =
  /(?<![\w.])(\w+)(?:: ?\w+| bool)? ?[:|&+-]?=(?![=>~])(?=\s*([^\n;]{0,100}))|&(\w+)|(\w+)(?:\+\+|--)/g;
const EXIT = /(?<![\w.])(?:return|continue|break|next(?=[ \t]*(?:\n|if\b|unless\b)))\b(?![:=(.])/g;

const HANDLER = /^(?:catch|except|rescue)\b/;
const CATCHES_FAILURES =
  /^[^A-Z]*$|\b(?:(?:Base)?Exception|Throwable|Error|\w*(?:Assert|Expectation|Xunit)\w*)\b/;
const PASSES_ON = anyOf([
  /\b(?:throw|raise|reject|flunk)\b|fail|Fail|\b(?:assert|expect|Assert)|\bt\.\w+\((?!\))/,
  /\b(?:done|next|callback|cb)\(\w|\.(?:push|append|add|Add)\(|= *(?:e|ex|exc|err|error)\b/,
]);
/** What a handler may say without failing: a skip, a log line, or that there is an error. */
const SAYS_NOTHING =
  /\bt\.(?:skip|todo|pass|log|diagnostic)\(|\b(?:assert(?:\.ok|True|NotNull)?|expect)[( ](?:e|ex|err|error|true|True)\)?(?:\.toBe(?:Defined|Truthy|\(true\))[()]*)?(?![\w.,( ])/g;
const SUPPRESSING =
  /\b(?:suppress|raises|assertRaises)\((?:[^)]*\W)?(?:AssertionError|(?:Base)?Exception)\b|catch_unwind|assertThrows\(\s*Assert/;
const SILENT_CATCH = /\s*\)\s*\.catch\(\s*\(?\w*\)?\s*=>\s*(?:\{\s*\}|null|undefined)\s*\)/y;

/** What decides, in one file, whether a statement runs and whether its failure is heard. */
export class Flow {
  private constants: Map<string, string | undefined> | undefined;
  private readonly guardOfBlock = new Map<Block, Guard | undefined>();
  /** For a block, or the whole file, the offset from which it is never reached. */
  private readonly deadFrom = new Map<Block | undefined, number>();
  /** For a block, the conditions under which it is left early. */
  private readonly exits = new Map<Block | undefined, (Guard & { at: number })[]>();

  constructor(
    private readonly source: Source,
    readonly blocks: Block[],
  ) {
    for (const { index } of source.code.matchAll(EXIT)) this.noteExit(index);
  }

  /** The value of a name that the file sets once and never changes. */
  private readonly constant = (name: string): string | undefined => {
    if (!/^\w+$/.test(name)) return undefined;
    if (!this.constants) {
      this.constants = new Map();
      for (const [, assigned, value, shared, counted] of this.source.bare.matchAll(ASSIGNMENT)) {
        const key = assigned ?? shared ?? counted ?? '';
        const settled = value && !this.constants.has(key) && !/[,[{]|None|null|nil/.test(value);
        this.constants.set(key, settled && truthOf(value) !== undefined ? value.trim() : undefined);
      }
    }
    return this.constants.get(name);
  };

  guard(condition: string, negated = false): Guard {
    const plain = condition.replace(/^[^]*;/, '');
    const truth = truthOf(plain, this.constant);
    const settled = asInCi(plain);
    const inCi = settled === plain ? truth : truthOf(settled, this.constant);
    return negated ? { condition, truth: not(truth), inCi: not(inCi) } : { condition, truth, inCi };
  }

  private headOf({ head }: Block): string {
    return this.source.code.slice(head.start, head.end).trim();
  }

  isFunction(block: Block): boolean {
    const head = this.headOf(block);
    return FUNCTION.test(head) && (!STATEMENT.test(head) || head.endsWith('=>'));
  }

  private ownGuard(block: Block): Guard | undefined {
    const head = this.source.excerpt(block.head);
    const { keyword, condition } = CONDITIONAL.exec(head)?.groups ?? {};
    if (condition && !head.endsWith('=>')) return this.guard(condition.trim(), keyword === 'unless');
    if (EMPTY_LOOP.test(head)) return { condition: head, truth: false };
    return BRANCH.test(this.headOf(block)) ? { condition: head, truth: undefined } : undefined;
  }

  private blockGuard(block: Block): Guard | undefined {
    if (!this.guardOfBlock.has(block)) {
      const other = block.previous && this.headOf(block) === 'else' && this.ownGuard(block.previous);
      const last = other && (other.truth === true || !block.previous?.previous);
      const guard = last
        ? { condition: `!(${other.condition})`, truth: not(other.truth), inCi: not(other.inCi) }
        : this.ownGuard(block);
      this.guardOfBlock.set(block, guard);
    }
    return this.guardOfBlock.get(block);
  }

  /** The condition of an `if (…)` without braces, which may be on the line above its statement. */
  private bracelessIf(start: number, at: number): Guard | undefined {
    const { source } = this;
    const gap = /\)\s*$/.exec(source.code.slice(Math.max(0, start - 80), start))?.[0].length;
    const above = gap === undefined ? undefined : start - gap + 1;
    for (const opening of above === undefined ? [start] : [start, source.statementStart(above)]) {
      const keyword = source.matchAt(BRACELESS_IF, opening)?.[0];
      if (!keyword) continue;
      const open = opening + keyword.length - 1;
      const end = source.after(open);
      if (opening === start ? end <= at : end === above)
        return this.guard(source.excerpt({ start: open, end }));
    }
    return undefined;
  }

  /** The condition of Ruby's `statement if condition`. */
  private modifier(from: number): Guard | undefined {
    const { source } = this;
    if (!/ (?:if|unless) /.test(source.code.slice(from, from + 500))) return undefined;
    const end = Math.min(source.statementEnd(from), from + 500);
    for (let at = from; at < end; at = Math.max(at, source.partner(at) ?? at) + 1) {
      const [found, keyword] = (source.code[at] === ' ' && source.matchAt(MODIFIER, at)) || [];
      if (found) return this.guard(source.excerpt({ start: at + found.length, end }), keyword === 'unless');
    }
    return undefined;
  }

  /** The guard in the statement itself: `if (a) b`, `a && b`, `a ? b : c`, `b if a`. */
  private inlineGuard(at: number): Guard | undefined {
    const start = Math.max(this.source.statementStart(at), innermost(this.blocks, at)?.start ?? 0);
    const before = this.source.excerpt({ start, end: at });
    const operator = SHORT_CIRCUIT.exec(before);
    if (operator) return this.guard(before.slice(0, operator.index), /\|\||or/.test(operator[0]));
    if (/^(?:else(?! if)|case|default)\b/.test(before) || (before.endsWith(':') && before.includes('?')))
      return { condition: before, truth: undefined };
    return this.bracelessIf(start, at) ?? this.modifier(at);
  }

  /** The branches that lead to an offset from another, the innermost first. */
  guards(at: number, from = -1): Guard[] {
    const around = blocksAround(this.blocks, at, from).map((block) => this.blockGuard(block));
    return [this.inlineGuard(at), ...around].filter((guard) => guard !== undefined);
  }

  private noteExit(at: number): void {
    const guards = [this.inlineGuard(at)];
    let block = innermost(this.blocks, at);
    const leaves = this.source.code.startsWith('return', at);
    const end = this.source.statementEnd(at);
    for (let depth = 0; depth < 10; depth++, block = block.parent) {
      const open = guards.filter((guard): guard is Guard => guard !== undefined && guard.truth !== true);
      if (open.some(({ truth }) => truth === false)) return;
      const inSwitch = block && /^(?:switch|select|match)\b/.test(this.headOf(block));
      const [first] = open;
      if (!first && !inSwitch && !this.deadFrom.has(block)) this.deadFrom.set(block, end);
      const known = this.exits.get(block) ?? [];
      // What follows an exit runs where the exit is not taken.
      const inCi = not(all(open.map((guard) => guard.inCi)));
      if (first && known.length < 20) this.exits.set(block, [...known, { ...first, inCi, at: end }]);
      const guard = block && this.blockGuard(block);
      if (!block || this.isFunction(block) || (!guard && !(leaves && STATEMENT.test(this.headOf(block)))))
        return;
      guards.push(guard);
    }
  }

  /** The conditions under which the code returns before it comes to an offset. */
  earlyExits(at: number, from = -1): Guard[] {
    const scopes = [...blocksAround(this.blocks, at, from), ...(from < 0 ? [undefined] : [])];
    return scopes.flatMap((block) => this.exits.get(block) ?? []).filter((exit) => exit.at <= at);
  }

  isDead(at: number): boolean {
    const afterExit = [...blocksAround(this.blocks, at), undefined].some(
      (block) => (this.deadFrom.get(block) ?? Infinity) <= at,
    );
    return afterExit || all(this.guards(at).map(({ truth }) => truth)) === false;
  }

  private swallows(block: Block): boolean {
    if (SUPPRESSING.test(this.headOf(block)) || this.source.matchAt(SILENT_CATCH, block.end + 1)) return true;
    if (HANDLER.test(this.headOf(block))) return false;
    for (let clause = block.next; clause; clause = clause.next) {
      const head = this.headOf(clause);
      if (head === 'finally' && this.deadFrom.has(clause)) return true;
      if (HANDLER.test(head) && CATCHES_FAILURES.test(head))
        return !PASSES_ON.test(this.codeOf(clause).replace(SAYS_NOTHING, ''));
    }
    return false;
  }

  private codeOf({ start, end }: Span): string {
    return this.source.code.slice(start, end);
  }

  /** Whether a failure at an offset is caught and dropped. */
  isSwallowed(at: number, from: number): boolean {
    return blocksAround(this.blocks, at, from).some((block) => this.swallows(block));
  }
}
