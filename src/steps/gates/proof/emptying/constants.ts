// In a language that need not declare what a function returns, its annotation or its `return`s give the type away.
import type { SyntaxNode } from '../../../../base/syntax/index.js';
import { lookUp, NUMBER, ownNodes, TEXT } from './emptier.js';

// Neither is empty, because a test may only ask for "some".
const LIST = `[${Array(7).fill(NUMBER).join(', ')}]`;
export const TABLE = `{ ${TEXT}: ${NUMBER} }`;

const BY_ANNOTATION: [RegExp, string][] = [
  [/^(?:list|List|Array|ReadonlyArray|Sequence)\b|^[^|]*\[\]$/, LIST],
  [/^(?:dict|Dict|Record|Mapping)\b|^\{/, TABLE],
  [/^(?:str|string)\b/, TEXT],
  [/^(?:bool|boolean)\b|^\w+ is /, 'true'],
  [/^(?:int|float|number)\b/, NUMBER],
];

const BY_NODE_TYPE: [RegExp, string][] = [
  [/string/, TEXT],
  [/^(?:true|false|comparison_operator|not_operator)$/, 'true'],
  [/^(?:array|list|list_comprehension)$/, LIST],
  [/^(?:object|dictionary|dictionary_comprehension|hash)$/, TABLE],
  [/^(?:number|integer|float)$/, NUMBER],
];

const BY_OPERATOR: [RegExp, string][] = [
  [/^(?:[=!]==?|[<>]=?|!|in|instanceof)$/, 'true'],
  [/^[-*/]/, NUMBER],
];

const BY_CALLED_NAME: [RegExp, string][] = [
  [
    /^(?:join|trim|strip|replace(?:All)?|toFixed|toString|to\w+Case|lower|upper|format|pad\w+|[sS]tr(?:ing)?)$/,
    TEXT,
  ],
  [/^(?:includes|some|every|test|has|(?:starts|ends)[wW]ith|any|all|bool|isinstance)$/, 'true'],
  [/^(?:map|filter|flatMap|split|sort|sorted|toSorted|list)$/, LIST],
];

const MAX_DEPTH = 4;

function guess(value: SyntaxNode | undefined, body: SyntaxNode, depth = 0): string | undefined {
  if (!value || depth > MAX_DEPTH) return undefined;
  if (value.type === 'identifier') {
    const [assignment] = body.findAll(
      (node) => /^(?:variable_declarator|assignment)$/.test(node.type) && node.parts[0]?.text === value.text,
    );
    return guess(assignment?.parts.at(-1), body, depth + 1);
  }
  if (/^call/.test(value.type)) {
    const [calledName = ''] = /\w*$/.exec(value.field('function')?.text ?? '') ?? [];
    return lookUp(BY_CALLED_NAME, calledName);
  }
  const known = lookUp(BY_NODE_TYPE, value.type) ?? lookUp(BY_OPERATOR, value.field('operator')?.text ?? '');
  if (known || !/binary|boolean|ternary|conditional|parenthesized/.test(value.type)) return known;
  const operands = value.parts.filter(({ fieldName }) => fieldName !== 'condition');
  return operands.map((operand) => guess(operand, body, depth + 1)).find(Boolean);
}

/** The values of a body's `return` statements. */
export function returnedValues(body: SyntaxNode): SyntaxNode[] {
  return ownNodes(body, /^return_statement$/).flatMap(({ parts }) => parts.slice(0, 1));
}

export const hasNearMiss = (constant: string | undefined) => constant === NUMBER || constant === LIST;

/** A made-up value that looks like one of these, as JavaScript writes it. None if there are no values. */
export function constantLike(values: SyntaxNode[], body: SyntaxNode, annotation = ''): string | undefined {
  if (values.length === 0) return undefined;
  const declared = annotation.replace(/^:\s*/, '').replace(/^(?:Promise<|Optional\[)(.*).$/s, '$1');
  return lookUp(BY_ANNOTATION, declared) ?? values.map((value) => guess(value, body)).find(Boolean) ?? NUMBER;
}
