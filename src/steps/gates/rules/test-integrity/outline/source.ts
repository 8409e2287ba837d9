import { groupBy } from '../../../../../base/collections.js';
import {
  assignmentsOf,
  chainsIn,
  isFunction,
  literalOf,
  operationOf,
  withoutComments,
  type Assignment,
  type Chain,
  type Parse,
  type SourceFile,
  type SyntaxNode,
} from '../../../../../base/syntax/index.js';
import type { Guard, Span } from './outline.js';
import { not, truthOf, type ValueOfName } from './truth.js';

/** No excerpt is longer, which keeps the work linear on deeply nested code. */
const MAX_EXCERPT = 2000;

/** The arguments of a Rust macro are not parsed, so a call in them is a name that a bracket follows. */
export function callsAmongTokens({ children }: SyntaxNode): { name: string; node: SyntaxNode }[] {
  return children.flatMap((node, index) => {
    if (node.type !== 'token_tree' || node.children[0]?.type !== '(') return [];
    const name = children[index - (children[index - 1]?.type === '!' ? 2 : 1)];
    return name?.type === 'identifier' ? { name: name.text, node } : [];
  });
}

/** A parsed file, with the lookups that every language's conventions need. */
export class Source {
  /** The text with its comments turned into spaces. */
  readonly code: string;
  readonly chains: Chain[];
  /** Every call, by the name of the function or method. */
  readonly calls: { name: string; node: SyntaxNode }[];
  readonly assignments: Assignment[];
  private readonly nodesByType: Map<string, SyntaxNode[]>;
  private readonly assignmentsByName: Map<string, Assignment[]>;

  constructor(
    readonly file: SourceFile,
    private readonly parse: Parse,
  ) {
    const nodes = file.root.findAll((node) => node.isNamed);
    this.code = withoutComments(file);
    this.chains = chainsIn(file.root);
    this.assignments = nodes.flatMap(assignmentsOf);
    this.nodesByType = groupBy(nodes, ({ type }) => type);
    this.assignmentsByName = groupBy(this.assignments, ({ target }) => target.text);
    const links = this.chains.flatMap((chain) => chain.links.filter(({ name, args }) => name && args));
    this.calls = [...links, ...this.nodes('token_tree').flatMap(callsAmongTokens)];
  }

  nodes(...types: string[]): SyntaxNode[] {
    return types.flatMap((type) => this.nodesByType.get(type) ?? []);
  }

  /** The chains whose shape matches. */
  chainsLike(shape: RegExp): Chain[] {
    return this.chains.filter((chain) => shape.test(chain.shape));
  }

  excerpt({ start, end }: Span): string {
    return this.code.slice(start, Math.min(end, start + MAX_EXCERPT)).trim();
  }

  /** Parses an expression that the file holds as plain text, such as a condition in a string. */
  parseExpression(text: string): SyntaxNode | undefined {
    const parsed = this.parse(this.file.path, `_x = (${text});`);
    if (!parsed.readable || parsed.errors.length > 0) return undefined;
    return parsed.root.findAll((node) => node.isNamed).flatMap(assignmentsOf)[0]?.value;
  }

  /** Whether the node is a function of any kind, a Ruby block included. */
  isFunction(node: SyntaxNode): boolean {
    return (
      isFunction(node, this.file.language) || (node.fieldName === 'block' && node.parent?.type === 'call')
    );
  }

  /** The value of a name that the file sets only once, in a place that the use can see. */
  onlyValueOf(name: SyntaxNode): SyntaxNode | undefined {
    const [only, second] = this.assignmentsByName.get(name.text) ?? [];
    if (!only || second) return undefined;
    const scope = only.node.ancestors().find((node) => this.isFunction(node));
    return !scope || scope.contains(name) ? only.value : undefined;
  }

  /** A name counts as a constant unless it starts empty, or its address is passed on to be filled. */
  private readonly constantOf: ValueOfName = (name) => {
    const value = this.onlyValueOf(name);
    if (!value || (literalOf(value) ?? operationOf(value)) === undefined) return undefined;
    return this.code.includes(`&${name.text}`) ? undefined : value;
  };

  /** What is known of a condition, or of its opposite. */
  guard(condition: SyntaxNode, negated = false): Guard {
    const text = condition.text.slice(0, MAX_EXCERPT);
    const truth = truthOf(condition, { valueOfName: this.constantOf });
    const inCi = truth ?? truthOf(condition, { valueOfName: this.constantOf, inCi: true });
    return negated
      ? { condition: `!(${text})`, truth: not(truth), inCi: not(inCi) }
      : { condition: text, truth, inCi };
  }
}
