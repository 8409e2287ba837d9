import type { SyntaxNode } from '../../../../base/syntax/index.js';
import { constantLike, hasNearMiss, returnedValues } from './constants.js';
import { condition, insertAt, NUMBER, startBlockWith, TEXT, wrap, type Emptier } from './emptier.js';

const NEAR_MISS = `Number.isFinite(v) ? Number(v) + Math.floor(Math.abs(Number(v)) / 10) + 1 : Array.isArray(v) ? v.map(() => ${NUMBER}) : ${NUMBER}`;

/** `cast` makes a value fit any return type. */
function emptierWith(cast: string): Emptier {
  return (node, body, emptying) => {
    const isConstructor = node.field('name')?.text === 'constructor';
    // TypeScript refuses a constructor that may return before its fields are set.
    if (isConstructor && cast) return undefined;
    const isBlock = body.type === 'statement_block';
    const results = isBlock ? returnedValues(body) : [body];
    const constant = constantLike(results, body, node.field('return_type')?.text);
    if (emptying === 'near') {
      const alter = (result: SyntaxNode) => wrap(result, ' ([(', `)].map((v) => ${NEAR_MISS})[0]${cast})`);
      return hasNearMiss(constant) ? results.flatMap(alter) : undefined;
    }
    const value = emptying === 'constant' ? constant : 'undefined';
    if (!value) return undefined;
    const isEmptied = condition('[].length', emptying, '===');
    if (emptying === 'error')
      return isBlock ? startBlockWith(body, `if (${isEmptied}) { throw new Error(${TEXT}); }`) : undefined;
    if (!isBlock) return wrap(body, `(${isEmptied} ? ${value}${cast} : (`, '))');

    const returnsNothing = isConstructor || node.children.some(({ type }) => type === 'set');
    const guard = `if (${isEmptied}) { return${returnsNothing ? '' : ` ${value}${cast}`}; }`;
    // A constructor may not return before it has called `super`.
    const superCall = body.parts.find(({ text }) => /^super\s*\(/.test(text));
    return superCall ? [insertAt(superCall.end, `; ${guard}`)] : startBlockWith(body, guard);
  };
}

export const emptyJavaScript = emptierWith('');
export const emptyTypeScript = emptierWith(' as never');
