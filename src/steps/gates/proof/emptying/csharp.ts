import type { SyntaxNode } from '../../../../base/syntax/index.js';
import { condition, lookUp, NUMBER, ownNodes, startBlockWith, TEXT, type Emptier } from './emptier.js';

const CONSTANTS: [RegExp, string][] = [
  [/^bool$/, 'true'],
  [/^(?:s?byte|u?short|u?int|u?long|float|double|decimal)$/, NUMBER],
  [/^string\??$/, TEXT],
];

const hasModifier = (node: SyntaxNode, word: string) => node.children.some(({ text }) => text === word);

/** The type that a `return` statement gives. For `async Task<int>` that is `int`. */
function returnedType(method: SyntaxNode): string {
  const declared = (method.field('returns') ?? method.field('type'))?.text ?? 'void';
  return hasModifier(method, 'async') ? (/<(.*)>$/s.exec(declared)?.[1] ?? 'void') : declared;
}

export const emptyCSharp: Emptier = (node, body, emptying) => {
  const type = returnedType(node);
  if (!/^(?:method_declaration|local_function_statement)$/.test(node.type) || type.startsWith('ref '))
    return undefined;
  const nothing = type === 'void' ? '' : `default(${type})`;
  const value = emptying === 'constant' ? lookUp(CONSTANTS, type) : nothing;
  if (value === undefined) return undefined;

  const outputs = (node.field('parameters')?.parts ?? [])
    .filter((parameter) => hasModifier(parameter, 'out'))
    .map((parameter) => `${parameter.field('name')?.text} = default(${parameter.field('type')?.text}); `);
  const exit = ownNodes(body, /^yield_statement$/).length > 0 ? 'yield break;' : `return ${value};`;
  const guard = `if (${condition('"".Length', emptying)}) { ${outputs.join('')}${exit} }`;
  if (body.type === 'block') return startBlockWith(body, guard);

  const [expression] = body.parts;
  const keyword = type === 'void' || expression?.type === 'throw_expression' ? '' : 'return ';
  return [{ start: body.start, end: node.end, text: `{ ${guard} ${keyword}${expression?.text}; }` }];
};
