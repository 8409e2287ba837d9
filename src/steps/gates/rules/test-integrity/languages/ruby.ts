import {
  entryOf,
  linksOf,
  literalOf,
  shapeOf,
  type Chain,
  type SyntaxNode,
} from '../../../../../base/syntax/index.js';
import type { Switch } from '../outline/outline.js';
import type { Source } from '../outline/source.js';
import type { Conventions, Definition, WrittenSwitch } from './conventions.js';
import { chainedAssertions, lastArguments, rowsOfVariables, titleOf } from './shared.js';

const EXAMPLE = '(?:it|its|specify|example|scenario|test|should)';
const GROUP = '(?:describe|context|feature|shared_examples(?:_for)?|shared_context)';
const called = (names: string) => new RegExp(String.raw`^(?:RSpec\.)?(?:${names})(?:\(\))?$`);

const ROLES: [RegExp, Definition['role']][] = [
  [called(`[xf]?${EXAMPLE}|skip|pending|focus`), 'test'],
  [called(`[xf]?${GROUP}`), 'group'],
  [called('before|after|around|setup|teardown'), 'hook'],
];
const SWITCHES: [RegExp, Switch['kind']][] = [
  [called(`x${EXAMPLE}|x${GROUP}|skip|omit`), 'skip'],
  [called('pend|pending'), 'expect-failure'],
  [called(`f${EXAMPLE}|f${GROUP}|focus`), 'focus'],
];
const METADATA = new Map<unknown, Switch['kind']>([
  ['skip', 'skip'],
  ['if', 'skip'],
  ['unless', 'skip'],
  ['pending', 'expect-failure'],
  ['focus', 'focus'],
]);
const ASSERTION =
  /^(?:(?:assert|refute)\w*|flunk|is_expected|expect|should(?:_not)?|it_behaves_like|include_examples)(?:\(|\.)/;

const isStatement = ({ parent, fieldName }: SyntaxNode) =>
  /^(?:program|body_statement|block_body|then|else|begin)$/.test(parent?.type ?? '') || fieldName === 'body';

function memberOf(node: SyntaxNode): Definition {
  const name = node.field('name')?.text ?? '';
  const place = { name, node, body: node.field('body') ?? node.children.at(-1), isExported: true };
  if (node.type === 'class') return { ...place, role: 'group' };
  if (name.startsWith('test_')) return { ...place, role: 'test' };
  return { ...place, role: /^(?:setup|teardown)$/.test(name) ? 'hook' : 'function' };
}

/** `:skip`, `skip: 'reason'` or `if: false` after a title. */
function metadataSwitch(argument: SyntaxNode, node: SyntaxNode, source: Source): WrittenSwitch[] {
  const entry = entryOf(argument);
  const kind = METADATA.get(entry ? entry.name : argument.type === 'simple_symbol' && literalOf(argument));
  return kind ? [{ kind, node, guard: entry && source.guard(entry.value, entry.name === 'if') }] : [];
}

function readDefinition(
  chain: Chain,
  source: Source,
): { definition: Definition; switches: WrittenSwitch[] }[] {
  const { node, shape } = chain;
  const role = ROLES.find(([pattern]) => pattern.test(shape))?.[1];
  const body = node.field('block');
  const [title, ...metadata] = lastArguments(chain).filter((argument) => argument !== body);
  const isPlaceholder = !body && /^(?:it|specify|scenario)\(/.test(shape) && title?.type === 'string';
  if (!role || !(body ?? isPlaceholder)) return [];
  const switches = metadata.flatMap((argument) => metadataSwitch(argument, node, source));
  if (isPlaceholder) switches.push({ kind: 'skip', node, harmlessIfNew: true });
  return [{ definition: { role, name: titleOf(title), node, body }, switches }];
}

function statementSwitch(node: SyntaxNode): WrittenSwitch[] {
  const links = linksOf(node);
  const shape = shapeOf(links);
  const status = links[0]?.args?.[0];
  if (/^exit!?(?:\(\))?$/.test(shape) && (!status || [0, true].some((ok) => ok === literalOf(status))))
    return [{ kind: 'skip', node }];
  const kind = SWITCHES.find(([pattern]) => pattern.test(shape))?.[1];
  return kind ? [{ kind, node }] : [];
}

export const ruby: Conventions = {
  collected:
    /(?:^|\/)(?:spec|test)s?\/(?:.*\/)?(?:(?:test|spec)_[^/]*|[^/]*_(?:test|spec))\.rb$|^[^/]*(?:test|spec)[^/]*\.rb$/s,
  holdsTests: /^\s{0,80}(?:RSpec\.describe|def test_\w+|describe ['"A-Z].* do$)/m,
  read(source) {
    const blocks = source.chains.flatMap((chain) => readDefinition(chain, source));
    const defining = new Set(blocks.map(({ definition }) => definition.node));
    const variables = new Set(source.assignments.map(({ target }) => target.text));
    // A call without arguments is a bare name, like a variable.
    const bareCalls = source.nodes('identifier').filter(({ text }) => !variables.has(text));
    const statements = [...source.nodes('call'), ...bareCalls].filter(isStatement);
    const assertions = chainedAssertions(source, ASSERTION, /^(?:(?:must|wont)_\w+|should(?:_not)?)$/);
    return {
      definitions: [
        ...source.nodes('class', 'method', 'singleton_method').map(memberOf),
        ...blocks.map(({ definition }) => definition),
      ],
      switches: [...blocks.flatMap(({ switches }) => switches), ...statements.flatMap(statementSwitch)],
      assertions: assertions.filter(({ node }) => !defining.has(node)),
      rows: rowsOfVariables(source),
    };
  },
};
