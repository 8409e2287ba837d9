// What the frameworks of several languages write in the same way.
import {
  elementsOf,
  entryOf,
  linksOf,
  literalOf,
  type Chain,
  type Link,
  type SyntaxNode,
} from '../../../../../base/syntax/index.js';
import type { Source } from '../outline/source.js';
import type { Definition, WrittenAssertion, WrittenSwitch } from './conventions.js';

const TEST_HANDLE = /^(?:[a-z]?t|tb|\w+\.T\(\))$/;
const TAKES_MATCHER = /^(?:to|not_to|to_not|should(?:_not)?|To|NotTo|ToNot|Should(?:Not)?)$/;
const ENDS_ASSERTION = /^(?:then|catch|end)$/;

export const lastArguments = ({ links }: Chain): SyntaxNode[] => links.at(-1)?.args ?? [];

export const titleOf = (node: SyntaxNode | undefined): string =>
  String(literalOf(node) ?? node?.text.slice(0, 300) ?? '');

export function namedArgument(chain: Chain, name: RegExp): SyntaxNode | undefined {
  return lastArguments(chain)
    .map(entryOf)
    .find((entry) => entry && name.test(entry.name))?.value;
}

/** `to eq(3)` and `That(a, Is.EqualTo(3))` hold the rest of the assertion in an argument. */
function withMatcher(link: Link): Link[] {
  const { name, args = [] } = link;
  const matcher = TAKES_MATCHER.test(name) ? args[0] : undefined;
  if (matcher) return [{ ...link, args: [] }, ...linksOf(matcher)];
  const [subject, constraint] = args;
  if (!subject || !constraint?.text.startsWith('Is.EqualTo(')) return [link];
  return [{ ...link, args: [subject] }, ...linksOf(constraint)];
}

function assertionFrom(written: Link[], subject?: SyntaxNode): WrittenAssertion {
  const links = written.flatMap(withMatcher);
  const last = written.at(-1) as Link;
  const given = links.flatMap(({ args = [] }) => args);
  const operands = given.length > 1 && TEST_HANDLE.test(given[0]?.text ?? '') ? given.slice(1) : given;
  const lacksMatcher =
    !subject && links.length === 1 && /^(?:expect|assertThat)$/.test(last.name) && given.length < 2;
  return {
    node: last.node,
    names: links.map(({ name }) => name),
    operands: subject ? [subject, ...operands] : operands,
    isUnfinished: lacksMatcher || (/^to[A-Z]/.test(last.name) && !last.args),
  };
}

/**
 * The assertions that are chains. `opening` matches the shape of one such as `expect(a).toBe(b)`.
 * `following` matches the name that starts one after its subject, such as `should` in `a.should.equal(b)`.
 */
export function chainedAssertions(source: Source, opening: RegExp, following?: RegExp): WrittenAssertion[] {
  return source.chains.flatMap(({ links, shape }) => {
    const ownLinks = (start: number, next = links.length) => {
      const end = links.findIndex(({ name }, index) => index > start && ENDS_ASSERTION.test(name));
      return links.slice(start, end < 0 ? next : Math.min(end, next));
    };
    if (opening.test(shape)) return assertionFrom(ownLinks(0));
    const starts = links.flatMap(({ name }, index) => (index > 0 && following?.test(name) ? index : []));
    const subject = links[(starts[0] ?? 0) - 1];
    if (!subject) return [];
    return starts.map((start, index) => {
      const assertion = assertionFrom(ownLinks(start, starts[index + 1]), subject.node);
      // The text leaves out the rest of a long chain, so that an edit there does not make it another assertion.
      const ownText = source.excerpt({ start: links[start]?.nameNode.start ?? 0, end: assertion.node.end });
      return { ...assertion, text: `${source.excerpt(subject.node).split('\n').at(-1)?.trim()}.${ownText}` };
    });
  });
}

/** The `assert` of Python and Java, which is a statement and no call. */
export function assertStatements(source: Source): WrittenAssertion[] {
  return source.nodes('assert_statement').map((node) => ({ node, names: ['assert'], operands: node.parts }));
}

/** The rows of the lists that are assigned to a name such as `testCases`. */
export function rowsOfVariables(source: Source, name = /cases$/i): SyntaxNode[] {
  return source.assignments.flatMap(
    ({ target, value }) => (name.test(target.text) && elementsOf(value)) || [],
  );
}

/** A switch at each chain of that shape. */
export function switchesAt(
  source: Source,
  shape: RegExp,
  found: Omit<WrittenSwitch, 'node'>,
): WrittenSwitch[] {
  return source.chainsLike(shape).map(({ node }) => ({ ...found, node }));
}

/** The calls of that shape, which skip when their first argument is true or, if `negated`, false. */
export function conditionalSkips(source: Source, shape: RegExp, negated = false): WrittenSwitch[] {
  return source.chainsLike(shape).flatMap((chain) => {
    const [condition] = lastArguments(chain);
    return condition ? { kind: 'skip', node: chain.node, guard: source.guard(condition, negated) } : [];
  });
}

/** The annotations or attributes of a class or method in Java, C# or PHP. */
export function annotationsOf(declaration: SyntaxNode): SyntaxNode[] {
  const lists = declaration.parts.filter(({ type }) => type === 'modifiers' || type === 'attribute_list');
  return lists.flatMap((list) =>
    list.findAll(({ type }) => /^(?:attribute|(?:marker_)?annotation)$/.test(type)),
  );
}

/** A method of Java, C# or PHP, as far as it decides whether the runner calls it. */
export interface Method {
  name: string;
  node: SyntaxNode;
  /** The last name of each annotation or attribute. */
  annotations: string[];
  /** Such as `private` and `static`. */
  modifiers: string[];
}

/** Each class as a group, and each method in the role that the language gives it. */
export function classesAndMethods(
  source: Source,
  roleOf: (method: Method) => Definition['role'],
): Definition[] {
  const nodes = source.nodes('class_declaration', 'method_declaration', 'constructor_declaration');
  return nodes.flatMap((node): Definition[] => {
    const [name, body] = [node.field('name')?.text, node.field('body')];
    // A class inside a method is part of that method.
    if (!name || !body || node.ancestors().some((outer) => source.isFunction(outer))) return [];
    if (node.type === 'class_declaration') return [{ role: 'group', name, node, body }];
    const annotations = annotationsOf(node).map((each) => linksOf(each).at(-1)?.name ?? '');
    const modifiers = node.parts
      .filter(({ type }) => /modifiers?$/.test(type))
      .flatMap(({ children }) => children);
    const role = roleOf({ name, node, annotations, modifiers: modifiers.map(({ type }) => type) });
    return [{ role, name, node, body, isExported: true }];
  });
}
