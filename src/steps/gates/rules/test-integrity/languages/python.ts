import { elementsOf, type SyntaxNode } from '../../../../../base/syntax/index.js';
import { anyOf } from '../../../../../base/text/patterns.js';
import type { Source } from '../outline/source.js';
import type { Conventions, Definition, WrittenAssertion } from './conventions.js';
import { pythonSwitches } from './python-switches.js';
import { assertStatements, chainedAssertions, lastArguments, rowsOfVariables } from './shared.js';

const HOOK_NAME = /^(?:(?:async)?(?:set_?up|tear_?down)\w*|pytest_\w+)$/i;
const ASSERTION = anyOf([
  /^(?:(?:self|cls|np\.testing|npt|tm|testing|pd\.testing)\.)?_?assert\w+\(/,
  /^(?:self\.fail|pytest\.(?:fail|raises|warns|deprecated_call)|raises)\(/,
]);

/** The names that the file deletes or overwrites, so that the runner no longer finds their tests. */
function removedNames(source: Source): Set<string> {
  const overwritten = source.assignments.filter(
    ({ value }) => value?.type === 'none' || value?.type === 'lambda',
  );
  const targets = [
    ...overwritten.map(({ target }) => target),
    ...source.nodes('delete_statement').flatMap(({ parts }) => parts),
  ];
  const atTop = targets.filter((target) => !target.ancestors().some(({ type }) => type === 'block'));
  return new Set(atTop.map((target) => (target.field('attribute') ?? target).text));
}

/** A class counts when a runner takes it by its name or base, or another class inherits its tests. */
function isCollected(name: string, node: SyntaxNode, { code }: Source): boolean {
  const hasBase = node.field('superclasses')?.parts.some(({ text }) => text !== 'object');
  return hasBase || /^Test|Mixin|Base|Common/.test(name) || code.indexOf(name) !== code.lastIndexOf(name);
}

function roleOf(name: string, node: SyntaxNode, decorators: string, source: Source): Definition['role'] {
  if (node.type === 'class_definition') return isCollected(name, node, source) ? 'group' : 'function';
  if (HOOK_NAME.test(name) || /autouse\s*=\s*True/.test(decorators)) return 'hook';
  return name.startsWith('test') && !/@[\w.]*(?:fixture|property)\b/.test(decorators) ? 'test' : 'function';
}

function definitionsIn(source: Source): Definition[] {
  const removed = removedNames(source);
  const byNode = new Map<SyntaxNode | undefined, Definition>();
  const byPlace = new Map<string, Definition>();
  const nodes = source.nodes('class_definition', 'function_definition').sort((a, b) => a.start - b.start);
  for (const node of nodes) {
    const name = node.field('name')?.text ?? '';
    const whole = node.parent?.type === 'decorated_definition' ? node.parent : node;
    const ancestors = whole.ancestors();
    const outer = ancestors.find(({ type }) => type === 'class_definition' || type === 'function_definition');
    // Inside a function, a class or a decorator hands the definition to other code, so it is part of that function.
    const isHandedOn =
      whole !== node || node.type === 'class_definition' || outer?.type === 'class_definition';
    if (isHandedOn && ancestors.some(({ type }) => type === 'function_definition')) continue;

    const isVisible = (!outer || byNode.get(outer)?.role === 'group') && !removed.has(name);
    const decorators = source.code.slice(whole.start, node.start);
    const role = isVisible ? roleOf(name, node, decorators, source) : 'function';
    const definition = { role, name, node: whole, body: node.field('body') };
    // A second definition of a name replaces the first, which then never runs.
    const place = `${whole.parent?.type} ${whole.parent?.start} ${name}`;
    const replaced = byPlace.get(place);
    if (replaced?.role === 'test') replaced.role = 'function';
    byPlace.set(place, definition);
    byNode.set(node, definition);
  }
  return [...byNode.values()];
}

function raisedFailures(source: Source): WrittenAssertion[] {
  const raises = source.nodes('raise_statement').filter(({ text }) => /^raise AssertionError\b/.test(text));
  return raises.map((node) => ({ node, names: ['fail'], operands: [] }));
}

export const python: Conventions = {
  collected: /^(?!(?:build|dist)\/)(?:[^./][^/]*\/)*(?:test[^/]*|[^/]*_tests?)\.py$/,
  holdsTests: /^(?:import|from) (?:pytest|unittest)\b(?=[^]*^\s{0,80}(?:async )?def test)/m,
  read(source) {
    const definitions = definitionsIn(source);
    const tables = [
      ...source.chainsLike(/\bparametrize\(/).map((chain) => lastArguments(chain)[1]),
      ...source.chainsLike(/^parameterized\.expand\(/).map((chain) => lastArguments(chain)[0]),
    ];
    return {
      definitions,
      switches: pythonSwitches(source, definitions),
      assertions: [
        ...assertStatements(source),
        ...raisedFailures(source),
        ...chainedAssertions(source, ASSERTION, /^(?:assert_\w+|fnmatch_lines)$/),
      ],
      rows: [...tables.flatMap((table) => elementsOf(table) ?? []), ...rowsOfVariables(source)],
    };
  },
};
