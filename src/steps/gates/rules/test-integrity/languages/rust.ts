import { linksOf, type SourceFile, type SyntaxNode } from '../../../../../base/syntax/index.js';
import type { Span, Truth } from '../outline/outline.js';
import { callsAmongTokens, type Source } from '../outline/source.js';
import { all, any, not } from '../outline/truth.js';
import type { Conventions, Definition, WrittenAssertion, WrittenSwitch } from './conventions.js';
import { chainedAssertions, rowsOfVariables } from './shared.js';

const TEST =
  /^#\s*\[\s*(?:(?:\w+::)*(?:test|rstest|test_case|quickcheck|\w+_test)\b|cfg_attr\(.*,\s*(?:\w+::)*test\))/;
const FOR_TESTS = /^#\[cfg\((?:all\()?test\b/;
const ASSERTING_MACRO = /assert|^panic$/;
const NEVER_ENABLED = /^"_*(?:never|disabled?|broken|ignored?|skip(?:ped)?|non_?existent)\b/;
const KNOWN_FLAG =
  /^(?:unix|windows|miri|loom|debug_assertions|doc\w*|fuzzing|nightly|coverage\w*|tarpaulin\w*|(?:no|has)_\w+|\w+_unstable)$/;

/** A function or module with its attributes, which the grammar puts before it and not inside it. */
interface Item {
  node: SyntaxNode;
  attributes: SyntaxNode[];
}

function itemsIn(root: SyntaxNode): Item[] {
  const isItem = ({ type }: SyntaxNode) => type === 'function_item' || type === 'mod_item';
  const items: Item[] = [];
  for (const parent of root.findAll(({ children }) => children.some(isItem))) {
    let attributes: SyntaxNode[] = [];
    for (const node of parent.parts) {
      if (isItem(node) && node.field('body')) items.push({ node, attributes });
      attributes = node.type === 'attribute_item' ? [...attributes, node] : [];
    }
  }
  return items;
}

const hasAttribute = ({ attributes }: Item, pattern: RegExp) =>
  attributes.some(({ text }) => pattern.test(text));
const startOf = ({ node, attributes }: Item) => (attributes[0] ?? node).start;

function definitionOf(item: Item): Definition[] {
  const { node } = item;
  const name = node.field('name')?.text ?? '';
  const place = { name, node, start: startOf(item), body: node.field('body') };
  if (node.type === 'function_item')
    return [{ ...place, role: hasAttribute(item, TEST) ? 'test' : 'function' }];
  return hasAttribute(item, FOR_TESTS) || name.includes('test') ? [{ ...place, role: 'group' }] : [];
}

/** A project's own macro that defines a test, such as `scenario!(name, |command| { … })`. */
function macroTestOf(node: SyntaxNode): Definition[] {
  const tokens = node.parts[1];
  const [, name, comma, next] = tokens?.children ?? [];
  const definesTest = name?.type === 'identifier' && comma?.type === ',' && next?.text.startsWith('|');
  const isItem = !node.ancestors().some(({ type }) => type === 'function_item');
  return definesTest && isItem ? [{ role: 'test', name: name.text, node, body: tokens }] : [];
}

/** The arguments in a bracket of tokens, each as its own tokens. */
function splitAtCommas(tokens: SyntaxNode | undefined): SyntaxNode[][] {
  const groups: SyntaxNode[][] = [[]];
  for (const token of tokens?.children.slice(1, -1) ?? []) {
    if (token.type === ',') groups.push([]);
    else groups.at(-1)?.push(token);
  }
  return groups.filter((group) => group.length > 0);
}

/** Whether a `cfg` predicate holds in a test build. A flag that nobody sets is false. */
function truthOfPredicate([name, second, value]: SyntaxNode[] = [], depth = 0): Truth {
  if (!name || depth > 8) return undefined;
  if (value) return NEVER_ENABLED.test(value.text) ? false : undefined;
  if (!second) return KNOWN_FLAG.test(name.text) ? undefined : name.text === 'test' || name.text === 'true';
  const terms = splitAtCommas(second).map((term) => truthOfPredicate(term, depth + 1));
  return name.text === 'not' ? not(terms[0]) : name.text === 'all' ? all(terms) : any(terms);
}

