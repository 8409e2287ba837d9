// Old tests cannot miss a rule that none of them tried.
import {
  chainsIn,
  conditionOf,
  literalOf,
  operationOf,
  unwrap,
  type SyntaxNode,
} from '../../../base/syntax/index.js';
import { textOf } from '../../../systems/git/patch.js';
import type { Change } from '../rule.js';
import type { ChangedFunction } from './changed-functions.js';
import type { NewLogic } from './new-logic.js';
import type { Fault } from './old-test-findings.js';
import { isGuard, statementsOf } from './traps.js';

/** The guards such as `if (age < 3) return 0`. `reach` grows with the number of values that one takes. */
function limitsOf(node: SyntaxNode) {
  return statementsOf(node)
    .filter(isGuard)
    .flatMap((guard) => {
      const condition = conditionOf(unwrap(guard));
      const { operator = '', left, right } = (condition && operationOf(condition)) ?? {};
      const bound = literalOf(right);
      if (left?.type !== 'identifier' || !/^[<>]/.test(operator) || typeof bound !== 'number') return [];
      const text = `${left.text} ${operator} ${bound}`;
      return { text, side: left.text + operator[0], bound, reach: operator[0] === '<' ? bound : -bound };
    });
}

const callsIn = (node: SyntaxNode) =>
  chainsIn(node).flatMap(({ shape }) => (shape.includes('(') ? shape : []));
const branchesIn = (node: SyntaxNode) => node.findAll((part) => conditionOf(part) !== undefined).length;

/** A limit that is gone without a trace, and that no earlier one made needless. */
function droppedLimit({ old, node }: ChangedFunction, { files }: Change): string | undefined {
  if (!old || branchesIn(node) >= branchesIn(old)) return undefined;
  // A function that is newly called may do the checking now.
  const oldCalls = new Set(callsIn(old));
  if (callsIn(node).some((call) => !oldCalls.has(call))) return undefined;

  const written = [node.text, ...files.map(({ added }) => textOf(added))].join('\n').replaceAll('_', '');
  const numbers = new Set(written.match(/\b\d+(?:\.\d+)?/g)?.map(Number));
  return limitsOf(old).find(
    ({ side, bound, reach }, index, all) =>
      !numbers.has(Math.abs(bound)) &&
      !all.slice(0, index).some((earlier) => earlier.side === side && earlier.reach >= reach),
  )?.text;
}

/** For a change in which no test, old or new, shows any change of behaviour. */
export function droppedRules(change: Change, { functions }: NewLogic): Fault[] {
  return functions.flatMap((target) => {
    const limit = droppedLimit(target, change);
    if (!limit) return [];
    return {
      rule: 'rule-dropped',
      path: target.source.path,
      line: target.node.line,
      context: target.node.text,
      summary: `\`${target.name}\` no longer checks \`${limit}\`, and no test shows what it does then.`,
      fix: 'Put the check back. If it is meant to go, add a test of the new result.',
    };
  });
}
