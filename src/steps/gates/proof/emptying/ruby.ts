import { constantLike } from './constants.js';
import { condition, insertAt, wrap, type Emptier } from './emptier.js';

export const emptyRuby: Emptier = (node, body, emptying) => {
  if (node.type === 'lambda') return undefined;
  const isEndless = body.type !== 'body_statement';
  const last = isEndless ? [body] : body.parts.slice(-1);
  const value = emptying === 'constant' ? constantLike(last, body) : 'nil';
  if (!value) return undefined;
  const isEmptied = condition("''.size", emptying);
  if (isEndless) return wrap(body, `(${isEmptied} ? ${value} : (`, '))');
  return [insertAt(body.start, `return ${value} if ${isEmptied}; `)];
};
