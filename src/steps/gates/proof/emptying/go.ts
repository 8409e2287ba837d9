import type { SyntaxNode } from '../../../../base/syntax/index.js';
import {
  condition,
  insertAt,
  lookUp,
  NUMBER,
  startBlockWith,
  TEXT,
  wrap,
  type Edit,
  type Emptier,
} from './emptier.js';

const CONSTANTS: [RegExp, string][] = [
  [/^(?:u?int\d*|float\d+|byte|rune|time\.Duration)$/, NUMBER],
  [/^string$/, TEXT],
  [/^bool$/, 'true'],
];

function constantOf(type: string): string | undefined {
  if (type.startsWith('*')) return `new(${type.slice(1)})`;
  if (type.startsWith('[]')) return `make(${type}, 7)`;
  return type.startsWith('map[') ? `${type}{}` : lookUp(CONSTANTS, type);
}

/** Once the results have names, a bare `return` gives the zero value of any type. */
function namedResults(result: SyntaxNode | undefined): { name: string; type: string; edits: Edit[] }[] {
  if (!result) return [];
  if (result.type !== 'parameter_list')
    return [{ name: 'emptied0', type: result.text, edits: wrap(result, '(emptied0 ', ')') }];
  return result.parts.map((declaration, index) => {
    const given = declaration.field('name')?.text;
    const name = given ?? `emptied${index}`;
    const edits = given ? [] : [insertAt(declaration.start, `${name} `)];
    return { name, type: declaration.field('type')?.text ?? '', edits };
  });
}

export const go: Emptier = (node, body, emptying) => {
  const results = namedResults(node.field('result'));
  const assignments = results.flatMap(({ name, type }) => {
    const constant = emptying === 'constant' && constantOf(type);
    return constant ? `${name} = ${constant}; ` : [];
  });
  if (emptying === 'constant' && assignments.length === 0) return undefined;
  const guard = `if ${condition('len("")', emptying)} { ${assignments.join('')}return };`;
  return [...results.flatMap(({ edits }) => edits), ...startBlockWith(body, guard)];
};
