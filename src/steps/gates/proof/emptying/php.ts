import { constantLike, returnedValues, TABLE } from './constants.js';
import { condition, lookUp, NUMBER, ownNodes, startBlockWith, TEXT, wrap, type Emptier } from './emptier.js';

const NOTHING: [RegExp, string][] = [
  [/^void$/, ''],
  [/^(?:int|float)\b/, '0'],
  [/^string\b/, "''"],
  [/^bool\b/, 'false'],
  [/^(?:array|iterable)\b/, '[]'],
];

const CONSTANTS: [RegExp, string][] = [
  [/^\??(?:int|float)\b/, NUMBER],
  [/^\??string\b/, TEXT],
  [/^\??bool\b/, 'true'],
];

export const emptyPhp: Emptier = (node, body, emptying) => {
  const type = node.field('return_type')?.text;
  if (type === 'never') return undefined;
  const isBlock = body.type === 'compound_statement';
  const isGenerator = ownNodes(body, /^yield_expression$/).length > 0;
  const nothing = isGenerator ? '' : (lookUp(NOTHING, type ?? '') ?? 'null');
  const constant = type
    ? lookUp(CONSTANTS, type)
    : constantLike(isBlock ? returnedValues(body) : [body], body)?.replace(TABLE, `[${TEXT} => ${NUMBER}]`);
  const value = emptying === 'constant' ? constant : nothing;
  if (value === undefined) return undefined;
  const isEmptied = condition("strlen('')", emptying, '===');
  if (!isBlock) return wrap(body, `(${isEmptied} ? ${value || 'null'} : (`, '))');
  return startBlockWith(body, `if (${isEmptied}) { return ${value}; }`);
};