/** A test that accepts any panic and ends by comparing passes just when the comparison fails. */
function expectsOwnFailure(attribute: SyntaxNode): boolean {
  const test = attribute.parent?.parts.find(
    ({ start, type }) => start > attribute.start && type === 'function_item',
  );
  const last = test?.field('body')?.parts.at(-1)?.text ?? '';
  const mayPanicItself = /\w\[|\.(?:unwrap|expect)\(/.test(last);
  return attribute.text === '#[should_panic]' && /^assert_(?:eq|ne)!/.test(last) && !mayPanicItself;
}

function attributeSwitch(node: SyntaxNode): WrittenSwitch[] {
  const [attribute] = node.parts;
  const name = attribute?.parts[0]?.text;
  if (name === 'ignore') return [{ kind: 'skip', node }];
  if (name === 'should_panic')
    return [{ kind: 'expect-failure', node, harmlessIfNew: !expectsOwnFailure(node) }];
  const [predicate, ...attributes] = splitAtCommas(attribute?.field('arguments'));
  const holds = truthOfPredicate(predicate);
  const isLeftOut = name === 'cfg' && holds === false;
  const isIgnored = name === 'cfg_attr' && holds && attributes.some(([first]) => first?.text === 'ignore');
  return isLeftOut || isIgnored ? [{ kind: 'skip', node }] : [];
}

/** The grammar leaves a macro's arguments as tokens, so they are parsed again as those of a call. */
function macroAssertions(source: Source): WrittenAssertion[] {
  const invoked = source.nodes('macro_invocation').flatMap((node) => {
    const tokens = node.parts[1];
    return tokens ? { name: linksOf(node).at(-1)?.name ?? '', node, tokens } : [];
  });
  const nested = source
    .nodes('token_tree')
    .flatMap(callsAmongTokens)
    .map((call) => ({ ...call, tokens: call.node }));
  return [...invoked, ...nested]
    .filter(({ name }) => ASSERTING_MACRO.test(name))
    .map(({ name, node, tokens }) => {
      const written = source.excerpt(tokens);
      const call = source.parseExpression(`f${written}`);
      const operands = (call && linksOf(call)[0]?.args) ?? [];
      return { node, names: [name], operands, text: `${name}!${written}` };
    });
}

export const rust: Conventions = {
  collected: /(?:^|\/)(?:src|tests)\/|^(?:lib|main)\.rs$/,
  holdsTests: /#\s*\[[^\]\n]{0,80}(?:test|ignore|quickcheck)/,
  read(source) {
    const items = itemsIn(source.file.root);
    const tested = items.filter((item) => definitionOf(item).some(({ role }) => role !== 'function'));
    const attributes = [
      ...tested.flatMap((item) => item.attributes),
      ...source.nodes('inner_attribute_item'),
    ];
    const redefined = source
      .nodes('macro_definition')
      .filter((node) => /^assert(?:_eq|_ne)?$/.test(node.field('name')?.text ?? ''));
    const calls = chainedAssertions(source, /^assert_\w+\(/, /^(?:unwrap_err|expect_err|assert)$/);
    return {
      definitions: [...items.flatMap(definitionOf), ...source.nodes('macro_invocation').flatMap(macroTestOf)],
      switches: [
        ...attributes.flatMap(attributeSwitch),
        ...redefined.map((node): WrittenSwitch => ({ kind: 'mute', node, harmlessIfNew: true })),
      ],
      assertions: [
        ...macroAssertions(source),
        ...calls.filter(({ node }) => node.type !== 'macro_invocation'),
      ],
      rows: [
        ...attributes.filter(({ text }) => /^#\[(?:test_)?case\b/.test(text)),
        ...rowsOfVariables(source),
      ],
    };
  },
};

/** Where a Rust file holds tests, or modules that are built only for them. */
export function inlineTestsOf({ root }: SourceFile): Span[] {
  const items = itemsIn(root).filter((item) => hasAttribute(item, FOR_TESTS) || hasAttribute(item, TEST));
  const spans: Span[] = [];
  for (const item of items.toSorted((a, b) => startOf(a) - startOf(b))) {
    if (startOf(item) >= (spans.at(-1)?.end ?? 0)) spans.push({ start: startOf(item), end: item.node.end });
  }
  return spans;
}
