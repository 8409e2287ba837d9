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

export const emptyGo: Emptier = (node, body, emptying) => {
  const results = namedResults(node.field('result'));
  const naming = results.flatMap(({ edits }) => edits);
  if (emptying === 'near') {
    const [only, other] = results;
    if (!only || other || constantOf(only.type) !== NUMBER) return undefined;
    const alter = `defer func(v *${only.type}) { if w := *v + *v/10 + 1; w > *v || w < *v { *v = w } else { *v = ${NUMBER} } }(&${only.name});`;
    return [...naming, ...startBlockWith(body, alter)];
  }
  const assignments = results.flatMap(({ name, type }) => {
    const constant = emptying === 'constant' && constantOf(type);
    return constant ? `${name} = ${constant}; ` : [];
  });
  if (emptying === 'constant' && assignments.length === 0) return undefined;
  const guard = `if ${condition('len("")', emptying)} { ${assignments.join('')}return };`;
  return [...naming, ...startBlockWith(body, guard)];
};
