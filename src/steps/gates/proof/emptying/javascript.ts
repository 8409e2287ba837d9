import { constantLike, returnedValues } from './constants.js';
import { condition, insertAt, startBlockWith, TEXT, wrap, type Emptier } from './emptier.js';

/** `cast` makes a value fit any return type. */
function emptierWith(cast: string): Emptier {
  return (node, body, emptying) => {
    const isConstructor = node.field('name')?.text === 'constructor';
    // TypeScript refuses a constructor that may return before its fields are set.
    if (isConstructor && cast) return undefined;
    const isBlock = body.type === 'statement_block';
    const value =
      emptying === 'constant'
        ? constantLike(isBlock ? returnedValues(body) : [body], body, node.field('return_type')?.text)
        : 'undefined';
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

export const javascript = emptierWith('');
export const typescript = emptierWith(' as never');
