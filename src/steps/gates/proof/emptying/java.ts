import { condition, lookUp, NUMBER, startBlockWith, TEXT, type Emptier } from './emptier.js';

const NOTHING: [RegExp, string][] = [
  [/^void$/, ''],
  [/^boolean$/, 'false'],
  [/^(?:byte|short|char|int|long|float|double)$/, '0'],
];

const CONSTANTS: [RegExp, string][] = [
  [/^[bB]oolean$/, 'true'],
  [/^(?:byte|short|int|long|float|double|Integer)$/, NUMBER],
  [/^String$/, TEXT],
];

export const emptyJava: Emptier = (node, body, emptying) => {
  // A constructor that returned early would leave its final fields unset, which does not compile.
  if (node.type !== 'method_declaration') return undefined;
  const type = node.field('type')?.text ?? '';
  const value = emptying === 'constant' ? lookUp(CONSTANTS, type) : (lookUp(NOTHING, type) ?? 'null');
  if (value === undefined) return undefined;
  return startBlockWith(body, `if (${condition('"".length()', emptying)}) { return ${value}; }`);
};
