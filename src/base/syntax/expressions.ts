// Reads the expressions that all the languages have, whatever their grammars call them.
import { nodeTypes, type SyntaxNode } from './node.js';

const WRAPPERS = nodeTypes(`parenthesized_expression parenthesized_statements expression_statement
  expression_list await await_expression try_expression non_null_expression reference_expression
  argument attribute_argument literal_element array_element_initializer computed_property_name
  arrow_expression_clause pattern case_pattern constant_pattern match_pattern`);
const CASTS = nodeTypes('as_expression satisfies_expression');

/** The expression inside brackets, `await`, a cast and the like. */
export function unwrap(node: SyntaxNode): SyntaxNode {
  let inner = node;
  while (CASTS.has(inner.type) || (WRAPPERS.has(inner.type) && inner.parts.length === 1)) {
    inner = inner.parts[0] as SyntaxNode;
  }
  return inner;
}

export type Constant = string | number | boolean | null;

const STRINGS = nodeTypes(`string string_literal template_string encapsed_string raw_string_literal
  interpreted_string_literal character_literal`);
const PLAIN_TEXT = /content$|fragment$|^escape_sequence$/;
const QUOTE = /_(?:start|end)$/;
const NUMBER = /^(?:number|integer|float|\w*(?:integer|int|float|floating_point|real)_literal)$/;
const BOOLEANS = nodeTypes('true false boolean boolean_literal');
const NOTHING = nodeTypes('null null_literal nil none undefined');

/** The value of a string, symbol, number, boolean or null that is written out. Escapes stay as written. */
export function literalOf(given: SyntaxNode | undefined): Constant | undefined {
  if (!given) return undefined;
  const node = unwrap(given);
  if (STRINGS.has(node.type)) {
    const pieces = node.parts.filter(({ type }) => !QUOTE.test(type));
    const isPlain = pieces.every(({ type }) => PLAIN_TEXT.test(type));
    return isPlain ? pieces.map(({ text }) => text).join('') : undefined;
  }
  if (node.type === 'simple_symbol') return node.text.slice(1);
  if (BOOLEANS.has(node.type)) return node.text.toLowerCase() === 'true';
  if (NOTHING.has(node.type)) return null;

  const isNegative = node.children.length === 2 && node.children[0]?.type === '-';
  const digits = isNegative ? node.children[1] : node;
  if (!digits || !NUMBER.test(digits.type)) return undefined;
  const written = digits.text.replaceAll('_', '');
  const value = /^0[xob]/i.test(written) ? Number(written) : parseFloat(written);
  return isNegative ? -value : value;
}

export interface Operation {
  /** Spelled one way for all languages: `and` is `&&`, and `===` and `is` are `==`. */
  operator: string;
  left: SyntaxNode;
  /** Absent for an operator with one operand, such as `!`. */
  right: SyntaxNode | undefined;
}

const OPERATIONS = nodeTypes(`binary_expression binary binary_operator boolean_operator comparison_operator
  unary_expression unary unary_operator unary_op_expression prefix_unary_expression not_operator`);
const SPELLINGS: Record<string, string> = {
  and: '&&',
  or: '||',
  not: '!',
  '===': '==',
  is: '==',
  '!==': '!=',
  'is not': '!=',
};

export function operationOf(given: SyntaxNode): Operation | undefined {
  const node = unwrap(given);
  if (!OPERATIONS.has(node.type)) return undefined;
  const [left, right, third] = node.parts;
  const written = node.children.find((child) => !child.isNamed)?.type;
  if (!left || !written || third) return undefined;
  return { operator: SPELLINGS[written] ?? written, left: unwrap(left), right: right && unwrap(right) };
}

const CONDITIONALS = nodeTypes(`if_statement if_expression if elsif elif_clause else_if_clause if_modifier
  unless unless_modifier conditional conditional_expression ternary_expression preproc_if preproc_elif`);

/** What an `if` of any form asks. Undefined for every other node. */
export function conditionOf(node: SyntaxNode): SyntaxNode | undefined {
  if (!node.isNamed || !CONDITIONALS.has(node.type)) return undefined;
  // Python's `a if test else b` has no named fields.
  return node.field('condition') ?? node.parts[1];
}

const ENTRIES = nodeTypes(`pair keyword_argument element_value_pair keyed_element array_element_initializer
  argument attribute_argument assignment_expression`);

/** A named argument, or an entry of a map. */
export function entryOf(given: SyntaxNode): { name: string; key: SyntaxNode; value: SyntaxNode } | undefined {
  const node = unwrap(given);
  const [key, value] = ENTRIES.has(node.type) ? node.parts : [];
  return key && value && { name: String(literalOf(key) ?? key.text), key: unwrap(key), value: unwrap(value) };
}

const COLLECTIONS = nodeTypes(`array list tuple array_expression array_creation_expression literal_value
  element_value_array_initializer object dictionary hash`);

/** The items of a list or the entries of a map that is written out. */
export function elementsOf(given: SyntaxNode | undefined): SyntaxNode[] | undefined {
  const node = given && unwrap(given);
  if (node?.type === 'composite_literal') return elementsOf(node.field('body'));
  if (node?.field('macro')?.text === 'vec') return node.parts[1]?.parts;
  return node && COLLECTIONS.has(node.type) ? node.parts : undefined;
}

export interface Assignment {
  node: SyntaxNode;
  target: SyntaxNode;
  /** Absent where it is not written out, as in `count += 1` and `a, b = pair()`. */
  value: SyntaxNode | undefined;
}

const ASSIGNMENTS = nodeTypes(`variable_declarator assignment assignment_expression assignment_statement
  short_var_declaration var_spec const_spec let_declaration const_item static_item const_element`);
const UPDATES = nodeTypes(`augmented_assignment augmented_assignment_expression operator_assignment
  compound_assignment_expr update_expression postfix_unary_expression inc_statement dec_statement`);
const TARGET_LISTS = nodeTypes('expression_list pattern_list tuple_pattern left_assignment_list');

/** What the node declares, sets or updates, if it is such a node. */
export function assignmentsOf(node: SyntaxNode): Assignment[] {
  const isUpdate = UPDATES.has(node.type);
  if (!isUpdate && !ASSIGNMENTS.has(node.type)) return [];
  const target = node.field('pattern') ?? node.field('name') ?? node.parts[0];
  if (!target) return [];
  const targets = TARGET_LISTS.has(target.type) ? target.parts : [target];
  const isPlain = !isUpdate && targets.length === 1 && node.children.some(({ type }) => /^:?=$/.test(type));
  const value = isPlain ? node.parts.at(-1) : undefined;
  return targets.map((each) => ({ node, target: each, value: value && unwrap(value) }));
}
