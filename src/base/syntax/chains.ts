// Reads calls and member accesses of every language as one flat list of names.
import { literalOf, unwrap } from './expressions.js';
import { nodeTypes, type SyntaxNode } from './node.js';

/** One name of a chain. `expect(sum).toBe(3)` has the links `expect` and `toBe`. */
export interface Link {
  /** Empty where there is none, as for the second call of `f()()`. */
  name: string;
  nameNode: SyntaxNode;
  /** The expression from the start of the chain to the end of this link. */
  node: SyntaxNode;
  /** Absent unless the link is called. A Ruby block counts as the last argument. */
  args: SyntaxNode[] | undefined;
}

export interface Chain {
  node: SyntaxNode;
  links: Link[];
  /** The names with dots between them and brackets where they are called: `expect().not.toBe()`. */
  shape: string;
}

/** The field that holds the member's name. The node's first part holds what it is a member of. */
const NAME_FIELDS: Record<string, string> = {
  member_expression: 'property',
  attribute: 'attribute',
  call: 'method',
  selector_expression: 'field',
  field_expression: 'field',
  field_access: 'field',
  scoped_identifier: 'name',
  scope_resolution: 'name',
  method_invocation: 'name',
  member_access_expression: 'name',
  member_call_expression: 'name',
  nullsafe_member_call_expression: 'name',
  scoped_call_expression: 'name',
};
const INDEXING = nodeTypes('subscript_expression subscript index_expression element_reference');
const NAME_COMES_LAST = nodeTypes('qualified_name conditional_access_expression');
const WITHOUT_OWN_NAME = nodeTypes(`call_expression invocation_expression function_call_expression
  new_expression object_creation_expression macro_invocation annotation marker_annotation
  generic_function generic_name generic_type`);
const LINKED = new Set([...Object.keys(NAME_FIELDS), ...INDEXING, ...NAME_COMES_LAST, ...WITHOUT_OWN_NAME]);

const ARGUMENT_LISTS = nodeTypes(`arguments argument_list annotation_argument_list attribute_argument_list`);

function argumentsOf(node: SyntaxNode): SyntaxNode[] | undefined {
  const list = node.parts.find(({ type, fieldName }) => {
    return ARGUMENT_LISTS.has(type) || fieldName === 'arguments' || type === 'token_tree';
  });
  // A template, a generator or a macro's tokens stand in the place of the list, as one argument.
  const written = list && (ARGUMENT_LISTS.has(list.type) ? list.parts.map(unwrap) : [list]);
  return node.type === 'call' ? [...(written ?? []), ...node.fields('block')] : written;
}

function nameNodeOf(node: SyntaxNode): SyntaxNode | undefined {
  if (INDEXING.has(node.type) || NAME_COMES_LAST.has(node.type)) return node.parts.at(-1);
  const field = NAME_FIELDS[node.type];
  return field ? node.field(field) : undefined;
}

function nameIn(node: SyntaxNode): string {
  if (node.parent && INDEXING.has(node.parent.type) && node !== node.parent.parts[0]) {
    return String(literalOf(node) ?? '');
  }
  const [first] = node.parts;
  if (!first) return node.text;
  return /^(?:variable_name|generic_name|member_binding_expression)$/.test(node.type) ? nameIn(first) : '';
}

/** The links of an expression, from left to right. Anything that is no chain is a single link. */
export function linksOf(expression: SyntaxNode, visit?: (node: SyntaxNode) => void): Link[] {
  const links: Link[] = [];
  let call: Pick<Link, 'node' | 'args'> | undefined;
  let node: SyntaxNode | undefined = unwrap(expression);
  while (node) {
    const isLinked: boolean = LINKED.has(node.type);
    const args = isLinked ? argumentsOf(node) : undefined;
    const nameNode: SyntaxNode | undefined = isLinked ? nameNodeOf(node) : node;
    if (args && call) links.push({ name: '', nameNode: node, ...call });
    if (args) call = { node, args };
    if (nameNode) {
      links.push({ name: nameIn(nameNode), nameNode, node: call?.node ?? node, args: call?.args });
      call = undefined;
    }
    visit?.(node);
    const first: SyntaxNode | undefined = isLinked ? node.parts[0] : undefined;
    node = first && first !== nameNode ? unwrap(first) : undefined;
  }
  return links.reverse();
}

export function shapeOf(links: Pick<Link, 'name' | 'args'>[]): string {
  return links.map(({ name, args }) => (args ? `${name}()` : name)).join('.');
}

/** Every whole chain at or below a node, in the order of the text. Annotations and attributes are chains too. */
export function chainsIn(root: SyntaxNode): Chain[] {
  const seen = new Set<SyntaxNode>();
  const chains: Chain[] = [];
  for (const node of root.findAll(({ type, isNamed }) => isNamed && LINKED.has(type))) {
    if (seen.has(node) || (node.fieldName === 'name' && node.type === 'generic_name')) continue;
    const links = linksOf(node, (inner) => seen.add(inner));
    chains.push({ node, links, shape: shapeOf(links) });
  }
  return chains;
}
