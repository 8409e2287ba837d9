import type { ParserOptions } from 'prettier';

/** The parts of Babel's syntax tree that a config written as plain data uses. */
interface Syntax {
  type: string;
  name?: string;
  value?: unknown;
  key?: Syntax;
  id?: Syntax;
  init?: Syntax | null;
  right?: Syntax;
  argument?: Syntax;
  expression?: Syntax;
  declaration?: Syntax | null;
  arguments?: Syntax[];
  declarations?: Syntax[];
  elements?: (Syntax | null)[];
  properties?: Syntax[];
}

type Constants = Map<string | undefined, unknown>;

function entriesOf(property: Syntax, constants: Constants): [unknown, unknown][] {
  if (property.type === 'SpreadElement') return Object.entries(valueOf(property.argument, constants) ?? {});
  const value = valueOf(property.value as Syntax | undefined, constants);
  return value === undefined ? [] : [[property.key?.name ?? property.key?.value, value]];
}

function valueOf(node: Syntax | null | undefined, constants: Constants): unknown {
  switch (node?.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'Identifier':
      return constants.get(node.name);
    case 'ArrayExpression':
      return node.elements?.map((element) => valueOf(element, constants));
    case 'ObjectExpression':
      return Object.fromEntries(node.properties?.flatMap((each) => entriesOf(each, constants)) ?? []);
    // Such as `defineConfig({ … })`.
    case 'CallExpression':
      return valueOf(node.arguments?.[0], constants);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return valueOf(node.expression, constants);
    default:
      return undefined;
  }
}

/** What a JavaScript or TypeScript config file exports, as far as it is plain data. The file is parsed, never run. */
export async function exportedValue(source: string): Promise<unknown> {
  const { parsers } = await import('prettier/plugins/babel');
  const parsed: unknown = await parsers['babel-ts'].parse(source, {} as ParserOptions);
  const { program } = parsed as { program: { body: Syntax[] } };

  const constants: Constants = new Map();
  let exported: unknown;
  for (const statement of program.body) {
    for (const { id, init } of (statement.declaration ?? statement).declarations ?? [])
      constants.set(id?.name, valueOf(init, constants));
    if (statement.type === 'ExportDefaultDeclaration') exported = valueOf(statement.declaration, constants);
    // `module.exports = …`
    else if (statement.expression?.type === 'AssignmentExpression')
      exported = valueOf(statement.expression.right, constants);
  }
  return exported;
}
