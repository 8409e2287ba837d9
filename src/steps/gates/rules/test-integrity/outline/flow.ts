import {
  conditionOf,
  nodeTypes,
  operationOf,
  unwrap,
  type SyntaxNode,
} from '../../../../../base/syntax/index.js';
import type { Guard } from './outline.js';
import type { Source } from './source.js';
import { all, not } from './truth.js';

const CASES = nodeTypes(`switch_case switch_default case_clause expression_case type_case communication_case
  default_case match_arm switch_block_statement_group switch_rule switch_section when case_statement
  default_statement`);
export const HANDLERS = nodeTypes('catch_clause except_clause rescue');
const LOOPS =
  nodeTypes(`for_statement for_in_statement for_expression enhanced_for_statement foreach_statement
  for while_statement while_expression while loop_expression do_statement`);
const BLOCKS = nodeTypes(`program module source_file statement_block statement_list block block_body
  body_statement compound_statement then else begin do`);
const RETURNS = ['return_statement', 'return_expression', 'return', 'next'];
const JUMPS = ['continue_statement', 'continue_expression', 'break_statement', 'break_expression', 'break'];

const EMPTY_LOOP =
  /\b(?:in|of) (?:\[\]|\(\)|range\(0\)|0\.\.0)[):]?$|\(\[\] as |< 0;|\[0?:0\]|\.slice\(0, 0\)|^\[\]\.(?:forEach|each)$|^0\.times$/;
/** Symbols that a C# build never defines. */
const NEVER_DEFINED = /^(?:NEVER|DISABLE|SKIP)/;

/** No honest file nests deeper, and the limit keeps the work linear. */
const MAX_DEPTH = 300;
const MAX_EXITS = 20;

/** A guard with the expression that it tests, where it has one. */
export interface Branch extends Guard {
  test?: SyntaxNode;
  negated?: boolean;
}

/** A way to leave a block early. With no guard, the rest of the block is never reached. */
interface Exit {
  end: number;
  guards: Guard[];
}

/** The node and its ancestors, up to but without the boundary. */
export function pathUp(node: SyntaxNode, boundary?: SyntaxNode): SyntaxNode[] {
  const path: SyntaxNode[] = [];
  let step: SyntaxNode | undefined = node;
  for (; step && step !== boundary && path.length < MAX_DEPTH; step = step.parent) path.push(step);
  return path;
}

/** What decides, in one file, whether a statement runs. */
export class Flow {
  private readonly branchCache = new Map<SyntaxNode, Branch>();
  private readonly exitsByBlock = new Map<SyntaxNode | undefined, Exit[]>();

  constructor(private readonly source: Source) {
    for (const node of source.nodes(...RETURNS, ...JUMPS)) this.noteExit(node);
  }

  /** The branches that lead from the boundary to the node, the innermost first. */
  branches(node: SyntaxNode, boundary?: SyntaxNode): Branch[] {
    return pathUp(node, boundary).flatMap((step) => this.branchInto(step) ?? []);
  }

  /** The conditions under which the code returns before it comes to the node. */
  earlyExits(node: SyntaxNode, boundary?: SyntaxNode): Guard[] {
    return this.exitsBefore(node, boundary).flatMap(({ guards }) => {
      const inCi = not(all(guards.map((guard) => guard.inCi)));
      return guards.slice(0, 1).map(({ condition }) => ({ condition, truth: undefined, inCi }));
    });
  }

  isDead(node: SyntaxNode, boundary?: SyntaxNode): boolean {
    return (
      this.exitsBefore(node, boundary).some(({ guards }) => guards.length === 0) ||
      this.branches(node, boundary).some(({ truth }) => truth === false)
    );
  }

  private exitsBefore(node: SyntaxNode, boundary?: SyntaxNode): Exit[] {
    if (this.exitsByBlock.size === 0) return [];
    return pathUp(node, boundary).flatMap((step) => {
      const exits =
        HANDLERS.has(step.type) || step.type === 'ensure' ? [] : this.exitsByBlock.get(step.parent);
      return exits?.filter(({ end }) => end <= step.start) ?? [];
    });
  }

  /** Records the exit in each block that it leaves. */
  private noteExit(exit: SyntaxNode): void {
    const isJump = JUMPS.includes(exit.type);
    const guards: Guard[] = [];
    for (const step of pathUp(exit)) {
      const { parent } = step;
      if (!parent || this.source.isFunction(parent)) return;
      const known = this.exitsByBlock.get(parent) ?? [];
      if (BLOCKS.has(parent.type) && (known.length < MAX_EXITS || guards.length === 0)) {
        this.exitsByBlock.set(parent, [...known.slice(0, MAX_EXITS), { end: step.end, guards: [...guards] }]);
      }
      const branch = this.branchInto(step);
      const isLoop = LOOPS.has(parent.type);
      if (branch?.truth === false || (isJump && (isLoop || CASES.has(parent.type)))) return;
      if (branch && branch.truth !== true) guards.push(branch);
      else if (isLoop || /^try|^begin$/.test(parent.type)) guards.push(this.unknown(parent, step));
    }
  }

  private unknown(parent: SyntaxNode, child: SyntaxNode): Branch {
    return { condition: this.source.excerpt({ start: parent.start, end: child.start }), truth: undefined };
  }

  /** What has to hold for the node's parent to run the node. */
  private branchInto(node: SyntaxNode): Branch | undefined {
    const { parent } = node;
    if (!parent) return undefined;
    if (CASES.has(parent.type) || HANDLERS.has(parent.type)) return this.unknown(parent, node);
    const test = parent.type.startsWith('while') ? parent.field('condition') : conditionOf(parent);
    if (test) return this.conditionalBranch(node, parent, test);

    const isLoopBody = LOOPS.has(parent.type) && node.fieldName === 'body';
    const isShortCall = /^(?:arguments|block)$/.test(node.fieldName ?? '') && node.start - parent.start < 12;
    if (isLoopBody || isShortCall) {
      const { condition } = this.unknown(parent, node);
      return EMPTY_LOOP.test(condition) ? { condition, truth: false } : undefined;
    }
    const operation = node.fieldName === 'right' ? operationOf(parent) : undefined;
    if (operation?.operator !== '&&' && operation?.operator !== '||') return undefined;
    return this.branchOn(node, operation.left, operation.operator === '||');
  }

  private conditionalBranch(node: SyntaxNode, conditional: SyntaxNode, test: SyntaxNode): Branch | undefined {
    if (node === test || node.fieldName === 'initializer') return undefined;
    const isElse = conditional.field('condition')
      ? node.fieldName === 'alternative'
      : node.start > test.start;
    if (conditional.type === 'preproc_if' && NEVER_DEFINED.test(test.text)) {
      return { condition: test.text, truth: isElse };
    }
    return this.branchOn(node, unwrap(test), isElse !== conditional.type.startsWith('unless'));
  }

  private branchOn(node: SyntaxNode, test: SyntaxNode, negated: boolean): Branch {
    const branch = this.branchCache.get(node) ?? { ...this.source.guard(test, negated), test, negated };
    this.branchCache.set(node, branch);
    return branch;
  }
}
