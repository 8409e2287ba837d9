import type { Language } from './languages.js';
import { nodeTypes, type SyntaxNode } from './node.js';
import type { SourceFile } from './parse.js';

export interface Declaration {
  name: string;
  /** A `type` is a class, interface, enum, module or the like. A `value` is a constant, variable or field. */
  kind: 'function' | 'type' | 'value';
  /** The class, type or module that it belongs to. */
  owner: string | undefined;
  /** Whether it stands inside a function, and so cannot be used from elsewhere. */
  isLocal: boolean;
  node: SyntaxNode;
}

export interface FunctionDefinition extends Declaration {
  /** A block with its braces where the language has them, or the one expression of `x => x + 1`. */
  body: SyntaxNode;
}

/** The types of node that declare something, and those that are a function without a name of its own. */
type NodeTypes = Record<Declaration['kind'] | 'lambda', ReadonlySet<string>>;

const SCRIPT: NodeTypes = {
  function: nodeTypes(`function_declaration generator_function_declaration method_definition
    function_signature method_signature abstract_method_signature`),
  type: nodeTypes(`class_declaration abstract_class_declaration class interface_declaration
    type_alias_declaration enum_declaration internal_module`),
  value: nodeTypes('variable_declarator field_definition public_field_definition property_signature'),
  lambda: nodeTypes('arrow_function function_expression generator_function'),
};

const NODE_TYPES: Record<Language, NodeTypes> = {
  javascript: SCRIPT,
  typescript: SCRIPT,
  python: {
    function: nodeTypes('function_definition'),
    type: nodeTypes('class_definition'),
    value: nodeTypes('assignment'),
    lambda: nodeTypes('lambda'),
  },
  go: {
    function: nodeTypes('function_declaration method_declaration method_elem'),
    type: nodeTypes('type_spec type_alias'),
    value: nodeTypes('const_spec var_spec field_declaration'),
    lambda: nodeTypes('func_literal'),
  },
  rust: {
    function: nodeTypes('function_item function_signature_item'),
    type: nodeTypes('struct_item enum_item union_item trait_item type_item mod_item macro_definition'),
    value: nodeTypes('const_item static_item field_declaration enum_variant'),
    lambda: nodeTypes('closure_expression'),
  },
  java: {
    function: nodeTypes('method_declaration constructor_declaration compact_constructor_declaration'),
    type: nodeTypes(`class_declaration interface_declaration enum_declaration record_declaration
      annotation_type_declaration`),
    value: nodeTypes('variable_declarator enum_constant'),
    lambda: nodeTypes('lambda_expression'),
  },
  csharp: {
    function: nodeTypes('method_declaration constructor_declaration local_function_statement'),
    type: nodeTypes(`class_declaration interface_declaration enum_declaration record_declaration
      struct_declaration delegate_declaration`),
    value: nodeTypes('variable_declarator property_declaration enum_member_declaration'),
    lambda: nodeTypes('lambda_expression anonymous_method_expression'),
  },
  ruby: {
    function: nodeTypes('method singleton_method'),
    type: nodeTypes('class module'),
    value: nodeTypes('assignment'),
    lambda: nodeTypes('lambda'),
  },
  php: {
    function: nodeTypes('function_definition method_declaration'),
    type: nodeTypes('class_declaration interface_declaration trait_declaration enum_declaration'),
    value: nodeTypes('const_element property_element enum_case'),
    lambda: nodeTypes('anonymous_function arrow_function'),
  },
};

const KINDS = ['function', 'type', 'value'] as const;
const NAME_FIELDS = ['name', 'left', 'key', 'property'];

/** Whether the node is a function of any kind, with or without a name. */
export function isFunction(node: SyntaxNode, language: Language): boolean {
  const types = NODE_TYPES[language];
  return node.isNamed && (types.function.has(node.type) || types.lambda.has(node.type));
}

/** Every name that the file declares, in the order of the text. `const f = () => {}` declares a function. */
export function declarationsOf({ root, language }: SourceFile): Declaration[] {
  const types = NODE_TYPES[language];
  const declaring = new Set(Object.values(types).flatMap((set) => [...set]));
  const nodes = root.findAll((node) => node.isNamed && declaring.has(node.type));
  const namedLambdas = new Set(nodes.filter((node) => types.lambda.has(node.type)).map(holderOf));

  return nodes.flatMap((node) => {
    if (namedLambdas.has(node)) return [];
    const kind = KINDS.find((candidate) => types[candidate].has(node.type));
    const names = kind ? namesOf(node) : lambdaNames(node);
    const ancestors = node.ancestors();
    const owner = ownerOf(node, ancestors, types);
    const isLocal = ancestors.some((ancestor) => isFunction(ancestor, language));
    return names.map((name) => ({ name, kind: kind ?? 'function', owner, isLocal, node }));
  });
}

/** The functions and methods that have a name and a body. Callbacks without a name are left out. */
export function functionsOf(file: SourceFile): FunctionDefinition[] {
  return declarationsOf(file).flatMap((declaration) => {
    const body = declaration.kind === 'function' ? declaration.node.field('body') : undefined;
    return body ? [{ ...declaration, body }] : [];
  });
}

function namesOf(node: SyntaxNode): string[] {
  const fields = NAME_FIELDS.map((field) => node.fields(field)).find((found) => found.length > 0);
  const nodes = fields ?? node.parts.filter((part) => part.type === 'name').slice(0, 1);
  return nodes.flatMap((name) => {
    if (!/pattern|left_assignment_list/.test(name.type)) return name.isNamed ? [lastName(name)] : [];
    const bound = name.findAll(({ type }) =>
      /^(identifier|shorthand_property_identifier_pattern)$/.test(type),
    );
    return bound.map(({ text }) => text);
  });
}

/** `total` for `exports.total`, `'total'` and `$total`. */
function lastName(node: SyntaxNode): string {
  const last = node.field('property') ?? node.field('attribute') ?? node;
  return last.type === 'variable_name' ? last.text.slice(1) : last.text.replace(/^['"]|['"]$/g, '');
}

/** The variable, field or assignment that a function without a name is the value of. */
function holderOf(lambda: SyntaxNode): SyntaxNode | undefined {
  const { parent } = lambda;
  const holder = parent?.type === 'expression_list' ? parent.parent : parent;
  const holds = /^(pair|assignment(_expression)?|var_spec|variable_declarator|\w*field_definition)$/;
  return holder && holds.test(holder.type) ? holder : undefined;
}

function lambdaNames(lambda: SyntaxNode): string[] {
  const holder = holderOf(lambda);
  if (holder) return namesOf(holder).slice(0, 1);
  const ownName = lambda.field('name')?.text;
  if (ownName) return [ownName];
  return lambda.parent?.type === 'export_statement' ? ['default'] : [];
}

function ownerOf(node: SyntaxNode, ancestors: SyntaxNode[], types: NodeTypes): string | undefined {
  const typeName = (within: SyntaxNode | undefined) =>
    within?.findAll(({ type }) => type === 'type_identifier')[0]?.text;
  // Go and Rust write a type's methods outside of the type.
  if (node.field('receiver')) return typeName(node.field('receiver'));
  const owner = ancestors.find(({ type }) => type === 'impl_item' || types.type.has(type));
  return owner?.type === 'impl_item' ? typeName(owner.field('type')) : owner?.field('name')?.text;
}
