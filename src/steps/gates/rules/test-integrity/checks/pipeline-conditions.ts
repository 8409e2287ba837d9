import type { Truth } from '../outline/outline.js';
import { all, any, not } from '../outline/truth.js';

const LITERAL = /^(?:true|false|\d+|'[^']*')$/;

function truthOfTerm(written: string): Truth {
  const term = written.trim().toLowerCase();
  const [left = '', operator, right = ''] = term.split(/\s*([=!]=)\s*/);
  if (operator)
    return LITERAL.test(left) && LITERAL.test(right) ? (left === right) === (operator === '==') : undefined;
  if (term.startsWith('!')) return not(truthOfTerm(term.slice(1)));
  return LITERAL.test(term) ? !/^(?:false|0|'')$/.test(term) : undefined;
}

/** The value of a pipeline's `if:` where it is constant. A combination in brackets counts as unknown. */
export function constantTruthOf(condition: string): Truth {
  let flat = condition.slice(0, 1000).replace(/^\s*\$\{\{|\}\}\s*$/g, '');
  while (/\([^()]*\)/.test(flat))
    flat = flat.replace(/\([^()]*\)/g, (group) => (/[|&]/.test(group) ? 'unknown' : group.slice(1, -1)));
  return any(flat.split('||').map((alternative) => all(alternative.split('&&').map(truthOfTerm))));
}
