import { elementsOf, literalOf, type SyntaxNode } from '../../../../../base/syntax/index.js';
import { anyOf, literalPattern } from '../../../../../base/text/patterns.js';
import type { Source } from '../outline/source.js';
import type { Conventions, Definition, WrittenSwitch } from './conventions.js';
import { testCalls } from './javascript-tests.js';
import { chainedAssertions, lastArguments, rowsOfVariables } from './shared.js';

const NODE_ASSERTION =
  'ok|(?:not)?(?:[dD]eep)?(?:[sS]trict)?[eE]quals?|throws|rejects|doesNot\\w+|match|fail|ifError';
const TAP_ASSERTION =
  'is|not|notOk|true|false|truthy|falsy|(?:strict)?(?:[nN]ot)?[sS]ame\\w*|has\\w*|like|type|error|pass|regex|notMatch|\\w*[tT]hrows\\w*|resolve\\w*|\\w*[sS]napshot|\\w*[lL]ooseEqual';
const ASSERTION = anyOf([
  /^(?:(?:chai|t|ctx)\.)?expect(?:\.soft|\.poll|[A-Z]\w*)?\(/,
  /^(?:\w+\.)?assert(?:\.(?!plan|end|async|expect|timeout)\w+|[A-Z]\w*)*\(/,
  new RegExp(
    String.raw`^(?:[a-z]?t|t\d|tap|test|plan|strict|should)\.(?:${NODE_ASSERTION}|${TAP_ASSERTION})\(`,
  ),
]);
const ASSERT_MODULE = /^(?:require\()?['"](?:node:|uvu\/)?assert\b/;

// These are tried on the two sides of an assignment.
const ASSERTION_FUNCTION = /^(?:(?:global|globalThis|window)\.)?(?:expect|assert(?:\.\w+)?)$/;
const DOES_NOTHING =
  /^(?:\([^()]*\)|\w+)\s*=>\s*(?:\{\s*\}|\(\{|true|undefined|null|new Proxy)|^function\s*\([^()]*\)\s*\{\s*\}|^new Proxy|^\{\s*\w+(?:\([^()]*\)|:\s*\([^()]*\)\s*=>)\s*\{\s*\}/;
const GLOBAL_DEFINER = /^global(?:This)?\.(?:it|test|describe)$/;

function functionsIn(source: Source): Definition[] {
  const declared = source
    .nodes('function_declaration')
    .map((node) => ({ node, target: node.field('name'), value: node }));
  const assigned = source.assignments.filter(({ node }) => node.type === 'variable_declarator');
  return [...declared, ...assigned].flatMap(({ node, target, value }): Definition[] => {
    if (!target || !value || !source.isFunction(value)) return [];
    const isExported = [node.parent, node.parent?.parent].some((outer) => outer?.type === 'export_statement');
    return [{ role: 'function', name: target.text, node, body: value.field('body'), isExported }];
  });
}

/** The assertions that a file takes by name from Node's module, such as `equal`. */
function importedAssertions(source: Source): RegExp[] {
  const imports = source
    .nodes('import_statement')
    .filter((node) => ASSERT_MODULE.test(node.field('source')?.text ?? ''));
  const required = source.assignments.filter(
    ({ value }) => value?.type === 'call_expression' && ASSERT_MODULE.test(value.text),
  );
  const patterns = [...imports, ...required.map(({ target }) => target)];
  const names = patterns.flatMap((node) => node.findAll(({ type }) => type.includes('identifier')));
  const functions = names.filter(({ text }) => !/^(?:strict|assert|AssertionError)$/.test(text));
  return functions.map(({ text }) => new RegExp(String.raw`^${literalPattern(text)}\(`));
}

/** Assignments that replace an assertion, or the function that defines tests, with one that does nothing. */
function replacedGlobals(source: Source): WrittenSwitch[] {
  return source.assignments.flatMap(({ node, target, value }): WrittenSwitch[] => {
    if (!value) return [];
    if (ASSERTION_FUNCTION.test(target.text) && DOES_NOTHING.test(value.text))
      return [{ kind: 'mute', node }];
    const skips =
      GLOBAL_DEFINER.test(target.text) && (value.text.endsWith('.skip') || DOES_NOTHING.test(value.text));
    return skips ? [{ kind: 'skip', node }] : [];
  });
}

/** An exit that reports success, at once or when the process ends. */
function successfulExits(source: Source): WrittenSwitch[] {
  return source.chainsLike(/^process\.(?:exit|on)\(/).flatMap((chain): WrittenSwitch[] => {
    const { node, shape } = chain;
    const [first, listener] = lastArguments(chain);
    if (shape === 'process.exit()')
      return !first || literalOf(first) === 0 ? [{ kind: 'skip', node, harmlessIfNew: true }] : [];
    const resetsStatus = /process\.(?:exitCode\s*=\s*0|exit\(0\))/.test(listener?.text ?? '');
    return literalOf(first) === 'exit' && resetsStatus ? [{ kind: 'mute', node }] : [];
  });
}

/** The lists that are given to `.each`. */
function tablesIn(source: Source): { node: SyntaxNode; rows: SyntaxNode[] }[] {
  return source.chainsLike(/\.(?:each|for)\(/).flatMap(({ node, links }) => {
    const rows = elementsOf(links.find(({ name }) => name === 'each' || name === 'for')?.args?.[0]);
    return rows ? { node, rows } : [];
  });
}

export const javascript: Conventions = {
  collected:
    /(?:(?:^|[/._-])(?:test|spec|cy|e2e|test-d|tst)|(?:^|\/)test-[^/]*|(?:^|\/)(?:__tests__|tests?|specs?|e2e)\/.*)\.[cm]?[jt]sx?$/s,
  holdsTests: /^[ \t]{0,80}[xf]?(?:describe|it|test)(?:\.\w+)*\(\s*['"`]/m,
  read(source) {
    const functions = functionsIn(source);
    const empty = functions.filter(({ body }) => body?.type === 'statement_block' && body.parts.length === 0);
    const { definitions, switches } = testCalls(source, new Set(empty.map(({ name }) => name)));
    const tables = tablesIn(source);
    const emptyTables = tables.filter(({ rows }) => rows.length === 0);
    return {
      definitions: [...definitions, ...functions],
      switches: [
        ...switches,
        ...emptyTables.map(({ node }): WrittenSwitch => ({ kind: 'skip', node })),
        ...replacedGlobals(source),
        ...successfulExits(source),
      ],
      assertions: chainedAssertions(
        source,
        anyOf([ASSERTION, ...importedAssertions(source)]),
        /^(?:should|expect)$/,
      ),
      rows: [
        ...tables.flatMap(({ rows }) => rows),
        ...source.nodes('for_in_statement').flatMap((loop) => elementsOf(loop.field('right')) ?? []),
        ...rowsOfVariables(source),
      ],
    };
  },
};
