// A trap throws at one statement. If no test fails, none gets there.
import {
  conditionOf,
  nodeTypes,
  unwrap,
  type Language,
  type SourceFile,
  type SyntaxNode,
} from '../../../base/syntax/index.js';
import type { ChangedFunction } from './changed-functions.js';
import { insertAt, TEXT, type Edit } from './emptying/emptier.js';

const THROW = `if ([].length === 0) { throw new Error(${TEXT}); } `;
const TRAPS: Partial<Record<Language, string>> = {
  javascript: THROW,
  typescript: THROW,
  python: `if len("") == 0: raise Exception(${TEXT})\n`,
  go: `if len("") == 0 { panic(${TEXT}) }; `,
  rust: `if true { panic!(${TEXT}); } `,
};

export const BLOCKS = nodeTypes('statement_block block statement_list');
/** It refuses, or returns something that takes no work. */
const PLAIN_EXIT =
  /^[\s{]*(?:throw|raise|panic|return\b(?:[^(+*/%\n]*[\s}]*$|.*\b(?:Err|Errorf|errors\.New)\())/;

/** An `if` without `else` that leaves the function at once. */
export function isGuard(statement: SyntaxNode): boolean {
  const node = unwrap(statement);
  const exit = node.field('consequence')?.text ?? '';
  return conditionOf(node) !== undefined && !node.field('alternative') && PLAIN_EXIT.test(exit);
}

/** The statements directly in a function's body, without a docstring. */
export function statementsOf(node: SyntaxNode): SyntaxNode[] {
  const parts = node.field('body')?.parts ?? [];
  const statements = parts.flatMap((part) => (part.type === 'statement_list' ? part.parts : part));
  return statements.filter((statement) => unwrap(statement).type !== 'string');
}

/** Where the real work starts, in a function that opens with guards. */
function afterGuards({ node }: ChangedFunction): SyntaxNode | undefined {
  const statements = statementsOf(node);
  const first = statements.find((statement) => !isGuard(statement));
  return first === statements[0] || PLAIN_EXIT.test(first?.text ?? '') ? undefined : first;
}

function middleOfNewCode({ node, newLines }: ChangedFunction): SyntaxNode | undefined {
  const isBlock = ({ type }: SyntaxNode) => BLOCKS.has(type);
  const statements = node
    .findAll(isBlock)
    .flatMap(({ parts }) => parts)
    .filter((statement) => newLines.includes(statement.line) && statement.findAll(isBlock).length === 0)
    .sort((a, b) => a.start - b.start);
  return statements[Math.floor(statements.length / 2)];
}

/** In a new function the trap lies behind its guards, and in an old one amid what the change wrote. */
export function trapEdits(target: ChangedFunction): Edit[] | undefined {
  return trapBefore(target.old ? middleOfNewCode(target) : afterGuards(target), target.source);
}

export function trapBefore(
  statement: SyntaxNode | undefined,
  { text, language }: SourceFile,
): Edit[] | undefined {
  const trap = TRAPS[language];
  if (!statement || !trap) return undefined;
  if (language !== 'python') return [insertAt(statement.start, trap)];
  const indent = text.slice(text.lastIndexOf('\n', statement.start) + 1, statement.start);
  return indent.trim() ? undefined : [insertAt(statement.start, trap + indent)];
}
